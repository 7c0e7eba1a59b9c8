"""The site's prose, chapters and failures. test_browser_site.py has the pages in Chromium."""

import json
import re

import nbformat
import pytest
from bs4 import BeautifulSoup
from orders import IN_PROSE, orders_in

from book import build
from book.__main__ import main
from book.chapters import NOTEBOOKS, ROOT, find_chapters, prose_of
from book.maths import split
from book.pages import DOCS, chapter_page, doc_page, index_page
from book.prose import to_html
from book.running import BuildError

CHAPTERS = find_chapters()


def chapter_of(folder, *cells):
    notebook = nbformat.v4.new_notebook(cells=[*map(nbformat.v4.new_code_cell, cells)])
    nbformat.write(notebook, folder / "01_trial.ipynb")
    return find_chapters(folder)


def test_every_notebook_is_a_chapter_with_a_title_and_a_part():
    assert [chapter.path for chapter in CHAPTERS] == sorted(NOTEBOOKS.glob("*.ipynb"))
    for chapter in CHAPTERS:
        assert f"# {chapter.number} · {chapter.title}\n" in prose_of(chapter.path)
        assert chapter.part


def test_all_maths_is_typeset_and_every_link_has_its_target():
    site = ROOT / "site"
    pages = {site / c.page: to_html(prose_of(c.path), NOTEBOOKS) for c in CHAPTERS}
    pages |= {site / "docs" / f"{path.stem}.html": doc_page(path, CHAPTERS) for path in DOCS}
    pages[site / "index.html"] = index_page(CHAPTERS)
    followed = 0
    for path, html in pages.items():
        words = re.sub(r"<(pre|code|script|style)\b.*?</\1>", "", html, flags=re.DOTALL)
        assert not re.findall(r"\$.{0,30}|\\[a-z]{2,}", words), path.name
        for file, anchor in re.findall(r'<a [^>]*href="(?!https?:)([^"#]*)#?([^"]*)"', html):
            target = pages[(path.parent / file).resolve() if file else path]
            assert not anchor or f'id="{anchor}"' in target, (path.name, file, anchor)
            followed += 1
    assert followed > 100


@pytest.mark.parametrize("chapter", CHAPTERS, ids=lambda chapter: chapter.number)
def test_what_a_notebook_folds_stays_folded(chapter):
    prose = prose_of(chapter.path)
    folds = BeautifulSoup(to_html(prose, NOTEBOOKS), "html.parser").select("details:not([open])")
    sources = re.findall("</summary>(.*?)</details>", prose, re.DOTALL)
    for fold, source in zip(folds, sources, strict=True):
        fold.summary.decompose()
        alone = BeautifulSoup(to_html(source, NOTEBOOKS), "html.parser")
        assert fold.text.split() == alone.text.split() != []


@pytest.mark.parametrize("chapter", CHAPTERS, ids=lambda chapter: chapter.number)
def test_the_prose_of_a_page_gives_no_order_that_needs_a_kernel(chapter):
    """Such a sentence belongs in a Markdown cell tagged `live`."""
    without_code = re.sub(r"(?s)```.*?```", "", prose_of(chapter.path))
    assert orders_in(without_code, IN_PROSE) == []


@pytest.mark.parametrize(
    ("sentence", "is_order"),
    [
        ("**Click two cables.**", True),
        ("Press **Flip**.", True),
        ("Choose *Abilene* above.", True),
        ("Raise $r$ to 4.", True),
        ("Press **Next**, and point at an edge.", False),
        ("Choose $k$ links of the helper graph.", False),
    ],
)
def test_an_order_is_told_from_what_a_page_can_do(sentence, is_order):
    assert bool(orders_in(sentence, IN_PROSE)) == is_order


def test_a_page_leaves_out_live_cells_and_replays_an_activity(tmp_path):
    cells = [
        nbformat.v4.new_markdown_cell("For every reader."),
        nbformat.v4.new_markdown_cell("Only with a kernel.", metadata={"tags": ["live"]}),
        nbformat.v4.new_code_cell("from diverse_lib.course import ch08\nch08.hunt_cuts()"),
    ]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), tmp_path / "01_trial.ipynb")
    chapters = find_chapters(tmp_path)
    page = BeautifulSoup(chapter_page(chapters[0], chapters), "html.parser").main
    assert "For every reader." in page.text and "Only with a kernel." not in page.text
    replay = page.select_one("figure.stepper")
    assert replay.text.count("You can play it yourself in the notebook") == 1
    assert replay.select_one(".replay-goal").text.startswith("The goal is to pick a side")


