/* Kumaraswamy's law, as (1 - e^-t)^(1 / a) for t = E / b. The logarithm of that difference is
 * -ln(1 + 1 / (e^t - 1)), which cancels at neither end. */
#pragma once

#include "continuous/exponential.c"

static void kumaraswamy(const lanes *at, const param *p, void *out) {
    column minus_log;
    vd *x = out;
    standard_exponential(at, NULL, x);
    EACH (i, at->count)
        minus_log[i] = 1 / vexpm1(clamp(x[i] / real(p[1], i), 1e-200, 600));
    EACH (i, at->count) {
        vd a = real(p[0], i), b = real(p[1], i), t = x[i] / b;
        minus_log[i] = vlog1p(minus_log[i]) / a;
        if (RARELY(any((t < 1e-200) | (t > 600))))
            minus_log[i] = choose(t < 1e-200, (vlog(b) - log_ordinary(x[i])) / a,
                                  choose(t > 600, vexp(-t - vlog(a)), minus_log[i]));
    }
    EACH (i, at->count)
        x[i] = vexp(-minus_log[i]);
}

static const azar_law KUMARASWAMY[] = {
    {.name = "kumaraswamy", .draw = kumaraswamy, .parameter = {SHAPE("a"), SHAPE("b")}},
    {0},
};
