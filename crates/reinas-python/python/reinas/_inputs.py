"""From what users pass (paths, text, lists, arrays, DataFrames) to typed problems.

NumPy is imported only once an array is met, so `import reinas` stays quick.
"""

from __future__ import annotations

import contextlib
import json
import math
import os
import re
import warnings
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from ._arrays import array_of, in_order_of_index, in_order_of_labels
from ._native import Problem

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import ArrayLike, NDArray

Path: TypeAlias = "str | os.PathLike[str]"
Table: TypeAlias = "Path | ArrayLike"
Squares: TypeAlias = "Iterable[Sequence[int]]"
Box: TypeAlias = "str | tuple[int, int] | None"
Formats: TypeAlias = "str | Sequence[str]"
# The keywords `format`, `sheet`, `range` and `column`, which say how to read a file or a text.
How: TypeAlias = tuple[Formats, "str | int | None", "str | None", "str | int | None"]
# The name and the bytes of a file, and each option of reading it with its value.
Text: TypeAlias = tuple[str, bytes, Sequence[tuple[str, str]]]
Pairs: TypeAlias = list[tuple[int, int]]
# The keywords `board` with the name of its file, `queens`, `blocked` and `maximize`.
Conditions: TypeAlias = tuple["tuple[str, Problem] | None", Pairs, Pairs, bool]

AS_IT_TELLS: How = ((), None, None, None)

# Such a string is meant as a path, even if there is no such file. No puzzle this short ends so.
FILE_NAME = re.compile(
    r".{1,240}\.(csv|tsv|txt|md|jsonl?|xml|xlsx|ods|npy|param|sd[kmx]|(open|k)sudoku)", re.I
)
# The commonest form of a puzzle, which needs no reader.
PLAIN_PUZZLE = re.compile(r"[1-9.]{81}|[0-9]{81}|[1-4.]{16}")
DIGIT_VALUES = bytes.maketrans(b".0123456789", bytes([0, *range(10)]))


def is_text(value: object) -> bool:
    return isinstance(value, str | os.PathLike)


def text_of(value: Any, how: How = AS_IT_TELLS) -> Text:  # noqa: ANN401
    """A path's bytes, or a string's own."""
    formats, *picks = how
    names = formats.split(",") if isinstance(formats, str) else formats
    options = [("format", name) for name in names]
    named = zip(("sheet", "range", "column"), picks, strict=True)
    options += [(option, str(pick)) for option, pick in named if pick is not None]
    if isinstance(value, str) and not (FILE_NAME.fullmatch(value) or os.path.isfile(value)):
        return "the text", value.encode(errors="replace"), options
    with open(value, "rb") as file:
        return printable(os.fsencode(value).decode(errors="replace")), file.read(), options


def read_one(
    text: Text, kind: str, decimal: str | None = None, box: Box = None, alphabet: str | None = None
) -> Problem:
    problems = Problem.read(text, kind, decimal, boxes_of(box), alphabet)
    if len(problems) > 1:
        line = problems[1][0]
        raise ValueError(
            f"{text[0]}: line {line}: a second problem starts here, where one is needed"
        )
    return problems[0][1]


def option_text(value: object) -> str:
    """As it would be typed on the command line."""
    if isinstance(value, str) or not isinstance(value, Iterable):
        return str(value)
    return ",".join(map(str, value))


def options_of(keywords: Mapping[str, object]) -> dict[str, str]:
    return {
        name.replace("_", "-"): option_text(value)
        for name, value in keywords.items()
        if value is not None
    }


def boxes_of(box: Box) -> str | None:
    return None if box is None else option_text(box).replace(",", "x")


def printable(text: str) -> str:
    """`text` with a replacement character for each one that a terminal would obey."""
    return "".join(symbol if symbol.isprintable() else "\ufffd" for symbol in text)


def warn_of_unused(how: How, **further: object) -> None:
    """For an input that is no file or text, warns of each keyword that says how to read one."""
    if how == AS_IT_TELLS and not any(further.values()):
        return
    keywords = dict(zip(("format", "sheet", "range", "column"), how, strict=True))
    for name, value in (keywords | further).items():
        if value is not None and value != () and value != []:
            message = f"{name} has no effect, since it says how to read a file or a text"
            warnings.warn(message, stacklevel=4)


def squares_of(squares: Squares, name: str) -> list[tuple[int, int]]:
    try:
        return [(row, column) for row, column in squares]
    except (TypeError, ValueError):
        raise ValueError(f"{name} is a list of (row, column) pairs") from None


