import math
import pickle

import numpy as np
import pandas as pd
import pytest

import reinas
from reinas import sudoku

PUZZLE = "8.4.......265....735..2..........3.17....1.69....3.........2.....16...3....1..54."
GIVENS = np.array([int(digit) for digit in PUZZLE.replace(".", "0")]).reshape(9, 9)


def assert_solves(puzzle, grid, box=(3, 3)):
    puzzle, grid = np.asarray(puzzle), np.asarray(grid)
    size = len(grid)
    boxes = grid.reshape(box[1], box[0], box[0], box[1]).swapaxes(1, 2).reshape(size, size)
    for units in (grid, grid.T, boxes):
        assert (np.sort(units) == np.arange(1, size + 1)).all()
    assert ((puzzle == 0) | (puzzle == grid)).all()


@pytest.fixture(scope="module")
def made():
    return sudoku.generate(1500, minimal=True, seed=1)


def test_a_puzzle_comes_in_any_form(tmp_path):
    lines = [PUZZLE[start : start + 9] for start in range(0, 81, 9)]
    (tmp_path / "puzzle.txt").write_text("\n".join(lines))
    with_gaps = pd.DataFrame(np.where(GIVENS == 0, math.nan, GIVENS))
    forms = [
        PUZZLE,
        f" {PUZZLE}\n",
        lines,
        [list(line) for line in lines],
        list(PUZZLE),
        tmp_path / "puzzle.txt",
        GIVENS.tolist(),
        [[digit or None for digit in row] for row in GIVENS.tolist()],
        GIVENS.ravel(),
        np.asfortranarray(GIVENS.astype(">u2")),
        with_gaps,
        with_gaps.astype("Int64"),
    ]
    for form in forms:
        assert_solves(GIVENS, sudoku.solve(form).grid)


def test_a_line_of_letters_is_no_file_name():
    assert sudoku.solve("." * 254 + "AB", alphabet="A-P").grid[-1][-2:] == [1, 2]


@pytest.mark.parametrize("method", reinas.methods("sudoku"))
def test_every_method_solves_or_says_that_it_has_not(method):
    result = sudoku.solve("1..4..1..1..43.1", method=method, seed=1)
    assert bool(result) == (result.grid == [[1, 2, 3, 4], [3, 4, 1, 2], [2, 1, 4, 3], [4, 3, 2, 1]])


def test_generated_puzzles_are_distinct_unique_and_the_same_on_any_threads(made):
    puzzles, solutions = made
    assert len(np.unique(puzzles, axis=0)) == len(puzzles)
    assert (sudoku.generate(1500, minimal=True, seed=1, threads=1)[0] == puzzles).all()
    for puzzle, solution in zip(puzzles[:40], solutions, strict=False):
        assert_solves(puzzle, solution)
        assert list(sudoku.solutions(puzzle, method="mrv")) == [solution.tolist()]
    assert puzzles.flags.writeable and solutions.flags.writeable
    assert sudoku.generate(0)[0].shape == (0, 9, 9)


def test_puzzles_are_made_to_order():
    puzzles, _ = sudoku.generate(3, rating="3.0..4.4", symmetry="rotate-180", seed=1)
    assert all(3.0 <= rating <= 4.4 for rating in sudoku.rate_many(puzzles))
    assert ((puzzles > 0) == (puzzles > 0)[:, ::-1, ::-1]).all()
    puzzles, solutions = sudoku.generate(2, box=(3, 2), difficulty="easy")
    assert_solves(puzzles[1], solutions[1], (3, 2))
    assert (sudoku.solve_many(puzzles, box="3x2") == solutions).all()


def test_a_batch_comes_back_as_it_went_in(made, tmp_path):
    puzzles, solutions = made
    for form in (puzzles.reshape(-1, 81).astype("i8"), np.asfortranarray(puzzles).astype("f4")):
        solved = sudoku.solve_many(form)
        assert (solved.shape, solved.dtype) == (form.shape, form.dtype)
        assert (solved.reshape(solutions.shape) == solutions).all()
    lines, answers = (["".join(map(str, grid.ravel())) for grid in grids] for grids in made)
    assert sudoku.solve_many(lines) == sudoku.solve_many(pd.Series(lines), threads=1) == answers
    assert sudoku.solve_many(f"{line}\n" for line in lines) == answers
    (tmp_path / "all.txt").write_text("\n".join(lines))
    assert (sudoku.solve_many(tmp_path / "all.txt") == solutions).all()
    assert (sudoku.solve_many(list(puzzles[:3])) == solutions[:3]).all()
    assert sudoku.solve_many(np.zeros((0, 81), int)).shape == (0, 81)


def test_a_batch_agrees_with_single_calls(made):
    puzzles = made[0][:60].copy()
    puzzles[1, :5] = 0
    puzzles[2, 0, :2] = 7
    assert sudoku.count_many(puzzles).tolist() == [sudoku.count(one).count for one in puzzles]
    assert sudoku.count_many(puzzles)[:3].tolist() == [1, 2, 0]
    assert not sudoku.solve_many(puzzles)[2].any()
    for rating, single in zip(sudoku.rate_many(puzzles), map(sudoku.rate, puzzles), strict=True):
        assert rating == single.rating if single else not math.isfinite(rating)


def test_an_explanation_writes_the_solution():
    explanation = pickle.loads(pickle.dumps(sudoku.explain(PUZZLE)))
    grid = GIVENS.copy()
    for step in explanation.steps:
        for placed in step.places:
            grid[placed["row"], placed["column"]] = placed["digit"]
    assert_solves(GIVENS, grid)
    assert explanation.rating == sudoku.rate(PUZZLE).rating
    assert "<iframe" in explanation._repr_html_()
    assert sudoku.explain("." * 81).status == "ambiguous"


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sudoku.solve(PUZZLE[1:]), "80"),
        (lambda: sudoku.solve(f"{PUZZLE}\n{PUZZLE}"), "line 2"),
        (lambda: sudoku.solve(GIVENS + 256), r"264 at \[0, 0\]"),
        (lambda: sudoku.solve(GIVENS - 1), "-1"),
        (lambda: sudoku.solve(GIVENS / 2), "no whole number"),
        (lambda: sudoku.solve(GIVENS[:8]), "shape"),
        (lambda: sudoku.solve(np.zeros((7, 7))), "49 cells"),
        (lambda: sudoku.solve(PUZZLE, box=(2, 3)), "36 cells"),
        (lambda: sudoku.solve(None), "shape"),
        (lambda: sudoku.solve([]), "0 cells"),
        (lambda: sudoku.solve_many(GIVENS), "shape"),
        (lambda: sudoku.solve_many([GIVENS, GIVENS * 10]), r"at \[1, 0, 0\]"),
        (lambda: sudoku.solve_many([PUZZLE, PUZZLE[1:]]), "line 2"),
        (lambda: sudoku.solve_many([PUZZLE, ""]), "one puzzle"),
        (lambda: sudoku.solve_many([PUZZLE, 5]), "strings"),
        (lambda: sudoku.generate(-1), "whole number"),
        (lambda: sudoku.generate(1, rating=(4, 3)), "lower rating"),
        (lambda: sudoku.generate(1, minimal=True, difficulty="hard"), "does not go with"),
    ],
)
def test_bad_input_is_a_value_error(call, message):
    with pytest.raises(ValueError, match=message):
        call()
