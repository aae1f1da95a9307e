/* Inversion by a search up from 0, for a law of small mean given by its first mass and the ratio of
 * neighbouring masses. The search stops where a mass no longer changes the sum, near 2^-53.
 * A long fill with shared parameters reads the same sums from a guide table (Chen and Asau).
 * Slots: a 16-bit cell and its fine part. */
#pragma once

#include "runtime/memo.h"

/* By default laws are drawn this way below this mean. */
#define INVERSION_MEAN 32

/* P(k + 1) / P(k) for vector i, and 0 at the end of the support. p[0] is P(0). */
typedef vd mass_ratio(const param *p, size_t i, int k);

/* More than any search takes: about 925 steps at a Poisson rate of 700. */
enum { MAX_STEPS = MEMO_VALUES - 4 };

#define ONE_OVER(k) 1.0 / (k + 1)
static const double RECIPROCAL[MEMO_VALUES] = {RAMP512(ONE_OVER, 0),
                                               RAMP512(ONE_OVER, 512)}; /* of k + 1 */

INLINE lanes fine_lanes(lanes at) {
    at.slot += FINE_STEP;
    return at;
}

INLINE void search_directly(const lanes *at, mass_ratio *ratio, const param *p,
                            const uint16_t *cells, vi *out) {
    const lanes fine = fine_lanes(*at);
    column rest;
    open_uniforms(&fine, rest);
    EACH (i, at->count) {
        vd u = (cell16(cells, i) + rest[i]) * (1 / CELLS16);
        vd mass = real(p[0], i), sum = mass;
        vi count = splat_int(0);
        mask further = count == 0;
        for (int group = 0; group < MAX_STEPS / 4 && any(further); group++) {
#pragma GCC unroll 4
            for (int step = 0; step < 4; step++) {
                mass *= ratio(p, i, 4 * group + step);
                further = (u >= sum) & (sum + mass > sum);
                count = choose_int(further, count + 1, count);
                sum += mass;
            }
        }
        out[i] = count;
    }
}

enum { UNSETTLED = 1 << 15 };

/* value[k] is the sum up to k. guide[g] is the variate of every uniform in the g-th stretch or, if
 * they differ, UNSETTLED plus where to start searching. */
INLINE void tabulate_sums(mass_ratio *ratio, const param *p, memo *table) {
    double mass = first_lane(real(p[0], 0)), sum = mass;
    size_t g = 0;
    for (int32_t k = 0; sum < 2; k++, sum += mass) {
        mass *= first_lane(ratio(p, 0, k));
        table->value[k] = sum = sum + mass > sum && k < MAX_STEPS ? sum : 2;
        const size_t reached = (size_t)ceil(sum * MEMO_GUIDES);
        for (; g < smaller(reached, MEMO_GUIDES); g++)
            table->guide[g] = k;
        /* The sum falls within, or at the end of, the last stretch that it reaches. */
        if (reached <= MEMO_GUIDES)
            table->guide[reached - 1] |= UNSETTLED;
    }
}

static void search_table(const lanes *at, const memo *table, const uint16_t *cells, vi *out) {
    flags open;
    subset s;
    uint16_t guided[BLOCK];
#pragma GCC unroll 8
    for (size_t j = 0, count = vectors(at->count) * WIDTH; j < count; j++)
        ((volatile uint16_t *)guided)[j] = table->guide[cells[j] / (65536 / MEMO_GUIDES)];
    EACH (i, at->count) {
        out[i] = (vi)widen16(guided, i);
        open[i] = bits(out[i] >= UNSETTLED);
    }
    if (!find(&s, at, open))
        return;
    const lanes fine = fine_lanes(lanes_of(&s, at));
    column rest;
    open_uniforms(&fine, rest);
    for (size_t m = 0; m < s.count; m++) {
        double u = (cells[s.index[m]] + LANE(double, rest, m)) * (1 / CELLS16);
        int64_t k = LANE(int64_t, out, s.index[m]) - UNSETTLED;
        for (k += u >= table->value[k]; u >= table->value[k];)
            k++;
        LANE(int64_t, out, s.index[m]) = k;
    }
}

/* `tabulate` calls tabulate_sums with the same ratio. */
INLINE void invert(const lanes *at, mass_ratio *ratio, memo_builder *tabulate, const param *p,
                   int arity, vi *out) {
    uint16_t cells[BLOCK];
    fetch(at, AZAR_BITS16, cells);
    const memo *table = recall(at, tabulate, p, arity, MEMO_MIN_FILL);
    if (table)
        search_table(at, table, cells, out);
    else
        search_directly(at, ratio, p, cells, out);
}
