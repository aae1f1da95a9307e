/* The law of a sum of N independent terms X. Part 0 is N, and part 1 is X.
 *
 * The moments, by the laws of total expectation and variance, and the ends are exact. All else is
 * read from a table whose CDF is straight between knots; two knots at one x are an atom. Python
 * builds a table when it is first needed: `call` takes input 0, which numbers the elements of N's
 * parameters, and gives the table's address in the bits of a double. */
#include "tree/integral.h"

enum { RUN = 64 }; /* lanes that search one table together */

typedef struct {
    double x, tail[2]; /* P(S <= x) and P(S > x) */
} knot;

typedef struct {
    double count;
    /* For each side whose tail is too heavy for a variance, E|S| past the end knot. Else 0. */
    double rest[2];
    knot knots[];
} table;

/* A product in which 0 outweighs an infinity or a NaN. */
INLINE double multiplied(double a, double b) { return a == 0 || b == 0 ? 0 : a * b; }

static azar_moments compound_moments(const azar_node *node, const azar_batch *one) {
    const azar_moments n = azar_moments_of(node->parts[0], one),
                       x = azar_moments_of(node->parts[1], one);
    /* Centred terms leave infinity less infinity, if their number has no mean. */
    const double mean =
        isinf(n.mean) && x.variance > 0 ? n.mean * x.mean : multiplied(n.mean, x.mean);
    if (!isfinite(mean))
        return (azar_moments){mean, fabs(mean)};
    return (azar_moments){mean,
                          multiplied(n.mean, x.variance) + multiplied(n.variance, x.mean * x.mean)};
}

static double end_of(const azar_node *node, const azar_batch *at, size_t lane, bool upper) {
    const double x = azar_node_at_one(node->parts[1], at, lane, upper ? AZAR_HIGH : AZAR_LOW, 0);
    const int most = (x > 0) == upper ? AZAR_HIGH : AZAR_LOW;
    return multiplied(azar_node_at_one(node->parts[0], at, lane, most, 0), x);
}

static void ends(const azar_node *node, const azar_batch *at, int operation, const double *u,
                 double *out) {
    EACH_LANE(j, at)
    out[j] = end_of(node, at, j, AZAR_OPERATIONS[operation].upper);
}

/* The address of each lane's table. False if Python failed. */
static bool find_tables(const azar_node *node, const azar_batch *at, azar_value *out) {
    azar_batch asked = *at;
    asked.count = node->input[0].data ? at->count : 1;
    azar_read_input(&node->input[0], &asked, false, out);
    if (!has_failed(at) && !node->call(node->context, 0, asked.count, &out->real, &out->real))
        fail(at, AZAR_INTERRUPTED);
    for (size_t j = asked.count; j < at->count; j++)
        out[j] = out[0];
    return !has_failed(at);
}

INLINE const table *table_at(azar_value address) {
    return (const table *)(intptr_t)address.integer;
}

INLINE size_t knots_up_to(const table *own, double x) {
    return count_up_to(&own->knots->x, sizeof(knot) / sizeof(double), (size_t)own->count, x);
}

/* A table of integers may have several of them between two knots. */
static double tail_at(const azar_node *node, const table *own, double x, bool upper) {
    x = node->is_real ? x : floor(x) + 0.5;
    const size_t k = knots_up_to(own, x);
    if (!k || k == (size_t)own->count)
        return x == x ? upper == !k : NAN;
    /* From the knot with the smaller tail, so that nothing cancels. */
    const knot *from = &own->knots[k - !upper], *to = &own->knots[k - upper];
    const double share = (x - from->x) / (to->x - from->x);
    return from->tail[upper] + share * (to->tail[upper] - from->tail[upper]);
}

static double atom_at(const azar_node *node, const table *own, double x) {
    if (!node->is_real)
        return x == floor(x) ? tail_at(node, own, x - 1, true) - tail_at(node, own, x, true) : 0;
    const size_t first = knots_up_to(own, just_below(x)), past = knots_up_to(own, x);
    return past > first ? own->knots[past - 1].tail[0] - own->knots[first].tail[0] : 0;
}

