"""The course uses the library as any caller does, and so survives changes inside a problem."""

import ast
from pathlib import Path

import pytest

import diverse_lib as dl
from diverse_lib.framework.problem import Problem
from diverse_lib.problems.matroids.matroid import Matroid

PACKAGE = Path(dl.__file__).parent
#: A named tuple's public methods begin with an underscore too.
NAMED_TUPLE_METHODS = {"_replace", "_asdict"}


def is_private(name):
    """Names such as `__init__` and `_repr_html_` belong to a protocol, and are not private."""
    return name.startswith("_") and not name.endswith("_") and name not in NAMED_TUPLE_METHODS


HOOKS = {name for cls in (Problem, Matroid) for name in dir(cls) if is_private(name)}


def private_uses(source):
    """The private names that a file uses without having made them, and the hooks it overrides."""
    own, used = set(), set()
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Attribute):
            used.add(node.attr)
            if isinstance(node.ctx, ast.Store) and ast.unparse(node.value) == "self":
                own.add(node.attr)
        elif isinstance(node, ast.FunctionDef):
            own.add(node.name)
        elif isinstance(node, ast.ImportFrom):
            used.update(alias.name for alias in node.names)
        elif isinstance(node, ast.Call) and ast.unparse(node.func) in ("getattr", "hasattr"):
            used.add(ast.unparse(node.args[1]).strip("'"))
    return set(filter(is_private, used - own)) | (own & HOOKS)


@pytest.mark.parametrize(
    ("source", "found"),
    [
        ("n = len(pair.problem._w)", {"_w"}),
        ("map(problem._decode, chosen)", {"_decode"}),
        ("getattr(matroid, '_rank')", {"_rank"}),
        ("class Mine(Family):\n    def _extend(self): ...", {"_extend"}),
        ("class Mine(Family):\n    def size(self): return len(self._w)", {"_w"}),
        ("self._calls = 0\nprint(best._calls, state._replace(k=2))", set()),
    ],
)
def test_the_search_tells_foreign_private_names_from_a_files_own(source, found):
    assert private_uses(source) == found


@pytest.mark.parametrize("folder", ["course", "drawing"])
def test_no_file_uses_a_private_name_of_a_problem_or_a_matroid(folder):
    found = {}
    for path in (PACKAGE / folder).rglob("*.py"):
        if names := private_uses(path.read_text(encoding="utf-8")):
            found[path.relative_to(PACKAGE).as_posix()] = names
    allowed = {"course": {}, "drawing": {"drawing/appearance.py": {"_presentation"}}}
    assert found == allowed[folder]
