"""numpy's and pandas's collections mean what their users mean, or are refused with a way out."""

import subprocess
import sys
from itertools import combinations, product

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy.sparse import csr_array

import diverse_lib as dl

pytestmark = pytest.mark.filterwarnings("error")
FLAGS = np.array([[1, 1, 0, 0], [0, 0, 1, 1], [1, 1, 1, 1]])
FRAME = pd.DataFrame(FLAGS, columns=["ash", "elm", "fir", "oak"], index=["p", "q", "r"])
PICK_ONE = ([[1, 1, 1]], 1, 1)


def solutions(problem):
    return set(dl.best_first(problem, dict.fromkeys(problem.weights, 0)))


def sets(*members):
    return set(map(frozenset, members))


def refused(line):
    return pytest.raises(dl.DiverseError, match=line)


@pytest.mark.parametrize(
    "hold",
    [
        lambda f: f,
        lambda f: f.astype(bool),
        lambda f: f.astype("boolean"),
        lambda f: f.astype("Int64"),
        lambda f: f.iterrows(),
        lambda f: [row for _, row in f.iterrows()],
        lambda f: f.itertuples(),
        lambda f: f.itertuples(index=False),
        lambda f: f.T.items(),
    ],
)
@pytest.mark.parametrize("width", [1, 2, 5])
def test_the_rows_of_a_frame_mark_its_columns(hold, width):
    rng = np.random.default_rng(width)
    for _ in range(5):
        flags, columns = rng.integers(0, 2, (4, width)), [f"e{j}" for j in range(width)]
        frame, w = pd.DataFrame(flags, columns=columns), rng.integers(1, 9, width)
        truth = sum(abs(x - y) @ w for x, y in combinations(flags, 2))
        assert dl.sum_diversity(hold(frame), pd.Series(w, columns)[::-1]) == truth
        assert solutions(dl.Family(hold(frame))) == sets(*(frame.columns[x == 1] for x in flags))


@pytest.mark.parametrize(
    "matrix",
    [FLAGS, FLAGS == 1, FLAGS - 1e-9, list(FLAGS), csr_array(FLAGS), FLAGS.astype(np.uint8)],
)
def test_a_matrix_of_flags_marks_positions(matrix):
    assert dl.diverse(dl.Family(matrix), 2).diversity == 4
    assert dl.sum_diversity(matrix, np.array([1, 10, 100, 1000])) == 2222
    assert dl.reweight(matrix, np.array([1, 2, 3, 4])) == {0: -1, 1: -2, 2: -3, 3: -4}


def test_rows_of_indices_stay_sets():
    long = pd.DataFrame({"plan": list("ppqqq"), "item": [0, 1, 1, 2, 3]})
    padded = pd.DataFrame([[0, 1, None], [1, 2, 3]])
    for held in (
        long.groupby("plan")["item"],
        long.groupby("plan")["item"].agg(set),
        padded.to_numpy(),
        padded.astype("Int64").to_numpy(),
        padded.iterrows(),
        padded.itertuples(),
        padded.to_numpy().tolist(),
        [np.array([0, 1]), pd.Index([1, 2, 3])],
    ):
        assert solutions(dl.Family(held)) == sets({0, 1}, {1, 2, 3})
    assert solutions(dl.Family(np.array([[0, 1], [1, 2]]))) == sets({0, 1}, {1, 2})
    assert solutions(dl.Family(np.array([[0], [1]]))) == sets({0}, {1})
    assert dl.sum_diversity(np.array([[[0, 1], [2, 3]], [[0, 1], [2, 4]]])) == 2


