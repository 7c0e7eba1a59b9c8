"""Make the README's animation, by playing one swap of chapter 04 in Chromium."""

import sys
import tempfile
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image, ImageDraw

ROOT = Path(__file__).resolve().parent.parent
sys.path.append(str(ROOT / "tests"))
POINTER = np.array([(0, 0), (0, 19), (5, 15), (8, 22), (11, 21), (8, 14), (14, 14)])
CELL = "from diverse_lib.course import ch04\nch04.swap_by_hand()"
CLICKS = ["Y₂", "Basil–Cocoa", "Apple–Basil", "Date–Fig", "Ginger–Honey", "Swap"]


def frames(game: Any) -> Iterator[tuple[Image.Image, int]]:
    """Each picture and its milliseconds. A screenshot has no pointer, so one is drawn in."""
    game.show()
    box = game.root.locator(".diverse-player").bounding_box()
    box = {
        "x": box["x"] - 8,
        "y": box["y"] - 4,
        "width": box["width"] + 16,
        "height": box["height"] + 8,
    }

    def shot(at: Any, milliseconds: int) -> tuple[Image.Image, int]:
        image = Image.open(BytesIO(game.page.screenshot(clip=box))).convert("RGB")
        corners = POINTER + at - (box["x"], box["y"])
        ImageDraw.Draw(image).polygon([*map(tuple, corners)], "black", "white")
        return image.quantize(255, Image.Quantize.MAXCOVERAGE), milliseconds

    at = np.array([box["x"] + 300, box["y"] + 300])
    yield shot(at, 1500)
    for name in CLICKS:
        goal = game.root.get_by_role("button", name=name, exact=True).bounding_box()
        to = np.array([goal["x"] + goal["width"] / 2, goal["y"] + goal["height"] / 2])
        game.page.mouse.move(0, 0)
        yield from (shot(place, 50) for place in np.linspace(at, to, 8)[1:])
        with game.answered():
            game.page.mouse.click(*(at := to))
        game.page.mouse.move(0, 0)
        yield shot(at, 3500 if name == "Swap" else 1400)


if __name__ == "__main__":
    from lab import running_lab

    with tempfile.TemporaryDirectory() as folder, running_lab(folder) as lab:
        images, durations = zip(*frames(lab.run_code(CELL)[0]))
    path = ROOT / "docs" / "swaps.gif"
    images[0].save(path, save_all=True, append_images=images[1:], duration=durations, loop=0)