/* A u that passes an atom's level by no more than the transform's rounding stays on the atom. */
static void find_quantiles(const azar_node *node, const table *own, bool upper, size_t count,
                           const double *u, double *out) {
    const double sign = upper ? -1 : 1;
    double short_of[RUN];
    uint64_t before[RUN];
    for (size_t j = 0; j < count; j++)
        short_of[j] = just_below(sign * u[j] - 1e-10 * vmin(u[j], 1 - u[j]));
    count_up_to_each(&own->knots[1].tail[upper], sizeof(knot) / sizeof(double),
                     (size_t)own->count - 2, sign, count, short_of, before);
    for (size_t j = 0; j < count; j++) {
        const knot *a = &own->knots[before[j]], *b = a + 1;
        const double share = (u[j] - a->tail[upper]) / (b->tail[upper] - a->tail[upper]);
        const double x = share < 1 ? vmin(a->x + share * (b->x - a->x), b->x) : b->x;
        out[j] = node->is_real ? x : ceil(x - 0.5);
    }
}

static void quantiles(const azar_node *node, const azar_batch *at, int operation, const double *u,
                      double *out) {
    const bool upper = AZAR_OPERATIONS[operation].upper;
    if (!find_tables(node, at, (azar_value *)out)) {
        fill_with(NAN, at->count, out);
        return;
    }
    const size_t most = node->input[0].data ? 1 : RUN;
    for (size_t j = 0; j < at->count; j += most)
        find_quantiles(node, table_at(((azar_value *)out)[j]), upper, smaller(most, at->count - j),
                       u + j, out + j);
    EACH_LANE(j, at)
    if (RARELY(u[j] == 0 || u[j] == 1))
        out[j] = end_of(node, at, j, u[j] != upper);
}

static void read_tables(const azar_node *node, const azar_batch *at, int operation, const double *x,
                        double *out) {
    const azar_operation *asked = &AZAR_OPERATIONS[operation];
    if (!find_tables(node, at, (azar_value *)out)) {
        fill_with(NAN, at->count, out);
        return;
    }
    EACH_LANE(j, at) {
        const table *own = table_at(((azar_value *)out)[j]);
        if (asked->kind == AZAR_OF_TAIL)
            out[j] = tail_at(node, own, x[j], asked->upper);
        else
            out[j] = asked->logs ? vlog(atom_at(node, own, x[j])) : atom_at(node, own, x[j]);
    }
}

static void integrate_table(const azar_node *node, azar_integral *integral, const azar_stage *stage,
                            double low, double high) {
    azar_value address;
    if (!find_tables(node, &integral->one, &address))
        return;
    const table *own = table_at(address);
    if (!node->is_real)
        low = ceil(low) - 0.5, high = floor(high) + 0.5;
    const size_t before = knots_up_to(own, just_below(low)), last = (size_t)own->count - 1;
    for (const knot *a = own->knots + before - (before > 0);
         a < own->knots + last && a->x <= high && !has_failed(&integral->one); a++) {
        const double line[] = {a->x, a[1].x - a->x};
        const double mass =
            a->tail[0] < 0.5 ? a[1].tail[0] - a->tail[0] : a->tail[1] - a[1].tail[1];
        if (line[1] == 0)
            azar_add_points(integral, stage, &(azar_point){plain(a->x), plain(mass)}, 1);
        else if (mass > 0)
            azar_add_polynomial(integral, stage, line, 2, fmax((low - a->x) / line[1], 0),
                                fmin((high - a->x) / line[1], 1), mass);
    }
    /* A point so far out that it adds the rest to the mean, and infinity to the variance. */
    for (int upper = 0; upper < 2; upper++) {
        const double rest = own->rest[upper];
        const scaled weight = isinf(rest) ? exp_of(-0.5e4) : (scaled){rest, -1e4};
        if (rest > 0 && (upper ? high == INFINITY : low <= -DBL_MAX))
            azar_add_points(integral, stage, &(azar_point){{upper ? 1 : -1, 1e4}, weight}, 1);
    }
}

static void prepare_compound(azar_node *node, const azar_batch *one) {
    node->atoms = node->parts[1]->atoms == AZAR_ONLY_ATOMS ? AZAR_ONLY_ATOMS : AZAR_SOME_ATOMS;
    node->has_density = false; /* it gives only the masses of its atoms */
    node->blur = 0x1p-50, node->floor = 0x1p-46;
}

const azar_node_kind azar_compound_kind = {"compound",
                                           .density = read_tables,
                                           .tail = read_tables,
                                           .quantile = quantiles,
                                           .integrate = integrate_table,
                                           .end = ends,
                                           .moments = compound_moments,
                                           .prepare = prepare_compound};
