/* The ways into a tree: preparing a node, and cutting a call into batches. */
#include "base/threads.h"
#include "driver/places.h"
#include "tree/batch.h"

#define ADDRESS(name) &azar_##name##_kind,
static const azar_node_kind *const KINDS[] = {AZAR_EACH_KIND(ADDRESS)};

/* A sequential engine's values depend on the lanes of a batch, which for it are LONG_BATCH. Deeper
 * trees than the last two might not fit a stack of 128 KiB, and run on one of their own. */
enum {
    BATCH_OF_FUNCTIONS = 1 << 11,
    BATCH = 1 << 13,
    LONG_BATCH = 1 << 16,
    DEPTH_OF_DRAWS = 48,
    DEPTH_OF_FUNCTIONS = 16
};

const azar_node_kind *azar_node_kind_named(const char *name) {
    for (size_t k = 0; k < LENGTH(KINDS); k++)
        if (!strcmp(KINDS[k]->name, name))
            return KINDS[k];
    return NULL;
}

typedef struct {
    const azar_pieces *pieces;
    azar_source *callers, own;
    bool is_interrupted;
} deep_work;

static bool was_interrupted(void *context) {
    return __atomic_load_n(&((deep_work *)context)->is_interrupted, __ATOMIC_RELAXED);
}

static void work_deep(void *context) {
    deep_work *deep = context;
    deep->pieces->work(deep->pieces->task, &deep->own, 0, deep->pieces->count);
}

static void listen(void *context) {
    deep_work *deep = context;
    const azar_source *callers = deep->callers;
    if (!was_interrupted(deep) && callers->interrupted && callers->interrupted(callers->context))
        __atomic_store_n(&deep->is_interrupted, true, __ATOMIC_RELAXED);
}

OUTLINE azar_status run_deep(const azar_pieces *pieces, azar_source *source) {
    deep_work deep = {pieces, source, *source, false};
    deep.own.interrupted = was_interrupted, deep.own.context = &deep;
    if (!azar_on_large_stack(work_deep, listen, &deep))
        return source->status = AZAR_INVALID;
    return source->status = deep.is_interrupted ? AZAR_INTERRUPTED : deep.own.status;
}

static void prepare(const void *task, azar_source *source, size_t begin, size_t end) {
    azar_node *node = (azar_node *)task;
    const azar_batch one = {source, 1, .step = 0};
    if (node->kind->prepare)
        node->kind->prepare(node, &one);
    node->has_steps |= node->atoms != AZAR_NO_ATOMS;
}

static void find_ends(const void *task, azar_source *source, size_t begin, size_t end) {
    azar_node *node = (azar_node *)task;
    const azar_batch one = {source, 1, .step = 0};
    const double low = azar_node_at_one(node, &one, 0, AZAR_LOW, 0);
    node->high = azar_node_at_one(node, &one, 0, AZAR_HIGH, 0), node->low = low;
}

/* What a node has from its parts, unless its kind says otherwise. */
static void inherit(azar_node *node) {
    node->depth = 1, node->width = node->count, node->low = node->high = NAN;
    node->has_density = node->kind->density, node->is_in_version_1 = node->kind->is_in_version_1;
    node->has_tails = node->kind->tail, node->blur = 0x1p-50;
    for (int k = 0; k < AZAR_INPUTS; k++)
        node->varies |= node->input[k].data != NULL;
    for (size_t k = 0; k < node->count; k++) {
        const azar_node *part = node->parts[k];
        node->depth = part->depth >= node->depth ? part->depth + 1 : node->depth;
        node->width = part->width > node->width ? part->width : node->width;
        node->atoms = !k || part->atoms == node->atoms ? part->atoms : AZAR_SOME_ATOMS;
        node->has_steps |= part->has_steps || node->count > 1;
        node->varies |= part->varies, node->has_density &= part->has_density;
        node->has_tails &= part->has_tails, node->is_in_version_1 &= part->is_in_version_1;
        node->blur = fmax(node->blur, part->blur), node->floor = fmax(node->floor, part->floor);
    }
}

azar_status azar_prepare_node(azar_node *node, azar_source *source) {
    inherit(node);
    const bool has_ends = !node->varies && !node->kind->draw;
    for (int stage = 0; stage < 1 + has_ends && !source->status; stage++) {
        const azar_pieces once = {stage ? find_ends : prepare, node, 1, 1};
        if (node->depth > DEPTH_OF_FUNCTIONS && (stage || node->kind->prepare))
            run_deep(&once, source);
        else
            once.work(node, source, 0, 1);
    }
    return source->status;
}

