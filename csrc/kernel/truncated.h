/* A law, given that its value is from low to high.
 *
 * A mass is a difference of whichever tail keeps its digits, and may underflow. Over a range too
 * thin for that, the density's logarithm is taken as straight. Where neither way keeps nine digits,
 * the density is integrated, or a count's masses are summed. If they are too many, and the other
 * ways keep under six digits, the mass is NaN.
 *
 * A quantile is that of the uncut law at the matching tail. Where rounding that tail takes the
 * ninth digit of the caller's probability, it is found again from the integral. */
#pragma once

#include "kernel/density_integral.h"
#include "kernel/mass_sum.h"

/* A value that is this near to the integral's, as a share of its probability, is kept. */
#define CUT_TOLERANCE 2e-10

/* Both tails of the uncut law at one point. */
typedef struct {
    scaled below, above;
    mask is_high; /* `below` is over 1/2 */
} both_tails;

typedef struct {
    vd low, high;               /* within the support, and for a count whole */
    both_tails at_low, at_high; /* just before `low`, and at `high` */
    scaled mass;                /* its factor is 0 for an empty range */
    mask is_blurred;            /* only an integral or sum has the mass to nine digits */
    mask is_thin;               /* then the density is `mass` times e^(tilt t) over its mean, */
    vd tilt, start, width;      /* where t goes from 0 to 1 as x goes from start to start + width */
} cut;

/* `chance` is the tail's, as a double. */
INLINE both_tails tails_from(tail t, vd chance) {
    const scaled rest = plain(1 - chance);
    return (both_tails){choose_scaled(t.upper, rest, t.chance),
                        choose_scaled(t.upper, t.chance, rest),
                        choose(t.upper, rest.factor, chance) > 0.5};
}

INLINE both_tails both_tails_of(tail t) { return tails_from(t, value_of(t.chance)); }

OUTLINE both_tails both_tails_at(const bound_law *b, vd x) { return both_tails_of(tail_at(b, x)); }

INLINE mask has_atoms(const bound_law *b) {
    return b->law->estimate || b->law->has_atom ? every_lane() : b->is_point;
}

/* The points at which the tails give the mass of a range. */
INLINE vd point_before(const bound_law *b, vd low) {
    const vd before = of_rank(rank_of(vmax(low, splat(-DBL_MAX))) - 1);
    return choose(low > lowest(b), choose(has_atoms(b), before, low), splat(-INFINITY));
}

INLINE vd point_after(const bound_law *b, vd high) {
    return choose(high < highest(b), high, splat(INFINITY));
}

/* The mean of e^(tilt t), over its largest value. */
INLINE vd mean_height(vd tilt) { return exprel(-vabs(tilt)); }

/* Takes the density's logarithm as straight, if that beats a difference whose relative error is
 * `blur`. Returns the relative error of the better way. */
OUTLINE vd cut_thinly(const bound_law *b, cut *c, mask doubtful, vd blur, mask *lost) {
    const bool counts = b->law->estimate;
    const vd span = c->high - c->low, middle = c->low + (counts ? vfloor(0.5 * span) : 0.5 * span);
    const scaled first = height_at(b, c->low), last = height_at(b, c->high);
    const vd rise = log_of(ratio(last, first)), slope = zero_unless(span > 0, rise / span);
    const vd bend = vabs(log_of(ratio(height_at(b, middle), first)) - slope * (middle - c->low));
    c->is_thin = doubtful & (bend < vmin(blur, splat(1e-6))) & is_finite(rise);
    c->start = c->low - (counts ? 0.5 : 0), c->width = span + (counts ? 1 : 0);
    c->tilt = counts ? slope * c->width : rise;
    const vd mean = mean_height(c->tilt) / (counts ? mean_height(slope) : splat(1));
    const scaled mass = times(times(choose_scaled(rise > 0, last, first), mean), c->width);
    c->mass = choose_scaled(c->is_thin, mass, c->mass);
    *lost = doubtful & no(c->is_thin) & (blur > 1e-6) & no(has_no_mass(first) & has_no_mass(last));
    return choose(c->is_thin, bend, blur);
}

