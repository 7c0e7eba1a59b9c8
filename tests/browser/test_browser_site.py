"""Built pages and saved runs, opened from their files in Chromium with no network."""

import re
from contextlib import contextmanager
from io import BytesIO

import networkx as nx
import numpy as np
import pytest
from lab import Widget
from PIL import Image
from playwright.sync_api import expect
from toy_activity import NAMES, Toy

import diverse_lib as dl
from book.build import build
from book.chapters import NOTEBOOKS, find_chapters, prose_of
from book.pages import page as page_around
from book.prose import to_html
from diverse_lib.course import ch04
from diverse_lib.course.activity import Activity
from diverse_lib.course.runs import swap_film
from diverse_lib.course.stepper import Stepper
from diverse_lib.drawing.solutions import board_for

CHAPTERS = find_chapters()
FIRST_BUILT = [chapter.number for chapter in CHAPTERS].index("08")
BUILT = CHAPTERS[FIRST_BUILT : FIRST_BUILT + 2]  # Neighbours, each with replays and steppers.


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    (folder / "99_removed.html").touch()
    assert build(CHAPTERS, BUILT, folder) == {}
    assert not (folder / "99_removed.html").exists()
    return folder


@contextmanager
def offline(browser, path, width=1366, **options):
    """Fails on any request for more than a page, and on any error or dialog."""
    size, faults = {"width": width, "height": 768}, []
    with browser.new_context(offline=True, viewport=size, **options) as context:
        page = context.new_page()
        page.on("request", lambda r: r.is_navigation_request() or faults.append(r.url))
        page.on("pageerror", faults.append)
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.clock.install()
        page.goto(path.as_uri())
        yield page
    assert faults == []


def players(page):
    return [*map(Widget, page.locator(".diverse-player").all())]


def steps_plays_and_points(widget):
    last = int(widget.root.locator(".step").get_attribute("max"))
    first = widget.sentence
    if last:
        with widget.changing():
            widget.press("Next")
        widget.press("Back")
        assert widget.sentence == first
        widget.press("Play")
        widget.page.clock.run_for(1400 * last)
        expect(widget.root.locator(".count")).to_have_text(f"{last} / {last}")
    else:
        expect(widget.root.get_by_role("button", name="Next")).to_have_count(0)
    expect(widget.root.locator(".things button, .actions button")).to_have_count(0)
    if things := widget.root.locator("[data-element]").all():
        things[-1].hover(force=True)
        expect(widget.tip).to_contain_text(things[-1].get_attribute("aria-label"))
    return bool(last and things)


def read_a_chapter(page, chapter):
    assert sum(map(steps_plays_and_points, players(page))) >= 2
    prose = prose_of(chapter.path)
    expect(page.locator("main details:not([open])")).to_have_count(prose.count("<details>"))
    solution = page.locator("details", has=page.get_by_text("Solution", exact=True)).first
    expect(solution.locator("pre")).to_be_hidden()
    solution.locator("summary").click()
    expect(solution.locator("pre")).to_be_visible()
    assert page.locator("math").count() > 20
    assert page.evaluate("async () => (await document.fonts.load('9px \"Book Math\"')).length")
    expect(page.locator("select, textarea, input:not(.step)")).to_have_count(0)
    return " ".join(page.locator(".live").all_inner_texts())


