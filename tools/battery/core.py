"""Builds a few laws of the C core from an edited copy, and draws from them through ctypes."""

import ctypes
import os
import shutil
import subprocess
from collections.abc import Callable
from pathlib import Path

import numpy as np

from tools.battery.cases import Case, seed_for

CSRC = Path(__file__).resolve().parents[2] / "csrc"

CATALOG = """
#include "continuous/gamma/beta.c"
#include "continuous/normal/normal.c"
#include "discrete/counts/poisson.c"
static const azar_law *const CATALOG[] = {BETA, NORMAL, POISSON, NULL};
#include "driver/driver.h"
"""
UNITS = (
    "targets/baseline.c",
    "targets/single.c",
    "targets/baseline_functions.c",
    "targets/single_functions.c",
    "engines/*.c",
    "base/*.c",
    "kernel/*.c",
    "driver/*.c",
    "api/call.c",
    "api/distributions.gen.c",
)
# Every target gives the same bits, so one stands in for the rest.
ALIASES = [f"-Dazar_target_{name}=azar_target_baseline" for name in ("portable", "avx2", "avx512")]
ALIASES += [f"-Dazar_evaluate_{name}=azar_evaluate_baseline" for name in ("avx2", "avx512")]


def build(folder: Path, edit: Callable[[Path], None] | None = None) -> ctypes.CDLL:
    """Copy the core into `folder`, let `edit` change the copy, and load it."""
    copy = shutil.copytree(CSRC, folder / "csrc")
    if edit:
        edit(copy)
    (copy / "targets/catalog.gen.h").write_text(CATALOG)
    (copy / "api/draws.gen.h").write_text("")  # the scalar draws need the whole catalog
    lines = (copy / "flags.txt").read_text().splitlines()
    flags = [word for line in lines for word in line.partition("#")[0].split()]
    (copy / "driver/likelihood.c").unlink()  # no draw needs it
    flags += ["-O1", "-fvisibility=default", "-shared", "-fPIC", f"-I{copy}", *ALIASES]
    units = [path for pattern in UNITS for path in sorted(copy.glob(pattern))]
    library = folder / "core.so"
    compiler = os.environ.get("CC", "cc")
    subprocess.run([compiler, *flags, *units, "-o", library, "-lm", "-lpthread"], check=True)
    return ctypes.CDLL(str(library))


def filler(library: ctypes.CDLL, case: Case) -> Callable[[np.ndarray], None]:
    """A function that fills a buffer with the next variates of a case with real parameters."""
    state = (ctypes.c_uint64 * 3)(seed_for(f"core {case}"), 0, 0)
    function = getattr(library, f"azar_{case.method}_fill")
    arguments = [ctypes.c_double(value) for value in case.arguments]

    def fill(out: np.ndarray) -> None:
        address = ctypes.c_void_p(out.ctypes.data)
        if status := function(state, *arguments, ctypes.c_size_t(out.size), address):
            raise RuntimeError(f"{case} ended with status {status}")

    return fill
