"""Graph files, clean and as people save them. Every file here is made up."""

import gzip
import io
import random
from collections import Counter

import networkx as nx
import pytest
from graph_files import BODY, CLEAN, EDGES, GML, GRAPHML, edges, read

import diverse_lib as dl
from diverse_lib.inputs.files import text

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        BODY,
        *(CLEAN.encode(e) for e in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\n\n", ",,\n,,,,\n")),
        *(part.replace(",", s) for s in ("\t", ";", "|", " , ") for part in (CLEAN, BODY)),
        CLEAN.replace(",", ";").replace(".", ",").replace("1234", "1.234"),
        BODY.replace(",", ";").replace(".", ","),
        f"```csv\n{CLEAN}```",
        "| source | target | weight |\n|:---|---|---:|\n"
        + "".join(f"| {u} | {v} | {w} |\n" for u, v, w in EDGES),
        'Zürich -- Genève 1.5\nGenève -- NA 2\nNA -- "St Gallen" 1234.25',
        '"","V1","V2","weight"\n'
        + "".join(f'"{i}","{u}","{v}",{w}\n' for i, (u, v, w) in enumerate(EDGES, 1)),
        CLEAN.replace("1.5", "１．５"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        CLEAN.replace("1234.25", '"1,234.25"'),
        CLEAN.replace("ü", "u\u0308"),
        "Swiss roads\nExported,2026-01-05\n\n" + CLEAN,
        "# roads, in km, roughly\n" + CLEAN + "# Bern,Basel,3\n",
        "# source,target,weight\n" + BODY,
        "FROM,To,Cost (CHF)\n" + BODY,
        "From City,To City,Weight\n" + BODY,
        "home,away,goals\n" + BODY,
        "Weight,Note,TO,From\n1.5,x,Genève,Zürich\n2,,NA,Genève\n1234.25,y,St Gallen,NA",
        CLEAN.replace("NA,St", "source,target,weight\nNA,St"),
        '% roads\nZürich  Genève\t1.5 # toll\nGenève NA 2\nNA "St Gallen" 1234.25',
    ],
)
def test_a_file_as_people_save_it_reads_like_the_clean_one(content):
    G = read(content)
    assert type(G) is nx.Graph
    assert edges(G) == EDGES


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("cp1252", "Zürich Genève"),
        ("cp1252", "Málaga Århus"),
        ("cp1252", "Größe Œuvre"),
        ("cp1252", "São Conceição"),
        ("cp1250", "Łódź Gdańsk"),
        ("cp1250", "Přerov Děčín"),
        ("cp1251", "Москва Тверь"),
        ("cp1253", "Αθήνα Λάρισα"),
        ("cp1254", "Muğla Eskişehir"),
        ("cp932", "東京 さいたま"),
        ("cp936", "北京 上海市中心"),
        ("cp949", "서울특별시 부산"),
    ],
)
def test_a_code_page_is_guessed_aloud(page, names):
    data = f"from,to\n{names.replace(' ', ',')}\n".encode(page)
    with pytest.warns(UserWarning, match=f"line 2.*{page}.*encoding=") as caught:
        assert list(read(data)) == names.split()
    assert caught[0].filename == read.__code__.co_filename  # The caller, not the library.
    assert list(read(data, encoding=page)) == names.split()


def test_paths_and_open_files(tmp_path):
    path = tmp_path / "roads.dat"
    path.write_text(CLEAN, encoding="utf-8")
    zipped = gzip.open(io.BytesIO(gzip.compress(CLEAN.encode())))  # noqa: SIM115
    for given in (path, str(path), io.StringIO(CLEAN), zipped):
        assert edges(dl.read_graph(given)) == EDGES
    path.write_text("a,b\nb\n")
    with pytest.raises(dl.DiverseError, match="roads.dat, line 2"):
        dl.read_graph(path)


def test_names_are_integers_only_if_all_are():
    assert list(read("1 2\n2 10")) == [1, 2, 10]
    assert list(read("7 007\n7 1.0")) == ["7", "007", "1.0"]
    assert list(read("from,to\n1,2.0\n2,10.0")) == [1, 2, 10]


@pytest.mark.parametrize("twin", ["BERN", "Bern.", "Ｂern", "1E+00"])
def test_names_that_look_alike_stay_apart_with_a_warning(twin):
    with pytest.warns(UserWarning, match="line 4: .* were read as two nodes"):
        assert len(read(f"from,to\nBern,1\na,A\n{twin},a")) == 5


def test_a_first_line_that_counts_the_nodes_and_edges():
    with pytest.warns(UserWarning, match="line 1.*taken as the numbers of nodes and edges"):
        assert edges(read("3 2\n1 2 5\n2 3 6")) == [(1, 2, 5), (2, 3, 6)]
    with pytest.warns(UserWarning, match="line 1.*read as an edge. If it is the numbers"):
        assert len(read("3 2\n0 1\n1 2").edges) == 3


