"""What the calls return. Each can be pickled, and one with a board draws itself in a notebook."""

from __future__ import annotations

import os
from dataclasses import MISSING, asdict, dataclass, field, fields, is_dataclass
from typing import Any, ClassVar, Generic, TypeVar

from ._files import Picture
from ._native import Listing, Problem
from ._stats import Stats as Stats  # Pickles name it under this module.
from ._watching import Replay

Solution = TypeVar("Solution", bound=list[Any])

# A longer list is cut short in a repr.
MOST_SHOWN = 40


@dataclass(slots=True, repr=False)
class Answer:
    """What all results share. One is true if it answers the question."""

    ANSWERED: ClassVar = frozenset({"solved", "optimal", "counted", "valid", "rated", "hint"})

    status: str

    def __bool__(self) -> bool:
        return self.status in self.ANSWERED

    def to_dict(self) -> dict[str, Any]:
        """The fields that have a value, as plain data: those of the command line's JSON.

        >>> reinas.verify([1, 3, 0, 2]).to_dict()
        {'status': 'valid', 'rows': [1, 3, 0, 2], 'conflicts': 0, 'pairs': [], 'violations': []}
        """
        values = ((own.name, getattr(self, own.name)) for own in fields(self))
        return {
            name: plain(value)
            for name, value in values
            if value is not None and name[0] != "_" and not isinstance(value, Replay | Picture)
        }

    def __setstate__(self, state: tuple[None, dict[str, Any]]) -> None:
        """A result that an earlier release has pickled gets the defaults of the newer fields."""
        defaults = {own.name: own.default for own in fields(self) if own.default is not MISSING}
        for name, value in (defaults | state[1]).items():
            setattr(self, name, value)

    def __repr__(self) -> str:
        values = ((own.name, getattr(self, own.name)) for own in fields(self) if own.repr)
        shown = (f"{name}={brief(value)}" for name, value in values if value not in (None, []))
        return f"{type(self).__name__}({', '.join(shown)})"


def plain(value: object) -> object:
    if isinstance(value, list):
        return [plain(item) for item in value]
    return asdict(value) if is_dataclass(value) and not isinstance(value, type) else value


@dataclass(slots=True, repr=False)
class Drawn(Answer):
    """A result that has a picture."""

    def _draw(self) -> str:
        raise NotImplementedError

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes its picture as SVG."""
        Picture(self._draw()).save(path)

    def _repr_svg_(self) -> str | None:
        try:
            return self._draw()
        except ValueError:
            # A notebook shows the text of a board that is too large to draw.
            return None


def draw(problem: Problem | None, title: str, answer: list[int] | None) -> str:
    if problem is None:
        raise ValueError("this result has no board to draw")
    return problem.to_svg(title, answer)


def brief(value: object) -> str:
    if isinstance(value, list) and len(value) > MOST_SHOWN:
        return f"{repr(value[:8])[:-1]}, ... {len(value)} in all]"
    return repr(value)


@dataclass(slots=True, repr=False)
class Result(Drawn):
    """A placement of queens, or why there is none.

    Attributes:
        status: "solved", "optimal", "infeasible", "stuck" or "stopped". Read it before `rows`.
        reason: The limit that stopped the search.
        rows: The answer; the best so far when stopped; the last state when stuck.
        cost: The sum of the weights.
        bound: A sum that no placement beats.
        conflicts: The attacking pairs that a local search has left.
        seed, run: What repeats a local search.
        replay: The steps, if `trace=True` was given.
        tree: The search tree, if `tree=True` was given.
    """

    reason: str | None = None
    rows: list[int] | None = None
    cost: float | None = None
    bound: float | None = None
    conflicts: int | None = None
    message: str | None = None
    advice: str | None = None
    method: str = field(default="auto", repr=False)
    seed: int | None = None
    run: int | None = field(default=None, repr=False)
    stats: Stats = field(default_factory=Stats)
    seconds: float = field(default=0.0, repr=False, compare=False)
    replay: Replay | None = field(default=None, repr=False)
    _problem: Problem | None = field(default=None, repr=False, compare=False)
    tree: Picture | None = field(default=None, repr=False)

    def _draw(self) -> str:
        cost = "" if self.cost is None else f", cost {self.cost}"
        title = f"{self.method}: {self.status}{cost}"
        return draw(self._problem, title, self.rows)

    def _repr_html_(self) -> str | None:
        return self.replay._repr_html_() if self.replay else None


@dataclass(slots=True, repr=False)
class CountResult(Answer):
    """A number of solutions. Unless `exact`, there are at least so many.

    Attributes:
        count_text: The count as a string, for programs that would round it.
        unique: Whether rotations and reflections of a solution count as one.
        jobs_done, jobs: The parts of the count that are finished, and all of them.
        message: The given queens that attack each other, if any do.
        method: The method of the count, which is "colours" or "halves".

    Those six are None for a Sudoku.
    """

    reason: str | None = None
    count: int | None = None
    exact: bool = False
    stats: Stats = field(default_factory=Stats, repr=False)
    seconds: float = field(default=0.0, repr=False, compare=False)
    count_text: str | None = field(default=None, repr=False, compare=False)
    unique: bool | None = field(default=None, repr=False, compare=False)
    jobs_done: int | None = field(default=None, repr=False, compare=False)
    jobs: int | None = field(default=None, repr=False, compare=False)
    message: str | None = field(default=None, compare=False)
    method: str | None = field(default=None, repr=False, compare=False)


@dataclass(slots=True, repr=False)
class Verdict(Drawn):
    """What is right and wrong with a placement: `status` is "valid" or "conflict"."""

    rows: list[int] | None = None
    cost: float | None = None
    conflicts: int = 0
    pairs: list[list[list[int]]] = field(default_factory=list, repr=False)
    violations: list[str] = field(default_factory=list)
    _problem: Problem | None = field(default=None, repr=False, compare=False)

    def _draw(self) -> str:
        return draw(self._problem, self.status, self.rows)


Run = TypeVar("Run", bound=Answer)


class Runs(list[Run]):
    """The result of each run of a local search, in order."""

    @property
    def success_rate(self) -> float:
        """The share of the runs that solved the problem."""
        return sum(map(bool, self)) / len(self)

    def __repr__(self) -> str:
        return f"<Runs: {sum(map(bool, self))} of {len(self)} solved>"


class Solutions(Generic[Solution]):
    """An iterator that finds each solution as it is asked for.

    A list that a limit cuts short must not look whole, so it then raises `TimeoutError` or
    `RuntimeError`. The time limit counts from the iterator's making.
    """

    def __init__(self, listing: Listing) -> None:
        self._listing = listing

    def __iter__(self) -> Solutions[Solution]:
        return self

    def __next__(self) -> Solution:
        solution: Any = self._listing.take()
        if solution is None:
            raise StopIteration
        return solution  # type: ignore[no-any-return]

    @property
    def stats(self) -> Stats:
        """The counters so far."""
        return Stats(*self._listing.counters())

    def __repr__(self) -> str:
        return f"<Solutions: {self._listing.taken()} taken>"