typedef struct {
    const azar_node_call *call;
    uint64_t key[2], position;
    const azar_places *places;
} draws;

INLINE azar_batch batch_of(const azar_node_call *call, azar_source *source, size_t begin,
                           size_t count) {
    const azar_shape *shape = call->node->varies ? &call->shape : NULL;
    return (azar_batch){source, count, .shape = shape, .first = begin, .step = 1};
}

static void draw_batches(const void *task, azar_source *source, size_t begin, size_t end) {
    const draws *all = task;
    const azar_node *node = all->call->node;
    const size_t most = source->sequence || node->width > 16 ? LONG_BATCH : BATCH;
    const bool by_id = all->places && !all->places->listed;
    azar_batch at = batch_of(all->call, source, begin, 0);
    ROOM(uint64_t, offsets, by_id ? smaller(end - begin, most) : 0, &at);
    for (; begin < end && !source->status; begin += at.count) {
        at = batch_of(all->call, source, begin, smaller(end - begin, most));
        memcpy(at.key, all->key, sizeof at.key);
        at.position = all->position + (all->places ? 0 : begin);
        if (by_id) {
            azar_places rest = *all->places;
            rest.skip += begin;
            azar_list_offsets(&rest, at.count, offsets);
        }
        at.offset = by_id ? offsets : all->places ? all->places->listed + begin : NULL;
        azar_draw_part(node, false, &at, (azar_value *)all->call->out + begin);
    }
}

azar_status azar_draw_node(const azar_node_call *call, azar_source *source, uint64_t position) {
    const draws all = {call, {source->key[0], source->key[1]}, position, source->places};
    const azar_pieces pieces = {draw_batches, &all, call->count, BATCH};
    if (call->node->depth > DEPTH_OF_DRAWS)
        return run_deep(&pieces, source);
    return azar_share_out(&pieces, source->sequence ? 1 : call->count / (4 * BATCH), source);
}

azar_value azar_draw_one(const azar_node *node, azar_source *source, uint64_t position) {
    azar_value value = {0};
    if (RARELY(node->depth > DEPTH_OF_DRAWS || source->places)) {
        azar_draw_node(&(azar_node_call){node, .count = 1, .out = &value}, source, position);
    } else {
        const azar_batch at = {source, 1, {source->key[0], source->key[1]}, .position = position};
        node->kind->draw(node, &at, &value);
    }
    return value;
}

/* One kind of NaN, and one of zero. */
ON_VECTORS(void, tidy_results, (size_t count, const double *restrict x, double *restrict out),
           count, x, out) {
    for (size_t j = 0; j < count; j++)
        out[j] = ((out[j] == out[j]) & (x[j] == x[j])) ? out[j] + 0 : NAN;
}

static void evaluate_batches(const void *task, azar_source *source, size_t begin, size_t end) {
    const azar_node_call *call = task;
    const azar_operation *asked = &AZAR_OPERATIONS[call->operation];
    /* A mixture keeps a column for each of its parts, and each level has columns of its own. */
    const size_t most =
        smaller(BATCH_OF_FUNCTIONS, LONG_BATCH / (call->node->width + call->node->depth) + 1);
    azar_batch at = batch_of(call, source, begin, 0);
    ROOM(double, x, smaller(end - begin, most), &at);
    for (; begin < end && !source->status; begin += at.count) {
        at = batch_of(call, source, begin, smaller(end - begin, most));
        double *out = (double *)call->out + begin;
        if (call->argument && asked->has_argument)
            azar_view_read(call->argument, begin, at.count, false, (azar_value *)x);
        else
            fill_with(asked->has_argument ? call->scalar : asked->argument, at.count, x);
        azar_node_at(call->node, &at, call->operation, x, out);
        tidy_results(at.count, x, out);
    }
}

azar_status azar_evaluate_node(const azar_node_call *call, azar_source *source) {
    const azar_pieces pieces = {evaluate_batches, call, call->count, BATCH_OF_FUNCTIONS};
    if (call->node->depth > DEPTH_OF_FUNCTIONS)
        return run_deep(&pieces, source);
    return azar_share_out(&pieces, call->count / BATCH_OF_FUNCTIONS, source);
}
