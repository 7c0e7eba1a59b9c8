"""A file gives the graph that its writer shows. Each is made up, in that writer's layout."""

import pytest
from graph_files import edges, read

import diverse_lib as dl

pytestmark = pytest.mark.filterwarnings("error")


def graphml(keys, body, default="undirected"):
    """`keys` is a line of owner:name:type. Each key's id is its name."""
    declared = "".join(
        '<key for="{0}" id="{1}" attr.name="{1}" attr.type="{2}"/>'.format(*key.split(":"))
        for key in keys.split()
    )
    return f'<graphml>{declared}<graph edgedefault="{default}">\n{body}</graph></graphml>'


def data(values):
    return "".join(f'<data key="{key}">{value}</data>' for key, value in values.items())


def node(id, inside="", **values):
    return f'<node id="{id}">{inside}{data(values)}</node>\n'


def edge(u, v, inside="", **values):
    return f'<edge source="{u}" target="{v}">{inside}{data(values)}</edge>\n'


STREETS = graphml(
    "node:x:string node:y:string node:ref:string edge:length:string edge:lanes:string",
    "".join(node(id, x=id / 10, y="47.5", ref="12") for id in (11, 22, 33))
    + edge(11, 33, length="700.5", lanes="['1', '2']")
    + edge(11, 22, length="80.25", lanes="2")
    + edge(22, 33, length="90"),
    "directed",
)


def test_osmnx_stores_numbers_as_text():
    G = read(STREETS)
    assert edges(G) == [(11, 33, 700.5), (11, 22, 80.25), (22, 33, 90)]
    assert G.nodes[11] == {"id": "11", "x": 1.1, "y": 47.5, "ref": "12", "pos": (1.1, 47.5)}
    for options in ({}, {"weight": "length"}):
        routes = dl.diverse(dl.ShortestPaths(G, 11, 33, **options), k=1).solutions
        assert list(routes) == [{(11, 22), (22, 33)}]
    assert [w for *_, w in edges(read(STREETS, columns={"weight": None}))] == [None] * 3


def test_an_attribute_that_nothing_has_is_answered_with_those_there_are():
    with pytest.warns(UserWarning, match="lenght.*'lanes', 'length'"):
        dl.ShortestPaths(read(STREETS), 11, 33, weight="lenght")
    with pytest.raises(dl.DiverseError, match="lenght.*'length', 'lanes'"):
        read(STREETS, columns={"weight": "lenght"})


def test_a_table_of_streets_has_both_arcs_of_a_two_way_street_once():
    header = "u,v,key,oneway,length\n1,2,0,True,5.5\n2,3,0,False,7\n"
    for table in (header, header + "3,2,0,False,7\n"):
        assert edges(read(table, directed=True)) == [(1, 2, 5.5), (2, 3, 7), (3, 2, 7)]


def test_igraph_names_and_missing_values():
    nodes = node("n0", name="Ford") + node("n1", name="Weir") + node("n2", name="Lock")
    keys = "node:name:string edge:value:double"
    with pytest.warns(UserWarning, match="line 6: this edge has no 'value'"):
        G = read(graphml(keys, nodes + edge("n0", "n1", value=6) + edge("n1", "n2", value="NaN")))
    assert edges(G) == [("Ford", "Weir", 6), ("Weir", "Lock", None)]
    gml = 'Creator "igraph version 1.0.0"\ngraph [ node [ id 5 name "Ford" ] node [ id 9 name 7 ]'
    assert edges(read(gml + " edge [ source 5 target 9 weight 2 ] ]")) == [("Ford", "7", 2)]


def test_a_name_does_not_replace_an_id_that_means_something():
    assert list(read(graphml("node:name:string", node("ZRH", name="Kloten")))) == ["ZRH"]


def shape(label, x=0):
    return (
        f'<data key="g"><y:ShapeNode><y:Geometry x="{x}" y="10" width="30" height="20"/>'
        f'<y:NodeLabel hasText="false"/><y:NodeLabel>{label}<y:LabelModel>\n<y:Smart/>'
        "</y:LabelModel></y:NodeLabel></y:ShapeNode></data>"
    )


def line(label="", source="none", target="standard"):
    return (
        f'<data key="e"><y:PolyLineEdge><y:Arrows source="{source}" target="{target}"/>'
        f"<y:EdgeLabel>{label}<y:LabelModel/></y:EdgeLabel></y:PolyLineEdge></data>"
    )


