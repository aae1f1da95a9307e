/* Textbook methods for the gamma law. The parameters are the shape and the scale. */
#pragma once

#include "textbook/textbook.h"

#define EULER 2.718281828459045

/* Algorithm GS of Ahrens and Dieter. Takes b / Gamma(shape + 1) trials. The candidate is a power of
 * u up to 1, and an exponential variate beyond. */
static void ahrens_dieter_attempt(const lanes *at, const param *p, void *out, subset *rejected) {
    const param shape = p[0], scale = p[1], b = p[2];
    word_column u, v;
    column log_chance;
    flags failed;
    vd *x = out;
    word_pairs(at, u, v);
    EACH (i, at->count) {
        vd a = real(shape, i), low = real(b, i) * open_unit(u[i]);
        x[i] = vlog(choose(low <= 1, low, real(b, i) * (1 - open_unit(u[i])) / a));
    }
    EACH (i, at->count) {
        mask is_low = real(b, i) * open_unit(u[i]) <= 1;
        log_chance[i] = (real(shape, i) - 1) * vlog(choose(is_low, splat(1), -x[i]));
    }
    EACH (i, at->count) {
        mask is_low = real(b, i) * open_unit(u[i]) <= 1;
        vd log_y = x[i] / real(shape, i), y = choose(is_low, vexp(log_y), -x[i]);
        mask is_tiny = is_low & (log_y <= -500);
        log_chance[i] = choose(is_low, -y, log_chance[i]);
        x[i] = y * real(scale, i);
        if (RARELY(any(is_tiny)))
            x[i] = choose(is_tiny, product_with_exp(splat(1), real(scale, i), log_y), x[i]);
    }
    EACH (i, at->count)
        failed[i] = bits(open_unit(v[i]) > vexp(log_chance[i]));
    find(rejected, at, failed);
}

static void ahrens_dieter(const lanes *at, const param *p, void *out) {
    const size_t count = distinct(at, p, 1);
    column b;
    EACH (i, count)
        b[i] = (EULER + real(p[0], i)) / EULER;
    until_accepted(at, ahrens_dieter_attempt, (param[]){p[0], p[1], derived(b, count)}, 3,
                   MAX_ATTEMPTS, out);
}

/* shape^shape e^(1 - shape) / Gamma(shape), by Stirling's formula. */
INLINE vd fishman_trials(vd shape) { return EULER * vsqrt(shape / (2 * PI)); }

/* Fishman: rejection from the exponential law of the same mean. */
static void fishman_attempt(const lanes *at, const param *p, void *out, subset *rejected) {
    word_column w;
    flags failed;
    vd *x = out;
    word_pairs(at, out, w);
    EACH (i, at->count)
        x[i] = exponential_of(as_bits(x[i]));
    EACH (i, at->count) {
        vd shape = real(p[0], i);
        failed[i] = bits(exponential_of(w[i]) < (shape - 1) * ((x[i] - 1) - log_ordinary(x[i])));
        x[i] *= shape;
    }
    find(rejected, at, failed);
}

static void fishman(const lanes *at, const param *p, void *out) {
    until_accepted(at, fishman_attempt, p, 1, MOST_TRIALS(fishman_trials(real(p[0], 0))), out);
    scale_by(at, p[1], out);
}

/* The state of a product of uniforms, which is scaled up before it can underflow. */
enum { FACTORS_LEFT, PRODUCT, POWER_OF_2, PRODUCT_STATES };

INLINE void start_product(column *state, size_t i, vd factors) {
    state[FACTORS_LEFT][i] = factors;
    state[PRODUCT][i] = splat(1);
    state[POWER_OF_2][i] = splat(0);
}

INLINE mask lacks_factors(const vd *state) { return state[FACTORS_LEFT] > 0; }

INLINE void take_factor(vd *state, const vd *u) {
    state[FACTORS_LEFT] -= 1;
    state[PRODUCT] *= *u;
    mask small = state[PRODUCT] < 0x1p-900;
    if (RARELY(any(small))) {
        state[PRODUCT] *= choose(small, splat(0x1p900), splat(1));
        state[POWER_OF_2] += choose(small, splat(900), splat(0));
    }
}

