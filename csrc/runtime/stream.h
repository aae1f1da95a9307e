/* The state of an ARS generator, which threads may share. */
#pragma once

#include "runtime/cursor.h"

INLINE uint64_t azar_tell(const azar_state *stream) {
    return __atomic_load_n(&stream->position, __ATOMIC_RELAXED);
}

INLINE void azar_seek(azar_state *stream, uint64_t position) {
    __atomic_store_n(&stream->position, position, __ATOMIC_RELAXED);
}

/* Take `count` positions and return the first. */
INLINE uint64_t azar_reserve(azar_state *stream, uint64_t count) {
    return __atomic_fetch_add(&stream->position, count, __ATOMIC_RELAXED);
}

/* Hand back positions that were not used, unless another thread has taken later ones. */
INLINE void azar_give_back(azar_state *stream, uint64_t first, uint64_t count) {
    uint64_t end = first + count;
    __atomic_compare_exchange_n(&stream->position, &end, first, false, __ATOMIC_RELAXED,
                                __ATOMIC_RELAXED);
}

/* Slot 0 of the next position. */
INLINE uint64_t azar_next_word(azar_state *stream) {
    azar_source source = {.key = {stream->key[0], stream->key[1]}};
    return word_at(&source, azar_reserve(stream, 1), 0, AZAR_BITS64);
}

/* A key that is independent of `key` and of every other derived one. No kernel uses these slots. */
INLINE void azar_derive_key(const uint64_t key[2], uint64_t label, bool from_position,
                            uint64_t derived[2]) {
    const uint128 block = azar_cpu.ars->block(key, label, UINT64_MAX - from_position);
    memcpy(derived, &block, sizeof block);
}
