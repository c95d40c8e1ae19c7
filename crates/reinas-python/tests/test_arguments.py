"""Every argument is honoured, or the caller is told that it is not."""

import itertools
import pickle
import warnings
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

import reinas
from reinas import sudoku

SOLUTION = np.array([[1, 2, 3, 4], [3, 4, 1, 2], [2, 1, 4, 3], [4, 3, 2, 1]])
WEIGHTS = np.random.default_rng(1).integers(0, 1000, (8, 8))


def test_a_masked_cell_is_a_blank():
    hidden = np.ma.masked_all((4, 4), int)
    hidden.data[:] = SOLUTION
    for puzzle in (hidden, hidden.ravel(), list(hidden), hidden.astype(float)):
        assert sudoku.count(puzzle, limit=1000).count == 288
    for puzzles in (np.ma.stack([hidden, hidden]), [hidden, hidden]):
        assert sudoku.count_many(puzzles, limit=1000).tolist() == [288, 288]
    puzzles, solutions = sudoku.generate(1, seed=1)
    masked = np.ma.array(solutions[0], mask=puzzles[0] == 0)
    assert sudoku.rate(masked) == sudoku.rate(puzzles[0])


def test_a_masked_weight_is_forbidden_and_a_masked_queen_is_refused():
    masked = np.ma.array(WEIGHTS, mask=WEIGHTS < 100)
    expected = reinas.optimize(np.where(WEIGHTS < 100, np.inf, WEIGHTS)).rows
    assert reinas.optimize(masked).rows == reinas.optimize(list(masked)).rows == expected
    with pytest.raises(ValueError, match="masked"):
        reinas.verify(np.ma.array([1, 3, 0, 2], mask=[0, 1, 0, 0]))


@pytest.mark.parametrize("index", [range(8), range(1, 9), list("abcdefgh"), range(10, 90, 10)])
@pytest.mark.parametrize("columns", [range(8), list("ABCDEFGH"), [f"c{n}" for n in range(8)]])
def test_a_frame_is_read_as_its_own_csv_is(index, columns):
    frame = pd.DataFrame(WEIGHTS, index, columns)
    by_value = frame.sort_values(frame.columns[0])
    for moved in (by_value, by_value.iloc[:, [3, 1, 7, 0, 2, 6, 5, 4]], frame[::-1]):
        expected = reinas.optimize(moved.to_csv(), format="labelled")
        result = reinas.optimize(moved)
        assert (result.rows, result.cost) == (expected.rows, expected.cost)


def test_the_labels_of_a_puzzle_or_a_placement_give_its_order():
    assert sudoku.solve(pd.DataFrame(SOLUTION).sort_values(0)).grid == SOLUTION.tolist()
    assert reinas.verify(pd.Series([1, 3, 0, 2]).sort_values()).rows == [1, 3, 0, 2]


def test_a_trace_goes_to_its_path_in_the_format_of_its_name(tmp_path):
    result = reinas.solve(4, method="dfs", trace=tmp_path / "replay.html")
    assert (tmp_path / "replay.html").read_text().lower().startswith("<!doctype html")
    sudoku.solve(SOLUTION, method="mrv", trace=str(tmp_path / "steps.jsonl"))
    assert (tmp_path / "steps.jsonl").read_text().startswith("{")
    for save in (result.replay.save, sudoku.explain("123.341221434321").save):
        with pytest.raises(ValueError, match="promises PNG"):
            save(tmp_path / "picture.png")
    with pytest.raises(ValueError, match="promises SVG"):
        result.replay.save(tmp_path / "picture.svg")
    # The search would take years, so the path is tried first.
    with pytest.raises(FileNotFoundError):
        reinas.solve(60, method="dfs", trace=tmp_path / "missing" / "replay.html")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["replay.html", "steps.jsonl"]


