"""Load a test module from the installed NumPy, with azar's generator in place of NumPy's."""

import contextlib
import functools
import importlib.util
import inspect
import os
import warnings
from pathlib import Path
from unittest import mock

import numpy as np
import pytest

import azar
from tests.dropin import exceptions

FOLDER = Path(np.random.__file__).parent / "tests"
IS_REVIEWED = np.__version__.startswith(f"{exceptions.REVIEWED}.")
RUN_SLOW = os.environ.get("AZAR_SLOW_TESTS") == "1"

_COMPARISONS = (
    "assert_allclose",
    "assert_array_almost_equal",
    "assert_array_almost_equal_nulp",
    "assert_array_equal",
    "assert_equal",
)


def _assert_alike(actual, desired, *_, **__):
    actual, desired = np.asarray(actual), np.asarray(desired)
    assert desired.shape in (actual.shape, ())
    kinds = {array.dtype.kind.replace("u", "i") for array in (actual, desired)}
    assert len(kinds - {"O"}) <= 1


class Borrowed:
    """One of NumPy's modules, in which `Generator` is azar's and `MT19937` is `engine`."""

    def __init__(self, path, engine):
        self.engine = engine
        self.names = set()
        spec = importlib.util.spec_from_file_location(f"{path.stem}_on_{engine.__name__}", path)
        self.module = importlib.util.module_from_spec(spec)
        swap = mock.patch.multiple(np.random, Generator=azar.Generator, MT19937=engine)
        with swap, warnings.catch_warnings():
            warnings.simplefilter("ignore", pytest.PytestUnknownMarkWarning)
            spec.loader.exec_module(self.module)

    def members(self):
        """Its tests, named for the engine, and its fixtures: what pytest needs to collect it."""
        found, suffix = {}, f"_on_{self.engine.__name__}"
        for name, member in vars(self.module).items():
            if name.startswith("Test"):
                for method, test in inspect.getmembers(member, inspect.isfunction):
                    if method.startswith("test"):
                        setattr(member, method, self._adapt(f"{name}.{method}", test))
                found[name + suffix] = member
            elif name.startswith("test"):
                found[name + suffix] = self._adapt(name, member)
            elif "fixture" in type(member).__name__.lower() or _is_old_fixture(member):
                found[name] = member
        return found

    def _adapt(self, name, test):
        self.names.add(name)
        pins = name in exceptions.PIN_VALUES or (
            name in exceptions.PIN_THE_ENGINE and self.engine is azar.ARS
        )

        def run(loosely, arguments, keywords):
            if shared := getattr(self.module, "random", None):  # NumPy leaves this one unseeded
                shared.bit_generator.state = self.engine(0).state
            with contextlib.ExitStack() as stack:
                stack.enter_context(mock.patch.object(np.random, "Generator", azar.Generator))
                if loosely:
                    self._loosen(stack)
                test(*arguments, **keywords)

        @functools.wraps(test)
        def adapted(*arguments, **keywords):
            try:
                run(pins, arguments, keywords)
            except AssertionError:
                if name in exceptions.NEED_LUCK:
                    pytest.xfail("its tolerance suits NumPy's values for this seed")
                if IS_REVIEWED:
                    raise
                run(True, arguments, keywords)
                pytest.xfail(f"seems to pin values of NumPy {np.__version__}: see exceptions.py")

        if reason := exceptions.LEFT_OUT.get(name):
            return pytest.mark.skip(reason=reason)(adapted)
        if name.startswith(exceptions.READS_MT19937_STATE) and self.engine is azar.ARS:
            return pytest.mark.skip(reason="reads MT19937's state")(adapted)
        if not RUN_SLOW and any(mark.name == "slow" for mark in getattr(test, "pytestmark", ())):
            return pytest.mark.skip(reason="slow; AZAR_SLOW_TESTS=1 runs it")(adapted)
        if reason := exceptions.DIFFER.get(name):
            not_refused = (AssertionError, pytest.fail.Exception)
            return pytest.mark.xfail(reason=reason, raises=not_refused, strict=IS_REVIEWED)(adapted)
        return adapted

    def _loosen(self, stack):
        stand_ins = dict.fromkeys(_COMPARISONS, _assert_alike)
        stand_ins["assert_"] = lambda *_: None  # in these tests it compares hashes
        for owner in (self.module, np.testing):
            stack.enter_context(mock.patch.dict(vars(owner), stand_ins))


def _is_old_fixture(member):
    """Before pytest 8.4 a fixture was a plain function with this attribute."""
    return inspect.isfunction(member) and hasattr(member, "_pytestfixturefunction")
