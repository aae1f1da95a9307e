"""Markov chains: a start by chances or for each path, and sparse transitions.

Each check of a law fails a right sampler with probability LEVEL at most.
"""

import pickle
import tracemalloc

import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import azar
from azar.processes import MarkovChain
from tests.harness.samplers import assert_masses

MATRIX = np.array([[0.5, 0.25, 0.25], [0.8, 0, 0.2], [0, 0.4, 0.6]])
NAMES = ["well", "ill", "away"]
FRAME = pd.DataFrame(MATRIX, NAMES, NAMES)
CHANCES = [0.7, 0, 0.3]
same = np.testing.assert_array_equal


def scattered(count=300):
    """Rows of 1 to about 20 entries."""
    rng = np.random.default_rng(1)
    weights = rng.random((count, count))
    weights *= rng.random((count, count)) < np.arange(count)[:, None] % 20 / count
    weights[np.arange(count), rng.permutation(count)] += 0.5
    return weights / weights.sum(axis=1, keepdims=True)


def ring(count):
    """Back with chance 1/4, or else on."""
    rows = np.arange(count).repeat(2)
    columns = (rows + np.tile([-1, 1], count)) % count
    return sparse.coo_array((np.tile([0.25, 0.75], count), (rows, columns)))


WIDE = scattered()
SPREAD = np.arange(300) % 3 / 300
CHAINS = {
    "dense": lambda steps: MarkovChain(MATRIX, steps, CHANCES),
    "named": lambda steps: MarkovChain(FRAME, steps, CHANCES),
    "sparse": lambda steps: MarkovChain(sparse.csr_array(WIDE), steps, SPREAD),
}
every = pytest.mark.parametrize("name", CHAINS)


@pytest.mark.parametrize("steps", [2, 70])
def test_the_first_three_states_have_their_joint_law(steps):
    paths = MarkovChain(MATRIX, steps, CHANCES).sample(50_000, rng=1)
    exact = np.einsum("i,ij,jk->ijk", CHANCES, MATRIX, MATRIX)
    assert_masses(paths[:, :3] @ [9, 3, 1], exact.ravel())


def test_a_sparse_chain_has_its_law():
    paths = CHAINS["sparse"](3).sample(200_000, rng=1)
    masses = SPREAD
    for states in paths.T:
        assert_masses(states, masses)
        masses = masses @ WIDE
    assert WIDE[paths[:, :-1], paths[:, 1:]].all()


@pytest.mark.parametrize(
    "start",
    [
        tuple(CHANCES),
        np.array(CHANCES),
        {"away": 0.3, "well": 0.7},
        pd.Series({"away": 0.3, "ill": 0, "well": 0.7}),
        pd.Series({"away": 0.3, "well": 0.7}),
        pd.Series(CHANCES),
    ],
)
def test_forms_of_chances(start):
    expected = np.array(NAMES)[CHAINS["dense"](4).sample(99, rng=1)]
    same(MarkovChain(FRAME, 4, start).sample(99, rng=1), expected)


def test_chances_by_numbers_that_are_names():
    stay = {2: {2: 1}, 0: {0: 1}, 1: {1: 1}}
    for start in ({0: 1}, pd.Series([0, 0]).value_counts(normalize=True), [0, 1, 0]):
        assert MarkovChain(stay, start=start).sample(rng=1).tolist() == [0, 0]


@pytest.mark.parametrize("steps", [3, 700])
def test_a_sure_chance_and_a_keyword_are_that_state(steps):
    fixed = np.array([MarkovChain(MATRIX, steps, j).sample(99, rng=1) for j in range(3)])
    same(MarkovChain(MATRIX, steps, [0, 1, 0]).sample(99, rng=1), fixed[1])
    starts = np.arange(99) % 3
    expected, chain = fixed[starts, np.arange(99)], CHAINS["dense"](steps)
    for given in (
        starts,
        starts.tolist(),
        starts.astype(np.uint8),
        starts * 1.0,
        pd.Series(starts),
    ):
        same(chain.sample(rng=1, start=given), expected)
    same(chain.sample(99, rng=1, start=2), fixed[2])
    names, chain = np.array(NAMES), CHAINS["named"](steps)
    for given in (
        names[starts],
        names[starts].tolist(),
        pd.Series(names[starts], dtype="category"),
    ):
        same(chain.sample(rng=1, start=given), names[expected])
    same(chain.sample(99, rng=1, start="ill"), names[fixed[1]])


