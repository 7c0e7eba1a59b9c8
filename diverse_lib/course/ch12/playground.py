"""One screen: a problem, its data, the answer to steer, the CSV and the Python."""

import math
from contextlib import suppress
from typing import Any

import ipywidgets as widgets
import networkx as nx

from ...drawing.canvas import as_html
from ...problems.largest import largest_matching_size, largest_schedule_size
from ...solver.entry import METHODS
from ...solver.result import Result
from ...support.errors import DiverseError, TooLarge
from ..controls import menu, scale, slider
from .data import Data, example
from .export import as_csv, as_table, link
from .files import File
from .intake import Intake
from .question import Question
from .recipes import FIRST, RECIPES, Recipe, first_ends
from .steering import Steering

MAX_CHOICES = 2000  # Nodes in a menu.
GAPS = {f"{percent}%": percent / 100 for percent in (0, 1, 2, 5, 10, 15, 25, 50)}
CODE_STYLE = "white-space:pre;font-family:var(--jp-code-font-family);line-height:1.4"


class Playground(Steering):
    """Solve an example, or a file of your own, and take away the solutions and the Python."""

    children: tuple[Any, ...]

    def __init__(self) -> None:
        self.file: File | None = None
        self.result: Result | None = None
        self.script, self.csv = "", b""
        self.intake = Intake(self.accept)
        self.table, self.python, self.download = widgets.HTML(), widgets.HTML(), widgets.HTML()
        controls = {
            "problem": menu("problem", list(RECIPES)),
            "data": menu("data", []),
            "k": slider("k", 2, 10, 4),
            "r": slider("r", 1, 1, 1),
            "source": menu("from", []),
            "target": menu("to", []),
            "length": menu("length", []),
            "good": menu("good means", []),
            "gap": scale("gap", GAPS, 0.1),
            "objective": menu("objective", {"sum of distances": "sum", "closest pair": "min"}),
            "method": menu("method", METHODS),
            "eps": scale("ε", [0.1, 0.2, 0.3, 0.5, 0.7], 0.5),
        }
        for name in ("source", "target", "length", "good", "data"):
            controls[name].layout.max_width = f"{250 if name in ('good', 'data') else 170}px"
        super().__init__(self.ask, self.adapt, **controls)
        self.arrange()

    def arrange(self) -> None:
        settings, *film = self.children
        problem, data, *settings.children = settings.children
        scrolling = {"height": "490px", "overflow": "auto"}
        self.views = {
            "Picture": widgets.VBox(film),
            "Solutions": widgets.VBox([self.table], layout=scrolling),
            "Python": widgets.VBox([self.python], layout=scrolling),
            "Paste": widgets.VBox([self.intake], layout=scrolling),
        }
        self.view = widgets.ToggleButtons(options=list(self.views), style={"button_width": "auto"})
        self.view.observe(lambda change: self.switch(), "value")
        self.switch()
        top = [problem, data, self.intake.upload, self.view]
        self.children = (
            widgets.HBox(top, layout={"flex_flow": "row wrap"}),
            settings,
            self.intake.notice,
            *self.views.values(),
            self.download,
        )

    def switch(self) -> None:
        for name, box in self.views.items():
            box.layout.display = None if name == self.view.value else "none"

    @property
    def recipe(self) -> Recipe:
        return RECIPES[self.controls["problem"].value]

    @property
    def data(self) -> Data:
        chosen, recipe = self.controls["data"].value, self.recipe
        if isinstance(chosen, File):
            return chosen.read(recipe.kind, recipe.directed)
        return example(chosen)

    def accept(self, file: File) -> str:
        """Make `file` the data. Nothing changes unless it can be read."""
        problem, kind = self.controls["problem"].value, file.kind(self.recipe.kind)
        problem = problem if kind == self.recipe.kind else FIRST[kind]
        try:
            data = file.read(kind, RECIPES[problem].directed)
        except DiverseError as error:
            if kind != "intervals" or file.holds or isinstance(error, TooLarge):
                raise
            raise DiverseError(f"{error} If it is a graph, choose another problem first.") from None
        self.file = file
        with self.reporting():
            self.controls["problem"].value = problem
        self.remake("file")
        self.view.value = "Picture"
        return " ".join([f"Read {file.name}: {data.summary}.", *data.notes])

    def adapt(self, changed: str | None) -> None:
        """Show the controls that the problem needs, and fit their ranges to the data."""
        controls, needed = self.controls, self.recipe.controls
        self.result, self.script, self.csv = None, "", b""
        self.table.value, self.python.value, self.download.value = "", "", as_html("Solving…")
        self.intake.tell("")
        if changed in (None, "problem", "file"):
            self.offer_data(changed == "file" or controls["data"].value is self.file)
        if changed in (None, "problem", "file", "data"):
            self.fit(self.data)
        shown = {name: name in needed for name in ("r", "source", "target", "length")}
        shown["good"] = "good" in needed and len(controls["good"].options) > 1
        shown["gap"] = "gap" in needed or shown["good"] and controls["good"].value is not None
        shown["eps"] = controls["method"].value == "ptas"
        for name, visible in shown.items():
            controls[name].layout.display = None if visible else "none"

    def fit(self, data: Data) -> None:
        needed, r = self.recipe.controls, self.controls["r"]
        self.intake.tell(" ".join(data.notes))
        if "r" in needed:
            if data.largest is None:
                measure = largest_matching_size if data.kind == "graph" else largest_schedule_size
                data.largest = measure(data.value)
            r.max = max(data.largest, 1)
            r.value = math.floor(0.8 * data.largest)  # The largest are often few.
        G = data.value if "source" in needed else nx.Graph()
        ends = first_ends(G, "target" in needed) if G else ()
        nodes = [(str(v), v) for v in dict.fromkeys([*list(G)[:MAX_CHOICES], *ends])]
        for name, node in zip(("source", "target"), ends or (None, None)):
            self.offer(name, nodes, node)
        lengths = ["weight"] * ("length" in needed and data.is_weighted) + data.numbers
        lengths = [*dict.fromkeys(lengths)] if "length" in needed else []
        self.offer("length", [*zip(lengths, lengths), ("1 each", None)], next(iter(lengths), None))
        senses = ("low", "cost"), ("high", "score")
        goods = [(f"{way} {c}", (word, c)) for c in data.numbers for way, word in senses]
        self.offer("good", [("anything", None), *goods * ("good" in needed)], None)

    def offer(self, name: str, options: list[tuple[str, Any]], value: Any) -> None:
        control = self.controls[name]
        control.options = options
        control.index = [option[1] for option in options].index(value) if options else None

    def offer_data(self, prefer_file: bool) -> None:
        file, recipe = self.file, self.recipe
        before, choices = self.controls["data"].value, dict(recipe.examples)
        if file and file.kind(recipe.kind) == recipe.kind:
            choices[f"yours: {file.name}"] = file
        wanted = file if prefer_file else before
        wanted = wanted if wanted in choices.values() else next(iter(choices.values()))
        self.offer("data", [*choices.items()], wanted)

    def ask(self, data: Any, **settings: Any) -> Question:
        return Question(self.data, settings, is_example=data is not self.file)

    def publish(self, question: Question) -> None:
        self.result, self.script, self.csv = None, "", b""
        if self.failure:
            self.table.value = as_html(self.failure)
            self.download.value = as_html("No answer with these settings.")
            with suppress(DiverseError):
                self.script = question.script
        else:
            self.result, self.script, self.csv = question.result, question.script, as_csv(question)
            self.table.value = as_html(question.certificate()) + as_table(question)
            files = (self.csv, "solutions.csv", "CSV"), (self.script.encode(), "solve.py", "Python")
            links = (link(content, name, f"Download {what}") for content, name, what in files)
            self.download.value = " · ".join(links)
            if question.built.notes:
                self.intake.tell(" ".join(question.built.notes))
        self.python.value = as_html(self.script, CODE_STYLE)

    def say(self, sentence: str) -> None:
        super().say(sentence)
        if self.result is None:
            self.table.value = as_html(sentence)
            self.download.value = as_html("No answer with these settings.")
