"""The package's shape, its environment files, and an installation outside the checkout."""

import ast
import os
import re
import shutil
import signal
import subprocess
import sys
import sysconfig
import tomllib
from pathlib import Path

import pytest
import yaml

import diverse_lib as dl

ROOT = Path(__file__).parent.parent
LAYERS = ["support", "framework", "solver", "problems", "inputs", "drawing", "course"]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_imports_run_one_way():
    upward = set()
    for path in ROOT.glob("diverse_lib/*/**/*.py"):
        parts = path.relative_to(ROOT).parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module:
                base = parts[: -node.level] if node.level else ()
                target = (*base, *node.module.split("."))
                inner = target[0] == "diverse_lib" and len(target) > 1
                if inner and LAYERS.index(target[1]) > LAYERS.index(parts[1]):
                    upward.add((path.name, target[1]))
    assert upward == {("result.py", "drawing"), ("reweighting.py", "course")}


def test_the_library_loads_no_drawing_or_widgets():
    loaded = run(sys.executable, "-c", "import sys, diverse_lib; print(*sys.modules)").split()
    assert "diverse_lib" in loaded
    assert not {"matplotlib", "ipywidgets", "IPython"} & set(loaded)


def test_the_server_extension_loads_none_of_the_library():
    script = "import sys, diverse_lib_jupyter; print(*sys.modules)"
    loaded = run(sys.executable, "-c", script).split()
    assert "diverse_lib_jupyter.stills" in loaded
    assert not {"diverse_lib", "numpy", "matplotlib"} & set(loaded)


@pytest.mark.skipif(os.name == "nt", reason="It sends Ctrl-C to a POSIX process group.")
def test_where_run_py_has_to_wait_it_leaves_ctrl_c_to_jupyter():
    """Like JupyterLab, the child asks a question on Ctrl-C, and ends only when it has an answer."""
    child = """import sys, time
try:
    print("running", flush=True)
    time.sleep(600)
except KeyboardInterrupt:
    print("Shut down?", flush=True)
    sys.exit(int(input()))"""
    script = "import sys, run; sys.exit(run.wait_for([sys.executable, '-c', sys.argv[1]]))"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    command = [sys.executable, "-c", script, child]
    with subprocess.Popen(command, cwd=ROOT, start_new_session=True, **pipes) as parent:
        assert parent.stdout.readline() == "running\n"
        os.killpg(parent.pid, signal.SIGINT)
        assert parent.stdout.readline() == "Shut down?\n"
        parent.communicate("7\n")
    assert parent.returncode == 7


def test_the_reference_names_everything_public():
    reference = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    assert [name for name in dl.__all__ if not re.search(rf"`{name}\b", reference)] == []


@pytest.mark.parametrize("file", ["environment.yml", "binder/environment.yml"])
def test_the_environment_files_agree_with_pyproject(file):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    *conda, pip = yaml.safe_load((ROOT / file).read_text())["dependencies"]
    listed = {name.replace("matplotlib-base", "matplotlib") for name in conda + pip["pip"]}
    needed = {*project["dependencies"], *project["optional-dependencies"]["course"]}
    assert listed == needed | {"python=3.12", "pip"}
    assert not (ROOT / file).is_symlink()


def test_the_paper_map_points_at_things_that_exist():
    page = (ROOT / "docs" / "paper.md").read_text(encoding="utf-8")
    named = re.findall(r"`([\w/]+\.py)`: ((?:`\w+`(?:, )?)+)", page)
    assert len(named) > 30
    for file, names in named:
        if file.startswith("test_"):
            (path,) = (ROOT / "tests").rglob(file)
        else:
            path = ROOT / "diverse_lib" / file
        source = path.read_text(encoding="utf-8")
        for name in re.findall(r"\w+", names):
            assert re.search(rf"(def|class) {name}\b", source), (file, name)


def test_links_in_the_docs_lead_somewhere():
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        links = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8"))
        assert [link for link in links if not (page.parent / link).exists()] == [], page.name


def test_the_readme_example_runs(tmp_path):
    example = re.search(r"```python\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.DOTALL)
    assert "frozenset" in run(sys.executable, "-c", example[1], cwd=tmp_path)
    assert (tmp_path / "assignments.png").stat().st_size > 10_000


@pytest.mark.parametrize("source", ["wheel", "git"])
@pytest.mark.sweep
def test_installed_elsewhere_it_solves_and_plots(source, tmp_path):
    copy, site, pip = tmp_path / "copy", tmp_path / "site", (sys.executable, "-m", "pip", "-q")
    for package in ("diverse_lib", "diverse_lib_jupyter"):
        shutil.copytree(ROOT / package, copy / package, ignore=lambda *_: ["__pycache__"])
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, copy)
    if source == "wheel":
        run(*pip, "wheel", "--no-deps", "--no-build-isolation", "-w", tmp_path, copy)
        address = next(tmp_path.glob("diverse_lib-*.whl"))
    elif shutil.which("git"):
        git = ("git", "-C", copy, "-c", "user.name=test", "-c", "user.email=test@example.org")
        for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Copy"]):
            run(*git, *step)
        address = f"git+{copy.as_uri()}"
    else:
        pytest.skip("git is not installed.")
    run(*pip, "install", "--no-deps", "--no-build-isolation", "--target", site, address)
    script = """import networkx as nx, diverse_lib as dl
result = dl.diverse(dl.Matchings(nx.cycle_graph(6)), 2)
from diverse_lib.course import ch04
assert "export default" in ch04.swap_by_hand().player._esm
ch04.swaps().save("run.html")
print(result.diversity, len(result.plot().axes), dl.__file__)"""
    paths = os.pathsep.join([str(site), sysconfig.get_path("purelib")])
    said = run(sys.executable, "-c", script, cwd=site, env=os.environ | {"PYTHONPATH": paths})
    assert said.startswith(f"6 2 {site}")
    assert (site / "etc/jupyter/jupyter_server_config.d/diverse_lib_jupyter.json").is_file()
    assert (site / "diverse_lib_jupyter" / "stills.py").is_file()
    assert '".diverse-recording"' in (site / "run.html").read_text(encoding="utf-8")
