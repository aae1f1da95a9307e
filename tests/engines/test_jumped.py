"""A jump moves the position alone, so whatever derives streams from a jumped engine warns."""

import copy
import pickle
import warnings

import numpy as np
import pytest

import azar

pytestmark = pytest.mark.filterwarnings("error")

DERIVATIONS = {
    "substream": lambda rng: rng.substream("arrivals").random(),
    "one id": lambda rng: rng.for_ids(7).random(),
    "ids": lambda rng: rng.for_ids([7, 8], monotone=True).random()[0],
    "spawn": lambda rng: rng.spawn(1)[0].random(),
    "the engine's spawn": lambda rng: rng.bit_generator.spawn(1)[0].random_raw(),
    "NumPy's spawn": lambda rng: np.random.Generator(rng.bit_generator).spawn(1)[0].random(),
}
ROUTES = {
    "Generator": azar.Generator,
    "default_rng": lambda engine: azar.default_rng(engine, threads=2),
    "NumPy's generator": lambda engine: azar.default_rng(np.random.Generator(engine)),
    "RandomState": lambda engine: azar.default_rng(np.random.RandomState(engine)),
    "advanced": lambda engine: azar.Generator(engine.advance(5)),
    "no further jump": lambda engine: azar.Generator(engine.jumped(0)),
    "a copy of the engine": lambda engine: azar.Generator(copy.copy(engine)),
    "a copy": lambda engine: azar.Generator(engine).copy(),
    "sent to a worker": lambda engine: pickle.loads(pickle.dumps(azar.Generator(engine))),
}


def warns():
    return pytest.warns(RuntimeWarning, match=r"replace jumped\(\) with spawn\(\)")


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize("name", DERIVATIONS)
def test_it_warns_once_at_the_callers_line_and_keeps_the_value(name, route):
    rng = ROUTES[route](azar.ARS(1).jumped(2))
    with warns() as caught:
        value = DERIVATIONS[name](rng)
    assert [each.filename for each in caught] == [__file__]
    assert value == DERIVATIONS[name](azar.default_rng(1))


@pytest.mark.parametrize("name", DERIVATIONS)
def test_what_was_not_jumped_is_quiet(name):
    engine = azar.ARS(1)
    jumped, rekeyed = azar.Generator(engine.jumped()), engine.jumped()
    rekeyed.state = azar.ARS(2).state
    with warns():
        derived = [jumped.substream(1), *jumped.spawn(1)]
    others = engine, engine.jumped(0), azar.ARS(1).advance(10**12), rekeyed
    for rng in (*derived, *map(azar.Generator, others)):
        DERIVATIONS[name](rng)


def test_plain_draws_are_quiet():
    rng = azar.Generator(azar.ARS(1).jumped())
    rng.gamma(2, size=9), rng.permutation(9), azar.laws.normal().sample(3, rng=rng), rng.copy()


def test_its_own_state_leaves_it_jumped():
    engine = azar.ARS(1).jumped()
    engine.state = engine.state
    with warns():
        azar.Generator(engine).substream(1)


def test_no_state_file_holds_the_flag(tmp_path):
    jumped = azar.ARS(1).jumped()
    plain = azar.ARS(1, position=jumped.position)
    assert jumped.state == plain.state
    azar.Generator(jumped).save(tmp_path / "jumped")
    azar.Generator(plain).save(tmp_path / "plain")
    assert (tmp_path / "jumped").read_bytes() == (tmp_path / "plain").read_bytes()
    azar.load(tmp_path / "jumped").substream(1)


def test_a_warning_that_is_an_error_takes_no_child():
    engine = azar.ARS(1).jumped()
    with pytest.raises(RuntimeWarning):
        engine.spawn(2)
    assert engine.seed_seq.n_children_spawned == 0


def test_the_twisters_children():
    with warns():
        child = azar.Generator(azar.MT19937(1).jumped()).spawn(1)[0]
    assert child.random() == azar.Generator(azar.MT19937(1)).spawn(1)[0].random()


@pytest.mark.parametrize("name", ["substream", "for_ids", "spawn"])
def test_in_dask(name):
    pytest.importorskip("dask.array")
    getattr(azar.dask.default_rng(1), name)(1)
    with warns() as caught:
        getattr(azar.dask.default_rng(azar.ARS(1).jumped()), name)(1)
    assert [each.filename for each in caught] == [__file__]


def test_dasks_own_generator_spawns_from_the_seed():
    da = pytest.importorskip("dask.array")
    da.random.default_rng(azar.ARS(1)).random(3)
    with warns():
        da.random.default_rng(azar.ARS(1).jumped()).random(3)


class TestInNumba:
    @pytest.fixture(scope="class", params=["substream", "for_ids", "prange"])
    @classmethod
    def total(cls, request):
        numba = pytest.importorskip("numba")

        def by_label(rng):
            return sum([rng.substream(k).integers(99) for k in range(50)])

        def by_id(rng):
            total = 0
            for k in numba.prange(50):
                total += rng.for_ids(k).integers(99)
            return total

        function = by_label if request.param == "substream" else by_id
        return numba.njit(function, parallel=request.param == "prange")

    def test_a_loop_warns_once(self, total, monkeypatch):
        """In a free-threaded Python, `pytest.warns` would not hear Numba's threads."""
        expected, said = total(azar.default_rng(1)), []
        monkeypatch.setattr(warnings, "warn", lambda *given, **_: said.append(given))
        assert total(azar.Generator(azar.ARS(1).jumped())) == expected
        assert total(azar.default_rng(1)) == expected
        ((text, kind),) = said
        assert kind is RuntimeWarning
        assert "replace jumped() with spawn()" in text

    def test_a_warning_that_is_an_error_is_not_lost(self, total, monkeypatch):
        expected, shown = total(azar.default_rng(1)), []
        monkeypatch.setattr(warnings, "showwarning", lambda warning, *_: shown.append(warning))
        try:
            assert total(azar.Generator(azar.ARS(1).jumped())) == expected
        except RuntimeWarning as warning:
            shown.append(warning)
        assert ["spawn" in str(each) for each in shown] == [True]

    def test_generators_in_a_list(self):
        numba = pytest.importorskip("numba")
        rngs = numba.typed.List([azar.Generator(azar.ARS(1).jumped(k)) for k in range(3)])
        numba.njit(lambda rngs: [rng.random() for rng in rngs])(rngs)
        with warns() as caught:
            numba.njit(lambda rngs: [rng.substream("a").random() for rng in rngs])(rngs)
        assert len(caught) == 2
