"""The steps of many puzzles, as arrays."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from .. import _native
from .._inputs import Box, Formats
from ._packing import Puzzles, pack

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


@dataclass(slots=True, repr=False, eq=False)
class Explanations:
    """The steps of many puzzles, one puzzle after the other. Cells count row by row from 0.

    Attributes:
        ratings: For each puzzle, as `rate_many` gives it.
        starts: The steps of puzzle `i` are those from `starts[i]` up to `starts[i + 1]`.
        technique: For each step, the place of its technique's name in `technique_names`.
        rating: For each step.
        cell, digit: For each step, what it writes, or else -1 and 0.
        strike_starts: The strikes of step `j` are from `strike_starts[j]` up to the next entry.
        strikes: The cell and the digit of each candidate that is struck out.
    """

    ratings: NDArray[np.float64]
    starts: NDArray[np.int64]
    technique: NDArray[np.int16]
    technique_names: list[str]
    rating: NDArray[np.float64]
    cell: NDArray[np.int16]
    digit: NDArray[np.int16]
    strike_starts: NDArray[np.int64]
    strikes: NDArray[np.int16]

    def __repr__(self) -> str:
        return f"<{len(self.technique)} steps of {len(self.ratings)} puzzles>"


def explain_many(
    puzzles: Puzzles,
    *,
    order: str = "rating",
    box: Box = None,
    format: Formats = (),
    sheet: str | int | None = None,
    range: str | None = None,
    column: str | int | None = None,
    threads: int = 0,
    time_limit: float | None = None,
) -> Explanations:
    """Solves each puzzle as `explain` does. One that is refused has no steps. See `solve_many`.

    >>> steps = reinas.sudoku.explain_many(["123.341221434321", "." * 16])
    >>> steps.starts.tolist(), steps.cell.tolist(), steps.technique_names[steps.technique[0]]
    ([0, 1, 1], [3], 'Last Cell')
    """
    import numpy as np

    packed = pack(puzzles, box, (format, sheet, range, column))[0]
    arrays, names = _native.explain_many(packed, str(order), (threads, time_limit, None))
    ratings, step_counts, steps, strikes = arrays
    technique, tenths, cell, digit, strike_counts = np.frombuffer(steps, np.int16).reshape(-1, 5).T
    return Explanations(
        ratings=np.frombuffer(ratings, np.float64),
        starts=np.append(0, np.frombuffer(step_counts, np.int64).cumsum()),
        technique=technique,
        technique_names=names,
        rating=tenths / 10,
        cell=cell,
        digit=digit,
        strike_starts=np.append(0, strike_counts.cumsum(dtype=np.int64)),
        strikes=np.frombuffer(strikes, np.int16).reshape(-1, 2),
    )
