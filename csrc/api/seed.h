/* NumPy's SeedSequence with its usual pool of four words. The hash is O'Neill's seed_seq_fe, which
 * NumPy keeps stable. */
#pragma once

#include "include/azar.h"

/* `count` words of entropy, lowest first. */
azar_seed azar_seed_from(const uint32_t *words, size_t count);

/* This, the letters "key", keeps the children of ARS(key=k) apart from those of ARS(k). */
enum { AZAR_FROM_KEY = 0x6b6579 };

/* The sequence of an integer below 2^128, and that with AZAR_FROM_KEY as its spawn key. */
azar_seed azar_seed_of(uint64_t low, uint64_t high);
azar_seed azar_seed_of_key(const uint64_t key[2]);

/* The sequence that has this pool after taking in so many words, padding to four included. */
azar_seed azar_seed_with_pool(const uint32_t pool[4], size_t words);

/* The sequence whose spawn key is the parent's and then `number`. */
azar_seed azar_seed_child(const azar_seed *parent, uint32_t number);

/* What generate_state(2, uint64) gives. */
void azar_seed_key(const uint32_t pool[4], uint64_t key[2]);
