/* NumPy's SeedSequence with its usual pool of four words. The hash is O'Neill's seed_seq_fe, which
 * NumPy keeps stable. */
#pragma once

#include "include/azar.h"

/* `count` words of entropy, lowest first. */
azar_seed azar_seed_from(const uint32_t *words, size_t count);

/* The sequence that has this pool after taking in so many words, padding to four included. */
azar_seed azar_seed_with_pool(const uint32_t pool[4], size_t words);

/* The sequence whose spawn key is the parent's and then `number`. */
azar_seed azar_seed_child(const azar_seed *parent, uint32_t number);

/* What generate_state(2, uint64) gives. */
void azar_seed_key(const uint32_t pool[4], uint64_t key[2]);
