/* Textbook methods for the beta law. The parameters are a and b. */
#pragma once

#include "math/mass.h"
#include "textbook/textbook.h"

/* Gamma(a + b + 1) / (Gamma(a + 1) Gamma(b + 1)), to a few percent. */
OUTLINE vd johnk_trials(vd a, vd b) {
    if (all(a + b < 4))
        return splat(6);
    vd less = vmin(a, b), more = vmax(a, b), gain = vlog1p(less / more);
    vd exponent = more * gain + less * (vlog(more) - vlog(less) + gain);
    vd trials =
        vexp(exponent) * vsqrt((less + more + 1. / 6) / (more + 1. / 6)) / stirling_factor(less);
    return choose(more > DBL_MAX, splat(INFINITY), trials);
}

/* Jöhnk, with x = U^(1/a) and y = V^(1/b) kept as logarithms, since they underflow at the
 * small shapes that the method is for. The parameters go on with each shape's share of the lesser
 * one. A candidate is the logarithm of x / y, times that lesser shape. */
static void johnk_attempt(const lanes *at, const param *p, void *out, subset *rejected) {
    column log_u, log_v;
    flags failed;
    word_pairs(at, (vu *)log_u, (vu *)log_v);
    EACH (i, at->count) {
        log_u[i] = -exponential_of(as_bits(log_u[i]));
        log_v[i] = -exponential_of(as_bits(log_v[i]));
    }
    EACH (i, at->count) {
        vd log_x = log_u[i] / real(p[0], i), log_y = log_v[i] / real(p[1], i);
        failed[i] = bits(vexp(vmin(log_x, log_y)) > -vexpm1(vmax(log_x, log_y)));
        ((vd *)out)[i] = log_u[i] * real(p[2], i) - log_v[i] * real(p[3], i);
    }
    find(rejected, at, failed);
}

static void johnk(const lanes *at, const param *p, void *out) {
    const size_t count = distinct(at, p, 2);
    column over[2];
    vd *x = out;
    EACH (i, count)
        for (int k = 0; k < 2; k++)
            over[k][i] = vmin(real(p[0], i), real(p[1], i)) / real(p[k], i);
    until_accepted(at, johnk_attempt,
                   (param[]){p[0], p[1], derived(over[0], count), derived(over[1], count)}, 4,
                   MOST_TRIALS(johnk_trials(real(p[0], 0), real(p[1], 0))), x);
    EACH (i, at->count) {
        vd log_odds = x[i] / vmin(real(p[0], i), real(p[1], i));
        vd ratio = vexp(-vabs(log_odds)), share = ratio / (1 + ratio);
        x[i] = choose(log_odds < 0, share, 1 - share);
    }
}

static void beta_by_inversion(const lanes *at, const param *p, void *out) {
    vd *x = out;
    first_uniforms(at, x);
    EACH (i, at->count) {
        mask rising = real(p[1], i) == 1;
        x[i] = log_ordinary(choose(rising, x[i], 1 - x[i])) /
               choose(rising, real(p[0], i), real(p[1], i));
    }
    EACH (i, at->count) {
        mask rising = real(p[1], i) == 1;
        x[i] = all(rising)    ? vexp(x[i])
               : !any(rising) ? -vexpm1(x[i])
                              : choose(rising, vexp(x[i]), -vexpm1(x[i]));
    }
}

/* The density at the mode, to a few percent. */
OUTLINE vd beta_peak(vd a, vd b) {
    return (a + b - 1) * stirling_factor(a + b - 2) / stirling_factor(a - 1) /
           stirling_factor(b - 1);
}

/* power * ln(x / mode), or 0 if the power is. */
INLINE vd log_factor(vd power, vd x, vd mode) {
    return power * vlog1p(choose(power > 0, (x - mode) / mode, splat(0)));
}

/* Rejection under a flat envelope at the height of the mode. The parameters go on with the mode and
 * with 1 less the mode. */
static void flat_attempt(const lanes *at, const param *p, void *out, subset *rejected) {
    word_column w;
    column log_height;
    flags failed;
    vd *x = out;
    word_pairs(at, out, w);
    EACH (i, at->count) {
        x[i] = open_unit(as_bits(x[i]));
        log_height[i] = log_factor(real(p[0], i) - 1, x[i], real(p[2], i));
    }
    EACH (i, at->count)
        log_height[i] += log_factor(real(p[1], i) - 1, 1 - x[i], real(p[3], i));
    EACH (i, at->count)
        failed[i] = bits(no(-exponential_of(w[i]) <= log_height[i]));
    find(rejected, at, failed);
}

static void under_flat_envelope(const lanes *at, const param *p, void *out) {
    const size_t count = distinct(at, p, 2);
    column mode[2];
    EACH (i, count)
        for (int k = 0; k < 2; k++)
            mode[k][i] = (real(p[k], i) - 1) / ((real(p[0], i) - 1) + (real(p[1], i) - 1));
    until_accepted(at, flat_attempt,
                   (param[]){p[0], p[1], derived(mode[0], count), derived(mode[1], count)}, 4,
                   MOST_TRIALS(beta_peak(real(p[0], 0), real(p[1], 0))), out);
}

#define A real(p[0], i)
#define B real(p[1], i)
RULE(johnk_is_slow, (A == A) & (B == B) & no(johnk_trials(A, B) <= MOST_STEPS))
RULE(neither_is_one, ((A < 1) | (A > 1)) & ((B < 1) | (B > 1)))
RULE(is_unbounded, (A < 1) | (B < 1))
RULE(is_too_peaked, (A == A) & (B == B) & no(beta_peak(A, B) <= MOST_STEPS))
#undef A
#undef B

#define TWO_SHAPES .parameter = {POSITIVE("a"), POSITIVE("b")}

static const azar_law BETA_METHODS[] = {
    {"beta", "johnk", johnk, TWO_SHAPES, .one_by_one = true,
     .rule = {MUST_NOT(johnk_is_slow, TOO_SLOW("johnk", "method='gamma_ratio'"))}},
    {"beta", "inversion", beta_by_inversion, TWO_SHAPES,
     .rule = {MUST_NOT(neither_is_one,
                       "inversion needs a = 1 or b = 1; use method='gamma_ratio'")}},
    {"beta", "uniform_rejection", under_flat_envelope, TWO_SHAPES, .one_by_one = true,
     .rule = {MUST_NOT(is_unbounded,
                       "uniform_rejection needs a >= 1 and b >= 1; use method='gamma_ratio'"),
              MUST_NOT(is_too_peaked, TOO_SLOW("uniform_rejection", "method='gamma_ratio'"))}},
    {0},
};
