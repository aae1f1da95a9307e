"""The elementwise distributions, as the C catalog describes them."""

from typing import NamedTuple

from azar._core import native


class Law(NamedTuple):
    parameters: list[tuple[str, bool]]  # each one's name, and whether it is an integer
    counts: bool  # whether the variates are integers


LAWS = {name: Law(*law) for name, law in sorted(native.laws().items()) if not name.startswith("_")}
