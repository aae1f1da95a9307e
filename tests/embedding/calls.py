"""Valid parameters for each elementwise law."""

from azar import _laws

_SPECIAL = {
    "bernoulli": (0.3,), "binomial": (1000, 0.3), "erlang": (3.0, 2.0), "geometric": (0.1,),
    "hypergeometric": (50, 70, 30), "integers": (-5, 1000), "logseries": (0.8,),
    "negative_binomial": (5.0, 0.3), "triangular": (0.0, 1.0, 3.0),
    "truncated_normal": (0.0, 1.0, 2.0, 5.0),
}  # fmt: skip
CALLS = {
    name: _SPECIAL.get(name, (1.5, 2.5, 3.5)[: len(law.parameters)])
    for name, law in _laws.LAWS.items()
}
