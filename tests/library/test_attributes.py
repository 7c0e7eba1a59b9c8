"""Attributes of a networkx graph that are misspelt, or hold their numbers as text."""

import networkx as nx
import pytest

import diverse_lib as dl

pytestmark = pytest.mark.filterwarnings("error")
LENGTHS = {(1, 2): 2.5, (2, 3): 3, (1, 3): 100.0}


def streets(kind=nx.Graph, store=str):
    G = kind()
    G.add_edges_from((*e, {"length": store(x), "name": "Mill Lane"}) for e, x in LENGTHS.items())
    return G


def routes(G, **options):
    return dl.ShortestPaths(G, 1, 3, **options)


def trees(G, weights):
    return dl.CommonBases(dl.GraphicMatroid(G), dl.UniformMatroid(G.edges, 2), weights)


def by_attribute(G, weight):
    return trees(G, nx.get_edge_attributes(G, weight))


PROBLEMS = [dl.Matchings, dl.MinimumCuts, routes, by_attribute]


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph])
@pytest.mark.parametrize("build", PROBLEMS)
def test_text_is_read_as_numbers_and_the_graph_is_left_alone(build, kind):
    G = streets(kind)
    assert {e[:2]: w for e, w in build(G, weight="length").weights.items()} == LENGTHS
    assert nx.utils.graphs_equal(G, streets(kind))


@pytest.mark.parametrize("text", ["far", "nan", "inf", "", "1,5", "-2", "[1, 2]"])
@pytest.mark.parametrize("build", PROBLEMS)
def test_other_text_is_refused_with_its_edge(build, text):
    G = streets()
    G.edges[2, 3]["length"] = text
    with pytest.raises(dl.DiverseError, match=r"\(2, 3\)"):
        build(G, weight="length")


@pytest.mark.parametrize("build", PROBLEMS)
def test_an_attribute_that_nothing_has_warns_with_those_there_are(build):
    with pytest.warns(UserWarning, match="The edges have 'length', 'name'") as caught:
        assert set(build(streets(), weight="lenght").weights.values()) == {1}
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiDiGraph])
def test_routes_say_when_they_count_edges(kind):
    def route(**options):
        return {e[:2] for e in dl.diverse(routes(streets(kind), **options), 1).solutions[0]}

    assert route(weight="length") == route(length="length") == {(1, 2), (2, 3)}
    assert route(weight=None) == {(1, 3)}
    with pytest.warns(UserWarning, match="length='lenght'.*'length', 'name'"):
        assert route(length="lenght") == {(1, 3)}
    with pytest.warns(UserWarning, match="Pass weight='length'"):
        assert route() == {(1, 3)}


@pytest.mark.parametrize("build", [dl.Matchings, dl.MinimumCuts, routes])
def test_the_default_weight_may_be_missing_but_not_capitalised(build):
    G = nx.cycle_graph(4)
    assert set(build(G).weights.values()) == {1}
    nx.set_edge_attributes(G, 5, "Weight")
    with pytest.warns(UserWarning, match="The edges have 'Weight'"):
        build(G)


def test_common_bases_show_how_to_name_an_attribute():
    with pytest.raises(dl.DiverseError, match=r"get_edge_attributes\(G, 'length'\)"):
        trees(streets(), "length")


@pytest.mark.parametrize("build", [dl.Matchings, dl.GraphicMatroid])
def test_a_blank_node_warns(build):
    with pytest.warns(UserWarning, match="dropna"):
        build(nx.Graph([(1, 2), (2, float("nan"))]))
