"""What one run of the default method can ask about matchings, beyond Weighted Extension."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...framework.problem import Problem, Solution, Vector
from ...solver.lagrangian import dual_value
from ...solver.oracle import Oracle, Relaxation
from ..rounding import as_solutions
from .colouring import EdgeColouring
from .fast import Matcher
from .relaxation import relaxed_counts


class MatchingsOracle(Oracle):
    """Extensions whose work is counted as they run, and a flow for all k matchings at once."""

    def __init__(self, problem: Problem, matcher: Matcher, r: int) -> None:
        super().__init__(problem, matcher.estimated_work(matcher.n, len(matcher.ends), r))
        self.matcher = matcher
        self.r = r

    def extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        """The exact answer. A call counts as the usual work, or as its own if that is more."""
        matching, work = self.matcher.extend(self.r, gain, include, exclude)
        self.work += max(work, self.call_work)
        return matching

    def relaxations(
        self, k: int, kept: Sequence[Solution], known: Sequence[Solution]
    ) -> Iterator[Relaxation]:
        """Find how many of the k matchings should use each edge, and split that into matchings."""
        if self.r == 0:
            return
        w, ends, edges = self.problem._w, self.matcher.ends, self.matcher.non_loops
        relaxed = relaxed_counts(ends[edges], w[edges], self.r, k, self.matcher.left)

        # No matching contains a loop, so a loop's multiplier can be so high that it adds nothing.
        multipliers = k * w
        multipliers[edges] = relaxed.multipliers
        upper_bound = dual_value(self.problem, k, multipliers, relaxed.max_total)

        copies = np.repeat(edges, relaxed.counts).tolist()
        matchings = EdgeColouring(ends.tolist(), self.matcher.n, k).matchings(copies)
        yield Relaxation(upper_bound, multipliers, as_solutions(self, matchings, self.r))

    def pieces(self, X: Solution, Y: Solution) -> list[list[int]]:
        """The alternating paths and cycles in which two matchings differ."""
        edges = sorted(X ^ Y)
        return paths_and_cycles(edges, self.matcher.ends[edges].tolist())


def paths_and_cycles(edges: list[int], ends: list[list[int]]) -> list[list[int]]:
    """The connected components of these edges, of which at most two meet in a node."""
    pieces: dict[int, list[int]] = {}  # A piece is named after one of its edges.
    # For a node at which a path ends so far: the name of that path, and the node at its other end.
    path_at: dict[int, tuple[int, int]] = {}
    for edge, (u, v) in zip(edges, ends):
        # Where no path ends yet, take an empty one that is named after this edge.
        first, first_end = path_at.pop(u, (edge, u))
        second, second_end = path_at.pop(v, (edge, v))
        pieces.setdefault(first, []).append(edge)
        if first != second:
            pieces[first] += pieces.pop(second, ())
        closes_cycle = first == second and first != edge
        if not closes_cycle:
            path_at[first_end] = first, second_end
            path_at[second_end] = first, first_end
    return list(pieces.values())
