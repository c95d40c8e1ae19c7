"""Batches of puzzles as one block of bytes, and back in the form that they came in."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, TypeAlias

from .. import _native
from .._arrays import array_of
from .._inputs import Box, How, Table, boxes_of, digits_of, is_text, text_of, warn_of_unused

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Puzzles: TypeAlias = "Table | Iterable[str]"
# The cells of all puzzles, how many each has, and their boxes.
Packed: TypeAlias = tuple[bytes, int, "str | None"]
# The packed puzzles; the array that they were, if any; and whether they were strings.
Given: TypeAlias = tuple[Packed, "NDArray[Any] | None", bool]


def lines_of(puzzles: Any) -> list[str] | None:  # noqa: ANN401
    """The puzzles, if each is a string."""
    if is_text(puzzles) or getattr(puzzles, "ndim", 1) != 1 or not isinstance(puzzles, Iterable):
        return None
    lines = puzzles if type(puzzles) is list else list(puzzles)
    return lines if lines and isinstance(lines[0], str) else None


def pack_lines(lines: list[str], box: Box) -> Packed:
    cells = _native.pack_plain_lines(lines)
    if cells is not None:
        return cells, 81, boxes_of(box)
    if not all(isinstance(line, str) for line in lines):
        raise ValueError("the puzzles must all be strings")
    text = "\n".join(line.strip() for line in lines).encode(errors="replace")
    packed = _native.pack(("the list", text, [("format", "lines")]), boxes_of(box))
    if len(packed[0]) != len(lines) * packed[1]:
        raise ValueError("each string of the list must be one puzzle")
    return packed


def pack(puzzles: Any, box: Box, how: How) -> Given:  # noqa: ANN401
    if is_text(puzzles):
        return _native.pack(text_of(puzzles, how), boxes_of(box)), None, False
    warn_of_unused(how)
    if isinstance(puzzles, Iterable) and not hasattr(puzzles, "ndim") and type(puzzles) is not list:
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


def as_grids(digits: bytearray, cells: int) -> NDArray[np.uint8]:
    import numpy as np

    side = math.isqrt(cells)
    return np.frombuffer(digits, np.uint8).reshape(-1, side, side)


def in_form_of(given: Given, digits: bytearray) -> NDArray[Any] | list[str]:
    """The grids in `digits` as strings or as an array, whichever the `given` puzzles were."""
    (_, cells, boxes), table, are_strings = given
    if are_strings and cells == 81:
        return _native.plain_lines(digits)
    if are_strings:
        return _native.unpack((bytes(digits), cells, boxes))
    grids = as_grids(digits, cells)
    if table is None:
        return grids
    kind = table.dtype if table.dtype.kind in "iuf" else "u1"
    return grids.reshape(-1, *table.shape[1:]).astype(kind, copy=False)
