/* ARS in plain C: an AES round is sixteen table look-ups. */
#include "engines/ars.h"

#include "engines/aes_column.gen.h"

typedef struct {
    uint32_t column[4];
} pack;
#define PACK 1
#define CHAINS 2

INLINE pack pack_of(uint64_t low, uint64_t high) {
    return (pack){{(uint32_t)low, (uint32_t)(low >> 32), (uint32_t)high, (uint32_t)(high >> 32)}};
}

INLINE uint64_t half(pack v, int h) {
    return v.column[2 * h] | (uint64_t)v.column[2 * h + 1] << 32;
}

INLINE pack pack_add(pack a, pack b) {
    return pack_of(half(a, 0) + half(b, 0), half(a, 1) + half(b, 1));
}

INLINE pack pack_xor(pack a, pack b) {
    for (int c = 0; c < 4; c++)
        a.column[c] ^= b.column[c];
    return a;
}

/* What the byte in this row gives to its new column. The last round does not mix. */
INLINE uint32_t contribution(uint32_t column, int row, bool last) {
    const uint32_t (*table)[256] = (const void *)AES_COLUMN;
    size_t byte = column >> 8 * row & 0xff;
    if (last) /* the table of the row before has the plain S-box in this row's byte */
        return table[(row + 3) & 3][byte] & 0xffu << 8 * row;
    return table[row][byte];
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

#include "engines/ars_head.h"

const azar_ars_backend azar_ars_portable = {"portable", run,  NULL, run_with_head,
                                            encrypt,    pick, block};
