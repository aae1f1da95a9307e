"""The laws that NumPy lacks and modellers use. A law's first row is an ordinary one, in full."""

from math import inf

from tests.harness.laws import Constant, HalfNormal, Uniform, shaped, summed
from tests.harness.rows import row, rows_of

pert = rows_of("pert", shaped.Pert)
inverse_gamma = rows_of("inverse_gamma", shaped.InverseGamma)
beta_prime = rows_of("beta_prime", shaped.BetaPrime)
log_gamma = rows_of("log_gamma", shaped.LogGamma)
log_logistic = rows_of("log_logistic", shaped.LogLogistic)
frechet = rows_of("frechet", shaped.Frechet)
extreme = rows_of("generalized_extreme", shaped.GeneralizedExtreme)
excess = rows_of("generalized_pareto", shaped.GeneralizedPareto)
gompertz = rows_of("gompertz", shaped.Gompertz)
skew_normal = rows_of("skew_normal", shaped.SkewNormal)
generalized_normal = rows_of("generalized_normal", shaped.GeneralizedNormal)
johnson_su = rows_of("johnson_su", shaped.JohnsonSU)
johnson_sb = rows_of("johnson_sb", shaped.JohnsonSB)
kumaraswamy = rows_of("kumaraswamy", shaped.Kumaraswamy)
stable = rows_of("stable", summed.Stable)
gig = rows_of("generalized_inverse_gaussian", summed.GeneralizedInverseGaussian)
tweedie = rows_of("tweedie", summed.Tweedie)
beta_binomial = rows_of("beta_binomial", summed.BetaBinomial)
zipfian = rows_of("zipfian", summed.Zipfian)

