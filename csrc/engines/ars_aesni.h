/* ARS on AES-NI, one block an instruction. */
typedef __m128i pack;
#define PACK 1
#define CHAINS 8

INLINE pack pack_of(uint64_t low, uint64_t high) { return _mm_set_epi64x(high, low); }

INLINE pack pack_add(pack a, pack b) { return _mm_add_epi64(a, b); }

INLINE pack pack_round(pack v, const pack *key, int r) {
    if (r == 0)
        return v ^ key[0];
    return r < ARS_ROUNDS ? _mm_aesenc_si128(v, key[r]) : _mm_aesenclast_si128(v, key[r]);
}

INLINE pack pack_xor(pack a, pack b) { return a ^ b; }

#include "engines/ars_head.h"
