/* A table that one long fill builds once, for parameters that all its lanes share.
 * It only saves time: it must give the very values that the direct computation gives. */
#pragma once

#include "runtime/subset.h"

enum { MEMO_MIN_FILL = 256, MEMO_VALUES = 1024, MEMO_GUIDES = 4096 };

typedef struct azar_memo memo;
typedef void memo_builder(const param *p, memo *table);

struct azar_memo {
    memo_builder *owner; /* NULL while empty */
    size_t fill;         /* how many variates it may serve */
    uint64_t key[MAX_DERIVED];
    double value[MEMO_VALUES] ALIGNED;
    uint16_t guide[MEMO_GUIDES];
};

/* The table that `build` makes of these parameters, or NULL where the caller should do without: it
 * repays its cost from `least_fill` variates up. */
INLINE const memo *recall(const lanes *at, memo_builder *build, const param *p, int arity,
                          size_t least_fill) {
    memo *table = at->source->memo;
    if (BLOCK == 1 || !table || table->fill < least_fill)
        return NULL;
    for (int k = 0; k < arity; k++)
        if (!is_shared(p[k]) ||
            (table->owner && table->key[k] != LANE(const uint64_t, p[k].data, 0)))
            return NULL;
    if (!table->owner) {
        table->owner = build;
        for (int k = 0; k < MAX_DERIVED; k++)
            table->key[k] = k < arity ? LANE(const uint64_t, p[k].data, 0) : 0;
        build(p, table);
    }
    return table->owner == build ? table : NULL;
}
