"""Run the notebooks and store their outputs, with a still picture in place of each widget.

Arguments narrow it to the notebooks whose names start with them: `python run.py refresh 04 05`.
"""

import base64
import re
import sys
from io import BytesIO
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient
from PIL import Image

from diverse_lib_jupyter.stills import replace_widgets_by_stills

NOTEBOOKS = Path(__file__).resolve().parent.parent / "notebooks"
PROGRESS_BAR = r"\r(?: *\d+%\|[^\r]*| *)"  # It shows or not with the speed of the machine.
STILL_WIDTH = 1320  # Pixels. It keeps a notebook small enough for GitHub to show.
METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}


def refresh(path: Path) -> None:
    notebook = nbformat.read(path, as_version=4)
    notebook.metadata = nbformat.from_dict(METADATA)
    client = NotebookClient(notebook, record_timing=False, store_widget_state=False)
    client.execute(cwd=str(NOTEBOOKS))
    notebook.metadata = nbformat.from_dict(METADATA)
    for number, cell in enumerate(notebook.cells):
        cell.id = f"cell-{number}"
        if cell.cell_type == "code":
            cell.outputs = [kept for output in joined(cell.outputs) for kept in stored(output)]
    replace_widgets_by_stills(notebook)
    nbformat.write(notebook, path)
    print(f"{path.name}: {path.stat().st_size / 1000:.0f} kB")


def joined(outputs: list[Any]) -> list[Any]:
    """Printed text arrives in pieces, and a viewer would put a gap between them."""
    whole: list[Any] = []
    for output in outputs:
        if whole and output.output_type == "stream" and whole[-1].get("name") == output.name:
            whole[-1].text += output.text
        else:
            whole.append(output)
    return whole


def stored(output: Any) -> list[Any]:
    """The output without progress bars and with a smaller picture; nothing, if that empties it."""
    if output.output_type == "stream":
        output.text = re.sub(PROGRESS_BAR, "", output.text)
        return [output] if output.text else []
    data = output.get("data", {})
    if "image/png" in data:
        image = Image.open(BytesIO(base64.b64decode(data["image/png"]))).convert("RGB")
        image.thumbnail((STILL_WIDTH, image.height), Image.Resampling.LANCZOS)
        buffer = BytesIO()
        image.quantize(255, Image.Quantize.MAXCOVERAGE).save(buffer, "png", optimize=True)
        data["image/png"] = base64.b64encode(buffer.getvalue()).decode()
    return [output]


if __name__ == "__main__":
    for path in sorted(NOTEBOOKS.glob("*.ipynb")):
        if path.name.startswith(tuple(sys.argv[1:]) or ""):
            refresh(path)
