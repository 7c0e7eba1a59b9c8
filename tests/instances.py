"""Seeded, made-up instances that are too large for brute force."""

import random
from io import StringIO

import networkx as nx
import numpy as np

import diverse_lib as dl
from diverse_lib.framework.problem import Problem
from diverse_lib.inputs.examples import with_weights


def matchings(n, m, r, seed=0):
    """The matchings of size r in a random graph with n nodes and m edges."""
    return dl.Matchings(with_weights(nx.gnm_random_graph(n, m, seed), 20, seed), r)


def schedules(n, r, seed=0):
    """The schedules of size r among n random intervals."""
    rng = random.Random(seed)
    starts = [rng.randrange(4 * n) for _ in range(n)]
    return dl.Schedules([(s, s + rng.randint(5, 60), rng.randint(1, 20)) for s in starts], r)


def near_best(problem, gap, seed=0):
    """The solutions of `problem` that are nearly the best under random scores."""
    rng = random.Random(-1 - seed)  # Another stream than that of the weights.
    return dl.NearBest(problem, score={e: rng.randint(1, 20) for e in problem.weights}, gap=gap)


def family(sets, elements, size, seed=0):
    """So many random sets of one size."""
    rng = random.Random(seed)
    weights = {e: rng.randint(1, 20) for e in range(elements)}
    return dl.Family([rng.sample(range(elements), size) for _ in range(sets)], weights)


def squares(count, seed=0):
    """The perfect matchings of so many separate 4-cycles. Each cycle is an independent choice."""
    G = nx.disjoint_union_all([nx.cycle_graph(4)] * count)
    return dl.Matchings(with_weights(G, 20, seed))


class OnlyExtend(Problem):
    """The same solutions as `problem`, with no hook but the one that is required."""

    def __init__(self, problem):
        super().__init__(dict(problem.weights))
        self.inner = problem

    def _extend(self, gain, include, exclude):
        return self.inner._extend(gain, include, exclude)


def routes(side, gap, seed=0):
    """The nearly shortest routes between opposite corners of a grid with random lengths."""
    G = with_weights(nx.grid_2d_graph(side, side), 20, seed)
    return dl.ShortestPaths(G, (0, 0), (side - 1, side - 1), gap=gap)


def knapsacks(n, rows, gap, seed=0):
    """A 0/1 program that packs n items under several capacities."""
    rng = np.random.default_rng(seed)
    sizes = rng.integers(10, 60, (rows, n))
    profit = sizes.mean(axis=0).round() + rng.integers(0, 30, n)
    return dl.BinaryProgram(-profit, (sizes, -np.inf, sizes.sum(axis=1) // 3), gap=gap)


def warehouses(sites, customers, gap, seed=0):
    """A mixed program: binary variables open sites, and continuous ones serve the customers."""
    rng = random.Random(seed)
    costs = [f"{rng.randint(80, 120)} open{i}" for i in range(sites)]
    costs += [f"{rng.randint(1, 30)} x{i}_{j}" for i in range(sites) for j in range(customers)]
    lines = ["Minimize", " + ".join(costs), "Subject To"]
    for j in range(customers):
        lines.append(" + ".join(f"x{i}_{j}" for i in range(sites)) + " = 1")
    for i in range(sites):
        served = " + ".join(f"x{i}_{j}" for j in range(customers))
        lines.append(f"{served} - {rng.randint(3, 5)} open{i} <= 0")
    lines += ["Binary", " ".join(f"open{i}" for i in range(sites)), "End"]
    return dl.read_model(StringIO("\n".join(lines)), gap=gap)
