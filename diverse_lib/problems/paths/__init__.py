"""`ShortestPaths`: the shortest routes between two nodes, or the nearly shortest ones.

This problem is not in the paper. The plain form gives exact answers:

    problem.py      the class, which chooses one of the next three ways to represent its routes
    tied.py         no gap: the routes are the paths of an acyclic graph
    few.py          a gap that allows few routes: a list of them all
    many.py         a gap that allows too many to list: branch and bound, as this is NP-hard
    corridor.py     the part of the graph that a route within the gap can use
    zero_cycles.py  makes the graph of `tied.py` acyclic even if some cycles have length zero

The fast paths serve the default method where there are too many routes to list:

    oracle.py       approximate answers and upper bounds, made of the next two
    splicing.py     good routes, from a few runs of Dijkstra's algorithm
    relaxation.py   upper bounds, from a flow with a Lagrange multiplier on the length
"""

from .problem import ShortestPaths

__all__ = ["ShortestPaths"]