@pytest.mark.parametrize(
    "held, line",
    [
        (FRAME.reset_index(), "set_index"),
        (pd.DataFrame({"plan": [1, 1, 2], "item": [5, 6, 5]}), "groupby"),
        (FRAME.where(FRAME == 1), "fillna"),
        (FRAME.astype("boolean").where(FRAME == 1), "fillna"),
        (np.where(FLAGS, 1, np.nan), "fillna"),
        (FRAME.set_axis(list("aabc"), axis=1), "'a' 2 times"),
        (list(FRAME.add_prefix("red ").itertuples()), "the frame itself"),
        (FRAME.to_records(), "DataFrame"),
    ],
)
def test_what_is_unclear_is_refused(held, line):
    for read in (dl.Family, dl.sum_diversity):
        with refused(line):
            read(held)


@pytest.mark.parametrize(
    "held, line, released",
    [
        (FLAGS.tolist(), "dtype bool", 2),
        (np.array([[1, 0], [0, 1]]), "dtype bool", 0),
        (np.array([[2, 0, 0], [0, 0, 1]]), "matrix > 0", 2),
        (FRAME.to_dict("records"), "dtype bool", 0),
        (pd.Series(["ab", "bc"]), "letters", 2),
        ({"ab": {1}, "bc": {2}}, "values", 2),
    ],
)
def test_a_likely_mistake_keeps_its_result_and_warns(held, line, released):
    with pytest.warns(UserWarning, match=line) as caught:
        assert dl.sum_diversity(held) == released
    assert caught[0].filename == __file__


def test_weights_and_gains_go_by_label():
    w = pd.Series({"oak": 7, "ash": 2}, dtype="Int64")
    family = dl.Family(FRAME, w)
    assert family.weights == {"ash": 2, "elm": 1, "fir": 1, "oak": 7}
    gain = pd.Series({"oak": -5, "fir": 1, "elm": 1, "ash": 1})
    assert family.extend(gain) == next(dl.best_first(family, gain)) == {"ash", "elm"}
    assert family.extend(gain, include=gain < 0) == set(FRAME.columns)
    assert family.extend(gain, exclude=pd.Index(["ash"])) == {"fir", "oak"}
    assert family.is_feasible(FRAME.loc["q"]) and family.is_feasible(pd.Series(["oak", "fir"]))
    for bad, line in [
        (w.reset_index(drop=True), "set_index"),
        (w.to_frame(), "set_index"),
        (np.arange(4), "dict.zip"),
        (w.reindex(FRAME.columns), "'elm'.*fillna"),
        (w.reindex(FRAME.columns).astype(float), "'elm'.*fillna"),
        (w.astype(str), "astype"),
        (pd.concat([w, w]), "2 times"),
    ]:
        with refused(line):
            dl.Family(FRAME, bad)
    with pytest.warns(UserWarning, match="none of its labels"):
        dl.Family(FRAME, w.rename(str.upper))
    for bad, line in [(FLAGS[0], "compress"), (FRAME, "frame.index"), (FLAGS, "ravel")]:
        with refused(line):
            family.is_feasible(bad)


def test_edges_come_as_rows_or_as_an_index_of_pairs():
    square = dl.Matchings(nx.cycle_graph(4))
    gain = pd.Series({(1, 0): 5, (2, 1): 1, (3, 2): 5, (3, 0): 1})
    assert square.extend(gain) == {(0, 1), (2, 3)}
    for include in (np.array([[1, 2]]), gain == 1, gain.index[1:2]):
        assert square.extend(gain, include) == {(1, 2), (0, 3)}


def test_custom_takes_a_series_and_may_answer_with_flags():
    def best_two(gain, include, exclude):
        allowed = [
            set(X) for X in combinations(gain, 2) if include <= set(X) <= gain.keys() - exclude
        ]
        best = max(allowed, key=lambda X: sum(gain[e] for e in X), default=None)
        return best and pd.Series({e: float(e in best) for e in gain})

    def as_array(*question):
        return None if (flags := best_two(*question)) is None else flags.to_numpy()

    w = pd.Series([1, 2, 3, 4], list("dcba"))
    assert dl.diverse(dl.Custom(w, best_two), 2).diversity == 10
    assert dl.diverse(dl.Custom(w.to_numpy(), as_array), 2).diversity == 10


