"""Every chapter runs, its exercises check what they should, and it reads well unrun."""

import re
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

TESTS = Path(__file__).parents[1]
NOTEBOOKS = sorted((TESTS.parent / "notebooks").glob("*.ipynb"))
SOLUTION = re.compile(r"<summary>Solution</summary>.*?```python\n(.*?)```", re.DOTALL)

each_chapter = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)


def exercises(notebook):
    """The call of each checker, and the folded solution in the cell after it."""
    for cell, after in zip(notebook.cells, notebook.cells[1:]):
        if "exercise" in cell.metadata.get("tags", ()):
            yield cell.source.splitlines()[-1], SOLUTION.search(after.source)[1]


def expect(status, check):
    return f"verdict = {check}\nassert verdict.status == {status!r}, verdict\n"


@each_chapter
def test_the_chapter_runs_with_its_exercises_and_widgets(path, pytestconfig):
    notebook = nbformat.read(path, as_version=4)
    found = list(exercises(notebook))
    assert 2 <= len(found) <= 3
    number = path.name.partition("_")[0]
    wrong = (TESTS / "wrong_answers" / f"ch{number}.py").read_text(encoding="utf-8")
    sweep = pytestconfig.getoption("sweep")
    extra = [expect("unsolved", check) for check, _ in found]
    extra += [solution + expect("passed", check) for check, solution in found]
    extra += [wrong, *(expect("failed", check) for check, _ in found)]
    extra += [(TESTS / "sweep.py").read_text(encoding="utf-8"), f"sweep_all({sweep})"]
    notebook.cells += map(nbformat.v4.new_code_cell, extra)
    NotebookClient(notebook, timeout=900, store_widget_state=False).execute(cwd=str(path.parent))
    warnings = [o.text for c in notebook.cells for o in c.get("outputs", ()) if is_stderr(o)]
    assert not warnings


def is_stderr(output):
    return output.get("name") == "stderr"


@each_chapter
def test_the_stored_chapter_reads_well_unrun(path):
    raw = path.read_text(encoding="utf-8")
    notebook = nbformat.reads(raw, as_version=4)
    nbformat.validate(notebook)
    assert path.stat().st_size < 1_000_000
    assert "vnd.jupyter.widget" not in raw
    assert not re.search(r"site-packages|(?<![\w+/=.])/(home|root|tmp|work|Users)/", raw)
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert [cell.execution_count for cell in cells] == list(range(1, len(cells) + 1))
    outputs = [output for cell in cells for output in cell.outputs]
    assert not [o for o in outputs if o.output_type == "error" or is_stderr(o)]
    pictures = [o for o in outputs if "image/png" in o.get("data", {})]
    assert pictures
    assert all(len(o.metadata["image/png"]["alt"]) > 30 for o in pictures)


@each_chapter
def test_links_lead_somewhere_and_on_to_the_next_chapter(path):
    cells = nbformat.read(path, as_version=4).cells
    prose = "\n".join(cell.source for cell in cells if cell.cell_type == "markdown")
    links = re.findall(r"\]\((?!https?:)([\w./-]+\.(?:ipynb|md))[^)]*\)", prose)
    assert not [link for link in links if not (path.parent / link).exists()]
    assert all(later.name in links for later in NOTEBOOKS[NOTEBOOKS.index(path) + 1 :][:1])
