"""A control for NumPy's tests: its own samplers, which are right, on values it did not expect."""

import contextlib
import pickle
from unittest import mock

import numpy as np

import azar

NUMPY = np.random.Generator
_METHODS = [
    name for name in vars(NUMPY) if name[0] != "_" and name not in ("bit_generator", "spawn")
]


@contextlib.contextmanager
def shifted(words, use_numpy):
    """Every `azar.Generator` skips words of an engine that is new to it or has been set.

    With `use_numpy` it then draws with NumPy's samplers. Yields the engines that were used.
    """
    left_at = {}

    def stand_in(name):
        own = getattr(azar.Generator, name)

        def method(self, *arguments, **keywords):
            engine = self.bit_generator
            if words and left_at.get(engine) != pickle.dumps(engine.state):
                engine.random_raw(words)
            try:
                if use_numpy:
                    return getattr(NUMPY(engine), name)(*arguments, **keywords)
                return own(self, *arguments, **keywords)
            finally:
                left_at[engine] = words and pickle.dumps(engine.state)

        return method

    with mock.patch.multiple(azar.Generator, **{name: stand_in(name) for name in _METHODS}):
        yield left_at