def test_starts_broadcast_and_may_lie_in_out():
    chain, starts = CHAINS["dense"](2), np.arange(50_000) % 3
    paths = chain.sample((50_000, 2), rng=1, start=starts[:, None])
    same(paths.reshape(-1, 3), chain.sample(rng=1, start=starts.repeat(2)))
    named = CHAINS["named"](2).sample((50_000, 2), rng=1, start=np.array(NAMES)[starts, None])
    same(named, np.array(NAMES)[paths])
    out = paths.reshape(-1, 3)
    expected = chain.sample(rng=2, start=out[::-1, -1])
    same(chain.sample(rng=2, start=out[::-1, -1], out=out), expected)


def test_states_that_are_tuples():
    swap = {(0, 1): {(1, 0): 1}, (1, 0): {(0, 1): 1}}
    assert MarkovChain(swap, start=[0, 1]).sample()[0] == (1, 0)
    assert MarkovChain(swap, start=(0, 1)).sample()[0] == (0, 1)
    assert MarkovChain(swap).sample(start=[(1, 0), (0, 1)])[:, 1].tolist() == list(swap)


def in_halves(matrix):
    """Each entry twice, out of order, and a stored zero."""
    rows, columns = np.nonzero(matrix)
    index = [np.r_[each[::-1], each, 0] for each in (rows, columns)]
    halves = matrix[rows, columns] / 2
    return sparse.coo_array((np.r_[halves[::-1], halves, 0], tuple(index)))


