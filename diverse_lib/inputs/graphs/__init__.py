"""`read_graph`: edge lists, GraphML and GML."""

import networkx as nx

from ...support.checks import brief
from ...support.errors import DiverseError
from ..files.formats import XML, is_markup
from ..files.tables import Columns, checked_columns
from ..files.text import MOST_ROWS, File, Source, load
from .directions import as_arcs, settle_direction, warn_of_direction
from .edgelists import ROLES, parse_edge_list
from .gml import parse_gml
from .graphml import parse_graphml
from .network import Network, build
from .weights import restore_numbers, settle_weights


def read_graph(
    path: File,
    *,
    columns: Columns | None = None,
    directed: bool | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> nx.Graph:
    """Read a graph from an edge list (CSV, TSV or spaces), a GraphML file or a GML file.

    The format is told from the content. docs/input-formats.md describes what is accepted.

    Parameters
    ----------
    path : str, path or open file
        The file to read.
    columns : mapping, optional
        Which columns of an edge list are the "source", "target" and "weight", by name or by
        position from 0, or which attribute of a GraphML or GML file is the "weight". If none is
        called weight, the only one with a name such as length or cost is taken.
    directed : bool, optional
        Overrides what the file says. Without it, an edge list is undirected.
    decimal : {".", ","}, optional
        The decimal mark, for a file in which a number such as 1,234 could be read in two ways.
    encoding : str, optional
        Overrides the encoding that is detected.

    Returns
    -------
    networkx.Graph
        Nodes are named by their labels, with repeats numbered, and coordinates become the node
        attribute ``pos``. It is a multigraph only if it has parallel edges.

    Raises
    ------
    DiverseError
        If the file is broken, ambiguous or too large. The message gives the line and the cause.

    Warns
    -----
    UserWarning
        If a guess is doubtful, or an entry is left out.

    Examples
    --------
    >>> from io import StringIO
    >>> import diverse_lib as dl
    >>> G = dl.read_graph(StringIO("From;To;Cost\\nOslo;Bergen;4,5"))
    >>> G.edges["Oslo", "Bergen"]["weight"]
    4.5
    """
    columns = checked_columns(columns, ROLES)
    if directed not in (None, True, False):
        raise DiverseError(f"directed must be True, False or None, not {brief(directed)}.")
    source = load(path, encoding)
    source.refuse_other_formats()
    if is_markup(source.text):
        network = parse_markup(source, columns, decimal)
        directed = settle_direction(source, network, directed)
    else:
        network = parse_edge_list(source, columns, decimal)
        if directed is None:
            warn_of_direction(source, network)
    source.limit(len(network.edges), MOST_ROWS, "edges")
    if directed:
        network.edges = as_arcs(network.edges)
    return build(source, network, bool(directed))


def parse_markup(source: Source, columns: Columns, decimal: str | None) -> Network:
    if columns.keys() - {"weight"}:
        raise DiverseError(
            f'{source.name} is no edge list, so columns= can only name the "weight".'
        )
    network = parse_graphml(source) if XML.match(source.text) else parse_gml(source)
    settle_weights(source, network, columns, decimal)
    restore_numbers([node.data for node in network.nodes])
    restore_numbers([edge.data for edge in network.edges])
    return network