def test_the_map_gives_each_chapter_its_part_question_and_minutes(tmp_path):
    rows = [
        "| Chapter | The question it answers | In the paper | Minutes |",
        "| **The method** | | | |",
        "| [01 · One](01_one.ipynb) | Why? | Lemma 6 | 40 |",
        "| **More** | | | |",
        "| [01b · Two](01b_two.ipynb) | How? | | 25 |",
    ]
    for name in ("01b_two", "02_unmapped", "01_one"):
        notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_markdown_cell("\n".join(rows))])
        nbformat.write(notebook, tmp_path / f"{name}.ipynb")
    chapters = find_chapters(tmp_path)
    assert [(c.number, c.part, c.question, c.minutes) for c in chapters] == [
        ("01", "The method", "Why?", "40"),
        ("01b", "More", "How?", "25"),
        ("02", "More", "", None),
    ]
    assert re.findall(r"<small>(.*?)</small>", index_page(chapters)) == ["40 minutes", "25 minutes"]


def test_a_link_is_on_exactly_while_its_page_exists(tmp_path):
    def links(page):
        soup = BeautifulSoup((tmp_path / page).read_bytes(), "html.parser")
        return [link["href"] for link in soup.select("a[href]")]

    (tmp_path / "docs").mkdir()
    others = ["#top", "https://example.org/other.html"]
    pages = {"index.html": "05_b.html#proof", "docs/api.html": "../05_b.html"}
    for page, address in pages.items():
        anchors = [f'<a rel="next" href="{each}">on</a>' for each in (address, *others)]
        (tmp_path / page).write_text("".join(anchors))
    build.link_built_pages(tmp_path)
    assert [links(page) for page in pages] == [others, others]
    (tmp_path / "05_b.html").touch()
    build.link_built_pages(tmp_path)
    assert [links(page) for page in pages] == [[address, *others] for address in pages.values()]


@pytest.mark.parametrize(
    ("prose", "words"),
    [
        (r"$\nosuchcommand$", "Cannot typeset"),
        ("[gone](../docs/gone.md)", "leads nowhere"),
        ("[gone](99_gone.ipynb)", "leads nowhere"),
    ],
)
def test_faulty_prose_is_refused(prose, words):
    with pytest.raises(BuildError, match=words):
        to_html(prose, NOTEBOOKS)


@pytest.mark.parametrize(
    ("latex", "clauses"),
    [
        (r"a \le b = c, \qquad d = 1", [["a ", r"{}\le b ", "{}= c, "], [" d ", "{}= 1"]]),
        (r"\sum_{i=1} (a = b) \left| c \le d \right| \not= \{e \quad f\}", None),
        (r"\begin{cases} a = 1 \\ b \quad c \end{cases}", None),
    ],
)
def test_a_formula_may_wrap_only_outside_its_brackets(latex, clauses):
    assert list(split(latex)) == (clauses or [[latex]])


def test_a_tagged_formula_ends_with_its_number():
    shown = BeautifulSoup(to_html(r"$$a \tag{1} = b.$$", NOTEBOOKS), "html.parser")
    assert [clause.text for clause in shown.select(".formula > span")] == ["a=b.", "(1)"]


def test_a_known_repository_gives_links_to_binder_and_to_its_files(monkeypatch):
    link = "[the script](../run.py)"
    monkeypatch.delenv("GITHUB_REPOSITORY", raising=False)
    assert "<a" not in to_html(link, NOTEBOOKS) and "mybinder" not in index_page(CHAPTERS)
    monkeypatch.setenv("GITHUB_REPOSITORY", "OWNER/REPO")
    assert "https://github.com/OWNER/REPO/blob/HEAD/run.py" in to_html(link, NOTEBOOKS)
    assert "https://mybinder.org/v2/gh/OWNER/REPO/HEAD?urlpath=" in index_page(CHAPTERS)


def test_a_failing_cell_fails_its_page(tmp_path):
    chapters = chapter_of(tmp_path, "1 / 0")
    with pytest.raises(BuildError, match="ZeroDivisionError"):
        chapter_page(chapters[0], chapters)


def test_a_page_of_five_megabytes_is_not_written(tmp_path):
    with pytest.raises(BuildError, match="5.0 MB"):
        build.write(tmp_path / "large.html", "é" * 2_500_000)
    assert not list(tmp_path.iterdir())


def test_an_unknown_chapter_is_refused():
    with pytest.raises(SystemExit, match="no chapter '99'. Name any of 00, 01"):
        main(["99"])


def test_the_manuals_example_saves_a_run(tmp_path, monkeypatch):
    manual = (ROOT / "docs" / "site.md").read_text(encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"```python\n(.*?)```", manual, re.DOTALL)[1], names := {})
    saved = BeautifulSoup((tmp_path / "run.html").read_bytes(), "html.parser")
    film = json.loads(saved.select_one(".diverse-recording script").string)
    assert len(film["frames"]) == len(names["stepper"].film) > 1
