"""The calls for queens."""

from __future__ import annotations

from typing import overload

from . import _native
from ._inputs import (
    Formats,
    Path,
    Squares,
    Table,
    board_of,
    conditions_of,
    options_of,
    placement_of,
    weights_of,
)
from ._methods import lists_methods
from ._native import Listing
from ._results import CountResult, Result, Runs, Solutions, Verdict
from ._search import Bound, many_runs, search, with_stats
from ._watching import Callback, Trace


@overload
def solve(
    n: int | Path | None = ...,
    *,
    method: str = ...,
    queens: Squares = ...,
    blocked: Squares = ...,
    board: Path | None = ...,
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
    tree: Trace = ...,
    runs: None = ...,
    **options: object,
) -> Result: ...
@overload
def solve(
    n: int | Path | None = ...,
    *,
    method: str = ...,
    queens: Squares = ...,
    blocked: Squares = ...,
    board: Path | None = ...,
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
    tree: Trace = ...,
    runs: int,
    **options: object,
) -> Runs[Result]: ...
@lists_methods("queens")
def solve(
    n: int | Path | None = None,
    *,
    method: str = "auto",
    queens: Squares = (),
    blocked: Squares = (),
    board: Path | None = None,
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
    tree: Trace = False,
    runs: int | None = None,
    **options: object,
) -> Result | Runs[Result]:
    """Places N queens so that none attacks another.

    >>> reinas.solve(8, queens=[(3, 3), (4, 1)]).status
    'solved'
    >>> reinas.solve(8, method="hill-climbing", sideways=0, restarts=0, seed=1).conflicts
    2
    >>> costs = []
    >>> result = reinas.solve(8, method="tabu", callback=lambda step: costs.append(step.cost))
    >>> costs[-1]
    0
    >>> reinas.solve(8, method="kick", runs=20, seed=1)
    <Runs: 20 of 20 solved>

    Args:
        n: The size of the board, or else what `board` takes.
        queens, blocked: Given queens and blocked squares, as (row, column) from 0.
        board: A path or a text with a picture of Q, x and . or a list of squares.
        format: What a file is, where it could be read in two ways.
        sheet: The sheet of a workbook, by name or by number from 1.
        range: The only cells of a sheet or a delimited file that are read, such as "B2:J10".
        column: The only column of a list that is read, by its heading, letter or number from 1.
        seed, run: Which random numbers a local search gets. With no seed one is drawn, and the
            result holds it.
        threads: 0 is one for each core.
        time_limit: In seconds.
        memory_limit: In MiB; by default, half of what is available.
        callback: Gets each `Step` of a classical method. Raising `StopIteration` stops the search.
        trace: Whether the result gets a `replay`; or a path, to which the replay is also written.
        tree: The same for the picture of a tree search, up to N=8.
        runs: Makes so many independent runs of a local search, and returns their `Runs`.
        options: Those of the method.
    """
    problem = board_of(n, board, queens, blocked, (format, sheet, range, column))
    choice = method, options_of(options), seed, run
    limits = threads, time_limit, memory_limit
    if runs is not None:
        return many_runs(Result, problem, choice, limits, (callback, trace, tree), runs)
    return search(Result, problem, choice, limits, (callback, trace, tree))


def solutions(
    n: int | Path | None = None,
    *,
    method: str = "auto",
    limit: int | None = None,
    queens: Squares = (),
    blocked: Squares = (),
    board: Path | None = None,
    format: Formats = (),
    sheet: str | int | None = None,
    range: str | None = None,
    column: str | int | None = None,
    seed: int | None = None,
    threads: int = 0,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    **options: object,
) -> Solutions[list[int]]:
    """Every solution or the first `limit`, each found as it is asked for. See `solve` for the rest.

    >>> list(reinas.solutions(4))
    [[1, 3, 0, 2], [2, 0, 3, 1]]
    >>> len(next(reinas.solutions(100)))
    100
    """
    problem = board_of(n, board, queens, blocked, (format, sheet, range, column))
    choice = method, options_of(options), seed, 0
    return Solutions(Listing(problem, choice, (threads, time_limit, memory_limit), limit))


