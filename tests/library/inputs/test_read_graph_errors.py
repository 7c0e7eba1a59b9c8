"""Broken graph files and bad options get the line, the cause and the way out."""

import warnings

import pytest
from damage import damaged_copies
from graph_files import BODY, CLEAN, GML, GRAPHML, read

import diverse_lib as dl
from diverse_lib.inputs.files import rows, text

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        (b"PK\x03\x04\x00", "Save the sheet as CSV"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\r", "not a text file"),
        ("Zürich,Genève\n".encode() + b"a,\xff", "line 2: this is not utf-8.*encoding="),
        ('{"nodes": []}', "this is JSON"),
        ("(1, 2)\n(2, 3)", "Python tuples.*rows like"),
        ("[(1, 2), (2, 3)]", "Python tuples"),
        ("c small\np edge 3 2\ne 1 2\ne 2 3", "this is DIMACS"),
        (",a,b,c\na,0,1,2\nb,1,0,3\nc,2,3,0", "A matrix .* is not read"),
        ("from,to\n", "line 1: there are no rows"),
        ("from,to\n\na,b\nc\n", "line 4: .* has no target"),
        ("from,to,weight\na,b,1,5", "line 2: 4 cells.*Put quotes"),
        ('from,to\n"a,b\nc,d', "line 2: a quote"),
        ('from,to\n"a,b\n"c",d', "line 2: a quote"),
        ("a,b,1\nb,c,many", "line 2: the weight 'many' is not a number.*columns="),
        ("a,b,1\nb,c,nan", "line 2: the weight 'nan'"),
        ("a,b,-1", "line 1: the weight -1 is negative"),
        ("a;b;1.234", "line 1: .*could be 1.234 or 1234.*decimal="),
        ("1 2 3 4", "line 1: 4 columns and no header"),
        ("from,to,to\na,b,c", "line 1: cannot tell which columns"),
        (GML.replace("target 2", "target 9"), "line 10: an edge ends at '9'"),
        (GML.replace("id 3", "id 2"), "line 7: two nodes have the id"),
        (GML[:-1], "line 2: the file ends inside this graph"),
        (GRAPHML[:-5], "line 11: broken XML"),
        (GRAPHML.replace("2.5", "far"), "line 9: the weight 'far' is not a number"),
        (GRAPHML.replace(' target="a"', ""), "line 10: this <edge> has no 'target'"),
        ('<!DOCTYPE g [<!ENTITY a "b">]><graphml/>', "line 1: the entity"),
    ],
)
def test_a_broken_file_gets_its_line_and_cause(content, message):
    with pytest.raises(dl.DiverseError, match=message):
        read(content)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"columns": {"src": "a"}}, "source, target, weight"),
        ({"columns": {"weight": "km"}}, "no column 'km'"),
        ({"columns": {"weight": 3}}, "no column 3"),
        ({"encoding": "klingon"}, "Unknown encoding"),
        ({"decimal": ";"}, "decimal must be"),
        ({"directed": "yes"}, "directed must be"),
    ],
)
def test_a_bad_option_is_named(options, message):
    with pytest.raises(dl.DiverseError, match=message):
        read(CLEAN, **options)


@pytest.mark.parametrize(
    ("module", "limit", "what"),
    [(text, "MOST_BYTES", "bytes"), (rows, "MOST_CELLS", "cells"), (rows, "MOST_ROWS", "rows")],
)
def test_limits(monkeypatch, module, limit, what):
    monkeypatch.setattr(module, limit, 2)
    with pytest.raises(dl.TooLarge, match=what):
        read(CLEAN)


@pytest.mark.parametrize("sample", [CLEAN, BODY.replace(",", " "), GML, GRAPHML])
def test_a_damaged_file_is_read_or_refused_but_never_crashes(sample):
    refused = 0
    for damaged in damaged_copies(sample, '\n",;#[]<{ '):
        with warnings.catch_warnings(action="ignore"):
            try:
                read(damaged)
            except dl.DiverseError:
                refused += 1
    assert refused > 0
