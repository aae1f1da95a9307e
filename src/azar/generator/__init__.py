"""The generator: its families of methods put together, and its state."""

import copy
import os
from typing import Any, Self

import numpy as np
from numpy.random import BitGenerator

from azar import _locks, _statefile
from azar._core import native
from azar.engines import ARS
from azar.generator._choice import Choice
from azar.generator._counts import Counts
from azar.generator._gamma_family import GammaFamily
from azar.generator._multivariate_normal import MultivariateNormal
from azar.generator._normal_family import NormalFamily
from azar.generator._other_continuous import OtherContinuous
from azar.generator._shuffle import Shuffle
from azar.generator._uniform import Uniform
from azar.generator._vectors import Vectors

__all__ = ["Generator", "default_rng", "load"]


class Generator(
    Uniform,
    NormalFamily,
    GammaFamily,
    OtherContinuous,
    Counts,
    Vectors,
    MultivariateNormal,
    Choice,
    Shuffle,
):
    """A ``numpy.random.Generator`` that draws on azar's kernels.

    Parameters broadcast against each other and against `size`, as in NumPy. Every distribution
    also takes ``dtype`` (float64 or float32; an integer type for counts) and ``out``, a contiguous
    array of that type to fill. Many take ``method``, a named algorithm: see `azar.methods`.

    Parameters
    ----------
    bit_generator : BitGenerator
        `azar.ARS`, which keeps the whole stream contract, or any other NumPy bit generator.
    """

    __module__ = "azar"

    def __init__(self, bit_generator: BitGenerator) -> None:
        super().__init__(bit_generator)
        self._stream = native.Stream(bit_generator)
        if not isinstance(bit_generator, ARS):
            _locks.reopen_after_fork(bit_generator.lock)

    def spawn(self, n_children: int) -> list[Self]:
        """New generators, independent of this one and of each other. Safe to call from threads."""
        with _locks.SPAWN_LOCK:
            engines = self.bit_generator.spawn(n_children)
        return [type(self)(engine) for engine in engines]

    def copy(self) -> Self:
        """A generator that goes on as this one would, and shares nothing with it."""
        return copy.deepcopy(self)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the state to a small JSON file for `azar.load`. A failure leaves the old file."""
        _statefile.write(self.bit_generator, path)

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (type(self), self.bit_generator), vars(self) or None

    def __setstate__(self, attributes: dict[str, Any]) -> None:
        vars(self).update(attributes)


def _restore(cls: type[Generator], engine: BitGenerator) -> Generator:
    """Rebuild a generator. Pickles name this function, so it stays here with this signature."""
    generator = cls.__new__(cls)
    Generator.__init__(generator, engine)
    return generator


def default_rng(seed: Any = None) -> Generator:
    """A generator on the default engine, `azar.ARS`.

    Parameters
    ----------
    seed : None, int, sequence of ints, SeedSequence, BitGenerator, Generator or RandomState
        None takes entropy from the system. An azar generator is returned as it is. A bit generator,
        or the one inside a NumPy generator, is used in place of ARS and stays shared.
    """
    if isinstance(seed, Generator):
        return seed
    if isinstance(seed, np.random.Generator):
        return Generator(seed.bit_generator)
    if isinstance(seed, np.random.RandomState):
        return Generator(seed._bit_generator)
    return Generator(seed if hasattr(seed, "capsule") else ARS(seed))


def load(path: str | os.PathLike[str]) -> Generator:
    """The generator that `Generator.save` wrote, with the same draws and children to come."""
    return Generator(_statefile.read(path))