/* For a mass that is a small `share` of a tail, whose exponent has the size `depth`. */
OUTLINE void weigh_with_care(const bound_law *b, cut *c, mask doubtful, vd share, vd depth) {
    const vd blur = 1e-15 * (1 + depth) / share, noise = 1e-13 * depth;
    mask lost = no_lane();
    const vd error = b->law->has_atom ? blur : cut_thinly(b, c, doubtful, blur, &lost);
    mask open = doubtful & (error > 1e-9 + noise) & (c->low < c->high);
    if (any(open))
        open &= b->law->estimate ? can_be_summed(c->low, c->high) : is_continuous_at(b, c->low);
    if (any(open)) {
        const scaled mass = b->law->estimate ? mass_sum(b, c->low, c->high, open)
                                             : density_integral(b, c->low, c->high, open);
        c->is_blurred = open & (mass.factor > 0);
        const mask agrees = vabs(share_of(c->mass, mass) - 1) < CUT_TOLERANCE;
        c->mass = choose_scaled(c->is_blurred & no(agrees), mass, c->mass);
    }
    c->mass.factor = choose(lost & no(c->is_blurred), splat(NAN), c->mass.factor);
}

/* Sets `mass` and the members after it, from `low`, `high` and the tails there. */
INLINE void weigh(const bound_law *b, cut *c, const both_tails *from, const both_tails *to) {
    const scaled near = choose_scaled(from->is_high, from->above, to->below);
    const scaled far = choose_scaled(from->is_high, to->above, from->below);
    const vd share = vmax(1 - share_of(far, near), splat(0));
    const mask is_empty =
        (c->low > c->high) | has_no_mass(near) | ((c->low == c->high) & no(has_atoms(b)));
    c->mass = choose_scaled(is_empty, plain(splat(0)), times(near, share));
    c->is_blurred = c->is_thin = no_lane();
    const mask doubtful = (share < 1e-3) & no(is_empty | b->is_nan);
    if (RARELY(any(doubtful)))
        weigh_with_care(b, c, doubtful, share, vabs(near.exponent));
}

/* The ends of a cut, within the support. */
INLINE interval ends_of(const bound_law *b, vd low, vd high) {
    const bool counts = b->law->estimate;
    return (interval){vmax(counts ? -vfloor(-low) : low, lowest(b)),
                      vmin(counts ? vfloor(high) : high, highest(b))};
}

OUTLINE cut cut_of(const bound_law *b, vd low, vd high) {
    const interval ends = ends_of(b, low, high);
    cut c = {.low = ends.low, .high = ends.high};
    c.at_low = both_tails_at(b, point_before(b, c.low));
    c.at_high = both_tails_at(b, point_after(b, c.high));
    weigh(b, &c, &c.at_low, &c.at_high);
    return c;
}

/* The masses up to x and beyond it, as shares of the cut's, in the lanes of `open`. */
INLINE scaled share_up_to(const bound_law *b, const cut *c, vd x, const both_tails *at_x,
                          mask open) {
    cut part;
    part.low = c->low, part.high = choose(open, x, splat(-INFINITY));
    weigh(b, &part, &c->at_low, at_x);
    return choose_scaled(open, ratio(choose_scaled(open, part.mass, c->mass), c->mass),
                         plain(splat(0)));
}

INLINE scaled share_beyond(const bound_law *b, const cut *c, vd x, both_tails *at_x, mask open) {
    const vd next = b->law->estimate ? x + 1 : b->law->has_atom ? of_rank(rank_of(x) + 1) : x;
    /* At the foot of the support, and for a count beyond 2^53, the tails are not those at x. */
    if (RARELY(any(open & ((vabs(x) >= 0x1p53) | (x == c->low)))))
        *at_x = both_tails_at(b, point_before(b, next));
    cut part;
    part.low = choose(open, next, splat(INFINITY)), part.high = c->high;
    weigh(b, &part, at_x, &c->at_high);
    return ratio(choose_scaled(open, part.mass, c->mass), c->mass);
}

