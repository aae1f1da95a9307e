/* A value of one of the parts, picked by weight. Table 0 has the weights, which sum to 1. */
#include "tree/integral.h"
#include "tree/search.h"

enum { FEW_PARTS = 4 };

/* Draws the part for these lanes. `room` has three places for each. */
static void draw_members(const azar_node *node, size_t k, const azar_batch *at,
                         const uint64_t *members, size_t count, uint64_t *room, azar_value *out) {
    if (!count)
        return;
    azar_value *values = (azar_value *)room + 2 * count;
    const azar_batch some = selected(at, members, count, room), own = labelled(&some, k + 1);
    azar_draw_part(node->parts[k], node->is_real, &own, values);
    for (size_t j = 0; j < count; j++)
        out[members[j]] = values[j];
}

/* Lists each part's lanes in a pass of its own, which has no branch to mispredict. */
static void draw_few(const azar_node *node, const azar_batch *at, const azar_value *picks,
                     uint64_t *members, azar_value *out) {
    /* A plain part that has most of the weight is quicker to draw in every lane. */
    size_t everywhere = node->count;
    for (size_t k = 0; k < node->count && !at->source->sequence; k++)
        if (node->table[0][k] > 0.7 && node->parts[k]->kind == &azar_job_kind)
            everywhere = k;
    if (everywhere < node->count) {
        const azar_batch own = labelled(at, everywhere + 1);
        azar_draw_part(node->parts[everywhere], node->is_real, &own, out);
    }
    for (size_t k = 0; k < node->count; k++) {
        size_t count = 0;
        for (size_t j = 0; k != everywhere && j < at->count; j++)
            members[count] = j, count += picks[j].integer == (int64_t)k;
        draw_members(node, k, at, members, count, members + at->count, out);
    }
}

/* Lists them by a counting sort. */
static void draw_many(const azar_node *node, const azar_batch *at, const azar_value *picks,
                      uint64_t *members, azar_value *out) {
    ROOM(size_t, ends, node->count + 1, at);
    if (!ends)
        return;
    memset(ends, 0, (node->count + 1) * sizeof *ends);
    EACH_LANE(j, at)
    ends[picks[j].integer + 1]++;
    for (size_t k = 0; k < node->count; k++)
        ends[k + 1] += ends[k];
    EACH_LANE(j, at)
    members[ends[picks[j].integer]++] = j;
    for (size_t k = 0, first = 0; k < node->count; first = ends[k++])
        draw_members(node, k, at, members + first, ends[k] - first, members + at->count, out);
}

static void draw_mixture(const azar_node *node, const azar_batch *at, azar_value *out) {
    ROOM(azar_value, picks, at->count == 1 ? 1 : 5 * at->count, at);
    if (!picks)
        return;
    azar_batch own = labelled(at, 0);
    azar_run_on(&node->job, &own, picks);
    if (has_failed(at))
        return;
    if (at->count == 1) {
        own = labelled(at, picks->integer + 1);
        azar_draw_part(node->parts[picks->integer], node->is_real, &own, out);
    } else {
        (node->count <= FEW_PARTS ? draw_few : draw_many)(node, at, picks,
                                                          (uint64_t *)picks + at->count, out);
    }
}

/* The plan. The job picks, with label 0, and part k draws with label k + 1. */
const azar_node_kind azar_picking_kind = {"picking", .draw = draw_mixture};

/* Gives each x before `first` or after `last` the value there, and counts them. */
ON_VECTORS(size_t, fill_outside,
           (size_t count, const double *restrict x, double first, double last, double before,
            double after, double *restrict out),
           count, x, first, last, before, after, out) {
    size_t outside = 0;
    for (size_t j = 0; j < count; j++) {
        out[j] = x[j] >= first ? after : before;
        outside += (x[j] < first) | (x[j] > last);
    }
    return outside;
}

ON_VECTORS(void, add_weighted,
           (size_t count, double weight, const double *restrict terms, double *restrict sums),
           count, weight, terms, sums) {
    for (size_t j = 0; j < count; j++)
        sums[j] += weight * terms[j];
}

