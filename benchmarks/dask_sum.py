"""Sum 10^10 normals with Dask, and report the time and the peak memory.

Run it as `python -m benchmarks.dask_sum`, on Linux or macOS. Dask's threads share this process, so
its peak resident size covers every chunk in flight.
"""

import argparse
import math
import resource
import sys
import time

from dask.system import CPU_COUNT

import azar


def peak_megabytes() -> float:
    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", type=int, default=10**10, help="values in all")
    parser.add_argument("--chunk", type=int, default=4_000_000, help="values in a chunk")
    parser.add_argument("--threads", type=int, default=CPU_COUNT)
    options = parser.parse_args()
    size = options.size

    rng = azar.dask.default_rng(1)
    before, start = peak_megabytes(), time.perf_counter()
    values = rng.normal(size=size, chunks=options.chunk)
    total = values.sum().compute(scheduler="threads", num_workers=options.threads)
    seconds = time.perf_counter() - start

    print(f"values  {size:,} in {values.npartitions:,} chunks, on {options.threads} threads")
    print(f"sum     {total:,.3f}, or {total / math.sqrt(size):+.2f} standard deviations")
    print(f"time    {seconds:.1f} s, or {seconds / size * 1e9:.2f} ns a value")
    print(f"memory  {peak_megabytes():,.0f} MB at the peak, {before:,.0f} MB of it before the draw")
    print(f"        the whole array would take {values.nbytes / 1e6:,.0f} MB")


if __name__ == "__main__":
    main()