def read_on_a_phone(page):
    page.get_by_text("Contents", exact=True).tap()
    page.get_by_role("link", name=BUILT[1].title).first.tap()
    expect(page.locator("h1")).to_contain_text(BUILT[1].title)
    page.wait_for_load_state()
    page.evaluate("document.querySelectorAll('main details').forEach(d => d.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    widget = players(page)[0]
    widget.root.locator("[data-element]").last.tap(force=True)
    expect(widget.tip).to_be_visible()
    widget.press("Enlarge the picture")
    assert widget.image.bounding_box()["width"] == 880
    assert page.evaluate("document.documentElement.scrollWidth") == 390


def test_the_site_reads_offline(browser, site):
    """One test, so that parallel workers do not each build the site."""
    notes = ""
    for path in site.rglob("*.html"):
        links = re.findall(r'<a [^>]*href="(?!https?:)([^"#]+)', path.read_text(encoding="utf-8"))
        assert links and all((path.parent / link).exists() for link in links), path.name
    with offline(browser, site / "index.html") as page:
        page.get_by_role("link", name=BUILT[0].title).click()
        for chapter, turn in zip(BUILT, ("next", "prev")):
            page.wait_for_url((site / chapter.page).as_uri())
            notes += read_a_chapter(page, chapter)
            page.locator(f"a[rel={turn}]").click()
        expect(page.locator("h1")).to_contain_text(BUILT[0].title)
    for what in (
        "Other settings need",
        "in the notebook, which needs",
        "Checking your answer needs",
    ):
        assert f"{what} Python" in notes
    with offline(browser, site / BUILT[0].page, 390, has_touch=True, is_mobile=True) as page:
        read_on_a_phone(page)


def test_no_formula_of_any_chapter_is_cut_off_on_a_phone(browser, tmp_path):
    body = "".join(to_html(prose_of(chapter.path), NOTEBOOKS) for chapter in CHAPTERS)
    (tmp_path / "all.html").write_text(page_around("All", body, CHAPTERS), encoding="utf-8")
    with offline(browser, tmp_path / "all.html", 360, is_mobile=True) as page:
        page.evaluate("document.querySelectorAll('main details').forEach(d => d.open = true)")
        page.evaluate("async () => { await document.fonts.ready }")
        page.wait_for_timeout(500)
        cut_off = page.locator("main :is(.formula, p:has(math), li:has(math))").evaluate_all(
            "all => all.filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.textContent)"
        )
        assert cut_off == []
        assert page.evaluate("document.documentElement.scrollWidth") == 360


@pytest.mark.parametrize("command", ["underbrace", "overbrace"])
def test_a_long_brace_spans_all_of_its_formula(browser, tmp_path, command):
    body = to_html(rf"$$\{command}{{\phantom{{{'m' * 20}}}}}$$", NOTEBOOKS)
    (tmp_path / "brace.html").write_text(page_around("Brace", body, CHAPTERS), encoding="utf-8")
    with offline(browser, tmp_path / "brace.html", device_scale_factor=2) as page:
        page.evaluate("async () => { await document.fonts.ready }")
        shot = page.locator("munder, mover").first.screenshot()
    has_ink = (np.asarray(Image.open(BytesIO(shot)).convert("L")) < 200).any(axis=0)
    assert has_ink.mean() > 0.97


def test_a_saved_run_shows_each_step_as_the_kernel_draws_it(browser, tmp_path):
    stepper = ch04.swaps()
    stepper.save(tmp_path / "run.html")
    film = stepper.film
    frames = [np.asarray(film.frame(step).image, dtype=int) for step in range(len(film))]
    with offline(browser, tmp_path / "run.html", device_scale_factor=2) as page:
        [widget] = players(page)
        assert widget.root.bounding_box()["height"] < 768
        whole_pixels = ".stage { position: fixed !important; inset: 0; max-width: 880px }"
        page.add_style_tag(content=whole_pixels)
        for step in reversed(range(len(film))):
            widget.go(step)
            assert widget.sentence == film.sentences[step]
            seen = np.asarray(Image.open(BytesIO(widget.image.screenshot())).convert("RGB"))
            assert (abs(seen - frames[step]).max(axis=2) > 100).sum() < 100


def test_a_saved_activity_replays_the_readers_moves(browser, tmp_path):
    activity, names = Activity(Toy), list(NAMES)[::-1]
    for name in names:
        activity.receive({"game": activity.game, "step": 0, "panel": 0, "key": name})
    activity.save(tmp_path / "moves.HTML")
    with offline(browser, tmp_path / "moves.HTML") as page:
        [widget] = players(page)
        expect(page.locator(".things button, .actions button")).to_have_count(0)
        for step in range(4):
            assert widget.sentence == f"{' '.join(names[:step])} at (500, 200)"
            page.get_by_role("group", name="Picture").press("ArrowRight")


def test_an_activity_saved_before_any_move_is_a_replay_to_its_goal(browser, tmp_path):
    Activity(Toy).save(tmp_path / "replay.html")
    with offline(browser, tmp_path / "replay.html") as page:
        [widget] = players(page)
        expect(page.get_by_text("The goal is to collect all three dots.")).to_be_visible()
        assert "Click" not in page.locator("body").inner_text()
        assert page.evaluate("document.documentElement.scrollHeight") <= 768
        widget.go(-1)
        assert widget.sentence.startswith(" ".join(NAMES))


def test_the_users_names_stay_text(browser, tmp_path):
    names = [
        "</script><b>a",
        "<!--<script>",
        "<img/src=x/onerror=alert(1)>",
        "$x$",
        "&amp;",
        "Łódź",
    ]
    problem = dl.Matchings(nx.complete_graph(names))
    film = swap_film(problem, board_for(problem), 3, "top-k")
    film.picture.description = "</title></noscript><i>mine"
    Stepper(lambda: film).save(tmp_path / "mine.html")
    with offline(browser, tmp_path / "mine.html") as page:
        [widget] = players(page)
        assert steps_plays_and_points(widget)
        labels = page.locator("[data-element]").evaluate_all("all => all.map(e => e.ariaLabel)")
        assert [name for name in names if name not in " ".join(labels)] == []
        assert page.title() == page.locator(".caption").inner_text() == film.picture.description
        expect(page.locator("img, i, b:not(.score, .rival)")).to_have_count(1)
