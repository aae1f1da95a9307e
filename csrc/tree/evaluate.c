/* Every operation of a node, from the few that its kind gives. */
#include "tree/integral.h"

static void density(const azar_node *node, const azar_batch *at, int operation, const double *x,
                    double *out) {
    if (operation == AZAR_LOG_ATOM && node->atoms == AZAR_NO_ATOMS) {
        fill_with(-INFINITY, at->count, out);
        return;
    }
    if (operation == AZAR_LOG_ATOM && node->atoms == AZAR_ONLY_ATOMS && !node->is_real)
        operation = AZAR_LOGPDF;
    const bool takes_logs = operation == AZAR_LOGPDF && !node->kind->has_logs;
    node->kind->density(node, at, takes_logs ? AZAR_PDF : operation, x, out);
    for (size_t j = 0; takes_logs && j < at->count; j++)
        out[j] = vlog(out[j]);
}

static void tail_of_node(const azar_node *node, const azar_batch *at, int operation,
                         const double *x, double *out) {
    const azar_operation *asked = &AZAR_OPERATIONS[operation];
    if (!asked->logs || node->kind->has_logs) {
        node->kind->tail(node, at, operation, x, out);
        return;
    }
    ROOM(double, other, at->count, at);
    if (!other)
        return;
    node->kind->tail(node, at, asked->upper ? AZAR_SF : AZAR_CDF, x, out);
    node->kind->tail(node, at, asked->upper ? AZAR_CDF : AZAR_SF, x, other);
    EACH_LANE(j, at)
    out[j] = other[j] < 0.5 ? vlog1p(-other[j]) : vlog(out[j]);
}

/* A kind is asked only from 0 to 1. */
static void quantile(const azar_node *node, const azar_batch *at, int operation, const double *u,
                     double *out) {
    if (operation == AZAR_OF_SIGNED_TAIL || azar_count_within(u, at->count, 0, 1) == at->count) {
        node->kind->quantile(node, at, operation, u, out);
        return;
    }
    ROOM(double, valid, at->count, at);
    if (!valid)
        return;
    EACH_LANE(j, at)
    valid[j] = u[j] >= 0 && u[j] <= 1 ? u[j] : 0.5;
    node->kind->quantile(node, at, operation, valid, out);
    EACH_LANE(j, at)
    out[j] = valid[j] == u[j] ? out[j] : NAN;
}

static void end(const azar_node *node, const azar_batch *at, int operation, double *out) {
    const bool upper = AZAR_OPERATIONS[operation].upper;
    if (node->low == node->low) {
        fill_with(upper ? node->high : node->low, at->count, out);
        return;
    }
    ROOM(double, u, at->count, at);
    if (!u)
        return;
    fill_with(upper, at->count, u);
    if (node->kind->end)
        node->kind->end(node, at, operation, u, out);
    else
        node->kind->quantile(node, at, AZAR_PPF, u, out);
}

azar_moments azar_moments_of(const azar_node *node, const azar_batch *one) {
    if (!azar_spend(one->source, 64))
        return (azar_moments){NAN, NAN};
    return node->kind->moments ? node->kind->moments(node, one) : azar_integrate_moments(node, one);
}

OUTLINE void summarise(const azar_node *node, const azar_batch *at, int operation, const double *x,
                       double *out) {
    EACH_LANE(j, at) {
        const azar_batch one = repeated(at, j, 1);
        if (node->kind->summary && node->kind->summary(node, &one, operation, x[j], &out[j]))
            continue;
        if (operation == AZAR_TAIL_MEAN) {
            out[j] = azar_integrate_tail(node, &one, x[j]);
            continue;
        }
        const azar_moments found = azar_moments_of(node, &one);
        out[j] = operation == AZAR_MEAN  ? found.mean
                 : operation == AZAR_VAR ? found.variance
                                         : sqrt(found.variance);
    }
}

void azar_node_at(const azar_node *node, const azar_batch *at, int operation, const double *x,
                  double *out) {
    const azar_operation *asked = &AZAR_OPERATIONS[operation];
    if (!at->count)
        return;
    if (!azar_spend(at->source, 16 * at->count + 64)) {
        fill_with(NAN, at->count, out);
        return;
    }
    switch (asked->kind) {
    case AZAR_OF_DENSITY: density(node, at, operation, x, out); break;
    case AZAR_OF_TAIL: tail_of_node(node, at, operation, x, out); break;
    case AZAR_OF_QUANTILE:
        quantile(node, at, asked->has_argument ? operation : AZAR_PPF, x, out);
        break;
    case AZAR_OF_END: end(node, at, operation, out); break;
    default: summarise(node, at, operation, x, out);
    }
}

void azar_as_part(const azar_node *node, const azar_batch *at, int operation, const double *x,
                  double *out) {
    azar_node_at(node->parts[0], at, operation, x, out);
}

void azar_tail_by_halving(const azar_node *node, const azar_batch *at, int operation,
                          const double *x, double *out) {
    ROOM(double, above, 3 * at->count, at);
    if (!above)
        return;
    double *below = out, *u = above + at->count, *found = u + at->count;
    fill_with(0, at->count, below), fill_with(1, at->count, above);
    for (int round = 0; round < 56 && !has_failed(at); round++) {
        EACH_LANE(j, at)
        u[j] = (below[j] + above[j]) / 2;
        azar_node_at(node, at, AZAR_PPF, u, found);
        EACH_LANE(j, at)
        *(found[j] <= x[j] ? &below[j] : &above[j]) = u[j];
    }
    EACH_LANE(j, at)
    out[j] = x[j] != x[j] ? NAN : AZAR_OPERATIONS[operation].upper ? 1 - below[j] : below[j];
}
