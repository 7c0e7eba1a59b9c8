"""A saved chapter shows its pictures when it is opened again, whatever became of its kernel."""

import json

import nbformat
import nbformat.sign
import pytest
from lab import Lab, running_server, visit
from nbclient import NotebookClient
from playwright.sync_api import expect

from diverse_lib_jupyter.stills import RUN_THE_CELLS, WIDGET_VIEW

SERVERS = [
    pytest.param({"app": "run.py"}, id="run.py"),
    pytest.param({"binder": True}, id="Binder", marks=pytest.mark.sweep),
    pytest.param({"app": "notebook"}, id="Notebook 7", marks=pytest.mark.sweep),
    pytest.param({"app": "jupyterlab"}, id="plain JupyterLab", marks=pytest.mark.sweep),
]
CHAPTER = [
    "from diverse_lib.course import ch04\nch04.swap_by_hand()",
    "ch04.swaps('ice cream', 3)",
    "print('My answer is', 6 * 7)",
]
WIDGETS = 2
SESSION = "jupyterapp.shell.currentWidget.sessionContext"


class Student(Lab):
    """Has one notebook open, in a window so tall that Jupyter draws all of its cells."""

    def __init__(self, page, server, address, folder, is_notebook_7):
        super().__init__(page, server, address, folder)
        self.route = "notebooks" if is_notebook_7 else "lab/tree"
        self.number = self.write(*CHAPTER)
        self.file = folder / "course" / "notebooks" / f"{self.number}_.ipynb"

    def go_to(self, file):
        """Load the page anew, so that it remembers nothing."""
        url, token = self.address["url"], self.address["token"]
        self.page.goto(f"{url}{self.route}/notebooks/{file.name}?reset&token={token}")
        self.page.wait_for_selector(".jp-Cell")
        self.connect(file.name)

    def run_and_save(self):
        self.go_to(self.file)
        self.run_all()
        self.command("docmanager:save")

    def expect_stills(self):
        pictures = self.notebook.locator(".jp-RenderedImage img")
        expect(pictures).to_have_count(WIDGETS)
        for picture in pictures.all():
            expect(picture).to_be_visible()
            assert picture.bounding_box()["width"] == 880
        expect(self.notebook.get_by_text(RUN_THE_CELLS)).to_have_count(WIDGETS)
        expect(self.notebook.get_by_text("My answer is 42")).to_have_count(1)
        expect(self.notebook.locator(f'[data-mime-type="{WIDGET_VIEW}"]')).to_have_count(0)

    def expect_live_widgets(self, steppers):
        _, swaps = steppers
        with swaps.changing():
            swaps.press("Next")
        expect(self.notebook.get_by_text(RUN_THE_CELLS)).to_have_count(0)


@pytest.fixture(scope="module", params=SERVERS)
def server(request, browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("reopen")
    with running_server(folder, **request.param) as (process, address):
        yield process, address, folder, request.param.get("app") == "notebook"


@pytest.fixture
def student(browser, server):
    with visit(browser, "about:blank", viewport={"width": 1366, "height": 2200}) as page:
        student = Student(page, *server)
        yield student
        student.close()


def test_a_chapter_is_saved_reloaded_and_reopened(student):
    student.go_to(student.file)
    steppers = student.run_all()
    student.command("docmanager:save")
    student.expect_live_widgets(steppers)  # Saving takes nothing from the open page.

    student.go_to(student.file)  # The kernel is still alive.
    student.expect_stills()

    student.run_all()
    student.command("docmanager:save")
    student.page.evaluate(f"() => {SESSION}.restartKernel()")
    student.go_to(student.file)
    student.expect_stills()

    student.command("docmanager:save")  # A second save adds no second line.
    student.page.evaluate(f"() => {SESSION}.shutdown()")
    student.go_to(student.file)
    student.expect_stills()
    student.expect_live_widgets(student.run_all())


def test_a_downloaded_chapter_needs_no_kernel_and_no_extension(student):
    student.run_and_save()
    with student.page.expect_download() as download:
        student.command("docmanager:download")
    raw = download.value.path().read_text(encoding="utf-8")
    notebook = nbformat.reads(raw, as_version=4)
    nbformat.validate(notebook)
    assert WIDGET_VIEW not in raw
    for cell in notebook.cells[:WIDGETS]:
        picture, line = cell.outputs
        assert "image/png" in picture.data
        assert RUN_THE_CELLS in line.data["text/html"]


def test_a_chapter_that_was_saved_with_dead_views_opens_with_stills(student):
    """Earlier releases saved such files. Jupyter only tries a view in a file that it trusts."""
    notebook = nbformat.read(student.file, as_version=4)
    NotebookClient(notebook, store_widget_state=False).execute()
    nbformat.write(notebook, student.file)
    with nbformat.sign.NotebookNotary() as notary:
        notary.sign(nbformat.read(student.file, as_version=4))
    before = student.file.read_bytes()
    assert json.dumps(notebook).count(WIDGET_VIEW) == WIDGETS

    student.go_to(student.file)
    assert student.page.evaluate("[...jupyterapp.shell.currentWidget.model.cells][0].trusted")
    student.expect_stills()
    assert student.file.read_bytes() == before

    student.command("docmanager:save")
    saved = nbformat.read(student.file, as_version=4)
    assert WIDGET_VIEW not in json.dumps(saved)
    assert [cell.source for cell in saved.cells] == CHAPTER
    assert saved.cells[-1].outputs == notebook.cells[-1].outputs
