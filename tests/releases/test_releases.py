"""Students keep their notebooks, so the code of every released one must run, with its answers.

A JSON file here contains the code cells of one release and the folded solution of each exercise.
The examples in the docs of a release are listed there like chapters. Such a file is never edited.
"""

import inspect
import json
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

from diverse_lib import course
from diverse_lib.course import ch03, tuples
from diverse_lib.course.source import show_source
from diverse_lib.problems.schedules import table

CHAPTERS = {
    f"{path.stem}-{chapter}": cells
    for path in sorted(Path(__file__).parent.glob("*.json"))
    for chapter, cells in json.loads(path.read_text(encoding="utf-8")).items()
}


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_a_saved_notebook_runs_and_its_answers_still_pass(chapter, tmp_path):
    sources = []
    for cell in CHAPTERS[chapter]:
        sources.append(cell["code"])
        if "answer" in cell:
            check = [f"verdict = {cell['code'][-1]}", "assert verdict.status == 'passed', verdict"]
            sources.append(cell["answer"] + check)
    cells = [nbformat.v4.new_code_cell("\n".join(lines)) for lines in sources]
    notebook = nbformat.v4.new_notebook(cells=cells)
    NotebookClient(notebook, timeout=300, store_widget_state=False).execute(cwd=str(tmp_path))
    warned = [o.text for c in notebook.cells for o in c.outputs if o.get("name") == "stderr"]
    # Chapter 11 runs a wrong function on purpose. Its false bound has given way to a warning.
    assert all("not return a best solution" in text for text in warned)
    assert bool(warned) == chapter.startswith("955b55b-11")


def released_code():
    """Every line of code in every release, with the solutions of the exercises."""
    cells = [cell for chapter in CHAPTERS.values() for cell in chapter]
    return "\n".join(line for cell in cells for line in cell["code"] + cell.get("answer", []))


def released_names():
    """Each name that a released notebook takes from a chapter, such as ("ch03", "heaviest")."""
    return set(re.findall(r"\b(ch\d\d)\.(\w+)", released_code()))


def test_every_released_import_works_and_every_released_name_exists():
    imports = set(re.findall(r"^from diverse_lib.* import [^(\n]+$", released_code(), re.MULTILINE))
    assert "from diverse_lib.drawing.reweighting import prediction_charts" in imports
    for statement in imports:
        exec(statement, {})
    assert ("ch04", "check_smallest_safe_k") in released_names()
    for chapter, name in released_names():
        assert hasattr(import_module(f"diverse_lib.course.{chapter}"), name), (chapter, name)


def test_a_chapter_forwards_nothing_but_its_released_names():
    with pytest.raises(AttributeError, match=r"ch03' has no attribute 'islice'"):
        ch03.islice  # noqa: B018 (The legacy module imports this name.)


def test_legacy_code_is_loaded_only_when_it_is_asked_for():
    chapters = sorted(path.name for path in Path(course.__file__).parent.glob("ch[0-9][0-9]"))
    script = f"""
import sys
from diverse_lib.course import {", ".join(chapters)}

def loaded():
    return [name for name in sys.modules if name.startswith("diverse_lib.course.legacy")]

hasattr(ch03, "_repr_html_")  # IPython asks every value for such names.
print(loaded())
from diverse_lib.course.ch03 import heaviest
print(loaded())
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    before, after = run.stdout.splitlines()
    assert before == "[]"
    assert after == "['diverse_lib.course.legacy', 'diverse_lib.course.legacy.ch03']"


@pytest.mark.parametrize("function", [table.fill, tuples.after, tuples.opt_table, ch03.heaviest])
def test_show_source_shows_the_real_code_behind_a_released_name(function):
    shown = show_source(function).data
    assert shown.startswith(f"```python\ndef {function.__name__}(")
    assert inspect.getdoc(function).splitlines()[0] in shown
