/* Scalar methods for the normal law. The vectorised ones are in continuous/normal_methods.c. */
#include "textbook/textbook.h"

#include "math/normal_quantile.gen.h"

/* Kinderman and Monahan. Accepts sqrt(pi e) / 4. */
static double ratio_of_uniforms(cursor *c, const double *p) {
    const double width = 1.7155277699214135; /* 4 e^(-1/2) / sqrt(2) */
    TRIALS (c, 2) {
        double u = next_uniform(c), z = width * next_centered(c) / u;
        if (z * z <= -4 * log_ordinary(u))
            return affine(p[0], p[1], z);
    }
    return 0;
}

/* A half-normal under an exponential, then a sign, from a bit that the uniform leaves unused.
 * What the second exponential has left over is a fresh one. A sequential engine passes it on to the
 * next variate; on ARS a variate may not depend on its neighbour. */
static void exponential_rejection(const lanes *at, const param *p, void *out) {
    double spare = 0;
    for (size_t j = 0; j < at->count; j++) {
        cursor c = cursor_at(at, j);
        double z = 0;
        TRIALS (&c, 2) {
            double first = spare > 0 ? spare : next_exponential(&c);
            uint64_t word = next_word(&c);
            double excess = -log_ordinary(open_unit_of(word)) - (first - 1) * (first - 1) / 2;
            spare = at->source->sequence ? excess : 0;
            z = flip(first, word << 63);
            if (excess >= 0)
                break;
        }
        ((double *)out)[j] = affine(real(p[0], j), real(p[1], j), z);
    }
}

/* The quantile at 1/2 + q, as q times a polynomial in w = -ln(1 - 4 q^2). Under 2 ulp, which is
 * less than half of its step between neighbouring uniforms, so it is monotone. */
static double normal_quantile(double q) {
    const double w =
        vabs(q) < 0.25 ? -vlog1p(-4 * q * q) : -log_ordinary((1 - 2 * q) * (1 + 2 * q));
    const int piece = (int)w;
    const double *terms = QUANTILE_TERMS + piece * QUANTILE_STRIDE;
    return q * terms[0] + q * polynomial(w - piece - 0.5, terms + 1, QUANTILE_STRIDE - 1);
}

static double inversion(cursor *c, const double *p) {
    return affine(p[0], p[1], normal_quantile(next_centered(c)));
}

static double probe_quantile(cursor *c, const double *p) { return normal_quantile(p[0]); }

/* Approximate: the sum of twelve uniforms, less 6. */
static double central_limit(cursor *c, const double *p) {
    double sum = 0;
    for (int j = 0; j < 12; j++)
        sum += next_centered(c);
    return affine(p[0], p[1], sum);
}

EACH_VARIATE(double, ratio_of_uniforms, 2)
EACH_VARIATE(double, inversion, 2)
EACH_VARIATE(double, central_limit, 2)
EACH_VARIATE(double, probe_quantile, 1)

const azar_law azar_textbook_normal[] = {
    {"normal", "ratio_of_uniforms", ratio_of_uniforms_lanes, LOCATION_AND_SCALE("loc", "scale")},
    {"normal", "exponential_rejection", exponential_rejection, LOCATION_AND_SCALE("loc", "scale")},
    {"normal", "inversion", inversion_lanes, LOCATION_AND_SCALE("loc", "scale")},
    {"normal", "central_limit", central_limit_lanes, LOCATION_AND_SCALE("loc", "scale")},
    {.name = "_quantile",
     .draw = probe_quantile_lanes,
     .parameter = {{REAL_RANGE("q", 0x1p-53 - 0.5, 0.5 - 0x1p-53),
                    OTHERWISE("%s is out of range")}}},
    {0},
};
