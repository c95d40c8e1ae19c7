"""What the explanations of all puzzles share."""

from __future__ import annotations

import os
from collections.abc import Iterable

from ._files import refuse_endings, write_atomically


def numbered(steps: Iterable[tuple[str, object, str]]) -> str:
    """A line for each step, from its technique, its grade and its sentence."""
    return "\n".join(
        f"{number}. {technique} ({grade}): {sentence}"
        for number, (technique, grade, sentence) in enumerate(steps, 1)
    )


def save_page(page: str | None, refusal: str | None, path: str | os.PathLike[str]) -> None:
    if page is None:
        raise ValueError(f"there are no steps: {refusal}")
    refuse_endings(path, "a web page: name it .html", also=("json", "jsonl", "csv"))
    write_atomically(path, page)
