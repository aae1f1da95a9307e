"""Libraries that take a NumPy generator take azar's, and draw from it."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal
from scipy import stats
from sklearn.ensemble import RandomForestRegressor
from sklearn.model_selection import train_test_split

import azar
from tests.harness.fit import LEVEL

FRAME = pd.DataFrame({"value": range(50), "group": np.arange(50) % 2, "weight": np.arange(50) % 5})
POINTS = np.linspace(0, 1, 40).reshape(-1, 1)


def legacy(rng):
    return np.random.RandomState(rng.bit_generator)


def forest(rng):
    model = RandomForestRegressor(3, random_state=legacy(rng))
    return model.fit(POINTS, np.sin(9 * POINTS[:, 0])).predict(POINTS)


def rvs(law):
    return lambda rng: law.rvs(size=20, random_state=rng)


USES = {
    "scipy dirichlet": rvs(stats.dirichlet([1, 2, 3])),
    "scipy multinomial": rvs(stats.multinomial(9, [0.25, 0.25, 0.5])),
    "scipy multivariate_hypergeom": rvs(stats.multivariate_hypergeom([5, 6, 7], 8)),
    "scipy multivariate_normal": rvs(stats.multivariate_normal([0, 1], [[2, 1], [1, 2]])),
    "scipy wishart": rvs(stats.wishart(4, np.eye(2))),
    "pandas sample": lambda rng: FRAME.sample(10, random_state=rng),
    "pandas all rows": lambda rng: FRAME.sample(frac=1, random_state=rng),
    "pandas weights": lambda rng: FRAME.sample(10, weights="weight", random_state=rng),
    "pandas replace": lambda rng: FRAME.sample(99, replace=True, random_state=rng),
    "pandas groups": lambda rng: FRAME.groupby("group").sample(5, random_state=rng),
    "networkx gnp": lambda rng: nx.to_numpy_array(nx.gnp_random_graph(20, 0.3, seed=rng)),
    "networkx regular": lambda rng: nx.to_numpy_array(nx.random_regular_graph(3, 20, seed=rng)),
    "networkx growth": lambda rng: nx.to_numpy_array(nx.barabasi_albert_graph(20, 2, seed=rng)),
    "sklearn split": lambda rng: train_test_split(POINTS, random_state=legacy(rng))[0],
    "sklearn forest": forest,
}


@pytest.mark.parametrize("use", USES.values(), ids=USES)
def test_the_seed_decides_the_result(use):
    rng = azar.default_rng(1)
    result = use(rng)
    assert rng.bit_generator.position > 0
    assert_array_equal(result, use(azar.default_rng(1)))
    assert not np.array_equal(result, use(azar.default_rng(2)))


@pytest.mark.parametrize(
    ("law", "method", "parameters"),
    [
        (stats.norm(), "standard_normal", ()),
        (stats.gamma(2.5), "standard_gamma", (2.5,)),
        (stats.beta(2, 4), "beta", (2, 4)),
        (stats.t(5), "standard_t", (5,)),
        (stats.ncx2(3, 2), "noncentral_chisquare", (3, 2)),
        (stats.binom(20, 0.3), "binomial", (20, 0.3)),
        (stats.nbinom(5, 0.3), "negative_binomial", (5, 0.3)),
        (stats.poisson(4), "poisson", (4,)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_scipy_calls_our_method(law, method, parameters):
    expected = getattr(azar.default_rng(1), method)(*parameters, size=100)
    assert_array_equal(law.rvs(size=100, random_state=azar.default_rng(1)), expected)


def test_numpys_default_rng_returns_it_unchanged():
    rng = azar.default_rng(1)
    assert np.random.default_rng(rng) is rng


@pytest.mark.parametrize("wrapper", [np.random.RandomState, np.random.Generator])
def test_numpys_samplers_are_right_on_our_engine(wrapper):
    rng = wrapper(azar.ARS(1))
    assert stats.kstest(rng.standard_normal(50_000), "norm").pvalue >= LEVEL
    assert stats.chisquare(np.bincount(rng.choice(10, 50_000))).pvalue >= LEVEL


def test_dasks_own_generator_takes_ours():
    da = pytest.importorskip("dask.array")
    values = da.random.default_rng(azar.default_rng(1)).normal(size=4, chunks=2).compute()
    assert_array_equal(
        values, np.ravel([each.normal(size=2) for each in azar.default_rng(1).spawn(2)])
    )


def test_an_engine_is_found_by_its_name_as_pymc_does():
    state = azar.ARS(1).state
    with azar.accelerate():
        assert getattr(np.random, state["bit_generator"]) is azar.ARS


def test_numpys_random_state_takes_our_twister_for_its_own():
    state = np.random.RandomState(azar.MT19937(1))
    saved, first = state.get_state(), state.randn()
    state.set_state(saved)
    assert state.randn() == first
    state.seed(5)
    assert state.rand() == np.random.RandomState(5).rand()


@pytest.mark.parametrize(
    "make", [azar.LCG.minstd, lambda seed: azar.LCG(seed, a=5, c=1, m=64), azar.ARS]
)
def test_the_global_state_is_reseeded_on_our_engines(make):
    before = np.random.get_bit_generator()
    np.random.set_bit_generator(make(1))
    try:
        np.random.seed(5)  # noqa: NPY002
        assert np.random.get_bit_generator().state == make(5).state
    finally:
        np.random.set_bit_generator(before)


@pytest.mark.parametrize("make", [azar.ARS, azar.MT19937, azar.LCG])
def test_setstate_is_numpys(make):
    rng, engine = azar.Generator(make(1)), make(1)
    rng.__setstate__(make(2).state)
    engine.__setstate__(make(2).__getstate__())
    assert rng.random() == azar.Generator(engine).random() == azar.Generator(make(2)).random()


def test_ars_jumps_far_ahead():
    engine = azar.ARS(1)
    assert engine.jumped(2).state == engine.jumped().jumped().state
    assert (engine.position, engine.jumped().position) == (0, 0x9E3779B97F4A7C15)


def test_chunks_are_positional_as_in_dask():
    pytest.importorskip("dask.array")
    rng = azar.dask.default_rng(1)
    for array in (rng.normal(0, 1, 4, 2), rng.standard_normal(4, 2), rng.random(4, "f4", None, 2)):
        assert array.chunks == ((2, 2),)
    assert rng.standard_normal(4, "f4").dtype == np.float32


def test_text_is_no_number():
    with pytest.raises(TypeError, match="loc"):
        azar.default_rng(1).normal("1")
