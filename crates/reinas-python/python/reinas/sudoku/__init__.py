"""Sudoku from 4x4 to 36x36.

A puzzle is a string, a path, nested lists, an array or a DataFrame, with 0 for a blank.

>>> puzzle = "8.4.......265....735..2..........3.17....1.69....3.........2.....16...3....1..54."
>>> reinas.sudoku.solve(puzzle).grid[0]
[8, 7, 4, 9, 1, 6, 2, 5, 3]
>>> puzzles, solutions = reinas.sudoku.generate(1000, minimal=True, seed=1)
>>> bool((reinas.sudoku.solve_many(puzzles) == solutions).all())
True
"""

from ._many import count_many, generate, rate_many, solve_many
from ._one import count, explain, rate, solutions, solve
from ._results import Explanation, Rating, Result, Step, TooFewPuzzles

__all__ = [
    "Explanation",
    "Rating",
    "Result",
    "Step",
    "TooFewPuzzles",
    "count",
    "count_many",
    "explain",
    "generate",
    "rate",
    "rate_many",
    "solutions",
    "solve",
    "solve_many",
]
