/* Inversion by a search of running sums, and the piecewise quantile polynomials that share it.
 * The parameter is the table's address. Slots: one word. */
#pragma once

#include "runtime/lanes.h"
#include "whole/whole.h"

/* The first row whose sum is above u, for 0 <= u < 1. The guide says where to start. */
INLINE size_t search_sums(const azar_table *table, size_t stride, double u, size_t *steps) {
    const size_t start = table->guide[(int64_t)(u * table->guides)];
    size_t row = start;
    while (u >= table->rows[row * stride])
        row++;
    *steps += row - start;
    return row;
}

static void table_draw(const lanes *at, const param *p, void *out) {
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

INLINE void evaluate_pieces(const lanes *at, const param *p, param uniforms, double *out) {
    const azar_table table = *LANE(const azar_table *const, p[0].data, 0);
    for (size_t j = 0, steps = 0, count = at->count; j < count; j++) {
        const double u = LANE(const double, uniforms.data, j &uniforms.mask);
        const double *row = table.rows + AZAR_PIECE * search_sums(&table, AZAR_PIECE, u, &steps);
        const double t = (row[0] - u) * row[1], *c = row + 2;
        const double x = c[0] + t * (c[1] + t * (c[2] + t * (c[3] + t * (c[4] + t * c[5]))));
        out[j] = x > table.least ? x : table.least;
    }
}

static void pieces_draw(const lanes *at, const param *p, void *out) {
    open_uniforms(at, out);
    evaluate_pieces(at, p, varying(out), out);
}

static void pieces_at(const lanes *at, const param *p, void *out) {
    evaluate_pieces(at, p, p[1], out);
}

static const azar_law TABLE[] = {
    {.name = "_table", .draw = table_draw, .result = AZAR_INT64, .parameter = {ANY_WHOLE("table")}},
    {.name = "_pieces", .draw = pieces_draw, .parameter = {ANY_WHOLE("table")}},
    {.name = "_pieces_at",
     .draw = pieces_at,
     .parameter = {ANY_WHOLE("table"),
                   {REAL_RANGE("u", -0.0, 1 - 0x1p-53), OTHERWISE("%s is not in [0, 1)")}}},
    {0},
};
