"""Methods side by side."""

from __future__ import annotations

import json
import os
import warnings
from collections.abc import Iterable, Mapping
from typing import Any

from . import _native
from ._inputs import (
    Formats,
    How,
    Path,
    Squares,
    Table,
    conditions_of,
    is_text,
    option_text,
    options_of,
    puzzle_of,
    regions_of,
    text_of,
    warn_of_unused,
    weights_of,
)
from ._methods import Kind
from ._native import Problem
from ._search import Bound


class Comparison(list[dict[str, Any]]):
    """A row for each run, with the columns of the studies' CSVs.

    `pandas.DataFrame` takes it. In a notebook it shows a table of medians for each problem.
    """

    _tables = ""

    def _repr_html_(self) -> str:
        return self._tables

    def __repr__(self) -> str:
        labels = dict.fromkeys(row["method"] for row in self)
        return f"<Comparison: {len(self)} runs of {', '.join(labels)}>"


def compare(
    problems: int | Table | Iterable[int | Table],
    methods: str | Iterable[str] = (),
    *,
    runs: int = 1,
    vary: Mapping[str, Iterable[object]] | None = None,
    all: bool = False,
    kind: Kind | None = None,
    maximize: bool = False,
    queens: Squares = (),
    blocked: Squares = (),
    board: Path | None = None,
    format: Formats = (),
    sheet: str | int | None = None,
    range: str | None = None,
    column: str | int | None = None,
    bound: str | Bound | None = None,
    seed: int | None = None,
    threads: int = 0,
    time_limit: float | None = _native.COMPARE_TIME_LIMIT,
    memory_limit: int | None = None,
    **options: object,
) -> Comparison:
    """Runs each method on each problem, one run after the other.

    >>> rows = reinas.compare(range(4, 9), methods=["kick", "tabu"], runs=20, seed=1)
    >>> rows
    <Comparison: 200 runs of kick, tabu>
    >>> rows[0]["n"], rows[0]["status"]
    (4, 'solved')
    >>> reinas.compare(8, "tabu", vary={"tenure": [2, 20]})
    <Comparison: 2 runs of tabu tenure=2, tabu tenure=20>

    Args:
        problems: A size, a path, a text or a table; or several of them. A file may hold many.
        methods: Their names; by default, all.
        runs: How often each local search is run.
        vary: Options with the values to try.
        all: Whether each method lists every solution instead of finding one.
        kind: "queens", "weights", "sudoku" or "stars", where a text does not tell. A table is
            weights unless this says otherwise.
        maximize, queens, blocked, board: As in `optimize`, for every problem.
        format, sheet, range, column: How a path or a text is read; see `solve`.
        bound: The name of a bound; or a function, as in `optimize`, which is run as "best-first
            own bound" beside the others.
        time_limit: In seconds, for each run.
        options: Each goes to the methods that take it.
    """
    function = bound if callable(bound) else None
    if function is None:
        options["bound"] = bound
    names = methods.split(",") if isinstance(methods, str) else [str(name) for name in methods]
    settings = [(name, [value]) for name, value in options_of(options).items()]
    for name, values in (vary or {}).items():
        each = [values] if isinstance(values, str) or not isinstance(values, Iterable) else values
        settings.append((name.replace("_", "-"), [option_text(value) for value in each]))

    design = names, settings, runs, bool(all), function
    conditions = conditions_of(board, queens, blocked, maximize=maximize)
    read = named(problems, kind, (format, sheet, range, column))
    posed = [(name, problem.with_conditions(conditions)) for name, problem in read]
    limits = threads, time_limit, memory_limit
    rows, tables, causes = _native.compare(posed, design, seed, limits)
    comparison = Comparison(json.loads(rows))
    if causes and not comparison:
        raise ValueError(causes[0])
    for cause in causes:
        warnings.warn(cause, stacklevel=2)
    comparison._tables = tables
    return comparison


def depth(value: object) -> int:
    """0 for a size or a text, 1 for a list of those, 2 for a table, 3 for a list of tables."""
    if hasattr(value, "ndim"):
        return int(value.ndim)
    if isinstance(value, list | tuple | range):
        return 1 + (depth(value[0]) if value else 0)
    return 0


def named(problems: Any, kind: Kind | None, how: How) -> list[tuple[str, Problem]]:  # noqa: ANN401
    """Each problem with the name of its `instance`, which is empty where its size names it."""
    if isinstance(problems, Iterable) and depth(problems) == 0 and not is_text(problems):
        problems = list(problems)
    if kind not in (None, "queens", "board", "weights", "sudoku", "stars"):
        raise ValueError(f"kind is queens, weights, sudoku or stars, not {kind!r}")
    found = []
    for number, item in enumerate(problems if depth(problems) in (1, 3) else [problems], 1):
        if is_text(item):
            text = text_of(item, how)
            read = Problem.read(text, kind, None, None, None)
            name = f"#{number}" if text[0] == "the text" else os.path.basename(text[0])
            for place, (_, problem) in enumerate(read, 1):
                found.append((name if len(read) == 1 else f"{name}#{place}", problem))
        elif hasattr(item, "stars_per_unit") or (kind == "stars" and depth(item) > 0):
            found.append((f"#{number}", regions_of(item, None, how)))
        elif depth(item) == 0:
            if kind in ("weights", "sudoku", "stars"):
                raise ValueError(f"the problems must be of one kind, and a size is not {kind}")
            warn_of_unused(how)
            found.append(("", Problem.of_size(item)))
        elif kind in ("queens", "board"):
            raise ValueError("a table is weights or a Sudoku; give a board as a size or a picture")
        else:
            problem = puzzle_of(item, None, how) if kind == "sudoku" else weights_of(item, how)
            found.append((f"#{number}", problem))
    return found
