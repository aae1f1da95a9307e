"""The laws whose draws are rows: Dirichlet, multinomial, normal and hypergeometric."""

import itertools
from dataclasses import dataclass
from math import comb, fsum, inf, nan, prod

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from numpy.testing import assert_allclose
from scipy import special, stats

import azar
from tests.generator.support import (
    STARTS,
    WRAP,
    as_users_pass_it,
    assert_follows,
    assert_frequencies,
    assert_identical,
    assert_independent_uniforms,
    assert_outcomes,
    assert_refused,
    assert_same_on_every_cpu,
    extreme_words,
    fresh,
    on_both_kinds_of_engine,
    seeded,
    starting_with,
)
from tests.harness.laws import Beta, Binomial, Gamma, Hypergeometric, Law, Normal

DRAWS = 2**17
LARGEST = np.finfo(float).max
COVARIANCE = np.array([[4, 1.5, -1], [1.5, 1, 0], [-1, 0, 2]])

each_factorisation = pytest.mark.parametrize("method", ["svd", "eigh", "cholesky"])
each_urn_method = pytest.mark.parametrize("method", ["marginals", "count"])


def splits(total, cells):
    return [row for row in itertools.product(range(total + 1), repeat=cells) if sum(row) == total]


@dataclass(frozen=True)
class Capped(Law):
    """The law of min(X, cap)."""

    law: Law
    cap: float

    @property
    def support(self):
        return self.law.support[0], self.cap

    def cdf(self, x):
        return self.law.cdf(x)


