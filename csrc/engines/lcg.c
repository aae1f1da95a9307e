/* The low bits of a state are poor, so a word is built from the top halves of several states. Each
 * gives one digit: which of 2^k equal cells it is in. A state past the last cell is skipped. */
#include "engines/lcg.h"

INLINE bool is_power_of_2(const azar_lcg *lcg) { return !(lcg->last & (lcg->last + 1)); }

void azar_lcg_set(azar_lcg *lcg, uint64_t state, uint64_t a, uint64_t c, uint64_t last) {
    azar_lcg set = {.state = state, .a = a, .c = c, .last = last};
    const uint128 m = (uint128)last + 1;
    set.a_over_m = (uint64_t)(((uint128)a << 64) / m);
    set.digit_bits = (65 - __builtin_clzll(last)) / 2;
    set.least = c == 0 && !is_power_of_2(&set); /* then 0 never comes */
    set.cell = (uint64_t)((m - set.least) >> set.digit_bits);
    *lcg = set;
}

INLINE uint64_t step(azar_lcg *lcg) {
    if (is_power_of_2(lcg))
        return lcg->state = (lcg->a * lcg->state + lcg->c) & lcg->last;
    const uint64_t m = lcg->last + 1,
                   quotient = (uint64_t)((uint128)lcg->a_over_m * lcg->state >> 64);
    /* The quotient is at most 1 too small, so this is below 3m. */
    uint128 rest = (uint128)lcg->a * lcg->state - (uint128)quotient * m + lcg->c;
    rest -= rest >= m ? m : 0;
    return lcg->state = (uint64_t)rest - (m & -(uint64_t)(rest >= m));
}

uint64_t azar_lcg_next(void *lcg) { return step(lcg); }

INLINE uint64_t digit(azar_lcg *lcg) {
    if (is_power_of_2(lcg))
        return step(lcg) >> __builtin_ctzll(lcg->cell);
    /* The limit is for an engine that is stuck outside the cells. */
    for (int tries = 0; tries < 64; tries++) {
        const uint64_t above = step(lcg) - lcg->least;
        const uint64_t cell =
            (above | lcg->cell) >> 32 ? above / lcg->cell : (uint32_t)above / (uint32_t)lcg->cell;
        if (!(cell >> lcg->digit_bits))
            return cell;
    }
    return 0;
}

/* The first digit is the most significant, so a word's size follows the first state's. */
INLINE uint64_t word(azar_lcg *lcg, int width) {
    uint64_t bits = 0;
    for (int filled = 0; filled < width; filled += lcg->digit_bits)
        bits |= digit(lcg) << (64 - lcg->digit_bits) >> filled;
    return bits >> (64 - width);
}

void azar_lcg_bits64(void *state, size_t count, uint64_t *out) {
    azar_lcg lcg = *(azar_lcg *)state;
    for (size_t j = 0; j < count; j++)
        out[j] = word(&lcg, 64);
    ((azar_lcg *)state)->state = lcg.state;
}

void azar_lcg_bits32(void *state, size_t count, uint32_t *out) {
    azar_lcg lcg = *(azar_lcg *)state;
    for (size_t j = 0; j < count; j++)
        out[j] = (uint32_t)word(&lcg, 32);
    ((azar_lcg *)state)->state = lcg.state;
}

void azar_lcg_unit(void *state, size_t count, double *out) {
    azar_lcg lcg = *(azar_lcg *)state;
    const double m = lcg.last == UINT64_MAX ? 0x1p64 : (double)(lcg.last + 1);
    for (size_t j = 0; j < count; j++) {
        const double u = (double)step(&lcg) / m;
        out[j] = u < 1 ? u : 1 - 0x1p-53;
    }
    ((azar_lcg *)state)->state = lcg.state;
}
