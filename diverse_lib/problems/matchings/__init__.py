"""Diverse matchings (§4.1 of the paper: Definition 10, Lemma 11, Theorem 12).

The paper's form, which is all that Theorem 12 needs. Read these first:

    problem.py      `Matchings`, the class that users make.
    reduction.py    Lemma 11: Weighted Extension as one perfect matching, with dummy nodes.
    blossom.py      That perfect matching, by rustworkx.

Fast paths to one best matching. They reach the same gain as Lemma 11 without its dense graph:

    fast.py         Chooses among the algorithms, by the size and the kind of the graph.
    assignment.py   Small or bipartite graphs, as an assignment problem.
    price.py        Small graphs with odd cycles, by a search for a price on every edge.
    forest.py       Any graph, by Edmonds' algorithm stopped at r edges.
    trees.py        The alternating trees of that algorithm.
    nesting.py      Its nested blossoms.
    potentials.py   A warm start for it on perfect matchings.

What the default method uses to choose all k matchings at once:

    oracle.py       `MatchingsOracle`, which counts the work of a run and offers the following.
    relaxation.py   How many of the k matchings should use each edge, and an upper bound.
    flow.py         The minimum-cost flow that finds those counts.
    colouring.py    From the counts to k matchings, by edge colouring.
"""

from .problem import Matchings

__all__ = ["Matchings"]