enum { CUT_BATCH = BLOCK == 1 ? 1 : 8 };

/* P(X <= x) or P(X > x) for up to CUT_BATCH vectors. Each is the mass of a shorter range that
 * shares an end with the cut. The passes are short, so that the CPU can overlap the vectors. */
OUTLINE void cut_tails(const bound_law *b, const cut *c, size_t count, const vd *x, tail *out) {
    vd point[CUT_BATCH];
    mask open[CUT_BATCH];
    both_tails at_x[CUT_BATCH];
    for (size_t i = 0; i < count; i++) {
        open[i] = (x[i] >= c->low) & (x[i] < c->high);
        point[i] = b->law->estimate ? vfloor(x[i]) : x[i];
        out[i] = any(open[i]) ? tail_at(b, point[i]) : (tail){plain(splat(0)), no_lane()};
    }
    for (size_t i = 0; i < count; i++)
        at_x[i] = both_tails_of(out[i]);
    for (size_t i = 0; i < count; i++)
        if (any(open[i]))
            out[i].chance = share_up_to(b, c, point[i], &at_x[i], open[i]);
    for (size_t i = 0; i < count; i++)
        open[i] &= value_of(out[i].chance) > 0.5;
    for (size_t i = 0; i < count; i++) {
        scaled chance = out[i].chance;
        if (any(open[i]))
            chance =
                choose_scaled(open[i], share_beyond(b, c, point[i], &at_x[i], open[i]), chance);
        chance.factor = choose((x[i] == x[i]) & (c->mass.factor > 0), chance.factor, splat(NAN));
        out[i] = (tail){chance, open[i] | (x[i] >= c->high)};
    }
}

/* The mass from one point to another as a share of the cut's, by the arithmetic of `weigh`. Clears
 * the lanes of `fine` where that would take care, or a rare way. */
INLINE scaled usual_share(const cut *c, const both_tails *from, const both_tails *to, mask *fine) {
    const scaled near = choose_scaled(from->is_high, from->above, to->below);
    const scaled far = choose_scaled(from->is_high, to->above, from->below);
    const mask is_whole = has_no_mass(far);
    vd mass = near.factor;
    if (!all(is_whole)) {
        const vd factor = far.factor / near.factor, exponent = far.exponent - near.exponent;
        const vd share = 1 - zero_unless(no(is_whole), factor * vexp_moderate(exponent));
        *fine &= (is_whole | (is_normal(factor) & (vabs(exponent) < 700))) & (share >= 1e-3);
        mass *= share;
    }
    const scaled own = {mass / c->mass.factor, near.exponent - c->mass.exponent};
    *fine &= is_normal(mass) & is_normal(own.factor) & (vabs(own.exponent) < 700);
    return own;
}

INLINE tail cut_tail(const bound_law *b, const cut *c, vd x) {
    tail t;
    cut_tails(b, c, 1, &x, &t);
    return t;
}

INLINE scaled cut_density(const bound_law *b, const cut *c, vd x) {
    const mask outside = (x < c->low) | (x > c->high);
    return choose_scaled(outside, plain(splat(0)), ratio(density_at(b, x), c->mass));
}

/* The tail of the uncut law that has the same quantile. */
INLINE tail uncut_level(const cut *c, tail level) {
    const scaled lower = sum_of(c->at_low.below, product(side_of(level, no_lane()), c->mass));
    const mask upper = value_of(lower) > 0.5;
    if (!any(upper))
        return (tail){lower, upper};
    const scaled higher = sum_of(c->at_high.above, product(side_of(level, every_lane()), c->mass));
    return (tail){choose_scaled(upper, higher, lower), upper};
}

INLINE vd within_cut(const cut *c, tail level, vd x) {
    x = choose(level.chance.factor == 0, choose(level.upper, c->high, c->low),
               vmin(c->high, vmax(c->low, x)));
    return choose((level.chance.factor >= 0) & (c->mass.factor > 0), x, splat(NAN));
}

