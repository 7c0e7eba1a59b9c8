"""Students keep their notebooks, so the code of every released one must run, with its answers.

A JSON file here contains the code cells of one release and the folded solution of each exercise.
The examples in the docs of a release are listed there like chapters. Such a file is never edited.
"""

import json
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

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
