/* Every sampler. Each file beside this one compiles them all for one instruction set. */
#include "continuous/exponential.c"
#include "continuous/gamma.c"
#include "continuous/normal.c"
#include "continuous/uniform.c"
#include "discrete/integers.c"
#include "discrete/poisson.c"
#include "math/probes.c"

static const azar_law *const CATALOG[] = {
    EXPONENTIAL, GAMMA, INTEGERS, NORMAL, POISSON, PROBES, UNIFORM, NULL,
};

#include "runtime/driver.h"
