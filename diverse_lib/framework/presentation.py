"""How a problem appears in messages, tables and pictures. No algorithm depends on any of this."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    import networkx as nx


class Geometry(NamedTuple):
    """What the elements are in a picture: edges, intervals or, with neither, plain tiles."""

    graph: "nx.Graph | None" = None
    #: Each element's two nodes, if the elements are not named as the graph names its edges.
    ends: Mapping[Any, tuple[Any, Any]] | None = None
    intervals: Mapping[Any, Any] | None = None
    #: The first and the last node, if every solution is a route between the same two nodes.
    trip: tuple[Any, Any] | None = None


class Quality(NamedTuple):
    """How good a solution is, for a problem whose solutions differ in that."""

    #: What is measured: "cost", "score" or "length".
    name: str
    #: Its value for a solution, which is given as a set of indices.
    of: Callable[[frozenset[int]], float]


class Presentation(NamedTuple):
    """The words and the picture of a problem. Every field has a default that suits any problem."""

    #: What one solution and several solutions are called.
    noun: tuple[str, str] = ("solution", "solutions")
    #: Why there may be too few solutions, and what the caller can change to get more.
    advice: str = ""
    #: Makes the geometry. It is a function because few runs need it, and it can be large.
    geometry: Callable[[], Geometry] = Geometry
    quality: Quality | None = None
    #: Says in a sentence why a set of indices is not a solution, or returns "" if it cannot tell.
    objection: Callable[[frozenset[int]], str] | None = None
