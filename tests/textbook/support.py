"""What the tests of the named methods share."""

import pytest

import azar
from tests.harness.rows import row
from tests.harness.scripted import scripted, word_for
from tests.harness.tables import methods

# One ordinary call of each method, the permutations aside.
ORDINARY = {
    (each.name, each.options["method"]): each
    for each in reversed([*methods.ROWS, *methods.DEFAULT_ROWS, *methods.WHOLE_CALL_ROWS])
}


def for_each(rows):
    return pytest.mark.parametrize("row", list(rows), ids=lambda each: each.id)


each_method = for_each(ORDINARY.values())


def call(name, method, *parameters):
    """A row with no law, for its call and its seed."""
    return row(name, *parameters, law=None, method=method)


def at(each, position=0):
    return azar.Generator(azar.ARS(key=each.seed, position=position))


def given_uniforms(*uniforms):
    """A generator whose uniforms are these, each to within 2**-52."""
    return scripted(*map(word_for, uniforms))


def words_used(each, size):
    engine = azar.diagnostics.CountingEngine(azar.ARS(key=each.seed))
    each.draw(azar.Generator(engine), size=size)
    return engine.words


def assert_in_support(values, law):
    low, high = law.support
    assert low <= values.min() <= values.max() <= high
