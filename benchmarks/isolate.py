"""Run a function in a new interpreter."""

import multiprocessing
import os
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from typing import TypeVar

T = TypeVar("T")


def in_subprocess(function: Callable[..., T], *args: object, cpu: str | None = None) -> T:
    """Return ``function(*args)`` from a process that has yet to import azar, capped at `cpu`."""
    context = multiprocessing.get_context("spawn")
    with ProcessPoolExecutor(1, context, initializer=_cap_cpu, initargs=(cpu,)) as pool:
        return pool.submit(function, *args).result()


def _cap_cpu(cpu: str | None) -> None:
    if cpu is not None:
        os.environ["AZAR_CPU"] = cpu
