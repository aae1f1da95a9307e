/* The sum of a random number of terms, as a plan. Part 0 is the count, and draws with label 0.
 *
 * Part 1 draws the terms, with label 1. Those of the value at position p have the consecutive
 * positions from p * STRIDE, so they depend on no other value. Each PIECE of them is added up in
 * four interleaved sums, and the pieces in order. */
#include "tree/batch.h"

/* 2^64 times the fraction of sqrt(2). Any n multiples in a row stay over 2^64 / 3n apart. It is not
 * the stride of ids, whose positions are multiples already. */
#define STRIDE UINT64_C(0x6A09E667F3BCC909)

/* Values with fewer terms than LONG_RUN share a batch. */
enum { PIECE = 2048, LONG_RUN = 256 };

/* Counts differ at random, so a loop over one would often end on a wrong guess. Each value is given
 * the same *span* of places instead, which holds the terms of nearly all. It is a multiple of 4. */
static size_t span_for(const azar_batch *at, const azar_value *counts) {
    const size_t seen = smaller(at->count, 256);
    double sum = 0, squares = 0;
    for (size_t j = 0; j < seen; j++) {
        const double n = (double)smaller((size_t)counts[j].integer, LONG_RUN);
        sum += n, squares += n * n;
    }
    const double usual = (sum + 2 * sqrt((double)seen * squares - sum * sum)) / (double)seen;
    return smaller(((size_t)usual + 4) & ~(size_t)3, LONG_RUN);
}

INLINE uint64_t first_position(const azar_batch *at, size_t lane) {
    return (at->position + (at->offset ? at->offset[lane] : lane)) * STRIDE;
}

ON_VECTORS(uint64_t, greatest, (const uint64_t *x, size_t count), x, count) {
    uint64_t most = 0;
    for (size_t j = 0; j < count; j++)
        most = x[j] > most ? x[j] : most;
    return most;
}

/* Leaves integers, and returns the greatest. A count that is negative, fractional or above input 0
 * fails the batch. */
static uint64_t draw_counts(const azar_node *node, const azar_batch *at, azar_value *out) {
    const azar_batch own = labelled(at, 0);
    azar_draw_part(node->parts[0], false, &own, out);
    if (has_failed(at))
        return 0;
    const double limit = number(node, 0);
    for (size_t j = 0; node->parts[0]->is_real && j < at->count; j++) {
        const double n = out[j].real;
        out[j].integer = n >= 0 && n <= limit && n == (double)(int64_t)n ? (int64_t)n : -1;
    }
    const uint64_t most =
        at->count == 1 ? (uint64_t)out->integer : greatest((const uint64_t *)out, at->count);
    if (most > (uint64_t)limit)
        fail(at, AZAR_DOES_NOT_FIT);
    return most;
}

INLINE double sum_of_reals(const azar_value *terms, size_t count) {
    double a = 0, b = 0, c = 0, d = 0;
    for (; count >= 4; count -= 4, terms += 4)
        a += terms[0].real, b += terms[1].real, c += terms[2].real, d += terms[3].real;
    a += count > 0 ? terms[0].real : 0;
    b += count > 1 ? terms[1].real : 0;
    c += count > 2 ? terms[2].real : 0;
    return (a + b) + (c + d);
}

INLINE void add_terms(const azar_node *node, const azar_batch *at, const azar_value *terms,
                      size_t count, azar_value *total) {
    if (node->is_real) {
        total->real += sum_of_reals(terms, count);
        return;
    }
    int64_t sum = total->integer;
    bool overflows = false;
    for (size_t k = 0; k < count; k++)
        overflows |= __builtin_add_overflow(sum, terms[k].integer, &sum);
    total->integer = sum;
    if (RARELY(overflows))
        fail(at, AZAR_DOES_NOT_FIT);
}

/* Replaces one count by its sum. `run` has the terms' key, and their first position. */
static void sum_alone(const azar_node *node, azar_batch run, azar_value *terms, azar_value *value) {
    size_t left = (size_t)value->integer;
    for (value->integer = 0; left; left -= run.count, run.position += run.count) {
        run.count = smaller(left, PIECE);
        azar_draw_part(node->parts[1], node->is_real, &run, terms);
        if (has_failed(&run))
            return;
        add_terms(node, &run, terms, run.count, value);
    }
}

typedef double four_reals __attribute__((vector_size(32), aligned(8)));
typedef uint64_t four_words __attribute__((vector_size(32), aligned(8)));