def count(
    n: int | Path | None = None,
    *,
    unique: bool = False,
    method: str = "auto",
    queens: Squares = (),
    blocked: Squares = (),
    board: Path | None = None,
    format: Formats = (),
    sheet: str | int | None = None,
    range: str | None = None,
    column: str | int | None = None,
    kernel: str = "auto",
    threads: int = 0,
    time_limit: float | None = None,
    memory_limit: int | None = None,
) -> CountResult:
    """Counts the solutions; with `unique`, up to rotations and reflections. See `solve`.

    `method` is "colours", "halves", or "auto" for the one that is faster on the board.

    >>> reinas.count(8)
    CountResult(status='counted', count=92, exact=True)
    >>> reinas.count(8, unique=True).count
    12
    """
    problem = board_of(n, board, queens, blocked, (format, sheet, range, column))
    limits = (threads, time_limit, memory_limit)
    fields = _native.count(problem, bool(unique), str(method), str(kernel), limits)
    return CountResult(**with_stats(fields))


@lists_methods("weights")
def optimize(
    weights: Table,
    *,
    maximize: bool = False,
    method: str = "auto",
    bound: str | Bound | None = None,
    queens: Squares = (),
    blocked: Squares = (),
    board: Path | None = None,
    format: Formats = (),
    sheet: str | int | None = None,
    range: str | None = None,
    column: str | int | None = None,
    decimal: str | None = None,
    threads: int = 0,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    callback: Callback | None = None,
    trace: Trace = False,
    tree: Trace = False,
    **options: object,
) -> Result:
    """Finds the placement with the least or greatest sum of weights, and proves it.

    >>> weights = [[38, 48, 39, 40], [10, 24, 22, 10], [34, 12, 43, 38], [7, 12, 1, 40]]
    >>> reinas.optimize(weights).cost, reinas.optimize(weights, maximize=True).cost
    (93, 99)

    A function of a `State` can be the bound of best-first search. It returns a sum that no
    completion beats, the cost so far included, or None for a dead end:

    >>> def cheapest_squares(state):
    ...     ahead = [min(row[column] for row in weights) for column in state.remaining_columns]
    ...     return state.cost + sum(ahead)
    >>> reinas.optimize(weights, method="best-first", bound=cheapest_squares).stats.expanded
    14

    If it is not optimistic and loses the optimum, the status is "solved" rather than "optimal".

    Args:
        weights: An array, a DataFrame, nested lists, a text or a path; `weights[row][column]`.
            `inf`, None and a masked entry forbid a square. A float counts as the decimal number
            that it prints as. If the optimum cannot be proved for all its digits, there is a
            warning, and the status is "solved".
        decimal: "point" or "comma", where a weight such as 1,234 is ambiguous.

    See `solve` for the rest. Past N=50 or so, give a `time_limit`.
    """
    problem = weights_of(weights, (format, sheet, range, column), decimal)
    problem = problem.with_conditions(conditions_of(board, queens, blocked, maximize=maximize))
    function = bound if callable(bound) else None
    if function is None:
        options["bound"] = bound
    choice = method, options_of(options), None, 0
    limits = threads, time_limit, memory_limit
    return search(Result, problem, choice, limits, (callback, trace, tree), function)


def verify(
    rows: Table,
    *,
    weights: Table | None = None,
    queens: Squares = (),
    blocked: Squares = (),
    board: Path | None = None,
    by_row: bool = False,
    format: Formats = (),
    sheet: str | int | None = None,
    range: str | None = None,
    column: str | int | None = None,
) -> Verdict:
    """Checks a placement, and prices it if there are `weights`. The verdict is true if it is valid.

    >>> bool(reinas.verify([1, 3, 0, 2]))
    True
    >>> reinas.verify([0, 1, 3, 2]).conflicts
    2

    Args:
        rows: A list, an array, a text or a path.
        by_row: Whether a list gives each row's column instead.
    """
    placed = placement_of(rows, (format, sheet, range, column))
    table = None if weights is None else weights_of(weights)
    conditions = conditions_of(board, queens, blocked)
    return Verdict(**_native.verify(placed, bool(by_row), conditions, table))
