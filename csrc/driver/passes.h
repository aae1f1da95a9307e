/* A block of a distribution function in which no lane needs care, as in pointwise.h and with its
 * bits. It takes three short passes, so that the CPU can overlap one vector with the next. */
#pragma once

#include "driver/evaluation.h"
#include "kernel/columns.h"
#include "kernel/pointwise.h"

typedef vd loose __attribute__((aligned(8)));

/* Vector i of an input, which need not be aligned. */
INLINE vd input(param p, size_t i) { return ((const loose *)p.data)[i & p.mask]; }

/* The sign of a NaN or of a zero would depend on the CPU, or on a lane's neighbours. */
INLINE vd tidy(vd y) { return choose(y == y, y + 0, splat(NAN)); }

/* Every lane, if the function looks from the upper end. */
INLINE mask side_asked(int function) {
    return AZAR_OPERATIONS[function].upper ? every_lane() : no_lane();
}

INLINE vd tail_asked(int function, tail t) {
    const mask upper = side_asked(function);
    return AZAR_OPERATIONS[function].logs ? log_chance_of(t, upper) : chance_of(t, upper);
}

typedef enum { BY_DENSITY, BY_TAIL, BY_QUANTILE } route;

typedef struct {
    const law_functions *law;
    const param *in;
    param loc, scale;
    int varying; /* the parameters after these are the same in every lane */
    vd p[AZAR_MAX_ARITY], zero, one;
    column exponent, low, high;
    int_column upper;
} passes;

INLINE void start_passes(passes *s, const law_functions *law, const param *in) {
    s->law = law, s->in = in, s->varying = 0, s->zero = splat(0), s->one = splat(1);
    s->loc = law->loc ? in[law->loc - 1] : shared(&s->zero);
    s->scale = law->scale ? in[law->scale - 1] : shared(&s->one);
    for (int k = 0; k < AZAR_MAX_ARITY; k++) {
        s->p[k] = input(in[k], 0);
        s->varying = is_shared(in[k]) ? s->varying : k + 1;
    }
}

INLINE const vd *parameters_at(passes *s, size_t i) {
    for (int k = 0; k < s->varying; k++)
        s->p[k] = input(s->in[k], i);
    return s->p;
}

/* Puts each lane's z, or its level, in `out`. False if any lane needs care. */
INLINE bool standardize_all(passes *s, route by, mask asked, bool is_signed, size_t count,
                            vd *out) {
    const law_functions *law = s->law;
    const bool is_fixed = law->support == real_line || law->support == half_line || !s->varying;
    const bool has_scale = law->scale, counts = law->estimate;
    interval range = law->support(s->p);
    mask fine = every_lane();
    for (int k = 0; k < AZAR_MAX_ARITY; k++)
        EACH (i, is_shared(s->in[k]) ? 1 : count)
            fine &= is_finite(input(s->in[k], i));
    EACH (i, count) {
        if (!is_fixed)
            range = law->support(parameters_at(s, i));
        const vd x = input(s->in[AZAR_ARGUMENT], i);
        if (by == BY_QUANTILE) {
            const tail level =
                (is_signed ? request_for(vabs(x), x < 0) : request_for(x, asked)).level;
            out[i] = level.chance.factor, s->upper[i] = level.upper;
            s->low[i] = range.low, s->high[i] = range.high;
            fine &= (out[i] >= DBL_MIN) & (range.low < range.high) & (input(s->scale, i) > 0);
        } else if (counts) {
            const vd k = out[i] = vfloor(x);
            fine &= (k >= range.low) & (k < range.high) & (by == BY_TAIL ? every_lane() : k == x);
        } else {
            const vd gap = x - input(s->loc, i),
                     z = out[i] = has_scale ? gap / input(s->scale, i) : gap;
            fine &= (z > range.low) & (z < range.high) & (vabs(z) >= DBL_MIN);
        }
    }
    return all(fine);
}

