"""What the calls on boards with regions return."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from typing import Any

from .._files import Picture
from .._inputs import restore_written
from .._lessons import Page, frame_of, numbered, save_page
from .._native import Problem
from .._results import Answer, Drawn, draw
from .._stats import Stats
from .._watching import Replay


def flat(squares: list[list[int]] | None) -> list[int] | None:
    return None if squares is None else [line for square in squares for line in square]


@dataclass(frozen=True, slots=True, repr=False)
class Puzzle:
    """A board that `generate` has made. Every call takes it, and a notebook draws it.

    Attributes:
        text: A heading with the size and the stars, and a line of letters for each row.
        solution: The squares of its only solution.
        level: "easy", "medium", "hard" or "expert".
    """

    text: str
    solution: list[list[int]] = field(hash=False)
    level: str

    @property
    def stars_per_unit(self) -> int:
        """The stars that each row, column and region takes."""
        return len(self.solution) // len(self.regions)

    @property
    def regions(self) -> list[list[int]]:
        """The number of each square's region, as a list for each row."""
        numbers: dict[str, int] = {}
        rows = (line.replace(" ", "") for line in self.text.splitlines()[1:])
        return [[numbers.setdefault(letter, len(numbers)) for letter in row] for row in rows]

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes its picture as SVG."""
        Picture(self._repr_svg_()).save(path)

    def _repr_svg_(self) -> str:
        return draw(restore_written("stars", self.text), self.level, None)

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        size = len(self.regions)
        return f"<Puzzle: {size}x{size}, stars={self.stars_per_unit}, {self.level}>"


class TooFewPuzzles(ValueError):
    """`generate` could not meet its request. `puzzles` holds what it did make."""

    def __init__(self, message: str, puzzles: list[Puzzle]) -> None:
        super().__init__(message)
        self.puzzles = puzzles

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.puzzles)


@dataclass(slots=True, repr=False)
class Result(Drawn):
    """The stars of a board, or why there are none.

    Attributes:
        status: "solved", "infeasible", "stuck" or "stopped". Read it before `stars`.
        stars: Their squares in reading order: the solution, or where a local search ended.

    The rest is as in `reinas.Result`.
    """

    reason: str | None = None
    stars: list[list[int]] | None = None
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
        return draw(self._problem, f"{self.method}: {self.status}", flat(self.stars))

    def _repr_html_(self) -> str | None:
        return self.replay._repr_html_() if self.replay else None


@dataclass(slots=True, repr=False)
class Check(Drawn):
    """What is right and wrong with some stars and crosses.

    Attributes:
        status: "valid", "incomplete", "conflict" or "stopped".
        missing: The number of stars that are still to place.
        violations: A sentence for each broken rule or wrong mark.
    """

    reason: str | None = None
    missing: int = 0
    violations: list[str] = field(default_factory=list)
    _problem: Problem | None = field(default=None, repr=False, compare=False)

    def _draw(self) -> str:
        return draw(self._problem, self.status, None)


@dataclass(slots=True, repr=False)
class Rating(Answer):
    """How hard a puzzle is for people.

    Attributes:
        status: "rated"; "at-least" beyond our techniques; "ambiguous", "infeasible" or "stopped".
        level, technique: Those of the hardest step.
        exact: If false, the true level is at least `level`.
    """

    reason: str | None = None
    level: str | None = None
    technique: str | None = None
    exact: bool | None = field(default=None, repr=False)
    message: str | None = None


@dataclass(slots=True, repr=False)
class Step:
    """One step as a person takes it.

    Attributes:
        places, strikes: The squares that get a star, and those that are crossed out.
        cells, groups: The squares to look at, and the groups of them that the step counts.
        supposed: The square on which a what-if supposes a star.
        supposed_stars, supposed_strikes: What would follow from that star.
    """

    technique: str
    level: str
    sentence: str
    places: list[list[int]]
    strikes: list[list[int]]
    cells: list[list[int]]
    groups: list[list[list[int]]]
    supposed: list[int] | None
    supposed_stars: list[list[int]]
    supposed_strikes: list[list[int]]

    def __repr__(self) -> str:
        return f"<{self.technique} ({self.level}): {self.sentence}>"


@dataclass(slots=True, repr=False)
class Explanation(Rating):
    """The steps of a solve, or of a "hint", and the marks after them. A notebook draws them."""

    steps: list[Step] = field(default_factory=list, repr=False)
    stars: list[list[int]] | None = field(default=None, repr=False)
    crossed: list[list[int]] | None = field(default=None, repr=False)
    _page: Page = field(default=None, repr=False, compare=False)

    def __str__(self) -> str:
        steps = ((step.technique, step.level, step.sentence) for step in self.steps)
        return numbered(steps) or repr(self)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a page that shows each step on the board."""
        save_page(self._page, self.message, path)

    def _repr_html_(self) -> str | None:
        return frame_of(self._page)
