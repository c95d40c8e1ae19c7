"""The calls on boards with regions."""

# The keywords about a board, and the options of a method, are of many types.
# ruff: noqa: ANN401

from __future__ import annotations

from typing import Any, TypeAlias, overload

from .. import _native
from .._inputs import Squares, Table, conditions_of, options_of, regions_of
from .._lessons import Question
from .._methods import lists_methods
from .._native import Listing, Problem
from .._results import CountResult, Runs, Solutions
from .._search import many_runs, search, with_stats
from .._watching import Callback, Trace
from ._results import Check, Explanation, Puzzle, Rating, Result, Step, TooFewPuzzles

Board: TypeAlias = "Table | Puzzle"


def problem_of(puzzle: Board, keywords: dict[str, Any]) -> Problem:
    """The board that `puzzle` describes with some of the `keywords`, which are taken out."""
    take = keywords.pop
    how = take("format", ()), take("sheet", None), take("range", None), take("column", None)
    marks = conditions_of(None, take("given", ()), take("crossed", ()))
    return regions_of(puzzle, take("stars", None), how).with_conditions(marks)


def only_board(puzzle: Board, keywords: dict[str, Any]) -> Problem:
    problem = problem_of(puzzle, keywords)
    if keywords:
        raise TypeError(f"there is no keyword {next(iter(keywords))!r}")
    return problem


@overload
def solve(puzzle: Board, *, runs: None = ..., **keywords: Any) -> Result: ...
@overload
def solve(puzzle: Board, *, runs: int, **keywords: Any) -> Runs[Result]: ...
@lists_methods("stars")
def solve(
    puzzle: Board,
    *,
    method: str = "auto",
    seed: int | None = None,
    run: int = 0,
    threads: int = 0,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    callback: Callback | None = None,
    trace: Trace = False,
    runs: int | None = None,
    **keywords: Any,
) -> Result | Runs[Result]:
    """Finds a solution, or proves that there is none. `count` tells whether it is the only one.

    >>> reinas.stars.solve("AAAABBBBCCCCDDDD", given=[(0, 2)]).stars
    [[0, 2], [1, 0], [2, 3], [3, 1]]

    Args:
        stars: How many each row, column and region takes; by default, as the text says, or 1.
        given, crossed: The squares that have a star already, and those that take none.
        format, sheet, range, column: How a path or a text is read.

    Every call on a board takes those keywords. See `reinas.solve` for the rest.
    """
    problem = problem_of(puzzle, keywords)
    choice = method, options_of(keywords), seed, run
    limits = threads, time_limit, memory_limit
    if runs is not None:
        return many_runs(Result, problem, choice, limits, (callback, trace, None), runs)
    return search(Result, problem, choice, limits, (callback, trace, None))


def solutions(
    puzzle: Board,
    *,
    method: str = "auto",
    limit: int | None = None,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    **keywords: Any,
) -> Solutions[list[list[int]]]:
    """Every solution or the first `limit`, each found as it is asked for. See `solve`.

    >>> len(list(reinas.stars.solutions([letter * 6 for letter in "ABCDEF"])))
    90
    """
    problem = problem_of(puzzle, keywords)
    choice = method, options_of(keywords), None, 0
    return Solutions(Listing(problem, choice, (1, time_limit, memory_limit), limit))


def count(
    puzzle: Board,
    *,
    limit: int = 2,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    **keywords: Any,
) -> CountResult:
    """Counts the solutions up to `limit`. The default tells none, one and many apart. See `solve`.

    >>> reinas.stars.count([letter * 8 for letter in "ABCDEFGH"], limit=10**6)
    CountResult(status='counted', count=5242, exact=True)
    """
    limits = 1, time_limit, memory_limit
    fields = _native.count_puzzle(only_board(puzzle, keywords), limit, "auto", limits)
    return CountResult(**with_stats(fields))


def verify(
    puzzle: Board,
    placed: Squares = (),
    *,
    time_limit: float | None = None,
    **keywords: Any,
) -> Check:
    """Checks the stars `placed`, with the marks on the board, and names each mistake. See `solve`.

    >>> reinas.stars.verify("AABBCABBCCDBCDDD", [(0, 1), (1, 2)]).violations
    ['the stars at r1c2 and r2c3 touch']
    """
    marked = only_board(puzzle, keywords).with_conditions(conditions_of(None, placed, ()))
    return Check(**_native.check(marked, None, (1, time_limit, None)), _problem=marked)


def rate(puzzle: Board, *, time_limit: float | None = None, **keywords: Any) -> Rating:
    """Says how hard the puzzle is for people, and by which technique. See `solve`.

    >>> reinas.stars.rate(reinas.stars.generate(7, level="medium", seed=1)[0]).level
    'medium'
    """
    return Rating(**_native.rate(only_board(puzzle, keywords), (1, time_limit, None)))


def explain(
    puzzle: Board,
    *,
    next: bool = False,
    time_limit: float | None = None,
    **keywords: Any,
) -> Explanation:
    """Solves the puzzle as a person would; with `next`, only as far as one hint. See `solve`.

    >>> (puzzle,) = reinas.stars.generate(7, seed=1)
    >>> hint = reinas.stars.explain(puzzle, next=True, given=puzzle.solution[:2])
    >>> hint.status, len(hint.steps)
    ('hint', 1)
    """
    fields = Question(only_board(puzzle, keywords), bool(next), [], time_limit).answer()
    fields["steps"] = [Step(**step) for step in fields.get("steps", ())]
    return Explanation(**fields)


def generate(
    n: int,
    *,
    stars: int = 1,
    level: str | None = None,
    count: int = 1,
    seed: int | None = None,
    threads: int = 0,
    time_limit: float | None = None,
) -> list[Puzzle]:
    """Makes puzzles with exactly one solution, of which no two are rotations or reflections.

    A seed gives the puzzles of `reinas generate stars`, for any `threads`.

    >>> reinas.stars.generate(8, level="hard", count=2, seed=1)
    [<Puzzle: 8x8, stars=1, hard>, <Puzzle: 8x8, stars=1, hard>]

    Args:
        level: "easy", "medium", "hard" or "expert"; by default, easy or medium.
        time_limit: In seconds, for each puzzle.

    Raises:
        TooFewPuzzles: The request cannot be met in full. The error holds the puzzles made.
    """
    wanted = None if level is None else str(level)
    limits = threads, time_limit, None
    made, shortfall = _native.generate_stars((n, stars, count, seed), wanted, limits)
    puzzles = [Puzzle(text, [list(star) for star in found], grade) for text, found, grade in made]
    if shortfall is not None:
        raise TooFewPuzzles(f"only {len(made)} of {count} puzzles were made: {shortfall}", puzzles)
    return puzzles
