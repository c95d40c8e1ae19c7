"""Weighted queens as a 0/1 program, on one thread with a zero gap.

Usage: weighted.py highs|cp-sat FILE.csv SECONDS [min|max]
"""

import csv
import json
import sys
import time
from collections import defaultdict
from importlib.metadata import version
from typing import NamedTuple


class Line(NamedTuple):
    """The squares of a row, column or diagonal, and the fewest queens on it."""

    squares: list[int]
    fewest: int


class Result(NamedTuple):
    """What a solver found."""

    solver: str
    seconds: float
    cost: int | None
    optimal: bool


def lines(size: int) -> list[Line]:
    """Every line of the board."""
    squares: dict[tuple[int, int], list[int]] = defaultdict(list)
    for square in range(size * size):
        row, column = divmod(square, size)
        for line in enumerate([row, column, row - column, row + column]):
            squares[line].append(square)
    return [Line(on_line, int(kind < 2)) for (kind, _), on_line in squares.items()]


# Each solver is imported where it is used: their native libraries clash in one process.
def highs(weights: list[int], size: int, limit: float) -> Result:
    """Solves with HiGHS."""
    import highspy

    model = highspy.Highs()
    options = {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0, "time_limit": limit}
    for name, value in options.items():
        model.setOptionValue(name, value)
    queens = [model.addBinary(obj=weight) for weight in weights]
    for line in lines(size):
        indices = [queens[square].index for square in line.squares]
        model.addRow(line.fewest, 1, len(indices), indices, [1] * len(indices))
    started = time.perf_counter()
    model.run()
    seconds = time.perf_counter() - started
    cost = round(model.getObjectiveValue()) if model.getSolution().value_valid else None
    optimal = model.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return Result(f"HiGHS {version('highspy')}", seconds, cost, optimal)


def cp_sat(weights: list[int], size: int, limit: float) -> Result:
    """Solves with OR-Tools CP-SAT."""
    from ortools.sat.python import cp_model

    model = cp_model.CpModel()
    queens = [model.new_bool_var(str(square)) for square in range(len(weights))]
    for line in lines(size):
        add = model.add_exactly_one if line.fewest else model.add_at_most_one
        add(queens[square] for square in line.squares)
    model.minimize(cp_model.LinearExpr.weighted_sum(queens, weights))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = limit
    status = solver.solve(model)
    found = status in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    cost = round(solver.objective_value) if found else None
    optimal = status == cp_model.OPTIMAL
    return Result(f"CP-SAT {version('ortools')}", solver.wall_time, cost, optimal)


def main() -> None:
    """Prints the result as JSON."""
    name, path, limit, *sense = sys.argv[1:]
    sign = -1 if sense == ["max"] else 1
    with open(path, newline="") as file:
        rows = list(csv.reader(file))
    weights = [sign * int(cell) for row in rows for cell in row]
    solve = {"highs": highs, "cp-sat": cp_sat}[name]
    result = solve(weights, len(rows), float(limit))
    if result.cost is not None:
        result = result._replace(cost=sign * result.cost)
    print(json.dumps(result._asdict()))


if __name__ == "__main__":
    main()
