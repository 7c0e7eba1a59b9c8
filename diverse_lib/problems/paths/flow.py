"""A Lagrangian bound on k routes at once: a flow with convex costs, and a multiplier on length.

An element gains `first` for the first route that uses it, and `fall` less for each further one.
Take any μ ≥ 0 and any potentials π, and let p(e) = μ·length(e) − the most that π rises along e.
Then no route has more p than μ·budget − π(t) + π(s), and each element may pick its best count
against p. Successive shortest paths only choose π; the bound is true whatever they find.
"""

from typing import NamedTuple

import numpy as np

from ...framework.problem import Vector
from ...support.clock import tick
from .corridor import Corridor, Indices, Network, Route

MOST_TRIALS = 10  # Values of μ.


class Trial(NamedTuple):
    mu: float
    bound: float
    slope: float  # Of the bound, as μ rises.
    multipliers: Vector
    counts: Vector  # By element.
    flow: Indices  # By arc.


class Flows:
    def __init__(self, corridor: Corridor) -> None:
        c = self.corridor = corridor
        self.residual = Network(np.r_[c.tail, c.head], np.r_[c.head, c.tail], c.size)
        self.inside = np.bincount(c.edge, minlength=len(c.lengths)) > 0

    def trial(self, first: Vector, fall: Vector, k: int, mu: float) -> Trial:
        c, arcs = self.corridor, len(self.corridor.edge)
        cost, step = mu * c.length - first[c.edge], fall[c.edge]
        flow, potential = np.zeros(arcs, dtype=np.intp), np.zeros(c.size)
        for _ in range(k):
            tick()
            rise = potential[c.head] - potential[c.tail]
            more = np.maximum(cost + flow * step, 0) - rise
            fewer = np.where(flow > 0, rise - np.maximum(cost + (flow - 1) * step, 0), np.inf)
            distance, entry = self.residual.tree(np.maximum(np.r_[more, fewer], 0), c.source)
            potential += np.minimum(distance, distance[c.target])
            path = np.array(self.residual.path(entry, c.target))
            flow[path % arcs] += np.where(path < arcs, 1, -1)
        rises = np.zeros_like(first)
        np.maximum.at(rises, c.edge, potential[c.head] - potential[c.tail])
        multipliers = np.where(self.inside, mu * c.lengths - rises, first)

        def best_counts(profit: Vector) -> Vector:
            with np.errstate(over="ignore"):
                times = np.divide(profit, fall, out=k * np.sign(profit), where=fall > 0)
            return np.clip(np.ceil(times), 0, k) * self.inside

        m = best_counts(first - multipliers)
        bound = k * (mu * c.budget - potential[c.target])
        bound += (m * (first - multipliers - fall * (m - 1) / 2)).sum()
        size = mu * c.budget + potential[c.target] + abs(first).sum() + k * fall.sum()
        bound += k * size * (len(first) + k + 8) * 2.0**-50  # More than rounding can take.
        counts = np.bincount(c.edge, flow, len(first)).clip(best_counts(first - mu * c.lengths), k)
        slope = k * c.budget - counts @ c.lengths
        return Trial(mu, float(bound), float(slope), multipliers, counts, flow)

    def trials(self, first: Vector, fall: Vector, k: int) -> list[Trial]:
        """Search on μ, by cutting planes."""
        c = self.corridor
        mu = 1.5 * abs(first[c.edge]).sum() / (c.length.sum() or 1)
        made = [low := self.trial(first, fall, k, 0)]
        high = None
        while len(made) < MOST_TRIALS and low.slope < 0:
            made.append(latest := self.trial(first, fall, k, mu))
            low, high = (latest, high) if latest.slope < 0 else (low, latest)
            if high is None:
                mu *= 4
                continue
            width = high.mu - low.mu
            mu = low.mu + (low.bound - high.bound + high.slope * width) / (high.slope - low.slope)
            best = min(low.bound, high.bound)
            hope = best - low.bound - low.slope * (mu - low.mu)
            if not low.mu < mu < high.mu or hope < 1e-5 * abs(best):
                break
        return made

    def routes(self, flow: Indices, rng: np.random.Generator) -> list[Route]:
        """The flow as paths, in one of the ways to split it. Only those within the budget."""
        c, left, found = self.corridor, flow.copy(), []
        for _ in range(flow[c.tail == c.source].sum()):
            cost = np.where(left > 0, rng.random(len(left)), np.inf)
            found.append(c.backward.path(c.backward.tree(cost, c.target)[1], c.source))
            left[found[-1]] -= 1
        return [route for route in found if c.allows(route)]
