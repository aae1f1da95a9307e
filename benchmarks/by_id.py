"""The rows of draws by name and by id."""

from .rows import DEFAULT_SIZE, row, versus_numpy

_IDS = f"""
n = {DEFAULT_SIZE}
ids = np.random.default_rng(0).integers(-2**63, 2**63, n)
def splitmix(z):
    z = z.view(np.uint64) + np.uint64(0x9E3779B97F4A7C15)
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9
    z = (z ^ z >> 27) * 0x94D049BB133111EB
    return ((z ^ z >> 31) >> 11) * 2.0**-53
"""

# fmt: off
ROWS = [
    row("by id: normal, against a plain fill", 1 / 2.5, (_IDS, "rng.for_ids(ids).normal()"),
        numpy=None, itself=(_IDS, "rng.normal(size=n)"), values=DEFAULT_SIZE),
    versus_numpy("by id: random, against splitmix64", 8, (_IDS, "rng.for_ids(ids).random()"),
        numpy=(_IDS, "splitmix(ids)"), values=DEFAULT_SIZE),
    versus_numpy("substream, against default_rng", 3, "rng.substream('infection', 7)",
        numpy="default_rng(7)", values=1),
]
# fmt: on
