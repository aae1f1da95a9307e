/* The beta law, as G_a / (G_a + G_b). The smaller share is computed and the larger is 1 less that.
 */
#pragma once

#include "continuous/gamma.c"

INLINE vd share(vd x, vd y) {
    /* Halving keeps the sum finite, and is skipped where it could round. */
    vd half = choose(x > 1e300, splat(0.5), choose(y > 1e300, splat(0.5), splat(1)));
    vd least = vmin(x, y) * half / (x * half + y * half);
    return choose(x < y, least, 1 - least);
}

static void beta(const lanes *at, const param *p, void *out) {
    column y, t;
    vd *x = out;
    if (gamma_pair(at, p[0], p[1], 1, x, y, t)) {
        EACH (i, at->count) {
            mask x_shrinks = t[i] < 0;
            vd shrunk = product_with_exp(splat(1), choose(x_shrinks, x[i], y[i]), -vabs(t[i]));
            x[i] = choose(x_shrinks, shrunk, x[i]);
            y[i] = choose(x_shrinks, y[i], shrunk);
        }
    }
    EACH (i, at->count)
        x[i] = choose(real(p[0], i) > DBL_MAX, splat(1),
                      choose(real(p[1], i) > DBL_MAX, splat(0), share(x[i], y[i])));
}

static const azar_law BETA[] = {
    {.name = "beta",
     .draw = beta,
     .parameter = {POSITIVE("a"), POSITIVE("b")},
     .rule = {NOT_BOTH_INFINITE("a", "b")}},
    {0},
};