/* -ln of the product. */
INLINE vd erlang_of(column *state, size_t i) {
    return state[POWER_OF_2][i] * LN2 - log_ordinary(state[PRODUCT][i]);
}

static void gamma_by_product(const lanes *at, const param *p, void *out) {
    column state[PRODUCT_STATES];
    EACH (i, at->count)
        start_product(state, i, real(p[0], i));
    walk(at, (walker){PRODUCT_STATES, 1, lacks_factors, take_factor}, state, UINT64_MAX);
    EACH (i, at->count)
        ((vd *)out)[i] = choose(real(p[0], i) > 0, erlang_of(state, i) * real(p[1], i), splat(0));
}

/* While the count is negative, it is minus the shape, and the uniform rounds that. */
INLINE mask lacks_count_or_factors(const vd *state) { return state[FACTORS_LEFT] != 0; }

INLINE void take_count_or_factor(vd *state, const vd *u) {
    vd shape = -state[FACTORS_LEFT], below = vfloor(shape);
    take_factor(state, (vd[]){choose(shape > 0, splat(1), *u)});
    state[FACTORS_LEFT] =
        choose(shape > 0, choose(*u < shape - below, below + 1, below), state[FACTORS_LEFT]);
}

/* Approximate: one of the two nearest whole shapes, so that the mean is right. */
static void erlang_mixture(const lanes *at, const param *p, void *out) {
    column state[PRODUCT_STATES];
    EACH (i, at->count)
        start_product(state, i, -real(p[0], i));
    walk(at, (walker){PRODUCT_STATES, 1, lacks_count_or_factors, take_count_or_factor}, state,
         UINT64_MAX);
    EACH (i, at->count)
        ((vd *)out)[i] = erlang_of(state, i) * real(p[1], i);
}

RULE(not_below_one, real(p[0], i) >= 1)
RULE(not_above_one, real(p[0], i) <= 1)
RULE(below_one, real(p[0], i) < 1)
RULE(fractional, is_fractional(real(p[0], i)))
RULE(too_many_uniforms, real(p[0], i) > MOST_STEPS)
RULE(too_many_trials, fishman_trials(real(p[0], i)) > MOST_STEPS)

#define SHAPE_AND_SCALE_IN_TURN                                                                    \
    .parameter = {NON_NEGATIVE("shape"), NON_NEGATIVE("scale")}, .one_by_one = true

static const azar_law GAMMA_METHODS[] = {
    {"gamma", "ahrens_dieter", ahrens_dieter, SHAPE_AND_SCALE_IN_TURN,
     .rule = {MUST_NOT(not_below_one,
                       "ahrens_dieter needs shape < 1; use method='marsaglia_tsang'"),
              NOT_ZERO_TIMES_INFINITY}},
    {"gamma", "fishman", fishman, SHAPE_AND_SCALE_IN_TURN,
     .rule = {MUST_NOT(not_above_one, "fishman needs shape > 1; use method='marsaglia_tsang'"),
              MUST_NOT(too_many_trials, TOO_SLOW("fishman", "method='marsaglia_tsang'"))}},
    {"gamma", "erlang", gamma_by_product, SHAPE_AND_SCALE_IN_TURN,
     .rule = {MUST_NOT(fractional, "erlang needs a whole shape; use method='marsaglia_tsang'"),
              MUST_NOT(too_many_uniforms, TOO_SLOW("erlang", "method='marsaglia_tsang'")),
              NOT_ZERO_TIMES_INFINITY}},
    {"gamma", "erlang_mixture", erlang_mixture, SHAPE_AND_SCALE_IN_TURN,
     .rule = {MUST_NOT(below_one, "erlang_mixture needs shape >= 1; use method='ahrens_dieter'"),
              MUST_NOT(too_many_uniforms, TOO_SLOW("erlang_mixture", "method='marsaglia_tsang'"))}},
    /* The total that `spacings` cuts up. */
    {"_erlang", NULL, gamma_by_product, SHAPE_AND_SCALE_IN_TURN},
    {0},
};
