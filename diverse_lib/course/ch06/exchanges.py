"""Exchange graphs of any common independent set, and the words for their paths."""

from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from typing import Any

from ...drawing.words import listing, signed
from ...inputs.examples.matroids import Pair
from ...problems.matroids.augmenting import (
    Augmentation,
    augmentations,
    best_path,
    exchanges,
)
from ...problems.matroids.matroid import OracleMatroid
from .instances import Gain

NAMES = ("M₁", "M₂")


def intersect(gain: Mapping[Hashable, float], first: Any, second: Any) -> set[Any]:
    """Of the largest sets that both oracles accept, the one of greatest gain."""
    *_, last = augmentations(OracleMatroid(gain, first), OracleMatroid(gain, second), gain)
    return set(last.chosen)


def exchange_graph(pair: Pair, chosen: frozenset[str]) -> Augmentation:
    """With no path picked yet. `chosen` need not be the best of its size."""
    return exchanges(*pair.matroids, chosen)


def next_path(pair: Pair, chosen: frozenset[str], gain: Gain) -> tuple[str, ...]:
    """The algorithm's choice, for a set that is the best of its size."""
    return tuple(best_path(exchange_graph(pair, chosen), gain))


def onward(graph: Augmentation, e: str) -> list[str]:
    """Where the arrows out of an element lead."""
    return [v for u, v in (*graph.first_arcs, *graph.second_arcs) if u == e]


def breach(pair: Pair, side: int, dependent: Collection[str]) -> tuple[list[str], str]:
    """A smallest part of a set that still breaks a rule, and a few words on how it does."""
    circuit = sorted(dependent)
    for e in sorted(dependent):
        rest = [f for f in circuit if f != e]
        if not pair.obeys(side, rest):
            circuit = rest
    e = circuit[0]
    return circuit, {
        "no cycle": "a cycle",
        "one job per person": f"two jobs for {e[0]}",
        "one person per job": f"two people for job {e[1]}",
        "one arc into a node": f"two arcs into {e[1]}",
        "one edge per colour": f"colour {e[0]} twice",
    }[pair.rules[side]]


def total(elements: Iterable[str], gain: Gain) -> int:
    return sum(gain[e] for e in elements)


def rise(path: Sequence[str], gain: Gain) -> int:
    """What a flip gains. The path begins outside I."""
    return total(path[::2], gain) - total(path[1::2], gain)


def working(path: Sequence[str], gain: Gain) -> str:
    """The same, term by term: 4 − 5 + 4 = 3."""
    first, *rest = (gain[e] for e in path)
    terms = (f" {'−+'[i % 2]} {f'({signed(g)})' if g < 0 else g}" for i, g in enumerate(rest))
    return signed(first) + "".join(terms) + f" = {signed(rise(path, gain))}" * bool(rest)


def chain(path: Sequence[str]) -> str:
    return " → ".join(path)


def changes(path: Sequence[str]) -> str:
    """What a flip does."""
    return f"add {listing(path[::2])}" + (f", drop {listing(path[1::2])}" if path[1:] else "")
