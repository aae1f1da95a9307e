/* Moving lanes between vectors and memory: widening loads, table look-ups and compaction. */
#pragma once

#include "math/vector.h"

/* An initialiser with item(j) in lane j. */
#if WIDTH == 1
#define EACH_LANE(item) {item(0)}
#elif WIDTH == 2
#define EACH_LANE(item) {item(0), item(1)}
#elif WIDTH == 4
#define EACH_LANE(item) {item(0), item(1), item(2), item(3)}
#else
#define EACH_LANE(item) {item(0), item(1), item(2), item(3), item(4), item(5), item(6), item(7)}
#endif

/* Vector i of an array of narrower words. */
INLINE vu widen32(const uint32_t *words, size_t i) {
#if WIDTH == 8
    return (vu)_mm512_cvtepu32_epi64(_mm256_loadu_si256((const void *)(words + 8 * i)));
#elif WIDTH == 4
    return (vu)_mm256_cvtepu32_epi64(_mm_loadu_si128((const void *)(words + 4 * i)));
#else
#define ITEM(j) words[WIDTH * i + j]
    return (vu)EACH_LANE(ITEM);
#undef ITEM
#endif
}

INLINE vu widen16(const uint16_t *words, size_t i) {
#if WIDTH == 8
    return (vu)_mm512_cvtepu16_epi64(_mm_loadu_si128((const void *)(words + 8 * i)));
#elif WIDTH == 4
    return (vu)_mm256_cvtepu16_epi64(_mm_loadl_epi64((const void *)(words + 4 * i)));
#else
#define ITEM(j) words[WIDTH * i + j]
    return (vu)EACH_LANE(ITEM);
#undef ITEM
#endif
}

/* table[index] in each lane. */
INLINE vd lookup(const double *table, vu index) {
#if WIDTH == 8 && !defined(NOGATHER)
    return _mm512_i64gather_pd((__m512i)index, table, 8);
#else
#define ITEM(j) table[LANE(uint64_t, &index, j)]
    return (vd)EACH_LANE(ITEM);
#undef ITEM
#endif
}

INLINE vi lookup_int(const int32_t *table, vu index) {
#if WIDTH == 8
    return (vi)_mm512_cvtepi32_epi64(_mm512_i64gather_epi32((__m512i)index, table, 4));
#else
#define ITEM(j) table[LANE(uint64_t, &index, j)]
    return (vi)EACH_LANE(ITEM);
#undef ITEM
#endif
}

/* table[words[j] & last] in lane j. Where the words are in memory, this beats `lookup`. */
INLINE vd lookup_words(const double *table, const vu *words, uint64_t last) {
#if WIDTH == 8 && !defined(NOGATHER)
    return lookup(table, *words & last);
#else
#define ITEM(j) table[LANE(const volatile uint64_t, words, j) & last]
    return (vd)EACH_LANE(ITEM);
#undef ITEM
#endif
}

INLINE vf lookup32(const float *table, vu32 index) {
#if WIDTH == 8
    return _mm512_i32gather_ps((__m512i)index, table, 4);
#elif WIDTH == 4
    return _mm256_i32gather_ps(table, (__m256i)index, 4);
#elif WIDTH == 2
    return (vf){table[index[0]], table[index[1]], table[index[2]], table[index[3]]};
#else
    return table[index];
#endif
}

/* Copy those of WIDTH items whose bit is set to the front of `to`, and return how many they are.
 * Writes up to WIDTH items. `to` may be at or before `from`. */
INLINE size_t compact(const uint32_t *from, unsigned chosen, uint32_t *to) {
#if WIDTH == 8
    __m256i items = _mm256_loadu_si256((const void *)from);
    _mm256_storeu_si256((void *)to, _mm256_mask_compress_epi32(items, (__mmask8)chosen, items));
    return __builtin_popcount(chosen);
#elif WIDTH == 4
    static const int32_t order[16][4] = {
        {0}, {0},    {1},    {0, 1},    {2},    {0, 2},    {1, 2},    {0, 1, 2},
        {3}, {0, 3}, {1, 3}, {0, 1, 3}, {2, 3}, {0, 2, 3}, {1, 2, 3}, {0, 1, 2, 3}};
    _mm_storeu_ps((void *)to, _mm_permutevar_ps(_mm_loadu_ps((const void *)from),
                                                _mm_loadu_si128((const void *)order[chosen])));
    return __builtin_popcount(chosen);
#else
    size_t count = 0;
    for (int j = 0; j < WIDTH; j++) {
        to[count] = from[j];
        count += chosen >> j & 1;
    }
    return count;
#endif
}
