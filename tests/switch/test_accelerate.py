"""`accelerate` and ``python -m azar`` change no result, and leave the rest as Python has it."""

# ruff: noqa: NPY002

import abc
import ctypes
import multiprocessing.spawn
import os
import pickle
import random
import subprocess
import sys
from pathlib import Path
from random import gauss as earlier_gauss
from unittest import mock

import numpy as np
import pytest
from numpy.random import randn as earlier_randn
from scipy import stats

import azar
from azar._core import legacy as compiled
from tests.harness.processes import ROOT, run, run_python


def program():
    np.random.seed(1), random.seed(1)
    items = list(range(9))
    random.shuffle(items)
    return [
        items, np.random.randn(), earlier_randn(), np.random.randint(9), stats.norm.rvs(),
        random.gauss(), earlier_gauss(), random.gauss(), random.randint(1, 6), random.random(),
        random.choices(items, items), random.Random(2).betavariate(1, 2), random.getstate(),
        np.random.RandomState(3).gamma(2), np.random.default_rng(1).normal(), np.random.ranf(),
    ]  # fmt: skip


def is_accelerated():
    """A profiler sees no call inside a twin."""
    seen = []
    sys.setprofile(lambda frame, event, _: seen.append(frame.f_code.co_name))
    try:
        random.Random.uniform(random._inst, 0, 1)
    finally:
        sys.setprofile(None)
    return "uniform" not in seen


def memory_of(function):
    member = object.__basicsize__ + 5 * 8  # tp_vectorcall_offset, after a header whose size varies
    entry = ctypes.c_ssize_t.from_address(id(type(function)) + member).value
    return type(function), ctypes.c_void_p.from_address(id(function) + entry).value


def everything():
    owners = np.random, random, np.random.RandomState, random.Random, multiprocessing.spawn
    functions = [vars(np.random.RandomState)[name] for name in compiled.NAMES]
    names = [dict(vars(each)) for each in owners]
    entries = list(map(memory_of, [*functions, random.Random.gauss, random.Random.choices]))
    return [*names, sys.meta_path[:], dict(os.environ)], entries


def test_no_result_changes_and_all_is_put_back():
    expected, before = program(), everything()
    with azar.accelerate():
        assert is_accelerated()
        assert (np.random.randn, random.gauss) == (earlier_randn, earlier_gauss)
        assert all(now != then for now, then in zip(everything()[1], before[1], strict=True))
        assert program() == expected
        assert np.random.ARS is azar.ARS
    assert everything() == before
    assert not is_accelerated()


def test_nesting_in_any_order():
    outer, inner = azar.accelerate(), azar.accelerate(generator=True)
    outer.undo(), outer.undo()
    assert np.random.default_rng(1).normal() == azar.default_rng(1).normal()
    with azar.accelerate():
        inner.undo()
        assert type(np.random.default_rng(1)) is np.random.Generator
        assert is_accelerated()
    assert not is_accelerated()


def test_a_name_that_the_program_has_replaced_is_left_alone():
    original = np.random.default_rng
    with mock.patch.object(np.random, "default_rng") as early, azar.accelerate(generator=True):
        assert np.random.default_rng is early
    try:
        with azar.accelerate(generator=True):
            np.random.default_rng = late = object()
        assert np.random.default_rng is late
    finally:
        np.random.default_rng = original


def test_a_mock_that_came_first_is_neither_called_nor_bypassed():
    code = """
import random, azar
from unittest import mock
with mock.patch("random.Random.random", return_value=0.5) as spy, azar.accelerate():
    print(random.uniform(0, 10), spy.call_count)
with azar.accelerate():
    print(azar._random_checks._verdict)
"""
    assert run_python(code).split() == ["5.0", "1", "[True]"]


@pytest.mark.parametrize("first", ["numpy.random", "azar.generator", "azar.legacy", "azar.random"])
def test_modules_are_patched_on_import_in_any_order(first):
    code = f"""
import sys, azar
azar.accelerate(generator=True)
assert not sys.modules.keys() & {{"numpy", "random"}}
import {first}
from numpy.random import default_rng, ARS
assert default_rng is azar.default_rng and azar._random_checks._verdict == [True]
assert set(azar.show_config("dicts").values()).isdisjoint(["inherited"])
"""
    run_python(code)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_fork_while_another_thread_switches():
    code = """
import os, signal, sys, threading, numpy.random, azar
sys.setswitchinterval(1e-5)
def switch():
    while True:
        azar.accelerate(generator=True).undo()
threading.Thread(target=switch, daemon=True).start()
for _ in range(30):
    if not (child := os.fork()):
        signal.alarm(60)
        with azar.accelerate(generator=True):
            os._exit(numpy.random.default_rng is not azar.default_rng)
    assert os.waitpid(child, 0)[1] == 0
os._exit(0)
"""
    run_python(code, PYTHONWARNINGS="ignore")


