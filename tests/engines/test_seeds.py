"""Keys and children are those that NumPy's SeedSequence gives by its own methods."""

import copy
import pickle

import numpy as np
import pytest
from numpy.random import SeedSequence

import azar
from azar.diagnostics import CountingEngine


class Derived(SeedSequence):
    def generate_state(self, n_words, dtype=np.uint32):
        return ~super().generate_state(n_words, dtype)


SEQUENCES = {
    **{f"{bits} bits": SeedSequence(2**bits - 1) for bits in (0, 1, 32, 33, 128, 129, 160, 999)},
    "spawned before": SeedSequence(5, n_children_spawned=70_000),
    "the last children": SeedSequence(5, n_children_spawned=2**32 - 6),
    "a spawn key": SeedSequence(5, spawn_key=(0, 7)),
    "a wide spawn key": SeedSequence(2**200, spawn_key=(2**32, 0, 2**70)),
    "a NumPy integer": SeedSequence(np.int64(5)),
    "a NumPy spawn key": SeedSequence(5, spawn_key=(np.uint8(3),)),
    "a list": SeedSequence([1, 2**40, 3, 4, 5]),
    "an empty list": SeedSequence([]),
    "a large pool": SeedSequence(5, pool_size=9),
    "a subclass": Derived(5),
}


def assert_seeded_by(engine, expected):
    low, high = expected.generate_state(2, np.uint64).tolist()
    assert engine.key == high << 64 | low
    for sequence in (engine.seed_seq, pickle.loads(pickle.dumps(engine.seed_seq))):
        assert type(sequence) is type(expected)
        assert sequence.state == expected.state
        np.testing.assert_array_equal(sequence.pool, expected.pool, strict=True)


@pytest.mark.parametrize("name", SEQUENCES)
def test_four_generations_equal_numpys(name):
    engine, expected = azar.ARS(copy.copy(SEQUENCES[name])), copy.copy(SEQUENCES[name])
    for _ in range(4):
        for count in (0, 3, np.int8(2)):
            family = list(zip(engine.spawn(count), expected.spawn(int(count)), strict=True))
            for member in [(engine, expected), *family]:
                assert_seeded_by(*member)
        engine, expected = family[-1]


def test_a_sequence_that_the_caller_keeps_goes_on_after_the_engines_children():
    sequence = SeedSequence(5)
    azar.default_rng(sequence).spawn(3)
    assert sequence.spawn(1)[0].spawn_key == (3,)


each_engine = pytest.mark.parametrize("engine", [azar.ARS, azar.MT19937, np.random.PCG64])


@each_engine
@pytest.mark.parametrize(
    ("count", "error"), [(-1, ValueError), (-(10**30), ValueError), (2.0, TypeError)]
)
def test_a_bad_count_leaves_the_next_child_as_it_was(engine, count, error):
    rng = azar.Generator(engine(5))
    rng.spawn(3)
    with pytest.raises(error, match="n_children"):
        rng.spawn(count)
    assert rng.spawn(1)[0].bit_generator.seed_seq.spawn_key == (3,)


@each_engine
@pytest.mark.parametrize("entropy", [5, [5]])
def test_children_past_the_last_number_are_refused(engine, entropy, watchdog):
    rng = azar.Generator(engine(SeedSequence(entropy, n_children_spawned=2**32 - 2)))
    with pytest.raises(OverflowError, match="1 children left"):
        rng.spawn(2)
    assert rng.spawn(1)[0].bit_generator.seed_seq.spawn_key == (2**32 - 2,)


def test_a_counting_engine_guards_the_numpy_engine_inside_it():
    engine = CountingEngine(np.random.PCG64(5))
    engine.spawn(3)
    with pytest.raises(ValueError, match="n_children"):
        engine.spawn(-1)
    assert engine.spawn(1)[0].seed_seq.spawn_key == (3,)
