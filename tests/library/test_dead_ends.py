"""Too few solutions: each message names the cause and the knob. And the least of all bounds."""

import networkx as nx
import pytest

import diverse_lib as dl


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (dl.MinimumCuts(nx.Graph([(0, 1), (2, 3)])), "disconnected.*connected_components"),
        (dl.MinimumCuts(nx.barbell_graph(4, 0)), "fewest edges count, here 1"),
        (dl.Schedules([(0, 1), (2, 3), (4, 5)]), "No two intervals overlap.*smaller r"),
        (dl.Matchings(nx.path_graph(6)), "No matching is larger.*smaller r"),
        (dl.Matchings(nx.path_graph(6), 0), "r from 1 to 3"),
        (dl.Matchings(nx.empty_graph(3)), "nothing that a matching could contain"),
        (dl.ShortestPaths(nx.cycle_graph(5), 0, 2), "tie for the shortest"),
        (dl.BinaryProgram([0, 1], ([1, 1], 1, 1), gap=0.5), "best cost is 0.*slack"),
        (dl.BinaryProgram([1, 2], ([1, 1], 1, 1)), "larger gap"),
        (dl.Family(["ab", "ba"]), "counts once"),
        (dl.CommonBases(*[dl.UniformMatroid("ab", 2)] * 2), "rank 2"),
        (dl.Custom({"a": 1}, lambda *_: None), "check_extension"),
    ],
)
def test_the_message_names_the_cause_and_the_knob(problem, words):
    with pytest.raises(dl.TooFewSolutions, match=words):
        dl.diverse(problem, 2)


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize(
    "options", [{}, {"method": "local"}, {"method": "greedy"}, {"time_limit": 0}]
)
def test_no_bound_is_above_observation_1(seed, options):
    problem = dl.Matchings(nx.gnm_random_graph(18, 40, seed), r=7)
    assert dl.diverse(problem, 3, **options).upper_bound <= 3 * 2 * 7
