"""Times mlrose's genetic algorithm or MIMIC on the empty board.

Usage: evolution.py genetic|mimic N GENERATIONS
"""

import json
import sys
import time

import six

# mlrose 1.3 looks for six where scikit-learn once kept it.
sys.modules["sklearn.externals.six"] = six

import mlrose  # noqa: E402


def main() -> None:
    """Prints the seconds for each generation of 200 states, as JSON."""
    name, size, generations = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
    problem = mlrose.DiscreteOpt(size, mlrose.Queens(), maximize=False, max_val=size)
    limits = {"pop_size": 200, "max_attempts": generations, "max_iters": generations}
    started = time.perf_counter()
    if name == "genetic":
        mlrose.genetic_alg(problem, mutation_prob=0.1, random_state=1, **limits)
    else:
        mlrose.mimic(problem, keep_pct=0.2, fast_mimic=True, random_state=1, **limits)
    print(json.dumps((time.perf_counter() - started) / generations))


if __name__ == "__main__":
    main()
