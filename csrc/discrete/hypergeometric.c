/* The hypergeometric law: inversion for small means, else transformed rejection under the hat of
 * the binomial law. Its two symmetries first make the colour and the sample the smaller halves.
 * The mass is that of a 2 by 2 table of Poisson counts, given the table's margins. */
#pragma once

#include "discrete/inversion.h"
#include "discrete/transformed_rejection.h"
#include "math/mass.h"

enum { URN_COLOR = HAT_ARITY, URN_SAMPLE, URN_TOTAL, URN_MEAN, URN_ARITY };

/* The parameters are P(0), the colour, the sample and what is in neither. Four steps share one
 * division. */
INLINE vd urn_ratio(const param *p, size_t i, int k) {
    const vd first = real(p[3], i) + (k - k % 4 + 1),
             d[4] = {first, first + 1, first + 2, first + 3};
    const vd pair[2] = {d[0] * d[1], d[2] * d[3]};
    vd inverse = 1 / (pair[0] * pair[1]) * pair[1 - k % 4 / 2] * d[k % 4 ^ 1];
    return (real(p[1], i) - k) * (real(p[2], i) - k) * RECIPROCAL[k] * inverse;
}

static void tabulate_urn_sums(const param *p, memo *table) { tabulate_sums(urn_ratio, p, table); }

static void small_urn(const lanes *at, const param *p, void *out) {
    const size_t count = distinct(at, p, 3);
    column first, neither;
    EACH (i, count) {
        vd color = real(p[0], i), sample = real(p[1], i), total = real(p[2], i);
        /* Stirling's form of (N - c)! (N - s)! / (N! (N - c - s)!), with no large terms that
         * cancel. */
        vd others = total - color, left = total - sample, rest = neither[i] = others - sample;
        vd overlap = vmin(color * sample / (others * left), splat(1 - 0x1p-53));
        vd exponent = sample * vlog1p(-color / total) + color * vlog1p(-sample / total) -
                      rest * vlog1p(-overlap);
        exponent += (stirling_error(others) - stirling_error(total)) +
                    (stirling_error(left) - stirling_error(rest));
        vd widths = poisson_width(others) * poisson_width(left) /
                    (poisson_width(total) * poisson_width(rest));
        first[i] = choose(color * sample > 0, vexp(exponent) * vsqrt(widths), splat(1));
    }
    invert(at, urn_ratio, tabulate_urn_sums,
           (param[]){derived(first, count), p[0], p[1], derived(neither, count)}, 4, out);
}

/* The mass over the margins' factor, which the hat carries. */
static vd urn_mass(const vd *p, vd offset) {
    const vd k = vfloor(p[URN_MEAN]) + offset, excess = k - p[URN_MEAN], color = p[URN_COLOR],
             sample = p[URN_SAMPLE];
    const vd cell[4] = {k, color - k, sample - k, p[URN_TOTAL] - color - sample + k};
    vd exponent = splat(0), width = splat(1);
    for (int c = 0; c < 4; c++) {
        vd above = c == 0 || c == 3 ? excess : -excess;
        exponent += poisson_exponent(cell[c], cell[c] - above, above);
        width *= poisson_width(cell[c]);
    }
    return mass_from((k >= 0) & (k <= vmin(color, sample)), exponent, width);
}

INLINE void urn_hat(const param *p, size_t i, vd *q) {
    vd color = q[URN_COLOR] = real(p[0], i), sample = q[URN_SAMPLE] = real(p[1], i);
    vd total = q[URN_TOTAL] = real(p[2], i), mean = q[URN_MEAN] = color * sample / total;
    bell_hat(vsqrt(mean * (total - color) * (total - sample)) / total, mean - vfloor(mean), q);
    q[HAT_ALPHA] *= stirling_factor(color) * stirling_factor(total - color) *
                    stirling_factor(sample) * stirling_factor(total - sample) /
                    stirling_factor(total);
    q[HAT_CENTER] = as_double((vu)small_to_int(vfloor(mean)));
}

static void tabulate_urn_masses(const param *p, memo *table) {
    tabulate_masses(urn_mass, p, URN_ARITY, table);
}

static void urn_attempt(const lanes *at, const param *p, void *out, subset *rejected) {
    hat_attempt(at, urn_mass, tabulate_urn_masses, p, URN_ARITY, out, rejected);
}

static void large_urn(const lanes *at, const param *p, void *out) {
    transformed_rejection(at, urn_hat, urn_attempt, p, 3, URN_ARITY, out);
}

static void probe_urn_hat(const lanes *at, const param *p, void *out) {
    probe_hat(at, urn_hat, urn_mass, p, 3, out);
}

INLINE mask urn_is_small(const param *p, size_t i) {
    return real(p[0], i) * real(p[1], i) <= INVERSION_MEAN * real(p[2], i);
}

static void hypergeometric(const lanes *at, const param *p, void *out) {
    const size_t count = distinct(at, p, 3);
    column color, sample, total;
    EACH (i, count) {
        vd good = small_to_double(whole(p[0], i)), bad = small_to_double(whole(p[1], i));
        vd drawn = small_to_double(whole(p[2], i));
        total[i] = good + bad;
        color[i] = vmin(good, bad);
        sample[i] = vmin(drawn, total[i] - drawn);
    }
    vi *k = out;
    either(at, urn_is_small, small_urn, large_urn,
           (param[]){derived(color, count), derived(sample, count), derived(total, count)}, 3, k);
    EACH (i, at->count) {
        vi good = whole(p[0], i), bad = whole(p[1], i), drawn = whole(p[2], i);
        vi of_color =
            choose_int(drawn + drawn > good + bad, choose_int(good < bad, good, bad) - k[i], k[i]);
        k[i] = choose_int(good > bad, drawn - of_color, of_color);
    }
}

RULE(sample_too_large, whole(p[0], i) + whole(p[1], i) < whole(p[2], i))

/* NumPy's limit. */
#define BALLS(label)                                                                               \
    {WHOLE_RANGE(label, 0, 999999999), .too_low = "%s < 0",                                        \
     .too_high = "both ngood and nbad must be less than 1000000000"}

static const azar_law HYPERGEOMETRIC[] = {
    {.name = "hypergeometric",
     .draw = hypergeometric,
     .result = AZAR_INT64,
     .parameter = {BALLS("ngood"), BALLS("nbad"), COUNT("nsample")},
     .rule = {MUST_NOT(sample_too_large, "ngood + nbad < nsample")}},
    {.name = "_hypergeometric_hat",
     .draw = probe_urn_hat,
     .parameter = {ANY_REAL("color"), ANY_REAL("sample"), ANY_REAL("total"), ANY_REAL("u")}},
    {0},
};
