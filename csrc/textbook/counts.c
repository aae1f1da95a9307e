/* Textbook methods for the Poisson and binomial laws: two searches, and the product of uniforms.
 * A search whose masses give out before they reach its uniform, through rounding, takes a new one.
 */
#include "textbook/textbook.h"

/* P(k + 1) = P(k) (a - b k) / (k + 1). For the Poisson law b is 0 and n is infinite. */
typedef struct {
    double mean, mode, a, b, n;
    double mass_at_mode, sum_to_mode; /* found when first needed */
} count_law;

static count_law poisson_law(double rate) {
    return (count_law){.mean = rate, .mode = floor(rate), .a = rate, .n = INFINITY};
}

static count_law binomial_law(double n, double p) {
    const double odds = p / (1 - p);
    return (count_law){
        .mean = n * p, .mode = vmin(floor((n + 1) * p), n), .a = n * odds, .b = odds, .n = n};
}

static double mass_at(const count_law *law, double k) {
    const double n = law->n, excess = k - law->mean;
    if (k == 0)
        return vexp(n > DBL_MAX ? -law->mean : -n * vlog1p(law->b));
    double exponent = poisson_exponent(k, law->mean, excess), width = poisson_width(k);
    if (n <= DBL_MAX) {
        exponent += poisson_exponent(n - k, n - law->mean, -excess) - stirling_error(n);
        width *= poisson_width(n - k) / poisson_width(n);
    }
    return vexp(-exponent) / sqrt(width);
}

INLINE double step_up(const count_law *law, double k) { return (law->a - law->b * k) / (k + 1); }

/* From k, where the masses have summed to `sum`, to the first count whose sum is above u; or -1. */
static double search_up(const count_law *law, double k, double mass, double sum, double u) {
    for (; u >= sum; k++) {
        mass *= step_up(law, k);
        if (!(sum + mass > sum))
            return -1;
        sum += mass;
    }
    return k;
}

static double search_down(const count_law *law, double k, double mass, double sum, double u) {
    for (; k > 0 && u < sum - mass; k--) {
        if (mass < 0x1p-80)
            return -1;
        sum -= mass;
        mass /= step_up(law, k - 1);
    }
    return k;
}

/* Where P(0) is near underflow, the search starts at a count with under e^-72 of the mass below it.
 */
static double from_zero(cursor *c, count_law *law) {
    const double start = law->mean < 500 ? 0 : floor(law->mean - 12 * sqrt(law->mean));
    const double mass = mass_at(law, start);
    TRIALS (c, 1) {
        const double k = search_up(law, start, mass, mass, next_uniform(c));
        if (k >= 0)
            return k;
    }
    return 0;
}

static double from_mode(cursor *c, count_law *law) {
    if (law->sum_to_mode == 0) {
        double mass = law->sum_to_mode = law->mass_at_mode = mass_at(law, law->mode);
        for (double k = law->mode; k > 0 && mass > 0x1p-80; k--)
            law->sum_to_mode += mass /= step_up(law, k - 1);
    }
    TRIALS (c, 1) {
        const double u = next_uniform(c);
        const double k = (u < law->sum_to_mode ? search_down : search_up)(
            law, law->mode, law->mass_at_mode, law->sum_to_mode, u);
        if (k >= 0)
            return k;
    }
    return 0;
}

typedef double search(cursor *, count_law *);

/* Neighbouring lanes with the same parameters share their set-up. */
static int64_t search_lane(const lanes *at, size_t j, search *find, count_law given,
                           count_law *kept) {
    if (j == 0 || given.a != kept->a || given.b != kept->b || given.n != kept->n ||
        given.mean != kept->mean)
        *kept = given;
    cursor c = cursor_at(at, j);
    return azar_spend(at->source, (size_t)(12 * sqrt(given.mean))) ? (int64_t)find(&c, kept) : 0;
}

static void search_poisson(const lanes *at, const param *p, search *find, int64_t *out) {
    count_law kept;
    for (size_t j = 0; j < at->count; j++)
        out[j] = search_lane(at, j, find, poisson_law(real(p[0], j)), &kept);
}

/* For p > 1/2 the failures are drawn. */
static void search_binomial(const lanes *at, const param *p, search *find, int64_t *out) {
    count_law kept;
    for (size_t j = 0; j < at->count; j++) {
        const int64_t n = whole(p[0], j);
        const double chance = real(p[1], j);
        const int64_t k =
            search_lane(at, j, find, binomial_law((double)n, vmin(chance, 1 - chance)), &kept);
        out[j] = chance > 0.5 ? n - k : k;
    }
}

static void poisson_from_zero(const lanes *at, const param *p, void *out) {
    search_poisson(at, p, from_zero, out);
}
static void poisson_from_mode(const lanes *at, const param *p, void *out) {
    search_poisson(at, p, from_mode, out);
}
static void binomial_from_zero(const lanes *at, const param *p, void *out) {
    search_binomial(at, p, from_zero, out);
}
static void binomial_from_mode(const lanes *at, const param *p, void *out) {
    search_binomial(at, p, from_mode, out);
}

/* Count uniforms until their product falls below e^-rate, a factor of e^-500 at a time. */
static int64_t product(cursor *c, const double *p) {
    double rate = p[0], limit = vexp(-vmin(rate, 500)), running = 1;
    TRIALS (c, p[0] / 16 + 1) {
        running *= next_uniform(c);
        while (running < limit) {
            if (rate <= 500)
                return (int64_t)trial;
            running /= limit;
            rate -= 500;
            limit = vexp(-vmin(rate, 500));
        }
    }
    return 0;
}

EACH_VARIATE(int64_t, product, 1)

/* A search from the mode takes 0.798 standard deviations on average. */
#define MOST_VARIANCE (MOST_STEPS / 0.798 * (MOST_STEPS / 0.798))
#define TRIES ((double)whole(p[0], i))
#define CHANCE real(p[1], i)
RULE(rate_is_large, real(p[0], i) > MOST_STEPS)
RULE(rate_is_vast, real(p[0], i) > MOST_VARIANCE)
RULE(mean_is_large, TRIES *vmin(CHANCE, 1 - CHANCE) > MOST_STEPS)
RULE(variance_is_vast, TRIES * CHANCE * (1 - CHANCE) > MOST_VARIANCE)

#define RATE .parameter = {RATE_DOMAIN}
#define TRIES_AND_CHANCE .parameter = {COUNT("n"), PROBABILITY("p")}
#define UNLESS(broken, method)                                                                     \
    .rule = {MUST_NOT(broken, TOO_SLOW(method, "method='transformed_rejection'"))}

const azar_law azar_textbook_counts[] = {
    {"poisson", "inversion", poisson_from_zero, AZAR_INT64, RATE,
     UNLESS(rate_is_large, "inversion")},
    {"poisson", "inversion_from_mode", poisson_from_mode, AZAR_INT64, RATE,
     UNLESS(rate_is_vast, "inversion_from_mode")},
    {"poisson", "product", product_lanes, AZAR_INT64, RATE, UNLESS(rate_is_large, "product")},
    {"binomial", "inversion", binomial_from_zero, AZAR_INT64, TRIES_AND_CHANCE,
     UNLESS(mean_is_large, "inversion")},
    {"binomial", "inversion_from_mode", binomial_from_mode, AZAR_INT64, TRIES_AND_CHANCE,
     UNLESS(variance_is_vast, "inversion_from_mode")},
    {0},
};
