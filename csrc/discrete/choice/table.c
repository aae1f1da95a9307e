/* Inversion by a search of running sums, and the piecewise quantile polynomials that share it.
 * The parameter is the table's address. Slots: one word. */
#pragma once

#include "kernel/subset.h"
#include "kernel/tables.h"

/* The first row whose sum is above u, for 0 <= u < 1. The guide says where to start. */
INLINE size_t search_sums(const azar_table *table, size_t stride, double u, size_t *steps) {
    const size_t start = table->guide[(int64_t)(u * table->guides)];
    size_t row = start;
    while (u >= table->rows[row * stride])
        row++;
    *steps += row - start;
    return row;
}

KERNEL void table_draw(const lanes *at, const param *p, void *out) {
    const azar_table table = *LANE(const azar_table *const, p[0].data, 0);
    column u;
    open_uniforms(at, u);
    for (size_t j = 0, steps = 0, count = at->count; j < count; j++) {
        LANE(int64_t, out, j) = (int64_t)search_sums(&table, 1, LANE(double, u, j), &steps);
        if (RARELY(steps >> 16) && !azar_spend(at->source, steps))
            return;
        steps &= 0xffff;
    }
}

/* Row indices and uniforms to quantiles. Returns the lanes whose uniform is past the row's end. */
INLINE unsigned evaluate_rows(const azar_table *table, const uint32_t *index, vd u, vd *x) {
    const double *rows[WIDTH];
    vd row[AZAR_PIECE];
    for (int j = 0; j < WIDTH; j++)
        rows[j] = table->rows + AZAR_PIECE * (size_t)index[j];
    for (int k = 0; k < AZAR_PIECE; k += WIDTH)
        transpose(rows, k, row + k);
    const vd t = (row[0] - u) * row[1], *c = row + 2;
    *x = vmax(c[0] + t * ((c[1] + t * c[2]) + t * t * (c[3] + t * (c[4] + t * c[5]))),
              splat(table->least));
    return bits(u >= row[0]);
}

/* The guide's row is nearly always the right one, so it is tried first, with no search. */
INLINE void evaluate_pieces(const lanes *at, const param *p, param u, vd *out) {
    const azar_table table = *LANE(const azar_table *const, p[0].data, 0);
    uint32_t index[BLOCK + WIDTH];
    flags further;
    subset s;
    EACH (i, at->count)
        ((vi *)out)[i] = small_to_int(vfloor(real(u, i) * table.guides));
    EACH (i, at->count)
        for (size_t j = 0; j < WIDTH; j++)
            index[i * WIDTH + j] = table.guide[LANE(const volatile int64_t, out + i, j)];
    EACH (i, at->count)
        further[i] = evaluate_rows(&table, index + i * WIDTH, real(u, i), &out[i]);
    if (!find(&s, at, further))
        return;
    column rest;
    EACH (i, s.count)
        rest[i] = pick(u, &s, i);
    for (size_t j = 0, steps = 0; j < vectors(s.count) * WIDTH; j++)
        index[j] = (uint32_t)search_sums(&table, AZAR_PIECE, LANE(double, rest, j), &steps);
    EACH (i, s.count)
        evaluate_rows(&table, index + i * WIDTH, rest[i], &rest[i]);
    scatter(&s, rest, out);
}

KERNEL void pieces_draw(const lanes *at, const param *p, void *out) {
    column u;
    open_uniforms(at, u);
    evaluate_pieces(at, p, varying(u), out);
}

KERNEL void pieces_at(const lanes *at, const param *p, void *out) {
    evaluate_pieces(at, p, p[1], out);
}

/* Straight between sorted values, of which `guides` counts the gaps. */
INLINE void interpolate(const lanes *at, const param *p, param u, vd *out) {
    const azar_table table = *LANE(const azar_table *const, p[0].data, 0);
    word_column gap;
    EACH (i, at->count)
        gap[i] = (vu)small_to_int(vfloor(real(u, i) * table.guides));
    EACH (i, at->count) {
        vd low = lookup_words(table.rows, &gap[i], UINT64_MAX);
        vd high = lookup_words(table.rows + 1, &gap[i], UINT64_MAX);
        vd share = real(u, i) * table.guides - small_to_double((vi)gap[i]);
        out[i] = vmin(low + (high - low) * share, high);
    }
}

KERNEL void between_draw(const lanes *at, const param *p, void *out) {
    column u;
    open_uniforms(at, u);
    interpolate(at, p, varying(u), out);
}

KERNEL void between_at(const lanes *at, const param *p, void *out) {
    interpolate(at, p, p[1], out);
}

#define TABLE_AND_U                                                                                \
    {                                                                                              \
        ANY_INTEGER("table"), {                                                                    \
            REAL_RANGE("u", -0.0, 1 - 0x1p-53), OTHERWISE("%s is not in [0, 1)")                   \
        }                                                                                          \
    }

static const azar_law TABLE[] = {
    {.name = "_table",
     .draw = table_draw,
     .result = AZAR_INT64,
     .parameter = {ANY_INTEGER("table")}},
    {.name = "_pieces", .draw = pieces_draw, .parameter = {ANY_INTEGER("table")}},
    {.name = "_pieces_at", .draw = pieces_at, .parameter = TABLE_AND_U},
    {.name = "_between", .draw = between_draw, .parameter = {ANY_INTEGER("table")}},
    {.name = "_between_at", .draw = between_at, .parameter = TABLE_AND_U},
    {0},
};
