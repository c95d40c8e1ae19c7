"""Boards with regions: the forms that they come in, their marks, and their results."""

import pickle

import numpy as np
import pandas as pd
import pytest

import reinas
from reinas import stars

ROWS = ["AABB", "CABB", "CCDB", "CDDD"]
NUMBERS = [[ord(letter) - ord("A") for letter in row] for row in ROWS]
SOLUTION = [[0, 1], [1, 3], [2, 0], [3, 2]]


@pytest.mark.parametrize(
    "board",
    [
        "".join(ROWS),
        "\n".join(ROWS),
        ROWS,
        [list(row) for row in ROWS],
        NUMBERS,
        np.array(NUMBERS, dtype=np.uint8),
        np.array(NUMBERS, dtype=float),
        pd.DataFrame(NUMBERS).sort_index(ascending=False),
        [[None, *NUMBERS[0][1:]], *NUMBERS[1:]],
        np.ma.array(NUMBERS, mask=np.eye(4)),
    ],
)
def test_every_form_of_a_board_gives_its_solution(board):
    assert stars.solve(board).stars == SOLUTION


def test_marks_and_the_number_of_stars_are_keywords():
    stripes = [letter * 8 for letter in "ABCDEFGH"]
    assert stars.count(stripes, stars=2, limit=9).count == 2
    assert stars.count(stripes, stars=2, given=[(0, 1)], limit=9).count == 1
    assert stars.solve(ROWS, crossed=[(0, 1)]).status == "infeasible"
    assert stars.verify(ROWS, SOLUTION)
    assert stars.verify(ROWS, [(0, 0)]).violations == ["the star at r1c1 is wrong"]
    with pytest.raises(ValueError, match="off the 4x4 board"):
        stars.verify(ROWS, [(0, 99)])
    with pytest.raises(TypeError, match="no keyword 'star'"):
        stars.rate(ROWS, star=2)
    with pytest.raises(ValueError, match="region"):
        stars.solve(["AABB", "CABB", "CCDB", "CDDE"])


def test_a_generated_puzzle_keeps_its_number_of_stars(tmp_path):
    (puzzle,) = stars.generate(9, stars=2, seed=1)
    assert stars.solve(puzzle.regions, stars=2).stars == puzzle.solution
    assert stars.explain(puzzle).stars == puzzle.solution
    assert len(reinas.compare(puzzle, ["mrv", "mac"])) == 2
    solved = pickle.loads(pickle.dumps(stars.solve(puzzle)))
    solved.save(tmp_path / "solved.svg")
    assert "2 stars in each row" in (tmp_path / "solved.svg").read_text()
    stars.explain(puzzle).save(tmp_path / "steps.html")
    assert "mountLesson" in (tmp_path / "steps.html").read_text()


def test_a_request_that_cannot_be_met_keeps_what_was_made():
    with pytest.raises(stars.TooFewPuzzles, match="no more turn up") as raised:
        stars.generate(4, count=100_000, seed=1)
    assert 0 < len(set(raised.value.puzzles)) == len(raised.value.puzzles)
