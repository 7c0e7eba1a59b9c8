"""Cycles of length zero, which are the only cycles that tight arcs can form.

A route must not visit a node twice, so on such cycles it has to remember where it has been. We
unfold the graph into one of states, which is acyclic. A route that leaves a biconnected block of
the cycles never returns to it, so a state needs to remember only the nodes of the current block.
Without such cycles, there is just one state for each node.
"""

from typing import NamedTuple

import networkx as nx

MAX_EXTRA_ARCS = 200_000  # The arcs that unfolding may add. Their number can grow exponentially.


class State(NamedTuple):
    """Where a route is and, if it came by an arc of a block, where it has been in that block."""

    node: int
    block: int | None = None
    visited: frozenset[int] = frozenset()


def unfolded(tight: nx.MultiDiGraph, s: int, t: int) -> nx.MultiDiGraph | None:
    """The graph of states, whose arcs have the same keys. None if it would be too large."""
    # A node is on a route only if it is on a cycle with an added edge from s to t.
    undirected = nx.Graph([*tight.edges(), (s, t)])
    usable = next((B for B in nx.biconnected_components(undirected) if s in B and t in B), {s})
    arcs = [(u, v, e) for u, v, e in tight.edges(usable, keys=True) if v in usable]
    tight = nx.MultiDiGraph([(u, v, e, {}) for u, v, e in arcs if u != t and v != s])
    block_of = blocks_of_cycles(tight)

    states, waiting = nx.MultiDiGraph(), [State(s)]
    states.add_node(State(s))
    arcs_left = len(arcs) + MAX_EXTRA_ARCS
    while waiting:
        here = waiting.pop()
        if here.node == t:
            continue
        for u, v, e in tight.out_edges(here.node, keys=True):
            if v in here.visited:
                continue
            block = block_of.get((u, v))
            if block is None:
                there = State(v)
            elif block == here.block:
                there = State(v, block, here.visited | {u})
            else:
                there = State(v, block, frozenset({u}))
            if there not in states:
                waiting.append(there)
            states.add_edge(here, there, e)
            arcs_left -= 1
            if arcs_left < 0:
                return None
    return states


def blocks_of_cycles(graph: nx.MultiDiGraph) -> dict[tuple[int, int], int]:
    """For the two ends of each arc that is on a cycle, the number of its biconnected block."""
    components = enumerate(nx.strongly_connected_components(graph))
    component_of = {node: i for i, nodes in components for node in nodes}
    on_cycles = nx.Graph((u, v) for u, v in graph.edges() if component_of[u] == component_of[v])
    block_of = {}
    for block, edges in enumerate(nx.biconnected_component_edges(on_cycles)):
        for u, v in edges:
            block_of[u, v] = block_of[v, u] = block
    return block_of