def drawing(**drawn):
    nodes = node("n0", shape("Ford")) + node("n1", shape("Weir", 100))
    return graphml("", nodes + edge("n0", "n1", line(**drawn)), "directed")


def test_yed_labels_places_and_arrowheads():
    G = read(drawing())
    assert list(G.nodes(data="pos")) == [("Ford", (15, -20)), ("Weir", (115, -20))]
    assert G.is_directed() and list(G.edges) == [("Ford", "Weir")]
    with pytest.warns(UserWarning, match="label the edges were taken as their weights"):
        assert edges(read(drawing(label="4.5"))) == [("Ford", "Weir", 4.5)]
    with pytest.warns(UserWarning, match="line 6.*read as drawn"):
        assert not read(drawing(target="none")).is_directed()
    with pytest.warns(UserWarning, match="read as drawn"):
        assert list(read(drawing(source="delta", target="none")).edges) == [("Weir", "Ford")]


def test_yed_gml():
    G = read(
        'Creator "yFiles" graph [ directed 1\n'
        'node [ id 0 label "" graphics [ x 1.0 y 2.0 ] LabelGraphics [ text "Ford" ] ]\n'
        'node [ id 1 label "Weir" ] edge [ source 0 target 1 graphics [ targetArrow "delta" ] ] ]'
    )
    assert G.is_directed() and list(G.edges) == [("Ford", "Weir")]
    assert G.nodes["Ford"]["pos"] == (1, -2)


def test_data_on_a_nested_part_belongs_to_that_part():
    inner = f"<graph>{node('b')}{edge('a', 'b', weight=2)}{data({'label': 'Inner'})}</graph>"
    port = f'<port name="p">{data({"label": "North"})}</port>'
    in_edge = f"<graph>{data({'weight': 99})}</graph>"
    body = node("a", data({"label": "Ford"}) + inner + port) + node("c") + edge("b", "c", in_edge)
    G = read(graphml("all:label:string all:weight:int", body))
    assert edges(G) == [("Ford", "b", 2), ("b", "c", None)]
    assert G.graph == {}


def test_a_nested_graph_has_its_own_edgedefault():
    inner = f'<graph edgedefault="directed">{node("b")}{node("c")}{edge("b", "c")}</graph>'
    assert read(graphml("", node("a", inner))).is_directed()
    mixed = graphml("", node("a", inner) + edge("a", "b"))
    with pytest.warns(UserWarning, match="mixed.*directed=True"):
        assert not read(mixed).is_directed()
    assert set(read(mixed, directed=True).edges) == {("b", "c"), ("a", "b"), ("b", "a")}


def test_gephi_gml_has_bare_ids_and_calls_the_weight_value():
    G = read(
        'graph\n[\n  Creator "Gephi"\n  directed 0\n'
        "  node\n  [\n    id Old Ford #2\n  ]\n"
        '  node\n  [\n    id 007\n    label "The "Weir""\n    Area(km²) "3"\n  ]\n'
        "  node\n  [\n    id 7\n  ]\n"
        "  edge\n  [\n    id 0\n    source Old Ford #2\n    target 007\n    value 6.0\n"
        '    length "40"\n  ]\n]\n'
    )
    assert list(G) == ["Old Ford #2", 'The "Weir"', "7"]
    assert edges(G) == [("Old Ford #2", 'The "Weir"', 6)]
    assert G.edges["Old Ford #2", 'The "Weir"']["length"] == 40


@pytest.mark.parametrize(
    ("content", "line"),
    [
        ("Source,Target,Type,Id,Label,Weight\n1,2,Directed,0,,1.0\n3,2,Directed,1,,1.0", 2),
        ("from;to;directed\n1;2;TRUE\n3;2;TRUE", 2),
        ("# Made up\n# Directed graph: votes\n# FromNodeId\tToNodeId\n1\t2\n3\t2", 2),
        ("% asym unweighted\n1 2\n3 2", 1),
        ("1 -> 2\n2 <- 3", 1),
    ],
)
def test_a_stated_direction_is_pointed_out(content, line):
    with pytest.warns(UserWarning, match=f"line {line}: .*directed=True"):
        assert not read(content).is_directed()
    assert set(read(content, directed=True).edges) == {(1, 2), (3, 2)}
    assert not read(content, directed=False).is_directed()


