"""Runs a chapter, with a recording in the place of each stepper."""

import os
from base64 import b64decode
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbconvert.filters import strip_ansi
from PIL import Image
from traitlets.config import Config

from diverse_lib.course.player.recording import data_url

from .chapters import ROOT, read_for_site

SETUP = f"""import sys
sys.path.append({str(ROOT)!r})
__import__("book.kernel").kernel.record_steppers()"""
CELL_SECONDS = 600


class BuildError(Exception):
    """Why a page cannot be made."""


def run(path: Path) -> Any:
    notebook = read_for_site(path)
    notebook.cells.insert(0, nbformat.v4.new_code_cell(SETUP))
    with TemporaryDirectory() as folder:
        # Kernels that start together can race for a TCP port. Windows has nothing else.
        sockets = {} if os.name == "nt" else {"transport": "ipc", "ip": f"{folder}/kernel"}
        client = NotebookClient(
            notebook,
            config=Config({"KernelManager": sockets}),
            timeout=CELL_SECONDS,
            store_widget_state=False,
            coalesce_streams=True,
        )
        try:
            client.execute(cwd=str(path.parent))
        except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
            raise BuildError(strip_ansi(str(error))) from None
    del notebook.cells[0]
    for cell in notebook.cells:
        for output in cell.get("outputs", ()):
            if output.output_type == "error":  # A cell succeeds even if showing its value fails.
                raise BuildError(strip_ansi("\n".join([cell.source, *output.traceback])))
    return notebook


def still(png: str) -> dict[str, Any]:
    image = Image.open(BytesIO(b64decode(png)))
    return {"src": data_url(image), "width": image.width, "height": image.height}
