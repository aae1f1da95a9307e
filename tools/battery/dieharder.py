"""Feeds a stream of 32-bit words to one of dieharder's tests."""

import contextlib
import itertools
import subprocess
import tempfile

import numpy as np
from scipy import special

import azar
from tools.battery import ids
from tools.battery.cases import seed_for
from tools.battery.results import Line, worst

WORDS = 2**13

# A test is its number and its tuple size, where 0 leaves the choice to dieharder.
QUICK = [(number, 0) for number in (0, 3, 4, 8, 10, 11, 12, 15, 100, 101, 102, 204, 206)]
# All that `dieharder -l` rates as good. It doubts 5, 6, 7 and 14.
ALL = [
    *QUICK,
    *((number, 0) for number in (1, 2, 9, 13, 16, 17, 205, 207, 208, 209)),
    *((200, size) for size in range(1, 13)),
    *((number, size) for number in (201, 202) for size in range(2, 6)),
    *((203, lag) for lag in range(33)),
]


def raw_words(rng: azar.Generator, batch: int) -> np.ndarray:
    return rng.bit_generator.random_raw(WORDS)


def normals_as_uniforms(rng: azar.Generator, batch: int) -> np.ndarray:
    uniform = special.ndtr(rng.standard_normal(WORDS))
    return np.minimum(uniform * 2**32, 2**32 - 1).astype(np.uint32)


STREAMS = {"raw words": raw_words, "normals as uniforms": normals_as_uniforms}


def check_dieharder(stream: str, number: int, size: int) -> list[Line]:
    rng = azar.default_rng(seed_for(f"dieharder {stream} {number} {size}"))
    command = f"dieharder -g 200 -d {number} -n {size} -D test_name -D pvalues".split()
    with tempfile.TemporaryFile("w+") as report:
        # The test has read enough when it closes the pipe.
        with (
            contextlib.suppress(BrokenPipeError),
            subprocess.Popen(command, stdin=subprocess.PIPE, stdout=report) as process,
        ):
            for batch in itertools.count():
                words = (STREAMS | ids.STREAMS)[stream](rng, batch)
                process.stdin.write(np.ascontiguousarray(words))
        status = process.wait()
        report.seek(0)
        text = report.read()
    rows = [line.split("|") for line in text.splitlines() if "|" in line]
    if status or not rows:
        raise RuntimeError(f"`{' '.join(command)}` gave no result (status {status}):\n{text}")
    # As in dieharder's own verdict, too good a fit fails too.
    p_values = [float(row[1]) for row in rows]
    outcomes = [(2 * min(p, 1 - p), f"dieharder's p = {p}, of {len(rows)}") for p in p_values]
    return [Line(stream, rows[0][0].strip() + (f" {size}" if size else ""), *worst(outcomes))]
