"""Keep few kernels alive on Binder. docs/binder.md gives the limits and the measurements.

mybinder.org guarantees a visitor 450 MB and allows 2 GB, and each chapter that has run needs about
250 MB. Without a limit on kernels, a reader who never closes a tab would lose the whole session.
"""

import asyncio
import time
from datetime import UTC, datetime, timedelta
from typing import Any

from jupyter_server.services.kernels.kernelmanager import AsyncMappingKernelManager
from jupyterlab.commands import get_workspaces_dir
from jupyterlab_server.workspaces_handler import WorkspacesManager

MOST_KERNELS = 2  # With one, a look at an earlier chapter would stop the chapter being worked on.
QUIET = 4  # Seconds after a start, in which tabs connect and JupyterLab saves which is in front.
PATIENCE = 60  # Seconds after a start, in which a slow browser may still claim its session.
BETWEEN_CELLS = timedelta(seconds=2)  # Longer than a kernel is idle between two cells of Run All.


def in_front() -> str | None:
    """The path of the notebook whose tab is in front, in the workspace that was saved last."""
    try:
        saved = WorkspacesManager(get_workspaces_dir()).list_workspaces()
        latest = max(saved, key=lambda workspace: workspace["metadata"]["last_modified"])
        return latest["data"]["layout-restorer:data"]["main"]["current"].partition(":")[2]
    except (OSError, ValueError, KeyError, AttributeError):  # None is saved, or no tab is open.
        return None


def is_unclaimed(session: dict[str, Any]) -> bool:
    """A tab starts its session under a random path, and gives it the notebook's path afterwards."""
    return session["type"] == "notebook" and not session["path"].endswith(session["name"] or "")


def is_at_work(kernel: dict[str, Any]) -> bool:
    """Whether it is running a cell, or may be about to."""
    if kernel["execution_state"] == "busy":
        return True
    if kernel["execution_state"] == "starting" and kernel["connections"]:
        return True
    return datetime.now(UTC) - datetime.fromisoformat(kernel["last_activity"]) < BETWEEN_CELLS


class FewKernels(AsyncMappingKernelManager):
    """Stops the idle kernels that were used longest ago, but never that of the tab in front.

    A restored workspace starts all its kernels at once, in any order. So a start stops nothing,
    and a single task does the stopping once the starts are over.

    The server calls a kernel idle as soon as it has answered any request. If widgets used a
    subshell, a click would be answered while a cell is still running, and the kernel would look
    idle. overrides.json therefore turns `commsOverSubshells` off.
    """

    starting = 0
    last_start = 0.0
    trimming: asyncio.Task[None] | None = None

    async def start_kernel(self, **options: Any) -> str:
        self.starting += 1
        try:
            return await super().start_kernel(**options)
        finally:
            self.starting -= 1
            self.last_start = time.monotonic()
            if self.trimming is None or self.trimming.done():
                self.trimming = asyncio.create_task(self.trim())

    async def trim(self) -> None:
        while len(self) > MOST_KERNELS:
            quiet = not self.starting and time.monotonic() > self.last_start + QUIET
            if quiet and (kernel := await self.least_needed()):
                try:
                    await self.shutdown_kernel(kernel)
                    continue
                except Exception as error:  # Closing its tab may be stopping it too.
                    self.log.warning("Kernel %s was not stopped: %r", kernel, error)
            await asyncio.sleep(0.5)

    async def least_needed(self) -> str | None:
        sessions, front = await self.parent.session_manager.list_sessions(), in_front()
        if any(map(is_unclaimed, sessions)) and time.monotonic() < self.last_start + PATIENCE:
            return None
        shown = {session["kernel"]["id"] for session in sessions if session["path"] == front}

        def need(kernel: dict[str, Any]) -> tuple[bool, str]:
            return kernel["id"] in shown, kernel["last_activity"]

        spare = sorted(self.list_kernels(), key=need)[:-1]  # The most needed one always stays.
        for kernel in spare:
            if not is_at_work(kernel):
                return kernel["id"]
        return None


c = get_config()  # noqa: F821
c.ServerApp.kernel_manager_class = FewKernels
# Jupyter drops a larger upload in silence. Up to here, the playground can say what is wrong.
# This must be a plain dict: jupyterhub-singleuser exits on the lazy value that `.update` leaves.
c.ServerApp.tornado_settings = {"websocket_max_message_size": 50_000_000}
