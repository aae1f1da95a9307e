/* The Cauchy law as the slope of a point in a disc. A point gives one value: the other slope is
 * only its reciprocal. */
#pragma once

#include "textbook/textbook.h"

static void slope_attempt(const lanes *at, const param *p, void *out, subset *rejected) {
    word_column u, v;
    flags outside;
    word_pairs(at, u, v);
    EACH (i, at->count) {
        vd x = centered_unit(u[i]), y = centered_unit(v[i]);
        outside[i] = bits(x * x + y * y > 0.25);
        ((vd *)out)[i] = x / y;
    }
    find(rejected, at, outside);
}

static void cauchy_by_ratio(const lanes *at, const param *p, void *out) {
    until_accepted(at, slope_attempt, NULL, 0, MAX_ATTEMPTS, out);
    shift_and_scale(at, p[0], p[1], out);
}

static const azar_law CAUCHY_METHODS[] = {
    {"cauchy", "ratio_of_uniforms", cauchy_by_ratio, LOCATION_AND_SCALE("loc", "scale"),
     .one_by_one = true},
    {0},
};
