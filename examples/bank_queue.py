"""A bank with three tellers, in SimPy. The standard `random` and azar's give the same day.

It needs SimPy. Run as ``python examples/bank_queue.py [customers]``.
"""

import random
import sys
import time
from collections.abc import Generator
from types import ModuleType

import simpy

import azar.random

Steps = Generator[simpy.Event, None, None]


def simulate(source: ModuleType, customers: int) -> list[float]:
    """How many minutes each customer waits."""
    source.seed(2024)
    bank = simpy.Environment()
    tellers = simpy.Resource(bank, capacity=3)
    waits: list[float] = []

    def visit() -> Steps:
        arrived = bank.now
        with tellers.request() as turn:
            yield turn
            waits.append(bank.now - arrived)
            for _ in range(source.randint(1, 3)):
                yield bank.timeout(source.gammavariate(2.0, source.choice([0.4, 0.5, 1.0])))

    def door() -> Steps:
        for _ in range(customers):
            yield bank.timeout(source.expovariate(1.0))
            bank.process(visit())

    bank.process(door())
    bank.run()
    return waits


def main() -> None:
    customers = int(sys.argv[1]) if len(sys.argv) > 1 else 50_000
    print(f"{'module':<12} {'served':>7} {'mean wait':>20} {'longest wait':>20} {'seconds':>8}")
    for source in (random, azar.random):
        began = time.perf_counter()
        waits = simulate(source, customers)
        seconds, mean = time.perf_counter() - began, sum(waits) / len(waits)
        print(f"{source.__name__:<12} {len(waits):>7} {mean:>20} {max(waits):>20} {seconds:>8.2f}")


if __name__ == "__main__":
    main()
