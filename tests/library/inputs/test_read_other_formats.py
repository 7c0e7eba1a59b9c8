"""A format that we do not read is refused by name, with the way out. Every file is made up."""

import bz2
import gzip
import io
import lzma
import pickle
import tarfile
import zipfile

import networkx as nx
import pytest
from graph_files import CLEAN, edges, read

import diverse_lib as dl

pytestmark = pytest.mark.filterwarnings("error")


def zipped(name):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(name, CLEAN)
    return file.getvalue()


def written(write):
    file = io.BytesIO()
    write(nx.path_graph(3), file)
    return file.getvalue()


@pytest.mark.parametrize("reader", [dl.read_graph, dl.read_intervals])
@pytest.mark.parametrize(
    ("content", "message"),
    [
        (zipped("xl/workbook.xml"), "a workbook. Save the sheet as CSV"),
        (zipped("roads.csv"), "zip archive.*unpack"),
        (gzip.compress(b"a,b", mtime=0), "gzip.open"),
        (bz2.compress(b"a,b"), "bz2.open"),
        (lzma.compress(b"a,b"), "lzma.open"),
        (tarfile.TarInfo("roads.csv").tobuf(), "tar archive. Unpack"),
        (pickle.dumps([1]), "a pickle"),
        (written(nx.write_gexf), "GEXF.*read_gexf"),
        (written(nx.write_pajek), "Pajek.*read_pajek"),
        (written(nx.write_adjlist), "adjacency list.*read_adjlist"),
        (written(nx.write_multiline_adjlist), "adjacency list.*read_multiline_adjlist"),
        (b"/* made up */\ndigraph {\n a -> b\n}", "DOT.*read_dot"),
        (b"<NUMBER OF ZONES> 2\n<END OF METADATA>\n\t1\t2\t4\t;", "TNTP.*rows like"),
        (b"~ tail head length ;\n1 2 4 ;", "TNTP"),
        (b"BEGIN:VCARD\nFN:Garden club\nEND:VCARD", "vCard.*iCalendar"),
        (b'[\n "vcalendar", [], []]', "jCal.*iCalendar"),
        (b'<?xml version="1.0"?>\n<icalendar xmlns="urn:x">', "xCal.*iCalendar"),
        (b'<graph label="g" xmlns="urn:XGMML">', "XGMML.*GraphML"),
        (b'<kml xmlns="urn:x">\n<a/>\n</kml>', "<kml> is not GraphML|this is XML"),
        (b"BEGIN:VTODO\nDUE:20260105\nEND:VTODO", "part of a calendar"),
        (b'["vevent", [], []]', "jCal"),
        (b"edges:\n  - from: a\n    to: b", "YAML.*CSV"),
        (b"<urn:a> <urn:near> <urn:b> .\n", "RDF.*CSV"),
        (b"-- a dump\nCREATE TABLE e (a int, b int);", "SQL.*CSV"),
        (b"graph LR\n  a --> b", "Mermaid"),
        (b"1\n00:00:01,000 --> 00:00:02,000\nHello", "subtitle file"),
        (b"{\\rtf1\\ansi a,b}", "RTF.*plain text"),
        (b"from,to\na,b\nb,c\nc,d\0", "line 4: a NUL byte"),
        (b"<!DOCTYPE html>\n<html lang='en'>", "web page.*raw file"),
        (b"from#to#note\n1#2#x,y;z\n2#3#x y", "line 1: .*separated by '#'.*sep=#"),
        (b"\n1~2\n2~3", "line 2: .*separated by '~'"),
        (b"1::2::5\n2::3::4", "separated by '::'.*Use commas"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_both_readers_name_the_format(reader, content, message):
    with pytest.raises(dl.DiverseError, match=message):
        reader(io.BytesIO(content))


def test_what_is_no_edge_list_is_named(tmp_path):
    with pytest.raises(dl.DiverseError, match="adjacency matrix"):
        read(";a;b\na;0;1\nb;1;0")
    with pytest.raises(dl.DiverseError, match="table of nodes"):
        read("Id,Label\n0,Ford\n1,Weir")
    (tmp_path / "g.lgl").write_text("# a\nb 8\n# b\nc 2\n")
    with pytest.raises(dl.DiverseError, match="LGL"):
        dl.read_graph(tmp_path / "g.lgl")


@pytest.mark.parametrize(
    ("content", "doubt"),
    [
        ("0 1 1\n1 0 1\n1 1 0", "an adjacency matrix"),
        ("1: 2 3\n2: 1 3", "a list of neighbours"),
        ("Old Ford#Weir#3\nNew Ford#Weir#4", "separated by '#'"),
        ("a#b#1,5\nb#c#2,5", "separated by '#'"),
    ],
)
def test_what_may_be_no_edge_list_is_read_with_a_warning(content, doubt):
    with pytest.warns(UserWarning, match=f"line 1: .*may be {doubt}"):
        assert read(content).size() == content.count("\n") + 1


def test_the_way_out_works_and_signs_in_names_are_no_separator():
    assert edges(read("sep=#\nOld Ford#Weir#3,5\nWeir#Lock#4")) == [
        ("Old Ford", "Weir", 3.5),
        ("Weir", "Lock", 4),
    ]
    for u, v in [("user#1", "user#2"), ("a@x.org", "b@x.org"), ("R-1", "R-2"), ("a:1", "b:2")]:
        for separator in ", ":
            assert list(read(f"{u}{separator}{v}").edges) == [(u, v)]
    assert dl.read_intervals(io.StringIO("(draft, May)\nname,start,end\na,1,2")) == {"a": (1, 2)}


def test_a_matrix_under_the_names_of_its_three_nodes_is_doubted():
    with pytest.warns(UserWarning, match="line 1: .*may be an adjacency matrix"):
        read("a,b,c\n0,1,1\n1,0,1\n1,1,0")


def test_a_relation_between_the_ends_is_refused_with_positions_that_work():
    text = "Ford\tfeeds\tWeir\nWeir\tfeeds\tLock"
    with pytest.raises(dl.DiverseError, match='SIF.*"source": 0, "target": 2, "weight": None'):
        read(text)
    G = read(text, columns={"source": 0, "target": 2, "weight": None})
    assert list(G.edges) == [("Ford", "Weir"), ("Weir", "Lock")]
    assert edges(read("a hub {'weight': 2}\nb hub {}")) == [("a", "hub", 2), ("hub", "b", None)]
