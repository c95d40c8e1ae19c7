"""What the explanations of all puzzles share."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, TypeAlias

from . import _native
from ._files import refuse_endings, write_atomically
from ._watching import framed


@dataclass(frozen=True, slots=True)
class Question:
    """What was to be explained. A result keeps this, and makes its large page only to show it."""

    problem: _native.Problem
    is_hint: bool
    options: list[tuple[str, str]]
    time_limit: float | None

    def answer(self) -> dict[str, Any]:
        fields = _native.explain(
            self.problem, (self.is_hint, self.options), (1, self.time_limit, None)
        )
        return fields | {"_page": self if "steps" in fields else None}

    def page(self) -> str | None:
        return _native.lesson_page(
            self.problem, (self.is_hint, self.options), (1, self.time_limit, None)
        )


# A result that an earlier release has pickled holds the page itself.
Page: TypeAlias = Question | str | None


def html_of(page: Page) -> str | None:
    return page.page() if isinstance(page, Question) else page


def frame_of(page: Page) -> str | None:
    html = html_of(page)
    return html and framed(html)


def numbered(steps: Iterable[tuple[str, object, str]]) -> str:
    """A line for each step, from its technique, its grade and its sentence."""
    return "\n".join(
        f"{number}. {technique} ({grade}): {sentence}"
        for number, (technique, grade, sentence) in enumerate(steps, 1)
    )


def save_page(page: Page, refusal: str | None, path: str | os.PathLike[str]) -> None:
    html = html_of(page)
    if html is None:
        raise ValueError(f"there are no steps: {refusal}")
    refuse_endings(path, "a web page: name it .html", also=("json", "jsonl", "csv"))
    write_atomically(path, html)