/* A statement in which a short `span` is a constant, so that its loops unroll. */
#define WITH_SPAN_KNOWN(statement)                                                                 \
    switch (span) {                                                                                \
    case 4:                                                                                        \
        span = 4;                                                                                  \
        statement;                                                                                 \
        break;                                                                                     \
    case 8:                                                                                        \
        span = 8;                                                                                  \
        statement;                                                                                 \
        break;                                                                                     \
    case 12:                                                                                       \
        span = 12;                                                                                 \
        statement;                                                                                 \
        break;                                                                                     \
    case 16:                                                                                       \
        span = 16;                                                                                 \
        statement;                                                                                 \
        break;                                                                                     \
    default: statement;                                                                            \
    }

/* As `sum_of_reals`, for each count in turn. What it reads past a value's terms becomes 0. */
INLINE void sum_each(const azar_value *terms, size_t span, azar_value *values, size_t count) {
    for (size_t j = 0; j < count; j++) {
        const size_t own = (size_t)values[j].integer;
        four_words place = (four_words){0, 1, 2, 3} - own;
        four_reals sums = {0};
        size_t k = 0;
        for (; k < span; k += 4, place += 4)
            sums += (four_reals)(*(const four_words *)(terms + k) & -(place >> 63));
        for (; RARELY(k < own); k += 4, place += 4)
            sums += (four_reals)(*(const four_words *)(terms + k) & -(place >> 63));
        sums += (four_reals){sums[1], sums[0], sums[3], sums[2]};
        values[j].real = sums[0] + sums[2];
        terms += own;
    }
}

ON_VECTORS(void, sum_in_spans,
           (const azar_value *terms, size_t span, azar_value *values, size_t count), terms, span,
           values, count){WITH_SPAN_KNOWN(sum_each(terms, span, values, count))}

/* Lists the positions of the terms of as many values from `first` on as share a batch. Returns the
 * value after them. */
INLINE size_t list_each(const azar_batch at, const azar_value *counts, size_t first, size_t span,
                        uint64_t *restrict offsets, size_t *listed) {
    size_t j = first, total = 0;
    for (; j < at.count; j++) {
        const size_t own = (size_t)counts[j].integer;
        if (RARELY(total + own > PIECE) || (RARELY(own >= span) && own >= LONG_RUN))
            break;
        four_words place = (four_words){0, 1, 2, 3} + first_position(&at, j);
        size_t k = 0;
        for (; k < span; k += 4, place += 4)
            *(four_words *)(offsets + total + k) = place;
        for (; RARELY(k < own); k += 4, place += 4)
            *(four_words *)(offsets + total + k) = place;
        total += own;
    }
    *listed = total;
    return j;
}

ON_VECTORS(size_t, list_terms,
           (const azar_batch *at, const azar_value *counts, size_t first, size_t span,
            uint64_t *restrict offsets, size_t *listed),
           at, counts, first, span, offsets, listed) {
    WITH_SPAN_KNOWN(return list_each(*at, counts, first, span, offsets, listed))
}

/* Replaces several counts by their sums, whose terms are all the lanes of `listed`. */
static void sum_together(const azar_node *node, const azar_batch *listed, azar_value *terms,
                         size_t span, azar_value *values, size_t count) {
    if (listed->count)
        azar_draw_part(node->parts[1], node->is_real, listed, terms);
    if (node->is_real && !has_failed(listed)) {
        sum_in_spans(terms, span, values, count);
        return;
    }
    for (size_t j = 0; j < count && !has_failed(listed); j++) {
        const size_t own = (size_t)values[j].integer;
        values[j].integer = 0;
        add_terms(node, listed, terms, own, &values[j]);
        terms += own;
    }
}

static void draw_compound(const azar_node *node, const azar_batch *at, azar_value *out) {
    const size_t most = smaller(smaller(draw_counts(node, at, out), PIECE) * at->count, PIECE);
    const size_t span = at->count > 1 && !has_failed(at) ? span_for(at, out) : 0;
    ROOM(azar_value, terms, 2 * (most + span), at);
    if (!terms)
        return;
    uint64_t *offsets = (uint64_t *)terms + most + span;
    azar_batch run = {.source = at->source};
    azar_derive_key(at->key, 1, false, run.key);
    for (size_t j = 0; j < at->count && !has_failed(at);) {
        azar_batch own = run;
        if (out[j].integer >= LONG_RUN || at->count == 1) {
            own.position = first_position(at, j);
            sum_alone(node, own, terms, &out[j++]);
            continue;
        }
        const size_t first = j;
        j = list_terms(at, out, first, span, offsets, &own.count);
        own.offset = offsets;
        sum_together(node, &own, terms, span, out + first, j - first);
    }
}

const azar_node_kind azar_random_sum_kind = {"random_sum", .draw = draw_compound};