def conditions_of(
    board: Path | None,
    queens: Squares,
    blocked: Squares,
    *,
    maximize: object = False,
    how: How = AS_IT_TELLS,
) -> Conditions:
    if board is not None and not is_text(board):
        raise ValueError("board is a path or a picture in text; use queens and blocked for squares")
    text = None if board is None else text_of(board, how)
    named = None if text is None else (text[0], read_one(text, "queens"))
    return named, squares_of(queens, "queens"), squares_of(blocked, "blocked"), bool(maximize)


def board_of(
    n: Any,  # noqa: ANN401
    board: Path | None,
    queens: Squares,
    blocked: Squares,
    how: How = AS_IT_TELLS,
) -> Problem:
    """`n` is a size, or else stands for `board`."""
    if board is None and is_text(n):
        n, board = None, n
    if board is None:
        warn_of_unused(how)
    return Problem.of_conditions(n, conditions_of(board, queens, blocked, how=how))


def weights_of(
    weights: Any,  # noqa: ANN401
    how: How = AS_IT_TELLS,
    decimal: str | None = None,
) -> Problem:
    if is_text(weights):
        return read_one(text_of(weights, how), "weights", decimal)
    warn_of_unused(how, decimal=decimal)
    if type(weights).__name__ == "ndarray" and weights.dtype.char in "ilqd":
        is_square = weights.ndim == 2 and weights.shape[0] == weights.shape[1]
        return Problem.of_weights(weights.tolist() if is_square else floats_of(weights))
    if isinstance(weights, list) and all(type(row) is list for row in weights):
        # Plain numbers need no look from Python.
        with contextlib.suppress(TypeError, OverflowError):
            return Problem.of_weights(weights)
    return Problem.of_weights(floats_of(weights))


def as_float(weight: Any) -> float:  # noqa: ANN401
    """None and "x" forbid a square, as in a file."""
    if weight is None or (isinstance(weight, str) and weight.strip().lower() == "x"):
        return math.inf
    try:
        return float(weight)
    except (TypeError, ValueError, OverflowError):
        raise ValueError(f"the weight {weight!r:.40} is not a number that fits") from None


def floats_of(weights: object) -> list[list[float]]:
    import numpy as np

    table = array_of(weights, "the weights", masked_as=math.inf)
    if table.ndim != 2 or table.shape[0] != table.shape[1]:
        raise ValueError(f"the weights must be a square table, not of shape {table.shape}")
    if table.dtype.kind == "f" and table.itemsize < 8:
        # By way of its shortest digits, a float32 of 0.1 stays 0.1.
        table = table.astype(str).astype(float)
    elif table.dtype.kind in "biuf":
        table = table.astype(float, copy=False)
    elif table.dtype.kind in "OUT":
        table = np.array([[as_float(weight) for weight in row] for row in table.tolist()])
    else:
        raise ValueError(f"weights are real numbers, not {table.dtype}")
    rows: list[list[float]] = in_order_of_labels(weights, table).tolist()
    return rows


def whole_numbers(table: NDArray[Any], most: int, what: str) -> NDArray[Any]:
    """`table`, whose entries must be whole and from 0 to `most`."""
    import numpy as np

    if table.dtype.kind in "OUT":
        try:
            table = table.astype(float)
        except (TypeError, ValueError, OverflowError) as error:
            raise ValueError(f"{what} must hold numbers: {error}") from None
    if table.dtype.kind not in "iuf":
        raise ValueError(f"{what} must hold whole numbers, not {table.dtype}")
    if table.size == 0 or (table.dtype.kind != "f" and table.min() >= 0 and table.max() <= most):
        return table
    is_bad = ~((table >= 0) & (table <= most) & (table == np.floor(table)))
    if is_bad.any():
        place = tuple(int(index) for index in np.argwhere(is_bad)[0])
        raise ValueError(
            f"{what} has {table[place]} at {list(place)}, which is no whole number from 0 to {most}"
        )
    return table


def placement_of(rows: object, how: How) -> Text | list[int]:
    if is_text(rows):
        return text_of(rows, how)
    warn_of_unused(how)
    return rows_of(rows)


def rows_of(rows: object) -> list[int]:
    if type(rows) is list and all(type(row) is int and 0 <= row < len(rows) for row in rows):
        return rows
    table = array_of(rows, "the placement")
    if table.ndim != 1:
        raise ValueError(f"a placement is a row for each column, not of shape {table.shape}")
    table = in_order_of_index(rows, table)
    checked: list[int] = whole_numbers(table, len(table) - 1, "the placement").astype(int).tolist()
    return checked


