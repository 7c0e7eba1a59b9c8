"""A film: one picture whose background is drawn once, and a sentence and a layer for each step."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from io import BytesIO
from itertools import groupby
from operator import attrgetter
from pathlib import Path
from textwrap import fill
from threading import RLock
from typing import Any, NamedTuple

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.transforms import Bbox
from PIL import Image

from .canvas import ON_TOP, Picture
from .fonts import lettering
from .palette import INK
from .spots import HANDLE, STAND_IN, Spots

GIF_MILLISECONDS = 1400
ZORDER = attrgetter("zorder")


class Frame(NamedTuple):
    image: Image.Image
    spots: list[Spots]
    facts: list[tuple[str, Mapping[Any, Any]]]


class Overlay:
    """Fixed artists of one zorder, kept as pixels: matplotlib takes a millisecond for each text."""

    def __init__(self, picture: Picture, artists: Sequence[Artist]) -> None:
        canvas: Any = picture.canvas
        canvas.get_renderer().clear()
        for artist in artists:
            picture.draw_artist(artist)
        pixels = np.asarray(canvas.buffer_rgba()).reshape(-1, 4)
        self.canvas, self.zorder = canvas, artists[0].zorder
        self.inked = np.flatnonzero(pixels[:, 3])
        ink = pixels[self.inked].astype(np.uint16)
        opacity = ink[:, [3, 3, 3, 3]]
        ink[:, 3] = 255
        self.ink, self.clearness = ink * opacity + 127, 255 - opacity

    def lay(self) -> None:
        """Blend the pixels over what is on the canvas."""
        pixels = np.asarray(self.canvas.buffer_rgba()).view(np.uint32).reshape(-1)
        beneath = pixels[self.inked].view(np.uint8).reshape(-1, 4)
        blend = (self.ink + beneath * self.clearness) // 255
        pixels[self.inked] = blend.astype(np.uint8, order="C").view(np.uint32).reshape(-1)


class Film:
    """`paint(step)` adds that step's artists, spots and facts; the film removes them again.

    It must only add: changing a limit, a title or an existing artist would not be shown. `cover`
    is the step that stands for the film in a notebook that has not been run.
    """

    def __init__(
        self,
        picture: Picture,
        sentences: Sequence[str],
        paint: Callable[[int], object] = lambda step: None,
        cover: int = -1,
    ) -> None:
        self.picture, self.sentences, self.paint = picture, sentences, paint
        self.cover = min(cover, len(sentences) - 1) % len(sentences)
        self.lock = RLock()  # A kernel may draw frames for the page while a cell calls `save`.
        self.background: Any = None
        self.overlays: list[Overlay] = []

    def __len__(self) -> int:
        return len(self.sentences)

    def artists(self) -> list[Artist]:
        return [*self.picture.texts, *(a for ax in self.picture.axes for a in ax.get_children())]

    @contextmanager
    def painted(self, step: int, live: bool = False) -> Iterator[list[Artist]]:
        """Add a step to the picture for a while, and yield its artists."""
        picture = self.picture
        fixed, spots, facts = set(self.artists()), list(picture.spots), list(picture.facts)
        try:
            self.paint(step)
            added = [a for a in self.artists() if a not in fixed]
            for artist in added:
                if artist.get_gid() == (STAND_IN if live else HANDLE):
                    artist.set_visible(False)
            yield added
        finally:
            picture.spots, picture.facts = spots, facts
            for artist in self.artists():
                if artist not in fixed:
                    artist.remove()

    def frame(self, step: int, live: bool = False) -> Frame:
        """The picture at one step. A `live` one has handles, and no stand-ins for controls."""
        picture = self.picture
        canvas: Any = picture.canvas
        with self.lock:
            if self.background is None:
                self.draw_fixed()
            canvas.restore_region(self.background)
            with self.painted(step, live) as layer:
                parts: list[Overlay | Artist] = [*self.overlays, *layer]
                for part in sorted(parts, key=ZORDER):
                    if isinstance(part, Overlay):
                        part.lay()
                    else:
                        picture.draw_artist(part)
                return Frame(picture.snapshot(), picture.spots, picture.facts)

    def draw_fixed(self) -> None:
        """Draw, once, what lies under the moving artists and what lies over them."""
        canvas: Any = self.picture.canvas
        overlay = sorted((a for a in self.artists() if a.zorder >= ON_TOP), key=ZORDER)
        for artist in overlay:
            artist.set_visible(False)
        canvas.draw()
        self.background = canvas.copy_from_bbox(self.picture.bbox)
        for artist in overlay:
            artist.set_visible(True)
        self.overlays = [
            Overlay(self.picture, list(group)) for _, group in groupby(overlay, ZORDER)
        ]

    def save(self, path: Path) -> None:
        """Write a PDF with one page a step, or else a GIF. Each step carries its sentence."""
        if path.suffix.lower() == ".pdf":
            with PdfPages(path, metadata={"Subject": self.picture.description}) as pages:
                self.print_steps(pages.savefig)
        else:
            self.save_gif(path)

    def save_gif(self, path: Path) -> None:
        frames = []

        def keep(picture: Picture, **options: Any) -> None:
            buffer = BytesIO()
            picture.savefig(buffer, format="png", dpi=150, **options)
            frames.append(
                Image.open(buffer).convert("RGB").quantize(255, Image.Quantize.MAXCOVERAGE)
            )

        self.print_steps(keep)
        frames[0].save(
            path, "gif", save_all=True, append_images=frames[1:], duration=GIF_MILLISECONDS, loop=0
        )

    def print_steps(self, print_page: Callable[..., object]) -> None:
        """Hand each step, with its sentence in a strip above the picture, to a `savefig`."""
        width, height = self.picture.get_size_inches()
        sentences = [fill(sentence, 108) for sentence in self.sentences]
        strip = 0.16 + 0.19 * max(sentence.count("\n") + 1 for sentence in sentences)
        page = Bbox.from_bounds(0, 0, width, height + strip)
        style: Any = {"fontsize": 10.5, "color": INK, "va": "center", "parse_math": False}
        with self.lock:
            self.background = None
            for step, sentence in enumerate(sentences):
                with self.painted(step):
                    self.picture.text(0.012, 1 + strip / height / 2, **lettering(sentence), **style)
                    print_page(self.picture, bbox_inches=page)
