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

/* Vector i of 32-bit lanes of such an array. */
INLINE vf cells_as_floats(const uint16_t *words, size_t i) {
#if WIDTH == 8
    return CONVERT((vi32)_mm512_cvtepu16_epi32(_mm256_loadu_si256((const void *)(words + 16 * i))),
                   vf);
#elif WIDTH == 4
    return CONVERT((vi32)_mm256_cvtepu16_epi32(_mm_loadu_si128((const void *)(words + 8 * i))), vf);
#elif WIDTH == 2
    return CONVERT(((vi32){words[4 * i], words[4 * i + 1], words[4 * i + 2], words[4 * i + 3]}),
                   vf);
#else
    return words[i];
#endif
}

/* Look-ups load each lane on its own, from indices in memory: the gather instructions are slower
 * on both AMD and Intel CPUs. The indices are volatile so that the compiler reads them from there
 * and does not pull them out of a vector. */

/* table[index[j]] in lane j. */
INLINE vd lookup(const double *table, const volatile uint32_t *index) {
#define ITEM(j) table[index[j]]
    return (vd)EACH_LANE(ITEM);
#undef ITEM
}

/* table[words[j] & last] in lane j. */
INLINE vd lookup_words(const double *table, const vu *words, uint64_t last) {
#define ITEM(j) table[LANE(const volatile uint64_t, words, j) & last]
    return (vd)EACH_LANE(ITEM);
#undef ITEM
}

INLINE vf lookup_words32(const float *table, const vu32 *words, uint32_t last) {
    vf items;
#pragma GCC unroll 16
    for (int j = 0; j < WIDTH32; j++)
        LANE(float, &items, j) = table[LANE(const volatile uint32_t, words, j) & last];
    return items;
}

/* The even and the odd lanes of two vectors. */
INLINE void unzip(const vd *pairs, vd *even, vd *odd) {
#if WIDTH == 8
    const __m512i places = _mm512_set_epi64(14, 12, 10, 8, 6, 4, 2, 0);
    *even = _mm512_permutex2var_pd(pairs[0], places, pairs[1]);
    *odd = _mm512_permutex2var_pd(pairs[0], places + 1, pairs[1]);
#else
#define EVEN(j) LANE(const double, pairs, 2 * j)
#define ODD(j) LANE(const double, pairs, 2 * j + 1)
    *even = (vd)EACH_LANE(EVEN);
    *odd = (vd)EACH_LANE(ODD);
#undef EVEN
#undef ODD
#endif
}

/* Lane j of columns[k] is rows[j][k], for k below WIDTH. */
INLINE void transpose(const double *const rows[WIDTH], size_t skip, vd *columns) {
    vd row[WIDTH];
    for (int j = 0; j < WIDTH; j++)
        row[j] = *(const vd *)(rows[j] + skip);
#if WIDTH == 8
    for (int odd = 0; odd < 2; odd++) {
        vd pair[4];
        for (int j = 0; j < 4; j++)
            pair[j] = odd ? _mm512_unpackhi_pd(row[2 * j], row[2 * j + 1])
                          : _mm512_unpacklo_pd(row[2 * j], row[2 * j + 1]);
        vd a = _mm512_shuffle_f64x2(pair[0], pair[1], 0x88),
           b = _mm512_shuffle_f64x2(pair[2], pair[3], 0x88);
        vd c = _mm512_shuffle_f64x2(pair[0], pair[1], 0xdd),
           d = _mm512_shuffle_f64x2(pair[2], pair[3], 0xdd);
        columns[odd] = _mm512_shuffle_f64x2(a, b, 0x88);
        columns[odd + 2] = _mm512_shuffle_f64x2(c, d, 0x88);
        columns[odd + 4] = _mm512_shuffle_f64x2(a, b, 0xdd);
        columns[odd + 6] = _mm512_shuffle_f64x2(c, d, 0xdd);
    }
#elif WIDTH == 4
    for (int odd = 0; odd < 2; odd++) {
        vd a = odd ? _mm256_unpackhi_pd(row[0], row[1]) : _mm256_unpacklo_pd(row[0], row[1]);
        vd b = odd ? _mm256_unpackhi_pd(row[2], row[3]) : _mm256_unpacklo_pd(row[2], row[3]);
        columns[odd] = _mm256_permute2f128_pd(a, b, 0x20);
        columns[odd + 2] = _mm256_permute2f128_pd(a, b, 0x31);
    }
#elif WIDTH == 2
    columns[0] = (vd){row[0][0], row[1][0]};
    columns[1] = (vd){row[0][1], row[1][1]};
#else
    columns[0] = row[0];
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

#if WIDTH == 8
/* Lane index[j] of `items` in lane j. */
INLINE vd permuted(vd items, vi index) { return _mm512_permutexvar_pd((__m512i)index, items); }

/* For each of 32 words, how many of a tree's items are below it. The tree is in heap order from
 * index 1, and has 5 to 7 levels. Returns a bit for each word that equals an item or is outside
 * their range. */
INLINE uint32_t rank_in_tree(const uint16_t *tree, int depth, const uint16_t *words,
                             uint16_t *ranks) {
    const __m512i *items = (const __m512i *)tree, one = _mm512_set1_epi16(1);
    __m512i word = _mm512_loadu_si512(words), node = one;
    word = _mm512_max_epu16(word, _mm512_set1_epi16((short)tree[1 << (depth - 1)]));
    word = _mm512_min_epu16(word, _mm512_set1_epi16((short)tree[(1 << depth) - 1]));
    __mmask32 apart = UINT32_MAX;
#pragma GCC unroll 8
    for (int level = 0; level < depth; level++) {
        const __m512i item = level == 0  ? _mm512_set1_epi16((short)tree[1])
                             : level < 6 ? _mm512_permutexvar_epi16(node, items[level == 5])
                                         : _mm512_permutex2var_epi16(items[2], node, items[3]);
        apart = _mm512_mask_cmpneq_epu16_mask(apart, word, item);
        node = _mm512_add_epi16(node, node);
        node = _mm512_mask_add_epi16(node, _mm512_cmpgt_epu16_mask(word, item), node, one);
    }
    _mm512_storeu_si512(ranks, _mm512_sub_epi16(node, _mm512_set1_epi16((short)(1 << depth))));
    return ~apart;
}
#endif