ROWS = [
    pert(1.0, 2.0, 6.0, 4.0),
    pert(-1.0, 0.0, 1.0, 4.0),  # the usual formula is 0 / 0
    pert(-3.0, 0.0, 0.0, 40.0),
    pert(-1e308, 1e308, 1.7e308, 0.0),
    pert(0.1, 0.1, 0.1001, dtype="float32"),
    row("pert", 2.0, 2.0, 2.0, 4.0, law=Constant(2.0)),
    inverse_gamma(3.0, 2.0),
    inverse_gamma(1.0, 1.0),
    inverse_gamma(1e-3, 1e-300),
    inverse_gamma(1e308, 1e308),
    inverse_gamma(0.5, dtype="float32"),
    beta_prime(2.0, 5.0),
    beta_prime(1e-3, 2e-3),
    beta_prime(0.5, 1e308),
    beta_prime(1e-320, 3e-320),
    *map(log_gamma, (2.5, 0.3, 1.0, 1e-300, 1e-308, 1e20)),
    log_logistic(3.0, 2.0),
    log_logistic(2e-3, 1e-200),
    log_logistic(1e-320, 1.0),
    frechet(2.5, 3.0),
    frechet(1e-3, 1e-300),
    frechet(1e12, 1.0),
    extreme(0.2, 1.0, 2.0),
    *(extreme(xi, 0.0, 1.0) for xi in (0.0, -1e-12, 5e-324, -0.3, -20.0)),
    extreme(300.0, 0.0, 1e-300),
    extreme(-3.0, 0.1, 0.7, dtype="float32"),
    excess(0.3, 1.0, 2.0),
    *(excess(xi, 0.0, 1.0) for xi in (0.0, 1e-14, -1.0, -1e308)),
    excess(500.0, -1e-300, 1e-300),
    excess(-3.0, 0.1, 0.7, dtype="float32"),
    gompertz(0.1, 10.0),
    gompertz(1e-320, 1.0),
    gompertz(1e308, 1e308),
    skew_normal(4.0, 1.0, 2.0),
    *(skew_normal(a, 0.0, 1.0) for a in (0.0, -0.5, 1e3, -1e200)),
    row("skew_normal", inf, 0.0, 1.0, law=HalfNormal(1.0)),
    generalized_normal(1.5, 1.0, 2.0),
    *(generalized_normal(beta, 0.0, 1.0) for beta in (0.3, 2.0, 50.0, 1e5, 1e300)),
    generalized_normal(0.005, 0.0, 1e-300),
    row("generalized_normal", inf, 0.0, 1.0, law=Uniform(-1.0, 1.0)),
    johnson_su(1.0, 2.0, 3.0, 4.0),
    johnson_su(0.0, 1e12, 0.0, 1.0),
    johnson_su(0.5, 1e-3, 0.0, 1e-300),
    johnson_sb(0.5, 1.5, 1.0, 2.0),
    johnson_sb(0.0, 0.02, -1.0, 1.0),
    johnson_sb(1.0, 1e-3, 0.0, 1e300),
    johnson_sb(0.0, 0.1, 0.1, 0.2, dtype="float32"),
    kumaraswamy(2.0, 5.0),
    kumaraswamy(0.5, 1e17),  # 1 - U**(1 / b) is 0
    kumaraswamy(1e-20, 0.02),
    kumaraswamy(100.0, 1e308),
    kumaraswamy(1e-320, 1e-3),
    stable(1.5, 0.5, 1.0, 2.0),
    stable(1.0, -0.7, 1.0, 3.0),
    *(stable(*each, 0.0, 1.0) for each in ((2.0, 1.0), (0.6, -1.0), (1.99, 1.0), (0.005, 0.3))),
    *(stable(alpha, 1.0, 0.0, 1.0) for alpha in (1 - 1e-9, 1 + 1e-12)),
    stable(1e-300, 0.2, 0.0, 1.0),
    gig(0.5, 1.0, 2.0),
    *(gig(*each, 1.0) for each in ((-3.0, 0.1), (0.0, 1e-6), (0.3, 1e-12), (1e-3, 1e-200))),
    *(gig(*each, 1.0) for each in ((0.0, 5e-324), (-1e6, 1e8), (1e20, 1.0))),
    gig(2.0, 1e-320, 1e-300),
    tweedie(2.0, 1.0, 1.5),
    *(tweedie(3.0, 0.75, power) for power in (1.0, 1.001, 1.99, 2 - 1e-12, 2.0)),
    tweedie(1.0, 300.0, 1.998),
    tweedie(1e300, 1e140, 1.5),
    row("tweedie", 0.0, 1.0, 1.5, law=Constant(0.0)),
    beta_binomial(20, 2.0, 3.0),
    beta_binomial(5000, 0.5, 0.01),
    beta_binomial(9, 1e-300, 2e-300),
    beta_binomial(10**18, 1e17, 1.0),  # the chance rounds to 1
    beta_binomial(2**63 - 1, 2.0, 3.0),
    beta_binomial(100, 1e308, 1e308, dtype="int8"),
    zipfian(1.2, 1000),
    *(zipfian(a, 10) for a in (0.0, 1.0, 30.0, 1e300)),
    *(zipfian(a, 2**63 - 1) for a in (0.0, 0.9, 1.0, 1 + 1e-12, 1.1)),
    zipfian(0.5, 2**26 + 3),
    zipfian(2.0, 1),
]


def swept(x):
    """Each shape at this power of ten."""
    yield from (make(x) for make in (inverse_gamma, log_gamma, log_logistic, frechet, gompertz))
    yield generalized_normal(x)
    for make in (extreme, excess, skew_normal):
        yield from (make(x), make(-x))
    for make in (beta_prime, kumaraswamy, gig):
        yield from (make(x, 3.0), make(3.0, x), make(x, x))
    yield from (gig(0.0, x), gig(-x, 0.01))
    for make in (johnson_su, johnson_sb):
        yield from (make(x, 3.0), make(0.5, x))
    yield from (beta_binomial(1000, x, 3.0), beta_binomial(1000, x, x))
    yield from (zipfian(x, 10**4), zipfian(x, 10**18), zipfian(1 + x, 10**18))
    yield from (tweedie(x, 2.0, 1.3), tweedie(2.0, x, 1.7), tweedie(2.0, x, 2.0))
    if x <= 1e15:
        yield pert(0.0, 1.0, 3.0, x)
    if x < 1:
        yield from (pert(0.0, x, 1.0), tweedie(3.0, 0.5, 2 - x))
        if x >= 1e-18 or x == 1e-300:
            yield from (stable(alpha, 0.5) for alpha in (x, 1 - x, 1 + x, 2 - x))
            yield stable(0.7, 1 - x)
