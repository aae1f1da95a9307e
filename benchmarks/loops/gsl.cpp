// Debian: libgsl-dev. Its fastest engine that it rates for simulation, and its fastest normal.
// A uniform from taus2 has 32 random bits.
#define HAVE_INLINE
#include <cstdint>

#include <gsl/gsl_randist.h>

namespace {
struct Rng {
    gsl_rng *engine = gsl_rng_alloc(gsl_rng_taus2);
    explicit Rng(uint64_t seed) { gsl_rng_set(engine, seed); }

    double random() { return gsl_rng_uniform(engine); }
    double exponential(double scale) { return gsl_ran_exponential(engine, scale); }
    double normal(double loc, double scale) {
        return loc + gsl_ran_gaussian_ziggurat(engine, scale);
    }
    double gamma(double shape, double scale) { return gsl_ran_gamma(engine, shape, scale); }
    int64_t integers(int64_t low, int64_t high) {
        return low + gsl_rng_uniform_int(engine, high - low);
    }
    int64_t poisson(double rate) { return gsl_ran_poisson(engine, rate); }
    int64_t binomial(int64_t n, double p) { return gsl_ran_binomial(engine, p, n); }
};
} // namespace

#include "models.hpp"
