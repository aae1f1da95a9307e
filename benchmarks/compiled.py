"""Loops of scalar draws in Cython and in Numba, built on first use."""

import contextlib
import functools
import importlib
import io
import sys
from pathlib import Path
from typing import Any

import numpy as np

import azar

HERE = Path(__file__).resolve().parent
BUILD = str(HERE.parent / "build" / "benchmarks")


@functools.cache
def cython_loops() -> Any:
    from Cython.Build import cythonize
    from setuptools import Extension, setup

    numpy_random = Path(np.__file__).parent / "random"
    extension = Extension(
        "cython_normals",
        [str(HERE / "cython_normals.pyx")],
        include_dirs=[azar.get_include(), np.get_include()],
        library_dirs=[azar.get_library_dir(), str(numpy_random / "lib")],
        libraries=["azar", "npyrandom"],
    )
    Path(BUILD).mkdir(parents=True, exist_ok=True)
    with contextlib.chdir(BUILD), contextlib.redirect_stdout(io.StringIO()):
        modules = cythonize([extension], build_dir=BUILD, quiet=True)
        setup(ext_modules=modules, script_args=["-q", "build_ext", "--force", "-b", BUILD])
    sys.path.append(BUILD)
    return importlib.import_module("cython_normals")


@functools.cache
def numba_loop() -> Any:
    import numba

    def total(rng: np.random.Generator, count: int) -> float:
        result = 0.0
        for _ in range(count):
            result += rng.standard_normal()
        return result

    return numba.njit(total)
