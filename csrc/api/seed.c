#include "api/seed.h"

static const uint32_t POOL_START = 0x43b0d7e5, POOL_STEP = 0x931e8875;
static const uint32_t OUTPUT_START = 0x8b51f9dd, OUTPUT_STEP = 0x58f38ded;
static const uint32_t OLD_WEIGHT = 0xca01f9dd, NEW_WEIGHT = 0x4973f715;

static uint32_t folded(uint32_t word) { return word ^ word >> 16; }

/* Each use of the hash moves its salt on. */
static uint32_t hashed(uint32_t word, uint32_t *salt, uint32_t step) {
    word ^= *salt;
    *salt *= step;
    return folded(word * *salt);
}

static void stir(azar_seed *seed, int k, uint32_t word) {
    seed->pool[k] =
        folded(OLD_WEIGHT * seed->pool[k] - NEW_WEIGHT * hashed(word, &seed->salt, POOL_STEP));
}

static void take_in(azar_seed *seed, uint32_t word) {
    for (int k = 0; k < 4; k++)
        stir(seed, k, word);
}

azar_seed azar_seed_from(const uint32_t *words, size_t count) {
    azar_seed seed = {.salt = POOL_START};
    for (size_t k = 0; k < 4; k++)
        seed.pool[k] = hashed(k < count ? words[k] : 0, &seed.salt, POOL_STEP);
    for (int from = 0; from < 4; from++)
        for (int to = 0; to < 4; to++)
            if (to != from)
                stir(&seed, to, seed.pool[from]);
    for (size_t j = 4; j < count; j++)
        take_in(&seed, words[j]);
    return seed;
}

azar_seed azar_seed_of(uint64_t low, uint64_t high) {
    return azar_seed_from((uint32_t[]){(uint32_t)low, low >> 32, (uint32_t)high, high >> 32}, 4);
}

azar_seed azar_seed_of_key(const uint64_t key[2]) {
    const azar_seed seed = azar_seed_of(key[0], key[1]);
    return azar_seed_child(&seed, AZAR_FROM_KEY);
}

azar_seed azar_seed_with_pool(const uint32_t pool[4], size_t words) {
    azar_seed seed = {{pool[0], pool[1], pool[2], pool[3]}, POOL_START, 0};
    for (size_t j = 0; j < 4 * words; j++)
        seed.salt *= POOL_STEP;
    return seed;
}

azar_seed azar_seed_child(const azar_seed *parent, uint32_t number) {
    azar_seed child = *parent;
    child.children = 0;
    take_in(&child, number);
    return child;
}

void azar_seed_key(const uint32_t pool[4], uint64_t key[2]) {
    uint32_t salt = OUTPUT_START;
    for (int half = 0; half < 2; half++) {
        key[half] = hashed(pool[2 * half], &salt, OUTPUT_STEP);
        key[half] |= (uint64_t)hashed(pool[2 * half + 1], &salt, OUTPUT_STEP) << 32;
    }
}
