/* The normal law, by the ziggurat. The tail is Marsaglia's (1964). */
#pragma once

#include "continuous/affine.h"
#include "continuous/ziggurat.h"
#include "math/normal_ziggurat.gen.h"

static double normal_density(double x) { return scalar_exp(-0.5 * x * x); }

static double normal_tail(cursor *c, double start) {
    for (uint64_t tries = 0; azar_may_retry(c->source, tries, MAX_ATTEMPTS); tries++) {
        double x = -scalar_log(next_uniform(c)) / start;
        if (-2 * scalar_log(next_uniform(c)) > x * x)
            return start + x;
    }
    return start;
}

static const ziggurat NORMAL_ZIGGURAT = {NORMAL_LAYERS, true,         NORMAL_EDGE,    NORMAL_EDGE32,
                                         NORMAL_GAP,    NORMAL_ALIAS, normal_density, normal_tail};

/* Never 0. */
static void standard_normal(const lanes *at, const param *p, void *out) {
    ziggurat64(&NORMAL_ZIGGURAT, at, out);
}

static void standard_normal32(const lanes *at, const param *p, void *out) {
    ziggurat32(&NORMAL_ZIGGURAT, at, out);
}

static void normal(const lanes *at, const param *p, void *out) {
    standard_normal(at, NULL, out);
    shift_and_scale(at, p[0], p[1], out);
}

static const azar_law NORMAL[] = {
    {.name = "standard_normal", .draw = standard_normal},
    {.name = "standard_normal", .draw = standard_normal32, .result = AZAR_FLOAT32},
    {.name = "normal", .draw = normal, LOCATION_AND_SCALE("loc", "scale")},
    {0},
};
