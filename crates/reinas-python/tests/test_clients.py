"""The same jobs through the shell, Python and the playground give the same reports."""

import json
import os
import pickle
import re
import subprocess
from pathlib import Path

import pytest

import reinas

CHECKOUT = Path(__file__).parents[3]
PROGRAMS = Path(os.environ.get("CARGO_TARGET_DIR", CHECKOUT / "target")) / "debug"
WEIGHTS = "3.5 48 39 40 2\n10 24 22 10 7\n34 12 43 x 1\n7 12 1 40 19\n8 3 17 5 26\n"
PUZZLE = "8.4.......265....735..2..........3.17....1.69....3.........2.....16...3....1..54."
REGIONS = str(reinas.stars.generate(6, level="medium", seed=1)[0])
CLASH = "11.............."


@pytest.fixture(scope="module", autouse=True)
def programs():
    build = ["cargo", "build", "--quiet", "--workspace", "--bins", "--examples"]
    subprocess.run(build, cwd=CHECKOUT, check=True)


def output(command, text):
    return subprocess.run(command, input=text, capture_output=True, text=True).stdout


def shell(arguments, text=""):
    printed = output([PROGRAMS / "reinas", *arguments.split(), "--json", "--threads", "1"], text)
    return [json.loads(line) for line in printed.splitlines()]


def page(problem, **question):
    asked = json.dumps({"problem": problem, **question})
    return json.loads(output([PROGRAMS / "examples" / "reply"], asked))


def comparable(report):
    """A report without what differs from run to run, or says where its problem came from."""
    fields = {name: report[name] for name in report.keys() - {"seconds", "line", "method"}}
    if "stats" in fields:
        fields["stats"] = {**fields["stats"], "peak_bytes": 0}
    return fields


def assert_same(from_shell, from_python, from_page):
    assert comparable(from_python.to_dict()) == comparable(from_shell)
    assert comparable(from_page) == comparable(from_shell)


KINDS = {
    "queens": (
        "solve 6 --queen 1,0",
        "",
        lambda **keywords: reinas.solve(6, queens=[(1, 0)], threads=1, **keywords),
        {"kind": "queens", "size": 6, "queens": [[1, 0]]},
    ),
    "weights": (
        "optimize - --maximize",
        WEIGHTS,
        lambda seed, **keywords: reinas.optimize(WEIGHTS, maximize=True, threads=1, **keywords),
        {"kind": "weights", "text": WEIGHTS, "maximize": True},
    ),
    "sudoku": (
        "sudoku solve -",
        "1..4..1..1..43.1",
        lambda **keywords: reinas.sudoku.solve("1..4..1..1..43.1", threads=1, **keywords),
        {"kind": "sudoku", "text": "1..4..1..1..43.1"},
    ),
    "stars": (
        "stars solve -",
        REGIONS,
        lambda **keywords: reinas.stars.solve(REGIONS, threads=1, **keywords),
        {"kind": "stars", "text": REGIONS},
    ),
}
CLASSICAL = [
    (kind, method.name)
    for kind in KINDS
    for method in reinas.methods(kind).values()
    if method.pseudocode
]


@pytest.mark.parametrize(("kind", "method"), CLASSICAL)
def test_every_classical_method(kind, method):
    command, text, call, problem = KINDS[kind]
    assert_same(
        shell(f"{command} --method {method} --seed 7", text)[0],
        call(method=method, seed=7),
        page(problem, ask="watch", method=method, seed="7")["report"],
    )


@pytest.mark.parametrize("kind", KINDS)
def test_the_fast_solvers(kind):
    command, text, call, problem = KINDS[kind]
    reports = page(problem, ask="answer")["reports"]
    assert_same(shell(command, text)[0], call(seed=None), reports["solve"])


def test_a_count():
    reports = page({"size": 9, "queens": [[0, 1]]}, ask="answer")["reports"]
    counted = reinas.count(9, queens=[(0, 1)], threads=1)
    assert_same(shell("count 9 --queen 0,1")[0], counted, reports["count"])
    assert counted.count_text == "30"


@pytest.mark.parametrize("puzzle", [PUZZLE, CLASH])
def test_a_rating_and_a_puzzle_with_no_solution(puzzle):
    reports = page({"kind": "sudoku", "text": puzzle}, ask="answer")["reports"]
    assert_same(shell("sudoku rate -", puzzle)[0], reinas.sudoku.rate(puzzle), reports["rate"])
    assert_same(shell("sudoku solve -", puzzle)[0], reinas.sudoku.solve(puzzle), reports["solve"])


def test_an_explanation():
    explained = page({"kind": "sudoku", "text": PUZZLE}, ask="explain", hint=False)["report"]
    assert_same(shell("sudoku explain -", PUZZLE)[0], reinas.sudoku.explain(PUZZLE), explained)


