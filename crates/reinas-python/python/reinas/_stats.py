"""The counters of a search."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass


@dataclass(slots=True, repr=False, eq=False)
class Stats(Mapping[str, int]):
    """The counters of a search, as attributes and as a mapping. Those that a method lacks are 0.

    >>> stats = reinas.solve(8, method="backtracking").stats
    >>> stats.expanded, stats["generated"]
    (114, 113)
    """

    expanded: int = 0
    generated: int = 0
    pruned: int = 0
    max_open: int = 0
    peak_bytes: int = 0
    steps: int = 0
    restarts: int = 0
    kicks: int = 0
    evaluations: int = 0

    def __getitem__(self, name: str) -> int:
        if name not in self.__dataclass_fields__:
            raise KeyError(name)
        count: int = getattr(self, name)
        return count

    def __iter__(self) -> Iterator[str]:
        return iter(self.__dataclass_fields__)

    def __len__(self) -> int:
        return len(self.__dataclass_fields__)

    def __repr__(self) -> str:
        return f"Stats({', '.join(f'{name}={count}' for name, count in self.items() if count)})"
