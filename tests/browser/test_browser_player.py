"""The player itself, in JupyterLab and in Notebook 7."""

from io import BytesIO

import pytest
from lab import ROOT, Lab, running_server, visit
from PIL import Image
from playwright.sync_api import expect
from pointing import KERNEL
from toy_activity import NAMES

SWAPS = "from diverse_lib.course import ch04\nch04.swaps('ice cream', 3)"
TOY = (ROOT / "tests" / "toy_activity.py").read_text(encoding="utf-8")
TOY += "from diverse_lib.course.activity import Activity\nActivity(Toy)"


def holds(lab, claim):
    ask = f"async code => (await {KERNEL}.requestExecute({{code}}).done).content.status"
    return lab.page.evaluate(ask, f"assert {claim}") == "ok"


def test_stepping_and_pointing_need_no_kernel_and_no_network(lab):
    asked = []
    lab.page.on("request", lambda request: asked.append(request.url))
    (swaps,) = lab.run_code(SWAPS)
    expect(swaps.root.locator(".diverse-player")).to_have_attribute("data-missing", "0")
    assert all(url.removeprefix("blob:").startswith(lab.address["url"]) for url in asked)
    lab.page.evaluate(f"() => {KERNEL}.dispose()")
    with swaps.changing():
        swaps.press("Next")
    assert "from 18 to 82" in swaps.sentence
    swaps.root.locator('[data-element="Fig–Ginger"]').first.hover()
    expect(swaps.tip).to_have_text("Fig–Ginger: weight 7, gain −14")
    assert swaps.root.locator(".lit").get_attribute("d").count("M") == 4  # One for each panel.
    with swaps.changing():
        lab.page.keyboard.press("ArrowRight")
    assert "from 82 to 102" in swaps.sentence
    lab.page.keyboard.press("ArrowDown")
    expect(swaps.tip).to_contain_text("weight")
    with swaps.changing():
        swaps.root.get_by_role("slider", name="step").press("ArrowLeft")
    with swaps.changing():
        swaps.press("Back")
    assert swaps.sentence.endswith("The top-k start has d_sum = 18.")
    swaps.press("Play")
    expect(swaps.words).to_contain_text("108 is 88.5% of the optimum")
    assert swaps.image.evaluate("img => img.naturalWidth / img.clientWidth") >= 2


def test_a_new_film_stops_play_and_a_second_run_leaves_no_hidden_stepper(lab):
    (swaps,) = lab.run_code(SWAPS)
    with swaps.changing():
        swaps.press("Play")
    swaps.control("k").locator(".noUi-handle").press("ArrowRight")
    expect(swaps.words).to_contain_text("The top-k start")
    expect(swaps.root.get_by_role("button", name="Play")).to_be_visible()
    swaps.slide("r", 1)
    swaps.slide("k", 1)
    expect(swaps.words).to_contain_text("k = 10, but there are only")
    expect(swaps.image).to_be_hidden()
    lab.notebook.get_by_text("ch04.swaps(").click()
    lab.page.keyboard.press("Control+Enter")
    expect(swaps.words).to_have_text("The top-k start has d_sum = 18.")
    assert holds(lab, "len(ch04.widgets.Stepper.live) == 1")


def test_mouse_finger_and_keyboard_all_click_and_drag_also_in_a_narrow_pane(lab):
    (toy,) = lab.run_code(TOY)
    page, (markup, maths, proto) = lab.page, NAMES
    toy.show()
    toy.touch(markup, markup)
    assert toy.is_refused()
    with toy.answered():
        toy.thing(maths).tap()
    expect(toy.tip).to_have_text(maths)
    with toy.answered():
        toy.thing(proto).press("Enter")
    expect(toy.thing(proto)).to_be_focused()
    expect(toy.thing(proto)).to_have_attribute("aria-pressed", "true")
    assert toy.is_reached() and toy.sentence == f"{markup} {maths} {proto} at (500, 200)"
    expect(toy.root.locator("img, mjx-container")).to_have_count(1)

    toy.drag("ball", 100, -50)
    expect(toy.words).to_contain_text("(600, 250)")
    toy.act("Undo")
    expect(toy.words).to_contain_text(f"{proto} at (500, 200)")
    toy.thing("ball").focus()
    for key in ("ArrowLeft", "ArrowLeft", "ArrowLeft", "ArrowUp"):  # Faster than the answers.
        page.keyboard.press(key)
    expect(toy.words).to_contain_text("(470, 210)")
    box, finger = toy.thing("ball").bounding_box(), page.context.new_cdp_session(page)
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    for kind, ups in (("Start", [0]), ("Move", [40]), ("Move", [80]), ("End", [])):
        points = [{"x": x, "y": y - up} for up in ups]
        finger.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})
    expect(toy.words).to_contain_text("(470, 290)")

    toy.act("Reset")
    toy.root.evaluate("node => node.style.width = '330px'")
    toy.show()
    page.mouse.move(0, 0)
    shot, frame = Image.open(BytesIO(toy.image.screenshot())).convert("L"), toy.image.bounding_box()
    assert shot.width <= 331
    for name in [*NAMES, "ball"]:
        box = toy.thing(name).bounding_box()
        x, y = box["x"] + box["width"] / 2 - frame["x"], box["y"] + box["height"] / 2 - frame["y"]
        assert shot.getpixel((x, y)) < 60
    toy.touch(maths)
    toy.act("Show me")
    expect(toy.words).to_contain_text(f"{maths} {markup} {proto}")
    expect(toy.score).to_have_text("Computer's run: 3")


@pytest.mark.sweep
def test_it_works_in_notebook_7(browser, tmp_path):
    with running_server(tmp_path, app="notebook") as (server, address):
        page = visit(browser, "about:blank")
        notebook = Lab(page, server, address, tmp_path)
        name = f"{notebook.write(SWAPS, 'ch04.swap_by_hand()')}_.ipynb"
        page.goto(f"{address['url']}notebooks/notebooks/{name}?token={address['token']}")
        page.wait_for_selector(".jp-Cell")
        notebook.connect(name)
        swaps, game = notebook.run_all()
        game.show()
        game.touch("Y₂")
        game.thing("Basil–Cocoa").hover()
        expect(game.tip).to_have_text("Basil–Cocoa: weight 9, gain 18")
        game.act("Best newcomer")
        game.act("Swap")
        expect(game.score).to_have_text("You: 82")
        with swaps.changing():
            swaps.press("Next")
        with swaps.changing():
            page.keyboard.press("ArrowRight")
        page.close()