def test_a_model_is_the_same_in_any_order_of_its_labels():
    rng = np.random.default_rng(0)
    names, rows = list("abcde"), ["x", "y"]
    for _ in range(4):
        cost, w = (pd.Series(rng.integers(1, 9, 5), names) for _ in range(2))
        A = pd.DataFrame(rng.integers(1, 5, (2, 5)), rows, names)
        low = pd.Series([3, 5], rows)
        feasible = [x for x in map(np.array, product([0, 1], repeat=5)) if (A @ x >= low).all()]
        best = min(cost @ x for x in feasible)
        truth = sets(*(cost.index[x == 1] for x in feasible if cost @ x <= 2 * best))
        mixed = A[rng.permutation(names)].astype("Int64")
        for constraints in (
            (mixed, low[::-1], np.inf),
            [(mixed.loc[r], low[r], np.inf) for r in rows],
        ):
            shuffled, weights = (s.sample(frac=1, random_state=rng) for s in (cost, w))
            problem = dl.BinaryProgram(shuffled, constraints, gap=1, names=names, weights=weights)
            assert problem.weights == w.to_dict()
            assert solutions(problem) == truth


def test_a_models_weights_find_their_variables():
    def weights(w, cost=(1, 1, 1), **options):
        return dict(dl.BinaryProgram(cost, PICK_ONE, weights=w, **options).weights)

    heavy_c = {"a": 1, "b": 1, "c": 100}
    assert weights(pd.Series({"c": 100, "b": 1, "a": 1}), names="abc") == heavy_c
    assert weights(pd.Series({"c": 100}), names="abc") == heavy_c
    assert weights(pd.Series([1, 1, 100]), names="abc") == heavy_c
    table = pd.DataFrame({"id": list("abc"), "cost": 1, "w": [1, 1, 100]}, index=[7, 3, 5])
    assert weights(table.w[::-1], table.cost, names=table.id) == heavy_c
    by_name = table.set_index("id")
    assert weights(by_name.w[::-1], by_name.cost) == {0: 1, 1: 1, 2: 100}
    assert weights(by_name.w[2:], by_name.cost) == {0: 1, 1: 1, 2: 100}
    with pytest.warns(UserWarning, match="names=cost.index"):
        assert weights(table.w, table.cost) == {0: 1, 1: 1, 2: 100}
    with pytest.warns(UserWarning, match="by position"):
        weights(table.w, by_name.cost)
    with refused("'x' is unknown"):
        weights(pd.Series({"c": 100, "b": 1, "x": 1}), names="abc")
    with refused("one column"):
        weights(None, pd.DataFrame([[1, 1, 1]]))
    with refused("fillna"):
        weights(None, pd.Series([1, None, 1], dtype="Int64"))
    with refused("fillna"):
        dl.BinaryProgram([1, 1], (pd.DataFrame([[1, None]], dtype="Int64"), 1, 1))
    with refused("lower, upper"):
        dl.BinaryProgram([1] * 4, FRAME)
    plans = dl.BinaryProgram([1, 1, 5], PICK_ONE)
    assert [plans.is_feasible(x) for x in np.identity(3)] == [True, True, False]


