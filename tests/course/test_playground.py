"""The playground, driven through its controls. Every file here is made up."""

import json
import math
import re

import networkx as nx
import pytest
from playing import MODEL, downloaded, opened, rerun, send, upload

from diverse_lib.course.ch12 import boards, files, ground
from diverse_lib.course.ch12.recipes import RECIPES

RING = "from,to\n<b>,$x$\n$x$,=1+1\n=1+1,it's \\\nit's \\,$\\frac$\n$\\frac$,@Zoë\n@Zoë,<b>\n"
TIMETABLE = (
    "title,start,end\n<b>,9:00,10:00\n$\\frac$,9:30,11:00\n=1+1,10:00,12:00\nTea,11:00,12:00"
)


@pytest.fixture
def playground():
    yield from opened()


@pytest.mark.parametrize("problem", RECIPES)
@pytest.mark.sweep
def test_the_python_shown_finds_the_same_answer(playground, problem, tmp_path, monkeypatch):
    playground.controls["problem"].value = problem
    for index in range(len(RECIPES[problem].examples)):
        playground.controls["data"].index = index
        assert rerun(playground) == playground.result
    content = TIMETABLE if problem == "schedules" else RING
    content = "from,to\na,b\na,c\nb,d\nc,d" if "source" in RECIPES[problem].controls else content
    content = MODEL if RECIPES[problem].kind == "model" else content
    monkeypatch.chdir(tmp_path)
    (tmp_path / "it's mine.csv").write_text(content, encoding="utf-8")
    upload(playground, "it's mine.csv", content)
    assert "mine.csv" in playground.script
    assert rerun(playground) == playground.result
    playground.intake.text.value = content
    playground.intake.paste.click()
    assert "StringIO" in playground.script
    assert rerun(playground) == playground.result


@pytest.mark.parametrize(("content", "k"), [(RING, 2), (TIMETABLE, 3)], ids=["graph", "table"])
def test_labels_stay_text(playground, content, k):
    playground.controls["k"].value = k
    upload(playground, "<b>.csv", content)
    playground.controls["r"].value = playground.controls["r"].max
    playground.player.reel.frame(len(playground.film) - 1)
    for part in (playground.table, playground.python, playground.intake.notice):
        assert "<b>" not in part.value
    assert "&lt;b&gt;" in playground.table.value
    drawn = [label for ax in playground.film.picture.axes for label in ax.texts]
    assert [label.get_parse_math() for label in drawn if "frac" in label.get_text()][0] is False
    cells = {cell for row in downloaded(playground) for cell in row.values()}
    assert {"<b>", "$\\frac$", "'=1+1"} <= cells


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.csv", "", "is empty"),
        ("a.csv", "from,to,weight\na,b,1\nb,c,many", "line 3"),
        ("a.csv", "title,start,end\nTea,10:00,9:00", "line 2"),
        ("a.xlsx", b"PK\x03\x04\x00", "Save the sheet as CSV"),
        ("a.gml", "graph [ node [ id 0 ] ]", "no edges"),
        ("a.lp", MODEL.replace("<= 1", ">= 4"), "infeasible"),
        ("a.lp", MODEL.replace("Binary", "General"), "no 0/1 variable"),
        ("a.mps", "NAME\nROWS\n N cost", "cut short"),
        ("a.ics", "BEGIN:VCALENDAR\nBEGIN:VEVENT\n", "line"),
        pytest.param("a.csv", "a,b\n" * files.MAX_BYTES, "at most 5 MB", id="large"),
    ],
)
def test_a_bad_upload_says_why_and_changes_nothing(playground, name, content, message):
    def state():
        values = [control.value for control in playground.controls.values()]
        return values, playground.player.number, playground.film, playground.csv, playground.script

    upload(playground, "ring.csv", RING)
    before = state()
    upload(playground, name, content)
    assert re.match(f"Not read.*{message}", playground.intake.message)
    assert state() == before


@pytest.mark.parametrize(
    ("chosen", "content", "expected"),
    [
        ("matchings", TIMETABLE, "schedules"),
        ("schedules", RING, "matchings"),
        ("minimum cuts", RING, "minimum cuts"),
        ("matchings", "1,2\n3,4\n2,3", "matchings"),
        ("schedules", "1,2\n3,4\n2,3", "schedules"),
        ("matchings", MODEL, "LP or MPS model"),
        ("LP or MPS model", RING, "matchings"),
        ("LP or MPS model", TIMETABLE, "schedules"),
    ],
)
def test_the_problem_changes_only_if_the_table_cannot_suit_it(
    playground, chosen, content, expected
):
    playground.controls["problem"].value = chosen
    upload(playground, "table.csv", content)
    assert playground.controls["problem"].value == expected
    assert playground.controls["data"].label == "yours: table.csv"
    assert playground.result is not None


def test_options_settle_an_ambiguous_upload(playground):
    intake = playground.intake
    upload(playground, "a.csv", "who,from,to\nAnn,03/04/2026,05/04/2026\nBo,04/04/2026,06/04/2026")
    assert "dayfirst" in intake.message
    for options, message in [("dayfirst=yes", "Cannot read"), ("dayfirst=True", "2 intervals")]:
        intake.options.value = options
        intake.again.click()
        assert message in intake.message
    assert {row["start"][:10] for row in downloaded(playground)} == {"2026-04-03", "2026-04-04"}


