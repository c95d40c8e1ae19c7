"""Marking many answers, such as those of a model, which may be wrong in any way."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from .. import _native
from .._arrays import array_of
from .._inputs import AS_IT_TELLS, Box, is_text
from ._packing import Puzzles, lines_of, pack, pack_lines

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


def cells_of_line(line: object, cells: int, box: Box) -> bytes:
    """An answer that is no grid of the right size counts as an empty grid."""
    try:
        digits = pack_lines([line], box)[0] if isinstance(line, str) else b""
    except ValueError:
        digits = b""
    return digits if len(digits) == cells else bytes(cells)


def cells_of_answers(answers: Any, cells: int, box: Box) -> bytes:  # noqa: ANN401
    import numpy as np

    if is_text(answers):
        return pack(answers, box, AS_IT_TELLS)[0][0]
    if isinstance(answers, Iterable) and not hasattr(answers, "ndim"):
        answers = list(answers)
    lines = lines_of(answers)
    if lines is not None:
        plain = _native.pack_plain_lines(lines) if cells == 81 else None
        return plain or b"".join(cells_of_line(line, cells, box) for line in lines)
    table = array_of(answers, "the answers", masked_as=0)
    if table.dtype.kind not in "iuf":
        return pack(table, box, AS_IT_TELLS)[0][0]
    if table.ndim < 1 or table.size != len(table) * cells:
        raise ValueError(f"each answer must have {cells} cells, but the shape is {table.shape}")
    with np.errstate(invalid="ignore"):
        digits = table.astype(np.uint8, copy=False)
    # A number that a byte does not hold, such as 257 or 2.5, must not pass for a digit.
    return (digits if digits is table else np.where(digits == table, digits, 0)).tobytes()


def verify_many(
    puzzles: Puzzles, answers: Puzzles, *, box: Box = None, threads: int = 0
) -> NDArray[np.bool_]:
    """Whether each answer is a full grid that keeps the rules and its puzzle's givens.

    An answer with a blank, a number that is no digit, or a string of the wrong length is wrong.

    >>> answers = ["1234341221434321", "2134341212434321", "no idea"]
    >>> reinas.sudoku.verify_many(["1..4..1..1..43.1"] * 3, answers).tolist()
    [True, False, False]
    """
    import numpy as np

    packed = pack(puzzles, box, AS_IT_TELLS)[0]
    digits = cells_of_answers(answers, packed[1], box)
    if len(digits) != len(packed[0]):
        counts = (len(cells) // packed[1] for cells in (packed[0], digits))
        raise ValueError("there are {} puzzles but {} answers".format(*counts))
    return np.frombuffer(_native.verify_many(packed, digits, (threads, None, None)), np.bool_)
