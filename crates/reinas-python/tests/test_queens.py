import itertools
import math
import pickle
import xml.etree.ElementTree as ElementTree

import numpy as np
import pandas as pd
import pytest

import reinas

WEIGHTS = [[38, 48, 39, 40], [10, 24, 22, 10], [34, 12, 43, 38], [7, 12, 1, 40]]


def naive(size):
    def is_safe(rows):
        return all(len({row + k * c for c, row in enumerate(rows)}) == size for k in (1, -1))

    return [list(rows) for rows in itertools.permutations(range(size)) if is_safe(rows)]


def test_a_count_says_its_method_and_takes_another():
    for given, taken in [("auto", "colours"), ("colours", "colours"), ("halves", "halves")]:
        counted = reinas.count(12, method=given)
        assert (counted.count, counted.method) == (14200, taken)


def test_solutions_and_counts_are_the_naive_ones():
    for size in range(1, 8):
        assert list(reinas.solutions(size)) == naive(size)
        assert reinas.count(np.int32(size)).count == len(naive(size))
    wanted = [rows for rows in naive(7) if rows[1] == 2 and rows[0] != 0]
    assert list(reinas.solutions(7, queens=np.array([[2, 1]]), blocked=[(0, 0)])) == wanted
    assert len(list(reinas.solutions(8, limit=3, method="dlx"))) == 3


@pytest.mark.parametrize("method", reinas.methods())
def test_every_method_answers_and_a_drawn_seed_repeats_it(method):
    result = reinas.solve(5, method=method)
    assert bool(result) == bool(reinas.verify(result.rows)) == (result.rows in naive(5))
    assert reinas.solve(5, method=method, seed=result.seed) == result


def test_a_board_comes_from_text_or_a_file(tmp_path):
    picture = ". . . .\nQ . . .\n. . . .\n. . . x\n"
    (tmp_path / "board").write_text(picture, encoding="utf-16")
    for board in (picture, tmp_path / "board", str(tmp_path / "board")):
        assert reinas.solve(board).rows == reinas.solve(4, board=board).rows == [1, 3, 0, 2]
    with pytest.raises(FileNotFoundError):
        reinas.optimize("missing.csv")


def test_no_solution_is_a_result():
    result = reinas.solve(8, queens=[(0, 0), (1, 1)])
    assert (result.status, result.rows, bool(result)) == ("infeasible", None, False)
    assert "attack" in result.message
    assert 'method="dfs"' in reinas.solve(30, method="bfs", memory_limit=1).advice
    assert reinas.solve(10**9, memory_limit=1000).reason == "memory"


@pytest.mark.parametrize("dtype", ["i1", "u1", ">i4", "u8", "f2", "f4", "f8", "g", "O", "U4"])
def test_weights_come_in_any_dtype_and_order(dtype):
    table = np.array(WEIGHTS).astype(dtype)
    strided = np.repeat(table, 2, axis=1)[:, ::2]
    labelled = pd.DataFrame(table.tolist(), index=list("abcd"), columns=list("wxyz"))
    for weights in (table, np.asfortranarray(table), strided, labelled):
        result = reinas.optimize(weights)
        assert (result.rows, result.cost) == ([2, 0, 3, 1], 93)


def test_the_optimum_is_the_naive_one():
    rng = np.random.default_rng(1)
    for _ in range(30):
        weights = rng.normal(size=(6, 6))
        weights[rng.random((6, 6)) < 0.1] = math.inf
        sums = [weights[rows, range(6)].sum() for rows in naive(6)]
        allowed = [total for total in sums if total < math.inf]
        for maximize, best in ((False, min), (True, max)):
            cost = reinas.optimize(weights, maximize=maximize).cost
            assert cost == (pytest.approx(best(allowed)) if allowed else None)


def test_decimals_stay_exact_and_squares_can_be_forbidden():
    tenths = np.array(WEIGHTS) / 10
    assert reinas.optimize(tenths).cost == reinas.optimize(tenths.astype("f4")).cost == 9.3
    for mark in (math.inf, None, "x"):
        weights = [[mark if weight == 48 else weight for weight in row] for row in WEIGHTS]
        assert reinas.optimize(weights).cost == 99
    assert reinas.optimize(np.ma.masked_equal(WEIGHTS, 48)).cost == 99


def test_a_function_is_the_bound_of_best_first_search():
    weights = np.random.default_rng(2).integers(1, 999, (7, 7)) / 10
    for maximize, best in ((False, min), (True, max)):

        def elaborate(state, best=best):
            columns = [
                [state.weight(row, column) for row in state.safe_rows(column)]
                for column in state.remaining_columns
            ]
            return state.cost + sum(map(best, columns)) if all(columns) else None

        keywords = {"method": "best-first", "maximize": maximize, "blocked": [(2, 4)]}
        own = reinas.optimize(weights, bound=elaborate, **keywords)
        assert own == reinas.optimize(weights, bound="elaborate", **keywords)


def test_a_bound_that_overshoots_proves_nothing():
    def greedy(state):
        return state.cost + 10**6 * len(state.remaining_columns) + 10**4 * state.rows[0]

    result = reinas.optimize(WEIGHTS, method="best-first", bound=greedy)
    assert (result.status, result.cost, result.bound) == ("solved", 99, 93)
    assert reinas.optimize(WEIGHTS, method="best-first", bound=lambda _: None).status == "stuck"