@pytest.mark.parametrize(
    "call",
    [
        lambda: sudoku.count_many([SOLUTION], limit=0),
        lambda: sudoku.count(SOLUTION, limit=0),
        lambda: sudoku.count("." * 16, sheet="first"),
        lambda: reinas.compare(8, "tabu", runs=0),
        lambda: reinas.compare(8, "tabu", vary={"tenure": []}),
        lambda: reinas.compare(8, kind="sudoku"),
        lambda: reinas.compare(WEIGHTS, kind="queens"),
        lambda: reinas.compare(WEIGHTS, kind="chess"),
    ],
)
def test_an_argument_that_cannot_be_honoured_is_refused(call):
    with pytest.raises(ValueError):
        call()


@pytest.mark.parametrize(
    "call",
    [
        lambda: reinas.solve(8, format="csv"),
        lambda: reinas.solve(8, method="dfs", run=3),
        lambda: reinas.optimize(WEIGHTS, decimal="comma"),
        lambda: reinas.optimize(WEIGHTS, sheet=2),
        lambda: reinas.verify([1, 3, 0, 2], format="from-1"),
        lambda: sudoku.solve(SOLUTION, alphabet="A-D"),
    ],
)
def test_an_argument_with_no_effect_gets_a_warning_at_the_call(call):
    with pytest.warns(UserWarning, match="has no effect") as caught:
        call()
    assert caught[0].filename == __file__


def test_the_optimum_holds_for_the_floats_as_given():
    solutions = list(reinas.solutions(8))
    for seed, decimals in itertools.product(range(10), (4, 17)):
        weights = np.random.default_rng(seed).random((8, 8)).round(decimals)
        weights[seed % 8, 3] = 1e15
        exact = [[Decimal(repr(weight)) for weight in row] for row in weights.tolist()]
        costs = [sum(exact[row][column] for column, row in enumerate(rows)) for rows in solutions]
        with warnings.catch_warnings(action="error"):
            result = pickle.loads(pickle.dumps(reinas.optimize(weights)))
        assert (result.status, result.rows) == ("optimal", solutions[costs.index(min(costs))])
        assert result.cost == pytest.approx(float(min(costs)), abs=1e-12)


def test_a_bound_function_sees_a_huge_weight_as_it_is():
    weights = WEIGHTS / 10_000
    weights[:, 5] += 1e9
    weights[0, 0] = 1e15

    def cheapest(state):
        return state.cost + sum(weights[:, column].min() for column in state.remaining_columns)

    result = reinas.optimize(weights, method="best-first", bound=cheapest)
    assert (result.status, result.rows) == ("optimal", reinas.optimize(weights).rows)


def test_an_optimum_that_cannot_be_proved_gets_a_warning():
    text = f"1 1 1 1\n1.{'0' * 40}1 1 1 1\n1 1 1 1\n1 1 1 1"
    with pytest.warns(UserWarning, match="only for rounded weights"):
        assert reinas.optimize(text).status == "solved"
    with pytest.warns(UserWarning, match="only for rounded weights"):
        reinas.compare(text, "auto", kind="weights")


def test_a_generator_that_falls_short_keeps_what_it_made():
    with pytest.raises(ValueError, match=r"only \d+ of 100000 puzzles") as caught:
        sudoku.generate(100_000, symmetry="rotate-90", box="2x2", seed=1)
    error = pickle.loads(pickle.dumps(caught.value))
    assert len(error.puzzles) > 100
    assert (sudoku.solve_many(error.puzzles) == error.solutions).all()


def test_an_error_repeats_no_control_character(tmp_path):
    path = tmp_path / "a\x9b\u202e.csv"
    path.write_text("1,2\n3,4\n\n5,6\n7,8\n")
    for call in (lambda: reinas.optimize(path), lambda: reinas.solve(8, **{"a\x9b\u202e": 1})):
        with pytest.raises(ValueError) as caught:
            call()
        assert str(caught.value).isprintable()
