"""Every chosen element can be seen in a plot, and a timetable can be read. All data is made up."""

import datetime as dt
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from matplotlib.colors import to_rgb

import diverse_lib as dl
from diverse_lib.drawing.canvas import SHARPNESS, WIDTH, Picture, panel
from diverse_lib.drawing.gantt import GanttBoard
from diverse_lib.drawing.graphs import GraphBoard
from diverse_lib.drawing.palette import colour
from diverse_lib.drawing.routes import coordinates
from diverse_lib.drawing.solutions import plot_solutions
from diverse_lib.drawing.swaps import curve_axes, gauge_axes, show_progress

TRIANGLE = {"a": (0, 0), "b": (6, 0), "c": (3, 4)}


def network(edges="", **places):
    """A triangle abc, and further edges such as "cd de"."""
    G = nx.MultiGraph(map(tuple, f"ab bc ca {edges}".split()))
    nx.set_node_attributes(G, TRIANGLE | places, "pos")
    return nx.relabel_nodes(G, lambda v: f"town {v}")


def inks(on, elements):
    """For each element, the pixels that have the solution's colour when it alone is chosen."""
    found = []
    for element in elements:
        picture = plot_solutions(on, [frozenset([element])] + [frozenset()] * 3, "")
        for text in picture.axes[0].texts[-1:]:
            text.set_visible(False)  # The heading has that colour too.
        picture.canvas.draw()
        off = abs(np.asarray(picture.snapshot()) / 255 - to_rgb(colour(0))).max(axis=2)
        found.append(set(np.flatnonzero(off < 0.1)))
    return found


NETWORKS = {
    "a leaf without a position": network("cd"),
    "twin leaves and a chain without": network("cd ce ef"),
    "one place for three": network("cd ce de", d=(3, 4), e=(3, 4)),
    "nearly one place": network("cd", d=(3.001, 4)),
    "a short edge": network("cd", d=(3.1, 4)),
    "short parallel edges": network("cd cd cd", d=(3.1, 4)),
    "loops": network("cc cc"),
    "an edge along two others": network("ad db", d=(3, 0)),
    "one place for all": network(b=(0, 0), c=(0, 0)),
    "a node far from the rest": network("cd", d=(1e6, 1e6)),
}


@pytest.mark.parametrize("G", NETWORKS.values(), ids=NETWORKS)
def test_every_edge_can_be_seen_and_told_from_the_others(G):
    found = inks(GraphBoard(G), G.edges)
    assert min(map(len, found)) >= 25 * SHARPNESS**2
    for one, other in combinations(found, 2):
        assert len(one - other) > len(one) / 5 and len(other - one) > len(other) / 5


def test_an_edge_can_be_seen_among_thousands_of_nodes():
    G = nx.grid_2d_graph(70, 70)
    assert len(inks(GraphBoard(G), [((30, 30), (30, 31))])[0]) >= 25 * SHARPNESS**2


def test_coordinates_that_hide_nothing_stay_and_dropping_them_is_said():
    board = GraphBoard(NETWORKS["one place for three"])
    assert [tuple(board.place[f"town {v}"]) for v in "ab"] == [(0, 0), (6, 0)]
    assert plot_solutions(board, [frozenset()], "").description == ""
    far = GraphBoard(NETWORKS["a node far from the rest"])
    assert plot_solutions(far, [frozenset()] * 2, "").description.count("are not used") == 1


def test_instants_tiny_intervals_and_tiny_tiles_can_be_seen():
    spans = {0: (0, 1e6), 1: (5, 5), 2: (5, 5), 3: (70, 70.001), 4: (1e6, 1e6)}
    crowd = dl.Schedules([(0, 1 + i) for i in range(400)])
    tiles = dl.Family([set(range(20_000)), {0}])
    found = inks(dl.Schedules(spans), spans) + inks(crowd, [200]) + inks(tiles, [9_999])
    assert min(map(len, found)) >= 12 * SHARPNESS**2


def talks(days, hours, rooms=1, minutes=60):
    slot = dt.timedelta(minutes=minutes)
    return {
        f"Tea {day}{room}{i} and a long subtitle": (start, start + slot)
        for day in range(days)
        for room in range(rooms)
        for i in range(hours * 60 // minutes)
        for start in [dt.datetime(2030, 5, 6 + day, 9) + i * slot]
    }


def test_talks_back_to_back_share_a_lane_and_closed_intervals_that_touch_do_not():
    assert GanttBoard(talks(3, 4)).lanes == 1
    assert GanttBoard({0: (1, 2), 1: (2, 3)}).lanes == 2


@pytest.mark.parametrize("all_day", [False, True])
def test_nights_are_short_and_hours_stay_equal(all_day):
    programme = talks(3, 3)
    fair = {"fair": (dt.datetime(2030, 5, 6), dt.datetime(2030, 5, 9))} if all_day else {}
    board = GanttBoard(programme | fair)
    widths = [board.boxes[title][2] for title in programme]
    assert widths == pytest.approx([widths[0]] * 9)
    assert sum(widths) > 0.8 * board.length


def assert_readable(ax, titles):
    ax.figure.canvas.draw()
    drawn = {text.get_label(): text.get_text() for text in ax.texts}
    assert all(drawn[title].split()[:2] == title.split()[:2] for title in titles)
    boxes = [text.get_window_extent() for text in ax.texts]
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))


def test_a_short_programme_shows_its_titles_in_a_plot():
    programme = talks(2, 4)
    result = dl.diverse(dl.Schedules(programme, r=3), 2, method="greedy")
    assert_readable(result.plot().axes[0], programme)


