"""Sudoku from 4x4 to 36x36.

A puzzle is a string, a path, nested lists, an array or a DataFrame, with 0 for a blank.

>>> puzzle = "8.4.......265....735..2..........3.17....1.69....3.........2.....16...3....1..54."
>>> reinas.sudoku.solve(puzzle).grid[0]
[8, 7, 4, 9, 1, 6, 2, 5, 3]
>>> puzzles, solutions = reinas.sudoku.generate(1000, minimal=True, seed=1)
>>> bool((reinas.sudoku.solve_many(puzzles) == solutions).all())
True
"""

from ._answers import verify_many
from ._equivalents import canonical, first_of_class, shuffle
from ._generate import generate
from ._many import count_many, rate_many, solve_many
from ._one import count, explain, rate, solutions, solve, verify
from ._results import Check, Explanation, Rating, Result, Step, TooFewPuzzles
from ._steps import Explanations, explain_many

__all__ = [
    "Check",
    "Explanation",
    "Explanations",
    "Rating",
    "Result",
    "Step",
    "TooFewPuzzles",
    "canonical",
    "count",
    "count_many",
    "explain",
    "explain_many",
    "first_of_class",
    "generate",
    "rate",
    "rate_many",
    "shuffle",
    "solutions",
    "solve",
    "solve_many",
    "verify",
    "verify_many",
]
