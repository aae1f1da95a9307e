/* The lanes that a node works on at once, and the helpers of every kind of node. */
#pragma once

#include <stdlib.h>

#define WIDTH 1
#define BLOCK 1

#include "driver/loops.h"
#include "kernel/cursor.h"
#include "kernel/root_search.h"
#include "tree/kinds.h"

struct azar_batch {
    azar_source *source; /* a failure goes to its status, and then no result counts */
    size_t count;
    /* For a draw, lane j is at `position` + offset[j], or + j if there are no offsets. */
    uint64_t key[2], position;
    const uint64_t *offset;
    /* For an array, lane j is its element[j], or else `first` + j * `step`. */
    const azar_shape *shape; /* NULL if no node varies */
    const uint64_t *element;
    size_t first, step;
};

INLINE bool has_failed(const azar_batch *at) { return at->source->status; }

INLINE void fail(const azar_batch *at, azar_status status) {
    at->source->status = at->source->status ? at->source->status : status;
}

INLINE void free_room(void *const *allocation) {
    if (*allocation)
        free(*allocation);
}

enum { CACHE_LINE = 64 };

INLINE void *on_a_line(void *allocation) {
    return (char *)allocation + -(uintptr_t)allocation % CACHE_LINE;
}

/* Declares `type *name`, for so many items until the end of the block. It is NULL once the batch
 * has failed. Frames stay small, as trees may be deep. Larger room starts on a cache line. */
#define ROOM(type, name, items, at)                                                                \
    azar_value name##_near[2];                                                                     \
    const size_t name##_bytes = sizeof(type) * (items);                                            \
    __attribute__((cleanup(free_room))) void *const name##_far =                                   \
        name##_bytes > sizeof name##_near ? malloc(name##_bytes + CACHE_LINE) : NULL;              \
    if (RARELY(name##_bytes > sizeof name##_near && !name##_far))                                  \
        fail(at, AZAR_INVALID);                                                                    \
    type *const name = has_failed(at) ? NULL                                                       \
                       : name##_far   ? on_a_line(name##_far)                                      \
                                      : (void *)name##_near

#define EACH_LANE(j, at) for (size_t j = 0, j##_end = (at)->count; j < j##_end; j++)

/* The same lanes, with words that are independent of theirs and of every other label's. */
INLINE azar_batch labelled(const azar_batch *at, uint64_t label) {
    azar_batch part = *at;
    azar_derive_key(at->key, label, false, part.key);
    return part;
}

INLINE size_t element_of(const azar_batch *at, size_t lane) {
    return at->element ? at->element[lane] : at->first + lane * at->step;
}

/* `count` lanes that all have the parameters of this one. */
INLINE azar_batch repeated(const azar_batch *at, size_t lane, size_t count) {
    return (azar_batch){at->source, count, .shape = at->shape, .first = element_of(at, lane)};
}

/* Some of the lanes, by index. The result points into `members`, and into room for 2 * count. */
INLINE azar_batch selected(const azar_batch *at, const uint64_t *members, size_t count,
                           uint64_t *room) {
    azar_batch some = *at;
    some.count = count, some.offset = at->offset ? room : members;
    for (size_t j = 0; at->offset && j < count; j++)
        room[j] = at->offset[members[j]];
    for (size_t j = 0; at->shape && j < count; j++)
        room[count + j] = element_of(at, members[j]);
    some.element = at->shape ? room + count : NULL;
    return some;
}

/* Up to `most` consecutive lanes, for their parameters alone. */
INLINE azar_batch stretch_of(const azar_batch *at, size_t first, size_t most) {
    return (azar_batch){at->source,
                        smaller(at->count - first, most),
                        .shape = at->shape,
                        .element = at->element ? at->element + first : NULL,
                        .first = at->first + first * at->step,
                        .step = at->step};
}

INLINE double number(const azar_node *node, int k) { return node->input[k].value.real; }
INLINE double just_below(double x) { return x > -INFINITY ? of_rank(rank_of(x) - 1) : x; }
INLINE double just_above(double x) { return x < INFINITY ? of_rank(rank_of(x) + 1) : x; }

INLINE void fill_with(double value, size_t count, double *out) {
    for (size_t j = 0; j < count; j++)
        out[j] = value;
}

/* ln(e^a + e^b). */
INLINE double log_add(double a, double b) {
    const double top = a > b ? a : b;
    return isinf(top) && a == a && b == b ? top : top + vlog1p(vexp(-fabs(a - b)));
}

/* How many of these rising numbers, `stride` apart, are at most x. */
INLINE size_t count_up_to(const double *values, size_t stride, size_t count, double x) {
    size_t first = 0;
    for (; count > 1; count -= count / 2)
        first += (count / 2) & -(size_t)(values[(first + count / 2) * stride] <= x);
    return first + (count && values[first * stride] <= x);
}

/* The same for each lane's x, of the values times `sign`. The lanes take each step together, so
 * their reads overlap. */
INLINE void count_up_to_each(const double *values, size_t stride, size_t count, double sign,
                             size_t lanes, const double *restrict x, uint64_t *restrict out) {
    memset(out, 0, lanes * sizeof *out);
    for (size_t half; count; count -= half) {
        half = count > 1 ? count / 2 : 1;
        const double *ahead = values + count / 2 * stride;
        for (size_t j = 0; j < lanes; j++)
            out[j] += half & -(size_t)(sign * ahead[out[j] * stride] <= x[j]);
    }
}

/* An input's value for each lane, as doubles or as integers. */
void azar_read_input(const azar_input *input, const azar_batch *at, bool integer, azar_value *out);

/* A job's variates, widened to 8 bytes. */
void azar_run_on(const azar_job *job, const azar_batch *at, azar_value *out);

/* A kernel that draws nothing, such as "_exp", of each x. If it takes two parameters, `first` is
 * the other. */
void azar_map(azar_named_law *kernel, azar_value first, const azar_batch *at, const double *x,
              double *out);

/* A part's draws, as doubles if `as_real`. */
void azar_draw_part(const azar_node *part, bool as_real, const azar_batch *at, azar_value *out);

/* Any operation of a node. One that has no argument ignores `x`. */
azar_node_function azar_node_at;

INLINE double azar_node_at_one(const azar_node *node, const azar_batch *at, size_t lane,
                               int operation, double x) {
    double y = NAN;
    const azar_batch one = repeated(at, lane, 1);
    azar_node_at(node, &one, operation, &x, &y);
    return y;
}

/* Of a batch of one lane. */
azar_moments azar_moments_of(const azar_node *node, const azar_batch *one);

/* A tail by 56 halvings of the quantile function, which make it a multiple of 2^-56. */
azar_node_function azar_tail_by_halving;

/* The same as the node's only part gives. */
azar_node_function azar_as_part;
