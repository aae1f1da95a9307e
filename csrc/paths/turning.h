/* Turning a tile's rows into columns, and writing columns out in either order. */
#pragma once

#include "paths/stretch.h"

/* A vector's lanes past the last row repeat the first. */
OUTLINE void to_columns(const double *first, size_t stride, size_t rows, size_t values,
                        across *out) {
    EACH (i, rows) {
        const double *row[WIDTH];
        for (size_t j = 0; j < WIDTH; j++)
            row[j] = first + (i * WIDTH + j < rows ? i * WIDTH + j : 0) * stride;
        for (size_t n = 0; n < values; n += WIDTH) {
            vd columns[WIDTH];
            transpose(row, n, columns);
            for (size_t j = 0; j < WIDTH; j++)
                out[n + j][i] = columns[j];
        }
    }
}

INLINE void store_values(char *to, const double *values, size_t count, bool is_narrow) {
    for (size_t j = 0; j < count; j++)
        if (is_narrow)
            ((float *)to)[j] = (float)values[j];
        else
            ((volatile uint64_t *)to)[j] = ((const uint64_t *)values)[j]; /* too few for memcpy */
}

/* Vector i of WIDTH columns, as rows. */
INLINE void turn_square(const across *in, size_t i, vd *row) {
    const double *column[WIDTH];
    for (size_t j = 0; j < WIDTH; j++)
        column[j] = (const double *)&in[j][i];
    transpose(column, 0, row);
}

OUTLINE void to_rows(const across *in, size_t rows, size_t values, char *first, size_t stride,
                     size_t size) {
    EACH (i, rows) {
        char *to = first + i * WIDTH * stride;
        size_t n = 0;
        for (; size == 8 && (i + 1) * WIDTH <= rows && n + WIDTH <= values; n += WIDTH) {
            vd row[WIDTH];
            turn_square(in + n, i, row);
            for (size_t j = 0; j < WIDTH; j++) {
                *(vd *)(to + j * stride + n * 8) = row[j];
                /* For the next stretch: there are more rows than the CPU follows by itself. */
                __builtin_prefetch((void *)((uintptr_t)to + j * stride + (n + values) * 8), 1);
            }
        }
        for (; n < values; n += WIDTH) {
            vd row[WIDTH];
            turn_square(in + n, i, row);
            for (size_t j = 0; j < smaller(WIDTH, rows - i * WIDTH); j++)
                store_values(to + j * stride + n * size, (const double *)&row[j],
                             smaller(WIDTH, values - n), size == 4);
        }
    }
}

/* For an output in Fortran's order, where a column is already in the order of the paths, unless
 * they have several axes. */
INLINE void store_column(const vd *in, size_t rows, char *const *out, ptrdiff_t offset, size_t size,
                         bool is_in_order) {
    const double *values = (const double *)in;
    if (USUALLY(is_in_order && size == 8 && rows == AZAR_ABREAST)) {
        for (size_t i = 0; i < ABREAST; i++)
            ((vd *)(*out + offset))[i] = in[i];
        for (size_t line = 0; line < sizeof(across); line += 64) /* for the next paths */
            __builtin_prefetch((void *)((uintptr_t)*out + offset + sizeof(across) + line), 1);
    } else if (is_in_order) {
        store_values(*out + offset, values, rows, size == 4);
    } else {
        for (size_t j = 0; j < rows; j++)
            store_values(out[j] + offset, values + j, 1, size == 4);
    }
}

/* Some columns of some paths, whose columns 0 are at `out`. */
static void write_out(const across *in, size_t first, size_t columns, size_t outputs, size_t rows,
                      char *const *out, const azar_layout *layout) {
    const size_t size = layout->is_narrow ? 4 : 8;
    if (layout->is_by_rows) {
        const size_t stride = rows > 1 ? (size_t)(out[1] - out[0]) : 0;
        to_rows(in, rows, columns * outputs, *out + first * outputs * size, stride, size);
        return;
    }
    bool is_in_order = true;
    for (size_t j = 0; j < rows; j++)
        is_in_order &= out[j] == *out + j * size;
    for (size_t k = first; k < first + columns; k++)
        for (size_t n = 0; n < outputs; n++)
            store_column(*in++, rows, out,
                         (ptrdiff_t)k * layout->step_stride + (ptrdiff_t)n * layout->output_stride,
                         size, is_in_order);
}
