"""Measure the memory that a large fill needs beyond its output.

The figure is the rise in a new process's peak resident size, so it counts C's allocations as well
as NumPy's. The output is resident beforehand and passed as `out`: otherwise a temporary freed
before the output was written would hide under it. Only Linux can reset the peak.
"""

from dataclasses import dataclass
from pathlib import Path

from . import peers
from .isolate import in_subprocess
from .rows import MemoryRow

LIMIT_BYTES = 1_000_000
FILL_SIZE = 1 << 23  # even one byte a value is far over the limit
_WARM_UP_SIZE = 1 << 12

_STATUS = Path("/proc/self/status")
_CLEAR_REFS = Path("/proc/self/clear_refs")
_RESET_PEAK = "5"  # see proc(5)


@dataclass(frozen=True)
class Peak:
    row: MemoryRow
    extra_bytes: int | None  # None where the system cannot tell

    @property
    def met(self) -> bool | None:
        return None if self.extra_bytes is None else self.extra_bytes < LIMIT_BYTES


def measure(row: MemoryRow) -> Peak:
    return Peak(row, in_subprocess(_extra_bytes, row))


def _extra_bytes(row: MemoryRow) -> int | None:
    setup = f"out = np.ones(n, {row.dtype!r}); {row.setup}"
    fill = compile(row.statement, row.name, "exec")
    exec(fill, peers.namespace("azar", _WARM_UP_SIZE, setup))  # pages in the code and its tables
    names = peers.namespace("azar", FILL_SIZE, setup)
    try:
        _CLEAR_REFS.write_text(_RESET_PEAK)
    except OSError:
        return None
    before = _peak_bytes()
    exec(fill, names)
    return max(0, _peak_bytes() - before)


def _peak_bytes() -> int:
    kibibytes = _STATUS.read_text().partition("VmHWM:")[2].split()[0]
    return 1024 * int(kibibytes)
