"""Weighted matroid intersection by splitting the gains: the quick form of `augmenting`.

Split each gain into two shares, and keep a base of each matroid that is best under its share. If
the two bases are equal, no common base can beat them. Until then, a shortest chain of swaps gives
them one more element in common, and the shares move by the distances so that both stay best. No
swap improves a best base, so no link of a chain has a negative loss. Dijkstra's algorithm can
therefore find the chain, and it asks the matroids only about the elements that it reaches.

The two bases often agree on most elements from the start, so few chains are needed.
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
    """The common base of greatest gain or, if there is none, a largest common independent set.

    The matroids have the same rank and the same elements, which are positions in `gain`.
    """
    one, two = starting_bases(first, second, gain)
    while one.base != two.base and bring_closer(one, two):
        tick()
    return frozenset(one.base & two.base)


def starting_bases(first: Matroid, second: Matroid, gain: Sequence[int]) -> tuple[Side, Side]:
    """Give one matroid all the gain, and let the other copy as much of its base as it can.

    Either matroid can lead. We take the one with which the two bases differ less.
    """
    order = sorted(first._elements, key=gain.__getitem__, reverse=True)

    def led_by(leader: Matroid, follower: Matroid) -> tuple[Side, Side]:
        one = Side(leader, gain, order)
        shared_first = sorted(order, key=lambda e: e not in one.base)
        return one, Side(follower, [0] * len(gain), shared_first)

    def difference(sides: tuple[Side, Side]) -> int:
        return len(sides[0].base - sides[1].base)

    sides = led_by(first, second)
    if difference(sides) == 0:
        return sides
    return min(sides, led_by(second, first), key=difference)


def bring_closer(one: Side, two: Side) -> bool:
    """Give the bases one more element in common. Returns False if no chain of swaps can.

    A chain leads from an element that is only in the base of `two` to one that is only in the base
    of `one`. A link e → f either puts e in place of f in `one`, or f in place of e in `two`. Among
    the chains that lose least, one with the fewest links has no shortcut, and so its swaps can all
    be made at once.
    """
    partners_in_one = one.matroid._exchanges(one.base)
    partners_in_two = two.matroid._exchanges(two.base)
    queue = [(0, 0, e) for e in sorted(two.base - one.base)]
    # For each element: the loss and the number of links of the best chain to it, and its last link.
    label = {e: (0, 0) for _, _, e in queue}
    last_link: dict[int, tuple[int, Side]] = {}
    settled: dict[int, int] = {}
    while queue:
        loss, links, e = heapq.heappop(queue)
        if e in settled:
            continue
        settled[e] = loss
        if e in one.base and e not in two.base:
            break
        # In `one`, f leaves and e enters. In `two` it is the other way round, hence the sign.
        swaps = []
        if e not in one.base:
            swaps.append((one, partners_in_one(e), 1))
        if e in two.base:
            swaps.append((two, partners_in_two(e), -1))
        for side, partners, sign in swaps:
            for f in partners:
                if f not in settled:
                    new = loss + sign * (side.share[f] - side.share[e]), links + 1
                    if f not in label or new < label[f]:
                        label[f], last_link[f] = new, (e, side)
                        heapq.heappush(queue, (*new, f))
    else:
        return False

    # Move the shares so that the swaps of the chain lose nothing, and then make those swaps.
    for f, distance in settled.items():
        one.share[f] += loss - distance
        two.share[f] -= loss - distance
    while e in last_link:
        previous, side = last_link[e]
        side.base ^= {previous, e}
        e = previous
    return True


def not_a_matroid(evidence: str) -> DiverseError:
    """The error for a user's function that breaks the matroid axioms."""
    return DiverseError(f"An is_independent function does not describe a matroid: {evidence}.")
