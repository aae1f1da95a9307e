"""Sources of random bits. Each is a NumPy ``BitGenerator``."""

import copy
import operator
from collections.abc import Mapping
from typing import Any, Self

import numpy as np
from numpy.random import BitGenerator, SeedSequence

from azar import _locks
from azar._core import native

__all__ = ["ARS"]

_WORD = 2**64 - 1
# Keeps the children of ARS(key=k) apart from those of ARS(k).
_FROM_KEY = int.from_bytes(b"key")


def _unsigned(name: str, value: Any, bits: int) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {value!r}") from None
    if number < 0 or number >> bits:
        raise ValueError(f"{name} must be in [0, 2**{bits}): got {name} = {number}")
    return number


def _fields(state: Any, engine: str, *names: str) -> list[Any]:
    """The named entries of a state dictionary, which must be this engine's."""
    if not isinstance(state, Mapping):
        raise TypeError(f"state must be a dict, not {type(state).__name__}")
    if state.get("bit_generator") != engine:
        raise ValueError(f"state must be for {engine}, not {state.get('bit_generator')!r}")
    try:
        return [state["state"][name] for name in names]
    except (KeyError, TypeError):
        raise ValueError(f"state['state'] must hold {', '.join(names)}") from None


class ARS(native.ARSCore):
    """The default engine: ARS-7, a counter encrypted with seven AES rounds. Not for cryptography.

    Parameters
    ----------
    seed : None, int, sequence of ints or SeedSequence
        Mixed into a key by ``numpy.random.SeedSequence``. None takes entropy from the system.
    key : int, optional
        The key itself, below 2**128, in place of a seed.
    position : int
        The first position to use, below 2**64.
    """

    def __init__(self, seed: Any = None, *, key: int | None = None, position: int = 0) -> None:
        position = _unsigned("position", position, 64)
        if key is None:
            super().__init__(seed)
            self._set_key(*self.seed_seq.generate_state(2, np.uint64).tolist())
        elif seed is None:
            key = _unsigned("key", key, 128)
            super().__init__(SeedSequence(key, spawn_key=(_FROM_KEY,)))
            self._set_key(key & _WORD, key >> 64)
        else:
            raise ValueError("give seed or key, not both")
        self._seek(position)

    @property
    def key(self) -> int:
        """The 128-bit key."""
        return self._get_key()

    @property
    def position(self) -> int:
        """Where the next variate comes from. Each variate takes one position."""
        return self._tell()

    @position.setter
    def position(self, position: int) -> None:
        self._seek(_unsigned("position", position, 64))

    @property
    def state(self) -> dict[str, Any]:
        """The key and the position, as a dictionary that can be assigned back."""
        return {"bit_generator": "ARS", "state": {"key": self.key, "position": self.position}}

    @state.setter
    def state(self, state: Mapping[str, Any]) -> None:
        key, position = _fields(state, "ARS", "key", "position")
        key = _unsigned("key", key, 128)
        self.position = position
        self._set_key(key & _WORD, key >> 64)

    def advance(self, delta: int) -> Self:
        """Skip `delta` positions, in constant time, and return this engine.

        Positions wrap at 2**64, so a negative `delta` steps back.
        """
        self._reserve(operator.index(delta) & _WORD)
        return self

    def random_raw(self, size: Any = None, output: bool = True) -> Any:
        """The 64-bit words of the next positions, in order."""
        words = native.Stream(self).draw("_words", None, size, np.uint64, None)
        return words if output else None

    def spawn(self, n_children: int) -> list[Self]:
        """New engines with independent keys. Threads may call this at the same time."""
        with _locks.SPAWN_LOCK:
            return super().spawn(n_children)

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (type(self), self.state, copy.copy(self.seed_seq)), vars(self) or None

    def __setstate__(self, attributes: dict[str, Any]) -> None:
        vars(self).update(attributes)


def _restore(cls: type[ARS], state: Any, seed_sequence: Any) -> BitGenerator:
    """Rebuild an engine. Pickles name this function, so it stays here with this signature."""
    engine = cls.__new__(cls)
    native.ARSCore.__init__(engine, seed_sequence)
    engine.state = state
    return engine