def test_a_callback_sees_each_step_and_can_end_the_search():
    steps = []
    result = reinas.solve(6, method="mrv", callback=steps.append, trace=True)
    assert sum(step.kind == "expand" for step in steps) == result.stats.expanded
    assert [step.domains for step in steps] == [step["domains"] for step in result.replay.steps]

    def stop(step):
        if step.stats.expanded == 5:
            raise StopIteration

    stopped = reinas.solve(8, method="backtracking", callback=stop)
    assert (stopped.reason, stopped.stats.expanded) == ("cancelled", 5)
    with pytest.raises(ZeroDivisionError):
        reinas.solve(8, method="kick", callback=lambda _: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        reinas.optimize(WEIGHTS, method="best-first", bound=lambda _: 1 / 0)
    assert reinas.solve(4, method="dfs", callback=lambda _: reinas.count(6))


def test_a_list_that_is_cut_short_says_so():
    with pytest.raises(TimeoutError):
        list(reinas.solutions(40, method="backtracking", time_limit=0.01))
    with pytest.raises(RuntimeError, match="depth limit"):
        list(reinas.solutions(8, method="iddfs", depth_limit=3))


def test_results_pickle_and_draw_themselves(tmp_path):
    results = [
        reinas.solve(8, queens=[(3, 3)], blocked=[(0, 0)]),
        reinas.optimize(np.array(WEIGHTS) / 8, method="best-first", trace=True),
        reinas.verify([0, 1, 3, 2], weights=WEIGHTS),
        reinas.sudoku.solve("1..4..1..1..43.1"),
    ]
    for result in results:
        copy = pickle.loads(pickle.dumps(result))
        assert copy == result and copy._repr_svg_() == result._repr_svg_()
        assert ElementTree.fromstring(result._repr_svg_()).tag.endswith("svg")
    assert "<iframe" in results[1]._repr_html_()
    results[1].replay.save(tmp_path / "steps.jsonl")
    assert '"kind":"header"' in (tmp_path / "steps.jsonl").read_text()
    large = reinas.solve(100_000)
    assert large._repr_svg_() is None and len(repr(large)) < 300


def test_a_comparison_has_a_row_for_each_run():
    rows = reinas.compare(range(4, 7), ["kick", "mrv"], runs=3, seed=1)
    table = pd.DataFrame(pickle.loads(pickle.dumps(rows)))
    assert table.groupby("method").size().to_dict() == {"kick": 9, "mrv": 3}
    again = reinas.solve(6, method="kick", seed=1, run=2)
    assert table.query("n == 6 and run == 2").steps.item() == again.stats.steps
    assert "<table" in rows._repr_html_()
    assert {row["count"] for row in reinas.compare(6, all=True)} == {4}
    assert {row["cost"] for row in reinas.compare(np.array(WEIGHTS) / 10)} == {9.3}
    with pytest.warns(UserWarning, match="construct is left out"):
        reinas.compare("....\nQ...\n....\n....", ["construct", "dfs"], kind="queens")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: reinas.solve(-1), "N is a whole number"),
        (lambda: reinas.solve(8.5), "N is a whole number"),
        (lambda: reinas.solve(), "N is a whole number"),
        (lambda: reinas.solve(10**30), "N is a whole number"),
        (lambda: reinas.solve(10**10), "past the limit"),
        (lambda: reinas.solve(8, method="magic"), "there is no method"),
        (lambda: reinas.solve(8, sideways=3), "has no option"),
        (lambda: reinas.solve(8, method="tabu", tenure=-1), "takes a whole number"),
        (lambda: reinas.solve(8, method="kick", start=[0, 1]), "does not fit"),
        (lambda: reinas.solve(8, method="kick", seed=-1), "seed is a whole number"),
        (lambda: reinas.solve(8, threads=10**6), "past the limit"),
        (lambda: reinas.solve(8, time_limit=math.nan), "number of seconds"),
        (lambda: reinas.solve(8, queens=[(8, 0)]), "off the 8x8 board"),
        (lambda: reinas.solve(8, queens=[(-1, 0)]), "a row is a whole number"),
        (lambda: reinas.solve(8, queens=(1, 2)), "pairs"),
        (lambda: reinas.solve(8, callback=print), "shows no steps"),
        (lambda: reinas.solve(65, method="dfs", trace=True), "past the limit of 64"),
        (lambda: reinas.solutions(8, method="kick"), "does not list"),
        (lambda: reinas.count(8, method="dfs"), "auto, colours and halves"),
        (lambda: reinas.count(33), "past the limit of 32"),
        (lambda: reinas.optimize([[1, 2], [3]]), "size"),
        (lambda: reinas.optimize(np.ones((2, 3))), "square"),
        (lambda: reinas.optimize([[math.nan]]), "NaN"),
        (lambda: reinas.optimize([[1e300]]), "limit|large"),
        (lambda: reinas.optimize([[10**400]]), "not a number that fits"),
        (lambda: reinas.optimize(np.ones((4, 4), complex)), "real numbers"),
        (lambda: reinas.optimize("1,2\n3,?"), "line 2"),
        (lambda: reinas.optimize(WEIGHTS, bound=len), "has no option"),
        (lambda: reinas.optimize(WEIGHTS, method="best-first", bound=str), "a bound is a number"),
        (lambda: reinas.verify([0, 5]), "from 0 to 1"),
        (lambda: reinas.verify([0.5, 1]), "no whole number"),
        (lambda: reinas.compare([8, "1,2\n3,4"], kind="weights"), "one kind"),
    ],
)
def test_bad_input_is_a_value_error(call, message):
    with pytest.raises(ValueError, match=message):
        call()
