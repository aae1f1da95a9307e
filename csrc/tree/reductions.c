/* The sum, the maximum and the minimum of independent parts, as plans; part k draws with label k.
 * Also what is known of a sum's law: its moments and its ends. */
#include "tree/batch.h"

typedef enum { ADD, GREATER, LESSER } reduction;

ON_VECTORS(void, combine_reals,
           (reduction how, size_t count, double *restrict x, const double *restrict y), how, count,
           x, y) {
    for (size_t j = 0; j < count; j++) {
        const double a = x[j], b = y[j];
        x[j] = how == ADD ? a + b : isnan(a) || (how == GREATER ? a > b : a < b) ? a : b;
    }
}

/* False if a sum overflows. */
static bool combine_counts(reduction how, size_t count, azar_value *x, const azar_value *y) {
    bool overflows = false;
    for (size_t j = 0; j < count; j++)
        if (how == ADD)
            overflows |= __builtin_add_overflow(x[j].integer, y[j].integer, &x[j].integer);
        else
            x[j] = (x[j].integer > y[j].integer) == (how == GREATER) ? x[j] : y[j];
    return !overflows;
}

/* Counts stay exact until the first real part. */
static void reduce(const azar_node *node, const azar_batch *at, azar_value *out) {
    const reduction how = (reduction)number(node, 0);
    bool is_real = node->parts[0]->is_real;
    azar_batch own = labelled(at, 0);
    azar_draw_part(node->parts[0], false, &own, out);
    ROOM(azar_value, next, at->count, at);
    for (size_t k = 1; k < node->count && !has_failed(at); k++) {
        own = labelled(at, k);
        azar_draw_part(node->parts[k], is_real, &own, next);
        for (size_t j = 0; !is_real && node->parts[k]->is_real && j < at->count; j++)
            out[j].real = (double)out[j].integer;
        if ((is_real |= node->parts[k]->is_real))
            combine_reals(how, at->count, &out->real, &next->real);
        else if (!combine_counts(how, at->count, out, next))
            fail(at, AZAR_DOES_NOT_FIT);
    }
}

/* Input 0 is 0 for the sum, 1 for the maximum and 2 for the minimum. */
const azar_node_kind azar_reduction_kind = {"reduction", .draw = reduce};

static azar_moments summed_moments(const azar_node *node, const azar_batch *one) {
    azar_moments all = {0, 0};
    for (size_t k = 0; k < node->count; k++) {
        const azar_moments own = azar_moments_of(node->parts[k], one);
        all.mean += node->table[0][k] * own.mean, all.variance += node->table[0][k] * own.variance;
    }
    return all;
}

static void summed_ends(const azar_node *node, const azar_batch *at, int operation, const double *u,
                        double *out) {
    ROOM(double, found, at->count, at);
    fill_with(0, at->count, out);
    for (size_t k = 0; k < node->count && !has_failed(at); k++) {
        azar_node_at(node->parts[k], at, operation, u, found);
        EACH_LANE(j, at)
        out[j] += node->table[0][k] * found[j];
    }
}

/* Table 0 says how many times each part comes. */
const azar_node_kind azar_sum_kind = {"sum", .end = summed_ends, .moments = summed_moments};
