"""The stall at one price μ of the reader's choice, with its most profitable matching."""

from fractions import Fraction

from ...drawing.branches import FOUND
from ...drawing.canvas import heading, legend, panel, text
from ...drawing.film import Film
from ...drawing.palette import MUTED
from ...drawing.spots import tell
from ...drawing.words import signed
from ..controls import scale
from ..stall import initials
from ..stepper import Stepper
from .multiplier import R, decimal
from .price_search import best_matching, profit
from .question import GAIN, NUMBER_SIZE, LargeStallBoard, stall_picture, total
from .reduction import count

PRICES = [Fraction(halves, 2) for halves in range(-20, 51)]


def price_film(price: Fraction) -> Film:
    """One frame: every edge's profit at this price, and the matching that the solver returns."""
    found = best_matching(price)
    picture = stall_picture(
        "Left: the stall, with each edge's profit at the price μ. The edges of the most profitable "
        "matching are thick. Right: the size, the gain and the profit of that matching.",
        330,
    )
    board, stall = LargeStallBoard(), panel(picture, (40, 26, 440, 276))
    board.base(stall)
    heading(stall, "each edge's profit: its gain − μ").set_fontsize(NUMBER_SIZE)
    profits = {e: float(gain - price) for e, gain in GAIN.items()}
    tell(picture, "profit", profits)
    board.mark(stall, sorted(found), FOUND, 1.3)
    board.write(stall, {e: signed(value) for e, value in profits.items()}, NUMBER_SIZE)
    if found:
        legend(picture, {"the most profitable matching": {"color": FOUND, "linewidth": 4}})

    rows = {
        "price μ": decimal(price),
        "matching": initials(found) or "empty",
        "size": f"{len(found)} (we want {R})",
        "gain": signed(total(found)),
        "profit": decimal(profit(found, price)),
    }
    table = panel(picture, (540, 64, 320, 200))
    table.set(xlim=(0, 1), ylim=(len(rows) - 0.5, -0.5))
    for y, (label, value) in enumerate(rows.items()):
        text(table, 0.3, y, label, NUMBER_SIZE, ha="right", color=MUTED)
        text(table, 0.36, y, value, NUMBER_SIZE, ha="left", weight="bold")

    if found:
        answer = f"{initials(found)}, which has {count(len(found), 'edge')}"
    else:
        answer = "the empty matching"
    sentence = (
        f"At the price μ = {decimal(price)}, the blossom algorithm returns {answer}. "
        f"Its gain is {signed(total(found))}, and its profit is {decimal(profit(found, price))}."
    )
    return Film(picture, [sentence])


def try_prices() -> Stepper:
    """The reader looks for a price at which the most profitable matching has two edges."""
    slider = scale("price μ", {decimal(price): price for price in PRICES}, Fraction(0))
    slider.layout.width = "600px"  # Wide enough for a mouse to reach each of the prices.
    return Stepper(price_film, price=slider)
