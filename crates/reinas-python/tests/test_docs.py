import doctest
import importlib
import pkgutil
from pathlib import Path

import pytest

import reinas

MODULES = ["reinas", *(found.name for found in pkgutil.walk_packages(reinas.__path__, "reinas."))]
CRATE = Path(__file__).parents[1]
NAMES = ["README.md", "../../docs/python.md", "../../docs/stars.md"]
PAGES = [CRATE / name for name in NAMES if (CRATE / name).exists()]


@pytest.mark.parametrize("name", MODULES)
def test_the_examples_of_the_docstrings_hold(name):
    module = importlib.import_module(name)
    assert doctest.testmod(module, extraglobs={"reinas": reinas}).failed == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_of_the_manual_hold(page):
    failed, attempted = doctest.testfile(str(page), module_relative=False)
    assert attempted > 0 and failed == 0


def test_every_call_has_an_example_and_help_lists_the_methods():
    for module in (reinas, reinas.sudoku, reinas.stars):
        for name in module.__all__:
            call = getattr(module, name)
            assert call.__doc__ and (not name.islower() or ">>>" in call.__doc__), name
    assert all(name in reinas.solve.__doc__ for name in [*reinas.methods(), "max_steps"])
