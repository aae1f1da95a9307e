"""Run a function in a new interpreter."""

import multiprocessing
import os
from collections.abc import Callable
from concurrent.futures import Executor, ProcessPoolExecutor
from typing import TypeVar

T = TypeVar("T")


def interpreter(cpu: str | None) -> Executor:
    """Return one process that has yet to import azar, capped at `cpu`."""
    context = multiprocessing.get_context("spawn")
    return ProcessPoolExecutor(1, context, initializer=_cap_cpu, initargs=(cpu,))


def in_subprocess(function: Callable[..., T], *args: object, cpu: str | None = None) -> T:
    with interpreter(cpu) as process:
        return process.submit(function, *args).result()


def _cap_cpu(cpu: str | None) -> None:
    if cpu is not None:
        os.environ["AZAR_CPU"] = cpu
