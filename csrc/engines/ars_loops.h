/* The loops of an ARS back end. The including file first defines
 *   pack, PACK     a register of PACK blocks
 *   CHAINS         how many registers to keep in flight
 *   pack_of        the same block in each place
 *   pack_add       addition of 64-bit halves
 *   pack_round     step r of the cipher, for r from 0 to ARS_ROUNDS
 * and, if PACK > 1, NARROW_BACKEND for the blocks that do not fill a register. */

/* What is done to each register of blocks before it is stored. */
typedef struct {
    pack (*convert)(pack, azar_stretch);
    azar_stretch by;
} finish;

INLINE pack pack_load(const void *from) {
    pack v;
    memcpy(&v, from, sizeof v);
    return v;
}

INLINE pack unchanged(pack v, azar_stretch by) { return v; }
#define AS_WORDS ((finish){.convert = unchanged})

/* The counters of PACK consecutive indices. */
INLINE pack counters_from(uint64_t index, uint64_t slot) {
    static const uint64_t ramp[8] = {0, 0, 1, 0, 2, 0, 3, 0};
    return pack_add(pack_of(index, slot), pack_load(ramp));
}

INLINE void schedule(const uint64_t key[2], pack round_key[ARS_ROUNDS + 1]) {
    round_key[0] = pack_of(key[0], key[1]);
    for (int r = 1; r <= ARS_ROUNDS; r++)
        round_key[r] = pack_add(round_key[r - 1], pack_of(ARS_STEP_LOW, ARS_STEP_HIGH));
}

INLINE void cipher_from(int first_step, const pack *round_key, pack *v, int chains, finish last,
                        void *out) {
#pragma GCC unroll 8
    for (int r = first_step; r <= ARS_ROUNDS; r++)
#pragma GCC unroll 8
        for (int c = 0; c < chains; c++)
            v[c] = pack_round(v[c], round_key, r);
#pragma GCC unroll 8
    for (int c = 0; c < chains; c++) {
        pack result = last.convert(v[c], last.by);
        memcpy((char *)out + c * sizeof result, &result, sizeof result);
    }
}

INLINE void cipher(const pack *round_key, pack *v, int chains, finish last, void *out) {
    cipher_from(0, round_key, v, chains, last, out);
}

/* Returns how many blocks were written: `count` rounded down to whole registers. */
INLINE size_t run_packs(const uint64_t key[2], uint64_t index, uint64_t slot, size_t count,
                        finish last, char *out) {
    pack round_key[ARS_ROUNDS + 1], v[CHAINS];
    schedule(key, round_key);
    pack counter = counters_from(index, slot);
    size_t done = 0;
    for (; done + CHAINS * PACK <= count; done += CHAINS * PACK) {
#pragma GCC unroll 8
        for (int c = 0; c < CHAINS; c++) {
            v[c] = counter;
            counter = pack_add(counter, pack_of(PACK, 0));
        }
        cipher(round_key, v, CHAINS, last, out + 16 * done);
    }
    for (; done + PACK <= count; done += PACK) {
        v[0] = counter;
        counter = pack_add(counter, pack_of(PACK, 0));
        cipher(round_key, v, 1, last, out + 16 * done);
    }
    return done;
}

static void run(const uint64_t key[2], uint64_t index, uint64_t slot, size_t count, void *out) {
    size_t done = run_packs(key, index, slot, count, AS_WORDS, out);
#if PACK > 1
    if (done < count)
        NARROW_BACKEND.run(key, index + done, slot, count - done, (char *)out + 16 * done);
#endif
    (void)done;
}

static void encrypt(const uint64_t key[2], size_t count, uint64_t *counters) {
    pack round_key[ARS_ROUNDS + 1], v[CHAINS];
    schedule(key, round_key);
    for (; count >= CHAINS * PACK; count -= CHAINS * PACK, counters += 2 * CHAINS * PACK) {
#pragma GCC unroll 8
        for (int c = 0; c < CHAINS; c++)
            v[c] = pack_load(counters + 2 * PACK * c);
        cipher(round_key, v, CHAINS, AS_WORDS, counters);
    }
    for (; count >= PACK; count -= PACK, counters += 2 * PACK) {
        v[0] = pack_load(counters);
        cipher(round_key, v, 1, AS_WORDS, counters);
    }
#if PACK > 1
    if (count)
        NARROW_BACKEND.encrypt(key, count, counters);
#endif
}

INLINE void store_word(const uint64_t *block, uint64_t position, int shift, void *out, size_t j) {
    const uint64_t bit = position << (7 - shift), high = -(bit >> 6 & 1);
    const uint64_t half = PACK > 1 ? (block[0] & ~high) | (block[1] & high) : block[high & 1];
    if (shift == 1)
        ((uint64_t *)out)[j] = half;
    else if (shift == 2)
        ((uint32_t *)out)[j] = (uint32_t)(half >> (bit & 63));
    else
        ((uint16_t *)out)[j] = (uint16_t)(half >> (bit & 63));
}

/* With narrow registers the rounds are the bottleneck, and scalar work hides between them. With
 * wide ones, counters and words each get a vector loop. */
INLINE void pick_words(const uint64_t key[2], uint64_t first, const uint64_t *restrict offset,
                       uint64_t slot, int shift, size_t total, void *restrict out) {
    enum { BATCH = 64 };
    _Alignas(64) uint64_t blocks[2 * BATCH];
    size_t done = 0;
#if PACK == 1
    pack round_key[ARS_ROUNDS + 1], v[CHAINS];
    schedule(key, round_key);
    round_key[0] = pack_of(key[0], key[1] ^ slot);
    for (; done + CHAINS <= total; done += CHAINS) {
#pragma GCC unroll 8
        for (int c = 0; c < CHAINS; c++)
            v[c] = pack_of((first + offset[done + c]) >> shift, 0);
        cipher(round_key, v, CHAINS, AS_WORDS, blocks);
#pragma GCC unroll 8
        for (int c = 0; c < CHAINS; c++)
            store_word(blocks + 2 * c, first + offset[done + c], shift, out, done + c);
    }
#endif
    for (; done < total; done += BATCH) {
        const size_t count = smaller(total - done, BATCH);
        for (size_t j = 0; j < count; j++) {
            blocks[2 * j] = (first + offset[done + j]) >> shift;
            blocks[2 * j + 1] = slot;
        }
        encrypt(key, count, blocks);
        for (size_t j = 0; j < count; j++)
            store_word(blocks + 2 * j, first + offset[done + j], shift, out, done + j);
    }
}

static void pick(const uint64_t key[2], uint64_t first, const uint64_t *offset, uint64_t slot,
                 int shift, size_t count, void *out) {
    if (shift == 1)
        pick_words(key, first, offset, slot, 1, count, out);
    else if (shift == 2)
        pick_words(key, first, offset, slot, 2, count, out);
    else
        pick_words(key, first, offset, slot, 3, count, out);
}

static uint128 block(const uint64_t key[2], uint64_t index, uint64_t slot) {
#if PACK > 1
    return NARROW_BACKEND.block(key, index, slot);
#else
    pack round_key[ARS_ROUNDS + 1], v = pack_of(index, slot);
    uint128 result;
    schedule(key, round_key);
    cipher(round_key, &v, 1, AS_WORDS, &result);
    return result;
#endif
}
