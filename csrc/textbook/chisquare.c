/* Textbook methods for the chi-square law with whole degrees of freedom. */
#include "textbook/textbook.h"

/* The squares of `count` normals, which come in pairs from Box and Muller's method. */
static double squares(cursor *c, double count) {
    double sum = 0;
    for (double j = 0; j < count && azar_spend(c->source, 8); j += 2) {
        double radius = sqrt(2 * next_exponential(c)), cosine, sine;
        point_on_circle(next_uniform(c), &cosine, &sine);
        sum += (radius * cosine) * (radius * cosine);
        if (j + 1 < count)
            sum += (radius * sine) * (radius * sine);
    }
    return sum;
}

static double sum_of_squares(cursor *c, const double *p) { return squares(c, p[0]); }

static double erlang(cursor *c, const double *p) {
    const double pairs = floor(p[0] / 2), even_part = 2 * next_erlang(c, pairs);
    return even_part + squares(c, p[0] - 2 * pairs);
}

EACH_VARIATE(double, sum_of_squares, 1)
EACH_VARIATE(double, erlang, 1)

RULE(fractional, is_fractional(real(p[0], i)))
RULE(too_many_normals, real(p[0], i) > MOST_STEPS)
RULE(too_many_uniforms, real(p[0], i) > 2 * MOST_STEPS)

const azar_law azar_textbook_chisquare[] = {
    {"chisquare", "sum_of_squares", sum_of_squares_lanes, .parameter = {POSITIVE("df")},
     .rule = {MUST_NOT(fractional, "sum_of_squares needs a whole df; use method='gamma'"),
              MUST_NOT(too_many_normals, TOO_SLOW("sum_of_squares", "method='gamma'"))}},
    {"chisquare", "erlang", erlang_lanes, .parameter = {POSITIVE("df")},
     .rule = {MUST_NOT(fractional, "erlang needs a whole df; use method='gamma'"),
              MUST_NOT(too_many_uniforms, TOO_SLOW("erlang", "method='gamma'"))}},
    {0},
};
