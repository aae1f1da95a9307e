/* Single-precision approximations, at twice as many lanes a vector. They only ever guess a result
 * that has an exact definition elsewhere, and the caller allows for their error. */
#pragma once

#include "math/coefficients.gen.h"
#include "math/memory.h"

INLINE vf rough_polynomial(vf x, const float *terms, int count) {
    const vf square = x * x;
    vf sum = terms[count - 2] + terms[count - 1] * x;
#pragma GCC unroll 8
    for (int j = count - 4; j >= 0; j -= 2)
        sum = (terms[j] + terms[j + 1] * x) + sum * square;
    return sum;
}

/* `terms` has an even length. */
#define ROUGH_POLYNOMIAL(x, terms) rough_polynomial(x, terms, LENGTH(terms))

INLINE vf rough_abs(vf x) { return as_float(float_bits(x) & 0x7fffffff); }

/* ln x for x from 2^-17 to 1, within 5e-6. */
INLINE vf rough_log(vf x) {
    const uint32_t root_half = 0x3f3504f3;
    vu32 shifted = float_bits(x) - root_half;
    vf k = CONVERT((vi32)shifted >> 23, vf), f = as_float((shifted & 0x7fffff) + root_half) - 1;
    return k * 0.6931472f + f * ROUGH_POLYNOMIAL(f, ROUGH_LOG_TERMS);
}

/* The normal quantile of 1/2 + q, for q a multiple of 2^-17 and |q| < 1/2, within 1e-5. It comes in
 * two steps, because one loop of both would wait on its own long chain of results. */
INLINE vf rough_quantile_start(vf q) { return rough_log((1 - 2 * q) * (1 + 2 * q)) + 5; }
INLINE vf rough_quantile_end(vf q, vf start) {
    return q * ROUGH_POLYNOMIAL(start, ROUGH_QUANTILE_TERMS);
}
