"""Time one row.

Contenders take turns in short batches and each keeps its best, so that a busy neighbour or a
change of clock speed falls on all of them alike. Statements are compiled into timeit's own loop:
a wrapping function would cost about as much as a scalar draw.
"""

import math
import time
from collections.abc import Mapping
from concurrent.futures import Executor
from contextlib import ExitStack
from dataclasses import dataclass
from timeit import Timer
from typing import Protocol

from . import peers
from .isolate import in_subprocess
from .rows import Call, SpeedRow

LEAST_LEAD = 1.1  # of every array row over its fastest peer, beside its own floor
BATCH_SECONDS = 0.003
ROW_SECONDS = 0.5
MIN_ROUNDS = 5
LONG_ROW_SECONDS = 3  # after this, a row of slow calls makes do with two rounds
ONE_THREAD = {"MKL_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}


class Clock(Protocol):
    def timeit(self, number: int) -> float: ...


@dataclass(frozen=True)
class Speed:
    row: SpeedRow
    ns: dict[str, float]  # a value, for each contender that is installed

    @property
    def ratio_to_fastest(self) -> float | None:
        others = [ns for contender, ns in self.ns.items() if contender != "azar"]
        return min(others) / self.ns["azar"] if others else None

    @property
    def ratio(self) -> float | None:
        """The ratio that the floor applies to; None if the baseline is not installed."""
        if self.row.against is None:
            return self.ratio_to_fastest
        baseline = self.ns.get(self.row.against)
        return None if baseline is None else baseline / self.ns["azar"]

    @property
    def met(self) -> bool | None:
        if self.ratio is None:
            return None
        leads = not self.row.is_array_row or (self.ratio_to_fastest or 0) >= LEAST_LEAD
        return leads and self.ratio >= self.row.floor


def measure(row: SpeedRow, size: int) -> Speed:
    if row.cpu is None:
        return _measure_here(row, size)
    return in_subprocess(_measure_here, row, size, cpu=row.cpu)


def _measure_here(row: SpeedRow, size: int) -> Speed:
    with ExitStack() as pools:
        timers = {
            contender: timer_for(contender, call, size, pools)
            for contender, call in row.calls.items()
            if peers.is_available(contender)
        }
        values = row.values or size
        return Speed(row, {name: 1e9 * best / values for name, best in race(timers).items()})


def timer_for(contender: str, call: Call, size: int, pools: ExitStack | None = None) -> Timer:
    """`pools` shuts down those that the set-up starts, as their threads would slow later rows."""
    setup, statement = ("", call) if isinstance(call, str) else call
    names = peers.namespace(contender, size, setup)
    for value in names.values():
        if pools is not None and isinstance(value, Executor):
            pools.enter_context(value)
    return Timer(statement, globals=names)


def _calibrate(timer: Clock) -> tuple[int, float]:
    """Return how many calls make a batch, and the best time for one so far."""
    first = timer.timeit(1)  # it pays for lazy loading and page faults
    calls = 1
    while (seconds := timer.timeit(calls)) < BATCH_SECONDS / 4:
        calls *= 4
    return math.ceil(calls * BATCH_SECONDS / seconds), min(first, seconds / calls)


def race(timers: Mapping[str, Clock]) -> dict[str, float]:
    """Return each contender's best time for one call, in seconds."""
    start, calls, best = time.perf_counter(), {}, {}
    for name, timer in timers.items():
        calls[name], best[name] = _calibrate(timer)
    deadline = time.perf_counter() + ROW_SECONDS
    # Calibrating a long call has timed it twice already.
    rounds_due = MIN_ROUNDS if time.perf_counter() - start < LONG_ROW_SECONDS else 0
    if not rounds_due and max(calls.values()) == 1:
        return best
    while rounds_due > 0 or time.perf_counter() < deadline:
        for name, timer in timers.items():
            best[name] = min(best[name], timer.timeit(calls[name]) / calls[name])
        rounds_due -= 1
    return best
