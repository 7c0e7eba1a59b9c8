"""Writes the pages, several chapters at a time."""

import os
import re
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

from .chapters import Chapter
from .pages import DOCS, chapter_page, doc_page, index_page
from .running import BuildError

MOST_BYTES = 5_000_000
MOST_KERNELS = 4
#: A link to another page of the site, whether or not `link_built_pages` has switched it off.
PAGE_LINK = re.compile(r'(?P<tag><a\b[^<>]*? )(href|data-unbuilt)="(?P<page>[^":#]+\.html)(?=["#])')


def build(chapters: list[Chapter], chosen: list[Chapter], folder: Path) -> dict[str, str]:
    """Write the contents, the docs and the chosen chapters. Returns the reason for each failure."""
    (folder / "docs").mkdir(parents=True, exist_ok=True)
    kept = {folder / chapter.page for chapter in chapters if chapter not in chosen}
    for old in {*folder.glob("[0-9]*.html"), *folder.glob("docs/*.html")} - kept:
        old.unlink()
    failures = {}
    workers = min(os.cpu_count() or 1, MOST_KERNELS)
    with ProcessPoolExecutor(workers, get_context("spawn")) as pool:
        pages = {"index.html": pool.submit(index_page, chapters)}
        pages |= {each.page: pool.submit(chapter_page, each, chapters) for each in chosen}
        pages |= {f"docs/{path.stem}.html": pool.submit(doc_page, path, chapters) for path in DOCS}
        try:
            for name, page in pages.items():
                try:
                    print(f"{name}: {write(folder / name, page.result()) / 1e6:.1f} MB", flush=True)
                except BuildError as error:
                    failures[name] = str(error)
        finally:
            pool.shutdown(cancel_futures=True)
    link_built_pages(folder)
    return failures


def link_built_pages(folder: Path) -> None:
    """Switch off each link to a page that is missing, as after a build of only some chapters.

    Such a link keeps its address, so that a later build of that page can switch it on again.
    """
    for path in [*folder.glob("*.html"), *folder.glob("docs/*.html")]:

        def switched(link: re.Match[str], here: Path = path.parent) -> str:
            attribute = "href" if (here / link["page"]).exists() else "data-unbuilt"
            return f'{link["tag"]}{attribute}="{link["page"]}'

        path.write_bytes(PAGE_LINK.sub(switched, path.read_bytes().decode()).encode())


def write(path: Path, page: str) -> int:
    data = page.encode()
    if len(data) >= MOST_BYTES:
        raise BuildError(
            f"It would take {len(data) / 1e6:.1f} MB, and the limit is {MOST_BYTES / 1e6:g} MB. "
            "Start its longest stepper on a smaller instance."
        )
    return path.write_bytes(data)