def test_a_first_row_is_a_header_only_on_evidence():
    assert list(read("u v\nv w").edges) == [("u", "v"), ("v", "w")]
    assert list(read("u v\na b").edges) == [("a", "b")]
    assert list(read("node1,node2\nAnn,Bo").edges) == [("Ann", "Bo")]
    assert len(read("node1,node2\nnode3,node4").edges) == 2
    assert list(read("# FromNodeId\tToNodeId\n1\t2").edges) == [(1, 2)]
    assert list(read("worker,task\nAnn,wash").edges) == [("Ann", "wash")]
    assert len(read("start,a\na,b\nstart,end\nb,end").edges) == 4
    doubtful = "cook,dish\nAnn,soup\nAnn,pie"
    with pytest.warns(UserWarning, match="line 1.*read as an edge.*columns="):
        assert len(read(doubtful).edges) == 3
    assert len(read(doubtful, columns={"source": "Cook", "target": "dish"}).edges) == 2
    assert len(read(doubtful, columns={"source": 0, "target": 1}).edges) == 3


def test_other_columns_become_attributes():
    content = "from,to,length,cost,road\na,b,3,4.5,A1\nb,c,5,,7"
    with pytest.warns(UserWarning, match="could be the weight"):
        assert read(content).edges["a", "b"] == {"length": 3, "cost": 4.5, "road": "A1"}
    with pytest.warns(UserWarning, match="line 3: this edge has no 'cost'"):
        G = read(content, columns={"weight": "cost"})
    assert edges(G) == [("a", "b", 4.5), ("b", "c", None)]
    assert edges(read("a,b,x", columns={"weight": None})) == [("a", "b", None)]


def test_parallel_edges_and_direction():
    content = "a b 1\nb a 2\na a 3"
    assert type(read(content)) is nx.MultiGraph
    assert sorted(w for *_, w in edges(read(content))) == [1, 2, 3]
    assert type(read(content, directed=True)) is nx.DiGraph
    with pytest.warns(UserWarning, match="both directions"):
        assert len(read("1 2\n2 1\n2 3\n3 2").edges) == 4


def test_nothing_shaped_like_a_row_is_dropped_silently():
    with pytest.warns(UserWarning, match="line 2.*#1 seed"):
        assert "#1 seed" in read("from,to\n#1 seed,Ann\nAnn,Bo")
    with pytest.warns(UserWarning, match="line 1.*title"):
        assert len(read("Ann\nAnn,Bo\nBo,Cy").edges) == 2


def test_thousands_or_decimals():
    assert edges(read("a;b;1,234"))[0][2] == edges(read("a,b,1.234"))[0][2] == 1.234
    assert edges(read("a;b;1.234\nb;c;2,5"))[0][2] == 1234
    assert edges(read("a;b;1.234", decimal=","))[0][2] == 1234
    assert edges(read("a b 1,5\nb c 2,25")) == [("a", "b", 1.5), ("b", "c", 2.25)]


@pytest.mark.parametrize("write", [nx.write_edgelist, nx.write_gml, nx.write_graphml])
@pytest.mark.parametrize("kind", [nx.MultiGraph, nx.MultiDiGraph])
def test_what_networkx_writes_comes_back(write, kind):
    for seed in range(10):
        rng, G, file = random.Random(seed), kind(), io.BytesIO()
        for _ in range(15):
            G.add_edge(rng.randrange(6), rng.randrange(6), weight=10 ** rng.uniform(-9, 12), n=1)
        write(G, file)
        found = read(
            file.getvalue(), directed=G.is_directed() if write is nx.write_edgelist else None
        )
        ends = tuple if G.is_directed() else frozenset
        assert found.is_directed() == G.is_directed()
        assert Counter((ends(e[:2]), e[2]) for e in edges(found)) == Counter(
            (ends(e[:2]), e[2]) for e in edges(G)
        )


def test_gml_keeps_parallel_edges_repeated_labels_and_coordinates():
    G = read(GML)
    assert list(G.nodes(data="pos")) == [
        ("Malmö", (13, 55.6)),
        ("Hub", (1, -2)),
        ("Hub (2)", None),
        ("3", None),
    ]
    assert G.nodes["Malmö"]["Latitude"] == 55.6
    assert G.nodes["Hub (2)"] == {"id": 2, "label": "Hub", "note": "two\nlines & a ]"}
    assert edges(G) == [("Malmö", "Hub", 1e-5), ("Malmö", "Hub", 2), ("Hub", "Hub (2)", None)]


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8", "utf-16"])
def test_graphml_keeps_them_too(encoding):
    G = read(GRAPHML.encode(encoding))
    assert list(G.nodes(data="pos")) == [("Malmö", (13, 55.6)), ("Hub", None), ("Hub (2)", None)]
    assert edges(G) == [("Malmö", "Hub", 2.5), ("Malmö", "Hub", 7)]


def test_numbering_repeats_never_merges_names():
    assert text.distinct(["a", "a", "a (2)", "a"]) == ["a", "a (3)", "a (2)", "a (4)"]