/* Its error in probability is that of the uncut law's tail. */
OUTLINE vd rough_quantile(const bound_law *b, const cut *c, tail level) {
    const request asked = request_for_tail(uncut_level(c, level));
    vd x = all(c->is_thin) ? splat(0) : quantile_at(b, &asked);
    if (any(c->is_thin)) {
        const vd tilt = negated_if(level.upper, c->tilt),
                 step = value_of(level.chance) * exprel(tilt);
        const vd way = c->width * step * logrel(step * tilt);
        const vd near = choose(level.upper, (c->start + c->width) - way, c->start + way);
        x = choose(c->is_thin, b->law->estimate ? -vfloor(0.5 - near) : near, x);
    }
    return within_cut(c, level, x);
}

/* Below this level, on this side, the rough quantile may have under nine digits. */
INLINE vd least_sharp_level(const cut *c, mask upper) {
    const both_tails *low = &c->at_low, *high = &c->at_high;
    const scaled outside =
        choose_scaled(upper, choose_scaled(high->is_high, high->above, high->below),
                      choose_scaled(low->is_high, low->above, low->below));
    const vd level =
        1e-5 * vmin(1 + vabs(outside.exponent), splat(100)) * share_of(outside, c->mass);
    return choose(c->is_blurred, splat(1), zero_unless(no(c->is_thin), level));
}

/* The quantile by the integral, in the lanes of `open`. The rough one, x, is kept if it is within
 * its own rounding of that, or within `tolerance` as a share of the level. */
OUTLINE vd sharpened(const bound_law *b, const cut *c, tail level, vd x, mask open,
                     double tolerance) {
    const vd end = choose(level.upper, c->high, c->low);
    open &= (level.chance.factor > 0) & (x == x) & is_continuous_at(b, end);
    if (!any(open))
        return x;
    const scaled wanted = product(level.chance, c->mass);
    const vd found = search_integral(b, c->low, c->high, level.upper, wanted, x, open);
    const scaled height = height_at(b, found);
    const vd share = tolerance + 1e-14 * vabs(height.exponent);
    const vd allowed =
        vmax((tolerance ? 32 : 2) * grain_of(found), share * share_of(wanted, height));
    return choose(open & (vabs(x - found) > allowed), found, x);
}

OUTLINE vd summed_quantile(const bound_law *b, const cut *c, tail level, vd x) {
    const mask open = c->is_blurred & (level.chance.factor > 0);
    const scaled wanted = product(level.chance, c->mass);
    return choose(open,
                  search_sum(b, c->low, c->high, level.upper, wanted, 8 * CUT_TOLERANCE, open), x);
}

INLINE vd cut_quantile(const bound_law *b, const cut *c, tail level) {
    const vd x = rough_quantile(b, c, level);
    if (b->law->estimate)
        return RARELY(any(c->is_blurred)) ? summed_quantile(b, c, level, x) : x;
    const mask open = value_of(level.chance) < least_sharp_level(c, level.upper);
    return RARELY(any(open)) ? sharpened(b, c, level, x, open, CUT_TOLERANCE) : x;
}

/* What a table is fitted to. A table's error is absolute, so it needs no digits next to an end. */
INLINE vd quantile_for_table(const bound_law *b, const cut *c, tail level) {
    const vd x = rough_quantile(b, c, level);
    return any(c->is_blurred) ? sharpened(b, c, level, x, c->is_blurred, 0) : x;
}

/* The uncut law's level as a lower tail, or the negative of an upper one. It is NaN where the
 * table's quantile is not a function of that number alone. */
INLINE vd signed_uncut_level(const cut *c, tail level) {
    const tail t = uncut_level(c, level);
    const vd chance = value_of(t.chance);
    const mask is_plain =
        (chance >= DBL_MIN) & (level.chance.factor > 0) & no(c->is_thin | c->is_blurred);
    return choose(is_plain, negated_if(t.upper, chance), splat(NAN));
}
