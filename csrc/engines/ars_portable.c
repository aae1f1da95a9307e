/* ARS in plain C: an AES round is sixteen table look-ups. */
#include "engines/ars.h"

#include "engines/aes_column.gen.h"

typedef struct {
    uint32_t column[4];
} pack;
#define PACK 1
#define CHAINS 1

INLINE pack pack_of(uint64_t low, uint64_t high) {
    return (pack){{(uint32_t)low, (uint32_t)(low >> 32), (uint32_t)high, (uint32_t)(high >> 32)}};
}

INLINE uint64_t half(pack v, int h) {
    return v.column[2 * h] | (uint64_t)v.column[2 * h + 1] << 32;
}

INLINE pack pack_add(pack a, pack b) {
    return pack_of(half(a, 0) + half(b, 0), half(a, 1) + half(b, 1));
}

/* What the byte in this row gives to its new column. The last round does not mix. */
INLINE uint32_t contribution(uint32_t column, int row, bool last) {
    size_t byte = column >> 8 * row & 0xff;
    if (last) /* the table of the row before has the plain S-box in this row's byte */
        return (AES_COLUMN + 256 * ((row + 3) & 3))[byte] & 0xffu << 8 * row;
    return (AES_COLUMN + 256 * row)[byte];
}

INLINE pack pack_round(pack v, const pack *key, int r) {
    pack next = key[r];
#pragma GCC unroll 4
    for (int c = 0; c < 4; c++) {
        if (r == 0)
            next.column[c] ^= v.column[c];
        else
#pragma GCC unroll 4
            for (int row = 0; row < 4; row++)
                next.column[c] ^= contribution(v.column[(c + row) & 3], row, r == ARS_ROUNDS);
    }
    return next;
}

#include "engines/ars_loops.h"

/* While only a counter's first byte changes, so do only one column after the first round and four
 * look-ups of the second. The rest of those two rounds is done once for up to 256 blocks. */
static void run_by_bytes(const uint64_t key[2], uint64_t index, uint64_t slot, size_t count,
                         void *out) {
    pack round_key[ARS_ROUNDS + 1], rest = {{0}};
    uint32_t rest_of_column = 0;
    schedule(key, round_key);
    for (size_t j = 0; j < count; j++, index++) {
        const uint32_t from_byte = contribution((uint32_t)(index ^ key[0]), 0, false);
        if (RARELY(j == 0 || !(index & 0xff))) {
            const pack first =
                pack_round(pack_round(pack_of(index, slot), round_key, 0), round_key, 1);
            rest_of_column = first.column[0] ^ from_byte;
            rest = pack_round(first, round_key, 2);
            for (int c = 0; c < 4; c++)
                rest.column[c] ^= contribution(first.column[0], -c & 3, false);
        }
        pack v = rest;
        for (int c = 0; c < 4; c++)
            v.column[c] ^= contribution(rest_of_column ^ from_byte, -c & 3, false);
#pragma GCC unroll 8
        for (int r = 3; r <= ARS_ROUNDS; r++)
            v = pack_round(v, round_key, r);
        memcpy((char *)out + 16 * j, &v, sizeof v);
    }
}

const azar_ars_backend azar_ars_portable = {"portable", run_by_bytes, NULL, encrypt, block};
