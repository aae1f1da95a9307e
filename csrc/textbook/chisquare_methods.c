/* Textbook methods for the chi-square law with whole degrees of freedom. */
#pragma once

#include "math/trigonometry.h"
#include "textbook/gamma_methods.c"

/* The squares of a pair of normals, from Box and Muller's method. */
INLINE void squared_pair(vd u, vd v, vd *first, vd *second) {
    vd radius = vsqrt(2 * -log_ordinary(u)), cosine, sine;
    point_on_circle(v, &cosine, &sine);
    *first = (radius * cosine) * (radius * cosine);
    *second = (radius * sine) * (radius * sine);
}

enum { SQUARES_LEFT, SUM_OF_SQUARES, SQUARES_STATES };

INLINE mask lacks_squares(const vd *state) { return state[SQUARES_LEFT] > 0; }

INLINE void take_squares(vd *state, const vd *u) {
    vd first, second;
    squared_pair(u[0], u[1], &first, &second);
    state[SUM_OF_SQUARES] =
        (state[SUM_OF_SQUARES] + first) + choose(state[SQUARES_LEFT] > 1, second, splat(0));
    state[SQUARES_LEFT] -= 2;
}

static void sum_of_squares(const lanes *at, const param *p, void *out) {
    column state[SQUARES_STATES];
    EACH (i, at->count) {
        state[SQUARES_LEFT][i] = real(p[0], i);
        state[SUM_OF_SQUARES][i] = splat(0);
    }
    walk(at, (walker){SQUARES_STATES, 2, lacks_squares, take_squares}, state, UINT64_MAX);
    EACH (i, at->count)
        ((vd *)out)[i] = state[SUM_OF_SQUARES][i];
}

/* An odd df leaves half a factor. It stands for two more uniforms, which make a squared normal. */
enum { FOR_RADIUS = PRODUCT_STATES, FOR_ANGLE, ODD_STATES };

INLINE mask lacks_factors_or_pair(const vd *state) {
    return (state[FACTORS_LEFT] > 0) | (state[FACTORS_LEFT] == -0.5);
}

INLINE void take_factor_or_pair(vd *state, const vd *u) {
    state[FOR_RADIUS] = state[FOR_ANGLE];
    state[FOR_ANGLE] = *u;
    take_factor(state, (vd[]){choose(state[FACTORS_LEFT] >= 1, *u, splat(1))});
}

static void chisquare_by_product(const lanes *at, const param *p, void *out) {
    BORROW(column, state, ODD_STATES);
    EACH (i, at->count) {
        start_product(state, i, real(p[0], i) / 2);
        state[FOR_RADIUS][i] = state[FOR_ANGLE][i] = splat(0.5);
    }
    walk(at, (walker){ODD_STATES, 1, lacks_factors_or_pair, take_factor_or_pair}, state,
         UINT64_MAX);
    EACH (i, at->count) {
        mask odd = state[FACTORS_LEFT][i] < 0;
        vd square = splat(0), unused;
        if (any(odd))
            squared_pair(state[FOR_RADIUS][i], state[FOR_ANGLE][i], &square, &unused);
        ((vd *)out)[i] = 2 * erlang_of(state, i) + choose(odd, square, splat(0));
    }
}

RULE(too_many_pairs, real(p[0], i) > 2 * MOST_STEPS)

static const azar_law CHISQUARE_METHODS[] = {
    {"chisquare", "sum_of_squares", sum_of_squares, .parameter = {POSITIVE("df")},
     .one_by_one = true,
     .rule = {MUST_NOT(fractional, "sum_of_squares needs a whole df; use method='gamma'"),
              MUST_NOT(too_many_uniforms, TOO_SLOW("sum_of_squares", "method='gamma'"))}},
    {"chisquare", "erlang", chisquare_by_product, .parameter = {POSITIVE("df")}, .one_by_one = true,
     .rule = {MUST_NOT(fractional, "erlang needs a whole df; use method='gamma'"),
              MUST_NOT(too_many_pairs, TOO_SLOW("erlang", "method='gamma'"))}},
    {0},
};
