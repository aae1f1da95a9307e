"""CPython's own test.test_random, run from the interpreter's library against azar.random."""

import importlib.util
import sys
import unittest
from unittest import mock

import pytest

import azar.random

# These patch or read private names of the standard module.
PATCH_PRIVATE_NAMES = {
    "MersenneTwister_TestBasicOps.test_seed_when_randomness_source_not_found",  # _urandom
    "SystemRandom_TestBasicOps.test_seed_when_randomness_source_not_found",  # _urandom
    "TestDistributions.test_gammavariate_alpha_between_zero_and_one",  # reads _e
    "CommandLineTest.test_parse_args",  # calls _parse_args
}


def load():
    try:
        spec = importlib.util.find_spec("test.test_random")
    except ModuleNotFoundError:
        spec = None
    if spec is None:
        pytest.skip("this Python was installed without its tests", allow_module_level=True)
    module = importlib.util.module_from_spec(spec)
    with mock.patch.dict(sys.modules, {"random": azar.random}):
        spec.loader.exec_module(module)
    suites = unittest.defaultTestLoader.loadTestsFromModule(module)
    return {case.id().removeprefix("test.test_random."): case for suite in suites for case in suite}


CASES = load()


@pytest.mark.filterwarnings("default")
@pytest.mark.parametrize("name", [name for name in CASES if name not in PATCH_PRIVATE_NAMES])
def test_cpython(name):
    result = unittest.TestResult()
    # So that mock.patch("random.Random.random") reaches the class under test.
    with mock.patch.dict(sys.modules, {"random": azar.random}):
        CASES[name].run(result)
    assert result.wasSuccessful(), [text for _, text in result.errors + result.failures]
