"""A film as plain data for the page: images, outlines in pixels, and words."""

from collections.abc import Callable, Iterator
from io import BytesIO
from typing import Any

import numpy as np
from PIL import Image

from ...drawing.canvas import SHARPNESS
from ...drawing.film import Film
from ...drawing.spots import Slider, Spots, facts


def jpeg(image: Image.Image) -> bytes:
    """At twice the screen's pixels this looks like a PNG, and takes a fifth of the time."""
    image.save(buffer := BytesIO(), "jpeg", quality=90, subsampling=0)
    return buffer.getvalue()


class Reel:
    """The page knows an element by a key: its name, with a number if another has that name.

    A reel that is not `live` is for a page without a kernel. It has no controls, and its things
    only answer the pointer.
    """

    def __init__(
        self, film: Film, encode: Callable[[Image.Image], object] = jpeg, live: bool = True
    ) -> None:
        self.film, self.picture, self.encode, self.live = film, film.picture, encode, live
        self.keys: dict[Any, str] = {}
        self.elements: dict[str, Any] = {}
        #: For each step that has been drawn, what can be touched: (panel, key) → its spots.
        self.touchable: dict[int, dict[tuple[int, str], Spots]] = {}

    def opening(self) -> dict[str, Any]:
        """All that the page needs to show step 0."""
        self.touchable = {}
        with self.film.lock:
            return {
                "size": self.picture.pixels,
                "description": self.picture.description,
                "sentences": list(self.film.sentences),
                "layers": list(self.layers(self.picture.spots)),
                "facts": self.facts(self.picture.facts),
                "frames": [self.frame(0)],
            }

    def frame(self, step: int) -> dict[str, Any]:
        """A step's image, the layers that it adds, and its facts if they are not the film's."""
        with self.film.lock:
            image, spots, told = self.film.frame(step, self.live)
            frame: dict[str, Any] = {"image": self.encode(image)}
            if moving := spots[len(self.picture.spots) :]:
                frame["layers"] = list(self.layers(moving))
            if moving or len(told) > len(self.picture.facts):
                frame["facts"] = self.facts(told)
        self.touchable[step] = {
            (self.picture.axes.index(layer.ax), self.key(layer, element)): layer
            for layer in spots
            if layer.touch or layer.drag
            for element in layer.outlines
        }
        return frame

    def key(self, layer: Spots, element: Any) -> str:
        if element not in self.keys:
            key = layer.name(element)
            while key in self.elements:
                key = f"{key} #{len(self.keys)}"
            self.keys[element], self.elements[key] = key, element
        return self.keys[element]

    def facts(self, told: Any) -> dict[str, str]:
        said = ((key, facts(told, element)) for element, key in self.keys.items())
        return {key: ", ".join(words) for key, words in said if words}

    def layers(self, spots: list[Spots]) -> Iterator[dict[str, Any]]:
        """Of two spots for one element on one panel, the later counts."""
        if not self.live:
            spots = [layer for layer in spots if layer.control is None]
        last = {(id(layer.ax), e): layer for layer in spots for e in layer.outlines}
        for layer in spots:
            elements = [e for e in layer.outlines if last[id(layer.ax), e] is layer]
            if not elements:
                continue
            outlines = [np.ravel(layer.outlines[e]) for e in elements]
            points = layer.ax.transData.transform(np.concatenate(outlines).reshape(-1, 2))
            pixels = (points / SHARPNESS * (1, -1) + (0, self.picture.pixels[1])).round(1)
            flat, ends = pixels.ravel().tolist(), np.cumsum([*map(len, outlines)]).tolist()
            keys = [self.key(layer, e) for e in elements]
            names = ((key, layer.name(e)) for key, e in zip(keys, elements))
            yield {
                "panel": self.picture.axes.index(layer.ax),
                "shape": layer.shape,
                "radius": layer.radius,
                "use": self.use(layer),
                "clickable": self.live and layer.touch,
                "control": layer.control._asdict() if layer.control else None,
                "keys": keys,
                "names": [(key, name) for key, name in names if name != key],
                "outlines": [flat[start:end] for start, end in zip([0, *ends], ends)],
                "pressed": None
                if layer.pressed is None
                else [e in layer.pressed for e in elements],
            }

    def use(self, layer: Spots) -> str:
        """What the reader can do with these spots, which decides the nodes that they get."""
        if not self.live:
            return "point"
        if layer.control is not None:
            return "slider" if isinstance(layer.control, Slider) else "button"
        if layer.drag:
            return "drag"
        return "touch" if layer.touch else "point"

    def place(self, layer: Spots, x: float, y: float) -> tuple[float, float]:
        """A pixel of the page in a panel's coordinates. A slider sends its value as x instead."""
        if isinstance(layer.control, Slider):
            return min(max(x, layer.control.low), layer.control.high), y
        pixel = x * SHARPNESS, (self.picture.pixels[1] - y) * SHARPNESS
        x, y = layer.ax.transData.inverted().transform(pixel).tolist()
        return x, y
