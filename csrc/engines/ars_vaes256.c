/* ARS on VAES with AVX2, two blocks an instruction. */
#include "engines/ars.h"

#if defined(__x86_64__)
BEGIN_TARGET("aes,avx2,vaes")

typedef __m256i pack;
#define PACK 2
#define CHAINS 4 /* more would not fit in sixteen registers beside the keys */
#define NARROW_BACKEND azar_ars_aesni_avx

INLINE pack pack_of(uint64_t low, uint64_t high) { return _mm256_set_epi64x(high, low, high, low); }

INLINE pack pack_add(pack a, pack b) { return _mm256_add_epi64(a, b); }

INLINE pack pack_round(pack v, const pack *key, int r) {
    if (r == 0)
        return v ^ key[0];
    return r < ARS_ROUNDS ? _mm256_aesenc_epi128(v, key[r]) : _mm256_aesenclast_epi128(v, key[r]);
}

INLINE pack pack_xor(pack a, pack b) { return a ^ b; }

INLINE pack low_halves(pack a, pack b) { return _mm256_unpacklo_epi64(a, b); }

INLINE pack high_halves(pack a, pack b) { return _mm256_unpackhi_epi64(a, b); }

/* The top 52 bits make a double in [1, 2), and the next one picks what to subtract. */
INLINE __m256d unit_of(pack v) {
    const __m256d one = _mm256_set1_pd(1), less = _mm256_set1_pd(1 - 0x1p-53);
    return (__m256d)(_mm256_srli_epi64(v, 12) | (pack)one) -
           _mm256_blendv_pd(one, less, (__m256d)_mm256_slli_epi64(v, 52));
}

INLINE __m256d at_most(__m256d x, double top) { return _mm256_min_pd(x, _mm256_set1_pd(top)); }

#include "engines/ars_units.h"

END_TARGET

const azar_ars_backend azar_ars_vaes256 = {"vaes256", run,  run_unit, run_with_head,
                                           encrypt,   pick, block};
#endif