/* A part's function, which is computed only within its support. */
static void part_at(azar_node_function *function, const azar_node *part, const azar_batch *at,
                    int operation, const double *x, double *out) {
    const azar_operation *asked = &AZAR_OPERATIONS[operation];
    if (asked->logs || !(part->low > -INFINITY || part->high < INFINITY)) {
        function(part, at, operation, x, out);
        return;
    }
    const bool is_tail = asked->kind == AZAR_OF_TAIL;
    const double last = is_tail ? just_below(part->high) : part->high;
    const size_t outside = fill_outside(at->count, x, part->low, last, is_tail && asked->upper,
                                        is_tail && !asked->upper, out);
    if (!outside)
        function(part, at, operation, x, out);
    if (!outside || outside == at->count)
        return;
    ROOM(uint64_t, lane, 5 * at->count, at);
    if (!lane)
        return;
    double *inside = (double *)lane + 3 * at->count, *found = inside + at->count;
    const double first = part->low;
    size_t count = 0;
    EACH_LANE(j, at) {
        const double own = x[j];
        lane[count] = j, inside[count] = own, count += !((own < first) | (own > last));
    }
    const azar_batch some = selected(at, lane, count, lane + at->count);
    function(part, &some, operation, inside, found);
    EACH_LANE(k, &some)
    out[lane[k]] = found[k];
}

/* With `as_defined`, a part's tail is the one on which the bits of a quantile rest. */
static void add_tails(const azar_node *node, const azar_batch *at, int operation, bool as_defined,
                      const double *x, double *out) {
    ROOM(double, found, at->count, at);
    if (!found)
        return;
    double total = 0;
    fill_with(0, at->count, out);
    for (size_t k = 0; k < node->count && !has_failed(at); k++) {
        const azar_node *part = node->parts[k];
        const bool halves = as_defined && node->is_in_version_1 && part->kind->halves_tail;
        const double weight = node->table[0][k];
        part_at(halves ? azar_tail_by_halving : azar_node_at, part, at, operation, x, found);
        add_weighted(at->count, weight, found, out);
        total += weight;
    }
    for (size_t j = 0; total != 1 && j < at->count; j++) /* so that it ends at 1 exactly */
        out[j] /= total;
}

/* A column for each part. Where some parts have an atom, the densities of the rest do not count. */
static void each_part_at(const azar_node *node, const azar_batch *at, int operation,
                         const double *x, double *columns) {
    const size_t count = at->count;
    for (size_t k = 0; k < node->count; k++)
        part_at(azar_node_at, node->parts[k], at, operation, x, columns + k * count);
    if (node->atoms != AZAR_SOME_ATOMS || (operation != AZAR_PDF && operation != AZAR_LOGPDF))
        return;
    ROOM(double, atoms, (node->count + 1) * count, at);
    if (!atoms)
        return;
    double *largest = atoms + node->count * count;
    fill_with(-INFINITY, count, largest);
    for (size_t k = 0; k < node->count; k++) {
        azar_node_at(node->parts[k], at, AZAR_LOG_ATOM, x, atoms + k * count);
        EACH_LANE(j, at)
        largest[j] = fmax(largest[j], atoms[k * count + j]);
    }
    for (size_t k = 0; k < node->count; k++)
        EACH_LANE(j, at)
    if (largest[j] > -INFINITY && atoms[k * count + j] == -INFINITY)
        columns[k * count + j] = operation == AZAR_PDF ? 0 : -INFINITY;
}

/* The logarithm of a weighted sum, from those of its terms, which are scaled by the largest. */
static void add_logs(const azar_node *node, const azar_batch *at, double *columns, double *out) {
    static azar_named_law exponential = {.name = "_exp"}, logarithm = {.name = "_log"};
    double *shift = columns + node->count * at->count;
    fill_with(-INFINITY, at->count, shift), fill_with(0, at->count, out);
    for (size_t k = 0; k < node->count; k++) {
        double *terms = columns + k * at->count;
        const double log_weight = vlog(node->table[0][k]);
        EACH_LANE(j, at)
        terms[j] += log_weight, shift[j] = terms[j] > shift[j] ? terms[j] : shift[j];
    }
    EACH_LANE(j, at)
    shift[j] = isfinite(shift[j]) ? shift[j] : 0;
    for (size_t k = 0; k < node->count; k++) {
        double *terms = columns + k * at->count;
        EACH_LANE(j, at)
        terms[j] -= shift[j];
        azar_map(&exponential, (azar_value){0}, at, terms, terms);
        EACH_LANE(j, at)
        out[j] += terms[j];
    }
    azar_map(&logarithm, (azar_value){0}, at, out, out);
    EACH_LANE(j, at)
    out[j] += shift[j];
}

