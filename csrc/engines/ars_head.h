/* The loops of ars_loops.h, and `run_with_head`, for a back end that does one block at a time and
 * whose step r is round r. The including file also defines pack_xor. */
#include "engines/ars_loops.h"

enum { HEAD_ROUNDS = 2 };

INLINE pack through_head(const pack *round_key, uint64_t index, uint64_t slot) {
    pack v = pack_of(index, slot);
#pragma GCC unroll 4
    for (int r = 0; r <= HEAD_ROUNDS; r++)
        v = pack_round(v, round_key, r);
    return v;
}

INLINE void finish_blocks(const pack *round_key, const pack *state, pack rest, int chains,
                          void *out) {
    pack v[CHAINS];
#pragma GCC unroll 8
    for (int c = 0; c < chains; c++)
        v[c] = pack_xor(state[c], rest);
    cipher_from(HEAD_ROUNDS + 1, round_key, v, chains, unchanged, out);
}

static void run_with_head(azar_ars_head *head, const uint64_t key[2], uint64_t index, uint64_t slot,
                          size_t count, void *blocks) {
    pack round_key[ARS_ROUNDS + 1], *state = (pack *)head->state;
    char *out = blocks;
    schedule(key, round_key);
    while (count) {
        const size_t first = index & 0xff, end = smaller(first + count, 256);
        const uint64_t base = index - first, tag = (index >> 40 & 0xff) + 1;
        if (RARELY(head->tag != tag)) {
            head->tag = tag;
            for (size_t byte = 0; byte < 256; byte++)
                state[byte] = through_head(round_key, base + byte, slot);
        }
        const pack rest = pack_xor(through_head(round_key, base, slot), state[0]);
        size_t byte = first;
        for (; byte + CHAINS <= end; byte += CHAINS, out += CHAINS * sizeof(pack))
            finish_blocks(round_key, state + byte, rest, CHAINS, out);
        for (; byte < end; byte++, out += sizeof(pack))
            finish_blocks(round_key, state + byte, rest, 1, out);
        index += end - first;
        count -= end - first;
    }
}
