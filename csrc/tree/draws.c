/* The kinds of node that only draw, with one part at most. */
#include "tree/batch.h"

static void uniforms(const azar_batch *at, bool is_signed, azar_value *out) {
    static azar_named_law laws[] = {{.name = "_open_uniform"}, {.name = "_signed_tail"}};
    const azar_job job = azar_job_of(&laws[is_signed]);
    azar_run_on(&job, at, out);
}

ON_VECTORS(void, cast_to_counts, (size_t count, double *values), count, values) {
    for (size_t j = 0; j < count; j++)
        ((int64_t *)values)[j] = (int64_t)values[j];
}

/* From doubles to the node's own type. Counts saturate. */
static void to_own_type(const azar_node *node, const azar_batch *at, azar_value *values) {
    if (node->is_real)
        return;
    if (azar_count_within(&values->real, at->count, -0x1p62, 0x1p62) == at->count) {
        cast_to_counts(at->count, &values->real);
        return;
    }
    EACH_LANE(j, at) {
        const double x = values[j].real;
        values[j].integer = x >= 0x1p63 ? INT64_MAX : x > -0x1p63 ? (int64_t)x : INT64_MIN;
    }
}

OUTLINE void draw_with_arrays(const azar_node *node, const azar_batch *at, azar_value *out) {
    azar_job job = node->job;
    azar_view views[AZAR_MAX_ARITY];
    ROOM(azar_value, columns, AZAR_MAX_ARITY * at->count, at);
    for (int k = 0; columns && k < AZAR_MAX_ARITY; k++) {
        const bool integer = azar_law_at(job.law)->parameter[k].integer;
        azar_value *column = columns + k * at->count;
        if (node->input[k].data) {
            azar_read_input(&node->input[k], at, integer, column);
            job.array[k] =
                azar_view_of(&views[k], column, integer ? AZAR_INT64 : AZAR_FLOAT64, at->count);
        }
    }
    if (columns)
        azar_run_on(&job, at, out);
}

static void draw_job(const azar_node *node, const azar_batch *at, azar_value *out) {
    if (node->varies)
        draw_with_arrays(node, at, out);
    else
        azar_run_on(&node->job, at, out);
}

/* The variates of `job`. An input that is an array takes the place of that parameter. */
const azar_node_kind azar_job_kind = {"job", .draw = draw_job};

static void give(const azar_node *node, const azar_batch *at, azar_value *out) {
    azar_input input = node->input[0];
    input.value = node->table[0] ? *(const azar_value *)node->table[0] : input.value;
    azar_read_input(&input, at, !node->is_real, out);
}

/* Nothing random: input 0, which is an array, or else the one value of table 0. */
const azar_node_kind azar_given_kind = {"given", .draw = give};

static void look_up(const azar_node *node, const azar_batch *at, azar_value *out) {
    azar_draw_part(node->parts[0], false, at, out);
    if (!has_failed(at))
        EACH_LANE(j, at)
    out[j] = ((const azar_value *)node->table[0])[out[j].integer];
}

/* Table 0, of doubles or of integers, at the index that the part gives. */
const azar_node_kind azar_look_up_kind = {"look_up", .draw = look_up};

static void draw_on_lattice(const azar_node *node, const azar_batch *at, azar_value *out) {
    const double origin = number(node, 0), low = number(node, 1), high = number(node, 2);
    azar_draw_part(node->parts[0], true, at, out);
    for (size_t j = 0; origin == origin && j < at->count; j++) {
        const double x = origin + rint(out[j].real);
        out[j].real = x < low ? low : x > high ? high : x;
    }
    to_own_type(node, at, out);
}

/* Input 0 plus the part rounded, kept from input 1 to input 2. If input 0 is NaN, the part is whole
 * already, and only its type changes. */
const azar_node_kind azar_lattice_kind = {"lattice", .draw = draw_on_lattice};

static void draw_from_urns(const azar_node *node, const azar_batch *at, azar_value *out) {
    const int64_t *ends = (const int64_t *)node->table[0], *units = (const int64_t *)node->table[1],
                  *cells = (const int64_t *)node->table[2];
    azar_draw_part(node->parts[0], false, at, out);
    for (size_t j = 0; !has_failed(at) && j < at->count; j++) {
        size_t urn = 0;
        while (out[j].integer >= ends[urn])
            urn++;
        out[j].integer = cells[urn] - 1 - (ends[urn] - 1 - out[j].integer) / units[urn];
    }
}

