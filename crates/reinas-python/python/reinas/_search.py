"""The one way from the keywords of a search to its result, for every kind of problem."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar

from . import _native
from ._files import Picture, check_picture_name, check_trace_name, is_wanted
from ._native import Problem, State
from ._results import Answer, Runs
from ._stats import Stats
from ._watching import Callback, Replay, Trace, with_steps

Choice: TypeAlias = "tuple[str, dict[str, str], int | None, int]"
Limits: TypeAlias = "tuple[int, float | None, int | None]"
Watching: TypeAlias = "tuple[Callback | None, Trace, Trace]"
Bound: TypeAlias = "Callable[[State], float | None]"
Found = TypeVar("Found", bound=Answer)


def with_stats(fields: dict[str, Any]) -> dict[str, Any]:
    fields["stats"] = Stats(*fields.get("stats", ()))
    return fields


def search(
    result: Callable[..., Found],
    problem: Problem,
    choice: Choice,
    limits: Limits,
    watching: Watching,
    bound: Bound | None = None,
) -> Found:
    """`watching` is `callback`, `trace` and `tree`. Where one is a path, its file is written."""
    callback, trace, tree = watching
    wanted = is_wanted(trace, check_trace_name), is_wanted(tree, check_picture_name)
    fields = _native.solve(problem, choice, limits, (with_steps(callback), *wanted), bound)
    replay, drawing = fields.pop("replay", None), fields.pop("tree", None)
    if replay:
        fields["replay"] = Replay(*replay)
        if isinstance(trace, str | os.PathLike):
            fields["replay"].save(trace)
    if drawing:
        fields["tree"] = Picture(drawing)
        if isinstance(tree, str | os.PathLike):
            fields["tree"].save(tree)
    return result(**with_stats(fields), _problem=problem)


def many_runs(
    result: Callable[..., Found],
    problem: Problem,
    choice: Choice,
    limits: Limits,
    watching: Watching,
    runs: int,
) -> Runs[Found]:
    if any(watching) or choice[3]:
        raise ValueError(
            "runs does not go with run, callback, trace or tree, which are for one run"
        )
    made = _native.runs(problem, choice, limits, runs)
    return Runs(result(**with_stats(fields), _problem=problem) for fields in made)
