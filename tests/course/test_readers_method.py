"""The program that the reader builds in chapters 01 to 04, tested apart from the notebooks."""

import ast
import random
import re
from collections import defaultdict
from itertools import combinations
from pathlib import Path

import nbformat
import networkx as nx
import pytest

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"


def cells(number):
    (path,) = NOTEBOOKS.glob(f"{number}_*.ipynb")
    return nbformat.read(path, as_version=4).cells


def is_standalone(cell):
    return "standalone" in cell.metadata.get("tags", ())


@pytest.fixture(scope="module")
def method():
    """The names that the last program of chapter 04 defines, when it is run on its own."""
    (source,) = [cell.source for cell in cells("04") if is_standalone(cell)]
    assert "diverse_lib" not in source
    names = {}
    exec(source, names)
    return names


def diversity(solutions, w):
    return sum(w[e] for X, Y in combinations(solutions, 2) for e in X ^ Y)


def solver_for(family):
    def extend(gain, include, exclude):
        allowed = [X for X in family if include <= X and not exclude & X]
        return max(allowed, key=lambda X: sum(gain[e] for e in X), default=None)

    return extend


def random_family(rng):
    """Sets of every size, so that some contain others."""
    subsets = [frozenset(c) for size in range(7) for c in combinations("abcdef", size)]
    return rng.sample(subsets, rng.randint(6, 12))


@pytest.mark.parametrize("seed", range(30))
def test_the_enumeration_lists_every_solution_once_and_in_order(method, seed):
    rng = random.Random(seed)
    family, gain = random_family(rng), {e: rng.randint(-5, 5) for e in "abcdef"}
    listed = list(method["best_first"](solver_for(family), gain))
    totals = [sum(gain[e] for e in X) for X in listed]
    assert len(listed) == len(family) and set(listed) == set(family)
    assert totals == sorted(totals, reverse=True)


@pytest.mark.parametrize("seed", range(30))
def test_the_whole_method_keeps_the_guarantee_of_theorem_7(method, seed):
    rng = random.Random(seed)
    family, w, k = random_family(rng), {e: rng.randint(0, 9) for e in "abcdef"}, 2 + seed % 5
    chosen = method["diverse_solutions"](solver_for(family), w, k)
    optimum = max(diversity(some, w) for some in combinations(family, k))
    assert len(set(chosen)) == k and set(chosen) <= set(family)
    assert diversity(chosen, w) >= max(1 - 2 / k, 1 / 2) * optimum


def test_the_whole_method_says_when_there_are_too_few_solutions(method):
    with pytest.raises(ValueError, match="only 2 solutions"):
        method["diverse_solutions"](solver_for([{"a"}, {"b"}]), {"a": 1, "b": 1}, 3)


def test_the_folded_solver_for_spanning_trees_works_with_the_whole_method(method):
    prose = "\n".join(cell.source for cell in cells("04") if cell.cell_type == "markdown")
    names = {}
    exec(re.search(r"```python\n(def best_tree.*?)```", prose, re.DOTALL)[1], names)
    G = nx.complete_graph(6)
    w = dict.fromkeys(G.edges, 1)
    trees = method["diverse_solutions"](names["best_tree"], w, 2)
    assert all(len(tree) == 5 and nx.is_tree(nx.Graph(list(tree))) for tree in trees)
    assert diversity(trees, w) >= 8


def test_a_function_that_a_later_chapter_repeats_is_unchanged():
    versions = defaultdict(list)
    for number in ("01", "02", "03", "04"):
        for cell in cells(number):
            if cell.cell_type == "code" and not is_standalone(cell):
                for node in ast.parse(cell.source).body:
                    if isinstance(node, ast.FunctionDef):
                        versions[node.name].append(ast.dump(node))
    for name in ("distance", "diversity", "total", "reweight", "split", "best_first"):
        assert len(versions[name]) >= 2 and len(set(versions[name])) == 1, name
