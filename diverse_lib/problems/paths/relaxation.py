"""A fast path: an upper bound on k routes at once, from a flow with a multiplier on the length.

An element gains `first` for the first route that uses it, and `fall` less for each further one.
With first = (k − 1)·w and fall = 2·w, the total is d_sum. With k = 1, it is the gain of one route.

Take any μ ≥ 0 and any potentials π on the nodes. Give each element the multiplier

    p(e) = μ·length(e) − (the most that π rises along an arc of e, or 0 if it never rises).

Along a route the rises add up to at least π(t) − π(s), so its multipliers add up to at most
μ·max_length − π(t) + π(s). As in `solver/lagrangian.py`, k times this amount, plus what each
element gains at its own best count when every use costs p(e), is an upper bound.

That is true for every μ and π. A cheapest flow of k units only serves to choose a good π, and
`problems/multiplier.py` chooses μ.
"""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np

from ...framework.problem import Vector
from ..multiplier import Line, MultiplierSearch
from ..network import FlowNetwork, Indices
from .corridor import Corridor, Route

#: The search ends after so many values of μ, or once the bound can fall by less than this share.
#: Going on can tighten the bound, at the price of a flow for each value (benchmarks/routes.py).
MAX_TRIALS, CLOSE_ENOUGH = 10, 1e-5


class Trial(NamedTuple):
    """The relaxation at one value of μ."""

    mu: float
    upper_bound: float
    #: For each element, p(e) and the number of routes that use it.
    multipliers: Vector
    counts: Vector
    #: How much longer the k routes could be in total. It is the slope of the bound as μ rises.
    spare_length: float
    #: The units on each arc.
    flow: Indices


class RelaxedRoutes(NamedTuple):
    """The outcome of the search for μ."""

    #: The trial with the lowest upper bound.
    best: Trial
    #: Fractional counts of the elements that attain about that bound.
    counts: Vector
    #: The flow for the lowest μ that keeps the total length within the limit, if there is one.
    flow: Indices
    trials: int


class FlowRelaxation:
    """The relaxation of a corridor's routes, for any gains and any k. No method changes it."""

    def __init__(self, corridor: Corridor) -> None:
        self.corridor = corridor
        self.network = FlowNetwork(corridor.tail, corridor.head, corridor.size)
        self.in_corridor = np.bincount(corridor.edge, minlength=len(corridor.edge_length)) > 0

    def solve(self, first: Vector, fall: Vector, k: int) -> RelaxedRoutes:
        """Search for the μ that gives the lowest upper bound."""
        search: MultiplierSearch[Trial] = MultiplierSearch(min_mu=0)
        trials = []
        for mu in islice(search.multipliers(self.rising_guesses(first)), MAX_TRIALS):
            trial = self.trial(first, fall, k, mu)
            trials.append(trial)
            search.add(Line(trial.upper_bound - mu * trial.spare_length, trial.spare_length, trial))
            best, crossing = min(trials, key=lambda trial: trial.upper_bound), search.crossing
            if crossing is None:
                if search.within:  # The limit on the length does not bind.
                    break
            elif best.upper_bound - crossing.height < CLOSE_ENOUGH * abs(best.upper_bound):
                break
        counts = best.counts
        if crossing is not None:
            counts = crossing.mix(crossing.within.answer.counts, crossing.over.answer.counts)
        short_enough = [line.answer for line in search.within]
        flow = min(short_enough or trials, key=lambda trial: trial.mu).flow
        return RelaxedRoutes(best, counts, flow, len(trials))

    def rising_guesses(self, first: Vector) -> Iterator[float]:
        """First 0, then a little more than the mean gain per length, and then ever higher μ."""
        yield 0.0
        mu = 1.5 * abs(first[self.corridor.edge]).sum() / (self.corridor.length.sum() or 1)
        for _ in range(MAX_TRIALS):
            yield mu
            mu *= 4

    def trial(self, first: Vector, fall: Vector, k: int, mu: float) -> Trial:
        """The upper bound for one μ, with the potentials of a cheapest flow."""
        corridor, edge = self.corridor, self.corridor.edge
        first_cost, cost_rise = mu * corridor.length - first[edge], fall[edge]
        # Negative costs could form cycles, which shortest paths cannot handle. The flow takes them
        # as 0, and the elements' own best counts below make up for that in the bound.
        flow, potential = self.network.cheapest_flow(
            corridor.source,
            corridor.target,
            units=k,
            next_unit_cost=lambda flow: np.maximum(first_cost + flow * cost_rise, 0),
            potential=np.zeros(corridor.size),
        )
        rise = np.zeros_like(first)
        np.maximum.at(rise, edge, potential[corridor.head] - potential[corridor.tail])
        multipliers = np.where(self.in_corridor, mu * corridor.edge_length - rise, first)

        m = self.best_counts(first - multipliers, fall, k)
        at_target = potential[corridor.target]  # The source's potential stays 0.
        of_routes = k * (mu * corridor.max_length - at_target)
        of_elements = (m * (first - multipliers - fall * (m - 1) / 2)).sum()
        scale = mu * corridor.max_length + at_target + abs(first).sum() + k * fall.sum()
        rounding_margin = k * scale * (len(first) + k + 8) * 2.0**-50
        upper_bound = float(of_routes + of_elements + rounding_margin)

        # An element counts as used if the flow uses it, or if its use is profitable on its own.
        profitable = self.best_counts(first - mu * corridor.edge_length, fall, k)
        counts = np.bincount(edge, flow, len(first)).clip(profitable, k)
        spare_length = float(k * corridor.max_length - counts @ corridor.edge_length)
        return Trial(mu, upper_bound, multipliers, counts, spare_length, flow)

    def best_counts(self, first_profit: Vector, fall: Vector, k: int) -> Vector:
        """For each element, how many of k uses are profitable, if each brings `fall` less."""
        with np.errstate(over="ignore"):
            uses = np.divide(first_profit, fall, out=k * np.sign(first_profit), where=fall > 0)
        return np.clip(np.ceil(uses), 0, k) * self.in_corridor

    def routes(self, flow: Indices, rng: np.random.Generator) -> list[Route]:
        """Split a flow into paths at random, and return those that are short enough."""
        corridor, remaining, paths = self.corridor, flow.copy(), []
        for _ in range(flow[corridor.tail == corridor.source].sum()):
            path = corridor.cheapest_route(np.where(remaining > 0, rng.random(len(flow)), np.inf))
            remaining[path] -= 1
            paths.append(path)
        return [path for path in paths if corridor.allows(path)]
