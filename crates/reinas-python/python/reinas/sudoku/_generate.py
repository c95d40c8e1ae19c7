"""New puzzles."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import _native
from .._inputs import Box, boxes_of, option_text
from ._packing import as_grids
from ._results import TooFewPuzzles

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


def range_text(value: object) -> str | None:
    return None if value is None else option_text(value).replace(",", "..")


def generate(
    count: int = 1,
    *,
    minimal: bool = False,
    rating: float | tuple[float, float] | str | None = None,
    symmetry: str | None = None,
    difficulty: str | None = None,
    technique: str | None = None,
    givens: int | tuple[int, int] | str | None = None,
    skip: int = 0,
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
        technique: One that each puzzle is to need, such as "skyscraper".
        givens: 30, (24, 30) or "..23". Unless `minimal`, givens are added to reach the number.
        skip: Leaves out so many puzzles of the seed's list, so that workers can share one set.
        time_limit: In seconds, for each puzzle.

    Raises:
        TooFewPuzzles: The request cannot be met in full. The error holds the puzzles made.
    """
    boxes = boxes_of(box) or "3x3"
    names = {"difficulty": difficulty, "symmetry": symmetry, "technique": technique}
    order: dict[str, str | bool | None] = {
        "boxes": boxes,
        "minimal": bool(minimal),
        "rating": range_text(rating),
        "givens": range_text(givens),
        **{keyword: None if name is None else str(name) for keyword, name in names.items()},
    }
    limits = threads, time_limit, None
    made, cells, shortfall = _native.generate(count, skip, order, seed, limits)
    solutions = as_grids(_native.solve_many((made, cells, boxes), (threads, None, None)), cells)
    puzzles = as_grids(bytearray(made), cells)
    if shortfall is not None:
        message = f"only {len(puzzles)} of {count} puzzles were made: {shortfall}"
        raise TooFewPuzzles(message, puzzles, solutions)
    return puzzles, solutions
