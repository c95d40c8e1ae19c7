"""Star Battle with CaDiCaL 1.9.5: a solution, and then the proof that there is no other.

Usage: stars.py FILE

Each line of the file has the stars of a unit and a letter for each square. Each line of the output
has the seconds spent in the solver's two searches, and the number of solutions up to 2.
"""

import sys
import time
from collections import defaultdict
from math import isqrt
from pathlib import Path

from pysat.card import CardEnc, EncType
from pysat.solvers import Cadical195


def clauses(stars: int, regions: str) -> list[list[int]]:
    """The rules, with sequential counters. The squares are the variables from 1, row by row."""
    size = isqrt(len(regions))
    found: list[list[int]] = []
    units: dict[tuple[str, int], list[int]] = defaultdict(list)
    for square, region in enumerate(regions):
        row, column = divmod(square, size)
        for unit in [("row", row), ("column", column), ("region", ord(region))]:
            units[unit].append(square + 1)
        for down, right in [(0, 1), (1, -1), (1, 0), (1, 1)]:
            if row + down < size and 0 <= column + right < size:
                found.append([-(square + 1), -(square + 1 + down * size + right)])
    last = len(regions)
    for squares in units.values():
        counter = CardEnc.equals(squares, stars, top_id=last, encoding=EncType.seqcounter)
        last = max(last, counter.nv)
        found += counter.clauses
    return found


def count_to_two(stars: int, regions: str) -> tuple[float, int]:
    """The time of the searches alone, and the number of solutions that they found."""
    seconds = 0.0
    with Cadical195(bootstrap_with=clauses(stars, regions)) as solver:
        for count in range(2):
            started = time.perf_counter()
            is_solved = solver.solve()
            seconds += time.perf_counter() - started
            if not is_solved:
                return seconds, count
            squares = solver.get_model()[: len(regions)]
            solver.add_clause([-square for square in squares if square > 0])
    return seconds, 2


def main() -> None:
    """Times every puzzle of the file."""
    for line in Path(sys.argv[1]).read_text().splitlines():
        stars, regions = line.split()
        print(*count_to_two(int(stars), regions))


if __name__ == "__main__":
    main()