/* Multiplies each factor by its exponential, unless one is too large for that. */
OUTLINE bool apply_exponents(size_t count, vd *factor, vd *exponent) {
    mask is_plain = every_lane();
    EACH (i, count)
        is_plain &= exponent[i] == 0;
    if (all(is_plain))
        return true;
    if (!exp_within(count, exponent, 700, false))
        return false;
    EACH (i, count)
        factor[i] *= exponent[i];
    return true;
}

INLINE bool take_sides(const passes *s, mask asked, size_t count, vd *chance) {
    EACH (i, count)
        chance[i] = tidy(choose(s->upper[i] ^ asked, 1 - chance[i], chance[i]));
    return true;
}

INLINE bool by_route(passes *s, route by, int function, size_t count, vd *out) {
    const law_functions *law = s->law;
    const mask asked = side_asked(function);
    if (!standardize_all(s, by, asked, function == AZAR_OF_SIGNED_TAIL, count, out))
        return false;
    if (by == BY_QUANTILE && law->quantiles) {
        law->quantiles(count, out, s->upper);
        EACH (i, count)
            out[i] = tidy(placed(input(s->loc, i), input(s->scale, i), plain(out[i])));
        return true;
    }
    const bool is_chance = by == BY_TAIL && !AZAR_OPERATIONS[function].logs;
    if (is_chance && law->tails && law->tails(count, out, s->upper))
        return take_sides(s, asked, count, out);
    EACH (i, count) {
        const vd *p = parameters_at(s, i);
        if (by == BY_TAIL) {
            const tail t = law->tail(p, plain(out[i]));
            out[i] = t.chance.factor, s->exponent[i] = t.chance.exponent, s->upper[i] = t.upper;
        } else {
            const scaled y = by == BY_DENSITY
                                 ? law->density(p, plain(out[i]))
                                 : law->quantile(p, (tail){plain(out[i]), s->upper[i]});
            out[i] = y.factor, s->exponent[i] = y.exponent;
        }
    }
    if (by == BY_DENSITY && law->scale)
        EACH (i, count) {
            const scaled y = over((scaled){out[i], s->exponent[i]}, input(s->scale, i));
            out[i] = y.factor, s->exponent[i] = y.exponent;
        }
    if (is_chance && apply_exponents(count, out, s->exponent))
        return take_sides(s, asked, count, out);
    if (function == AZAR_PDF && apply_exponents(count, out, s->exponent)) {
        EACH (i, count)
            out[i] = tidy(out[i]);
        return true;
    }
    EACH (i, count) {
        const scaled y = {out[i], s->exponent[i]};
        if (by == BY_DENSITY) {
            out[i] = tidy(function == AZAR_PDF ? value_of(y) : log_of(y));
        } else if (by == BY_TAIL) {
            const tail t = {y, s->upper[i]};
            out[i] = tidy(tail_asked(function, t));
        } else {
            const interval range = {s->low[i], s->high[i]};
            out[i] = tidy(placed_quantile(input(s->loc, i), input(s->scale, i), range, y));
        }
    }
    return true;
}

/* ln(factor) + exponent. Many laws have one factor for all lanes, which takes one logarithm. */
OUTLINE void add_logs(size_t count, vd *factor, vd *exponent, bool is_one, double *out) {
    log_each(is_one ? 1 : count, factor);
    const param logs = is_one ? shared(factor) : varying(factor);
    EACH (i, count)
        ((loose *)out)[i] = (real(logs, i) + exponent[i]) + 0;
}

OUTLINE void take_values(size_t count, vd *factor, vd *exponent, bool is_one, double *out) {
    const param factors = is_one ? shared(factor) : varying(factor);
    mask is_plain = exponent[0] == 0;
    EACH (i, all(is_plain) ? count : 0)
        is_plain &= exponent[i] == 0;
    if (all(is_plain))
        EACH (i, count)
            ((loose *)out)[i] = real(factors, i);
    else if (exp_within(count, exponent, 700, false))
        EACH (i, count)
            ((loose *)out)[i] = real(factors, i) * exponent[i];
    else
        EACH (i, count)
            ((loose *)out)[i] = tidy(value_of((scaled){real(factors, i), exponent[i]}));
}

