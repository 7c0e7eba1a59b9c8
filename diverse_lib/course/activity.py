"""An activity: the reader makes the moves. The mechanics are here; a chapter supplies `Rules`."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from matplotlib.axes import Axes

from ..drawing.canvas import Picture
from ..drawing.film import Film
from .player import Reel
from .stepper import Stepper

State = TypeVar("State")


class Move(NamedTuple):
    """A click on an element in a panel or, with `to`, a drag to that place in its coordinates.

    A press of one of the rules' own `actions` has the label as its element, and no panel.
    """

    element: Any
    ax: Axes | None = None
    to: tuple[float, float] | None = None


class Refusal(Exception):
    """An illegal move. `draw()` adds the reason to the picture, with `objection`, for instance."""

    def __init__(self, reason: str, draw: Callable[[], object]) -> None:
        super().__init__(reason)
        self.draw = draw


class Rules(ABC, Generic[State]):
    """One game. `__init__` draws what never changes. A state is never changed, only replaced."""

    picture: Picture
    goal: str
    start: State
    #: The labels of buttons to offer besides Undo, Reset and Show me.
    actions: Sequence[str] = ()

    @abstractmethod
    def paint(self, state: State) -> None:
        """Add the state to the picture, as a film's step does, and say what can be touched."""

    @abstractmethod
    def move(self, state: State, move: Move) -> State:
        """The state after a move, or raise a `Refusal`."""

    @abstractmethod
    def sentence(self, state: State) -> str:
        """What has just happened, with its numbers. It only describes: orders go in `hint`."""

    def hint(self, state: State) -> str:
        """What the reader can do now, as in "Click an edge." Only a live activity shows it."""
        return ""

    @abstractmethod
    def scores(self, state: State) -> tuple[str, str]:
        """The reader's and the algorithm's, as in ("You: 108", "Local search: 114")."""

    @abstractmethod
    def reached(self, state: State) -> bool:
        """Whether this state meets the goal."""

    @abstractmethod
    def show_me(self, state: State) -> Iterable[State]:
        """The states by which the algorithm goes on from here. If it cannot, one that says so."""

    def demonstration(self) -> Iterable[State]:
        """The states after `start` that a page without a kernel replays. They end at the goal.

        Override this if the algorithm alone does not get there from the start.
        """
        return self.show_me(self.start)


class Activity(Stepper):
    """Plays the `Rules` that `make(**values of the controls)` returns.

    "Show me" turns the film into the algorithm's run from the reader's state. The score stays the
    reader's own, until they take over at one of its steps.
    """

    rules: Rules[Any]
    game = 0

    def begin(self, made: Rules[Any]) -> None:
        self.rules, self.game = made, self.game + 1
        self.history = [made.start]  # The states that the reader has stood in.
        self.gesture: object = None  # The drag that made the last of them.
        self.answered: str | None = None
        self.reel = Reel(Film(made.picture, [""], self.paint))
        self.show()

    @property
    def state(self) -> Any:
        return self.history[-1]

    def paint(self, step: int) -> None:
        self.rules.paint(self.shown[step])
        if self.refusal is not None:
            self.refusal.draw()

    def show(self, onward: Iterable[Any] = (), refusal: Refusal | None = None) -> None:
        rules, film, shown = self.rules, self.reel.film, [self.state, *onward]
        with film.lock:
            self.shown, self.refusal = shown, refusal
            film.sentences = [str(refusal)] if refusal else [*map(rules.sentence, shown)]
        (score, rival), reached = rules.scores(self.state), bool(rules.reached(self.state))
        moved = len(self.history) > 1 or len(shown) > 1
        actions = dict.fromkeys(rules.actions, True) | {"Undo": moved, "Reset": moved}
        self.player.show(
            self.reel,
            # The film has no hints, because a notebook's still is taken from it.
            sentences=[str(refusal)] if refusal else [*map(self.sentence_and_hint, shown)],
            goal=rules.goal,
            score=f"✓ {score}" if reached else score,
            rival=rival,
            reached=reached,
            refused=refusal is not None,
            actions=[*actions.items(), ("Show me", True)],
            playing=len(shown) > 1,
            game=self.game,
            answered=self.answered,
        )

    def sentence_and_hint(self, state: Any) -> str:
        """What a live activity says of a state."""
        return f"{self.rules.sentence(state)} {self.rules.hint(state)}".strip()

    def receive(self, message: dict[str, Any]) -> None:
        if "frame" in message:
            super().receive(message)
        elif message["game"] == self.game and self.film is not None:
            self.answered = message.get("id")
            with self.reporting():
                self.answer(message, message["step"] if self.is_current(message) else 0)

    def is_current(self, message: dict[str, Any]) -> bool:
        """Whether the page had this film. Quick moves overtake the answers to earlier ones."""
        return message.get("number") == self.player.number

    def answer(self, message: dict[str, Any], step: int) -> None:
        action, gesture = message.get("action"), message.get("gesture")
        if action == "Show me":
            return self.show([*self.shown[1 : step + 1], *self.rules.show_me(self.shown[step])])
        if action == "Reset":
            del self.history[1:]
        elif action == "Undo":
            if len(self.shown) == 1 < len(self.history):
                self.history.pop()
        elif move := Move(action) if action else self.touched(message, step):
            again = gesture is not None and gesture == self.gesture  # One drag is one move.
            self.history += [self.shown[step]] if step else []  # The reader takes over here.
            before = self.history[-2 if again else -1]
            try:
                after = self.rules.move(before, move)
            except Refusal as refusal:
                return self.show(refusal=refusal)
            self.history[len(self.history) - again :] = [after]
            self.gesture = gesture
        return self.show()

    def touched(self, message: dict[str, Any], step: int) -> Move | None:
        """None if an earlier move has taken the thing away."""
        layer = self.reel.touchable[step].get((message["panel"], message["key"]))
        if layer is None:
            return None
        element = self.reel.elements[message["key"]]
        if layer.drag and "by" in message:
            x, y = layer.centre(element) + [a * b for a, b in zip(layer.drag, message["by"])]
            return Move(element, layer.ax, (float(x), float(y)))
        if layer.drag and "to" in message:
            return Move(element, layer.ax, self.reel.place(layer, *message["to"]))
        return Move(element, layer.ax) if layer.touch else None

    def film_to_save(self, shown: Film) -> Film:
        """The reader's moves, and what "Show me" has added."""
        return self.film_of(self.history + self.shown[1:])

    def film_of(self, states: Sequence[Any]) -> Film:
        rules = self.rules
        sentences = [*map(rules.sentence, states)]
        return Film(rules.picture, sentences, lambda step: rules.paint(states[step]))
