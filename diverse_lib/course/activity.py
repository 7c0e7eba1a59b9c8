"""An activity: the reader makes the moves. The mechanics are here; a chapter supplies `Rules`."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from matplotlib.axes import Axes

from ..drawing.canvas import Picture
from ..drawing.film import Film
from .player import Reel
from .player.recording import Replay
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
    """One game. `__init__` draws what never changes.

    A state is never changed, only replaced. States are compared with `==`, because a move that
    leaves the state as it was is ignored.
    """

    picture: Picture
    #: One sentence that starts with a verb. A replay shows it after "The goal is to".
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
        """The reader's and the algorithm's, as in ("You: 108", "Local search: 114").

        The first starts with "You". At a step of "Show me", the activity replaces that word.
        """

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


class Position(NamedTuple):
    """All that a move can change."""

    #: The states that the reader has stood in. The last is the reader's present state.
    history: tuple[Any, ...]
    #: The states by which "Show me" goes on from there, while its run is on the page.
    run: tuple[Any, ...] = ()
    #: The step that the reader is looking at. Step 0 is their own state, and the others the run's.
    step: int = 0

    @property
    def shown(self) -> tuple[Any, ...]:
        """The state at each step of the film."""
        return (self.history[-1], *self.run)

    def after_move(self, state: Any) -> "Position":
        """The reader's move has led to `state`. A move during "Show me" takes its run over."""
        before = self.shown[self.step]
        if state == before:
            return self
        if self.step > 0:
            return Position((*self.history, before, state))
        return Position((*self.history, state))

    def undone(self) -> "Position":
        """Without the run of "Show me" or, if there is none, without the last move."""
        if self.run or len(self.history) == 1:
            return Position(self.history)
        return Position(self.history[:-1])


class Activity(Stepper):
    """Plays the `Rules` that `make(**values of the controls)` returns.

    "Show me" turns the film into the algorithm's run from the reader's state. Its steps are scored
    as the computer's, and become the reader's only if they make a legal move at one of them.
    """

    rules: Rules[Any]
    game = 0

    def begin(self, made: Rules[Any]) -> None:
        self.rules, self.game = made, self.game + 1
        self.gesture: object = None  # Names the drag that the last move was a part of, if any.
        self.before_gesture = Position((made.start,))
        self.answered: str | None = None
        self.reel = Reel(Film(made.picture, [""], self.paint))
        self.show(Position((made.start,)))

    @property
    def state(self) -> Any:
        """The reader's own state, whatever "Show me" is showing."""
        return self.position.history[-1]

    def paint(self, step: int) -> None:
        self.rules.paint(self.position.shown[step])
        if self.refusal is not None and step == self.position.step:
            self.refusal.draw()

    def show(
        self, position: Position, refusal: Refusal | None = None, playing: bool = False
    ) -> None:
        """Make this the position, and send it to the page. A refusal belongs to its `step`."""
        rules, film = self.rules, self.reel.film
        # The film gets no hints, because a notebook's still and its alt text are taken from it.
        sentences = [rules.sentence(state) for state in position.shown]
        with_hints = [
            f"{sentence} {rules.hint(state)}".strip()
            for sentence, state in zip(sentences, position.shown)
        ]
        if refusal is not None:
            with_hints[position.step] = str(refusal)
        with film.lock:
            self.position, self.refusal, film.sentences = position, refusal, sentences
        scoreboards = [self.scoreboard(step) for step in range(len(sentences))]
        moved = len(position.history) > 1 or bool(position.run)
        actions = dict.fromkeys(rules.actions, True) | {"Undo": moved, "Reset": moved}
        self.player.show(
            self.reel,
            sentences=with_hints,
            step=position.step,
            goal=rules.goal,
            **scoreboards[0],
            scoreboards=scoreboards,
            actions=[*actions.items(), ("Show me", True)],
            playing=playing,
            game=self.game,
            answered=self.answered,
        )

    def scoreboard(self, step: int) -> dict[str, Any]:
        """The scores of the picture at one step. Only the reader's own state can earn the tick."""
        state = self.position.shown[step]
        score, rival = self.rules.scores(state)
        reached = step == 0 and bool(self.rules.reached(state))
        if step > 0:
            score = "Computer's run" + score.removeprefix("You")
        elif reached:
            score = f"✓ {score}"
        refused = self.refusal is not None and step == self.position.step
        return {"score": score, "rival": rival, "reached": reached, "refused": refused}

    def receive(self, message: dict[str, Any]) -> None:
        if "frame" in message:
            super().receive(message)
        elif message["game"] == self.game and self.film is not None:
            self.answered = message.get("id")
            with self.reporting():
                self.answer(message)

    def answer(self, message: dict[str, Any]) -> None:
        """Respond to a press of a button, a click or a part of a drag."""
        position, action = self.position, message.get("action")
        # Quick moves overtake the answers to earlier ones. The step that such a move names is one
        # of an older film, so the move is made where the last answer has left the reader.
        if message.get("number") == self.player.number:
            position = position._replace(step=message["step"])
        if action == "Show me":
            so_far, state = position.run[: position.step], position.shown[position.step]
            run = (*so_far, *self.rules.show_me(state))
            self.show(Position(position.history, run), playing=True)
        elif action == "Reset":
            self.show(Position(position.history[:1]))
        elif action == "Undo":
            self.show(position.undone())
        else:
            self.try_move(message, position)

    def try_move(self, message: dict[str, Any], position: Position) -> None:
        """Make the move, if it is legal. Otherwise the position stays, with "Show me" and all."""
        action, gesture = message.get("action"), message.get("gesture")
        # A drag sends many messages but is one move, so each starts from where the drag began.
        if gesture is None or gesture != self.gesture:
            self.gesture, self.before_gesture = gesture, position
        move = Move(action) if action else self.touched(message, position.step)
        if move is None:
            self.show(position)
            return
        before = self.before_gesture
        try:
            state = self.rules.move(before.shown[before.step], move)
        except Refusal as refusal:
            self.show(position, refusal)
        else:
            self.show(before.after_move(state))

    def touched(self, message: dict[str, Any], step: int) -> Move | None:
        """None if an earlier move has taken the thing away, or if it takes no such move."""
        if step not in self.reel.touchable:  # The page has not asked for this frame again yet.
            self.reel.frame(step)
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

    def film_to_save(self, shown: Film) -> Replay:
        """The reader's moves and what "Show me" has added or, before any move, a demonstration."""
        rules, position = self.rules, self.position
        if len(position.history) > 1:
            states = [*position.history, *position.run]
        else:
            states = [rules.start, *rules.demonstration()]
        sentences = [rules.sentence(state) for state in states]
        return Replay(rules.picture, sentences, lambda step: rules.paint(states[step]), rules.goal)
