"""Equivalent puzzles: the same but for the names of the digits, the order of lines, or a turn."""

from __future__ import annotations

import secrets
from typing import TYPE_CHECKING, Any

from .. import _native
from .._inputs import AS_IT_TELLS, Box
from ._packing import Given, Puzzles, in_form_of, pack

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


def canonical(puzzles: Puzzles, *, unique: bool = False, threads: int = 0) -> Any:  # noqa: ANN401
    """The least form of each 9x9. Two puzzles are equivalent exactly if their forms are the same.

    Arrays and strings come back as they went in; see `solve_many`.

    >>> puzzles, _ = reinas.sudoku.generate(2, minimal=True, seed=1)
    >>> copies = reinas.sudoku.shuffle(puzzles, seed=1)
    >>> bool((reinas.sudoku.canonical(copies) == reinas.sudoku.canonical(puzzles)).all())
    True

    Args:
        unique: Gives only the first puzzle of each class instead, as it was.
    """
    import numpy as np

    given = pack(puzzles, None, AS_IT_TELLS)
    if not unique:
        return in_form_of(given, _native.canonical(given[0], (threads, None, None)))
    are_first = np.frombuffer(_native.are_first_of_class(given[0], (threads, None, None)), np.bool_)
    kept = np.frombuffer(given[0][0], np.uint8).reshape(-1, given[0][1])[are_first]
    return in_form_of(given, bytearray(kept.tobytes()))


def first_of_class(puzzles: Puzzles, *, threads: int = 0) -> NDArray[np.bool_]:
    """Whether each 9x9 is equivalent to none before it. Use it to select from other arrays too.

    >>> puzzles, _ = reinas.sudoku.generate(2, minimal=True, seed=1)
    >>> reinas.sudoku.first_of_class(reinas.sudoku.shuffle(puzzles, count=2, seed=1)).tolist()
    [True, False, True, False]
    """
    import numpy as np

    packed = pack(puzzles, None, AS_IT_TELLS)[0]
    return np.frombuffer(_native.are_first_of_class(packed, (threads, None, None)), np.bool_)


def shuffle(
    puzzles: Puzzles,
    solutions: Puzzles | None = None,
    *,
    count: int = 1,
    box: Box = None,
    seed: int | None = None,
    threads: int = 0,
) -> Any:  # noqa: ANN401
    """`count` uniformly random equivalents of each puzzle in turn, of any shape.

    With `solutions`, it returns a pair, in which each solution has changed with its puzzle. A seed
    gives the puzzles of `reinas sudoku shuffle`, for any `threads`.

    >>> puzzles, solutions = reinas.sudoku.generate(2, minimal=True, seed=1)
    >>> puzzles, solutions = reinas.sudoku.shuffle(puzzles, solutions, count=3, seed=1)
    >>> puzzles.shape, bool(reinas.sudoku.verify_many(puzzles, solutions).all())
    ((6, 9, 9), True)
    """
    shared_seed = secrets.randbits(64) if seed is None else seed

    def shuffled(grids: Given) -> NDArray[Any] | list[str]:
        return in_form_of(
            grids, _native.shuffle(grids[0], count, shared_seed, (threads, None, None))
        )

    given = pack(puzzles, box, AS_IT_TELLS)
    if solutions is None:
        return shuffled(given)
    solved = pack(solutions, given[0][2], AS_IT_TELLS)
    if (len(solved[0][0]), solved[0][1]) != (len(given[0][0]), given[0][1]):
        raise ValueError("there must be one solution for each puzzle, of the same size")
    return shuffled(given), shuffled(solved)
