/* Textbook methods for the normal law that make one variate at a time. */
#pragma once

#include "math/normal_quantile.gen.h"
#include "textbook/textbook.h"

/* Kinderman and Monahan. Accepts sqrt(pi e) / 4. */
static void normal_ratio_attempt(const lanes *at, const param *p, void *out, subset *rejected) {
    const double width = 1.7155277699214135; /* 4 e^(-1/2) / sqrt(2) */
    word_column u, v;
    flags failed;
    vd *z = out;
    word_pairs(at, u, v);
    EACH (i, at->count) {
        z[i] = width * centered_unit(v[i]) / open_unit(u[i]);
        failed[i] = bits(z[i] * z[i] > 4 * exponential_of(u[i]));
    }
    find(rejected, at, failed);
}

static void normal_by_ratio(const lanes *at, const param *p, void *out) {
    until_accepted(at, normal_ratio_attempt, NULL, 0, MAX_ATTEMPTS, out);
    shift_and_scale(at, p[0], p[1], out);
}

/* A half-normal under an exponential, then a sign, from a bit that the uniform leaves unused.
 * What the second exponential has left over is a fresh one. A sequential engine passes it on to the
 * next variate; on ARS a variate may not depend on its neighbour. */
static void under_exponential(const lanes *at, const param *p, void *out, subset *rejected) {
    double *const spare = BLOCK == 1 ? at->source->spare : NULL;
    word_column w;
    flags failed;
    vd *z = out;
    if (spare && *spare > 0) {
        z[0] = splat(*spare);
        words(at, w);
    } else {
        word_pairs(at, out, w);
        EACH (i, at->count)
            z[i] = exponential_of(as_bits(z[i]));
    }
    EACH (i, at->count) {
        vd excess = exponential_of(w[i]) - (z[i] - 1) * (z[i] - 1) / 2;
        failed[i] = bits(excess < 0);
        z[i] = flip(z[i], w[i] << 63);
        if (spare)
            *spare = first_lane(excess);
    }
    find(rejected, at, failed);
}

static void normal_by_exponentials(const lanes *at, const param *p, void *out) {
    until_accepted(at, under_exponential, NULL, 0, MAX_ATTEMPTS, out);
    shift_and_scale(at, p[0], p[1], out);
}

/* Hörmann: G(u) = (2a / (1/2 - |u|) + b) u, accepted if V <= alpha phi(G) G', and at once
 * inside the box |u| <= u_r, V <= v_r. Parts: 1 for u, 2 for V. */
static void transformed_normal_attempt(const lanes *at, const param *p, void *out,
                                       subset *rejected) {
    const double a = 0.062794, b = 2.530885, alpha = 0.8904302215, u_r = 0.4359971734,
                 v_r = 0.9296123611;
    const double phi_at_0 = 0.3989422804014327;
    column steep, v;
    flags doubt;
    vd *g = out;
    open_uniforms(PART(at, 1), g);
    open_uniforms(PART(at, 2), v);
    EACH (i, at->count) {
        vd u = g[i] - 0.5;
        steep[i] = 1 / (0.5 - vabs(u));
        g[i] = (2 * a * steep[i] + b) * u;
        doubt[i] = bits((vabs(u) > u_r) | (v[i] > v_r));
    }
    if (!find(rejected, at, doubt))
        return;
    EACH (i, rejected->count) {
        vd x = pick(varying(g), rejected, i), t = pick(varying(steep), rejected, i);
        doubt[i] = bits(pick(varying(v), rejected, i) >
                        alpha * phi_at_0 * vexp(-0.5 * x * x) * (a * t * t + b));
    }
    retain(rejected, doubt);
}

static void transformed_normal(const lanes *at, const param *p, void *out) {
    repeat(at, transformed_normal_attempt, NULL, 0, out);
    shift_and_scale(at, p[0], p[1], out);
}