def test_the_jobs_of_a_board_with_regions():
    problem = {"kind": "stars", "text": REGIONS}
    rated = page(problem, ask="answer")["reports"]["rate"]
    assert_same(shell("stars rate -", REGIONS)[0], reinas.stars.rate(REGIONS), rated)
    explained = page(problem, ask="explain", hint=False)["report"]
    assert_same(shell("stars explain -", REGIONS)[0], reinas.stars.explain(REGIONS), explained)
    for command, call in (("count", reinas.stars.count), ("verify", reinas.stars.verify)):
        (line,) = shell(f"stars {command} -", REGIONS)
        assert comparable(call(REGIONS).to_dict()) == comparable(line)
    arguments = "generate stars 6 --level medium --seed 1 --grid"
    assert output([PROGRAMS / "reinas", *arguments.split()], "") == REGIONS


def test_a_list():
    *solutions, end = shell("solve 6 --method mrv --all")
    listed = reinas.solutions(6, method="mrv")
    assert list(listed) == [solution["rows"] for solution in solutions]
    assert listed.stats.expanded == end["stats"]["expanded"]
    watched = page({"size": 6}, ask="watch", method="mrv", seed="0", all=True)
    assert comparable(watched["report"]) == comparable(end)


def test_jobs_that_the_page_does_not_have():
    pairs = [
        (
            shell("solve 8 --method tabu --runs 5 --seed 3"),
            reinas.solve(8, method="tabu", runs=5, seed=3),
        ),
        (shell("verify - --queen 1,0", "0 1 3 2"), [reinas.verify([0, 1, 3, 2], queens=[(1, 0)])]),
        (shell("count 8 --unique"), [reinas.count(8, unique=True, threads=1)]),
        (shell("sudoku count - --limit 9", "." * 16), [reinas.sudoku.count("." * 16, limit=9)]),
    ]
    for lines, results in pairs:
        assert lines
        assert [comparable(result.to_dict()) for result in results] == list(map(comparable, lines))
    compared = shell("compare 6 --queen 1,0 --method mrv,kick --runs 2 --seed 3")
    rows = reinas.compare(6, ["mrv", "kick"], queens=[(1, 0)], runs=2, seed=3)
    assert [(row["method"], row["status"], row["evaluations"]) for row in rows] == [
        (line["method"], line["status"], line["stats"]["evaluations"]) for line in compared
    ]


def test_generators_follow_the_seed_alike():
    def generated(arguments):
        return output([PROGRAMS / "reinas", "generate", *arguments.split(), "--seed", "5"], "")

    rows = [list(map(int, line.split(","))) for line in generated("weights 6 --low -9").split()]
    assert reinas.generate_weights(6, low=-9, seed=5) == rows
    for name, call in (
        ("blocked", reinas.generate_blocked),
        ("diagonals", reinas.generate_diagonals),
    ):
        marks = re.sub(r"\s", "", generated(f"{name} 7"))
        assert sorted(call(7, seed=5)) == [divmod(at, 7) for at in range(49) if marks[at] == "x"]


def test_listing_is_refused_alike_where_no_method_lists():
    assert "no method lists" in shell("compare - --all", WEIGHTS)[0]["error"]
    with pytest.raises(ValueError, match="no method lists"):
        reinas.compare(WEIGHTS, all=True)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: reinas.solve(8, method="construct", queens=[(0, 0)]), 'use method="auto"'),
        (lambda: reinas.solve(8, method="dfs", tenure=3), 'tenure belongs to method="tabu"'),
        (lambda: reinas.optimize("1,234 2\n3 4"), 'decimal="point"'),
        (lambda: reinas.sudoku.solve(WEIGHTS.replace("x", "77")), "`reinas.optimize`"),
        (lambda: reinas.solve(8, tree=True), "tree draws the classical"),
    ],
)
def test_messages_name_keywords(call, words):
    with pytest.raises(ValueError, match=re.escape(words)) as raised:
        call()
    assert "--" not in str(raised.value)


def test_compare_takes_conditions_and_a_function_as_the_bound():
    def everything(state):
        return state.cost + 50 * len(state.remaining_columns)

    keywords = {"maximize": True, "queens": [(0, 1)]}
    rows = reinas.compare(WEIGHTS, "best-first", bound=everything, **keywords)
    assert [row["method"] for row in rows] == ["best-first", "best-first own bound"]
    assert {row["cost"] for row in rows} == {reinas.optimize(WEIGHTS, **keywords).cost}


def test_pictures_are_saved(tmp_path):
    result = reinas.solve(4, method="backtracking", tree=tmp_path / "tree.svg")
    result.save(tmp_path / "board.svg")
    assert reinas.verify(tmp_path / "board.svg").rows == result.rows
    assert (tmp_path / "tree.svg").read_text() == result.tree.svg
    assert "dead end" in result.tree.svg
    reinas.sudoku.solve(PUZZLE).save(tmp_path / "grid.svg")
    assert (tmp_path / "grid.svg").read_text().count("font-weight") == 81
    with pytest.raises(ValueError, match="promises PNG"):
        result.save(tmp_path / "board.png")


def test_a_count_that_an_earlier_release_pickled_gets_the_newer_fields():
    counted = reinas.count(4)
    del counted.jobs, counted.message
    restored = pickle.loads(pickle.dumps(counted))
    assert (restored.count, restored.jobs, restored.message) == (2, None, None)