def test_a_conference_gets_a_row_a_day_with_every_title_and_a_long_event_in_each():
    programme = talks(3, 5, rooms=3, minutes=30)
    fair = {"Book fair": (dt.datetime(2030, 5, 6), dt.datetime(2030, 5, 9))}
    board, height = GanttBoard(programme | fair).enlarged(1200)
    assert len(board.rows) == len(board.pieces["Book fair"]) == 3
    ax = panel(Picture("", round(height)), (0, 0, WIDTH, height))
    board.base(ax, labels=True)
    assert_readable(ax, [*programme, *fair])
    assert {"2030-05-07 09:00", "12:00"} <= {text.get_text() for text in ax.texts}


def test_no_bars_overlap_and_each_interval_has_one_whatever_the_rows():
    rng = np.random.default_rng(0)
    for _ in range(50):
        starts = rng.integers(0, 5, 12) * 100 + rng.integers(0, 8, 12)
        spans = {e: (int(s), int(s + rng.choice([0, 1, 3, 150]))) for e, s in enumerate(starts)}
        board = GanttBoard(spans, row_length=rng.choice([1, 20, np.inf]))
        assert all(board.pieces.values())
        for (a, (s, e)), (b, (t, f)) in combinations(spans.items(), 2):
            if s <= f and t <= e:
                assert not {box[1] for box in board.pieces[a]} & {box[1] for box in board.pieces[b]}


@pytest.mark.parametrize("steps", [1, 2, 3])
def test_the_curve_shows_its_latest_value_inside_its_panel(steps):
    picture, values, top = Picture(), [1000, 1500, 2000], ("optimum", 2000)
    curve = curve_axes(picture, values, top)
    show_progress(curve, gauge_axes(picture, top, None), values[:steps])
    picture.canvas.draw()
    assert curve.texts[-1].get_text() == f"{values[steps - 1]:,}"
    assert all(curve.bbox.contains(*p) for p in curve.texts[-1].get_window_extent().corners())


def words_of(picture):
    picture.canvas.draw()
    return [text.get_text() for holder in (picture, *picture.axes) for text in holder.texts]


def streets(kind, **place):
    """Three ways from s to t, of lengths 10, 11 and 12. `place` names the two coordinates."""
    G = kind()
    G.add_weighted_edges_from([("s", "a", 5), ("a", "t", 5), ("s", "b", 5), ("b", "t", 6)])
    G.add_edge("s", "t", weight=12)
    for v, point in {"s": (8, 60), "a": (9, 61), "b": (9, 59), "t": (10, 60)}.items():
        G.nodes[v].update({"pos": point} if "pos" in place else dict(zip(place, point)))
    return G


@pytest.mark.parametrize("k", [2, 3])
def test_a_plot_shows_each_cost_and_each_distance(k):
    family = dl.Family(["a", "bc", "bd", "e"], dict(zip("abcde", (1, 10, 100, 1000, 5))))
    cost = {"a": 7, "b": 4, "c": 4, "d": 4.5, "e": 99}
    result = dl.diverse(dl.NearBest(family, cost=cost, slack=2), k)
    words = words_of(result.plot())
    for i, X in enumerate(result.solutions):
        assert f"Y{'₁₂₃'[i]} cost {sum(cost[e] for e in X):g}" in words
    assert {"111", "1,011", "1,100"} <= set(words) if k == 3 else "1,100 apart" in words[0]


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiDiGraph])
@pytest.mark.parametrize("place", ["pos", "x y", "lon lat"])
@pytest.mark.parametrize("wrapped", [False, True])
def test_routes_with_coordinates_share_one_map(kind, place, wrapped):
    G = streets(kind, **dict.fromkeys(place.split()))
    problem = dl.ShortestPaths(G, "s", "t", gap=0.2)
    result = dl.diverse(dl.NearBest(problem, cost="weight", gap=1) if wrapped else problem, 3)
    picture, at = result.plot(), coordinates(G)
    assert at["t"][0] - at["s"][0] == pytest.approx(1 if "lat" in place else 2)
    words, lines = words_of(picture), {line.get_color(): line for line in picture.axes[0].lines}
    for i, route in enumerate(result.solutions):
        length = sum(G.edges[e]["weight"] for e in route)
        assert f"Y{'₁₂₃'[i]} {'cost' if wrapped else 'length'} {length}" in words
        points = lines[colour(i)].get_xydata()
        passed = {v for v in G if np.hypot(*(points - at[v]).T).min() < 0.05}
        assert passed == {v for e in route for v in e[:2]}
    assert {"from s", "to t", "21", "22", "23"} <= set(words)


def test_routes_without_coordinates_get_a_panel_each():
    picture = dl.diverse(dl.ShortestPaths(streets(nx.Graph), "s", "t", gap=0.2), 3).plot()
    assert [sum("length" in t.get_text() for t in ax.texts) for ax in picture.axes] == [1, 1, 1, 0]


@pytest.mark.parametrize("k", [1, 5, 12])
def test_routes_that_share_a_street_can_all_be_seen_on_it(k):
    G = nx.grid_2d_graph(4, 4)
    G.add_edge((-3, 0), (0, 0))
    picture = dl.diverse(dl.ShortestPaths(G, (-3, 0), (3, 3)), k, method="greedy").plot()
    picture.canvas.draw()
    across = round(picture.axes[0].transData.transform((-1.5, 0))[0])
    strip = np.asarray(picture.snapshot())[:, across - 8 : across + 8] / 255
    strip = strip[: round(picture.axes[0].bbox.height)]
    assert all((abs(strip - to_rgb(colour(i))).max(axis=2) < 0.15).any() for i in range(k))


def test_the_empty_route_is_drawn():
    G = streets(nx.Graph, pos=None)
    assert "from s" in words_of(dl.diverse(dl.ShortestPaths(G, "s", "s"), 1).plot())
