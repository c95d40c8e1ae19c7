"""The tables of methods, which also write the lists in the docstrings."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, TypeVar

from . import _native

Kind = Literal["queens", "weights", "sudoku", "stars"]
Function = TypeVar("Function", bound=Callable[..., object])


@dataclass(frozen=True)
class Option:
    """A keyword that a method takes."""

    name: str
    help: str
    takes: str
    default: str | None


@dataclass(frozen=True, repr=False)
class Method:
    """A way to search. The fast ones have no pseudocode."""

    name: str
    description: str
    pseudocode: str
    source: str | None
    options: tuple[Option, ...]

    def __repr__(self) -> str:
        return f"<Method {self.name}: {self.description}>"


def methods(kind: Kind = "queens") -> dict[str, Method]:
    """The methods for "queens", "weights", "sudoku" or "stars", by name.

    >>> reinas.methods()["tabu"].options[-1].name
    'tenure'
    >>> print(reinas.methods()["bfs"].pseudocode.splitlines()[0])
    queue = [the empty board]
    """
    table = {}
    for name, description, lines, source, rows in _native.methods(kind):
        options = tuple(Option(row[0].replace("-", "_"), *row[1:]) for row in rows)
        table[name] = Method(name, description, "\n".join(lines), source, options)
    return table


def lists_methods(problem: Kind) -> Callable[[Function], Function]:
    """Ends a function's docstring with the methods of `problem`, and their options."""
    table = methods(problem).values()
    options = {option.name: option for method in table for option in method.options}
    lines = ["Methods:"]
    for method in table:
        names = ", ".join(option.name for option in method.options)
        lines.append(f"    {method.name}: {method.description}" + (names and f" ({names})"))
    lines += ["", "Options:"]
    for option in options.values():
        lines.append(f"    {option.name}: {option.help}; {option.takes}. Default: {option.default}")

    def extend(function: Function) -> Function:
        function.__doc__ = f"{inspect.getdoc(function)}\n\n" + "\n".join(lines)
        return function

    return extend