@pytest.mark.parametrize(
    "content",
    [
        "Source,Target,Type\n1,2,Undirected",
        "# Undirected graph\n1 2",
        "# directed: false\n1 2",
        "from,to,directed\n1,2,no",
    ],
)
def test_no_direction_no_warning(content):
    assert list(read(content).edges) == [(1, 2)]


@pytest.mark.parametrize(
    ("content", "message", "weights"),
    [
        ("from,to,cost\na,b,1\nb,c,2\nc,d,ask", "line 4: .*'ask'.*counts as 1", [None] * 3),
        ("from,to,value\na,b,1\nb,c,-2", "line 3: .*negative", [None] * 2),
        ("from,to,weight\na,b,heavy\nb,c,light", "line 1: .*not hold numbers", [None] * 2),
        (STREETS.replace(">90<", ">\nfar<"), "line 7: .*'far'.*counts as 1", [None] * 3),
        (
            graphml("node:age:int", node("a") + node("b", age="old") + edge("a", "b", weight=3)),
            "line 3: age is declared as int",
            [3],
        ),
    ],
)
def test_a_flaw_in_what_is_not_needed_costs_a_warning(content, message, weights):
    with pytest.warns(UserWarning, match=message):
        assert [w for *_, w in edges(read(content))] == weights


def test_a_flaw_in_the_chosen_weight_is_an_error_on_its_own_line():
    with pytest.raises(dl.DiverseError, match="line 8: the weight 'far'"):
        flawed = STREETS.replace('<data key="length">90', '\n<data key="length">far')
        read(flawed, columns={"weight": "length"})
    gml = 'graph [ node [ id 0 ] node [ id 1 ]\nedge [\nsource 0\ntarget 1\nweight "far"\n] ]'
    with pytest.raises(dl.DiverseError, match="line 5: the weight 'far'"):
        read(gml, columns={"weight": "weight"})
    with pytest.warns(UserWarning, match="line 5: 'weight' does not hold numbers"):
        read(gml)
    with pytest.raises(dl.DiverseError, match="line 4: an edge ends at '2'"):
        read(gml.replace("target 1", "target 2").replace('"far"', "1"))


def test_a_yed_label_in_html_is_the_text_that_it_shows():
    label = "&lt;html&gt;&lt;b&gt;We&lt;/b&gt;ir&lt;br&gt;&amp;amp; Lock"
    drawn = node("n0", g=f"<y:NodeLabel>{label}</y:NodeLabel>")
    assert list(read(graphml("", drawn))) == ["Weir & Lock"]
    gml = f'Creator "yFiles"\ngraph [ node [ id 0 label "{label}" ] ]'
    assert list(read(gml)) == ["Weir & Lock"]


@pytest.mark.parametrize(
    ("name", "one", "both"),
    [("is_directed", "True", "False"), ("One way", "Y", "N"), ("direction", "forward", "both")],
)
def test_a_column_of_directions_is_told_of_and_followed(name, one, both):
    text = f"from,to,{name}\na,b,{one}\nb,c,{both}"
    with pytest.warns(UserWarning, match="line 2: .*directed=True"):
        read(text)
    assert set(read(text, directed=True).edges) == {("a", "b"), ("b", "c"), ("c", "b")}


def test_a_timestamp_is_not_taken_for_a_weight_in_silence():
    with pytest.warns(UserWarning, match="'time' .* looks like a timestamp"):
        read("from,to,time\na,b,1700000000")
    assert edges(read("from,to,time\na,b,17")) == [("a", "b", 17)]


@pytest.mark.parametrize("lost", ["NaN", "<NA>", "#REF!", "-", "1.23E+11"])
def test_a_lost_value_among_numbered_nodes_is_told_of(lost):
    with pytest.warns(UserWarning, match="line 3: .* among numbered nodes"):
        assert lost in read(f"from,to\n1,2\n2,{lost}")
    assert lost in read(f"from,to\nEU,AS\nAS,{lost}")
    assert "s" in read("from,to\n1,2\n2,s")


def test_a_street_that_runs_against_its_row_is_told_of():
    with pytest.warns(UserWarning, match="line 3: oneway is -1.*swap the ends"):
        read("from,to,oneway\na,b,yes\nb,c,-1", directed=True)


def test_a_blank_among_weights_is_told_of():
    with pytest.warns(UserWarning, match="line 3: .*counts as 1"):
        assert edges(read("from,to,weight\na,b,40\nb,c,")) == [("a", "b", 40), ("b", "c", None)]
