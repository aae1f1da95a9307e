"""The default engine."""

from __future__ import annotations

import copy
import operator
from collections.abc import Mapping
from typing import Any, Self

import numpy as np

from azar._core import native
from azar.engines._base import Engine, fields, unsigned

_WORD = 2**64 - 1
_GOLDEN = 0x9E3779B97F4A7C15


class ARS(Engine, native.ARSCore):
    """The default engine: ARS-7, a counter encrypted with seven AES rounds. Not for cryptography.

    Parameters
    ----------
    seed : None, int, sequence of ints or SeedSequence
        Mixed into a key by ``numpy.random.SeedSequence``. None takes entropy from the system.
    key : int, optional
        The key itself, below 2**128, in place of a seed.
    position : int
        The first position to use, below 2**64.

    Examples
    --------
    >>> azar.ARS(1).advance(1000).position
    1000
    """

    __module__ = "azar"

    def __init__(self, seed: Any = None, *, key: int | None = None, position: int = 0) -> None:
        position = unsigned("position", position, 64)
        if key is None:
            super().__init__(seed)
            low, high = native.key_from(self.seed_seq)
            self._set(low, high, position)
        elif seed is None:
            key = unsigned("key", key, 128)
            self._start_at(key & _WORD, key >> 64, position)
        else:
            raise ValueError("give seed or key, not both")

    @property
    def key(self) -> int:
        """The 128-bit key."""
        return self._reserve(0)[0]

    @property
    def position(self) -> int:
        """Where the next variate comes from. Each variate takes one position."""
        return self._reserve(0)[1]

    @position.setter
    def position(self, position: int) -> None:
        self._seek(unsigned("position", position, 64))

    @property
    def state(self) -> dict[str, Any]:
        """The key and the position, as a dictionary that can be assigned back."""
        key, position = self._reserve(0)
        return {"bit_generator": "ARS", "state": {"key": key, "position": position}}

    @state.setter
    def state(self, state: Mapping[str, Any]) -> None:
        key, position = fields(state, "ARS", "key", "position")
        key, position = unsigned("key", key, 128), unsigned("position", position, 64)
        if self._is_jumped and key != self.key:
            self._is_jumped = False
        self._set(key & _WORD, key >> 64, position)

    def advance(self, delta: int) -> Self:
        """Skip `delta` positions, in constant time, and return this engine.

        Positions wrap at 2**64, so a negative `delta` steps back.
        """
        self._reserve(operator.index(delta) & _WORD)
        return self

    def jumped(self, jumps: int = 1) -> Self:
        """A new engine with this key, far ahead: `jumps` times 2**64 over the golden ratio.

        The first million jumps land over 10**12 positions apart. `spawn` has no such limit.

        The key and the seed stay, so substreams, draws by id and children would be the same after
        any jump. To ask the new engine for them gives a RuntimeWarning: use `spawn` instead.
        """
        engine = copy.copy(self)
        if distance := operator.index(jumps) * _GOLDEN & _WORD:
            engine._is_jumped = True
        return engine.advance(distance)

    def random_raw(self, size: Any = None, output: bool = True) -> Any:
        """The 64-bit words of the next positions, in order."""
        words = native.Stream(self).draw("_words", None, size, np.uint64, None)
        return words if output else None
