/* The hypergeometric law: inversion for small means, else transformed rejection under the hat of
 * the binomial law. Its two symmetries first make the colour and the sample the smaller halves.
 * The mass is that of a 2 by 2 table of Poisson counts, given the table's margins. */
#pragma once

#include "discrete/inversion.h"
#include "discrete/transformed_rejection.h"
#include "math/mass.h"

enum { URN_COLOR = HAT_ARITY, URN_SAMPLE, URN_TOTAL, URN_MEAN, URN_ARITY };

typedef struct {
    vd exponent, width;
    mask possible;
} table_mass;

INLINE table_mass four_cells(vd k, vd color, vd sample, vd total, vd mean) {
    const vd excess = k - mean;
    const vd cell[4] = {k, color - k, sample - k, total - color - sample + k};
    table_mass m = {splat(0), splat(1), splat_int(0) == 0};
    for (int c = 0; c < 4; c++) {
        vd above = c == 0 || c == 3 ? excess : -excess;
        m.exponent += poisson_exponent(cell[c], cell[c] - above, above);
        m.width *= poisson_width(cell[c]);
        m.possible &= cell[c] >= 0;
    }
    return m;
}

/* The parameters are P(0), the colour, the sample and what is in neither. */
INLINE vd urn_ratio(const param *p, size_t i, int k) {
    return (real(p[1], i) - k) * (real(p[2], i) - k) / ((real(p[3], i) + (k + 1)) * (k + 1));
}

static void tabulate_urn_sums(const param *p, memo *table) { tabulate_sums(urn_ratio, p, table); }

static void small_urn(const lanes *at, const param *p, void *out) {
    const size_t count = distinct(at, p, 3);
    column first, neither;
    EACH (i, count) {
        vd color = real(p[0], i), sample = real(p[1], i), total = real(p[2], i);
        vd mean = color * sample / total;
        table_mass m = four_cells(splat(0), color, sample, total, mean);
        const vd margin[4] = {color, total - color, sample, total - sample};
        vd exponent = m.exponent + stirling_error(total), width = m.width * poisson_width(total),
           margins = splat(1);
        for (int c = 0; c < 4; c++) {
            exponent -= stirling_error(margin[c]);
            margins *= poisson_width(margin[c]);
        }
        first[i] = choose(mean > 0, vexp(-exponent) * vsqrt(margins / width), splat(1));
        neither[i] = total - color - sample;
    }
    invert(at, urn_ratio, tabulate_urn_sums,
           (param[]){derived(first, count), p[0], p[1], derived(neither, count)}, 4, out);
}

/* The mass over the margins' factor, which the hat carries. */
static vd urn_mass(const vd *p, vd offset) {
    table_mass m = four_cells(vfloor(p[URN_MEAN]) + offset, p[URN_COLOR], p[URN_SAMPLE],
                              p[URN_TOTAL], p[URN_MEAN]);
    return mass_from(m.possible, m.exponent, m.width);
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

static unsigned sample_too_large(const param *p, size_t i) {
    return bits(whole(p[0], i) + whole(p[1], i) < whole(p[2], i));
}

/* NumPy's limit. */
#define BALLS(label)                                                                               \
    {WHOLE_RANGE(label, 0, 999999999), .too_low = "%s < 0",                                        \
     .too_high = "both ngood and nbad must be less than 1000000000"}

static const azar_law HYPERGEOMETRIC[] = {
    {.name = "hypergeometric",
     .draw = hypergeometric,
     .result = AZAR_INT64,
     .parameter = {BALLS("ngood"), BALLS("nbad"), COUNT("nsample")},
     .rule = {{.broken = sample_too_large, .text = "ngood + nbad < nsample"}}},
    {.name = "_hypergeometric_hat",
     .draw = probe_urn_hat,
     .parameter = {ANY_REAL("color"), ANY_REAL("sample"), ANY_REAL("total"), ANY_REAL("u")}},
    {0},
};
