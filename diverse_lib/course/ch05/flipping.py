"""Two matchings of the stall, their augmenting paths, and the result of flipping a path."""

from collections.abc import Iterable
from typing import Any

from ...drawing.branches import FOUND
from ...drawing.canvas import Picture, heading, legend, panel, text
from ...drawing.palette import GLOW
from ...drawing.words import signed
from ...support.errors import DiverseError
from ..stall import StallBoard, initials
from .multiplier import STYLES
from .price_search import Matching, augmenting_paths
from .question import GAIN, total
from .reduction import count

MAX_FLIPS = 2  # There is room for three panels, and the first shows the two matchings.


def as_matching(edges: Iterable[Any]) -> Matching:
    """These edges as the stall writes them. The ends of an edge may come in either order."""
    by_ends = {frozenset(e): e for e in GAIN}
    matching = set()
    for edge in edges:
        if frozenset(edge) not in by_ends:
            raise DiverseError(f"{edge!r} is not an edge of the stall, such as ('Date', 'Fig').")
        matching.add(by_ends[frozenset(edge)])
    if len({v for e in matching for v in e}) < 2 * len(matching):
        raise DiverseError(f"{initials(matching)} is not a matching: two of its edges meet.")
    return frozenset(matching)


def show_flip(small: Iterable[Any], large: Iterable[Any]) -> Picture:
    """Both matchings with all their augmenting paths, and `small` after each of two flips."""
    matchings = {"large": as_matching(large), "small": as_matching(small)}
    if len(matchings["small"]) >= len(matchings["large"]):
        raise DiverseError("The small matching must have fewer edges than the large one.")
    paths = sorted(augmenting_paths(matchings["small"], matchings["large"]), key=len)
    results = [matchings["small"] ^ path for path in paths[:MAX_FLIPS]]
    names = {role: initials(edges) or "empty" for role, edges in matchings.items()}
    picture = Picture(
        f"Left: the small matching ({names['small']}) and the large one ({names['large']}), with "
        f"{count(len(paths), 'augmenting path')} marked. To the right: flipping one path gives "
        f"{' or '.join(map(initials, results))}.",
        290,
    )
    board = StallBoard()

    def draw_panel(place: int, title: str, marked: Iterable[Any], caption: str) -> Any:
        left = 4 + 294 * place
        ax = panel(picture, (left, 26, 284, 206))
        board.base(ax, labels=True)
        heading(ax, title)
        board.mark(ax, sorted(marked), GLOW, 4.6)
        text(panel(picture, (left, 234, 284, 26)), 0.5, 0.5, caption, 11)
        return ax

    title, caption = count(len(paths), "augmenting path"), "small: {small}; large: {large}"
    ax = draw_panel(0, title, frozenset().union(*paths), caption.format(**names))
    for role, edges in matchings.items():
        board.mark(ax, sorted(edges), *STYLES[role])
    for place, (path, result) in enumerate(zip(paths, results), 1):
        caption = f"{initials(result)}: {count(len(result), 'edge')}, gain {signed(total(result))}"
        ax = draw_panel(place, f"small, after flipping {initials(path)}", path, caption)
        board.mark(ax, sorted(result), FOUND, 1.3)

    key: dict[str, Any] = {}
    for role in "small", "large":
        key[role] = {"color": STYLES[role][0], "linewidth": 3 * STYLES[role][1]}
    key["augmenting path"] = {"color": GLOW, "linewidth": 9}
    key["after the flip"] = {"color": FOUND, "linewidth": 4}
    legend(picture, key)
    return picture
