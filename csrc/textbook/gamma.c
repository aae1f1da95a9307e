/* Textbook methods for the gamma law. The parameters are the shape and the scale. */
#include "textbook/textbook.h"

#define EULER 2.718281828459045

/* Algorithm GS of Ahrens and Dieter. Takes b / Gamma(shape + 1) trials. */
static double ahrens_dieter(cursor *c, const double *p) {
    const double shape = p[0], b = (EULER + shape) / EULER;
    TRIALS (c, 2) {
        double u = next_uniform(c), v = next_uniform(c);
        if (b * u <= 1) {
            double log_y = log_ordinary(b * u) / shape;
            if (v <= vexp(-vexp(log_y)))
                return product_with_exp(1, p[1], log_y);
        } else {
            double y = -vlog(b * (1 - u) / shape);
            if (v <= vexp((shape - 1) * vlog(y)))
                return y * p[1];
        }
    }
    return 0;
}

/* shape^shape e^(1 - shape) / Gamma(shape), by Stirling's formula. */
static double fishman_trials(double shape) { return EULER * sqrt(shape / (2 * PI)); }

/* Fishman: rejection from the exponential law of the same mean. */
static double fishman(cursor *c, const double *p) {
    const double shape = p[0], expected = fishman_trials(shape);
    TRIALS (c, expected) {
        double first = next_exponential(c), second = next_exponential(c);
        if (second >= (shape - 1) * ((first - 1) - log_ordinary(first)))
            return shape * first * p[1];
    }
    return 0;
}

static double erlang(cursor *c, const double *p) {
    return p[0] > 0 ? next_erlang(c, p[0]) * p[1] : 0;
}

/* Approximate: one of the two nearest whole shapes, so that the mean is right. */
static double erlang_mixture(cursor *c, const double *p) {
    const double below = floor(p[0]);
    return next_erlang(c, below + (next_uniform(c) < p[0] - below)) * p[1];
}

EACH_VARIATE(double, ahrens_dieter, 2)
EACH_VARIATE(double, fishman, 2)
EACH_VARIATE(double, erlang, 2)
EACH_VARIATE(double, erlang_mixture, 2)

RULE(not_below_one, real(p[0], i) >= 1)
RULE(not_above_one, real(p[0], i) <= 1)
RULE(below_one, real(p[0], i) < 1)
RULE(fractional, is_fractional(real(p[0], i)))
RULE(too_many_uniforms, real(p[0], i) > MOST_STEPS)
RULE(too_many_trials, fishman_trials(real(p[0], i)) > MOST_STEPS)

#define SHAPE_AND_SCALE .parameter = {NON_NEGATIVE("shape"), NON_NEGATIVE("scale")}

const azar_law azar_textbook_gamma[] = {
    {"gamma", "ahrens_dieter", ahrens_dieter_lanes, SHAPE_AND_SCALE,
     .rule = {MUST_NOT(not_below_one,
                       "ahrens_dieter needs shape < 1; use method='marsaglia_tsang'"),
              NOT_ZERO_TIMES_INFINITY}},
    {"gamma", "fishman", fishman_lanes, SHAPE_AND_SCALE,
     .rule = {MUST_NOT(not_above_one, "fishman needs shape > 1; use method='marsaglia_tsang'"),
              MUST_NOT(too_many_trials, TOO_SLOW("fishman", "method='marsaglia_tsang'"))}},
    {"gamma", "erlang", erlang_lanes, SHAPE_AND_SCALE,
     .rule = {MUST_NOT(fractional, "erlang needs a whole shape; use method='marsaglia_tsang'"),
              MUST_NOT(too_many_uniforms, TOO_SLOW("erlang", "method='marsaglia_tsang'")),
              NOT_ZERO_TIMES_INFINITY}},
    {"gamma", "erlang_mixture", erlang_mixture_lanes, SHAPE_AND_SCALE,
     .rule = {MUST_NOT(below_one, "erlang_mixture needs shape >= 1; use method='ahrens_dieter'"),
              MUST_NOT(too_many_uniforms, TOO_SLOW("erlang_mixture", "method='marsaglia_tsang'"))}},
    /* The total that `spacings` cuts up. */
    {"_erlang", NULL, erlang_lanes, SHAPE_AND_SCALE},
    {0},
};
