"""The files that results are saved to: their names are checked, and they are written whole."""

from __future__ import annotations

import errno
import os
import tempfile
from collections.abc import Callable
from dataclasses import dataclass

# The endings of pictures and documents, which a page or a trace must not be named as.
PICTURES = ("svg", "svgz", "png", "jpg", "jpeg", "gif", "webp", "avif", "bmp", "tif", "tiff")
DOCUMENTS = ("pdf", "eps", "ps")


def refuse_endings(path: str | os.PathLike[str], what: str, also: tuple[str, ...] = ()) -> None:
    """Refuses a name that promises another format than `what` is written."""
    ending = os.path.splitext(path)[1].lstrip(".").lower()
    if ending in (*PICTURES, *DOCUMENTS, *also):
        raise ValueError(f"{os.fspath(path)!r} promises {ending.upper()}, but this is {what}")


def check_trace_name(path: str | os.PathLike[str]) -> None:
    refuse_endings(path, "a replay: name it .html or .jsonl", also=("csv",))


def check_picture_name(path: str | os.PathLike[str]) -> None:
    if not os.fspath(path).lower().endswith(".svg"):
        refuse_endings(path, "SVG: name it .svg", also=("html", "htm", "json", "jsonl", "csv"))


def is_wanted(keyword: object, check_name: Callable[[str | os.PathLike[str]], None]) -> bool:
    """Whether a keyword such as `trace` is set. A path that cannot be written is refused now."""
    if not isinstance(keyword, str | os.PathLike):
        return bool(keyword)
    check_name(keyword)
    target = os.path.realpath(keyword)
    if os.path.isdir(target):
        raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR), os.fspath(keyword))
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
class Picture:
    """A drawing in SVG, which a notebook shows."""

    svg: str

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes it to a file."""
        check_picture_name(path)
        write_atomically(path, self.svg)

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return "<Picture>"
