/* Johnson's laws, from y = (Z - a) / b: the unbounded is sinh y, and the bounded 1 / (1 + e^-y),
 * measured from its nearer end. */
#pragma once

#include "continuous/normal.c"

static void johnson_normal(const lanes *at, const param *p, vd *y) {
    standard_normal(at, NULL, y);
    EACH (i, at->count)
        y[i] = (y[i] - real(p[0], i)) / real(p[1], i);
}

static void johnson_su(const lanes *at, const param *p, void *out) {
    vd *x = out;
    johnson_normal(at, p, x);
    EACH (i, at->count) {
        vd loc = real(p[2], i), scale = real(p[3], i), y = vabs(x[i]);
        vd e = vexpm1(vmin(y, splat(600))), half = flip(splat(0.5), as_bits(x[i]));
        x[i] = affine(loc, scale, half * (e + e / (e + 1)));
        if (RARELY(any(y > 600)))
            x[i] = choose(y > 600, affine_exp(loc, scale, half, y), x[i]);
    }
}

static void johnson_sb(const lanes *at, const param *p, void *out) {
    vd *x = out;
    johnson_normal(at, p, x);
    EACH (i, at->count) {
        vd loc = real(p[2], i), scale = real(p[3], i), y = -vabs(x[i]);
        vd e = vexp_ordinary(vmax(y, splat(-600))), step = scale * (e / (1 + e));
        if (RARELY(any(y < -600)))
            step = choose(y < -600, product_with_exp(splat(1), scale, y), step);
        x[i] = choose(x[i] < 0, loc + step, (loc + scale) - step);
    }
}

RULE(top_overflows, is_infinite(real(p[2], i) + real(p[3], i)))

SUPPORT(one_scale_from_loc, P(2), P(2) + P(3))
LACKS_A_FLOAT(scale_lacks_a_float, one_scale_from_loc)

#define JOHNSON_PARAMETERS {FINITE("a"), SHAPE("b"), FINITE("loc"), SCALE("scale")}

static const azar_law JOHNSON[] = {
    {.name = "johnson_su", .draw = johnson_su, .parameter = JOHNSON_PARAMETERS},
    {.name = "johnson_sb",
     .draw = johnson_sb,
     .parameter = JOHNSON_PARAMETERS,
     .rule = {MUST_NOT(top_overflows, "loc + scale must be finite"),
              HOLDS_A_FLOAT(scale_lacks_a_float)},
     .support = one_scale_from_loc},
    {0},
};
