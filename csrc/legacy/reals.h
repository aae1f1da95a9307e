/* The continuous laws. */
#pragma once

#include "legacy/reader.h"

/* Marsaglia's polar method gives a pair. The second comes first, and the first is kept. */
INLINE double stretch(double square) { return sqrt(-2 * log(square) / square); }

INLINE bool in_disc(double square) { return (square < 1) & (square != 0); }

INLINE double next_normal(reader *r, azar_spare_normal *spare) {
    if (spare->is_held) {
        const double kept = spare->value;
        *spare = (azar_spare_normal){0, 0};
        return kept;
    }
    for (;;) {
        const double x = 2 * next_unit(r) - 1, y = 2 * next_unit(r) - 1, square = x * x + y * y;
        if (in_disc(square)) {
            const double factor = stretch(square);
            *spare = (azar_spare_normal){1, factor * x};
            return factor * y;
        }
    }
}

enum { ROUND = 256 };

INLINE double square_at(const double *u, size_t j) {
    const double x = 2 * u[2 * j] - 1, y = 2 * u[2 * j + 1] - 1;
    return x * x + y * y;
}

INLINE void test_points(const double *u, size_t count, uint64_t *inside) {
    for (size_t j = 0; j < count; j++)
        inside[j] = in_disc(square_at(u, j));
}

/* Turn pairs of uniforms, up to ROUND of them, into pairs of normals in the order of their use. */
INLINE void stretch_points(double *u, size_t count) {
    double square[ROUND], logs[ROUND];
    for (size_t j = 0; j < count; j++)
        square[j] = square_at(u, j);
    for (size_t j = 0; j < count; j++)
        logs[j] = log(square[j]);
    for (size_t j = 0; j < count; j++) {
        const double factor = sqrt(-2 * logs[j] / square[j]), x = 2 * u[2 * j] - 1;
        u[2 * j] = factor * (2 * u[2 * j + 1] - 1);
        u[2 * j + 1] = factor * x;
    }
}

/* A round tries no more points than there are pairs to make, so it takes no word too many. */
static void normal_pairs(azar_numpy_twister *mt, size_t pairs, double *out) {
    double u[2 * ROUND];
    uint64_t inside[ROUND];
    while (pairs) {
        const size_t tried = smaller(pairs, ROUND);
        size_t kept = 0;
        units(mt, 2 * tried, u);
        test_points(u, tried, inside);
        for (size_t j = 0; j < tried; j++) {
            memmove(out + 2 * kept, u + 2 * j, 2 * sizeof *u);
            kept += inside[j];
        }
        stretch_points(out, kept);
        out += 2 * kept;
        pairs -= kept;
    }
}

INLINE void normals(reader *r, azar_spare_normal *spare, size_t count, double *out) {
    size_t done = 0;
    if (spare->is_held)
        out[done++] = next_normal(r, spare);
    if (count - done >= 8) {
        normal_pairs(r->mt, (count - done) / 2, out + done);
        done += (count - done) & ~(size_t)1;
        spare->value = 0;
    }
    while (done < count)
        out[done++] = next_normal(r, spare);
}

typedef struct {
    double shape, d, c; /* Marsaglia and Tsang's; below a shape of 1, c is 1 / shape */
} gamma_plan;

INLINE void plan_gamma(gamma_plan *g, double shape) {
    if (shape == g->shape)
        return;
    g->shape = shape;
    g->d = shape - 1. / 3;
    g->c = 1 / (shape < 1 ? shape : sqrt(9 * g->d));
}

/* Whether x is at most `shift` plus the exponential of v. Bounds on either side spare
 * most logarithms. */
INLINE bool is_under(double x, double v, double shift) {
    const bool surely = x <= 0.999 * (v + 0.5 * v * v) + shift;
    const bool possibly = (x - shift) * (1 - v) <= 1.001 * v * (1 - 0.5 * v) + 1e-12 * (1 + x);
    return USUALLY(surely == possibly) ? surely : x <= -log(1 - v) + shift;
}

/* A power of a uniform, or of a shifted exponential, against an exponential. */
INLINE double small_gamma(reader *r, const gamma_plan *g) {
    const double shape = g->shape;
    for (;;) {
        const double u = next_unit(r), v = next_unit(r);
        const double shift = u <= 1 - shape ? 0 : -log((1 - u) / shape);
        const double x = pow(u <= 1 - shape ? u : 1 - shape + shape * shift, g->c);
        if (is_under(x, v, shift))
            return x;
    }
}

/* Marsaglia and Tsang's test of the normal z, for a root 1 + c z above 0. */
INLINE bool accepts(const gamma_plan *g, double z, double root, double u) {
    /* A squeeze that is tighter than NumPy's, with a margin, settles nearly all. */
    const double y = g->c * z, doubt = 0.7501 * g->d * (y * y) * (y * y), room = 0.999999 - u;
    if (USUALLY((g->d < 1e3) & (room > doubt) & (room * root > doubt)))
        return true;
    const double cube = root * root * root;
    return u < 1 - 0.0331 * (z * z) * (z * z) ||
           log(u) < 0.5 * z * z + g->d * (1 - cube + log(cube));
}

INLINE double next_gamma(reader *r, azar_spare_normal *spare, const gamma_plan *g) {
    if (RARELY(g->shape <= 1))
        return g->shape == 1 ? -log(1 - next_unit(r)) : small_gamma(r, g);
    for (;;) {
        const double z = next_normal(r, spare), root = 1 + g->c * z;
        if (root > 0 && accepts(g, z, root, next_unit(r)))
            return g->d * (root * root * root);
    }
}

/* Jöhnk's share for x = u^(1/a) and y = v^(1/b), in logarithms where both underflow. */
INLINE double share_of(double x, double y, double u, double v, double a, double b) {
    if (USUALLY(x + y > 0))
        return x / (x + y);
    const double log_x = log(u) / a, log_y = log(v) / b, top = log_x > log_y ? log_x : log_y;
    return exp((log_x - top) - log(exp(log_x - top) + exp(log_y - top)));
}

INLINE double small_beta(reader *r, double a, double b) {
    for (;;) {
        const double u = next_unit(r), v = next_unit(r);
        const double x = pow(u, 1 / a), y = pow(v, 1 / b);
        if (x + y <= 1)
            return share_of(x, y, u, v, a, b);
    }
}

INLINE double next_beta(reader *r, azar_spare_normal *spare, gamma_plan *g, double a, double b) {
    if (a <= 1 && b <= 1)
        return small_beta(r, a, b);
    double parts[2];
    for (int k = 0; k < 2; k++) {
        plan_gamma(&g[k], k ? b : a);
        parts[k] = next_gamma(r, spare, &g[k]);
    }
    return parts[0] / (parts[0] + parts[1]);
}
