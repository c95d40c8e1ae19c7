"""The calls on one puzzle."""

from __future__ import annotations

from typing import overload

from .. import _native
from .._inputs import Box, Formats, Table, options_of, puzzle_of
from .._lessons import Question
from .._methods import lists_methods
from .._native import Listing
from .._results import CountResult, Runs, Solutions
from .._search import many_runs, search, with_stats
from .._watching import Callback, Trace
from ._results import Check, Explanation, Rating, Result, Step


@overload
def solve(
    puzzle: Table,
    *,
    method: str = ...,
    box: Box = ...,
    alphabet: str | None = ...,
    format: Formats = ...,
    sheet: str | int | None = ...,
    range: str | None = ...,
    column: str | int | None = ...,
    seed: int | None = ...,
    run: int = ...,
    threads: int = ...,
    time_limit: float | None = ...,
    memory_limit: int | None = ...,
    callback: Callback | None = ...,
    trace: Trace = ...,
    runs: None = ...,
    **options: object,
) -> Result: ...
@overload
def solve(
    puzzle: Table,
    *,
    method: str = ...,
    box: Box = ...,
    alphabet: str | None = ...,
    format: Formats = ...,
    sheet: str | int | None = ...,
    range: str | None = ...,
    column: str | int | None = ...,
    seed: int | None = ...,
    run: int = ...,
    threads: int = ...,
    time_limit: float | None = ...,
    memory_limit: int | None = ...,
    callback: Callback | None = ...,
    trace: Trace = ...,
    runs: int,
    **options: object,
) -> Runs[Result]: ...
@lists_methods("sudoku")
def solve(
    puzzle: Table,
    *,
    method: str = "auto",
    box: Box = None,
    alphabet: str | None = None,
    format: Formats = (),
    sheet: str | int | None = None,
    range: str | None = None,
    column: str | int | None = None,
    seed: int | None = None,
    run: int = 0,
    threads: int = 0,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    callback: Callback | None = None,
    trace: Trace = False,
    runs: int | None = None,
    **options: object,
) -> Result | Runs[Result]:
    """Finds a solution, or proves that there is none. `count` tells whether it is the only one.

    >>> reinas.sudoku.solve("1..4..1..1..43.1").grid
    [[1, 2, 3, 4], [3, 4, 1, 2], [2, 1, 4, 3], [4, 3, 2, 1]]
    >>> reinas.sudoku.solve("11..............").message
    'two 1s in row 1, at r1c1 and r1c2'

    Args:
        box: The rows and columns of a box, as (2, 3) or "2x3", where they are not the usual ones.
        alphabet: The symbols of a text, such as "0-F", where it does not tell them.

    See `reinas.solve` for the rest.
    """
    problem = puzzle_of(puzzle, box, (format, sheet, range, column), alphabet)
    choice = method, options_of(options), seed, run
    limits = threads, time_limit, memory_limit
    if runs is not None:
        return many_runs(Result, problem, choice, limits, (callback, trace, None), runs)
    return search(Result, problem, choice, limits, (callback, trace, None))


def solutions(
    puzzle: Table,
    *,
    method: str = "auto",
    limit: int | None = None,
    box: Box = None,
    alphabet: str | None = None,
    format: Formats = (),
    sheet: str | int | None = None,
    range: str | None = None,
    column: str | int | None = None,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    **options: object,
) -> Solutions[list[list[int]]]:
    """Every solution or the first `limit`, each found as it is asked for.

    >>> sum(1 for grid in reinas.sudoku.solutions("." * 16))
    288
    """
    problem = puzzle_of(puzzle, box, (format, sheet, range, column), alphabet)
    choice = method, options_of(options), None, 0
    return Solutions(Listing(problem, choice, (1, time_limit, memory_limit), limit))


def count(
    puzzle: Table,
    *,
    limit: int = 2,
    box: Box = None,
    alphabet: str | None = None,
    format: Formats = (),
    sheet: str | int | None = None,
    range: str | None = None,
    column: str | int | None = None,
    kernel: str = "auto",
    time_limit: float | None = None,
    memory_limit: int | None = None,
) -> CountResult:
    """Counts the solutions up to `limit`. The default tells none, one and many apart.

    >>> reinas.sudoku.count("." * 16)
    CountResult(status='counted', count=2, exact=False)
    >>> reinas.sudoku.count("." * 16, limit=1000).count
    288
    """
    problem = puzzle_of(puzzle, box, (format, sheet, range, column), alphabet)
    fields = _native.count_puzzle(problem, limit, str(kernel), (1, time_limit, memory_limit))
    return CountResult(**with_stats(fields))


def verify(
    grid: Table,
    *,
    puzzle: Table | None = None,
    box: Box = None,
    alphabet: str | None = None,
    format: Formats = (),
    sheet: str | int | None = None,
    range: str | None = None,
    column: str | int | None = None,
    time_limit: float | None = None,
) -> Check:
    """Checks a grid that is filled wholly or in part, and names each mistake.

    >>> reinas.sudoku.verify("1234341221434321", puzzle="1..4..1..1..43.1").status
    'valid'

    Args:
        puzzle: What the grid started from. It shows wrong digits that do not clash yet.
    """
    attempt = puzzle_of(grid, box, (format, sheet, range, column), alphabet)
    start = None if puzzle is None else puzzle_of(puzzle, box, alphabet=alphabet)
    return Check(**_native.check(attempt, start, (1, time_limit, None)), _problem=attempt)


def rate(
    puzzle: Table,
    *,
    box: Box = None,
    alphabet: str | None = None,
    format: Formats = (),
    sheet: str | int | None = None,
    range: str | None = None,
    column: str | int | None = None,
    time_limit: float | None = None,
) -> Rating:
    """Says how hard the puzzle is for people, and by which technique.

    >>> reinas.sudoku.rate("123.341221434321")
    Rating(status='rated', rating=1.0, technique='Last Cell')
    """
    problem = puzzle_of(puzzle, box, (format, sheet, range, column), alphabet)
    return Rating(**_native.rate(problem, (1, time_limit, None)))


def explain(
    puzzle: Table,
    *,
    next: bool = False,
    order: str | None = None,
    technique: str | None = None,
    box: Box = None,
    alphabet: str | None = None,
    format: Formats = (),
    sheet: str | int | None = None,
    range: str | None = None,
    column: str | int | None = None,
    time_limit: float | None = None,
) -> Explanation:
    """Solves the puzzle as a person would; with `next`, only as far as one hint.

    >>> print(reinas.sudoku.explain("123.341221434321", next=True))
    1. Last Cell (1.0): Box 2 has one open cell left, so r1c4 is 4.

    Args:
        order: "rating" (the default) takes the easiest step. "players" prefers the techniques that
            players know by name, such as Skyscraper, to chains.
        technique: Lists every step of this technique, such as "x-wing", in the position as given.
    """
    problem = puzzle_of(puzzle, box, (format, sheet, range, column), alphabet)
    options = list(options_of({"order": order, "technique": technique}).items())
    fields = Question(problem, bool(next), options, time_limit).answer()
    fields["steps"] = [Step(**step) for step in fields.get("steps", ())]
    return Explanation(**fields)
