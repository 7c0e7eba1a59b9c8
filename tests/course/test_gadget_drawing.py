"""The drawings of chapter 08."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from diverse_lib.course.ch08.boards import GadgetBoard
from diverse_lib.inputs.examples.cuts import CUBIC, cubic

RADIUS = 0.065  # Of a named vertex, in the units of the drawing.


@pytest.mark.parametrize(
    ("name", "n"), [*((name, 8) for name in CUBIC), ("random", 10), ("random", 12)]
)
def test_every_edge_is_drawn_and_passes_behind_no_other_vertex(name, n):
    board = GadgetBoard(cubic(name, n))
    gadget = board.gadget
    assert set(map(frozenset, board.lines)) == set(map(frozenset, gadget.graph.edges))
    for edge, line in board.lines.items():
        others = [board.place[v] for v in gadget.subdivided if v not in edge]
        assert cdist(np.linspace(line[0], line[-1], 200), others).min() > RADIUS, edge


def test_an_apex_with_a_place_is_one_point_where_all_its_edges_end():
    board = GadgetBoard(cubic("K₄"), apex=(1.35, 0.34))
    assert len(board.spokes) == 12
    assert np.allclose([board.lines[e][-1] for e in board.spokes], (1.35, 0.34))