def digits_of(table: NDArray[Any], cells: int, what: str) -> NDArray[np.uint8]:
    """NaN, which is what pandas makes of an empty cell, is a blank."""
    import numpy as np

    if table.dtype.kind in "OUT":
        is_blank = np.isin(table.astype(str), ["", ".", "None", "nan", "<NA>"])
        table = np.where(is_blank, "0", table.astype(str))
    elif table.dtype.kind == "f":
        table = np.where(np.isnan(table), 0, table)
    return whole_numbers(table, math.isqrt(cells), what).astype(np.uint8, copy=False)


def puzzle_of(
    puzzle: Any,  # noqa: ANN401
    box: Box,
    how: How = AS_IT_TELLS,
    alphabet: str | None = None,
) -> Problem:
    has_options = how != AS_IT_TELLS or alphabet is not None
    if type(puzzle) is str and not has_options and PLAIN_PUZZLE.fullmatch(puzzle):
        return Problem.of_cells(puzzle.encode().translate(DIGIT_VALUES), boxes_of(box))
    if type(puzzle) is list and puzzle and all(type(row) is str and len(row) > 2 for row in puzzle):
        puzzle = "\n".join(puzzle)
    if is_text(puzzle):
        return read_one(text_of(puzzle, how), "sudoku", None, box, alphabet)
    if has_options:
        warn_of_unused(how, alphabet=alphabet)
    cells = plain_cells(puzzle)
    if cells is None:
        table = array_of(puzzle, "the puzzle", masked_as=0)
        if table.ndim not in (1, 2) or table.shape[0] != table.shape[-1]:
            raise ValueError(f"a puzzle is a square table or its cells, not of shape {table.shape}")
        table = in_order_of_labels(puzzle, table) if table.ndim == 2 else table
        cells = digits_of(table, table.size, "the puzzle").tobytes()
    return Problem.of_cells(cells, boxes_of(box))


def plain_cells(puzzle: Any) -> bytes | None:  # noqa: ANN401
    """The cells of a sound square of ints, without the microseconds that NumPy's checks take."""
    if getattr(puzzle, "shape", None) == (9, 9) and hasattr(puzzle, "tolist"):
        puzzle = puzzle.tolist()
    if type(puzzle) is not list:
        return None
    size = len(puzzle)
    if not all(type(row) is list and len(row) == size for row in puzzle):
        return None
    try:
        cells = b"".join(map(bytes, puzzle))
    except (TypeError, ValueError):
        return None
    return cells if cells and max(cells) <= size else None


def regions_of(regions: Any, stars: int | None, how: How = AS_IT_TELLS) -> Problem:  # noqa: ANN401
    """A table reaches the reader as JSON, so that its labels may be anything, and None a hole."""
    if is_text(regions):
        name, data, options = text_of(regions, how)
    elif hasattr(regions, "stars_per_unit"):
        name, data, options = "the puzzle", str(regions).encode(), []
    else:
        warn_of_unused(how)
        name, data, options = "the regions", json.dumps(labels_of(regions)).encode(), []
    stated = [] if stars is None else [("stars", str(stars))]
    return read_one((name, data, [*options, *stated]), "stars")


def labels_of(regions: Any) -> list[Any]:  # noqa: ANN401
    """The rows of a table of regions, as strings or as lists of plain labels."""
    if isinstance(regions, list | tuple) and all(isinstance(row, str) for row in regions):
        return list(regions)
    table = array_of(regions, "the regions", masked_as=math.nan)
    if table.ndim != 2 or table.shape[0] != table.shape[1]:
        raise ValueError(f"the regions are a square table, not of shape {table.shape}")
    rows = in_order_of_labels(regions, table).tolist()
    return [[label_of(label) for label in row] for row in rows]


def label_of(label: object) -> object:
    """NaN, which is what pandas makes of an empty cell, is a hole."""
    if isinstance(label, float):
        return None if math.isnan(label) else int(label) if label.is_integer() else str(label)
    return label if label is None or type(label) is int else str(label)


def restore_written(kind: str, text: str) -> Problem:
    """For pickle."""
    return read_one(("the pickle", text.encode(), []), kind)


def restore_puzzle(cells: bytes, boxes: str) -> Problem:
    """For pickle."""
    return Problem.of_cells(cells, boxes)


def restore_board(size: int, queens: Squares, blocked: Squares, weights: str | None) -> Problem:
    """For pickle."""
    if not weights:
        return board_of(size, None, queens, blocked)
    text = "the weights", weights.encode(), [("format", "csv"), ("format", "plain")]
    table = read_one(text, "weights", "point")
    return table.with_conditions(conditions_of(None, queens, blocked))
