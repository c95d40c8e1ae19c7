"""Times the Python module beside other Python packages, on one thread and in one process.

Usage: module.py, with reinas, py-sudoku, rustoku, mlrose and ortools installed, and the command
line `reinas` on the PATH.
"""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
import reinas
import rustoku
import six
from ortools.sat.python import cp_model
from sudoku import Sudoku

# mlrose 1.3 looks for six where scikit-learn once kept it.
sys.modules["sklearn.externals.six"] = six

import mlrose  # noqa: E402

ROUNDS = 3


def report(job: str, items: int, work: Callable[[], object]) -> None:
    """Prints the median time of `work` for each of its items."""
    times = []
    for _ in range(ROUNDS):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    print(f"{job:58} {1e6 * statistics.median(times) / items:12.2f} µs", flush=True)


def solve_model(model: cp_model.CpModel, lists_all: bool = False) -> None:
    """Runs CP-SAT to the end."""
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.enumerate_all_solutions = lists_all
    assert solver.solve(model) == cp_model.OPTIMAL


def cp_sat_sudoku(grid: list[list[int]]) -> None:
    """The usual model: all different in each row, column and box."""
    model = cp_model.CpModel()
    cells = np.array([[model.new_int_var(d or 1, d or 9, "") for d in row] for row in grid])
    for units in (cells, cells.T, cells.reshape(3, 3, 3, 3).swapaxes(1, 2).reshape(9, 9)):
        for unit in units:
            model.add_all_different(unit)
    solve_model(model)


def cp_sat_count(size: int) -> None:
    """The model of OR-Tools' own guide: rows and both diagonals all different."""
    model = cp_model.CpModel()
    rows = [model.new_int_var(0, size - 1, "") for _ in range(size)]
    for slope in (0, 1, -1):
        model.add_all_different(row + slope * column for column, row in enumerate(rows))
    solve_model(model, lists_all=True)


def solving(folder: Path) -> None:
    """Minimal puzzles one by one, and as a batch."""
    puzzles, _ = reinas.sudoku.generate(200_000, minimal=True, seed=1)
    lines = [bytes(puzzle.ravel() + ord("0")).decode() for puzzle in puzzles]
    few = lines[:2000]
    grids = puzzles[:50].tolist()
    report("solve one: reinas", len(few), lambda: [reinas.sudoku.solve(line) for line in few])
    report("solve one: rustoku", len(few), lambda: [rustoku.solve(line) for line in few])
    report("solve one: py-sudoku", 50, lambda: [Sudoku(3, board=grid).solve() for grid in grids])
    report("solve one: CP-SAT", 50, lambda: list(map(cp_sat_sudoku, grids)))

    file = folder / "puzzles.txt"
    file.write_text("\n".join(lines))
    for threads in (1, 2):
        many = partial(reinas.sudoku.solve_many, threads=threads)
        command = ["reinas", "sudoku", "solve", str(file), "--threads", str(threads)]
        run = partial(subprocess.run, command, capture_output=True, check=True)
        report(f"solve many, {threads} threads: array", len(lines), partial(many, puzzles))
        report(f"solve many, {threads} threads: strings", len(lines), partial(many, lines))
        report(f"solve many, {threads} threads: command line", len(lines), run)


def generating() -> None:
    """Each package's own generator, and how many of its puzzles have one solution."""

    def by_py_sudoku(count: int) -> list[list[list[int]]]:
        boards = (Sudoku(3, seed=seed).difficulty(0.6).board for seed in range(count))
        return [[[digit or 0 for digit in row] for row in board] for board in boards]

    def by_rustoku(count: int) -> list[str]:
        return [rustoku.generate_advanced("none", None) for _ in range(count)]

    make = partial(reinas.sudoku.generate, seed=1, threads=1)
    command = "reinas generate sudoku --minimal --with-solution --count 20000 --threads 1".split()
    run = partial(subprocess.run, command, capture_output=True, check=True)
    report("generate: reinas, minimal", 20_000, partial(make, 20_000, minimal=True))
    report("generate: command line, minimal", 20_000, run)
    report("generate: reinas, medium", 1000, partial(make, 1000))
    report("generate: rustoku", 200, partial(by_rustoku, 200))
    report("generate: py-sudoku, 60% blank", 200, partial(by_py_sudoku, 200))
    for name, puzzles in (("rustoku", by_rustoku(200)), ("py-sudoku", by_py_sudoku(200))):
        print(f"{name}: {(reinas.sudoku.count_many(puzzles) == 1).sum()} of 200 have one solution")


def queens() -> None:
    """A count, and the steps of annealing on a board too large to be solved in so few."""
    report("count N=10: reinas", 1, lambda: reinas.count(10, threads=1))
    report("count N=10: CP-SAT", 1, lambda: cp_sat_count(10))
    problem = mlrose.DiscreteOpt(64, mlrose.Queens(), maximize=False, max_val=64)
    schedule = mlrose.GeomDecay(init_temp=1.0, decay=0.999, min_temp=0.001)
    ours = partial(reinas.solve, 64, method="annealing", temperature=1, cooling=0.999, seed=1)
    theirs = partial(mlrose.simulated_annealing, problem, schedule, max_attempts=1000)
    report("annealing N=64, a step: reinas", 1000, partial(ours, max_steps=1000))
    report("annealing N=64, a step: mlrose", 1000, partial(theirs, max_iters=1000))


def overheads() -> None:
    """A call's time less the time that its result gives for the solve."""
    puzzle = reinas.sudoku.generate(1, minimal=True, seed=1)[0][0]
    weights = np.random.default_rng(1).integers(1, 999, (8, 8))
    calls: dict[str, Callable[[], reinas.Result | reinas.CountResult | reinas.sudoku.Result]] = {
        "solve(8)": partial(reinas.solve, 8),
        "solve(8, method='kick')": partial(reinas.solve, 8, method="kick"),
        "count(8)": partial(reinas.count, 8),
        "optimize(8x8 array)": partial(reinas.optimize, weights),
        "sudoku.solve(string)": partial(reinas.sudoku.solve, "".join(map(str, puzzle.ravel()))),
        "sudoku.solve(array)": partial(reinas.sudoku.solve, puzzle),
    }
    for name, call in calls.items():
        extras = []
        for _ in range(5000):
            started = time.perf_counter()
            solving_time = call().seconds
            extras.append(time.perf_counter() - started - solving_time)
        print(f"over the solve: {name:42} {1e6 * statistics.median(extras):12.2f} µs")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        solving(Path(scratch))
    generating()
    queens()
    overheads()
