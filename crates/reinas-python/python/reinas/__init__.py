"""Search on N-queens and Sudoku: the classical methods exactly as taught, and the fastest solvers.

Keywords are the options of the command line, and a result's attributes are its JSON fields. A
placement is `rows`: `rows[c]` is the row of the queen in column `c`, counted from 0.

>>> import reinas
>>> reinas.solve(8, method="backtracking").rows
[0, 4, 7, 5, 2, 6, 1, 3]
>>> reinas.count(12).count
14200

Bad input raises `ValueError`. A search that a limit ends returns a result whose `status` says so.
Searches release the GIL, and Ctrl-C interrupts them. Sudoku is in `reinas.sudoku`, and
Queens with regions and Star Battle are in `reinas.stars`.
"""

from . import stars, sudoku
from ._compare import Comparison, compare
from ._files import Picture
from ._generate import generate_blocked, generate_diagonals, generate_weights
from ._methods import Method, Option, methods
from ._native import VERSION, State
from ._queens import count, optimize, solutions, solve, verify
from ._results import CountResult, Result, Runs, Solutions, Verdict
from ._show import Reading, show
from ._stats import Stats
from ._watching import Replay, Step

__version__ = VERSION
del VERSION

__all__ = [
    "Comparison",
    "CountResult",
    "Method",
    "Option",
    "Picture",
    "Reading",
    "Replay",
    "Result",
    "Runs",
    "Solutions",
    "State",
    "Stats",
    "Step",
    "Verdict",
    "compare",
    "count",
    "generate_blocked",
    "generate_diagonals",
    "generate_weights",
    "methods",
    "optimize",
    "show",
    "solutions",
    "solve",
    "stars",
    "sudoku",
    "verify",
]
