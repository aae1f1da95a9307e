"""What a row of the table is, and the shorthands that build one."""

from dataclasses import dataclass
from typing import Any

from .peers import CONTENDERS

DEFAULT_SIZE = 65_536

Call = str | tuple[str, str]
"""A statement to time, or a pair of untimed set-up code and the statement."""


@dataclass(frozen=True)
class SpeedRow:
    name: str
    floor: float  # the least acceptable ratio of the baseline's time to azar's
    calls: dict[str, Call]  # by contender
    against: str | None  # the baseline; None means the fastest peer
    values: int | None  # values a call; None means n, which --size sets
    cpu: str | None  # AZAR_CPU for this row
    group: tuple[str, float] | None = None  # its name, and the floor of its ratios' geometric mean

    @property
    def is_array_row(self) -> bool:
        """Whether it sets n values of azar's against another library's, outside any group."""
        return not (self.values or self.cpu or self.group or "itself" in self.calls)


@dataclass(frozen=True)
class MemoryRow:
    name: str
    statement: str  # fills `out`, an array of n values
    setup: str = ""
    dtype: str = "float64"  # of `out`


def row(
    name: str,
    floor: float,
    call: Call,
    *,
    against: str | None = None,
    values: int | None = None,
    cpu: str | None = None,
    **peers: Call | None,
) -> SpeedRow:
    """Build a row. NumPy runs azar's `call` unless given its own, or ``numpy=None``."""
    offered = {"azar": call, "numpy": call, **peers}
    calls = {contender: code for contender, code in offered.items() if code is not None}
    if unknown := calls.keys() - CONTENDERS.keys():
        raise ValueError(f"row {name!r} names unknown contenders: {sorted(unknown)}")
    if against is not None and against not in calls:
        raise ValueError(f"row {name!r} has no call for its baseline {against!r}")
    return SpeedRow(name, floor, calls, against, values, cpu)


def versus_numpy(name: str, floor: float, call: Call, **options: Any) -> SpeedRow:
    """Build a row whose floor is against NumPy, whichever other peers it shows."""
    return row(name, floor, call, against="numpy", **options)


def matches(name: str, filters: list[str]) -> bool:
    return not filters or any(part.lower() in name.lower() for part in filters)
