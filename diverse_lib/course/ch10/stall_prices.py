"""The Lagrangian bound on the stall's menus, term by term, for prices in whole tenths."""

from collections.abc import Collection, Mapping
from typing import Any

from ...inputs.examples import flavours
from ...problems.matchings import Matchings

STALL = Matchings(flavours(), 3)


class Prices:
    """`rows` holds each flavour's profit for m = 0 … k, and `wants` its best m."""

    def __init__(self, k: int, p: Mapping[Any, float]) -> None:
        self.k, self.p = k, dict(p)
        self.rows = {
            e: [round(w * m * (k - m) - p[e] * m, 1) for m in range(k + 1)]
            for e, w in STALL.weights.items()
        }
        self.wants = {
            e: [m for m, value in enumerate(row) if value == max(row)]
            for e, row in self.rows.items()
        }
        self.most_wanted = sum(wants[-1] for wants in self.wants.values())  # Places on menus.
        self.claims = round(sum(map(max, self.rows.values())), 1)
        self.menu = best_menu(p)
        self.cost = round(sum(p[e] for e in self.menu), 1)
        self.bill = round(k * self.cost, 1)
        self.bound = round(self.claims + self.bill, 1)

    def booking(self, group: Collection[Any]) -> tuple[int, int]:
        """The fewest places that these flavours want, and the most that k menus can give them."""
        fullest = best_menu({e: float(e in group) for e in self.p})
        return sum(self.wants[e][0] for e in group), self.k * len(fullest.intersection(group))


def best_menu(gain: Mapping[Any, float]) -> frozenset[Any]:
    return STALL.extend(gain) or frozenset()
