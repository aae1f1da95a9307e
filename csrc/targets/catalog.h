/* Every sampler. Each file beside this one compiles them all for one instruction set. */
#include "continuous/beta.c"
#include "continuous/cauchy.c"
#include "continuous/exponential.c"
#include "continuous/from_exponential.c"
#include "continuous/gamma.c"
#include "continuous/logistic.c"
#include "continuous/noncentral.c"
#include "continuous/normal.c"
#include "continuous/normal_methods.c"
#include "continuous/t_and_f.c"
#include "continuous/triangular.c"
#include "continuous/truncated_normal.c"
#include "continuous/uniform.c"
#include "continuous/vonmises.c"
#include "continuous/wald.c"
#include "continuous/weights.c"
#include "discrete/alias.c"
#include "discrete/bernoulli.c"
#include "discrete/binomial.c"
#include "discrete/geometric.c"
#include "discrete/hypergeometric.c"
#include "discrete/integers.c"
#include "discrete/negative_binomial.c"
#include "discrete/poisson.c"
#include "discrete/table.c"
#include "discrete/zipf.c"
#include "math/probes.c"
#include "textbook/laws.h"

static const azar_law *const CATALOG[] = {
    BETA,
    CAUCHY,
    EXPONENTIAL,
    FROM_EXPONENTIAL,
    GAMMA,
    LOGISTIC,
    NONCENTRAL,
    NORMAL,
    NORMAL_METHODS,
    T_AND_F,
    TRIANGULAR,
    TRUNCATED_NORMAL,
    UNIFORM,
    VONMISES,
    WALD,
    WEIGHTS,
    ALIAS,
    BERNOULLI,
    BINOMIAL,
    GEOMETRIC,
    HYPERGEOMETRIC,
    INTEGERS,
    NEGATIVE_BINOMIAL,
    POISSON,
    TABLE,
    ZIPF,
    PROBES,
    azar_textbook_beta,
    azar_textbook_cauchy,
    azar_textbook_chisquare,
    azar_textbook_counts,
    azar_textbook_gamma,
    azar_textbook_normal,
    azar_textbook_uniform,
    NULL,
};

#include "runtime/driver.h"
