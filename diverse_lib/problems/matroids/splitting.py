"""Weighted matroid intersection by splitting the gains: the quick form of `augmenting`.

Split each gain into two shares, and keep a base of each matroid that is best under its share. If
the two bases are equal, no common base can beat them. Until then, a shortest chain of swaps gives
them one more element in common, and the shares move by the distances so that both stay best. No
swap gains, so Dijkstra's algorithm finds the chain, and it asks only about elements it reaches.

The two bases often agree on most elements from the start, which saves most of the r rounds.
All arithmetic is on integers, because a rounded tie could break independence.
"""

import heapq
from collections.abc import Sequence

from ...support.clock import tick
from ...support.errors import DiverseError
from .matroid import Matroid


class Side:
    """One of the matroids, its share of the gains, and a base that is best under that share."""

    def __init__(self, matroid: Matroid, share: Sequence[int], order: Sequence[int]) -> None:
        self.matroid, self.share, self.base = matroid, list(share), set(matroid._greedy(order))
        if len(self.base) != matroid._rank:
            raise not_a_matroid("two of its maximal independent sets differ in size")


def intersect(first: Matroid, second: Matroid, gain: Sequence[int]) -> frozenset[int]:
    """The common base of most gain or, if there is none, a largest common independent set.

    The matroids have the same rank and the same elements, which are positions in `gain`.
    """
    one, two = opening(first, second, gain)
    while one.base != two.base and bring_closer(one, two):
        tick()
    return frozenset(one.base & two.base)


def opening(first: Matroid, second: Matroid, gain: Sequence[int]) -> tuple[Side, Side]:
    """Give one matroid all the gain, and let the other copy as much of its base as it can."""
    order = sorted(first._elements, key=gain.__getitem__, reverse=True)

    def led_by(leader: Matroid, follower: Matroid) -> tuple[Side, Side]:
        one = Side(leader, gain, order)
        return one, Side(follower, [0] * len(gain), sorted(order, key=lambda e: e not in one.base))

    one, two = led_by(first, second)
    if one.base == two.base:
        return one, two
    return min((one, two), led_by(second, first), key=lambda s: len(s[0].base - s[1].base))


def bring_closer(one: Side, two: Side) -> bool:
    """Give the bases one more element in common, if any chain of swaps can.

    A chain leads from an element that only `two` holds to one that only `one` holds. A link e → f
    either puts e in place of f in `one`, or f in place of e in `two`. Among the chains that lose
    least, one with fewest links has no shortcut, and so its swaps can all be made at once.
    """
    partners = one.matroid._exchanges(one.base), two.matroid._exchanges(two.base)
    queue = [(0, 0, e) for e in sorted(two.base - one.base)]
    label = {e: (0, 0) for _, _, e in queue}  # The loss and the links of the best chain so far.
    link: dict[int, tuple[int, Side]] = {}
    settled: dict[int, int] = {}
    while queue:
        loss, links, e = heapq.heappop(queue)
        if e in settled:
            continue
        settled[e] = loss
        if e in one.base and e not in two.base:
            break
        for side, swaps, sign in (
            (one, () if e in one.base else partners[0](e), 1),
            (two, partners[1](e) if e in two.base else (), -1),
        ):
            for f in swaps:
                if f not in settled:
                    new = loss + sign * (side.share[f] - side.share[e]), links + 1
                    if f not in label or new < label[f]:
                        label[f], link[f] = new, (e, side)
                        heapq.heappush(queue, (*new, f))
    else:
        return False
    for f, distance in settled.items():
        one.share[f] += loss - distance
        two.share[f] -= loss - distance
    while e in link:
        previous, side = link[e]
        side.base ^= {previous, e}
        e = previous
    return True


def not_a_matroid(evidence: str) -> DiverseError:
    return DiverseError(f"An is_independent function does not describe a matroid: {evidence}.")
