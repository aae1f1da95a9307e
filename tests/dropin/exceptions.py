"""The tests of NumPy's that are not about azar, or that demand what it leaves out on purpose.

Those that pin values or need luck are not listed: `borrow.Trial` works them out.
"""

# The release whose tests were read to make these lists.
REVIEWED = "2.4"

# These demand that a call be refused which azar accepts on purpose. They must fail.
DIFFER = {
    "TestMultinomial.test_multinomial_pvals_float32": "float32 gets float32's tolerance",
    "TestRandomDist.test_dirichlet_bad_alpha": "leading axes of alpha are a batch",
}

LEFT_OUT = {
    "test_generator_ctor_old_style_pickle": "calls the function that rebuilds NumPy's class",
    "test_jumped": "uses no generator",
    "test_legacy_pickle": "loads pickles of NumPy's class",
}
