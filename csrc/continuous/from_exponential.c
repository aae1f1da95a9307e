/* The laws that are a function of one exponential E. Unlike a uniform's, its tail has no end. */
#pragma once

#include "continuous/exponential.c"

static const ziggurat LAPLACE_ZIGGURAT = {EXPONENTIAL_LAYERS,  true,
                                          EXPONENTIAL_EDGE,    EXPONENTIAL_EDGE32,
                                          EXPONENTIAL_GAP,     EXPONENTIAL_ALIAS,
                                          exponential_density, exponential_tail};

static void laplace(const lanes *at, const param *p, void *out) {
    ziggurat64(&LAPLACE_ZIGGURAT, at, -0.0, 1, out);
    shift_and_scale(at, p[0], p[1], out);
}

static void gumbel(const lanes *at, const param *p, void *out) {
    vd *x = out;
    standard_exponential(at, NULL, x);
    log_each(at->count, x);
    EACH (i, at->count)
        x[i] = 0 - x[i];
    shift_and_scale(at, p[0], p[1], x);
}

/* Each of these turns the exponentials in x into variates. */

static void to_rayleigh(const lanes *at, const param *p, vd *x) {
    EACH (i, at->count)
        x[i] = real(p[0], i) * vsqrt(2 * x[i]);
}

/* As in NumPy, a = 0 gives 0. */
static void to_weibull(const lanes *at, const param *p, vd *x) {
    column room;
    const param power = quotient(at, 1, p[0], room);
    log_each(at->count, x);
    EACH (i, at->count)
        x[i] = choose(real(p[0], i) > 0, x[i] * real(power, i), splat(-INFINITY));
    exp_each(at->count, x);
}

static void to_classical_pareto(const lanes *at, const param *p, vd *x) {
    column room;
    scale_by(at, quotient(at, 1, p[0], room), x);
    products_with_exp(at->count, CONSTANT(1), p[1], x);
}

static void rayleigh(const lanes *at, const param *p, void *out) {
    standard_exponential(at, NULL, out);
    to_rayleigh(at, p, out);
}

static void weibull(const lanes *at, const param *p, void *out) {
    standard_exponential(at, NULL, out);
    to_weibull(at, p, out);
}

static void classical_pareto(const lanes *at, const param *p, void *out) {
    standard_exponential(at, NULL, out);
    to_classical_pareto(at, p, out);
}

static void rayleigh_inversion(const lanes *at, const param *p, void *out) {
    standard_exponential_inversion(at, NULL, out);
    to_rayleigh(at, p, out);
}

static void weibull_inversion(const lanes *at, const param *p, void *out) {
    standard_exponential_inversion(at, NULL, out);
    to_weibull(at, p, out);
}

static void classical_pareto_inversion(const lanes *at, const param *p, void *out) {
    standard_exponential_inversion(at, NULL, out);
    to_classical_pareto(at, p, out);
}

static void laplace_inversion(const lanes *at, const param *p, void *out) {
    vd *x = out;
    open_uniforms(at, x);
    EACH (i, at->count)
        x[i] = flip(-log_ordinary(1 - vabs(2 * x[i] - 1)), as_bits(x[i] - 0.5));
    shift_and_scale(at, p[0], p[1], x);
}

/* NumPy's `pareto`: the classical law less 1. */
static void lomax(const lanes *at, const param *p, void *out) {
    column room;
    standard_exponential(at, NULL, out);
    scale_by(at, quotient(at, 1, p[0], room), out);
    expm1_each(at->count, out);
}

static void power_function(const lanes *at, const param *p, void *out) {
    column room;
    standard_exponential(at, NULL, out);
    scale_by(at, quotient(at, -1, p[0], room), out);
    exp_each(at->count, out);
}

SUPPORT(from_minimum_up, P(1), INFINITY)

static const azar_law FROM_EXPONENTIAL[] = {
    {.name = "laplace", .draw = laplace, LOCATION_AND_SCALE("loc", "scale")},
    {.name = "gumbel", .draw = gumbel, LOCATION_AND_SCALE("loc", "scale")},
    {.name = "rayleigh", .draw = rayleigh, .parameter = {NON_NEGATIVE("scale")}},
    {.name = "weibull", .draw = weibull, .parameter = {NON_NEGATIVE("a")}},
    {.name = "classical_pareto",
     .draw = classical_pareto,
     .parameter = {POSITIVE("a"), POSITIVE("minimum")},
     .support = from_minimum_up},
    {.name = "pareto", .draw = lomax, .parameter = {POSITIVE("a")}},
    {.name = "power", .draw = power_function, .parameter = {POSITIVE("a")}},
    {"laplace", "inversion", laplace_inversion, LOCATION_AND_SCALE("loc", "scale")},
    {"rayleigh", "inversion", rayleigh_inversion, .parameter = {NON_NEGATIVE("scale")}},
    {"weibull", "inversion", weibull_inversion, .parameter = {NON_NEGATIVE("a")}},
    {"classical_pareto", "inversion", classical_pareto_inversion,
     .parameter = {POSITIVE("a"), POSITIVE("minimum")}, .support = from_minimum_up},
    {0},
};
