"""`accelerate` and ``python -m azar`` change no result, and leave the rest as Python has it."""

# ruff: noqa: NPY002

import abc
import pickle
import random
import subprocess
import sys
from pathlib import Path
from random import gauss as earlier_gauss

import numpy as np
import pytest
from numpy.random import randn as earlier_randn
from scipy import stats

import azar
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


def test_no_result_changes_and_all_is_put_back():
    before, expected = (dict(vars(np.random)), dict(vars(random))), program()
    with azar.accelerate():
        assert np.random.randn is azar.legacy.randn is not earlier_randn
        assert random.gauss is not earlier_gauss
        assert program() == expected
    for module, names in zip((np.random, random), before, strict=True):
        assert vars(module).keys() == names.keys()
        assert all(vars(module)[name] is names[name] for name in names)


def test_nesting_in_any_order():
    outer, inner = azar.accelerate(), azar.accelerate(generator=True)
    outer.undo(), outer.undo()
    assert np.random.default_rng(1).normal() == azar.default_rng(1).normal()
    with azar.accelerate():
        inner.undo()
        assert type(np.random.default_rng(1)) is np.random.Generator
        assert np.random.randn is not earlier_randn
    assert np.random.randn is earlier_randn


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
