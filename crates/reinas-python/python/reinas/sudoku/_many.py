"""The calls on many puzzles, which run in vector lanes on all cores."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, TypeAlias, overload

from .. import _native
from .._arrays import array_of
from .._inputs import (
    DIGIT_VALUES,
    Box,
    Formats,
    How,
    Table,
    boxes_of,
    digits_of,
    is_text,
    option_text,
    text_of,
    warn_of_unused,
)
from ._results import TooFewPuzzles

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Puzzles: TypeAlias = "Table | Iterable[str]"
# The cells of all puzzles, how many each has, and their boxes.
Packed: TypeAlias = tuple[bytes, int, "str | None"]


DIGIT_SYMBOLS = bytes.maketrans(bytes(range(10)), b".123456789")


def lines_of(puzzles: Any) -> list[str] | None:  # noqa: ANN401
    """The puzzles, if each is a string."""
    if is_text(puzzles) or getattr(puzzles, "ndim", 1) != 1 or not isinstance(puzzles, Iterable):
        return None
    lines = list(puzzles)
    return lines if lines and isinstance(lines[0], str) else None


def pack_lines(lines: list[str], box: Box) -> Packed:
    try:
        joined = "".join(lines).encode(errors="replace")
    except TypeError as error:
        raise ValueError(f"the puzzles must all be strings: {error}") from None
    # With both, 0 might be a digit; the reader decides that.
    blank = b"." if b"." in joined else b"0"
    if set(map(len, lines)) == {81} and not joined.translate(None, blank + b"123456789"):
        return joined.translate(DIGIT_VALUES), 81, boxes_of(box)
    text = "\n".join(line.strip() for line in lines).encode(errors="replace")
    packed = _native.pack(("the list", text, [("format", "lines")]), boxes_of(box))
    if len(packed[0]) != len(lines) * packed[1]:
        raise ValueError("each string of the list must be one puzzle")
    return packed


def pack(puzzles: Any, box: Box, how: How) -> tuple[Packed, NDArray[Any] | None, bool]:  # noqa: ANN401
    """The puzzles as bytes; the array that they were, if any; and whether they were strings."""
    if is_text(puzzles):
        return _native.pack(text_of(puzzles, how), boxes_of(box)), None, False
    warn_of_unused(how)
    if isinstance(puzzles, Iterable) and not hasattr(puzzles, "ndim"):
        puzzles = list(puzzles)
    lines = lines_of(puzzles)
    if lines is not None:
        return pack_lines(lines, box), None, True
    table = array_of(puzzles, "the puzzles", masked_as=0)
    if table.shape == (0,):
        return (b"", 81, None), None, False
    is_square = table.ndim == 3 and table.shape[1] == table.shape[2]
    if not is_square and (table.ndim != 2 or table.shape[1] < 16):
        raise ValueError(f"puzzles have the shape (k, 9, 9) or (k, 81), not {table.shape}")
    cells = math.prod(table.shape[1:])
    return (digits_of(table, cells, "the puzzles").tobytes(), cells, boxes_of(box)), table, False


def as_lines(digits: bytearray) -> list[str]:
    """A string for each 9x9 grid."""
    text = digits.translate(DIGIT_SYMBOLS).decode()
    return [text[start : start + 81] for start in range(0, len(text), 81)]


def as_grids(digits: bytearray, cells: int) -> NDArray[np.uint8]:
    import numpy as np

    side = math.isqrt(cells)
    return np.frombuffer(digits, np.uint8).reshape(-1, side, side)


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
    packed, table, are_strings = pack(puzzles, box, (format, sheet, range, column))
    solved = _native.solve_many(packed, (threads, time_limit, None))
    if are_strings and packed[1] == 81:
        return as_lines(solved)
    if are_strings:
        return _native.unpack((bytes(solved), *packed[1:]))
    grids = as_grids(solved, packed[1])
    if table is None:
        return grids
    return grids.reshape(table.shape).astype(
        table.dtype if table.dtype.kind in "iuf" else "u1", copy=False
    )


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


def generate(
    count: int = 1,
    *,
    minimal: bool = False,
    rating: float | tuple[float, float] | str | None = None,
    symmetry: str | None = None,
    difficulty: str | None = None,
    box: Box = None,
    seed: int | None = None,
    threads: int = 0,
    time_limit: float | None = None,
) -> tuple[NDArray[np.uint8], NDArray[np.uint8]]:
    """Makes puzzles with exactly one solution, and returns them with their solutions.

    A seed gives the puzzles of `reinas generate sudoku`, for any `threads`. For a data set, ask for
    `minimal` ones: they are some 20 times quicker to make, of all ratings, and none comes twice.

    >>> puzzles, solutions = reinas.sudoku.generate(3, rating=(3.0, 4.4), seed=1)
    >>> puzzles.shape, puzzles.dtype.name
    ((3, 9, 9), 'uint8')

    Args:
        minimal: With no given to spare; `rating` and `symmetry` imply it.
        rating: 4.2, (3.0, 4.4) or "7.0..".
        symmetry: "none", "rotate-180", "rotate-90", "mirror" or "diagonal".
        difficulty: Otherwise, "easy", "medium" (the default), "hard" or "expert", by the guesses
            that a simple solver needs.
        time_limit: In seconds, for each puzzle.

    Raises:
        TooFewPuzzles: The request cannot be met in full. The error holds the puzzles made.
    """
    ratings = None if rating is None else option_text(rating).replace(",", "..")
    boxes = boxes_of(box) or "3x3"
    order = (
        boxes,
        None if difficulty is None else str(difficulty),
        bool(minimal),
        ratings,
        None if symmetry is None else str(symmetry),
    )
    limits = threads, time_limit, None
    made, cells, shortfall = _native.generate(count, order, seed, limits)
    solutions = as_grids(_native.solve_many((made, cells, boxes), (threads, None, None)), cells)
    puzzles = as_grids(bytearray(made), cells)
    if shortfall is not None:
        message = f"only {len(puzzles)} of {count} puzzles were made: {shortfall}"
        raise TooFewPuzzles(message, puzzles, solutions)
    return puzzles, solutions
