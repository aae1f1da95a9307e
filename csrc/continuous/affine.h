/* Location and scale, as most continuous laws take them. */
#pragma once

#include "runtime/lanes.h"

INLINE mask is_infinite(vd x) { return vabs(x) > DBL_MAX; }

/* loc + scale * x, also where only the product overflows. */
INLINE vd affine(vd loc, vd scale, vd x) {
    vd y = loc + scale * x;
    mask finite = vabs(y) <= DBL_MAX;
    if (RARELY(!all(finite)))
        y = choose(finite, y, choose(is_infinite(loc), loc, 2 * (0.5 * loc + scale * (0.5 * x))));
    return y;
}

INLINE void shift_and_scale(const lanes *at, param loc, param scale, vd *x) {
    EACH (i, at->count)
        x[i] = affine(real(loc, i), real(scale, i), x[i]);
}

INLINE void scale_by(const lanes *at, param scale, vd *x) {
    EACH (i, at->count)
        x[i] *= real(scale, i);
}

static unsigned both_infinite(const param *p, size_t i) {
    return bits(is_infinite(real(p[0], i)) & is_infinite(real(p[1], i)));
}

/* clang-format off */
#define NOT_BOTH_INFINITE(a, b) {.broken = both_infinite, .text = a " and " b " cannot both be infinite", .needs_infinity = true}
#define LOCATION_AND_SCALE(loc, scale) \
    .parameter = {ANY_REAL(loc), NON_NEGATIVE(scale)}, .rule = {NOT_BOTH_INFINITE(loc, scale)}
/* clang-format on */
