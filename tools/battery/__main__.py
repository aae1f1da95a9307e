"""Runs the statistical battery and prints a table of p-values. Exits with 1 if a line fails."""

import argparse
import operator
import shutil
import sys
import time
from concurrent.futures import ProcessPoolExecutor

from tqdm import tqdm

import azar
from tools.battery import core, faults
from tools.battery.plan import PARTS, plan
from tools.battery.results import LEVEL, MOST_LINES, Line


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m tools.battery", description=__doc__)
    parser.add_argument(
        "--draws",
        type=float,
        default=1e9,
        help="values for each fit (1e9); the independence checks scale with it",
    )
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS, help="the parts to run")
    parser.add_argument("--jobs", type=int, default=1, help="processes; changes no result")
    parser.add_argument(
        "--all-dieharder", action="store_true", help="every sound dieharder test; takes hours"
    )
    options = parser.parse_args()
    if not 1e5 <= options.draws <= 1e12:
        parser.error("--draws must be from 1e5 to 1e12")
    if options.jobs < 1:
        parser.error("--jobs must be positive")
    if {"dieharder", "ids"} & set(options.only) and not shutil.which("dieharder"):
        parser.error("dieharder is not installed; install it, or choose other parts with --only")
    return options


def main() -> int:
    options = parse()
    if "faults" in options.only:
        for fault in faults.FAULTS:
            fault.edited(core.CSRC)  # a stale patch stops the run now, not at its end
    parts = plan(int(options.draws), options.all_dieharder)
    tasks = [task for part in PARTS if part in options.only for task in parts[part]]

    azar.show_config()
    print(f"\n{options.draws:g} draws for each fit. A line fails below p = {LEVEL:g}.")
    print(f"A right generator fails a run with probability {LEVEL * MOST_LINES:g} at most.\n")
    print(f"{'subject':<32} {'check':<28} {'p':>9}  {'result':<6}  evidence", flush=True)
    lines: list[Line] = []
    start = time.monotonic()
    with ProcessPoolExecutor(options.jobs) as pool:
        results = pool.map(operator.call, tasks)
        for result in tqdm(results, total=len(tasks), unit="check", leave=False):
            lines += result
            tqdm.write("\n".join(map(str, result)))
            sys.stdout.flush()
    assert len(lines) <= MOST_LINES, "the false-alarm budget does not cover so many lines"

    failed = [line for line in lines if not line.passed]
    print(f"\n{len(failed)} of {len(lines)} lines failed, in {time.monotonic() - start:.0f} s.")
    for line in failed:
        print(line)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
