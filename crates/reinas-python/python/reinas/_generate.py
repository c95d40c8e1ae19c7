"""Random boards. A seed gives the same one as `reinas generate` does."""

from __future__ import annotations

from . import _native


def generate_weights(
    n: int, *, low: int | None = None, high: int | None = None, seed: int | None = None
) -> list[list[int]]:
    """A table of uniform whole weights, from `low` (0) to `high` (999), for `optimize`.

    >>> reinas.optimize(reinas.generate_weights(12, seed=1)).status
    'optimal'
    """
    try:
        return _native.generate_weights(n, low, high, seed)
    except (TypeError, OverflowError):
        raise ValueError("low and high are whole numbers that fit 64 bits") from None


def generate_blocked(
    n: int, *, blocks: int | None = None, seed: int | None = None
) -> list[tuple[int, int]]:
    """So many random squares, or else half of them, for the keyword `blocked`.

    >>> reinas.solve(20, blocked=reinas.generate_blocked(20, blocks=100, seed=1)).status
    'solved'
    """
    return _native.generate_blocked(n, blocks, seed)


def generate_diagonals(
    n: int, *, diagonals: int | None = None, seed: int | None = None
) -> list[tuple[int, int]]:
    """The squares of so many random diagonals, or else of 0.9 N, where boards are hardest.

    >>> reinas.generate_diagonals(8, diagonals=0)
    []
    """
    return _native.generate_diagonals(n, diagonals, seed)
