"""The film of the search for a price: the matchings on the stall, and their profit lines."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from matplotlib.axes import Axes

from ...drawing.branches import FOUND
from ...drawing.canvas import chart, heading, legend, panel, text
from ...drawing.film import Film
from ...drawing.palette import FAINT, INK, MUTED, colour
from ...drawing.spots import tell
from ...drawing.words import signed
from ..stall import initials
from ..stepper import Stepper
from .price_search import Matching, Round, profit, search
from .question import GAIN, NUMBER_SIZE, LargeStallBoard, stall_picture, total

R = 2  # No price makes this size the only best one.
#: The colour and relative width of a matching in each role. Later ones are drawn on top.
STYLES = {
    "large": (colour(1), 2.2),
    "small": (colour(0), 0.9),
    "M": (FOUND, 1.3),
}
PRICES = 11.5, 22  # The lines are drawn over this range. At its left end, their labels stay apart.


class Step(NamedTuple):
    """`matchings` are by role. Those whose roles are in `on_stall` are drawn on the graph too."""

    sentence: str
    price: Fraction | None
    matchings: dict[str, Matching]
    on_stall: Sequence[str] = ("small", "large")


def decimal(value: Fraction) -> str:
    return signed(float(value))


def opening_step(first: Round) -> Step:
    sentence = (
        f"We want r = {R} edges. At first, small is the empty matching, and large is the best "
        f"matching of the largest size: {len(first.large)} edges, with gain {total(first.large)}. "
        "The profit of each is a line in μ."
    )
    return Step(sentence, None, {"small": first.small, "large": first.large})


def round_steps(this: Round) -> Iterator[Step]:
    """Where the two lines cross, and then the best matching at that price."""
    small, large, price, found = this
    pair, level = {"small": small, "large": large}, decimal(profit(small, price))
    yield Step(
        f"The lines of small and large cross at μ = ({total(large)} − {total(small)}) / "
        f"({len(large)} − {len(small)}) = {decimal(price)}. At this price, both have the profit "
        f"{level}. Does any matching have more?",
        price,
        pair,
    )
    if this.is_tie:
        outcome = (
            f"That does not beat small and large. The search ends with the sizes {len(small)} and "
            f"{len(large)}, and has found no matching of size {R}."
        )
    elif len(found) < R:
        outcome = f"That beats {level}, and M has fewer than {R} edges, so it replaces small."
    else:
        outcome = f"That beats {level}, and M has more than {R} edges, so it replaces large."
    yield Step(
        f"At μ = {decimal(price)}, a best matching of any size is M = {initials(found)}, with the "
        f"profit {total(found)} − {len(found)} · {decimal(price)} = "
        f"{decimal(profit(found, price))}. {outcome}",
        price,
        pair | {"M": found},
        on_stall=["M"],
    )


def search_steps() -> list[Step]:
    rounds = list(search(R))
    steps = [opening_step(rounds[0])]
    for this in rounds:
        steps += round_steps(this)
    return steps


def formula(matching: Matching) -> str:
    """The profit as a function of the price, as in "57 − 3μ"."""
    if not matching:
        return "0"
    if len(matching) == 1:
        return f"{total(matching)} − μ"
    return f"{total(matching)} − {len(matching)}μ"


def draw_lines(ax: Axes, step: Step, earlier: Iterable[Matching]) -> None:
    """The profit lines of this step's matchings, and in grey those of earlier steps."""

    def draw(matching: Matching, words: str, shade: str, ink: str, width: float) -> None:
        heights = [total(matching) - price * len(matching) for price in PRICES]
        ax.plot(PRICES, heights, color=shade, linewidth=width, solid_capstyle="butt")
        text(ax, PRICES[0] - 0.2, heights[0], words, 11, ha="right", color=ink)

    roles: dict[str, str] = {}  # By formula, since matchings that share a line get one label.
    for role, matching in step.matchings.items():
        roles.setdefault(formula(matching), role)
    for words, matching in {formula(old): old for old in earlier}.items():
        if words not in roles:
            draw(matching, words, FAINT, MUTED, 1.2)
    for words, role in roles.items():
        shade, width = STYLES[role]
        draw(step.matchings[role], f"{role}: {words}", shade, shade, 1.8 * width)
    if step.price is None:
        return
    price = float(step.price)
    ax.axvline(price, color=MUTED, linewidth=1, linestyle=":")
    text(ax, price, ax.get_ylim()[1], f"μ = {decimal(step.price)}", 11, va="bottom")
    profits = [float(profit(matching, step.price)) for matching in step.matchings.values()]
    ax.plot([price] * len(profits), profits, "o", ms=6, color=INK, zorder=3)


def multiplier_film() -> Film:
    steps = search_steps()
    picture = stall_picture(
        "Left: the stall, with each edge's profit at the price μ and the matchings of this step. "
        "Right: for each matching found so far, the line profit = gain − μ · size.",
        340,
    )
    board, stall = LargeStallBoard(), panel(picture, (4, 26, 400, 280))
    board.base(stall)
    lines = chart(picture, (452, 26, 414, 250), "price μ", "profit = gain − μ · size")
    lines.set(xlim=(PRICES[0] - 5.2, PRICES[1]), ylim=(-6, 25), xticks=range(12, 23, 2))
    lines.tick_params(labelsize=10)
    for axis in lines.xaxis, lines.yaxis:
        axis.label.set_fontsize(10.5)
    labels = {
        "small": "small: too few edges",
        "large": "large: too many",
        "M": "M: the most profitable",
    }
    key: dict[str, Any] = {
        words: {"color": STYLES[role][0], "linewidth": 3 * STYLES[role][1]}
        for role, words in labels.items()
    }
    key["found earlier"] = {"color": FAINT, "linewidth": 1.2}
    legend(picture, key)

    def paint(t: int) -> None:
        step = steps[t]
        numbers = {e: float(gain - (step.price or 0)) for e, gain in GAIN.items()}
        if step.price is None:
            heading(stall, "each edge's gain")
        else:
            heading(stall, f"each edge's profit: its gain − {decimal(step.price)}")
            tell(picture, "profit", numbers)
        for role, (shade, width) in STYLES.items():
            if role in step.on_stall:
                board.mark(stall, sorted(step.matchings[role]), shade, width)
        board.write(stall, {e: signed(number) for e, number in numbers.items()}, NUMBER_SIZE - 1)
        draw_lines(lines, step, [old for past in steps[:t] for old in past.matchings.values()])

    # The still shows the tie in which the search ends.
    return Film(picture, [step.sentence for step in steps], paint, cover=-1)


def multiplier_steps() -> Stepper:
    """Search for a price that gives two edges, until the search ends in a tie."""
    return Stepper(multiplier_film)
