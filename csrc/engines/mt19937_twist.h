/* The Mersenne Twister's recurrence, for each instruction set. */
#pragma once

#include "engines/mt19937.h"

enum { N = AZAR_MT_WORDS, M = 397 };

INLINE uint32_t mix(uint32_t word, uint32_t next, uint32_t far) {
    const uint32_t joined = (word & 0x80000000) | (next & 0x7fffffff);
    return far ^ joined >> 1 ^ (-(next & 1) & 0x9908b0df);
}

OUTLINE void twist_key(uint32_t *key) {
    for (int j = 0; j < N - M; j++)
        key[j] = mix(key[j], key[j + 1], key[j + M]);
    for (int j = N - M; j < N - 1; j++)
        key[j] = mix(key[j], key[j + 1], key[j + M - N]);
    key[N - 1] = mix(key[N - 1], key[0], key[M - 1]);
}
