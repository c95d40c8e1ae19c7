"""Threads, signals, forks, and the same answers as the command line."""

import json
import multiprocessing
import os
import shutil
import signal
import subprocess
import threading

import numpy as np
import pytest

import reinas

# Each would take hours or more.
ENDLESS = {
    "backtracking": lambda: reinas.solve(60, method="backtracking"),
    "one thread": lambda: reinas.count(26, threads=1),
    "a pool": lambda: reinas.count(26, threads=2),
    "optimize": lambda: reinas.optimize(np.random.default_rng(1).random((100, 100)), threads=2),
    "a list": lambda: next(reinas.solutions(60, method="dfs")),
    "compare": lambda: reinas.compare(range(50, 90), "backtracking", time_limit=None),
    "generate": lambda: reinas.sudoku.generate(10**6, rating="8.0..", threads=2),
    "a batch": lambda: reinas.sudoku.count_many(np.zeros((4000, 81), int), limit=10**12),
}


@pytest.mark.parametrize("name", ENDLESS)
def test_ctrl_c_from_another_thread_ends_a_search(name):
    # A job in the background starts with the signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    # That thread could not even run if the search kept the GIL.
    threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        ENDLESS[name]()
    assert reinas.count(8).count == 92


def work(seed):
    puzzles, _ = reinas.sudoku.generate(600, minimal=True, seed=seed, threads=2)
    return reinas.count(11, threads=2).count, puzzles.tobytes()


@pytest.mark.skipif(not hasattr(os, "fork"), reason="this system does not fork")
@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_threads_work_after_a_fork_and_each_child_draws_its_own_seed():
    before = work(1)
    with multiprocessing.get_context("fork").Pool(2, maxtasksperchild=1) as pool:
        seeded, first, second = pool.map_async(work, [1, None, None], 1).get(timeout=120)
    assert seeded == before and first != second


def command_line(arguments):
    run = subprocess.run(["reinas", *arguments.split()], capture_output=True, text=True)
    return run.stdout


@pytest.mark.skipif(not shutil.which("reinas"), reason="the command line is not installed")
def test_a_seed_gives_the_command_lines_answers():
    for method in reinas.methods():
        result = reinas.solve(9, method=method, seed=7)
        fields = json.loads(command_line(f"solve 9 --method {method} --seed 7 --json"))
        del fields["seconds"]
        assert fields == {name: getattr(result, name) for name in fields}, method
    for flag, keywords in (("", {}), ("--minimal", {"minimal": True})):
        lines = command_line(f"generate sudoku --count 3 --seed 7 {flag}").replace(".", "0").split()
        puzzles, _ = reinas.sudoku.generate(3, seed=7, **keywords)
        assert lines == ["".join(map(str, puzzle.ravel())) for puzzle in puzzles]