/* The cell of Marsaglia's urns that holds the part's ticket. For each urn, the tables have the
 * tickets up to its end, the tickets in one of its cells, and the cells up to its end. */
const azar_node_kind azar_digits_kind = {"digits", .draw = draw_from_urns};

static void draw_by_quantile(const azar_node *node, const azar_batch *at, azar_value *out) {
    const int operation = (int)number(node, 0);
    ROOM(azar_value, u, at->count, at);
    if (!u)
        return;
    uniforms(at, operation == AZAR_OF_SIGNED_TAIL, u);
    for (size_t done = 0; done < at->count && !has_failed(at); done += 4 * AZAR_BLOCK) {
        const azar_batch some = stretch_of(at, done, 4 * AZAR_BLOCK);
        azar_node_at(node->parts[0], &some, operation, &u[done].real, &out[done].real);
    }
    for (size_t j = 0; !has_failed(at) && j < at->count; j++)
        if (RARELY(isnan(out[j].real)))
            fail(at, AZAR_DOES_NOT_FIT);
    to_own_type(node, at, out);
}

/* The part's quantile of one uniform. Input 0 is AZAR_PPF, or for a law AZAR_OF_SIGNED_TAIL. */
const azar_node_kind azar_by_quantile_kind = {"by_quantile", .draw = draw_by_quantile};

/* Candidates, and in `kept` whether each is accepted. */
typedef void attempt(const azar_node *, const azar_batch *, azar_value *values, azar_value *kept);

/* It gives up after so many trials in a row with no acceptance as input 0 says. */
static void until_kept(attempt *make, const azar_node *node, const azar_batch *at,
                       azar_value *out) {
    const uint64_t limit = (uint64_t)number(node, 0);
    if (at->count == 1) {
        azar_value kept = {0};
        for (uint64_t trial = 0; !kept.integer && azar_may_retry(at->source, trial, limit);
             trial++) {
            const azar_batch own = labelled(at, trial);
            make(node, &own, out, &kept);
        }
        return;
    }
    ROOM(uint64_t, left, 5 * at->count, at);
    if (!left)
        return;
    azar_value *values = (azar_value *)left + 3 * at->count, *kept = values + at->count;
    size_t count = at->count;
    EACH_LANE(j, at)
    left[j] = j;
    for (uint64_t round = 0, fruitless = 0; count && azar_may_retry(at->source, fruitless, limit);
         round++) {
        const azar_batch some = round ? selected(at, left, count, left + at->count) : *at;
        const azar_batch own = labelled(&some, round);
        make(node, &own, values, kept);
        if (has_failed(at))
            return;
        count = 0;
        EACH_LANE(j, &some) {
            out[left[j]] = values[j];
            left[count] = left[j], count += !kept[j].integer;
        }
        fruitless = count < some.count ? 0 : fruitless + count;
    }
}

static void try_in_range(const azar_node *node, const azar_batch *at, azar_value *values,
                         azar_value *kept) {
    azar_draw_part(node->parts[0], false, at, values);
    EACH_LANE(j, at) {
        const double x = node->is_real ? values[j].real : (double)values[j].integer;
        kept[j].integer = (x >= number(node, 1)) & (x <= number(node, 2));
    }
}

static void sieve(const azar_node *node, const azar_batch *at, azar_value *out) {
    until_kept(try_in_range, node, at, out);
}

/* The first value of the part that is from input 1 to input 2. */
const azar_node_kind azar_sieve_kind = {"sieve", .draw = sieve};

static void try_an_index(const azar_node *node, const azar_batch *at, azar_value *index,
                         azar_value *kept) {
    const azar_batch first = labelled(at, 0), second = labelled(at, 1);
    azar_draw_part(node->parts[0], false, &first, index);
    uniforms(&second, false, kept);
    for (size_t j = 0; !has_failed(at) && j < at->count; j++)
        kept[j].integer = kept[j].real < node->table[0][index[j].integer];
}

static void thin(const azar_node *node, const azar_batch *at, azar_value *out) {
    until_kept(try_an_index, node, at, out);
}

/* The first index of the part that is kept, with its chance in table 0. */
const azar_node_kind azar_thinning_kind = {"thinning", .draw = thin};
