"""A whole film as HTML that plays with no kernel and no network."""

import json
from base64 import b64encode
from collections.abc import Callable, Sequence
from html import escape
from io import BytesIO
from pathlib import Path

from PIL import Image, ImageChops, ImageFilter

from ...drawing.canvas import Picture
from ...drawing.film import Film
from .reel import Reel
from .sources import SCRIPT, STYLE, read

PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
body {{ margin: 8px; background: #fff; }}
/* As large as the window or the slide allows, with the controls in view. */
.diverse-recording {{ max-width: max(480px, (100vh - 170px) * {aspect:.3f}); margin: auto; }}
body .diverse-player {{ max-width: none; }}
.replay-goal {{ margin: 0; color: #222; font: 600 14px/1.4 system-ui, sans-serif; }}
</style>
{player}
{recording}
</html>
"""


class Replay(Film):
    """The film of an activity, for a page on which it cannot be played."""

    def __init__(
        self,
        picture: Picture,
        sentences: Sequence[str],
        paint: Callable[[int], object],
        goal: str,
    ) -> None:
        super().__init__(picture, sentences, paint)
        # The live activity gives its goal as an order, which a replay's reader could not follow.
        self.goal = f"The goal is to {goal[:1].lower()}{goal[1:]}"


def data_url(image: Image.Image) -> str:
    """WebP takes a third of the bytes of the JPEG that a kernel sends, and five times as long."""
    image.save(buffer := BytesIO(), "webp", quality=78, method=2)
    return f"data:image/webp;base64,{b64encode(buffer.getvalue()).decode()}"


def changes(image: Image.Image, first: Image.Image) -> Image.Image:
    """The image, clear where it equals the first. Most steps change little of a picture.

    It keeps whole blocks of 16 pixels, which are WebP's own, and a margin, so that no seam shows.
    """
    any_at_all = [0] + [255] * 255
    changed = ImageChops.difference(image, first).convert("L").point(any_at_all)
    blocks = changed.reduce(4).filter(ImageFilter.MaxFilter(3)).reduce(4).point(any_at_all)
    mask = blocks.resize((16 * blocks.width, 16 * blocks.height), Image.Resampling.NEAREST)
    return Image.merge("RGBA", (*image.split(), mask.crop((0, 0, *image.size))))


def recording(film: Film) -> str:
    """Every step of a film, for a page that has `player()`. Its things only answer the pointer."""
    reel = Reel(film, data_url, live=False)
    data, first = reel.opening(), film.frame(0).image
    reel.encode = lambda image: data_url(changes(image, first))
    data["frames"] += map(reel.frame, range(1, len(film)))
    # With no "<" left, no name can end the script or open a comment.
    text = json.dumps(data, separators=(",", ":"), allow_nan=False).replace("<", r"\u003c")
    goal = f'<p class="replay-goal">{escape(film.goal)}</p>' if isinstance(film, Replay) else ""
    return (
        f'<div class="diverse-recording">{goal}<script type="application/json">{text}</script>'
        f"<noscript>This picture needs JavaScript. {escape(data['description'])}</noscript></div>"
    )


def player() -> str:
    """The style and the script that play every recording on a page."""
    return f'<style>{STYLE}</style>\n<script type="module">{SCRIPT}{read("recording.js")}</script>'


def save_html(film: Film, path: Path) -> None:
    (width, height), title = film.picture.pixels, escape(film.picture.description or path.stem)
    page = PAGE.format(
        title=title, aspect=width / height, player=player(), recording=recording(film)
    )
    path.write_text(page, encoding="utf-8", errors="xmlcharrefreplace")