INLINE void quantile_terms(const vi *start, vd *terms) {
    const double *rows[WIDTH];
    for (int j = 0; j < WIDTH; j++)
        rows[j] = QUANTILE_TERMS + LANE(const volatile int64_t, start, j);
#pragma GCC unroll 16
    for (size_t k = 0; k < QUANTILE_STRIDE; k += WIDTH) {
        const size_t skip = smaller(k, QUANTILE_STRIDE - WIDTH);
        transpose(rows, skip, terms + skip);
    }
}

/* Replaces q by the quantile at 1/2 + q, which is q times a polynomial in w = -ln(1 - 4 q^2). Under
 * 2 ulp, which is less than half of its step between neighbouring uniforms, so it is monotone. */
static void normal_quantiles(size_t count, vd *x) {
    column w, k, f, s;
    EACH (i, count) {
        /* Near the median this is log1p. */
        vd q = x[i], less = -4 * q * q, sum = 1 + less;
        mask near = vabs(q) < 0.25;
        const log_parts parts = log_reduce(choose(near, sum, (1 - 2 * q) * (1 + 2 * q)), 0);
        k[i] = parts.k, f[i] = parts.f, s[i] = parts.s;
        w[i] = choose(near, (less - (sum - 1)) / sum, splat(-0.0));
    }
    vi *const rows = (vi *)k;
    EACH (i, count) {
        w[i] = -log_finish((log_parts){k[i], f[i], s[i]}, w[i]);
        rows[i] = small_to_int(vfloor(w[i]) * QUANTILE_STRIDE);
    }
#if WIDTH == 8
    vd of_first_pieces[QUANTILE_STRIDE];
    quantile_terms((vi[]){(vi){0, 1, 2, 3, 4, 5, 6, 7} * QUANTILE_STRIDE}, of_first_pieces);
#endif
    EACH (i, count) {
        vd terms[QUANTILE_STRIDE];
#if WIDTH == 8
        if (USUALLY(all(w[i] < WIDTH)))
            for (int k = 0; k < QUANTILE_STRIDE; k++)
                terms[k] = permuted(of_first_pieces[k], to_int(w[i]));
        else
#endif
            quantile_terms(&rows[i], terms);
        vd rest = estrin(w[i] - vfloor(w[i]) - 0.5, terms + 1, QUANTILE_STRIDE - 1);
        x[i] = x[i] * terms[0] + x[i] * rest;
    }
}

static void normal_by_inversion(const lanes *at, const param *p, void *out) {
    vd *x = out;
    first_uniforms(at, x);
    EACH (i, at->count)
        x[i] -= 0.5;
    normal_quantiles(at->count, x);
    shift_and_scale(at, p[0], p[1], x);
}

static void probe_quantile(const lanes *at, const param *p, void *out) {
    EACH (i, at->count)
        ((vd *)out)[i] = real(p[0], i);
    normal_quantiles(at->count, out);
}

/* Approximate: the sum of twelve uniforms, less 6. */
static void central_limit(const lanes *at, const param *p, void *out) {
    word_column u, v;
    vd *sum = out;
    for (lanes next = *at; next.slot < at->slot + 6; next.slot++) {
        word_pairs(&next, u, v);
        EACH (i, at->count)
            sum[i] = (next.slot > at->slot ? sum[i] : splat(0)) + centered_unit(u[i]) +
                     centered_unit(v[i]);
    }
    shift_and_scale(at, p[0], p[1], sum);
}

#define NORMAL_BY(method, kernel) "normal", method, kernel, LOCATION_AND_SCALE("loc", "scale")

static const azar_law NORMAL_METHODS[] = {
    {NORMAL_BY("ratio_of_uniforms", normal_by_ratio), .one_by_one = true},
    {NORMAL_BY("exponential_rejection", normal_by_exponentials), .one_by_one = true},
    {NORMAL_BY("transformed_rejection", transformed_normal)},
    {NORMAL_BY("inversion", normal_by_inversion)},
    {NORMAL_BY("central_limit", central_limit), .one_by_one = true},
    {.name = "_quantile",
     .draw = probe_quantile,
     .parameter = {{REAL_RANGE("q", 0x1p-53 - 0.5, 0.5 - 0x1p-53),
                    OTHERWISE("%s is out of range")}}},
    {0},
};
