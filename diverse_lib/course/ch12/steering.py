"""The reader bans elements and keeps solutions on the picture, and the answer follows."""

from typing import Any

from ...drawing.film import Film
from ...drawing.palette import name
from ...drawing.words import listing
from ...support.errors import DiverseError
from ..stepper import Stepper
from .ground import Ground
from .question import Question, Wishes
from .scene import Button, Scene
from .shots import Shot, in_use, measures, search

GOAL = "Click {} to ban it, or keep a solution. The answer follows."
NOUNS = {"graph": "an edge", "intervals": "an interval", "model": "a variable"}
MAX_MARKS = 150  # Edges in all solutions together. With more, the picture starts with one.


class Steering(Stepper):
    """Its `make` returns a `Question`. Unlike an activity's moves, wishes outlast a control's."""

    question: Question | None = None
    failure: str | None = None  # Why the question has no answer.
    scene: Scene | None = None
    drawn_for: tuple[Any, ...] = ()
    alone: int | None = None
    game = settled = 0  # The numbers of the data, and of the first film of this answer.
    answered: str | None = None
    history: tuple[Wishes, ...] = ()

    def publish(self, question: Question) -> None:
        """The question has been answered, unless there is a `failure`."""
        raise NotImplementedError

    def begin(self, made: Question) -> None:
        last, self.question = self.question, None
        if last and subject(last) == subject(made):
            made = made.wishing(last.wishes)
        else:
            self.history, self.game = (), self.game + 1
        news = self.adopt(made)
        sizes = [] if self.failure else [*map(len, self.asked.result.solutions)]
        crowded = sum(sizes) > MAX_MARKS and made.data.kind == "graph" and not made.ends[1:]
        self.alone = 0 if crowded else None
        self.show(news)

    @property
    def asked(self) -> Question:
        assert self.question is not None
        return self.question

    def adopt(self, question: Question, insist: bool = True) -> str:
        """Make it the question. Unless we `insist`, one without an answer raises instead."""
        wanted, failure = len(question.wishes.kept), None
        try:
            question = question.fitted()
            _ = question.result
        except DiverseError as error:
            if not insist:
                raise
            failure = self.advice(error)
        self.question, self.failure, self.settled = question, failure, self.player.number + 1
        self.publish(question)
        if lost := wanted - len(question.wishes.kept):
            return f"{lost} kept solution{' does' if lost == 1 else 's do'} not fit any more. "
        return ""

    def receive(self, message: dict[str, Any]) -> None:
        if "frame" in message:
            super().receive(message)
        elif message["game"] == self.game and self.scene and self.film:
            self.answered, titles = message.get("id"), self.scene.ground.titles
            thing = self.scene.reel.elements.get(message.get("key", ""))
            with self.reporting():
                if thing in titles:
                    self.ban(thing, titles[thing])
                elif isinstance(thing, Button) and message["number"] >= self.settled:
                    self.press(thing)
                else:  # Or else an earlier click has taken the thing away.
                    self.act(message.get("action", ""))

    def act(self, action: str) -> None:
        if action == "Show me" and not self.failure:
            self.show(replay=True)
        elif action == "Keep the best" and self.asked.has_best and not self.failure:
            self.keep(self.asked.best(), "the best solution", Button("keep"))
        elif action in ("Undo", "Reset") and self.history:
            at = -1 if action == "Undo" else 0
            wishes, self.history = self.history[at], self.history[:at]
            self.show(self.adopt(self.asked.wishing(wishes)))
        else:
            self.show()

    def press(self, button: Button) -> None:
        if button.verb == "show" or button.place is None:
            self.alone = button.place
            return self.show()
        solution, wishes = self.asked.result.solutions[button.place], self.asked.wishes
        if solution not in wishes.kept:
            return self.keep(solution, name(button.place), button)
        rest = tuple(Y for Y in wishes.kept if solution != Y)
        return self.wish(wishes._replace(kept=rest), f"You let {name(button.place)} go", button)

    def keep(self, solution: frozenset[Any], called: str, button: Button) -> None:
        wishes = self.asked.wishes
        if solution in wishes.kept:
            return self.show(f"You keep {called} already. ")
        if len(wishes.kept) == self.asked.settings["k"]:
            reason = f"All {len(wishes.kept)} are kept. Let one go, or raise k."
            return self.show(reason, fault=(button, "no room"))
        return self.wish(
            wishes._replace(kept=(*wishes.kept, solution)), f"You keep {called}", button
        )

    def ban(self, element: Any, called: str) -> None:
        wishes = self.asked.wishes
        if element in wishes.banned:
            rest = tuple(e for e in wishes.banned if e != element)
            return self.wish(wishes._replace(banned=rest), f"You allow {called} again", element)
        solutions = () if self.failure else self.asked.result.solutions
        if held := [name(i) for i, Y in enumerate(solutions) if Y in wishes.kept and element in Y]:
            reason = (
                f"{called} is in {listing(held)}, which you keep. Let go first, and then ban it."
            )
            return self.show(reason, fault=(element, f"kept in {listing(held)}"))
        banned = (*wishes.banned, element)
        return self.wish(wishes._replace(banned=banned), f"You ban {called}", element)

    def wish(self, wishes: Wishes, deed: str, culprit: Any) -> None:
        before, failed = self.asked, self.failure is not None
        try:
            news = self.adopt(before.wishing(wishes), insist=failed)
        except DiverseError as error:
            reason = f"That would leave no answer, so nothing has changed. {self.advice(error)}"
            return self.show(reason, fault=(culprit, "no answer"))
        self.history += (before.wishes,)
        if len(wishes.kept) > len(before.wishes.kept):
            place = self.asked.result.solutions.index(wishes.kept[-1])
            deed += f", now {name(place)}" * (not deed.endswith(name(place)))
            self.alone = None if self.alone is None else place
        return self.show(f"{deed}. {news}", was=None if failed else before.result.diversity)

    def show(
        self, news: str = "", fault: Any = None, was: Any = None, replay: bool = False
    ) -> None:
        question, moved = self.asked, bool(self.history)
        if self.failure and not moved:
            return self.say(self.failure)
        answer = self.answer(news, fault, was)
        shots = [*search(question.result, answer), answer] if replay else [answer]
        score, rival = measures(answer)
        actions = {"Keep the best": not self.failure} if question.has_best else {}
        actions |= {"Undo": moved, "Reset": moved, "Show me": not self.failure}
        return self.player.show(
            self.scene_for(shots).film(shots),
            goal=GOAL.format(NOUNS[question.data.kind]),
            score=score,
            rival=rival,
            refused=fault is not None,
            actions=[*actions.items()],
            playing=replay,
            game=self.game,
            answered=self.answered,
        )

    def answer(self, news: str = "", fault: Any = None, was: Any = None) -> Shot:
        question = self.asked
        if self.failure:
            return Shot(f"{news}{self.failure}", (), None, *question.wishes, None)
        words = news if fault else news + question.certificate(was)
        solutions, problem = question.result.solutions, question.built.problem
        return Shot(words, solutions, self.alone, *question.wishes, problem, fault=fault)

    def scene_for(self, shots: list[Shot]) -> Scene:
        question, scene, used = self.asked, self.scene, in_use(shots)
        about, k = (*subject(question), question.ends), question.settings["k"]
        if not scene or self.drawn_for != (about, used if scene.ground.partial else None):
            scene = Scene(Ground(question, used), k)
            self.drawn_for = about, used if scene.ground.partial else None
        self.scene = scene if scene.k == k else Scene(scene.ground, k)
        return self.scene

    def film_to_save(self, shown: Film) -> Film:
        """The search, whether or not it is being shown."""
        if self.failure:
            raise DiverseError(f"There is no run to save. {self.failure}")
        shots = [*search(self.asked.result, self.answer()), self.answer()]
        return Scene(Ground(self.asked, in_use(shots)), self.asked.settings["k"]).film(shots).film


def subject(question: Question) -> tuple[Any, ...]:
    """What the elements depend on. Wishes last as long as it does."""
    return question.data, question.settings["problem"], question.preparation
