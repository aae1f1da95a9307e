/* The loops of ars_head.h, and `run_unit`, for a back end so fast that a second pass over its words
 * would show. The including file also defines
 *   unit_of     the top 53 bits of each word, as a double in [0, 1)
 *   at_most     the lesser of each double and a bound, or the bound if they are equal */
#include "engines/ars_head.h"

INLINE pack to_unit(pack v, azar_stretch by) { return (pack)unit_of(v); }

INLINE pack to_range(pack v, azar_stretch by) { return (pack)(by.low + by.width * unit_of(v)); }

INLINE pack to_range_with_top(pack v, azar_stretch by) {
    return (pack)at_most(by.low + by.width * unit_of(v), by.top);
}

INLINE void run_to(azar_ars_head *head, const uint64_t key[2], uint64_t index, uint64_t slot,
                   size_t count, finish last, char *out) {
    if (head) {
        run_from_head(head, key, index, slot, count, last, out);
        return;
    }
    const size_t done = run_packs(key, index, slot, count, last, out);
    if (done < count) {
        pack part;
        run_packs(key, index + done, slot, PACK, last, (char *)&part);
        memcpy(out + 16 * done, &part, 16 * (count - done));
    }
}

static void run_unit(azar_ars_head *head, const uint64_t key[2], uint64_t index, uint64_t slot,
                     size_t count, const azar_stretch *by, void *out) {
    if (by && by->top != 0 && by->low + by->width * (1 - 0x1p-53) <= by->top)
        run_to(head, key, index, slot, count, (finish){to_range, *by}, out);
    else if (by)
        run_to(head, key, index, slot, count, (finish){to_range_with_top, *by}, out);
    else
        run_to(head, key, index, slot, count, (finish){.convert = to_unit}, out);
}
