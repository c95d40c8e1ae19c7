"""The calls on many puzzles, which run in vector lanes on all cores."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, overload

from .. import _native
from .._inputs import Box, Formats
from ._packing import Puzzles, in_form_of, pack

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


@overload
def solve_many(  # type: ignore[overload-overlap]
    puzzles: list[str], *, box: Box = ..., threads: int = ..., time_limit: float | None = ...
) -> list[str]: ...
@overload
def solve_many(
    puzzles: Puzzles,
    *,
    box: Box = ...,
    format: Formats = ...,
    sheet: str | int | None = ...,
    range: str | None = ...,
    column: str | int | None = ...,
    threads: int = ...,
    time_limit: float | None = ...,
) -> NDArray[Any]: ...
def solve_many(
    puzzles: Puzzles,
    *,
    box: Box = None,
    format: Formats = (),
    sheet: str | int | None = None,
    range: str | None = None,
    column: str | int | None = None,
    threads: int = 0,
    time_limit: float | None = None,
) -> NDArray[Any] | list[str]:
    """Solves each puzzle. One with no solution, or that runs out of time, comes back all blank.

    >>> reinas.sudoku.solve_many(["1..4..1..1..43.1", "11.............."])
    ['1234341221434321', '................']

    Args:
        puzzles: An array of shape (k, 9, 9) or (k, 81), or of another size, which comes back in the
            same shape and dtype; strings, which come back as a list; or a path.
        format, sheet, range, column: How a path is read; see `reinas.solve`.
        time_limit: In seconds, for each puzzle.
    """
    given = pack(puzzles, box, (format, sheet, range, column))
    return in_form_of(given, _native.solve_many(given[0], (threads, time_limit, None)))


def count_many(
    puzzles: Puzzles,
    *,
    limit: int = 2,
    box: Box = None,
    format: Formats = (),
    sheet: str | int | None = None,
    range: str | None = None,
    column: str | int | None = None,
    threads: int = 0,
    time_limit: float | None = None,
) -> NDArray[np.int64]:
    """Counts each puzzle's solutions up to `limit`; -1 where time ran out. See `solve_many`.

    >>> reinas.sudoku.count_many(["1..4..1..1..43.1", "11..............", "." * 16]).tolist()
    [1, 0, 2]
    """
    import numpy as np

    packed = pack(puzzles, box, (format, sheet, range, column))[0]
    counts = _native.count_many(packed, limit, (threads, time_limit, None))
    return np.frombuffer(counts, np.int64)


def rate_many(
    puzzles: Puzzles,
    *,
    box: Box = None,
    format: Formats = (),
    sheet: str | int | None = None,
    range: str | None = None,
    column: str | int | None = None,
    threads: int = 0,
    time_limit: float | None = None,
) -> NDArray[np.float64]:
    """Rates each puzzle. See `solve_many`.

    A puzzle beyond our techniques gets `inf`. One with no solution or several, or that runs out of
    time, gets `nan`; `rate` tells which.

    >>> reinas.sudoku.rate_many(["123.341221434321", "." * 16]).tolist()
    [1.0, nan]
    """
    import numpy as np

    packed = pack(puzzles, box, (format, sheet, range, column))[0]
    ratings = _native.rate_many(packed, (threads, time_limit, None))
    return np.frombuffer(ratings, np.float64)
