"""The rows of small calls from Python, as people write them."""

from .rows import SpeedRow, versus_numpy

_GIVEN = """
five, half, eight = np.int64(5), np.float32(0.5), np.array(8.0)
row, counts, grid = np.linspace(1, 2, 16), np.arange(1, 17), np.ones((4, 4))
p, short_p = row / row.sum(), [0.1, 0.2, 0.3, 0.4]
words, deck, out = ["a", "b", "c", "d"], list(range(16)), np.empty(16)
"""
_SAMPLERS = {
    "law": "law('gamma', 2.5)",
    "Alias": "Alias([1, 2, 3, 4])",
    "Alias of words": "Alias({'a': 1, 'b': 2})",
    "Table": "Table([1, 2, 3, 4])",
    "NumericalInversion": "NumericalInversion(pdf=lambda x: np.exp(-x * x))",
    "Mixture": "Mixture([law('normal'), law('exponential')], [1, 2])",
}


def calls(floor: float, *statements: str) -> list[SpeedRow]:
    return [versus_numpy(call, floor, (_GIVEN, f"rng.{call}"), values=1) for call in statements]


def one_draw(name: str, sampler: str) -> SpeedRow:
    """Against NumPy's scalar normal()."""
    setup = f"from azar.sampling import *; sampler = {sampler}"
    call = setup, "sampler.sample(rng=rng)"
    return versus_numpy(f"one draw, {name}", 1.5, call, numpy="rng.normal()", values=1)


def on_ars(call: str) -> SpeedRow:
    """NumPy's own sampler on ARS, against the same on PCG64."""
    ours = "rng = np.random.Generator(azar.ARS(1))", f"rng.{call}"
    return versus_numpy(f"NumPy's {call} on ARS", 0.9, ours, numpy=f"rng.{call}", values=10**4)


# fmt: off
ROWS = [
    *calls(
        3, "integers(five)", "normal(half, eight)", "normal(loc=1.0, scale=2.0)",
        "integers(low=1, high=6, endpoint=True)", "random(dtype=np.float32)",
        "integers(9, dtype=np.int32)", "binomial(n=five, p=half)",
    ),
    *calls(
        4, "normal(row, 1.0)", "uniform(-row, row)", "poisson([1.0, 2.0, 3.0])",
        "binomial(counts, 0.3)", "integers(0, counts)", "choice(4, p=short_p)",
        "choice(words, p=short_p)", "choice(16, 4, p=p)", "choice(100, 3, replace=False)",
        "choice(deck, 3, replace=False)", "choice(16, 3, replace=False, p=p)", "dirichlet(short_p)",
    ),
    *calls(
        1.5, "shuffle(deck)", "shuffle(row)", "shuffle(grid)", "permutation(10)",
        "permutation(row)", "permuted(grid, axis=1)", "choice(five)", "choice(row)",
        "choice(words, 3)", "random(out=out)", "random(3)", "standard_normal(3, np.float32)",
        "standard_exponential(method='inv')", "integers(0, 2, 8, dtype=bool)",
        "multinomial(10, short_p)", "multivariate_hypergeometric([5, 6, 7], 4)", "bytes(8)",
    ),
    *(one_draw(*each) for each in _SAMPLERS.items()),
    *map(on_ars, ["random(10**4)", "standard_normal(10**4)", "integers(0, 1000, 10**4)",
                  "gamma(2.5, size=10**4)", "permutation(10**4)"]),
]
# fmt: on
