"""`diverse` as a caller meets it: bad arguments, stopping early, the bar, the result."""

import importlib
import os
import subprocess
import sys

import nbclient
import nbformat
import networkx as nx
import pytest

import diverse_lib as dl
from diverse_lib.support import clock

NOVEL = dl.Matchings(nx.les_miserables_graph(), 25)


@pytest.mark.parametrize(
    ("options", "culprit"),
    [
        ({"k": 0}, "k must"),
        ({"k": 2.5}, "k must"),
        ({"k": True}, "k must"),
        ({"k": "3"}, "k must"),
        ({"method": "best"}, "'best'"),
        ({"method": "ptas"}, "eps"),
        ({"method": "ptas", "eps": 0}, "eps"),
        ({"method": "ptas", "eps": float("nan")}, "eps"),
        ({"eps": 0.1}, "ptas"),
        ({"seed": -1}, "seed"),
        ({"time_limit": -1}, "time_limit"),
        ({"time_limit": "soon"}, "time_limit"),
    ],
)
def test_a_bad_argument_is_named(options, culprit):
    with pytest.raises(dl.DiverseError, match=culprit):
        dl.diverse(NOVEL, **{"k": 3, **options})


def test_a_graph_is_not_a_problem():
    with pytest.raises(dl.DiverseError, match=r"Matchings\(G\)"):
        dl.diverse(nx.path_graph(4), 2)


def test_no_time_gives_the_first_answer_marked_as_cut_short():
    short, full = dl.diverse(NOVEL, 5, time_limit=0), dl.diverse(NOVEL, 5, time_limit=1e6)
    assert short.cut_short and "cut short" in repr(short) and not full.cut_short
    assert len(set(short.solutions)) == 5 and all(map(NOVEL.is_feasible, short.solutions))
    assert short.diversity < full.diversity <= short.upper_bound


def interrupted_after(calls):
    left = iter(range(calls))

    def extend(gain, include, exclude):
        if next(left, None) is None:
            raise KeyboardInterrupt
        return NOVEL.extend(gain, include, exclude)

    return dl.Custom(NOVEL.weights, extend)


def test_ctrl_c_gives_the_best_so_far_with_a_true_bound():
    reachable = dl.diverse(NOVEL, 6).diversity
    results = [dl.diverse(interrupted_after(calls), 6) for calls in (8, 30, 70)]
    for result in results:
        assert result.cut_short and len(set(result.solutions)) == 6
        assert result.diversity == dl.sum_diversity(result.solutions, NOVEL.weights)
        assert result.upper_bound >= reachable
    assert results[0].ratio < results[2].ratio
    with pytest.raises(KeyboardInterrupt):  # Before there is any answer to give.
        dl.diverse(interrupted_after(2), 6)


def test_the_bar_shows_when_asked_and_changes_nothing(capsys):
    quiet = dl.diverse(NOVEL, 4, progress=False)
    assert capsys.readouterr() == ("", "")
    assert dl.diverse(NOVEL, 4, progress=True) == quiet
    assert "%|" in "".join(capsys.readouterr())


def test_a_script_that_only_imports_ipykernel_prints_no_bar(monkeypatch, capsys):
    importlib.import_module("ipykernel")
    monkeypatch.setattr(clock, "BAR_AFTER_SECONDS", 0)
    dl.diverse(NOVEL, 2)
    assert capsys.readouterr() == ("", "")


def test_a_long_run_in_a_notebook_shows_the_bar_on_stdout():
    code = f"""import diverse_lib as dl, {clock.__name__} as clock
clock.BAR_AFTER_SECONDS = 0
result = dl.diverse(dl.Family(["ab", "cd", "ac"]), 2)"""
    cell = nbformat.v4.new_code_cell(code)
    outputs = nbclient.execute(nbformat.v4.new_notebook(cells=[cell])).cells[0].outputs
    assert {output.name for output in outputs} == {"stdout"}
    assert "%|" in "".join(output.text for output in outputs)


def test_the_answer_does_not_depend_on_the_hash_seed():
    script = """import networkx as nx, diverse_lib as dl
G = nx.florentine_families_graph()
for problem in (
    dl.Matchings(nx.les_miserables_graph(), 20, weight=None),
    dl.MinimumCuts(G),
    dl.CommonBases(dl.GraphicMatroid(G), dl.UniformMatroid(set(G.edges), 14)),
    dl.Family({frozenset(G[v]) for v in G}),
    dl.Schedules({v: (len(v), len(v) + G.degree(v)) for v in G}, 2),
    dl.ShortestPaths(nx.relabel_nodes(nx.grid_2d_graph(5, 5), str), "(0, 0)", "(4, 4)"),
):
    print([sorted(X) for X in dl.diverse(problem, 3, seed=5).solutions])"""
    said = {
        subprocess.check_output(
            [sys.executable, "-c", script], env=os.environ | {"PYTHONHASHSEED": seed}
        )
        for seed in "123"
    }
    assert len(said) == 1


def test_labels_stay_text_in_the_table_and_the_plot(tmp_path):
    G = nx.relabel_nodes(nx.cycle_graph(4), dict(enumerate(["<b>", "$x^$", "=1+1", "a&b"])))
    result = dl.diverse(dl.Matchings(G), 2)
    assert "<b>" not in result._repr_html_() and "&lt;b&gt;" in result._repr_html_()
    figure = result.plot()
    figure.savefig(tmp_path / "plot.png")  # "$x^$" would fail as mathematics.
    assert "$x^$" in [text.get_text() for text in figure.axes[0].texts]


def run_that_gets_slow(slow_call):
    """A run in which one extension takes a huge amount of work, and its number of extensions."""
    problem, calls = dl.Matchings(nx.les_miserables_graph(), 25), []
    oracle = problem._oracle()
    extend = oracle.extend

    def slowing_extend(*question):
        calls.append(question)
        if len(calls) == slow_call:
            oracle.work += 10**9
        return extend(*question)

    oracle.extend, problem._oracle = slowing_extend, lambda: oracle
    return dl.diverse(problem, 10), len(calls)


@pytest.mark.parametrize(
    "calls_before_the_end", [[35], pytest.param(range(5, 95, 15), marks=pytest.mark.sweep)]
)
def test_extensions_that_suddenly_get_slow_end_the_run_without_losing_it(calls_before_the_end):
    _, usual_calls = run_that_gets_slow(None)
    for early in calls_before_the_end:
        result, _ = run_that_gets_slow(usual_calls - early)
        assert result.ratio > 0.99


def test_the_closest_pair_is_exact_when_two_pairs_tie_up_to_rounding():
    w = {"a": 0.1, "b": 0.2, "c": 0.2, "d": 0.3, "f": 0.1}
    problem = dl.Family(["abc", "abdf", "acdf", "f"], w)
    result = dl.diverse(problem, 3, objective="min", keep=["abc", "abdf"])
    assert result.closest == pytest.approx(0.6) and result.upper_bound >= result.closest
    huge = dl.Family([{0}, {1}, {2}], {0: 10**18 + 9, 1: 10**18 + 1, 2: 10**18 + 2})
    assert dl.diverse(huge, 3).closest == 2 * 10**18 + 3
