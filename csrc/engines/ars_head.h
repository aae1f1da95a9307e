/* The loops of ars_loops.h, and `run_with_head`, for a back end whose step r is round r.
 * The including file also defines pack_xor. */
#include "engines/ars_loops.h"

enum { HEAD_ROUNDS = 2 };

INLINE pack through_head(const pack *round_key, pack v) {
#pragma GCC unroll 4
    for (int r = 0; r <= HEAD_ROUNDS; r++)
        v = pack_round(v, round_key, r);
    return v;
}

INLINE void finish_blocks(const pack *round_key, const uint64_t *state, pack rest, int chains,
                          finish last, void *out) {
    pack v[CHAINS];
#pragma GCC unroll 8
    for (int c = 0; c < chains; c++)
        v[c] = pack_xor(pack_load(state + 2 * PACK * c), rest);
    cipher_from(HEAD_ROUNDS + 1, round_key, v, chains, last, out);
}

OUTLINE void build_head(azar_ars_head *head, const uint64_t key[2], uint64_t base, uint64_t slot) {
    pack round_key[ARS_ROUNDS + 1];
    schedule(key, round_key);
    for (size_t byte = 0; byte < 256; byte += PACK) {
        const pack state = through_head(round_key, counters_from(base + byte, slot));
        memcpy(head->state + 2 * byte, &state, sizeof state);
    }
    memset(head->state + 2 * 256, 0, sizeof head->state - 16 * 256);
}

INLINE void run_from_head(azar_ars_head *head, const uint64_t key[2], uint64_t index, uint64_t slot,
                          size_t count, finish last, char *out) {
    pack round_key[ARS_ROUNDS + 1];
    const uint64_t *state = head->state;
    schedule(key, round_key);
    while (count) {
        const size_t first = index & 0xff, end = smaller(first + count, 256);
        const uint64_t base = index - first, tag = (index >> 40 & 0xff) + 1;
        if (RARELY(head->tag != tag)) {
            head->tag = tag;
            build_head(head, key, base, slot);
        }
        const pack rest =
            pack_xor(through_head(round_key, pack_of(base, slot)), pack_of(state[0], state[1]));
        size_t byte = first;
        for (; byte + CHAINS * PACK <= end; byte += CHAINS * PACK, out += CHAINS * sizeof(pack))
            finish_blocks(round_key, state + 2 * byte, rest, CHAINS, last, out);
        for (; byte + PACK <= end; byte += PACK, out += sizeof(pack))
            finish_blocks(round_key, state + 2 * byte, rest, 1, last, out);
        if (PACK > 1 && byte < end) {
            pack part;
            finish_blocks(round_key, state + 2 * byte, rest, 1, last, &part);
            memcpy(out, &part, 16 * (end - byte));
            out += 16 * (end - byte);
        }
        index += end - first;
        count -= end - first;
    }
}

static void run_with_head(azar_ars_head *head, const uint64_t key[2], uint64_t index, uint64_t slot,
                          size_t count, void *out) {
    run_from_head(head, key, index, slot, count, AS_WORDS, out);
}
