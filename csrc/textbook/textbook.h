/* The textbook methods draw one variate at a time, in the book's order, from a cursor. They are
 * plain scalar C, compiled once for all targets. Here a `vd` is a double. */
#pragma once

#define WIDTH 1
#define BLOCK AZAR_BLOCK

#include "continuous/affine.h"
#include "math/mass.h"
#include "math/trigonometry.h"
#include "textbook/laws.h"

/* A method is refused where a variate would take more steps than this on average. */
#define MOST_STEPS 1e6
#define TOO_SLOW(method, other) method " would need over a million steps a variate; use " other

/* Defines the kernel `name`_lanes from  type name(cursor *, const double *parameters). */
#define EACH_VARIATE(type, name, arity)                                                            \
    static void name##_lanes(const lanes *at, const param *p, void *out) {                         \
        for (size_t j = 0; j < at->count; j++) {                                                   \
            double values[AZAR_MAX_ARITY];                                                         \
            for (int k = 0; k < arity; k++)                                                        \
                values[k] = real(p[k], j);                                                         \
            cursor c = cursor_at(at, j);                                                           \
            ((type *)out)[j] = at->source->status ? 0 : name(&c, values);                          \
        }                                                                                          \
    }

/* Whether to go on with a loop that takes `expected` trials on average. A sound engine reaches the
 * limit with probability e^-64. */
INLINE bool may_try(cursor *c, uint64_t trials, double expected) {
    return azar_spend(c->source, 4) &&
           azar_may_retry(c->source, trials, (uint64_t)(int64_t)(64 * expected) + 2048);
}

#define TRIALS(c, expected) for (uint64_t trial = 0; may_try(c, trial, expected); trial++)

/* Uniforms are never 0 or 1, so their logarithms are finite. */
INLINE double next_exponential(cursor *c) { return -log_ordinary(next_uniform(c)); }

INLINE double next_centered(cursor *c) { return next_uniform(c) - 0.5; }

/* -ln of a product of `count` uniforms. The product is scaled up before it can underflow. */
INLINE double next_erlang(cursor *c, double count) {
    double product = 1, scaled = 0;
    for (double j = 0; j < count && azar_spend(c->source, 1); j++) {
        product *= next_uniform(c);
        if (product < 0x1p-900) {
            product *= 0x1p900;
            scaled += 900;
        }
    }
    return scaled * LN2 - log_ordinary(product);
}

INLINE bool is_fractional(double x) { return floor(x) < x; }
