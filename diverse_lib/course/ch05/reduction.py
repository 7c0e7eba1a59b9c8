"""The library's reduction, run so that the pictures can show each of its stages."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ...framework.problem import Vector
from ...problems.matchings import Matchings
from ...problems.matchings.reduction import padded, real_edges, residual


class Reduction(NamedTuple):
    """One run of the reduction, in the graph's own labels. What was not reached is None."""

    r: int
    gain: dict[Any, float]
    include: frozenset[Any]
    exclude: frozenset[Any]
    nodes: list[Any] | None = None  # V′
    edges: Sequence[Any] = ()  # E′
    dummies: int = 0
    found: frozenset[Any] | None = None  # The real edges of the perfect matching.


def count(number: int, noun: str) -> str:
    return f"1 {noun}" if number == 1 else f"{number} {noun}s"


def reduce(
    problem: Matchings, gain: Vector, include: Iterable[Any], exclude: Iterable[Any]
) -> Reduction:
    """Run the library's reduction, and keep what each stage made."""
    edges, nodes, ends = problem._elements, list(problem._number), problem._ends
    run = Reduction(problem._size, dict(zip(edges, gain)), frozenset(include), frozenset(exclude))
    required, forbidden = problem._encode(run.include), problem._encode(run.exclude)
    rest = residual(ends, len(nodes), problem._size, required, forbidden)
    if rest is None:
        return run
    H = padded(ends, len(nodes), gain, rest)
    found = real_edges(rest, H)
    return run._replace(
        nodes=[nodes[v] for v in rest.nodes],
        edges=[edges[e] for e in rest.edges],
        dummies=len(H.dummies),
        found=None if found is None else problem._decode(found),
    )
