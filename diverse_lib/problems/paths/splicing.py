"""A fast path: good routes from two runs of Dijkstra's algorithm, by penalties and via arcs.

Cut a stretch out of a route. Under the costs μ·length − gain, grow one tree of shortest paths from
the stretch's first node, and one toward its last. Each arc joins a path of the first tree to a
path of the second, and so offers a new stretch. Those of greatest gain that keep the route within
the limit on its length are spliced in.
"""

import numpy as np

from ...framework.problem import Vector
from ..network import Network, Tree
from .corridor import Corridor, Route

#: The offers that are checked for a repeated node, and the routes that are returned. More of either
#: give the search a wider choice, but make each call slower (benchmarks/routes.py).
MAX_CHECKED, MAX_RETURNED = 24, 3


def spliced(
    corridor: Corridor, arc_gain: Vector, route: Route, rng: np.random.Generator, whole: bool
) -> list[Route]:
    """Routes that differ from this one only in a random stretch, or with `whole`, anywhere."""
    tail, head = corridor.tail, corridor.head
    forward, backward = corridor.forward, corridor.backward
    stretch = random_stretch(len(route), rng, whole)
    before, after = route[: stretch.start], route[stretch.stop :]
    first, last = int(tail[route[stretch.start]]), int(head[route[stretch.stop - 1]])

    # The new stretch must avoid the rest of the route, and must not pass its own two ends.
    closed = np.zeros(corridor.size, dtype=bool)
    closed[tail[before]] = closed[head[after]] = True
    cost = random_penalties(arc_gain, corridor.length, rng)
    cost[closed[tail] | closed[head] | (head == first) | (tail == last)] = np.inf
    outward, inward = forward.tree(cost, first), backward.tree(cost, last)

    # One pass adds up both the gains and the detours, as the two parts of a complex number.
    both = arc_gain + 1j * corridor.detour
    offer = path_sums(forward, outward, both)[tail] + both + path_sums(backward, inward, both)[head]
    offered_gain, offered_detour = offer.real, offer.imag
    fits = offered_detour <= corridor.max_detour - corridor.detour[before + after].sum()
    fits &= outward.distance[tail] + cost + inward.distance[head] < np.inf
    # Drop an arc that turns straight back along either path.
    fits &= (tail == first) | (tail[outward.last_arc[tail]] != head)
    fits &= (head == last) | (head[inward.last_arc[head]] != tail)
    # An arc of the second tree offers the same stretch as the arc before it.
    fits &= (tail == first) | (inward.last_arc[tail] != np.arange(len(cost)))

    via_arcs, found = np.flatnonzero(fits), []
    for arc in via_arcs[np.argsort(-offered_gain[via_arcs])[:MAX_CHECKED]].tolist():
        to_arc = forward.path_to_root(outward, tail[arc])[::-1]
        from_arc = backward.path_to_root(inward, head[arc])
        walk = [*before, *to_arc, arc, *from_arc, *after]
        if corridor.allows(walk):
            found.append(walk)
            if len(found) == MAX_RETURNED:
                break
    return found


def random_stretch(arcs: int, rng: np.random.Generator, whole: bool) -> range:
    """The positions of 10% to 80% of a route's arcs in a row, or of all of them."""
    span = arcs if whole else int(np.ceil(arcs * rng.uniform(0.1, 0.8)))
    # A stretch that would stick out is moved inside, so the route's ends are chosen often enough.
    start = int(np.clip(rng.integers(-span // 2, arcs - span // 2 + 1), 0, arcs - span))
    return range(start, start + span)


def random_penalties(gain: Vector, length: Vector, rng: np.random.Generator) -> Vector:
    """The costs μ·length − gain for a random μ, cut off at 0 as Dijkstra's algorithm requires.

    μ is the best gain per length of four random arcs. A random further price on the length keeps
    the paths from wandering, and differs a little by arc, so that ties fall differently each time.
    """
    mean_rate = abs(gain).sum() / (length.sum() or 1) or 1
    sample = rng.integers(len(gain), size=4)
    mu = (gain[sample] / np.where(length[sample] > 0, length[sample], np.inf)).max(initial=0)
    further_price = mean_rate * 10 ** rng.uniform(-1.7, 0.5) * rng.uniform(0.8, 1.2, len(gain))
    return np.maximum(mu * length - gain, 0) + further_price * length


def path_sums(network: Network, tree: Tree, values: np.ndarray) -> np.ndarray:
    """For each node, the sum of `values` over the arcs between it and the root of the tree.

    It uses pointer jumping: each pass doubles the number of arcs that a node's sum covers.
    """
    has_parent = tree.last_arc >= 0
    sums = np.where(has_parent, values[tree.last_arc], 0)
    ancestor = np.where(has_parent, network.tail[tree.last_arc], np.arange(network.size))
    while has_parent[ancestor].any():
        sums, ancestor = sums + sums[ancestor], ancestor[ancestor]
    return sums
