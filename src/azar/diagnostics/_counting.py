"""Measuring what a method costs."""

from collections.abc import Mapping
from typing import Any, Self

from numpy.random import BitGenerator

from azar._core import native
from azar.engines._base import children_of


class CountingEngine(native.CountingCore):
    """Passes on another engine's words in order, and counts them.

    It is a sequential engine, so a generator on it does not give the values of one on ARS itself.

    Parameters
    ----------
    engine : BitGenerator
        The engine to draw from. It stays available as the attribute ``engine``.

    Examples
    --------
    >>> engine = azar.diagnostics.CountingEngine(azar.MT19937(1))
    >>> x = azar.Generator(engine).gamma(3, size=100, method="erlang")
    >>> engine.words
    300
    """

    __module__ = "azar.diagnostics"

    def __init__(self, engine: BitGenerator) -> None:  # or help() shows BitGenerator's `seed`
        super().__init__(engine)

    @property
    def words(self) -> int:
        """64-bit words used so far. A double counts as one, and so do two 32-bit words."""
        return (self._halves + 1) // 2

    def reset(self) -> None:
        """Start counting from 0."""
        self._halves = 0

    @property
    def seed_seq(self) -> Any:
        return self.engine.seed_seq

    @property
    def state(self) -> Mapping[str, Any]:
        return self.engine.state

    @state.setter
    def state(self, state: Mapping[str, Any]) -> None:
        self.engine.state = state

    def spawn(self, n_children: int) -> list[Self]:
        """The engine's children, each with a count of its own."""
        return [type(self)(child) for child in children_of(self.engine, n_children)]

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.engine,), {"halves": self._halves}

    def __setstate__(self, state: Any) -> None:
        if isinstance(state, dict) and "halves" in state:
            self._halves = state["halves"]
        else:
            self.engine.__setstate__(state)  # type: ignore[attr-defined]
