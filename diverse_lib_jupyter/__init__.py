"""A Jupyter server extension that keeps the pictures of a saved chapter.

A widget's output is only a reference to an object in the kernel. If that reference is saved, it
outlives the kernel, and Jupyter then shows "model not found" in place of the picture. So the server
replaces each reference by its still picture, both when it saves a chapter and when it opens one.
Saving makes the file readable anywhere. Opening repairs a file that was saved somewhere else, or by
an earlier release. The page that is running keeps its live widgets.

Installing the project enables the extension, through `diverse_lib_jupyter.json`. It stands outside
`diverse_lib`, so that the server does not load numpy, scipy and the solvers.
"""

import functools
import inspect
from collections.abc import Awaitable, Callable
from typing import Any

from .stills import replace_widgets_by_stills, uses_the_course

#: What the server calls a contents model: a file's type, path and, if it was asked for, content.
Model = dict[str, Any]


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    contents = server.contents_manager
    contents.register_pre_save_hook(lambda model, **_: with_stills(model))
    contents.get = opening_with_stills(contents.get)  # Jupyter has no hook for opening a file.


def with_stills(model: Model) -> Model:
    """Put stills into the model if it is a notebook that uses the course, and return it."""
    notebook = model.get("content")
    if model.get("type") == "notebook" and notebook and uses_the_course(notebook):
        replace_widgets_by_stills(notebook)
    return model


def opening_with_stills(get: Callable[..., Any]) -> Callable[..., Any]:
    """Wrap a contents manager's `get`, which may be synchronous or asynchronous."""

    async def when_read(reading: Awaitable[Model]) -> Model:
        return with_stills(await reading)

    @functools.wraps(get)
    def get_with_stills(*arguments: Any, **options: Any) -> Any:
        model = get(*arguments, **options)
        if inspect.isawaitable(model):
            return when_read(model)
        return with_stills(model)

    return get_with_stills
