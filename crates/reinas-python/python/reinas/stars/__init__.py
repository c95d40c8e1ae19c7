"""Queens with regions, and Star Battle, up to 32x32.

Each row, column and region takes the same number of stars, and no two stars touch. A board is a
string, a path, a list of strings, or a table of labels in which None is a hole. Squares are
`[row, column]`, counted from 0.

>>> reinas.stars.solve(["AABB", "CABB", "CCDB", "CDDD"]).stars
[[0, 1], [1, 3], [2, 0], [3, 2]]
>>> (puzzle,) = reinas.stars.generate(10, stars=2, seed=1)
>>> reinas.stars.solve(puzzle).stars == puzzle.solution
True
"""

from ._calls import count, explain, generate, rate, solutions, solve, verify
from ._results import Check, Explanation, Puzzle, Rating, Result, Step, TooFewPuzzles

__all__ = [
    "Check",
    "Explanation",
    "Puzzle",
    "Rating",
    "Result",
    "Step",
    "TooFewPuzzles",
    "count",
    "explain",
    "generate",
    "rate",
    "solutions",
    "solve",
    "verify",
]
