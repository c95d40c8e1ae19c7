"""Watching a classical method: each step as it comes, or a replay afterwards."""

from __future__ import annotations

import errno
import html
import json
import os
import re
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeAlias

from ._results import Stats

Trace: TypeAlias = "bool | str | os.PathLike[str] | None"

# The endings of pictures and documents, which a page or a trace must not be named as.
PICTURES = ("svg", "svgz", "png", "jpg", "jpeg", "gif", "webp", "avif", "bmp", "tif", "tiff")
DOCUMENTS = ("pdf", "eps", "ps")

# Advice names the options as the command line writes them.
FLAG = re.compile(r"--(?:method (\w+)|([a-z-]+))")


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


def refuse_endings(path: str | os.PathLike[str], what: str, also: tuple[str, ...] = ()) -> None:
    """Refuses a name that promises another format than `what` is written."""
    ending = os.path.splitext(path)[1].lstrip(".").lower()
    if ending in (*PICTURES, *DOCUMENTS, *also):
        raise ValueError(f"{os.fspath(path)!r} promises {ending.upper()}, but this is {what}")


def check_trace_name(path: str | os.PathLike[str]) -> None:
    refuse_endings(path, "a replay: name it .html or .jsonl", also=("csv",))


def wants_trace(trace: Trace) -> bool:
    """Whether to record the search. A path that cannot be written is refused before it starts."""
    if not isinstance(trace, str | os.PathLike):
        return bool(trace)
    check_trace_name(trace)
    target = os.path.realpath(trace)
    if os.path.isdir(target):
        raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR), os.fspath(trace))
    tempfile.TemporaryFile(dir=os.path.dirname(target)).close()
    return True


def write_atomically(path: str | os.PathLike[str], text: str) -> None:
    target = os.path.realpath(path)
    partial = f"{target}.{os.getpid()}.partial"
    try:
        with open(partial, "w", encoding="utf-8") as file:
            file.write(text)
        os.replace(partial, target)
    finally:
        if os.path.exists(partial):
            os.remove(partial)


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


def as_keyword(flag: re.Match[str]) -> str:
    method, option = flag.groups()
    return f'method="{method}"' if method else option.replace("-", "_")


def unpacked(fields: dict[str, Any], trace: Trace = False) -> dict[str, Any]:
    """The fields of a search, with its counters and its replay as objects.

    If `trace` is a path, the replay is also written there.
    """
    fields["stats"] = Stats(*fields["stats"])
    if "advice" in fields:
        fields["advice"] = FLAG.sub(as_keyword, fields["advice"])
    if "replay" in fields:
        fields["replay"] = Replay(*fields["replay"])
        if isinstance(trace, str | os.PathLike):
            fields["replay"].save(trace)
    return fields
