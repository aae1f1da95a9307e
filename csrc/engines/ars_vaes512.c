/* ARS on VAES with AVX-512, four blocks an instruction. */
#include "engines/ars.h"

#if defined(__x86_64__)
BEGIN_TARGET("aes,avx512f,avx512dq,vaes")

typedef __m512i pack;
#define PACK 4
#define CHAINS 8
#define NARROW_BACKEND azar_ars_aesni_avx

INLINE pack pack_of(uint64_t low, uint64_t high) { return _mm512_set4_epi64(high, low, high, low); }

INLINE pack pack_add(pack a, pack b) { return _mm512_add_epi64(a, b); }

INLINE pack pack_round(pack v, const pack *key, int r) {
    if (r == 0)
        return v ^ key[0];
    return r < ARS_ROUNDS ? _mm512_aesenc_epi128(v, key[r]) : _mm512_aesenclast_epi128(v, key[r]);
}

INLINE pack pack_xor(pack a, pack b) { return a ^ b; }

INLINE pack low_halves(pack a, pack b) { return _mm512_unpacklo_epi64(a, b); }

INLINE pack high_halves(pack a, pack b) { return _mm512_unpackhi_epi64(a, b); }

INLINE __m512d unit_of(pack v) { return _mm512_cvtepi64_pd(_mm512_srli_epi64(v, 11)) * 0x1p-53; }

INLINE __m512d at_most(__m512d x, double top) { return _mm512_min_pd(x, _mm512_set1_pd(top)); }

#include "engines/ars_units.h"

END_TARGET

const azar_ars_backend azar_ars_vaes512 = {"vaes512", run,  run_unit, run_with_head,
                                           encrypt,   pick, block};
#endif
