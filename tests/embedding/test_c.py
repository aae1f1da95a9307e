"""The C API, linked with no Python, gives the values of the Python calls."""

import ctypes
import re
import shutil
import sys
from types import SimpleNamespace

import numpy as np
import pytest

import azar
from azar import _laws
from azar.sampling import Alias
from tests.embedding.calls import CALLS
from tests.harness.processes import ROOT, run, run_python
from tools import make_api

EXAMPLES = ROOT / "examples/embedding"
LINK = ["-I", azar.get_include(), "-L", azar.get_library_dir(), "-lazar", "-lm", "-lpthread"]
STRICT = ["-Wall", "-Wextra", "-Werror", "-pedantic"]
KEY, START = 2**100 + 7, 12345


def generator():
    return azar.Generator(azar.ARS(key=KEY, position=START))


class Caller:
    """Calls the API through ctypes, on a state of its own."""

    def __init__(self, library):
        self.library = library
        self.state = np.array([KEY % 2**64, KEY >> 64, START], np.uint64)

    def __call__(self, name, *arguments):
        return getattr(self.library, f"call_azar_{name}")(*map(as_c, (self.state, *arguments)))


def as_c(value):
    if isinstance(value, np.ndarray):
        return ctypes.c_void_p(value.ctypes.data)
    return ctypes.c_double(value) if isinstance(value, float) else ctypes.c_int64(value)


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    """The static library keeps its symbols hidden, so a table of pointers exports them."""
    folder = tmp_path_factory.mktemp("api")
    header = run("cc", "-E", "-P", f"{azar.get_include()}/azar.h")
    names = set(re.findall(r"(azar_\w+)\(", header))
    pointers = "".join(f"void *call_{name} = (void *){name};\n" for name in names)
    (folder / "api.c").write_text(f"#include <azar.h>\n{pointers}")
    run("cc", "-shared", "-fPIC", folder / "api.c", "-o", folder / "api.so", *LINK)
    loaded = ctypes.CDLL(str(folder / "api.so"))
    addresses = {name: ctypes.c_void_p.in_dll(loaded, f"call_{name}").value for name in names}
    return SimpleNamespace(
        **{f"call_{name}": ctypes.CFUNCTYPE(ctypes.c_int)(at) for name, at in addresses.items()}
    )


@pytest.mark.parametrize("name", CALLS)
def test_one_draw_and_a_fill(library, name):
    call, rng = Caller(library), generator()
    out = np.empty(4000, np.int64 if _laws.LAWS[name].counts else np.float64)
    for j in range(1500):
        assert call(name, *CALLS[name], out[j:]) == 0
    assert call(f"{name}_fill", *CALLS[name], 2500, out[1500:]) == 0
    assert np.array_equal(out, getattr(rng, name)(*CALLS[name], size=4000))
    assert call.state[2] == rng.bit_generator.position


def test_rows_orders_and_tables(library):
    call, rng, work = Caller(library), generator(), np.empty(100)
    p, colors = np.array([0.2, 0.0, 0.3, 0.5]), np.array([5, 0, 70, 900])
    reals, counts, items = np.empty((700, 4)), np.empty((700, 4), np.int64), np.arange(999)
    assert call("dirichlet_fill", p, 4, 700, reals) == 0
    assert np.array_equal(reals, rng.dirichlet(p, 700))
    assert call("multinomial_fill", 500, p, 4, 700, counts, work) == 0
    assert np.array_equal(counts, rng.multinomial(500, p, 700))
    assert call("multivariate_hypergeometric_fill", colors, 4, 99, 700, counts, work) == 0
    assert np.array_equal(counts, rng.multivariate_hypergeometric(colors, 99, 700))
    assert call("categorical_fill", p, 4, 2800, counts, work) == 0
    assert np.array_equal(counts, rng.categorical(p, (700, 4)))
    assert call("shuffle", items, 999, 8) == 0
    assert np.array_equal(items, rng.permutation(999))
    assert call.state[2] == rng.bit_generator.position


@pytest.mark.parametrize(
    "bad",
    [("normal", 0.0, -1.0), ("gamma", -1.0, 1.0), ("poisson", np.nan), ("integers", 3, 3),
     ("triangular", 2.0, 1.0, 3.0), ("binomial_fill", -1, 0.5, 2),
     ("dirichlet_fill", np.array([1.0, -1.0]), 2, 1)],
    ids=lambda bad: bad[0],
)  # fmt: skip
def test_a_refusal_changes_nothing(library, bad):
    call, out = Caller(library), np.zeros(2)
    assert call(*bad, out) == 1
    assert call.state[2] == START
    assert not out.any()


def test_python_hands_over_to_the_c_example_and_carries_on(tmp_path):
    run("cc", "-std=c11", *STRICT, EXAMPLES / "losses.c", "-o", tmp_path / "losses", *LINK)
    rng, twin = generator(), generator()
    *losses, position = run(tmp_path / "losses", KEY % 2**64, KEY >> 64, START).split()
    rng.bit_generator.position = int(position)
    expected = [twin.gamma(2.5, 1000, twin.poisson(40)).cumsum()[-1] for _ in range(5)]
    assert list(map(float, losses)) == expected
    assert rng.normal() == twin.normal()


def test_the_cpp_example(tmp_path):
    if not shutil.which("c++"):
        pytest.skip("needs a C++ compiler")
    run("c++", *STRICT, EXAMPLES / "loaded_die.cpp", "-o", tmp_path / "die", *LINK)
    rolls = Alias([1, 1, 1, 1, 1, 5]).sample(20, rng=azar.ARS(key=9)) + 1
    assert run(tmp_path / "die", 9).split() == list(map(str, rolls))


def test_the_cython_example(tmp_path):
    shutil.copytree(EXAMPLES, tmp_path, dirs_exist_ok=True)
    run(sys.executable, "setup.py", "build_ext", "--inplace", cwd=tmp_path)
    code = (
        "import azar, cython_walk as c; r = azar.default_rng(1); print(c.walk(r, 5000), r.random())"
    )
    rng = azar.default_rng(1)
    expected = [rng.standard_normal(5000).cumsum()[-1], rng.random()]
    assert list(map(float, run_python(code, cwd=tmp_path).split())) == expected


@pytest.mark.parametrize("path", make_api.FILES)
def test_the_generated_api_is_current(path):
    assert (ROOT / path).read_text() == make_api.FILES[path]()
