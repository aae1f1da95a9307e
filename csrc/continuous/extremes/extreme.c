/* The laws of extreme values, from one exponential E.
 *
 * The generalised laws are loc + scale (e^(xi v) - 1) / xi, where v is E for Pareto's and -ln E for
 * that of maxima. With expm1 they pass smoothly through xi = 0. */
#pragma once

#include "continuous/gamma/exponential.c"

KERNEL void frechet(const lanes *at, const param *p, void *out) {
    column room;
    const param power = quotient(at, -1, multiple(at, 1, p[0], 1e-30, DBL_MAX, room), room);
    vd *x = out;
    log_exponential(at, NULL, x);
    scale_by(at, power, x);
    products_with_exp(at->count, CONSTANT(1), p[1], x);
}

/* loc - scale / xi, or an infinity on the other side from xi's sign if there is no such end. */
INLINE vd end_of(vd xi, vd loc, vd scale) {
    vd end = choose(is_infinite(scale / xi), 2 * (0.5 * loc - 0.5 * scale / xi), loc - scale / xi);
    return choose(xi == 0, splat(-INFINITY), end);
}

INLINE void generalize(const lanes *at, const param *p, size_t count, vd *x) {
    column ends, rise;
    EACH (i, count)
        ends[i] = end_of(real(p[0], i), real(p[1], i), real(p[2], i));
    EACH (i, at->count)
        rise[i] = vmin(real(p[0], i) * x[i], splat(600));
    expm1_each(at->count, rise);
    EACH (i, at->count) {
        vd xi = real(p[0], i), loc = real(p[1], i), scale = real(p[2], i), y = xi * x[i];
        vd standard = choose(vabs(y) < 0x1p-60, x[i], rise[i] / xi);
        vd value = affine(loc, scale, standard), end = real(derived(ends, count), i);
        if (RARELY(any(y > 600)))
            value = choose(y > 600,
                           affine_exp(loc, scale, flip(splat(1), as_bits(xi)), y - vlog(vabs(xi))),
                           value);
        x[i] = choose(xi < 0, vmin(value, end), vmax(value, end));
    }
}

/* Parameters that all lanes share are copied, so that they stay in registers. */
KERNEL void to_generalized(const lanes *at, const param *p, vd *x) {
    if (distinct(at, p, 3) > 1) {
        generalize(at, p, at->count, x);
        return;
    }
    const vd xi = real(p[0], 0), loc = real(p[1], 0), scale = real(p[2], 0);
    generalize(at, (const param[]){shared(&xi), shared(&loc), shared(&scale)}, 1, x);
}

KERNEL void generalized_pareto(const lanes *at, const param *p, void *out) {
    standard_exponential(at, NULL, out);
    to_generalized(at, p, out);
}

KERNEL void generalized_extreme(const lanes *at, const param *p, void *out) {
    vd *x = out;
    log_exponential(at, NULL, x);
    EACH (i, at->count)
        x[i] = 0 - x[i];
    to_generalized(at, p, x);
}

#define END first_lane(end_of(splat(P(0)), splat(P(1)), splat(P(2))))
SUPPORT(of_maxima, P(0) < 0 ? -INFINITY : END, P(0) < 0 ? END : INFINITY)
SUPPORT(of_excesses, P(1), P(0) < 0 ? END : INFINITY)
#undef END
LACKS_A_FLOAT(excesses_lack_a_float, of_excesses)

static const azar_law EXTREME[] = {
    {.name = "frechet", .draw = frechet, .parameter = {SHAPE("shape"), SCALE("scale")}},
    {.name = "generalized_extreme",
     .draw = generalized_extreme,
     .parameter = {FINITE("xi"), FINITE("loc"), SCALE("scale")},
     .support = of_maxima},
    {.name = "generalized_pareto",
     .draw = generalized_pareto,
     .parameter = {FINITE("xi"), FINITE("loc"), SCALE("scale")},
     .rule = {HOLDS_A_FLOAT(excesses_lack_a_float)},
     .support = of_excesses},
    {0},
};
