"""What the Sudoku calls return."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from .._lessons import Page, frame_of, numbered, save_page
from .._native import Problem
from .._results import Answer, Drawn, draw
from .._stats import Stats
from .._watching import Replay

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


class TooFewPuzzles(ValueError):
    """`generate` could not meet its request. `puzzles` and `solutions` hold what it did make."""

    def __init__(
        self, message: str, puzzles: NDArray[np.uint8], solutions: NDArray[np.uint8]
    ) -> None:
        super().__init__(message)
        self.puzzles = puzzles
        self.solutions = solutions

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.puzzles, self.solutions)


@dataclass(slots=True, repr=False)
class Result(Drawn):
    """A grid, or why there is none.

    Attributes:
        status: "solved", "infeasible", "stuck" or "stopped". Read it before `grid`.
        grid: A list for each row: the solution, or where a local search ended.
        fitness, conflicts: What a local search has left; 0 if it is solved.

    The rest is as in `reinas.Result`.
    """

    reason: str | None = None
    grid: list[list[int]] | None = None
    fitness: int | None = None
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

    def _draw(self) -> str:
        cells = None if self.grid is None else [digit for row in self.grid for digit in row]
        return draw(self._problem, f"{self.method}: {self.status}", cells)

    def _repr_html_(self) -> str | None:
        return self.replay._repr_html_() if self.replay else None


@dataclass(slots=True, repr=False)
class Check(Drawn):
    """What is right and wrong with a grid.

    Attributes:
        status: "valid", "incomplete", "conflict" or "stopped".
        blanks: The number of cells that are still to fill.
        violations: A sentence for each clash or wrong digit.
    """

    reason: str | None = None
    blanks: int = 0
    violations: list[str] = field(default_factory=list)
    _problem: Problem | None = field(default=None, repr=False, compare=False)

    def _draw(self) -> str:
        return draw(self._problem, self.status, None)


@dataclass(slots=True, repr=False)
class Rating(Answer):
    """How hard a puzzle is for people, on Sudoku Explainer's scale.

    Attributes:
        status: "rated"; "at-least" beyond our techniques; "ambiguous", "infeasible" or "stopped".
        technique: That of the hardest step.
        exact: If false, the true rating is at least `rating`.
    """

    reason: str | None = None
    rating: float | None = None
    technique: str | None = None
    exact: bool | None = field(default=None, repr=False)
    message: str | None = None


@dataclass(slots=True, repr=False)
class Step:
    """One step as a person takes it. Candidates have a `row`, a `column` (from 0) and a `digit`.

    A chain has one of its `lines` for each link, with a `text` and the places of its `premises`.
    """

    technique: str
    rating: float
    sentence: str
    places: list[dict[str, int]]
    strikes: list[dict[str, int]]
    cells: list[list[int]]
    candidates: list[dict[str, int]]
    links: list[dict[str, Any]]
    lines: list[dict[str, Any]] = field(default_factory=list)

    def __setstate__(self, state: tuple[None, dict[str, Any]]) -> None:
        """A step that an earlier release has pickled has no `lines`."""
        for name, value in ({"lines": []} | state[1]).items():
            setattr(self, name, value)

    def _in_words(self) -> str:
        return "\n     ".join([self.sentence, *(line["text"] for line in self.lines)])

    def __repr__(self) -> str:
        return f"<{self.technique} ({self.rating}): {self.sentence}>"


@dataclass(slots=True, repr=False)
class Explanation(Rating):
    """The steps of a solve, or of a "hint", and the grid after them. A notebook draws them."""

    steps: list[Step] = field(default_factory=list, repr=False)
    grid: list[list[int]] | None = field(default=None, repr=False)
    _page: Page = field(default=None, repr=False, compare=False)

    def __str__(self) -> str:
        return numbered(
            (step.technique, step.rating, step._in_words()) for step in self.steps
        ) or repr(self)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a page that shows each step on the grid."""
        save_page(self._page, self.message, path)

    def _repr_html_(self) -> str | None:
        return frame_of(self._page)
