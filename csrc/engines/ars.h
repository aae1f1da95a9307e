/* ARS-7: seven AES rounds of a counter, with a Weyl sequence for round keys.
 * Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3" (2011).
 * A counter is (index, slot), low half first. Not for cryptography. */
#pragma once

#include "runtime/platform.h"

enum { ARS_ROUNDS = 7 };
#define ARS_STEP_LOW UINT64_C(0x9E3779B97F4A7C15)
#define ARS_STEP_HIGH UINT64_C(0xBB67AE8584CAA73B)

typedef void azar_ars_run(const uint64_t key[2], uint64_t index, uint64_t slot, size_t count,
                          void *out);

typedef struct {
    const char *name;
    /* The blocks of `count` consecutive indices. */
    azar_ars_run *run;
    /* The same with each word turned into a double in [0, 1); NULL where that saves nothing. */
    azar_ars_run *run_unit;
    /* Replace `count` counters by their blocks. */
    void (*encrypt)(const uint64_t key[2], size_t count, uint64_t *counters);
    /* The block of one counter. */
    uint128 (*block)(const uint64_t key[2], uint64_t index, uint64_t slot);
} azar_ars_backend;

extern const azar_ars_backend azar_ars_portable, azar_ars_aesni, azar_ars_vaes256, azar_ars_vaes512,
    azar_ars_armv8;