class TestDirichlet:
    @pytest.mark.parametrize(
        ("alpha", "dtype"),
        [
            ([1, 2, 3.5], "float64"),
            ([1, 2, 3.5], "float32"),
            ([0.3, 0.9, 40], "float64"),
            ([0.01] * 3, "float64"),
            ([0.01] * 3, "float32"),
            ([1e-3, 2e-3, 5], "float64"),
            ([1e-4, 3e-4], "float64"),
            ([1e6, 3e6, 0.5], "float64"),
            ([1e15, 2e15], "float64"),
            ([0.05] * 700, "float64"),
        ],
        ids=lambda value: str(value)[:24],
    )
    def test_components_are_beta(self, alpha, dtype):
        """The last bits of a component near 1 are the sum's; the small ones hold that tail."""
        rows = fresh().dirichlet(alpha, min(DRAWS, 2**21 // len(alpha)), dtype=dtype)
        assert_allclose(rows.sum(axis=1, dtype=float), 1, rtol=16 * np.finfo(dtype).eps)
        for index in {0, 1, len(alpha) - 1}:
            law = Beta(alpha[index], fsum(alpha[:index] + alpha[index + 1 :]))
            assert_follows(np.minimum(rows[:, index], 1 - 2**-10), Capped(law, 1 - 2**-10))

    @on_both_kinds_of_engine
    def test_a_share_is_independent_of_the_rest_and_of_the_next_row(self, engine):
        a, b, c = azar.Generator(engine(1)).dirichlet([0.5, 2, 3], DRAWS).T
        share, rest = special.betainc(0.5, 2, a / (a + b)), special.betainc(3, 2.5, c)
        assert_independent_uniforms(share, rest)
        assert_independent_uniforms(share[1::2], rest[::2])

    def test_zeros_are_as_rare_as_true_underflow(self):
        rows = fresh().dirichlet([0.01] * 3, DRAWS)
        chance = 2 ** (-1075 * 0.01) / (0.01 * special.beta(0.01, 0.02))
        for column in rows.T:
            assert_frequencies(column == 0, [1 - chance, chance])

    @pytest.mark.parametrize("scale", [1e-20, 1e-300, 1e-310, 5e-324])
    def test_tiny_parameters_pick_a_corner(self, scale):
        rows = fresh().dirichlet(scale * np.array([1, 0, 2, 5]), DRAWS)
        assert np.all(np.sort(rows) == [0, 0, 0, 1])
        assert_frequencies(rows.argmax(axis=1), [1 / 8, 0, 2 / 8, 5 / 8])

    @pytest.mark.parametrize("scale", [1e40, 1e200, LARGEST])
    def test_huge_parameters_give_the_mean(self, scale):
        rows = fresh().dirichlet([scale, scale / 2, scale / 2, 0], 50)
        assert_allclose(rows, np.tile([0.5, 0.25, 0.25, 0], (50, 1)), rtol=1e-12)

    def test_a_small_parameter_beside_a_huge_one(self):
        assert_follows(fresh().dirichlet([2.5, 1e300], DRAWS)[:, 0], Gamma(2.5, 1e-300))

    def test_an_infinite_parameter_takes_everything_or_is_refused(self):
        try:
            assert fresh().dirichlet([1, inf]).tolist() == [0, 1]
        except ValueError as error:
            assert "alpha" in str(error)

    def test_nan_passes_through_as_in_numpy(self):
        assert np.isnan(fresh().dirichlet([nan, 2])).all()
        rows = fresh().dirichlet([[1, 2], [nan, 2], [1, 2]])
        assert np.isnan(rows).tolist() == [[False] * 2, [True] * 2, [False] * 2]

    @seeded
    @given(
        st.lists(st.floats(0, LARGEST), min_size=1, max_size=12).filter(any),
        st.sampled_from(["float64", "float32"]),
    )
    def test_any_parameters_give_a_point_of_the_simplex(self, alpha, dtype):
        rows = fresh().dirichlet(alpha, 100, dtype=dtype)
        assert np.all((rows >= 0) & (rows <= 1))
        assert not rows[:, np.equal(alpha, 0)].any()
        assert_allclose(rows.sum(axis=1, dtype=float), 1, rtol=16 * np.finfo(dtype).eps)


class TestMultinomial:
    @on_both_kinds_of_engine
    @pytest.mark.parametrize(
        ("n", "p"), [(1, [0.2, 0.5, 0.3]), (6, [0.1, 0.2, 0.3, 0.4]), (40, [0.6, 0.15, 0.25])]
    )
    def test_joint_law(self, n, p, engine):
        outcomes = splits(n, len(p))
        law = dict(zip(outcomes, stats.multinomial.pmf(outcomes, n, p), strict=True))
        assert_outcomes(azar.Generator(engine(1)).multinomial(n, p, DRAWS), law)

    @pytest.mark.parametrize(
        ("n", "p"),
        [
            (1000, [0.5, 0.125, 0.375]),
            (10**17, [0.25, 0.25, 0.5]),
            (2**63 - 1, [0.5, 0.25, 0.25]),
            (10**18, [1e-16, 0.5, 0.5]),
            (10**18, [0.5, 0.5, 1e-16]),
            (10**18, [1.0, 3e-17, 1e-17]),
            (5000, [1 / 1024] * 1024),
        ],
        ids=lambda value: str(value)[:24],
    )
    def test_cells_are_binomial(self, n, p):
        rows = fresh().multinomial(n, p, min(DRAWS, 2**21 // len(p)))
        assert np.all(rows.sum(axis=1) == n)
        # Beside a tiny probability, the large ones are not known to the last count.
        for index in (0, 1, -1):
            if min(p) > 1e-9 or p[index] < 1e-9:
                assert_follows(rows[:, index], Binomial(n, p[index]))

    def test_the_last_cell_takes_what_is_missing_as_in_numpy(self):
        for last in (0, 0.1, 0.9):
            assert_follows(fresh().multinomial(9, [0.25, 0.25, last], 9999)[:, 2], Binomial(9, 0.5))

    @pytest.mark.parametrize("n", [1, 30, 10**9, 10**18])
    @pytest.mark.parametrize(
        "p",
        [
            np.float32([0.7, 0.2, 0.1, 0]),
            np.float32([0.1] * 10 + [0]),
            [0.1] * 10 + [0],
            [0, 1 / 3, 0, 1 / 3, 1 / 3, 0, 0],
        ],
        ids=["float32 under 1", "float32 over 1", "tenths", "thirds"],
    )
    def test_a_zero_cell_stays_empty(self, n, p):
        for rng in (fresh(), *(starting_with([word] * 40) for word in extreme_words(1))):
            rows = rng.multinomial(n, p, 8)
            assert not rows[:, np.equal(p, 0)].any()
            assert np.all(rows.sum(axis=1) == n)

    @seeded
    @given(
        st.integers(0, 2**63 - 1),
        st.lists(st.floats(0, 1), min_size=1, max_size=12).filter(any),
        st.sampled_from(["float64", "float32"]),
    )
    def test_any_parameters_share_out_n(self, n, weights, dtype):
        p = np.divide(weights, sum(weights)).astype(dtype)
        rows = fresh().multinomial(n, p, 50)
        assert np.all(rows >= 0)
        assert np.all(rows.sum(axis=1) == n)
        assert not rows[:, p == 0].any()


class TestMultivariateHypergeometric:
    @each_urn_method
    @on_both_kinds_of_engine
    @pytest.mark.parametrize(("colors", "n"), [([3, 0, 4, 5], 5), ([20, 30, 15], 40), ([1, 1], 1)])
    def test_joint_law(self, colors, n, method, engine):
        law = {
            row: prod(map(comb, colors, row)) / comb(sum(colors), n)
            for row in splits(n, len(colors))
        }
        rng = azar.Generator(engine(1))
        assert_outcomes(rng.multivariate_hypergeometric(colors, n, DRAWS, method), law)

    @pytest.mark.parametrize(
        ("colors", "n"),
        [
            ([500, 700, 1200], 900),
            ([4 * 10**8, 5, 5 * 10**8], 3 * 10**8),
            ([10**8, 2 * 10**8, 10**8], 4 * 10**8 - 7),
        ],
    )
    def test_colours_are_hypergeometric(self, colors, n):
        rows = fresh().multivariate_hypergeometric(colors, n, DRAWS)
        for column, good in zip(rows.T, colors, strict=True):
            assert_follows(column, Hypergeometric(good, sum(colors) - good, n))

    @seeded
    @given(st.lists(st.integers(0, 30) | st.integers(0, 10**8), max_size=9), st.data())
    def test_any_urn(self, colors, data):
        n = data.draw(st.integers(0, sum(colors)))
        rows = fresh().multivariate_hypergeometric(colors, n, 50)
        assert np.all((rows >= 0) & (rows <= colors))
        assert np.all(rows.sum(axis=1) == n)


class TestMultivariateNormal:
    @staticmethod
    def assert_standard(rows):
        """The rows are independent standard normals."""
        assert_follows(rows.ravel(), Normal(0, 1))
        assert_follows(np.sum(rows**2, axis=1), Gamma(rows.shape[1] / 2, 2))
        for first, second in itertools.combinations(special.ndtr(rows.T), 2):
            assert_independent_uniforms(first, second)

    @each_factorisation
    @pytest.mark.parametrize("dtype", ["float64", "float32"])
    def test_law(self, method, dtype):
        mean = [1, -20, 0]
        rows = fresh().multivariate_normal(mean, COVARIANCE, DRAWS, method=method, dtype=dtype)
        self.assert_standard((rows - mean) @ np.linalg.inv(np.linalg.cholesky(COVARIANCE)).T)

    @each_factorisation
    @pytest.mark.parametrize(
        "scales", [[1e-150] * 3, [6e153] * 3, [1e-10, 1, 1e10], [1e100, 1e-100, 1]], ids=str
    )
    def test_components_in_any_units(self, method, scales):
        cov = COVARIANCE * np.outer(scales, scales)
        rows = fresh().multivariate_normal([0] * 3, cov, 2**15, "raise", method=method) / scales
        self.assert_standard(rows @ np.linalg.inv(np.linalg.cholesky(COVARIANCE)).T)

    @pytest.mark.parametrize("method", ["svd", "eigh"])
    @pytest.mark.parametrize("scale", [1e-12, 1, 1e12])
    def test_a_singular_covariance(self, method, scale):
        direction = scale * np.array([0.1, 0, -0.7, 0.3])
        mean, cov = [0, 5 * scale, 0, 0], np.outer(direction, direction)
        rows = fresh().multivariate_normal(mean, cov, 9999, "raise", method=method)
        along = rows[:, 0] / direction[0]
        assert_follows(along, Normal(0, 1))
        assert_allclose(rows - mean, np.outer(along, direction), atol=1e-5 * scale)

    @pytest.mark.parametrize("scale", [1e-300, 1e-10, 1, 1e300])
    @pytest.mark.parametrize(
        ("cov", "method"),
        [
            *itertools.product(([[1, 2], [2, 1]], [[1, 0], [0, -1]]), ("svd", "eigh")),
            ([[2, 1], [0, 2]], "svd"),  # as in NumPy, the other methods read one triangle
        ],
        ids=str,
    )
    def test_an_invalid_covariance_at_any_scale(self, cov, scale, method):
        def draw(rng, check):
            return rng.multivariate_normal([0, 0], scale * np.array(cov), 3, check, method=method)

        assert_refused(ValueError, lambda rng: draw(rng, "raise"))
        with pytest.warns(RuntimeWarning, match="covariance"):
            warned = draw(fresh(), "warn")
        assert np.isfinite(warned).all()
        assert_identical(draw(fresh(), "ignore"), warned)

    @pytest.mark.parametrize("method", ["svd", "eigh"])
    @pytest.mark.parametrize(
        "cov", [np.diag([1e12, 1, -1]), [[1e12, 0, 0], [0, 1, 2], [0, 2, 1]]], ids=["sign", "block"]
    )
    def test_a_large_variance_hides_no_fault_in_the_rest(self, cov, method):
        keywords = {"check_valid": "raise", "method": method}
        assert_refused(ValueError, lambda rng: rng.multivariate_normal([0] * 3, cov, **keywords))

    @seeded
    @given(
        arrays(
            float, st.tuples(st.integers(1, 5), st.integers(1, 5)), elements=st.integers(-99, 99)
        ),
        st.integers(-400, 400),
        st.sampled_from(["svd", "eigh"]),
    )
    def test_any_valid_covariance(self, factor, exponent, method):
        cov = np.ldexp(factor @ factor.T, 2 * exponent)
        rows = fresh().multivariate_normal(np.zeros(len(cov)), cov, 50, "raise", method=method)
        deviations = np.sqrt(np.diag(cov))
        assert np.all(abs(rows) <= 7 * deviations + 1e-6 * deviations.max())


@dataclass(frozen=True)
class Family:
    """A method, and three sets of its parameters that give rows of one length."""

    name: str
    sets: tuple
    dtypes: tuple

    def __str__(self):
        return f"{self.name}-{self.width}"

    @property
    def width(self):
        return max(np.shape(value)[-1] for value in self.sets[0] if np.ndim(value))

    def draw(self, rng, parameters=None, **keywords):
        return getattr(rng, self.name)(*(parameters or self.sets[0]), **keywords)

    def batch(self, picks):
        return [np.array(column)[picks] for column in zip(*self.sets, strict=True)]

    def assert_same(self, actual, expected):
        if self.name == "multivariate_normal":
            assert_allclose(actual, expected, rtol=0, atol=1e-12, strict=True)
        else:
            assert_identical(actual, expected)


FLOATS, COUNTS = ("float64", "float32"), ("int64", "int16", "uint16", "int32", "uint64")
RAMP = np.arange(1, 601)
FAMILIES = [
    Family("dirichlet", (([0.5, 2.0, 7.0],), ([1e-3, 1e-3, 0],), ([1e308, 1e308, 1],)), FLOATS),
    Family("dirichlet", ((RAMP / 64,), (RAMP * 1e-6,), (RAMP * 1.0,)), FLOATS),
    Family(
        "multinomial",
        ((100, [0.125, 0.5, 0.375]), (0, [0.2, 0.3, 0.5]), (10**15, [1e-15, 1, 0])),
        COUNTS,
    ),
    Family("multinomial", tuple((n, RAMP[::-1] / 2**18) for n in (9000, 1, 10**9)), COUNTS),
    Family(
        "multivariate_hypergeometric",
        (([50, 70, 90], 80), ([0, 3, 1], 4), ([10**8, 5, 10**7], 10**6)),
        COUNTS,
    ),
    Family("multivariate_hypergeometric", tuple((RAMP, n) for n in (9000, 1, 170_000)), COUNTS),
    Family(
        "multivariate_normal",
        (([1.0, 2.0, 3.0], COVARIANCE), ([0, 0, 0], np.eye(3)), ([-5, 0, 5], np.diag([9, 0, 1]))),
        FLOATS,
    ),
]
BATCHED = [family for family in FAMILIES if family.name != "multivariate_hypergeometric"]


@pytest.mark.parametrize("family", FAMILIES, ids=str)
class TestContract:
    def test_splitting(self, family):
        sizes = (1, 0, 2, 7, *((170, 171, 513, 25_000) if family.width < 9 else (40,)))
        for start, parameters in zip(STARTS, family.sets, strict=True):
            rng = fresh(start)
            parts = [family.draw(rng, parameters, size=size) for size in sizes]
            parts.append([family.draw(rng, parameters) for _ in range(5)])
            whole = family.draw(fresh(start), parameters, size=sum(sizes) + 5)
            family.assert_same(np.concatenate(parts), whole)

    def test_a_row_takes_a_position_for_each_component(self, family):
        sizes = [(None, ()), ((), ()), (0, (0,)), (np.int8(3), (3,)), ([2, 5], (2, 5))]
        for parameters, (size, shape) in itertools.product(family.sets, sizes):
            rng = fresh(WRAP - 2)
            rows = family.draw(rng, parameters, size=size)
            assert (rows.shape, rows.dtype) == ((*shape, family.width), family.dtypes[0])
            assert rng.bit_generator.position == (rows.size - 2) % WRAP

    def test_dtype_and_out(self, family):
        count = 5000 // family.width
        wide = family.draw(fresh(), size=count)
        for dtype in family.dtypes:
            expected = family.draw(fresh(), size=count, dtype=dtype)
            assert expected.dtype == dtype
            if family.dtypes is COUNTS:
                assert_identical(expected, wide.astype(dtype))
            buffer = np.full((count + 2, family.width), 77, dtype)
            out = buffer[1:-1]
            assert family.draw(fresh(), dtype=dtype, out=out) is out
            assert_identical(out, expected)
            assert np.all(buffer[[0, -1]] == 77)

    def test_containers(self, family):
        expected = family.draw(fresh(), size=5)
        for index, value in enumerate(family.sets[0]):
            for form in (
                as_users_pass_it(value) if np.ndim(value) else (np.int32(value), np.array(value))
            ):
                parameters = list(family.sets[0])
                parameters[index] = form
                family.assert_same(family.draw(fresh(), parameters, size=5), expected)

    def test_bad_size_dtype_or_out(self, family):
        width, dtype = family.width, family.dtypes[0]
        other = "int64" if dtype == "float64" else "float64"
        read_only = np.zeros((3, width), dtype)
        read_only.flags.writeable = False
        for error, keywords in [
            (ValueError, {"size": (-1, 3)}),
            (TypeError, {"size": 3.0}),
            (TypeError, {"dtype": other}),
            (TypeError, {"out": np.zeros((3, width), other)}),
            (TypeError, {"out": np.zeros((3, width), dtype), "dtype": family.dtypes[1]}),
            (ValueError, {"out": np.zeros((3, width + 1), dtype)}),
            (ValueError, {"out": np.zeros((3, 1), dtype)}),
            (ValueError, {"out": np.zeros((), dtype)}),
            (ValueError, {"out": np.zeros((3, width), dtype), "size": (2, 3)}),
            (ValueError, {"out": np.zeros((3, 2 * width), dtype)[:, ::2]}),
            (ValueError, {"out": read_only}),
        ]:
            assert_refused(error, lambda rng, k=keywords: family.draw(rng, **k))
            assert not np.any(keywords.get("out", 0))


@pytest.mark.parametrize("family", BATCHED, ids=str)
class TestBatches:
    def test_batched_equals_shared(self, family):
        count = 5000 // family.width
        for index, shared in enumerate(family.sets):
            expected = family.draw(fresh(1), shared, size=count)
            batched = family.batch(np.full(count, index))
            for parameters in itertools.product(*zip(shared, batched, strict=True)):
                family.assert_same(family.draw(fresh(1), parameters, size=count), expected)

    @pytest.mark.parametrize("size", [None, (2, 4, 3, 5)])
    def test_a_row_ignores_its_neighbours_parameters(self, family, size):
        picks, rng = np.random.default_rng(1).integers(3, size=(4, 1, 5)), fresh(WRAP - 101)
        each = np.broadcast_to(picks, size or picks.shape)
        expected = np.array([family.draw(rng, family.sets[pick]) for pick in each.flat])
        actual = family.draw(fresh(WRAP - 101), family.batch(picks), size=size)
        family.assert_same(actual, expected.reshape(*each.shape, -1))

    def test_an_empty_batch(self, family):
        rows = family.draw(fresh(), family.batch(np.zeros((2, 0), int)))
        assert rows.shape == (2, 0, family.width)

    def test_size_and_out_must_hold_the_batch(self, family):
        batch, row = family.batch([0, 0, 0]), np.zeros(family.width, family.dtypes[0])
        for keywords in ({"size": 2}, {"size": 1}, {"size": (3, 1)}, {"out": row}):
            assert_refused(ValueError, lambda rng, k=keywords: family.draw(rng, batch, **k))
        assert not row.any()


def test_out_may_be_the_parameters():
    alpha = np.random.default_rng(1).uniform(0.1, 5, (2000, 3))
    expected = fresh().dirichlet(alpha)
    assert_identical(fresh().dirichlet(alpha, out=alpha), expected)
    expected = fresh().multivariate_normal(alpha, COVARIANCE)
    assert_identical(fresh().multivariate_normal(alpha, COVARIANCE, out=alpha), expected)


def test_every_cpu_gives_the_same_rows():
    assert_same_on_every_cpu(
        "rng.dirichlet([0.5, 2, 7], 10_001)",
        "rng.dirichlet([0.001] * 19, 1001, dtype='float32')",
        "rng.dirichlet(between(0, 2, (1001, 37)))",
        "rng.multinomial(100, [0.1, 0.2, 0.7], 10_001)",
        "rng.multinomial(np.arange(1001) ** 5, between(0, 1 / 19, (1001, 19)))",
        "rng.multivariate_hypergeometric([5, 700, 90, 10**6], 5000, 5001)",
        "rng.multivariate_hypergeometric([5, 7, 9], 8, 5001, method='count')",
        "rng.multivariate_normal(np.arange(9), np.eye(9) + 1, 2001)",
    )


class TestRefusals:
    @pytest.mark.parametrize(
        ("name", "good", "bad"),
        [
            ("dirichlet", ([1, 2],), ([1, -1e-300],)),
            ("multinomial", (5, [0.5, 0.5]), (-1, [0.5, 0.5])),
            ("multinomial", (5, [0.5, 0.5]), (5, [nan, 0.5])),
            ("multinomial", (5, [0.5, 0.5]), (5, [0.5, -0.1])),
            ("multinomial", (5, [0.5, 0.5]), (5, [0.5, 1.1])),
            ("multinomial", (5, [0.5, 0.5, 0]), (5, [0.5, 0.500001, 0])),
            ("multivariate_hypergeometric", ([3, 4], 2), ([3, -1], 2)),
            ("multivariate_hypergeometric", ([3, 4], 2), ([3, 4], -1)),
            ("multivariate_hypergeometric", ([3, 4], 2), ([3, 4], 8)),
            ("multivariate_hypergeometric", ([3, 4, 5, 6, 7], 2), ([2**62] * 5, 2)),
            ("multivariate_normal", ([0, 0], np.eye(2)), ([0, 0], [[1, 2], [2, 1]])),
            ("multivariate_normal", ([0, 0], np.eye(2)), ([0, 0], [[1, nan], [nan, 1]])),
            ("multivariate_normal", ([0, 0], np.eye(2)), ([0, 0], [[inf, 0], [0, 1]])),
        ],
    )
    def test_a_bad_row_anywhere(self, name, good, bad):
        def draw(rng, parameters, **keywords):
            if name == "multivariate_normal":
                keywords["check_valid"] = "raise"
            return getattr(rng, name)(*parameters, **keywords)

        assert_refused(ValueError, lambda rng: draw(rng, bad))
        batch = [np.array([first] * 1999 + [last]) for first, last in zip(good, bad, strict=True)]
        out = np.zeros_like(draw(fresh(), good, size=2000))
        parameters = bad if name == "multivariate_hypergeometric" else batch
        assert_refused(ValueError, lambda rng: draw(rng, parameters, out=out))
        assert not out.any()

    @pytest.mark.parametrize(
        ("name", "arguments"),
        [
            ("dirichlet", (np.array([1, 2j]),)),
            ("multinomial", (5, 0.5)),
            ("multinomial", (5, [])),
            ("multinomial", ([5, 6, 7], [[0.5, 0.5]] * 2)),
            ("multivariate_hypergeometric", (5, 2)),
            ("multivariate_hypergeometric", ([1.5, 2], 2)),
            ("multivariate_hypergeometric", ([3, 4], 2.5)),
            ("multivariate_hypergeometric", ([3, 4], 2, None, "other")),
            ("multivariate_hypergeometric", ([[3, 4]] * 2, [1, 2, 3])),
            ("multivariate_normal", (0, 1)),
            ("multivariate_normal", ([0, 0], [1, 1])),
            ("multivariate_normal", ([0], np.eye(2))),
            ("multivariate_normal", ([0, 0], np.ones((2, 3)))),
            ("multivariate_normal", (np.zeros((3, 2)), [np.eye(2)] * 2)),
            ("multivariate_normal", ([0j], [[1]])),
            ("multivariate_normal", ([0], [[1]], None, "other")),
        ],
    )
    def test_what_numpy_refuses(self, name, arguments):
        with pytest.raises((TypeError, ValueError)) as numpys:
            getattr(np.random.default_rng(1), name)(*arguments)
        assert_refused(numpys.type, lambda rng: getattr(rng, name)(*arguments))

    @pytest.mark.parametrize(
        "call",
        [
            lambda rng, **keywords: rng.multinomial(440, [0.5, 0.5], **keywords),
            lambda rng, **keywords: rng.multivariate_hypergeometric([9999, 9999], 440, **keywords),
        ],
        ids=["multinomial", "multivariate_hypergeometric"],
    )
    def test_a_count_that_the_dtype_cannot_hold(self, call):
        out = np.zeros((50_000, 2), np.uint8)  # about one row in 1,500 passes 255
        errors = ValueError, OverflowError
        assert_refused(errors, lambda rng: call(rng, dtype="uint8", out=out), "uint8")
        assert not out.any()
