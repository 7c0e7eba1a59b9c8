"""What a user meets first: the package's names, their docstrings, and what importing it loads."""

import ast
import dataclasses
import doctest
import inspect
import pickle
import re
import subprocess
import sys
from functools import cached_property
from pathlib import Path

import pytest

import diverse_lib as dl

ROOT = Path(dl.__file__).parent.parent
RECORDS = (dl.Result, dl.Step)  # Users read their attributes, and never call their constructors.


def public_objects():
    """Each name in `__all__`, and each public method or property, under the class that has it."""
    found = {name: getattr(dl, name) for name in dl.__all__}
    classes = [value for value in found.values() if inspect.isclass(value)]
    for owner in (base for cls in classes for base in cls.__mro__):
        if owner.__module__.startswith("diverse_lib"):
            for name, member in vars(owner).items():
                is_code = inspect.isfunction(member) or is_property(member)
                if is_code and not name.startswith("_"):
                    found[f"{owner.__name__}.{name}"] = member
    return found


def is_property(member):
    return isinstance(member, property | cached_property)


def section(value, title):
    """The text of one section of a numpydoc docstring, or "" if it has none."""
    parts = re.split(r"^(\w[\w ]*)\n-{3,}\n", inspect.getdoc(value) or "", flags=re.MULTILINE)
    return dict(zip(parts[1::2], parts[2::2])).get(title, "")


def described(value, title):
    """The names that a section lists with a description. One entry may be `a, b : type`."""
    entries = re.findall(r"^(\w[\w, ]*?)(?: : .*)?\n +\S", section(value, title), re.MULTILINE)
    return [name for entry in entries for name in entry.split(", ")]


def parameters(value):
    function = value.__init__ if inspect.isclass(value) else value
    if not inspect.isfunction(function):  # It is a property, or a built-in error's constructor.
        return []
    return [name for name in inspect.signature(function).parameters if name != "self"]


PUBLIC = public_objects()


@pytest.mark.parametrize("name", [name for name in PUBLIC if PUBLIC[name] not in RECORDS])
def test_the_docstring_lists_exactly_the_parameters(name):
    assert described(PUBLIC[name], "Parameters") == parameters(PUBLIC[name])


@pytest.mark.parametrize("record", RECORDS)
def test_the_docstring_lists_exactly_the_attributes(record):
    names = [field.name for field in dataclasses.fields(record)]
    names += [name for name, member in vars(record).items() if is_property(member)]
    public = [name for name in names if not name.startswith("_")]
    assert sorted(described(record, "Attributes")) == sorted(public)


@pytest.mark.parametrize("name", PUBLIC)
def test_the_docstring_has_an_example(name):
    """pytest runs the examples themselves as doctests."""
    assert doctest.DocTestParser().get_examples(section(PUBLIC[name], "Examples"))


def test_the_docstring_of_the_package_names_everything_public():
    assert [name for name in dl.__all__ if f"`{name}`" not in dl.__doc__] == []


def test_editors_see_the_same_names_as_python():
    tree = ast.parse(Path(dl.__file__).read_text(encoding="utf-8"))
    [for_editors] = [node for node in tree.body if isinstance(node, ast.If)]
    imported = {name.name: f".{line.module}" for line in for_editors.body for name in line.names}
    assert imported == dl._MODULE_OF


def in_new_process(script, stdin=b""):
    """The words that a script prints, in a Python that has imported nothing yet."""
    command = [sys.executable, "-c", f"import sys\n{script}"]
    done = subprocess.run(command, cwd=ROOT, input=stdin, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    return set(done.stdout.decode().split())


def test_importing_the_package_loads_no_dependency_but_numpy():
    script = "before = set(sys.modules); import diverse_lib; print(*set(sys.modules) - before)"
    packages = {module.partition(".")[0] for module in in_new_process(script)}
    others = {name for name in packages - sys.stdlib_module_names if not name.startswith("_")}
    assert others - {"cython_runtime"} == {"diverse_lib", "numpy"}


def test_a_run_loads_nothing_for_other_problems():
    script = "import diverse_lib as dl; dl.diverse(dl.Family(['a', 'b']), 2); print(*sys.modules)"
    loaded = in_new_process(script)
    assert "diverse_lib.problems.listed" in loaded
    assert not loaded & {"networkx", "rustworkx", "scipy.optimize", "highspy", "tqdm"}


def test_importing_every_name_leaves_out_what_only_some_calls_need():
    script = "from diverse_lib import *; print(Matchings.__name__, *sys.modules)"
    loaded = in_new_process(script)
    assert "Matchings" in loaded
    unused = {"highspy", "icalendar", "dateutil", "tqdm", "pandas", "matplotlib", "ipywidgets"}
    assert not loaded & unused


def test_dir_lists_the_names_before_they_are_imported():
    assert set(dl.__all__) <= in_new_process("import diverse_lib; print(*dir(diverse_lib))")


def test_an_unknown_name_is_an_attribute_error():
    with pytest.raises(AttributeError, match="'diverse_lib' has no attribute 'Matching'"):
        dl.Matching  # noqa: B018


def test_another_process_can_load_a_pickled_problem_and_result():
    problem = dl.Family(["ab", "ac", "de"])
    script = """import pickle
problem, result = pickle.load(sys.stdin.buffer)
import diverse_lib as dl
print(type(problem) is dl.Family and dl.diverse(problem, 2) == result)"""
    assert in_new_process(script, pickle.dumps((problem, dl.diverse(problem, 2)))) == {"True"}
