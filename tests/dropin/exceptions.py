"""The tests of NumPy's that cannot hold as written. Every other one must pass untouched."""

# The release whose tests were read to make these lists.
REVIEWED = "2.4"


def _tests(group, names):
    return {f"{group}.test_{name}" for name in names.split()}


# These compare draws with NumPy's. They still run, and compare shapes and kinds of number instead.
PIN_VALUES = {
    *_tests("TestSeed", "scalar array"),
    *_tests("TestMultivariateHypergeometric", "repeatability1 repeatability2 repeatability3"),
    *_tests(
        "TestIntegers",
        "repeatability repeatability_32bit_boundary repeatability_32bit_boundary_broadcasting",
    ),
    *_tests(
        "TestRandomDist",
        """
        beta binomial bytes chisquare choice_array_size_empty_tuple choice_large_sample
        choice_multidimensional_custom_axis choice_multidimensional_default_axis choice_noninteger
        choice_nonuniform_noreplace choice_nonuniform_replace choice_uniform_noreplace
        choice_uniform_replace dirichlet dirichlet_small_alpha exponential f gamma geometric gumbel
        hypergeometric integers integers_closed integers_masked laplace logistic lognormal logseries
        multinomial multivariate_normal negative_binomial noncentral_chisquare noncentral_f normal
        pareto permutation permutation_custom_axis permuted permuted_with_strides poisson power
        random_float_scalar rayleigh shuffle shuffle_custom_axis standard_cauchy
        standard_exponential standard_gamma standard_gamma_float standard_gammma_float_out
        standard_gammma_scalar_float standard_normal standard_t triangular uniform vonmises
        vonmises_large_kappa wald weibull zipf
        """,
    ),
    *_tests(
        "TestBroadcast",
        """
        beta binomial chisquare exponential f gamma geometric gumbel hypergeometric laplace logistic
        lognormal logseries multinomial negative_binomial noncentral_chisquare noncentral_f
        noncentral_f_small_df normal pareto poisson power rayleigh standard_gamma standard_t
        triangular uniform vonmises wald weibull zipf
        """,
    ),
    *_tests(
        "TestRegression", "call_within_randomstate permutation_subclass shuffle_mixed_dimension"
    ),
}

# These pin MT19937's own output, which azar hands on unchanged. They are loosened on ARS alone.
PIN_THE_ENGINE = {"TestSeed.test_seedsequence", *_tests("TestRandomDist", "random random_float")}

READS_MT19937_STATE = "TestSetState."

# These allow under three standard errors, so a right sampler fails each on a few seeds in 100.
# A miss is shown as an expected failure; tests/generator holds the same laws to a level of 1e-7.
NEED_LUCK = {
    "TestMultivariateHypergeometric.test_typical_cases",
    "TestRandomDist.test_dirichlet_moderately_small_alpha",
    "TestRandomDist.test_multivariate_normal_basic_stats",
}

# These demand that a call be refused which azar accepts on purpose. They must fail.
DIFFER = {
    "TestMultinomial.test_multinomial_pvals_float32": "float32 gets float32's tolerance",
    "TestRandomDist.test_dirichlet_bad_alpha": "leading axes of alpha are a batch",
}

LEFT_OUT = {
    "test_generator_ctor_old_style_pickle": "calls the function that rebuilds NumPy's class",
    "test_jumped": "uses no generator",
    "test_legacy_pickle": "loads pickles of NumPy's class",
    "test_ragged_shuffle": "pins an order in an assert statement, which cannot be loosened",
}
