"""The playground in JupyterLab."""

import csv

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.sweep

#: A made-up ring of six. It has just two perfect matchings, and they share no edge.
RING = [
    ("<b>", "$x$"),
    ("$x$", "=1+1"),
    ("=1+1", "Zoë"),
    ("Zoë", "NA"),
    ("NA", "Bo"),
    ("Bo", "<b>"),
]


def upload(playground, path):
    with playground.page.expect_file_chooser() as chooser:
        playground.root.get_by_role("button", name="Upload (").click()
    chooser.value.set_files(path)


def point(playground, name, facts):
    playground.show()
    playground.thing(name).hover()
    expect(playground.tip).to_contain_text(f"{name}: {facts}")


def download(playground, what):
    with playground.page.expect_download() as started:
        playground.root.get_by_role("link", name=f"Download {what}").click()
    return started.value.path().read_text("utf-8-sig")


def test_a_student_bans_a_link_keeps_a_route_and_takes_the_code(lab):
    [playground] = lab.run("12")
    playground.show()
    for label, option in ("problem", "shortest routes"), ("from", "Hamburg"), ("to", "Muenchen"):
        with playground.answered():
            playground.choose(label, option)
    playground.slide("k", 1 / 8)
    expect(playground.score).to_have_text("d_sum 3,789.4")
    assert playground.root.bounding_box()["height"] < 640
    point(playground, "Fulda–Kassel", "dist 85.")

    playground.touch("Fulda–Kassel")
    expect(playground.words).to_contain_text("Diversity 3,789.4 → 4,118.2")
    expect(playground.thing("Fulda–Kassel")).to_have_attribute("aria-pressed", "true")
    playground.act("Undo")
    playground.act("Keep the best")
    expect(playground.score).to_have_text("d_sum 3,407.22")
    playground.touch("Fulda–Kassel")
    assert playground.is_refused()
    assert "Fulda–Kassel is in Y₁" in playground.sentence
    playground.touch("Hamburg–Schwerin")
    playground.choose("objective", "closest pair")
    expect(playground.words).to_contain_text("Closest pair")

    names = {}
    exec(download(playground, "Python"), names)
    result = names["result"]
    assert ("Fulda", "Kassel") in result.solutions[0]
    assert not any(("Hamburg", "Schwerin") in route for route in result.solutions)
    assert result.diversity == result.closest
    expect(playground.rival).to_have_text(f"closest pair {result.closest:,.8g}")

    playground.act("Show me")
    playground.go(-1)
    expect(playground.words).to_contain_text("Closest pair")
    playground.act("Reset")
    expect(playground.thing("Keep Y₁")).to_have_attribute("aria-pressed", "false")


def test_a_student_uploads_a_file_solves_it_and_downloads_the_answer(lab, tmp_path):
    [playground] = lab.run("12")
    root, ring, broken = playground.root, tmp_path / "ring.csv", tmp_path / "broken.csv"
    ring.write_text("From;To;Weight\n" + "".join(f"{u};{v};1,5\n" for u, v in RING), "utf-16")
    broken.write_text("from,to,weight\na,b,1\nb,c,many")
    playground.show()
    point(playground, "Hannover–Berlin", "dist 2")

    upload(playground, ring)
    expect(root.get_by_role("alert")).to_contain_text("Read ring.csv: 6 nodes and 6 edges")
    playground.slide("k", 0)
    playground.choose("method", "exact")
    playground.slide("r", 1)
    expect(root).to_contain_text("Diversity 9. No 2 solutions can pass 9")
    point(playground, "<b>–$x$", "weight 1.5, in Y")
    expect(playground.tip.locator("*")).to_have_count(0)

    sentence = playground.sentence
    upload(playground, broken)
    expect(root.get_by_role("alert")).to_contain_text("broken.csv, line 3")
    assert playground.sentence == sentence

    playground.press("Solutions")
    for label in ("<b>", "$x$", "=1+1"):
        expect(root.get_by_role("table")).to_contain_text(label)
    expect(root.locator("b:not(.score, .rival), mjx-container")).to_have_count(0)

    rows = list(csv.DictReader(download(playground, "CSV").splitlines()))
    found = {
        frozenset(frozenset((row["from"], row["to"])) for row in rows if row["solution"] == number)
        for number in "12"
    }
    edges = [frozenset(end.replace("=", "'=") for end in edge) for edge in RING]
    assert found == {frozenset(edges[::2]), frozenset(edges[1::2])}
    assert [row["weight"] for row in rows] == ["1.5"] * 6


def test_running_the_cell_again_revives_the_button_after_a_dropped_upload(lab, tmp_path):
    [playground] = lab.run("12")
    huge, small = tmp_path / "huge.csv", tmp_path / "small.csv"
    huge.write_text("a,b\n" * 3_000_000)
    small.write_text("a,b\nb,c\nc,d\nd,a")
    playground.show()
    with lab.page.expect_websocket():  # Jupyter drops the connection, and makes a new one.
        upload(playground, huge)
    playground.touch("Hannover–Berlin")
    lab.notebook.locator(".jp-CodeCell .jp-InputPrompt").first.click()
    lab.command("notebook:run-cell")
    expect(playground.words).to_contain_text("Diversity 72. ")
    upload(playground, small)
    expect(playground.root.get_by_role("alert")).to_contain_text("Read small.csv")
