import pickle

import numpy as np
import pytest

from reinas import sudoku

PUZZLES, SOLUTIONS = sudoku.generate(40, minimal=True, seed=3)


def lines(grids):
    return ["".join(map(str, grid.ravel())).replace("0", ".") for grid in grids]


@pytest.mark.parametrize("box", ["3x3", "2x3", "2x2"])
def test_a_shuffle_changes_a_puzzle_and_its_solution_together(box):
    puzzles, solutions = sudoku.generate(5, box=box, seed=1)
    copies, solved = sudoku.shuffle(puzzles, solutions, count=4, box=box)
    assert len(copies) == 20 and (copies != puzzles.repeat(4, axis=0)).any()
    assert (sudoku.solve_many(copies, box=box) == solved).all()


def test_a_shuffle_keeps_the_form_of_its_input_for_any_threads():
    flat = sudoku.shuffle(PUZZLES.reshape(-1, 81).astype(int), count=90, seed=1, threads=2)
    assert flat.shape == (3600, 81) and flat.dtype == int
    assert sudoku.shuffle(lines(PUZZLES), count=90, seed=1, threads=1) == lines(flat)


def test_equivalent_puzzles_have_one_form_and_are_dropped():
    mixed = np.concatenate([PUZZLES, sudoku.shuffle(PUZZLES, seed=2)])
    forms = sudoku.canonical(lines(mixed))
    assert forms[:40] == forms[40:] and len(set(forms)) == 40
    assert (sudoku.canonical(mixed, unique=True) == PUZZLES).all()
    assert sudoku.first_of_class(mixed).tolist() == [True] * 40 + [False] * 40
    with pytest.raises(ValueError, match="9x9"):
        sudoku.canonical(["1..4..1..1..43.1"])


@pytest.mark.parametrize("change", [256, -256, 0.5, np.nan, 1, 9])
def test_a_number_that_is_not_the_digit_makes_an_answer_wrong(change):
    answers = SOLUTIONS.astype(float)
    answers[7, 4, 4] += change
    assert np.flatnonzero(~sudoku.verify_many(PUZZLES, answers)).tolist() == [7]


def test_answers_may_be_any_strings_but_must_be_as_many():
    answers = lines(SOLUTIONS)
    answers[1:4] = ["", answers[2][:80], answers[0]]
    assert np.flatnonzero(~sudoku.verify_many(PUZZLES, answers)).tolist() == [1, 2, 3]
    with pytest.raises(ValueError, match="40 puzzles but 39 answers"):
        sudoku.verify_many(PUZZLES, answers[1:])


def test_verify_names_a_changed_given():
    check = sudoku.verify(SOLUTIONS[1], puzzle=PUZZLES[0])
    assert check.status == "conflict" and check.violations and not check
    assert sudoku.verify(SOLUTIONS[0], puzzle=PUZZLES[0])


@pytest.mark.parametrize("order", ["rating", "players"])
def test_the_arrays_hold_the_steps_of_explain(order):
    found = sudoku.explain_many(PUZZLES, order=order)
    for index, puzzle in enumerate(PUZZLES):
        places = range(found.starts[index], found.starts[index + 1])
        for place, step in zip(places, sudoku.explain(puzzle, order=order).steps, strict=True):
            strikes = found.strikes[found.strike_starts[place] : found.strike_starts[place + 1]]
            assert strikes.tolist() == [numbers(candidate) for candidate in step.strikes]
            written = [found.cell[place], found.digit[place]]
            assert written == (numbers(step.places[0]) if step.places else [-1, 0])
            assert found.technique_names[found.technique[place]] == step.technique
            assert found.rating[place] == step.rating


def numbers(candidate):
    return [9 * candidate["row"] + candidate["column"], candidate["digit"]]


def test_an_explanation_holds_no_page_and_still_shows_one():
    position = "".join(
        "".join(
            str(d) if d in (cell, cell % 9 + 1 if place == 0 else cell) else "."
            for d in range(1, 10)
        )
        for place, cell in enumerate(SOLUTIONS[0].ravel().tolist())
    )
    for puzzle in (PUZZLES[0], position):
        hint = sudoku.explain(puzzle, next=True)
        stored = pickle.dumps(hint)
        assert len(stored) < 5000
        assert pickle.loads(stored)._repr_html_() == hint._repr_html_() is not None


def test_workers_make_disjoint_parts_of_one_set():
    assert (sudoku.generate(15, minimal=True, seed=3, skip=25)[0] == PUZZLES[25:]).all()
    puzzles, _ = sudoku.generate(10, givens=(33, 35), seed=1)
    assert set((puzzles > 0).sum(axis=(1, 2))) <= {33, 34, 35}
    assert (sudoku.count_many(puzzles) == 1).all()
