"""The largest r for which a problem has a solution, as a control for r needs to know."""

from typing import Any

import networkx as nx

from .matchings import Matchings
from .schedules import Schedules


def largest_matching_size(G: nx.Graph) -> int:
    """The number of edges in a largest matching of G."""
    return Matchings(G)._size


def largest_schedule_size(intervals: Any) -> int:
    """The greatest number of these intervals of which no two overlap."""
    return Schedules(intervals)._size
