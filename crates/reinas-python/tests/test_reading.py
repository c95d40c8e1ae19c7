"""`show`, and the keywords that pick cells."""

import numpy as np
import pytest

import reinas

PUZZLE = "8.4.......265....735..2..........3.17....1.69....3.........2.....16...3....1..54."
SHEET = "Plan,,,,,7\n,38,48,39,40,\n,10,24,22,10,\n,34,12,43,38,\n,7,12,1,40,\n,1,1,1,1,\n"
LIST = f"easy,hard\n{'.' * 81},{PUZZLE}\n{'.' * 81},{PUZZLE}\n"


def test_range_picks_the_cells_of_any_problem():
    with pytest.raises(ValueError, match="lie with range"):
        reinas.optimize(SHEET)
    assert reinas.optimize(SHEET, range="B2:E5").cost == 93
    assert reinas.verify("9,1,3,0,2,9", range="B1:E1").rows == [1, 3, 0, 2]
    assert reinas.count("Mine\n,Q,,\n", range="A2:D5").count == 1
    assert reinas.compare(SHEET, "auto", range="B2:E5")[0]["cost"] == 93


def test_column_picks_the_puzzles_of_a_list():
    assert reinas.sudoku.count_many(LIST, column="hard").tolist() == [1, 1]
    assert reinas.sudoku.count_many(LIST, column=1).tolist() == [2, 2]
    assert reinas.sudoku.count(LIST, range="B2").count == 1
    with pytest.raises(ValueError, match="there is no column `medium`"):
        reinas.sudoku.solve_many(LIST, column="medium")
    with pytest.raises(ValueError, match="either range or column"):
        reinas.sudoku.solve(LIST, range="B2", column="hard")


def test_picking_from_an_array_has_no_effect():
    with pytest.warns(UserWarning, match="range has no effect"):
        reinas.optimize(np.ones((4, 4)), range="A1:B2")
    with pytest.warns(UserWarning, match="column has no effect"):
        reinas.sudoku.count_many([PUZZLE], column="hard")


@pytest.mark.parametrize("to", ["text", "line", "csv", "json"])
def test_what_show_writes_reads_back(to):
    reading = reinas.show(LIST, column="hard", to=to)
    assert "left out: column A (`easy`)" in reading.account
    grids = [problem["grid"] for problem in reading.problems]
    assert [problem["grid"] for problem in reinas.show(reading.text).problems] == grids
    assert len(grids) == 2


@pytest.mark.parametrize("dtype", ["u1", ">i2", "<i8", "f4", ">f8"])
@pytest.mark.parametrize("order", ["C", "F"])
def test_numpys_own_files_are_read(tmp_path, dtype, order):
    puzzles, solutions = reinas.sudoku.generate(3, minimal=True, seed=1)
    path = tmp_path / "array.npy"
    for shape in [(3, 9, 9), (3, 81)]:
        np.save(path, puzzles.reshape(shape).astype(dtype, order=order))
        assert (reinas.sudoku.solve_many(path) == solutions).all()
    weights = np.arange(25).reshape(5, 5) ** 2 % 23
    np.save(path, weights.astype(dtype, order=order))
    assert reinas.show(path).problems[0]["weights"] == weights.tolist()
