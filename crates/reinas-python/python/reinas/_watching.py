"""Watching a classical method: each step as it comes, or a replay afterwards."""

from __future__ import annotations

import html
import json
import os
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeAlias

from ._files import check_trace_name, write_atomically
from ._stats import Stats

Trace: TypeAlias = "bool | str | os.PathLike[str] | None"


@dataclass(slots=True)
class Step:
    """One step, as a `callback` gets it. Lists that a method has no use for are empty.

    Attributes:
        kind: "expand", "generate", "prune", "solution", "start", "move" or "kick".
        state: The rows of the queens so far, or a Sudoku's cells row by row.
        cost, best: The state's cost or bound, and the best so far.
        table: The cost matrix, or a block's table of `cells` by `digits`, row by row.
        cells: The column of each row in `state`, where columns are filled in any order; or the
            cells of a Sudoku that were worked on.
        domains: The rows that each column has left, or the digits of each cell.
    """

    kind: str
    state: list[int]
    stats: Stats
    cost: float | None
    best: float | None
    table: list[int]
    cells: list[int]
    digits: list[int]
    domains: list[list[int]]
    temperature: float | None
    population: list[list[int]]


Callback = Callable[[Step], object]


def with_steps(callback: Callback | None) -> Callable[[dict[str, Any]], object] | None:
    if callback is None:
        return None
    if not callable(callback):
        raise ValueError(f"callback is a function of one step, not {callback!r:.40}")

    def call(fields: dict[str, Any]) -> None:
        fields["stats"] = Stats(*fields["stats"])
        callback(Step(**fields))

    return call


def framed(page: str) -> str:
    """A whole page within a notebook. The frame keeps the two from styling each other."""
    style = "width:100%;height:800px;border:0"
    return f'<div><iframe title="Replay" sandbox="allow-scripts" style="{style}" srcdoc="{html.escape(page)}"></iframe></div>'  # noqa: E501


@dataclass(slots=True, repr=False)
class Replay:
    """The first 20,000 steps of a search. In a notebook it plays them.

    >>> replay = reinas.solve(4, method="forward-checking", trace=True).replay
    >>> replay.steps[0]["sentence"]
    'Begin with column 0, which has 4 squares left: the columns are filled from left to right.'
    """

    _lines: str
    _page: str

    @property
    def steps(self) -> list[dict[str, Any]]:
        """Each step, with the fields of a trace file."""
        return [json.loads(line) for line in self._lines.splitlines()[1:]]

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a page that needs no network if `path` ends in .html, and else JSON lines."""
        check_trace_name(path)
        is_page = os.fspath(path).lower().endswith((".html", ".htm"))
        write_atomically(path, self._page if is_page else self._lines)

    def _repr_html_(self) -> str:
        return framed(self._page)

    def __repr__(self) -> str:
        return f"<Replay of {len(self._lines.splitlines()) - 1} steps>"
