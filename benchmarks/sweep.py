"""Time every array row at each call size and on each instruction set.

``python -m benchmarks.sweep RESULTS.json [NAME ...]``. An instruction set is chosen at import, so
each has a process of its own. They take turns with the peers, as the contenders of one row do.
"""

import functools
import json
import os
import statistics
import sys
from concurrent.futures import Executor
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from timeit import Timer
from typing import Any

from . import peers, timing
from .isolate import interpreter
from .rows import Call, SpeedRow, matches
from .table import SPEED_ROWS

SIZES = (1, 100, 10**4, 65_536, 10**7)
CAPS = ("avx512", "avx2", "aes", "portable")


@functools.lru_cache(maxsize=1)
def _our_timer(call: Call, size: int) -> Timer:
    return timing.timer_for("azar", call, size)


def _time_ours(call: Call, size: int, number: int) -> float:
    return _our_timer(call, size).timeit(number)


@dataclass(frozen=True)
class RemoteTimer:
    process: Executor
    call: Call
    size: int

    def timeit(self, number: int) -> float:
        return self.process.submit(_time_ours, self.call, self.size, number).result()


def measure(row: SpeedRow, size: int, processes: dict[str, Executor]) -> dict[str, Any]:
    timers: dict[str, timing.Clock] = {
        name: timing.timer_for(name, call, size)
        for name, call in row.calls.items()
        if name != "azar" and peers.is_available(name)
    }
    timers |= {cap: RemoteTimer(processes[cap], row.calls["azar"], size) for cap in CAPS}
    ns = {name: 1e9 * best / size for name, best in timing.race(timers).items()}
    return {"name": row.name, "size": size, "ns_per_value": ns}


def summary(results: list[dict[str, Any]]) -> str:
    """A table of geometric means: the ratio to NumPy, and in brackets to the fastest peer."""
    lines = [["`AZAR_CPU`", *(f"{size:,}" for size in SIZES)], ["---"] * (len(SIZES) + 1)]
    for cap in CAPS:
        lines.append([f"`{cap}`"])
        for size in SIZES:
            to_numpy, to_fastest = [], []
            for ns in (result["ns_per_value"] for result in results if result["size"] == size):
                others = [time for name, time in ns.items() if name not in CAPS]
                to_fastest += [min(others) / ns[cap]] if others else []
                to_numpy += [ns["numpy"] / ns[cap]] if "numpy" in ns else []
            means = (statistics.geometric_mean(r or [float("nan")]) for r in (to_numpy, to_fastest))
            lines[-1].append("{:.1f} ({:.1f})".format(*means))
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def main(path: Path, filters: list[str]) -> None:
    os.environ.update(timing.ONE_THREAD)
    rows = [row for row in SPEED_ROWS if row.is_array_row and matches(row.name, filters)]
    results = []
    with path.open("w") as file, ExitStack() as stack:
        processes = {cap: stack.enter_context(interpreter(cap)) for cap in CAPS}
        for size in SIZES:
            for row in rows:
                results.append(measure(row, size, processes))
                times = (f"{name} {ns:.2f}" for name, ns in results[-1]["ns_per_value"].items())
                print(f"{size:>10,}  {row.name:<40}", ", ".join(times), flush=True)
        json.dump(results, file, indent=1)
    print(f"\n{summary(results)}", end="")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
