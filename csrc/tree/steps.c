/* The plan of arithmetic on draws. A chain of steps is done a block at a time, in the first cache.
 */
#include "tree/step.h"

enum { STEP_BLOCK = 512 };

#define FOR_KIND(kind)                                                                             \
    case kind:                                                                                     \
        for (size_t j = 0; j < count; j++)                                                         \
            x[j] = plainly(kind, x[j], a[j * stride], b[j * stride]);                              \
        break

/* Each kind has a loop of its own, which the compiler puts on vectors. */
INLINE void on_reals(step_kind kind, size_t count, double *restrict x, const double *restrict a,
                     const double *restrict b, size_t stride) {
    switch (kind) {
        FOR_KIND(STEP_ADD);
        FOR_KIND(STEP_FROM);
        FOR_KIND(STEP_MULTIPLY);
        FOR_KIND(STEP_DIVIDE);
        FOR_KIND(STEP_INTO);
        FOR_KIND(STEP_CLIP);
    default: break;
    }
}

ON_VECTORS(void, by_numbers, (step_kind kind, size_t count, double *x, double a, double b), kind,
           count, x, a, b) {
    on_reals(kind, count, x, &a, &b, 0);
}

/* False if one overflows. */
static bool on_counts(step_kind kind, size_t count, azar_value *values, const azar_value *a,
                      const azar_value *b, size_t stride) {
    bool overflows = false;
    for (size_t j = 0; j < count; j++) {
        int64_t *x = &values[j].integer;
        const int64_t first = a[j * stride].integer, second = b[j * stride].integer;
        if (kind == STEP_CLIP)
            *x = *x < first ? first : *x > second ? second : *x;
        else
            overflows |= kind == STEP_ADD    ? __builtin_add_overflow(*x, first, x)
                         : kind == STEP_FROM ? __builtin_sub_overflow(first, *x, x)
                                             : __builtin_mul_overflow(*x, first, x);
    }
    return !overflows;
}

OUTLINE void take_step(const azar_node *node, const azar_batch *at, azar_value *x) {
    static azar_named_law exponential = {.name = "_exp"}, logarithm = {.name = "_log"};
    const step own = step_of(node);
    const size_t stride = node->input[1].data || node->input[2].data;
    azar_value operand[2][STEP_BLOCK];
    for (int k = 0; k < 2; k++) {
        azar_input input = node->input[1 + k];
        input.value = node->is_real ? input.value : ((const azar_value *)node->table[0])[k];
        operand[k][0] = input.value;
        if (stride)
            azar_read_input(&input, at, !node->is_real, operand[k]);
    }
    if (!node->is_real) {
        if (!on_counts(own.kind, at->count, x, operand[0], operand[1], stride))
            fail(at, AZAR_DOES_NOT_FIT);
        return;
    }
    for (size_t j = 0; !node->parts[0]->is_real && j < at->count; j++)
        x[j].real = (double)x[j].integer;
    if (own.kind == STEP_EXP || own.kind == STEP_LOG)
        azar_map(own.kind == STEP_EXP ? &exponential : &logarithm, (azar_value){0}, at, &x->real,
                 &x->real);
    else if (stride)
        on_reals(own.kind, at->count, &x->real, &operand[0]->real, &operand[1]->real, 1);
    else
        by_numbers(own.kind, at->count, &x->real, own.a, own.b);
    for (size_t j = 0; own.is_narrow && j < at->count; j++)
        x[j].real = (float)x[j].real;
}

static void draw_and_step(const azar_node *node, const azar_batch *at, azar_value *out) {
    size_t count = 0;
    const azar_node *first = node;
    for (; first->kind == &azar_step_kind; first = first->parts[0])
        count++;
    azar_draw_part(first, false, at, out);
    ROOM(const azar_node *, chain, count, at);
    for (size_t k = count; chain && k--; node = node->parts[0])
        chain[k] = node;
    for (size_t done = 0; done < at->count && !has_failed(at); done += STEP_BLOCK) {
        const azar_batch some = stretch_of(at, done, STEP_BLOCK);
        for (size_t k = 0; k < count; k++)
            take_step(chain[k], &some, out + done);
    }
}

const azar_node_kind azar_step_kind = {"step", .draw = draw_and_step};
