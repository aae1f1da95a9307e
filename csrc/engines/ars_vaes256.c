/* ARS on VAES with AVX2, two blocks an instruction. */
#include "engines/ars.h"

#if defined(__x86_64__)
BEGIN_TARGET("aes,avx2,vaes")

typedef __m256i pack;
#define PACK 2
#define CHAINS 8
#define NARROW_BACKEND azar_ars_aesni_avx

INLINE pack pack_of(uint64_t low, uint64_t high) { return _mm256_set_epi64x(high, low, high, low); }

INLINE pack pack_add(pack a, pack b) { return _mm256_add_epi64(a, b); }

INLINE pack pack_round(pack v, const pack *key, int r) {
    if (r == 0)
        return v ^ key[0];
    return r < ARS_ROUNDS ? _mm256_aesenc_epi128(v, key[r]) : _mm256_aesenclast_epi128(v, key[r]);
}

#include "engines/ars_loops.h"

END_TARGET

const azar_ars_backend azar_ars_vaes256 = {"vaes256", run, NULL, NULL, encrypt, pick, block};
#endif