FORMS = {
    **{
        kind.__name__: kind
        for kind in (sparse.csr_array, sparse.csc_matrix, sparse.dok_array, sparse.lil_array)
    },
    "halves": in_halves,
    "dicts": lambda m: {i: {j: x[j] for j in np.flatnonzero(x)[::-1]} for i, x in enumerate(m)},
    "rows": lambda m: dict(enumerate(m)),
    "frame": lambda m: pd.DataFrame(m).iloc[:, ::-1].astype(pd.SparseDtype(float, 0)),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("matrix", [MATRIX, WIDE], ids=["few", "many"])
def test_sparse_forms_draw_what_the_matrix_does(form, matrix):
    chain, dense = MarkovChain(FORMS[form](matrix), 40, 2), MarkovChain(matrix, 40, 2)
    same(chain.sample(999, rng=1), dense.sample(999, rng=1))
    same(chain.sample(rng=1), dense.sample(rng=1))
    states = np.arange(999) % len(matrix)
    same(chain.step(states, rng=1), dense.step(states, rng=1))
    assert len(pickle.dumps(chain)) < 2000 + 24 * np.count_nonzero(matrix)


def test_a_sparse_matrix_is_copied():
    given = sparse.csr_array(WIDE)
    chain = MarkovChain(given, 9)
    given.data[:], given.indices[:] = 0, 0
    same(chain.sample(99, rng=1), MarkovChain(WIDE, 9).sample(99, rng=1))


def test_a_million_states_take_memory_by_their_entries():
    count, given = 10**6, ring(10**6).tocsr()
    tracemalloc.start()
    try:
        paths = MarkovChain(given, 2, count - 1).sample(50_000, rng=1)
        kept = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert kept < 64 * given.nnz
    assert_masses((paths[:, 2] + 3) % count, np.array([1, 0, 6, 0, 9]) / 16)


def test_a_dict_may_have_more_states_than_a_matrix():
    chain = MarkovChain({f"s{j}": {f"s{(j + 1) % 20_000}": 1} for j in range(20_000)}, 2, "s19999")
    assert chain.sample().tolist() == ["s19999", "s0", "s1"]


@every
@pytest.mark.parametrize(("steps", "paths"), [(1, 70_000), (9, 999), (601, 131), (70_001, 4)])
def test_splitting_and_threads_change_no_value(name, steps, paths):
    chain, rng = CHAINS[name](steps), azar.default_rng(1)
    whole = chain.sample(paths, rng=azar.default_rng(1, threads=3))
    parts = [chain.sample(rng=rng)[None], *(chain.sample(n, rng=rng) for n in (2, 0, paths - 3))]
    same(whole, np.concatenate(parts))
    assert rng.bit_generator.position == paths * steps
    again = chain.sample(rng=azar.default_rng(1, threads=3), start=whole[:, 0])
    same(again, whole)


@every
@pytest.mark.parametrize("steps", [2, 600])
@pytest.mark.parametrize("monotone", [False, True])
def test_by_id(name, steps, monotone):
    def ids(which):
        return azar.default_rng(1).for_ids(which, monotone=monotone)

    chain = CHAINS[name](steps)
    everyone = chain.sample(rng=ids(range(99)))
    same(chain.sample(rng=ids([31, 4])), everyone[[31, 4]])
    same(chain.sample(rng=ids([31, 4]), start=everyone[[31, 4], 0]), everyone[[31, 4]])


@every
@pytest.mark.parametrize("size", [(), (999,), (7, 3001)])
def test_out_in_fortrans_order_and_pickles(name, size):
    chain = CHAINS[name](5)
    expected = chain.sample(size, rng=1)
    for own in ({}, {"start": expected[..., 0]}):
        out = np.zeros_like(expected, order="F")
        assert chain.sample(rng=1, out=out, **own) is out
        same(out, expected)
    copy = pickle.loads(pickle.dumps(chain))
    same(copy.sample(size, rng=1), expected)
    assert repr(copy) == repr(chain)


def test_names():
    assert MarkovChain(FRAME).names == tuple(NAMES)
    assert MarkovChain(MATRIX).names is None


def spoilt(value):
    given = ring(999)
    given.data[15] = value
    return given


REFUSED = [
    (lambda _: MarkovChain(MATRIX, start=[0.5, 0.5]), "start.*each of the 3 states"),
    (lambda _: MarkovChain(MATRIX, start=[0, 1, 2]), "start must sum to 1.*sample"),
    (lambda _: MarkovChain(MATRIX, start=[1.5, -0.5, 0]), r"start\[1\] = -0.5"),
    (lambda _: MarkovChain(MATRIX, start=[1, 0, np.nan]), r"start\[2\] = nan"),
    (lambda _: MarkovChain(FRAME, start={"ill": -1, "well": 2}), r"start\['ill'\] = -1"),
    (lambda _: MarkovChain(FRAME, start={"sick": 1}), "start has a chance for 'sick'"),
    (lambda _: MarkovChain(FRAME, start={}), "start must sum to 1"),
    (lambda _: MarkovChain(FRAME, start=["ill", "well", "ill"]), "start"),
    (lambda _: MarkovChain(FRAME, start=pd.Series(0.5, ["ill"] * 2)), "start names a state twice"),
    (lambda _: MarkovChain(spoilt(-0.75)), r"transitions\[7, 8\] = -0.75"),
    (lambda _: MarkovChain(spoilt(np.nan)), r"transitions\[7, 8\] = nan"),
    (lambda _: MarkovChain(spoilt(0.5)), "state 7 sums to 0.75"),
    (lambda _: MarkovChain(spoilt(np.inf)), "state 7 sums to inf"),
    (lambda _: MarkovChain(sparse.csr_array(WIDE).T), "transpose"),
    (lambda _: MarkovChain(sparse.csr_array(WIDE[1:])), "transitions must be a square"),
    (lambda _: MarkovChain(sparse.coo_array((10**12, 10**12))), "transitions must sum to 1"),
    (lambda _: MarkovChain({j: {j + 1: 1} for j in range(999)}), "no row for 999"),
    (lambda _: MarkovChain(np.broadcast_to(0.0, (10**5, 10**5))), "unless it is sparse"),
    (lambda rng: MarkovChain(MATRIX).sample(rng=rng, start=[0, 3]), r"start\[1\] is 3"),
    (lambda rng: MarkovChain(MATRIX).sample(rng=rng, start=[[0], [-1]]), r"start\[1, 0\] is -1"),
    (lambda rng: MarkovChain(MATRIX).sample(rng=rng, start=CHANCES), r"start\[0\] is 0.7"),
    (lambda rng: MarkovChain(MATRIX).sample(rng=rng, start={0: 1}), "start.*chances to"),
    (lambda rng: MarkovChain(MATRIX).sample(3, rng=rng, start=[0, 1]), "start"),
    (lambda rng: MarkovChain(MATRIX).sample(rng=rng, steps=2), "no parameter 'steps'.*start"),
    (
        lambda rng: MarkovChain(FRAME).sample(rng=rng, start=["ill"] * 9999 + ["sick"]),
        r"start\[9999\] is 'sick'",
    ),
]


@pytest.mark.parametrize(("call", "text"), REFUSED)
def test_a_refusal_names_its_cause_and_takes_no_position(call, text):
    rng = azar.default_rng(1)
    with pytest.raises((ValueError, TypeError), match=text):
        call(rng)
    assert rng.bit_generator.position == 0
