/* The quantile of a continuous law that gives only its tails and its density. */
#pragma once

#include "kernel/functions.h"

/* An integer that orders doubles, and back. */
INLINE vi rank_of(vd x) { return choose_int(x < 0, -(vi)as_bits(vabs(x)), (vi)as_bits(vabs(x))); }

INLINE vd of_rank(vi rank) {
    return flip(as_double((vu)choose_int(rank < 0, (vi)(0 - (vu)rank), rank)), (vu)rank);
}

/* As many doubles lie on each side of it. */
INLINE vd halfway(vd low, vd high) {
    const vi a = rank_of(low), b = rank_of(high);
    return of_rank((a >> 1) + (b >> 1) + (a & b & 1));
}

typedef tail tail_function(const vd *p, scaled z);
typedef scaled density_function(const vd *p, scaled z);

typedef struct {
    scaled density;
    tail tail;
} density_and_tail;

/* A law gives the first two or, if they share their work, the third. */
typedef struct {
    tail_function *tail;
    density_function *density;
    density_and_tail (*both)(const vd *p, scaled z);
} searched_law;

/* NaN where it would mislead: at a pole, or where it rests on the difference of vast exponents. */
INLINE vd tail_over_density(scaled side, scaled density) {
    const vd stretch = value_of(ratio(side, density));
    const mask is_sharp = (side.exponent > -0x1p46) | (side.exponent == density.exponent);
    return choose(is_sharp & (stretch > 0), stretch, splat(NAN));
}

/* The z in the range at which the tail is this level, from a guess. It is Newton's method on the
 * tail's logarithm: by z or, for a step as long as z itself, by ln |z|, as suits a power law. A
 * step that leaves the bracket or does not shrink gives way to halving. A root beyond the doubles
 * comes out as infinite, or as the least double. Lanes outside `open` keep the guess. */
OUTLINE vd search_root_of(searched_law law, const vd *p, tail level, interval range, vd z,
                          mask open) {
    vd low = range.low, high = range.high, before = splat(INFINITY), last = before;
    z = choose(no(open) | ((z > low) & (z < high)), z, halfway(low, high));
    const vd idle = halfway(low, high), noise = 0x1p-50 * vmax(-level.chance.exponent, splat(1));
    for (int round = 0; round < 160 && any(open); round++) {
        const scaled at = plain(choose(open | ((z > range.low) & (z < range.high)), z, idle));
        const density_and_tail here =
            law.both ? law.both(p, at) : (density_and_tail){law.density(p, at), law.tail(p, at)};
        const scaled side = side_of(here.tail, level.upper);
        const vd g = negated_if(level.upper, log_of(ratio(side, level.chance)));
        const vd newton = -g * tail_over_density(side, here.density), share = newton / z;
        high = choose(g >= 0, z, high), low = choose(g >= 0, low, z);
        /* A tail that falls towards 0 or away from it may be a power of z. */
        const vd by_log = z * vexp(share), by_line = z + newton;
        const mask is_inside = (by_line > low) & (by_line < high);
        const mask is_power =
            (vabs(share) > 0.5) & (vabs(g) > 1) & (by_log > low) & (by_log < high);
        const vd middle = halfway(low, high), next = choose(is_power, by_log, by_line);
        const mask is_close = (vabs(g) < 0x1p-28) & (vabs(share) < 0x1p-20);
        const mask is_last = is_close | (vabs(g) < noise) | (vabs(share) < 0x1p-52);
        const mask is_tight = no((middle > low) & (middle < high));
        const mask gains = (is_inside | is_power) & (vabs(g) < 0.7 * before) & (splat(round) < 90);
        const vd end = choose(low == -INFINITY, low, high);
        const vd settled =
            choose(is_last, choose(is_inside & (vabs(share) < 0x1p-20), by_line, z), end);
        z = choose(open, choose(is_last | is_tight, settled, choose(gains, next, middle)), z);
        open &= no(is_last | is_tight);
        before = choose(gains, last, splat(INFINITY)), last = vabs(g);
    }
    return z;
}

INLINE vd search_root(tail_function *tail_at, density_function *density_at, const vd *p, tail level,
                      interval range, vd z, mask open) {
    return search_root_of((searched_law){tail_at, density_at, NULL}, p, level, range, z, open);
}
