"""The command line: choose rows, measure them, report."""

import argparse
import importlib.util
import os
from pathlib import Path

from . import machine, memory, report, timing
from .rows import DEFAULT_SIZE, matches
from .table import MEMORY_ROWS, SPEED_ROWS


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m benchmarks", description="Time azar beside its peers."
    )
    parser.add_argument(
        "filters", nargs="*", metavar="NAME", help="run only rows whose name contains one of these"
    )
    parser.add_argument(
        "--size", type=int, default=DEFAULT_SIZE, help="values a call (default %(default)s)"
    )
    parser.add_argument("--json", type=Path, metavar="FILE", help="also write the results here")
    return parser


def main() -> None:
    parser = make_parser()
    args = parser.parse_args()
    speed_rows = [row for row in SPEED_ROWS if matches(row.name, args.filters)]
    memory_rows = [row for row in MEMORY_ROWS if matches(row.name, args.filters)]
    if not speed_rows and not memory_rows:
        parser.error(f"no row's name contains any of {args.filters}")
    if args.size < 1:
        parser.error(f"--size must be at least 1, got {args.size}")
    if args.json and (args.json.is_dir() or not args.json.parent.is_dir()):
        parser.error(f"--json must name a file in an existing directory, got {args.json}")
    if importlib.util.find_spec("azar") is None:
        parser.error("azar is not installed; `make bench` builds it first")

    # The libraries read these as they load, so no module here imports one at its top.
    os.environ.update(timing.ONE_THREAD)
    host = machine.describe()
    report.print_machine(host)
    speeds = report.print_speeds(speed_rows, lambda row: timing.measure(row, args.size), args.size)
    peaks = [memory.measure(row) for row in memory_rows]
    report.print_peaks(peaks)
    report.print_summary(host, args.size, speeds, peaks)
    if args.json:
        report.write_json(args.json, host, args.size, speeds, peaks)


if __name__ == "__main__":
    main()
