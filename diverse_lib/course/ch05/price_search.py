"""The search for a price μ (a Lagrange multiplier) on the stall, as chapter 05b writes it.

The library's own search, in `problems/matchings/price.py`, starts from a guess to save time.
"""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any, NamedTuple

import networkx as nx

from .question import GAIN, total

Matching = frozenset[Any]


class Round(NamedTuple):
    """The profit lines of `small` and `large` cross at `price`. There, `found` is best."""

    small: Matching
    large: Matching
    price: Fraction
    found: Matching

    @property
    def is_tie(self) -> bool:
        """Whether `small` and `large` are both best matchings at this price."""
        return profit(self.found, self.price) <= profit(self.small, self.price)


def profit(matching: Matching, price: Fraction) -> Fraction:
    return total(matching) - price * len(matching)


def best_matching(price: Fraction, largest: bool = False) -> Matching:
    """The matching of greatest profit among those of any size, or of the `largest` size."""
    G = nx.Graph((u, v, {"weight": gain - price}) for (u, v), gain in GAIN.items())
    pairs = nx.max_weight_matching(G, maxcardinality=largest)
    return frozenset(e for e in GAIN if e in pairs or e[::-1] in pairs)


def search(r: int) -> Iterator[Round]:
    """The rounds, up to one that finds a matching of size r or a tie on both sides of r."""
    small: Matching = frozenset()
    large = best_matching(Fraction(0), largest=True)
    while True:
        price = Fraction(total(large) - total(small), len(large) - len(small))
        latest = Round(small, large, price, best_matching(price))
        yield latest
        if len(latest.found) == r or latest.is_tie:
            return
        if len(latest.found) < r:
            small = latest.found
        else:
            large = latest.found


def augmenting_paths(small: Matching, large: Matching) -> list[Matching]:
    """The pieces of the symmetric difference with one more edge of `large` than of `small`."""
    difference = small ^ large
    pieces = [
        frozenset(e for e in difference if e[0] in nodes)
        for nodes in nx.connected_components(nx.Graph(sorted(difference)))
    ]
    return [piece for piece in pieces if len(piece & large) > len(piece & small)]
