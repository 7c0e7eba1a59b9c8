"""Sets up a virtual environment in .venv if needed, and then:

python run.py              opens the course; further options go to JupyterLab
python run.py test         runs the tests; further options go to pytest
python run.py refresh 04   runs notebooks and stores their outputs; all, if none is named
python run.py site         builds the course as web pages in site/; chapters may be named
"""

import os
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
PYTHON = ROOT / ".venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
TASKS = {
    "test": ["-m", "pytest", "-n", "auto", "--maxprocesses=4", "--dist=worksteal"],
    "refresh": [".ci/refresh.py"],
    "site": ["-m", "book"],
}
LAB = ["-m", "jupyterlab", "--ip=127.0.0.1", "--allow-root"]
LAB += ["--LabApp.default_url=/lab/tree/notebooks/00_start_here.ipynb"]
# Jupyter drops a larger upload in silence. Up to here, the playground can say what is wrong.
LAB += ["--ServerApp.tornado_settings={'websocket_max_message_size': 200_000_000}"]


def install(extra: str) -> None:
    """Install once, and again when pyproject.toml changes or the folder moves."""
    stamp = ROOT / ".venv" / f"installed-{extra}"
    wanted = bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()
    if not (PYTHON.exists() and stamp.exists() and stamp.read_bytes() == wanted):
        print("Setting up .venv. The first time, this takes a few minutes.", flush=True)
        if not (PYTHON.exists() and list(stamp.parent.glob("installed-*"))):
            subprocess.run([sys.executable, "-m", "venv", ".venv"], check=True)
        subprocess.run([PYTHON, "-m", "pip", "install", "-q", "-e", f".[{extra}]"], check=True)
        stamp.write_bytes(wanted)


def wait_for(command: list[str]) -> int:
    """Run a command, leave Ctrl-C to it, and return its exit code. Windows has no real `exec`.

    The console sends Ctrl-C to both processes. If it interrupted this one, `subprocess.call` would
    kill JupyterLab before that could stop its kernels.
    """
    signal.signal(signal.SIGINT, lambda number, frame: None)  # A child may inherit SIG_IGN.
    return subprocess.call(command)


def main(options: list[str]) -> None:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("The course needs Python 3.11 or later.")
    task = TASKS[options.pop(0)] if options and options[0] in TASKS else LAB
    if task is LAB and options and not options[0].startswith("-"):
        sys.exit(f"There is no command {options[0]!r}.\n\n{__doc__}")
    if (
        task is LAB
        and sys.platform == "linux"
        and not {"DISPLAY", "WAYLAND_DISPLAY"} & {*os.environ}
    ):
        options.append("--no-browser")
    os.chdir(ROOT)
    try:
        install("course" if task is LAB else "site" if task is TASKS["site"] else "test")
    except subprocess.CalledProcessError:
        sys.exit("Setting up .venv failed, for the reason above. Run the command again to retry.")
    command = [str(PYTHON), *task, *options]
    if os.name == "nt":
        sys.exit(wait_for(command))
    os.execv(PYTHON, command)


if __name__ == "__main__":
    main(sys.argv[1:])