def test_isinstance_subclasses_and_pickles():
    olds = np.random.RandomState(1), random.Random(1)
    with azar.accelerate():
        news = np.random.RandomState(1), random.Random(1)
        for cls, old, new in zip((np.random.RandomState, random.Random), olds, news, strict=True):

            class Mine(cls, abc.ABC):
                pass

            assert all(isinstance(each, cls | None) for each in (old, new, Mine(1)))
            assert issubclass(type(old), cls)
            assert not isinstance(old, Mine)
        assert isinstance(random.SystemRandom(), random.Random)
        saved = pickle.dumps([*olds, *news, np.random.rand, np.random.seed, random.gauss])
    assert b"azar" not in saved
    loaded = pickle.loads(saved)[:4] + pickle.loads(pickle.dumps(list(news)))
    assert [each.random() for each in loaded] == [each.random() for each in olds] * 3


@pytest.mark.parametrize("first", ["azar.accelerate()", "numba.njit(lambda: np.random.rand())()"])
def test_numba_still_knows_the_functions(first):
    pytest.importorskip("numba")
    code = f"""
import azar, numba, random, numpy as np
{first}
azar.accelerate()
def draw():
    np.random.seed(1)
    return np.random.randn() + random.randint(0, 0)
print(numba.njit(draw)() == draw())
"""
    assert run_python(code).strip() == "True"


SCRIPT = """
import sys
print(sys.argv, sys.path[0], __name__, __file__, getattr(__spec__, "name", None), sorted(globals()))
assert sys.modules["__main__"].__dict__ is globals()
def fail():
    {"exit": lambda: sys.exit(7), "raise": lambda: 1 / 0, "ok": int}[sys.argv[1]]()
fail()
"""


@pytest.mark.parametrize("ending", ["ok", "exit", "raise"])
@pytest.mark.parametrize(
    "start", [["app/__main__.py"], ["-m", "app"], ["app"], ["broken.py"], ["-m", "absent"]]
)
def test_a_program_runs_as_under_python(tmp_path, start, ending):
    (tmp_path / "app").mkdir()
    (tmp_path / "app/__main__.py").write_text(SCRIPT)
    (tmp_path / "broken.py").write_text("def f(:\n")
    plain, ours = (
        subprocess.run(
            [sys.executable, *prefix, *start, ending, "--generator"],
            cwd=tmp_path,
            capture_output=True,
            text=True,
        )
        for prefix in ([], ["-m", "azar"])
    )
    assert (ours.returncode, ours.stdout, ours.stderr) == (
        plain.returncode,
        plain.stdout,
        plain.stderr,
    )


def test_the_generator_option():
    code = "import numpy as np; print(np.random.default_rng(1).normal())"
    printed = run(sys.executable, "-m", "azar", "--generator", "-c", code)
    assert float(printed) == azar.default_rng(1).normal()
    assert "does change the values" in run(sys.executable, "-m", "azar", "--help")


def test_the_example():
    script = ROOT / "examples/old_style_market.py"
    assert run(sys.executable, "-m", "azar", script) == run(sys.executable, script)


def test_numpys_own_tests_pass(tmp_path):
    folder = Path(np.random.__file__).with_name("tests")
    files = [
        folder / f"test_{name}.py" for name in ("randomstate", "randomstate_regression", "random")
    ]
    if not files[0].exists():
        pytest.skip("this NumPy was installed without its tests")
    (tmp_path / "pytest.ini").write_text("")
    options = ["-q", "-c", "pytest.ini", "-p", "no:cacheprovider"]
    assert " passed" in run(
        sys.executable, "-m", "azar", "-m", "pytest", *options, *files, cwd=tmp_path
    )


def test_types_compare_equal():
    with azar.accelerate():
        assert type(np.random.mtrand._rand) == np.random.RandomState  # noqa: E721
        assert random.Random != np.random.RandomState
