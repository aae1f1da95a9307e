"""Describe the CPU and the software that a run measures."""

import platform
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from . import peers


@dataclass(frozen=True)
class Machine:
    cpu: str
    vaes: bool
    python: str
    azar: dict[str, Any]
    peers: dict[str, str | None]


def describe() -> Machine:
    import azar

    config = azar.show_config("dicts")
    info = _cpuinfo()
    return Machine(
        cpu=info.get("model name") or platform.processor() or platform.machine(),
        vaes="vaes" in info.get("flags", "").split() or "vaes" in str(config["engine"]).lower(),
        python=platform.python_version(),
        azar=config,
        peers=peers.versions(),
    )


def _cpuinfo() -> dict[str, str]:
    """Return Linux's description of a core; nothing on other systems."""
    try:
        lines = Path("/proc/cpuinfo").read_text().splitlines()
    except OSError:
        return {}
    fields = (line.partition(":") for line in lines)
    return {key.strip(): value.strip() for key, _, value in fields}
