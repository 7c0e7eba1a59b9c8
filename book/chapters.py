"""The chapters, as the notebooks name them, and where a reader can run one."""

import os
import re
from pathlib import Path
from typing import Any, NamedTuple

import nbformat

ROOT = Path(__file__).resolve().parent.parent
NOTEBOOKS = ROOT / "notebooks"
#: The rows of the first chapter's map: a part of the course in bold, or a chapter. A chapter's row
#: has a link, then its question and, in the last column, the minutes that it takes.
PART_ROW = re.compile(r"\| \*\*(?P<part>.+?)\*\* \|")
CHAPTER_ROW = re.compile(
    r"\| \[.+?\]\((?P<name>\w+)\.ipynb\) \| (?P<question>.+?) \|(.*\| (?P<minutes>\d+) \|$)?"
)


class Chapter(NamedTuple):
    path: Path
    number: str
    title: str
    part: str
    question: str
    minutes: str | None

    @property
    def page(self) -> str:
        return f"{self.path.stem}.html"


def read_for_site(path: Path) -> Any:
    """The notebook without its Markdown cells tagged `live`, which need a running kernel."""
    notebook = nbformat.read(path, as_version=4)
    notebook.cells = [
        cell
        for cell in notebook.cells
        if cell.cell_type != "markdown" or "live" not in cell.metadata.get("tags", [])
    ]
    return notebook


def prose_of(path: Path) -> str:
    """The Markdown that a chapter's page shows."""
    cells = read_for_site(path).cells
    return "\n\n".join(cell.source for cell in cells if cell.cell_type == "markdown")


def title_of(prose: str, otherwise: str) -> str:
    """The first heading, without a chapter's number."""
    heading = re.search(r"^# (?:\w+ · )?(.+)", prose, re.MULTILINE)
    return heading[1] if heading else otherwise


def find_chapters(folder: Path = NOTEBOOKS) -> list[Chapter]:
    """A chapter that is not on the map has no question, and is in the part of the one before."""
    paths, part, mapped = sorted(folder.glob("[0-9]*_*.ipynb")), "", {}
    for line in prose_of(paths[0]).splitlines():
        if row := PART_ROW.match(line):
            part = row["part"]
        elif row := CHAPTER_ROW.match(line):
            mapped[row["name"]] = part, row["question"], row["minutes"]
    chapters: list[Chapter] = []
    for path in paths:
        unmapped = chapters[-1].part if chapters else "", "", None
        number, title = path.stem.partition("_")[0], title_of(prose_of(path), path.stem)
        chapters.append(Chapter(path, number, title, *mapped.get(path.stem, unmapped)))
    return chapters


def repository() -> str | None:
    """OWNER/REPO on GitHub. A workflow has it in its environment."""
    return os.environ.get("GITHUB_REPOSITORY")


def binder(chapter: Chapter) -> str | None:
    opening = f"urlpath=lab/tree/notebooks/{chapter.path.name}"
    return repository() and f"https://mybinder.org/v2/gh/{repository()}/HEAD?{opening}"