def test_a_route_is_listed_in_the_order_of_travel(playground):
    playground.controls["problem"].value = "shortest routes"
    upload(playground, "a.csv", "from,to\na,b\nd,b\nd,c\nc,a")
    legs = [row["from"] + row["to"] for row in downloaded(playground)]
    assert sorted([legs[:2], legs[2:]]) == [["ab", "bd"], ["ac", "cd"]]


def test_the_pointer_tells_opposite_arcs_apart(playground):
    playground.controls["problem"].value = "arborescences"
    upload(playground, "a.csv", "from,to,weight\nr,a,1\nr,b,2\na,b,3\nb,a,4")
    facts = playground.player.film["frames"][0]["facts"]
    assert (facts["a → b"][:8], facts["b → a"][:8]) == ("weight 3", "weight 4")


def test_the_largest_drawn_graph_answers_the_pointer_in_small_messages(playground):
    G = nx.gnm_random_graph(ground.MAX_PLACED, ground.MAX_DRAWN, seed=0)
    playground.controls["method"].value = "greedy"
    upload(playground, "a.csv", "from,to\n" + "".join(f"town {u},town {v}\n" for u, v in G.edges))
    playground.controls["k"].value = 10
    assert playground.scene.shots[0].alone == 0  # Ten at once could not be read.
    send(playground, action="Show me")
    frame = playground.player.reel.frame(9)
    assert sum("gain" in words for words in frame["facts"].values()) == G.size()
    assert len(frame.pop("image")) + len(json.dumps(frame)) < 2_000_000


def test_routes_begin_between_ends_that_have_a_choice(playground):
    playground.controls["problem"].value = "shortest routes"
    upload(playground, "a.csv", "from,to\nhub,a\nhub,b\nhub,c\nhub,far\na,b\nb,c\nfar,farther")
    assert {playground.controls[end].value for end in ("source", "target")} == {"a", "c"}
    assert len(playground.result.solutions) == 2


def test_a_broken_edge_list_is_not_only_blamed_for_being_no_timetable(playground):
    playground.controls["problem"].value = "schedules"
    upload(playground, "a.csv", "from,to,weight\na,b,1\nb,c,many")
    assert "If it is a graph" in playground.intake.message


def test_edges_within_one_city_can_be_seen():
    G = nx.cycle_graph(6)
    nx.set_node_attributes(G, {v: (v // 3 * 100, v % 3 / 10) for v in G}, "pos")
    board = boards.NamedBoard(G, ())
    assert min(math.dist(line[0], line[-1]) for line in board.lines.values()) > board.extent[0] / 9
    assert G.nodes[3]["pos"] == (100, 0)


def test_a_weekly_timetable_is_listed_without_made_up_dates(playground):
    upload(playground, "a.csv", "day,title,start,end\nMon,Yoga,9:00,10:00\nFri,Tea,16:00,17:00")
    assert "Tea (day 5, 16:00)" in playground.table.value


def test_no_answer_leaves_no_stale_download(playground):
    playground.controls["problem"].value = "spanning trees"
    upload(playground, "a.csv", "from,to\na,b")
    assert "only 1 spanning tree." in playground.sentence
    assert (playground.result, playground.csv) == (None, b"")
    assert "No answer" in playground.download.value
    assert "href" not in playground.download.value


def test_of_a_large_graph_the_edges_in_use_are_shown_and_can_be_banned(playground):
    playground.controls["problem"].value = "minimum cuts"
    upload(playground, "a.txt", "\n".join(nx.generate_edgelist(nx.path_graph(2100), data=False)))
    assert "2,099 edges have no coordinates" in playground.film.picture.description
    [(u, v)], _ = playground.result.solutions
    send(playground, key=f"{u}–{v}")
    assert len(playground.scene.ground.titles) == 3
    assert str(u) not in [row["from"] for row in downloaded(playground)]
    assert len(downloaded(playground)) == 2


def test_routes_on_a_large_map_are_drawn_together_and_can_be_banned(playground):
    G = nx.convert_node_labels_to_integers(nx.grid_2d_graph(50, 30), label_attribute="at")
    for data in G.nodes.values():
        data["x"], data["y"] = data.pop("at")
    playground.controls["problem"].value = "shortest routes"
    playground.controls["gap"].value = 0
    upload(playground, "a.graphml", "\n".join(nx.generate_graphml(G)))
    assert "map" in playground.film.picture.description
    assert playground.result.diversity == 2 * (49 + 29)
    send(playground, key="0–1")
    assert playground.result.diversity == 2 * (49 + 29 - 1)  # Both must now leave by one edge.


def test_a_model_that_takes_too_long_is_given_up(playground, monkeypatch):
    monkeypatch.setattr("diverse_lib.course.ch12.data.TIME_LIMIT", 0)
    upload(playground, "a.lp", MODEL)
    assert re.match("Not read.*Do it in a cell", playground.intake.message)
