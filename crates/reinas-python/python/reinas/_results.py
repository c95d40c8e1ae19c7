"""What the calls return. Each can be pickled, and one with a board draws itself in a notebook."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeVar

from ._native import Listing, Problem

if TYPE_CHECKING:
    from ._watching import Replay

Solution = TypeVar("Solution", bound=list[Any])

# A longer list is cut short in a repr.
MOST_SHOWN = 40


@dataclass(slots=True, repr=False, eq=False)
class Stats(Mapping[str, int]):
    """The counters of a search, as attributes and as a mapping. Those that a method lacks are 0.

    >>> stats = reinas.solve(8, method="backtracking").stats
    >>> stats.expanded, stats["generated"]
    (114, 113)
    """

    expanded: int = 0
    generated: int = 0
    pruned: int = 0
    max_open: int = 0
    peak_bytes: int = 0
    steps: int = 0
    restarts: int = 0
    kicks: int = 0
    evaluations: int = 0

    def __getitem__(self, name: str) -> int:
        if name not in self.__dataclass_fields__:
            raise KeyError(name)
        count: int = getattr(self, name)
        return count

    def __iter__(self) -> Iterator[str]:
        return iter(self.__dataclass_fields__)

    def __len__(self) -> int:
        return len(self.__dataclass_fields__)

    def __repr__(self) -> str:
        return f"Stats({', '.join(f'{name}={count}' for name, count in self.items() if count)})"


@dataclass(slots=True, repr=False)
class Answer:
    """What all results share. One is true if it answers the question."""

    ANSWERED: ClassVar = frozenset({"solved", "optimal", "counted", "valid", "rated", "hint"})

    status: str

    def __bool__(self) -> bool:
        return self.status in self.ANSWERED

    def __repr__(self) -> str:
        values = ((own.name, getattr(self, own.name)) for own in fields(self) if own.repr)
        shown = (f"{name}={brief(value)}" for name, value in values if value not in (None, []))
        return f"{type(self).__name__}({', '.join(shown)})"


def brief(value: object) -> str:
    if isinstance(value, list) and len(value) > MOST_SHOWN:
        return f"{repr(value[:8])[:-1]}, ... {len(value)} in all]"
    return repr(value)


@dataclass(slots=True, repr=False)
class Result(Answer):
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

    def _repr_svg_(self) -> str | None:
        cost = "" if self.cost is None else f", cost {self.cost}"
        title = f"{self.method}: {self.status}{cost}"
        return self._problem and self._problem.to_svg(title, self.rows)

    def _repr_html_(self) -> str | None:
        return self.replay._repr_html_() if self.replay else None


@dataclass(slots=True, repr=False)
class CountResult(Answer):
    """A number of solutions. Unless `exact`, there are at least so many."""

    reason: str | None = None
    count: int | None = None
    exact: bool = False
    stats: Stats = field(default_factory=Stats, repr=False)
    seconds: float = field(default=0.0, repr=False, compare=False)


@dataclass(slots=True, repr=False)
class Verdict(Answer):
    """What is right and wrong with a placement: `status` is "valid" or "conflict"."""

    rows: list[int] | None = None
    cost: float | None = None
    conflicts: int = 0
    pairs: list[list[list[int]]] = field(default_factory=list, repr=False)
    violations: list[str] = field(default_factory=list)
    _problem: Problem | None = field(default=None, repr=False, compare=False)

    def _repr_svg_(self) -> str | None:
        return self._problem and self._problem.to_svg(self.status, self.rows)


class Solutions(Generic[Solution]):
    """An iterator that finds each solution as it is asked for.

    A list that a limit cuts short must not look whole, so it then raises `TimeoutError` or
    `RuntimeError`. The time limit counts from the iterator's making.
    """

    def __init__(self, listing: Listing, limit: int | None) -> None:
        if limit is not None and not (hasattr(limit, "__index__") and limit >= 0):
            raise ValueError(f"limit is a whole number, 0 or more, not {limit!r}")
        self._listing = listing
        self._limit = limit
        self._taken = 0

    def __iter__(self) -> Solutions[Solution]:
        return self

    def __next__(self) -> Solution:
        solution: Any = None if self._taken == self._limit else self._listing.take()
        if solution is None:
            raise StopIteration
        self._taken += 1
        return solution  # type: ignore[no-any-return]

    @property
    def stats(self) -> Stats:
        """The counters so far."""
        return Stats(*self._listing.counters())

    def __repr__(self) -> str:
        return f"<Solutions: {self._taken} taken>"