/* If `is_fixed`, all lanes share their parameters, and the compiler hoists the work on those. */
INLINE bool densities(const law_functions *law, const param *in, bool is_fixed, bool logs,
                      size_t count, double *out) {
    column factor, exponent;
    const param given[] = {in[0], in[1], in[2], in[3]};
    const vd first[] = {input(in[0], 0), input(in[1], 0), input(in[2], 0), input(in[3], 0)};
    const param argument = in[AZAR_ARGUMENT];
    vd least = splat(INFINITY), most = splat(0);
    mask fine = every_lane();
    EACH (i, count) {
        vd p[AZAR_MAX_ARITY];
#pragma GCC unroll 4
        for (int k = 0; k < AZAR_MAX_ARITY; k++)
            p[k] = is_fixed ? first[k] : input(given[k], i);
        const vd x = input(argument, i), gap = law->loc ? x - p[law->loc - 1] : x;
        const vd z = law->scale ? gap / p[law->scale - 1] : gap;
        const interval range = law->support(p);
        const mask inside =
            law->estimate
                ? (z >= range.low) & (z <= range.high) & (range.low < range.high) & (vfloor(z) == z)
                : (z > range.low) & (z < range.high) & (vabs(z) >= DBL_MIN);
        if (RARELY(!all(inside &
                        is_finite((p[0] + p[1]) + (p[2] + p[3]) + (law->estimate ? z : splat(0))))))
            return false;
        const scaled y = law->density(p, plain(z));
        const vd height = law->scale ? y.factor / p[law->scale - 1] : y.factor;
        const bool is_constant = is_fixed && __builtin_constant_p(first_lane(y.factor));
        if (!is_constant || !i) {
            factor[i] = height, fine &= height == height;
            least = vmin(least, height), most = vmax(most, height);
        }
        exponent[i] = y.exponent, fine &= y.exponent == y.exponent;
    }
    if (RARELY(!all(fine & (least >= DBL_MIN) & (most <= DBL_MAX))))
        return false;
    (logs ? add_logs : take_values)(count, factor, exponent, all(least == most), out);
    return true;
}

/* Likelihoods are so short that the calls would be half of their time. So the catalog compiles this
 * for each law, with the law's own functions inside. It writes whole vectors, or else nothing. */
INLINE bool block_of_densities(const law_functions *law, const param *in, bool logs, size_t count,
                               double *out) {
    const bool is_fixed = !(in[0].mask | in[1].mask | in[2].mask | in[3].mask);
    return is_fixed && !law->is_slow ? densities(law, in, true, logs, count, out)
                                     : densities(law, in, false, logs, count, out);
}

typedef bool own_densities(const param *in, bool logs, size_t count, double *out);

#define DENSITIES(table, row)                                                                      \
    __attribute__((flatten, unused)) static bool table##_##row(const param *in, bool logs,         \
                                                               size_t count, double *out) {        \
        return WIDTH >= 4 && block_of_densities(&table[row], in, logs, count, out);                \
    }

/* False if the function or the lanes do not suit. */
OUTLINE bool in_passes(const law_functions *law, int function, const param *in, size_t count,
                       vd *out) {
    passes s;
    start_passes(&s, law, in);
    const azar_operation *asked = &AZAR_OPERATIONS[function];
    switch (asked->kind) {
    case AZAR_OF_DENSITY: return asked->is_public && by_route(&s, BY_DENSITY, function, count, out);
    case AZAR_OF_TAIL: return by_route(&s, BY_TAIL, function, count, out);
    case AZAR_OF_QUANTILE:
        return asked->has_argument && !asked->logs && law->quantile &&
               by_route(&s, BY_QUANTILE, function, count, out);
    default: return false;
    }
}
