/* Prints the name of BACKEND if its loops agree with the plain C ones, and else fails.
 * The VAES instructions are replaced by AES-NI on each block, so that the wide loops also run on a
 * CPU that has only AVX2 or AVX-512. */
#include <stdio.h>

#include "engines/ars.h"

#if defined(WIDE)
#define BLOCKWISE(round, v, key)                                                                   \
    __extension__({                                                                                \
        union {                                                                                    \
            pack wide;                                                                             \
            __m128i block[PACK];                                                                   \
        } a = {v}, k = {key};                                                                      \
        for (int j = 0; j < PACK; j++)                                                             \
            a.block[j] = round(a.block[j], k.block[j]);                                            \
        a.wide;                                                                                    \
    })
#define _mm256_aesenc_epi128(v, key) BLOCKWISE(_mm_aesenc_si128, v, key)
#define _mm512_aesenc_epi128(v, key) BLOCKWISE(_mm_aesenc_si128, v, key)
#define _mm256_aesenclast_epi128(v, key) BLOCKWISE(_mm_aesenclast_si128, v, key)
#define _mm512_aesenclast_epi128(v, key) BLOCKWISE(_mm_aesenclast_si128, v, key)
#include WIDE
#endif

int main(void) {
    const azar_ars_backend *tested = &BACKEND;
    const uint64_t key[2] = {0x0123456789abcdef, 0xfedcba9876543210}, slot = 0xc000100000200003;
    for (size_t count = 1; count <= 100; count++) {
        uint64_t want[202] = {0}, ran[202] = {0}, counters[202] = {0}, index = 0xfffffff0 * count;
        double units[202] = {0};
        azar_ars_portable.run(key, index, slot, count, want);
        tested->run(key, index, slot, count, ran);
        for (size_t j = 0; j < count; j++) {
            counters[2 * j] = index + j;
            counters[2 * j + 1] = slot;
        }
        tested->encrypt(key, count, counters);
        if (memcmp(want, ran, sizeof want) || memcmp(want, counters, sizeof want) ||
            (uint64_t)tested->block(key, index, slot) != want[0])
            return 1;
        for (int shift = 1; shift <= 3; shift++) {
            uint64_t offsets[100], picked[101] = {0};
            const size_t size = 16 >> shift;
            for (size_t j = 0; j < count; j++)
                offsets[j] = j * 37 % (count << shift);
            tested->pick(key, index << shift, offsets, slot, shift, count, picked);
            for (size_t j = 0; j < count; j++)
                if (memcmp((char *)picked + j * size, (char *)want + offsets[j] * size, size))
                    return 3;
        }
        static azar_ars_head head;
        if (tested->run_with_head) {
            memset(ran, 0, sizeof ran);
            tested->run_with_head(&head, key, index, slot, count, ran);
            if (memcmp(want, ran, sizeof want))
                return 4;
        }
        for (int way = 0; tested->run_unit && way < 6; way++) {
            const azar_stretch by = {-1, way < 4 ? 4.3 : 3.9, 3};
            tested->run_unit(way & 1 ? &head : NULL, key, index, slot, count, way > 1 ? &by : NULL,
                             units);
            for (size_t j = 0; j < LENGTH(units); j++) {
                const double u = (want[j] >> 11) * 0x1p-53, x = by.low + by.width * u;
                if (units[j] != (way > 1 && j < 2 * count ? (x < by.top ? x : by.top) : u))
                    return 2;
            }
        }
    }
    puts(tested->name);
    return 0;
}
