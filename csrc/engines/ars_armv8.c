/* ARS on the ARMv8 AES instructions, which add the key before a round and not after it. */
#include "engines/ars.h"

#if defined(__aarch64__)
#if defined(__clang__)
BEGIN_TARGET("aes")
#else
BEGIN_TARGET("+crypto")
#endif

typedef uint8x16_t pack;
#define PACK 1
#define CHAINS 8

INLINE pack pack_of(uint64_t low, uint64_t high) { return (pack)(uint64x2_t){low, high}; }

INLINE pack pack_add(pack a, pack b) { return (pack)((uint64x2_t)a + (uint64x2_t)b); }

INLINE pack pack_round(pack v, const pack *key, int r) {
    if (r == ARS_ROUNDS)
        return v ^ key[r];
    return r < ARS_ROUNDS - 1 ? vaesmcq_u8(vaeseq_u8(v, key[r])) : vaeseq_u8(v, key[r]);
}

#include "engines/ars_loops.h"

END_TARGET

const azar_ars_backend azar_ars_armv8 = {"armv8", run, NULL, NULL, encrypt, pick, block};
#endif