def test_intervals_keep_their_labels_and_their_columns():
    talks = pd.DataFrame({"start": [1, 2, 4], "end": [3, 5, 6], "weight": [7, 8, 9]}, [0, 2, 3])
    for frame in (talks, talks[["weight", "end", "start"]], talks.astype("Int64")):
        for rows in (frame.itertuples(), frame.iterrows(), dict(frame.iterrows())):
            problem = dl.Schedules(rows)
            assert problem.weights == {0: 7, 2: 8, 3: 9}
            assert solutions(problem) == sets({0, 3})
    spans = talks[["start", "end"]]
    assert dl.Schedules(spans.itertuples()).weights == {0: 1, 2: 1, 3: 1}
    assert solutions(dl.Schedules(spans.to_numpy())) == sets({0, 2})
    pairs = spans.apply(tuple, axis=1)
    assert solutions(dl.Schedules(pairs.to_dict())) == sets({0, 3})
    assert solutions(dl.Schedules(pairs.reset_index(drop=True))) == sets({0, 2})
    for index in ("abc", [2, 0, 1], [0, 2, 3], [0, 0, 1]):
        with pytest.warns(UserWarning, match="positions .* not its labels.*to_dict"):
            assert solutions(dl.Schedules(pairs.set_axis(list(index)))) == sets({0, 2})
    for doubtful, line in [
        (spans.assign(room=1).itertuples(), "'room' is read as the weight"),
        (spans.rename(columns={"end": "duration"}).itertuples(), "as the end"),
        (spans.to_dict("list"), "columns"),
    ]:
        with pytest.warns(UserWarning, match=line):
            dl.Schedules(doubtful)
    for bad, line in [
        (talks, "itertuples"),
        (spans.reset_index().itertuples(index=False), "Choose start, end"),
        (pd.concat([spans, spans]).iterrows(), "reset_index"),
        (pd.interval_range(0, 3), "index.left"),
        (spans.astype("Int64").where(spans < 6).itertuples(), "Interval 3 has the endpoint"),
    ]:
        with refused(line):
            dl.Schedules(bad)


def test_matroids_take_series():
    table = pd.DataFrame({"kind": list("xxy"), "ends": [(1, 2), (2, 3), (1, 3)]}, list("cab"))
    kinds = dl.PartitionMatroid(table.kind.astype("category"), pd.Series({"y": 0, "x": 2}))
    vectors = {"a": pd.Series({"u": 1, "v": 2}), "b": pd.Series({"u": 2, "v": 4})}
    vectors["c"] = pd.Series({"v": 1, "u": 2})[["u", "v"]]
    for other in (
        dl.GraphicMatroid(table.ends),
        dl.UniformMatroid(table.index, 2),
        dl.LinearMatroid(vectors),
    ):
        problem = dl.CommonBases(kinds, other, pd.Series({"c": 5}))
        assert solutions(problem) == sets("ac") and problem.weights["c"] == 5
    assert "rank 1" in repr(dl.LinearMatroid({"a": vectors["a"], "b": vectors["b"][::-1]}))
    for build, line in [
        (lambda: dl.PartitionMatroid(table.kind.where(table.kind == "x")), "'b' is blank"),
        (lambda: dl.PartitionMatroid(table), "not a frame"),
        (lambda: dl.UniformMatroid(table, 1), "frame.index"),
        (lambda: dl.OracleMatroid(table, lambda X: True), "frame.index"),
        (lambda: dl.LinearMatroid(FRAME), "iterrows"),
        (lambda: dl.LinearMatroid(FLAGS), "matrix.T"),
    ]:
        with refused(line):
            build()


@pytest.mark.parametrize(
    "build",
    [dl.Matchings, dl.MinimumCuts, dl.GraphicMatroid, dl.cut_gadget]
    + [lambda G: dl.ShortestPaths(G, 0, 1)],
)
def test_a_table_is_no_graph(build):
    for table, line in [(FRAME, "from_pandas"), (FLAGS, "from_numpy"), (csr_array(FLAGS), "scipy")]:
        with refused(line):
            build(table)


def test_pandas_stays_optional():
    script = """import sys; sys.modules["pandas"] = None
import numpy as np, diverse_lib as dl
assert dl.diverse(dl.Family(np.identity(3)), 2).diversity == 2"""
    subprocess.run([sys.executable, "-c", script], check=True)


@pytest.mark.parametrize("marks", [("1", "0"), ("x", ""), (2, -1)])
def test_a_matrix_of_other_marks_is_not_read_in_silence(marks):
    with pytest.warns(UserWarning, match="repeats a value.*matrix =="):
        dl.Family(np.where(FLAGS, *marks))


def test_groups_without_a_column_are_refused_with_the_line():
    with refused(r'groupby\("set"\)\["member"\]'):
        dl.Family(FRAME.groupby("ash"))
