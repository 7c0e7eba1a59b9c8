"""What the server extension changes in a notebook, and all that it must leave alone."""

import asyncio
import copy
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import nbformat
import pytest
from jupyter_core.utils import ensure_async
from jupyter_server.services.contents.largefilemanager import (
    AsyncLargeFileManager,
    LargeFileManager,
)
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

import diverse_lib_jupyter
from diverse_lib.drawing.canvas import caption
from diverse_lib_jupyter import with_stills
from diverse_lib_jupyter.stills import RUN_THE_CELLS, WIDGET_STATE, WIDGET_VIEW

VIEW = {WIDGET_VIEW: {"version_major": 2, "version_minor": 0, "model_id": "abc"}}
STILL = {"image/png": "cGljdHVyZQ==", "text/plain": "<b>$x$</b> & y."}


def chapter(data, source="from diverse_lib.course import ch04"):
    outputs = [new_output("display_data", data), new_output("stream", text="My answer\n")]
    return new_notebook(cells=[new_markdown_cell("Notes"), new_code_cell(source, outputs=outputs)])


def served(notebook):
    return with_stills({"type": "notebook", "content": copy.deepcopy(notebook)})["content"]


@pytest.mark.parametrize(
    "source",
    [
        "from diverse_lib.course import ch04",
        "from diverse_lib import course",
        ["import math\n", "import diverse_lib.course.ch04"],
    ],
)
def test_only_the_view_goes_and_one_line_comes(source):
    before = chapter(VIEW | STILL, source)
    after = served(before)
    nbformat.validate(after)
    assert served(after) == after
    line = after.cells[1].outputs.pop(1).data["text/html"]
    assert line == caption(f"<b>$x$</b> & y. (This is a still picture. {RUN_THE_CELLS})")
    del before.cells[1].outputs[0].data[WIDGET_VIEW]
    assert after == before


def test_a_widget_without_a_picture_keeps_its_sentence():
    sentence, line, _ = served(chapter(VIEW | {"text/plain": "Too few."})).cells[1].outputs
    assert sentence.data == {"text/plain": "Too few."}
    assert line.data["text/html"] == caption(f"({RUN_THE_CELLS})")


def test_a_notebook_that_uses_only_the_library_is_left_alone():
    notebook = chapter(VIEW | STILL, "import diverse_lib, ipywidgets")
    assert served(notebook) == notebook


@pytest.mark.parametrize(("stored_model", "is_kept"), [("abc", True), ("another", False)])
def test_a_view_stays_if_its_state_is_stored(stored_model, is_kept):
    notebook = chapter(VIEW | STILL)
    notebook.metadata["widgets"] = {WIDGET_STATE: {"state": {stored_model: {}}}}
    assert (WIDGET_VIEW in served(notebook).cells[1].outputs[0].data) == is_kept


@pytest.mark.parametrize("manager", [LargeFileManager, AsyncLargeFileManager])
def test_a_contents_manager_opens_and_saves_with_stills(manager, tmp_path):
    contents = manager(root_dir=str(tmp_path))
    diverse_lib_jupyter._load_jupyter_server_extension(SimpleNamespace(contents_manager=contents))
    nbformat.write(chapter(VIEW | STILL), tmp_path / "old.ipynb")

    async def use():
        opened = await ensure_async(contents.get("old.ipynb"))
        assert opened["content"].cells[1].outputs[0].data == STILL
        as_text = await ensure_async(contents.get("old.ipynb", type="file"))
        assert WIDGET_VIEW in as_text["content"]
        model = {"type": "notebook", "content": chapter(VIEW | STILL)}
        await ensure_async(contents.save(model, "new.ipynb"))
        assert len((await ensure_async(contents.get("")))["content"]) == 2

    with ThreadPoolExecutor(1) as pool:  # Playwright may have an event loop on this thread.
        pool.submit(asyncio.run, use()).result()
    assert nbformat.read(tmp_path / "new.ipynb", as_version=4).cells[1].outputs[0].data == STILL
