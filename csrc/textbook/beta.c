/* Textbook methods for the beta law. The parameters are a and b. */
#include "textbook/textbook.h"

/* Gamma(a + b + 1) / (Gamma(a + 1) Gamma(b + 1)), to a few percent. */
static double johnk_trials(double a, double b) {
    const double less = vmin(a, b), more = vmax(a, b);
    if (more > DBL_MAX)
        return INFINITY;
    const double exponent =
        more * vlog1p(less / more) + less * (vlog(more) - vlog(less) + vlog1p(less / more));
    return vexp(exponent) * sqrt((less + more + 1. / 6) / (more + 1. / 6)) / stirling_factor(less);
}

/* Jöhnk, with x = U^(1/a) and y = V^(1/b) kept as logarithms, since they underflow at the
 * small shapes that the method is for. */
static double johnk(cursor *c, const double *p) {
    const double a = p[0], b = p[1], least = vmin(a, b),
                 expected = a + b < 4 ? 6 : johnk_trials(a, b);
    TRIALS (c, expected) {
        double log_u = -next_exponential(c), log_v = -next_exponential(c);
        double log_x = log_u / a, log_y = log_v / b;
        if (vexp(vmin(log_x, log_y)) <= -vexpm1(vmax(log_x, log_y))) {
            double log_odds = (log_u * (least / a) - log_v * (least / b)) / least;
            double ratio = vexp(-vabs(log_odds)), share = ratio / (1 + ratio);
            return log_odds < 0 ? share : 1 - share;
        }
    }
    return 0;
}

static double inversion(cursor *c, const double *p) {
    const double u = next_uniform(c);
    return p[1] == 1 ? vexp(log_ordinary(u) / p[0]) : -vexpm1(log_ordinary(1 - u) / p[1]);
}

/* The density at the mode, to a few percent. */
static double peak(double a, double b) {
    return (a + b - 1) * stirling_factor(a + b - 2) / stirling_factor(a - 1) /
           stirling_factor(b - 1);
}

/* Rejection under a flat envelope at the height of the mode. */
static double uniform_rejection(cursor *c, const double *p) {
    const double rise = p[0] - 1, fall = p[1] - 1, expected = peak(p[0], p[1]);
    const double mode = rise / (rise + fall), beyond = fall / (rise + fall);
    TRIALS (c, expected) {
        double x = next_uniform(c), log_height = 0;
        if (rise > 0)
            log_height += rise * vlog1p((x - mode) / mode);
        if (fall > 0)
            log_height += fall * vlog1p(((1 - x) - beyond) / beyond);
        if (-next_exponential(c) <= log_height)
            return x;
    }
    return 0;
}

EACH_VARIATE(double, johnk, 2)
EACH_VARIATE(double, inversion, 2)
EACH_VARIATE(double, uniform_rejection, 2)

#define A real(p[0], i)
#define B real(p[1], i)
RULE(johnk_is_slow, A == A && B == B && !(johnk_trials(A, B) <= MOST_STEPS))
RULE(neither_is_one, (A < 1 || A > 1) && (B < 1 || B > 1))
RULE(is_unbounded, A < 1 || B < 1)
RULE(is_too_peaked, A == A && B == B && !(peak(A, B) <= MOST_STEPS))

#define SHAPES .parameter = {POSITIVE("a"), POSITIVE("b")}

const azar_law azar_textbook_beta[] = {
    {"beta", "johnk", johnk_lanes, SHAPES,
     .rule = {MUST_NOT(johnk_is_slow, TOO_SLOW("johnk", "method='gamma_ratio'"))}},
    {"beta", "inversion", inversion_lanes, SHAPES,
     .rule = {MUST_NOT(neither_is_one,
                       "inversion needs a = 1 or b = 1; use method='gamma_ratio'")}},
    {"beta", "uniform_rejection", uniform_rejection_lanes, SHAPES,
     .rule = {MUST_NOT(is_unbounded,
                       "uniform_rejection needs a >= 1 and b >= 1; use method='gamma_ratio'"),
              MUST_NOT(is_too_peaked, TOO_SLOW("uniform_rejection", "method='gamma_ratio'"))}},
    {0},
};
