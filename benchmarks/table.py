"""Every row of the benchmark. To add one, add a line.

A statement sees its contender's `rng`, NumPy as `np`, and `n`, the number of values a call.
Keywords give the other contenders' calls (`peers.py` lists them); `against` picks the baseline::

    row("gauss", 2, "azar.random.gauss()", numpy=None, stdlib="rng.gauss()", values=1)
    row("out=", 1, ("a = np.empty(n)", "rng.random(out=a)"), numpy=None, itself="rng.random(n)")

Each peer runs its default method, which for mkl_random is also its fastest. That favours
mkl_random in places: its uniforms hold 32 random bits, and its Poisson sampler (POISNORM) is an
approximation that returns int32. mkl_random has no float32 and randompack has neither a Poisson
sampler nor array parameters.
"""

from .rows import MemoryRow, row, versus_numpy

# Array parameters: the same values for every contender, in an order no branch predictor can learn.
_DRAW = "between = np.random.default_rng(0).uniform; "
NORMALS = (_DRAW + "loc, scale = between(-5, 5, n), between(0.5, 2, n)", "rng.normal(loc, scale)")
GAMMAS = (_DRAW + "shape = between(0.5, 10, n)", "rng.gamma(shape)")
POISSONS = (_DRAW + "lam = between(0.1, 100, n)", "rng.poisson(lam)")

# fmt: off
SPEED_ROWS = [
    row("random", 1, "rng.random(n)", randompack="rng.unif(n)", mkl="rng.random_sample(n)"),
    row("random float32", 1, "rng.random(n, dtype=np.float32)",
        randompack="rng.unif(n, dtype=np.float32)"),
    row("standard_normal", 2, "rng.standard_normal(n)",
        randompack="rng.normal(n)", mkl="rng.standard_normal(n)"),
    row("standard_normal float32", 2, "rng.standard_normal(n, dtype=np.float32)",
        randompack="rng.normal(n, dtype=np.float32)"),
    row("standard_exponential", 1.7, "rng.standard_exponential(n)",
        randompack="rng.exp(n)", mkl="rng.standard_exponential(n)"),
    row("gamma(2.5)", 3, "rng.gamma(2.5, size=n)",
        randompack="rng.gamma(n, shape=2.5)", mkl="rng.gamma(2.5, size=n)"),
    row("gamma(0.5)", 2.5, "rng.gamma(0.5, size=n)",
        randompack="rng.gamma(n, shape=0.5)", mkl="rng.gamma(0.5, size=n)"),
    row("integers(0, 1000)", 2, "rng.integers(0, 1000, n)",
        randompack="rng.int(0, 999, size=n, dtype=np.int64)", mkl="rng.randint(0, 1000, n)"),
    row("poisson(4)", 1.5, "rng.poisson(4.0, n)", mkl="rng.poisson(4.0, n)"),
    row("poisson(100)", 0.5, "rng.poisson(100.0, n)", mkl="rng.poisson(100.0, n)"),

    row("normal, array parameters", 6, NORMALS, mkl=NORMALS),
    row("gamma, array shapes", 4, GAMMAS, mkl=GAMMAS),
    row("poisson, array rates", 1.5, POISSONS, mkl=POISSONS),

    # A method with no floor of its own must be twice as fast as NumPy's.
    versus_numpy("uniform(-1, 3)", 2, "rng.uniform(-1.0, 3.0, n)",
        randompack="rng.unif(n, a=-1.0, b=3.0)", mkl="rng.uniform(-1.0, 3.0, n)"),
    versus_numpy("normal(1, 2)", 2, "rng.normal(1.0, 2.0, n)",
        randompack="rng.normal(n, mu=1.0, sigma=2.0)", mkl="rng.normal(1.0, 2.0, n)"),
    versus_numpy("exponential(2)", 2, "rng.exponential(2.0, n)",
        randompack="rng.exp(n, scale=2.0)", mkl="rng.exponential(2.0, n)"),
    versus_numpy("standard_gamma(2.5)", 2, "rng.standard_gamma(2.5, n)",
        randompack="rng.gamma(n, shape=2.5)", mkl="rng.standard_gamma(2.5, n)"),

    versus_numpy("scalar random()", 3, "rng.random()", values=1),
    versus_numpy("scalar normal()", 3, "rng.normal()", values=1),
    versus_numpy("scalar poisson(4.0)", 3, "rng.poisson(4.0)", values=1),
    versus_numpy("scalar integers(10)", 6, "rng.integers(10)", values=1),
    versus_numpy("normal(size=10)", 2, "rng.normal(size=10)", values=10),
    versus_numpy("default_rng(1)", 0.8, "default_rng(1)", values=1),

    versus_numpy("normal, AZAR_CPU=avx2", 6, "rng.normal(size=n)", cpu="avx2"),
    versus_numpy("normal, AZAR_CPU=portable", 0.7, "rng.normal(size=n)", cpu="portable"),
]

MEMORY_ROWS = [
    MemoryRow("memory, scalar parameters", "rng.normal(1.0, 2.0, out=out)"),
    MemoryRow("memory, broadcast parameters", "rng.normal(loc, scale, out=out.reshape(-1, 1024))",
        setup="loc, scale = np.ones((n // 1024, 1)), np.ones(1024)"),
    MemoryRow("memory, float64 array", "rng.gamma(shape, out=out)",
        setup="shape = np.full(n, 2.5)"),
    MemoryRow("memory, float32 array", "rng.gamma(shape, out=out)",
        setup="shape = np.full(n, 2.5, np.float32)"),
]
# fmt: on
