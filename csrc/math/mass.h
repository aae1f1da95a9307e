/* Probability masses without cancellation, in Loader's saddle-point form:
 *   e^-m m^k / k! = exp(-poisson_exponent(k, m)) / sqrt(poisson_width(k)).
 * Binomial and hypergeometric masses are products and quotients of these. */
#pragma once

#include "math/elementary.h"
#include "math/memory.h"

/* ln k! - ln(sqrt(2 pi k) (k / e)^k) for whole k >= 0. */
INLINE vd stirling_error(vd k) {
    static const double series[] = {1. / 12, -1. / 360, 1. / 1260, -1. / 1680, 1. / 1188};
    vd inverse = 1 / k, error = inverse * POLYNOMIAL(inverse * inverse, series);
    mask small = k < 16;
    if (!any(small))
        return error;
    vu index = (vu)small_to_int(k);
    return choose(small, lookup_words(STIRLING_ERROR, &index, 15), error);
}

/* The caller gives `excess` = k - mean, which it knows better than a subtraction here would. */
INLINE vd poisson_exponent(vd k, vd mean, vd excess) {
    vd s = excess / (k + mean);
    vd deviance = s * (excess + k * atanh_rest(s));
    mask near = vabs(s) < 0.17;
    if (!all(near))
        deviance =
            choose(near, deviance, k * log_ordinary(clamp(k / mean, DBL_MIN, DBL_MAX)) - excess);
    return deviance + stirling_error(k);
}

INLINE vd poisson_width(vd k) { return vmax(2 * PI * k, splat(1)); }

/* n! (e / n)^n to one part in 10^4, for n >= 10: close enough to set the height of a hat. */
INLINE vd stirling_factor(vd n) { return vsqrt(2 * PI * n + PI / 3); }
