from collections.abc import Callable, Sequence
from typing import Any, TypeAlias, final

from typing_extensions import Self

__all__ = [
    "COMPARE_TIME_LIMIT",
    "VERSION",
    "Listing",
    "Problem",
    "State",
    "check",
    "compare",
    "count",
    "count_many",
    "count_puzzle",
    "explain",
    "generate",
    "generate_blocked",
    "generate_diagonals",
    "generate_stars",
    "generate_weights",
    "methods",
    "pack",
    "rate",
    "rate_many",
    "runs",
    "show",
    "solve",
    "solve_many",
    "unpack",
    "verify",
]

# Each of these is a struct in src/.
_Text: TypeAlias = tuple[str, bytes, Sequence[tuple[str, str]]]
_Limits: TypeAlias = tuple[int, float | None, int | None]
_Choice: TypeAlias = tuple[str, dict[str, str], int | None, int]
_Watching: TypeAlias = tuple[Callable[[dict[str, Any]], object] | None, bool, bool]
_Packed: TypeAlias = tuple[bytes, int, str | None]
_Order: TypeAlias = tuple[str, str | None, bool, str | None, str | None]
_Bound: TypeAlias = Callable[[State], float | None] | None
_Design: TypeAlias = tuple[Sequence[str], Sequence[tuple[str, list[str]]], int, bool, _Bound]
_OptionRow: TypeAlias = tuple[str, str, str, str | None]
_Squares: TypeAlias = Sequence[tuple[int, int]]
_Conditions: TypeAlias = tuple[tuple[str, Problem] | None, _Squares, _Squares, bool]

COMPARE_TIME_LIMIT: float
VERSION: str

@final
class Problem:
    @staticmethod
    def of_size(n: object) -> Problem: ...
    @staticmethod
    def of_weights(rows: Sequence[Sequence[float]]) -> Problem: ...
    @staticmethod
    def of_cells(cells: bytes, boxes: str | None) -> Problem: ...
    @staticmethod
    def read(
        text: _Text, kind: str | None, decimal: str | None, boxes: str | None, alphabet: str | None
    ) -> list[tuple[int, Problem]]: ...
    @staticmethod
    def of_conditions(n: object, keywords: _Conditions) -> Problem: ...
    def whole_weights(self) -> list[int]: ...
    def with_conditions(self, keywords: _Conditions) -> Problem: ...
    @property
    def size(self) -> int: ...
    def to_svg(self, title: str, answer: Sequence[int] | None) -> str: ...

@final
class State:
    @property
    def rows(self) -> list[int]: ...
    @property
    def cost(self) -> float: ...
    @property
    def remaining_columns(self) -> range: ...
    @property
    def free_rows(self) -> list[int]: ...
    def safe_rows(self, column: int) -> list[int]: ...
    def weight(self, row: int, column: int) -> float: ...

@final
class Listing:
    def __new__(
        cls, problem: Problem, choice: _Choice, limits: _Limits, limit: int | None
    ) -> Self: ...
    def take(self) -> list[Any] | None: ...
    def counters(self) -> tuple[int, ...]: ...
    def taken(self) -> int: ...

def solve(
    problem: Problem,
    choice: _Choice,
    limits: _Limits,
    watching: _Watching,
    bound: _Bound,
) -> dict[str, Any]: ...
def runs(
    problem: Problem, choice: _Choice, limits: _Limits, count: int
) -> list[dict[str, Any]]: ...
def count(
    problem: Problem, unique: bool, method: str, kernel: str, limits: _Limits
) -> dict[str, Any]: ...
def count_puzzle(problem: Problem, limit: int, kernel: str, limits: _Limits) -> dict[str, Any]: ...
def verify(
    placed: list[int] | _Text, by_row: bool, keywords: _Conditions, weights: Problem | None
) -> dict[str, Any]: ...
def check(attempt: Problem, puzzle: Problem | None, limits: _Limits) -> dict[str, Any]: ...
def rate(problem: Problem, limits: _Limits) -> dict[str, Any]: ...
def explain(problem: Problem, next: bool, limits: _Limits) -> dict[str, Any]: ...
def methods(kind: str) -> list[tuple[str, str, list[str], str | None, list[_OptionRow]]]: ...
def compare(
    problems: Sequence[tuple[str, Problem]], keywords: _Design, seed: int | None, limits: _Limits
) -> tuple[str, str, list[str]]: ...
def solve_many(puzzles: _Packed, limits: _Limits) -> bytearray: ...
def count_many(puzzles: _Packed, limit: int, limits: _Limits) -> bytearray: ...
def rate_many(puzzles: _Packed, limits: _Limits) -> bytearray: ...
def show(
    text: _Text, kind: str | None, to: str | None, keywords: tuple[str | None, ...]
) -> tuple[str, list[str], str]: ...
def pack(text: _Text, boxes: str | None) -> tuple[bytes, int, str]: ...
def unpack(grids: _Packed) -> list[str]: ...
def generate(
    count: int, keywords: _Order, seed: int | None, limits: _Limits
) -> tuple[bytes, int, str | None]: ...
def generate_stars(
    order: tuple[int, int, int, int | None], level: str | None, limits: _Limits
) -> tuple[list[tuple[str, list[tuple[int, int]], str]], str | None]: ...
def generate_weights(
    n: int, low: int | None, high: int | None, seed: int | None
) -> list[list[int]]: ...
def generate_blocked(n: int, blocks: int | None, seed: int | None) -> list[tuple[int, int]]: ...
def generate_diagonals(
    n: int, diagonals: int | None, seed: int | None
) -> list[tuple[int, int]]: ...
