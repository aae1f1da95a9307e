"""Run a function in a new interpreter."""

import multiprocessing
import os
from collections.abc import Callable
from concurrent.futures import Executor, ProcessPoolExecutor
from typing import TypeVar
from unittest import mock

T = TypeVar("T")


def interpreter(cpu: str | None) -> Executor:
    """Return one process whose azar is capped at `cpu`."""
    process = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))
    # It must inherit the cap. It first imports the main module, which may import azar.
    with mock.patch.dict(os.environ, {} if cpu is None else {"AZAR_CPU": cpu}):
        process.submit(os.getpid).result()
    return process


def in_subprocess(function: Callable[..., T], *args: object, cpu: str | None = None) -> T:
    with interpreter(cpu) as process:
        return process.submit(function, *args).result()