static void add_parts(const azar_node *node, const azar_batch *at, int operation, const double *x,
                      double *out) {
    const azar_operation *asked = &AZAR_OPERATIONS[operation];
    if (asked->kind == AZAR_OF_TAIL && !asked->logs) {
        add_tails(node, at, operation, false, x, out);
        return;
    }
    ROOM(double, columns, (node->count + 1) * at->count, at);
    if (!columns)
        return;
    each_part_at(node, at, operation, x, columns);
    if (!asked->logs) {
        fill_with(0, at->count, out);
        for (size_t k = 0; k < node->count; k++)
            add_weighted(at->count, node->table[0][k], columns + k * at->count, out);
        return;
    }
    add_logs(node, at, columns, out);
    if (asked->kind == AZAR_OF_TAIL) { /* near 1, the other tail has the digits */
        add_tails(node, at, asked->upper ? AZAR_CDF : AZAR_SF, false, x, columns);
        EACH_LANE(j, at)
        out[j] = columns[j] < 0.5 ? vlog1p(-columns[j]) : out[j];
    }
}

static void defining_tail(const azar_node *node, const azar_batch *at, int operation,
                          const double *x, double *out) {
    add_tails(node, at, operation, true, x, out);
}

/* The least and the greatest of the parts' values of an operation. A NaN stays. */
static void bracket(const azar_node *node, const azar_batch *at, int operation, const double *u,
                    double *least, double *most, double *found) {
    for (size_t k = 0; k < node->count && !has_failed(at); k++) {
        azar_node_at(node->parts[k], at, operation, u, found);
        EACH_LANE(j, at) {
            least[j] = !k || found[j] < least[j] || isnan(found[j]) ? found[j] : least[j];
            most[j] = !k || found[j] > most[j] || isnan(found[j]) ? found[j] : most[j];
        }
    }
}

static void quantiles(const azar_node *node, const azar_batch *at, int operation, const double *u,
                      double *out) {
    static const azar_search WAY = {bracket, defining_tail};
    azar_search_quantiles(&WAY, node, at, operation, u, out);
}

static void ends(const azar_node *node, const azar_batch *at, int operation, const double *u,
                 double *out) {
    const bool upper = AZAR_OPERATIONS[operation].upper;
    ROOM(double, other, 2 * at->count, at);
    if (other)
        bracket(node, at, operation, u, upper ? other : out, upper ? out : other,
                other + at->count);
}

static azar_moments mixed_moments(const azar_node *node, const azar_batch *one) {
    ROOM(azar_moments, each, node->count, one);
    azar_moments all = {0, 0};
    for (size_t k = 0; each && k < node->count; k++) {
        each[k] = azar_moments_of(node->parts[k], one);
        all.mean += node->table[0][k] * each[k].mean;
    }
    for (size_t k = 0; each && k < node->count; k++) {
        const double gap = isinf(all.mean) ? all.mean : each[k].mean - all.mean;
        all.variance += node->table[0][k] * (each[k].variance + gap * gap);
    }
    return all;
}

static void weigh(const azar_stage *stage, const azar_batch *at, azar_point *points) {
    EACH_LANE(j, at)
    points[j].weight = times(points[j].weight, stage->node->table[0][stage->part]);
}

static void integrate_mixture(const azar_node *node, azar_integral *integral,
                              const azar_stage *stage, double low, double high) {
    for (size_t k = 0; k < node->count; k++) {
        const azar_stage own = {weigh, node, k, stage, is_linear(stage), false};
        integrate_part(node->parts[k], integral, &own, low, high);
    }
}

static void prepare_mixture(azar_node *node, const azar_batch *one) {
    if (node->has_tails)
        azar_prepare_search(node, one);
}

const azar_node_kind azar_mixture_kind = {"mixture",
                                          .density = add_parts,
                                          .tail = add_parts,
                                          .quantile = quantiles,
                                          .has_logs = true,
                                          .integrate = integrate_mixture,
                                          .end = ends,
                                          .moments = mixed_moments,
                                          .prepare = prepare_mixture,
                                          .is_in_version_1 = true};
