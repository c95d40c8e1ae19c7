"""What a file is read as."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import Any

from . import _native
from ._inputs import Box, Formats, Path, boxes_of, text_of


@dataclass(frozen=True, slots=True, repr=False)
class Reading:
    """All that a file was read as. Printing it shows what `reinas show` does.

    Attributes:
        problems: The fields of each problem or placement, as `reinas show --json` gives them.
        account: How the file was read and what was left out, a sentence at a time.
        text: The account with a picture of each problem, or only the problems in the form `to`.
    """

    problems: list[dict[str, Any]]
    account: list[str]
    text: str

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"<Reading: {'; '.join(self.account)}>"


def show(
    source: Path,
    *,
    kind: str | None = None,
    to: str | None = None,
    format: Formats = (),
    sheet: str | int | None = None,
    range: str | None = None,
    column: str | int | None = None,
    decimal: str | None = None,
    box: Box = None,
    alphabet: str | None = None,
) -> Reading:
    """Says what a path or a text is read as and what is left out, or converts it.

    >>> reading = reinas.show("a,b,note\\n1,2,old\\n3,4,new", range="A2:B3", to="line")
    >>> reading
    <Reading: read 2x2 weights from CSV, cells A2:B3; left out: 5 cells outside range>
    >>> reading.text, reading.problems[0]["weights"]
    ('[[1,2],[3,4]]\\n', [[1, 2], [3, 4]])

    Args:
        kind: "weights", "board", "sudoku", "stars" or "placements"; by default, the best fit.
        to: "text", "line", "csv" or "json". What is written reads back as the same problems.

    See `optimize` and `sudoku.solve` for the rest.
    """
    text = text_of(source, (format, sheet, range, column))
    lines, account, written = _native.show(text, kind, to, (decimal, boxes_of(box), alphabet))
    return Reading([json.loads(line) for line in lines.splitlines()], account, written)
