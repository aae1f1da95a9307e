"""Errors that point the way, for RandomState's methods that a Generator does not have."""

from typing import Any, NoReturn

_INSTEAD = {
    "rand": "random(size)",
    "ranf": "random(size)",
    "sample": "random(size)",
    "random_sample": "random(size)",
    "randn": "standard_normal(size)",
    "randint": "integers(low, high), which leaves high out",
    "random_integers": "integers(low, high, endpoint=True)",
    "seed": "a new azar.default_rng(seed)",
    "get_state": "bit_generator.state",
    "set_state": "bit_generator.state",
}


class _Missing:
    """A ``__getattr__`` would do the same, but it slows every method call."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, instance: Any, owner: type) -> NoReturn:
        raise AttributeError(
            f"'Generator' object has no attribute {self.name!r}: use {_INSTEAD[self.name]}. "
            "NumPy's old interface is in azar.legacy and azar.RandomState"
        )


class OldNames:
    __slots__ = ()


for _name in _INSTEAD:
    setattr(OldNames, _name, _Missing(_name))
