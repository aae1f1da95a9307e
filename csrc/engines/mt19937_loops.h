/* The Mersenne Twister's loops, for each instruction set. They are plain C, which compilers
 * vectorise. */
#include "engines/mt19937_twist.h"

enum { CHUNK = 256 };

static void twist(azar_mt19937 *mt) {
    twist_key(mt->key);
    mt->position = 0;
}

static void bits32(void *state, size_t count, uint32_t *restrict out) {
    azar_mt19937 *mt = state;
    while (count) {
        const int position = mt->position;
        if (position >= N) {
            twist(mt);
            continue;
        }
        const size_t run = smaller(count, N - position);
        for (size_t j = 0; j < run; j++)
            out[j] = azar_mt19937_temper(mt->key[position + j]);
        mt->position = position + (int)run;
        out += run;
        count -= run;
    }
}

/* The first word of each pair is the high half, as in NumPy. */
static void bits64(void *state, size_t count, uint64_t *out) {
    bits32(state, 2 * count, (uint32_t *)out);
    for (size_t j = 0; j < count; j++)
        out[j] = out[j] << 32 | out[j] >> 32;
}

static void unit(void *state, size_t count, double *out) {
    const bool r_doubles = ((azar_mt19937 *)state)->r_doubles;
    uint32_t words[2 * CHUNK];
    for (size_t run; (run = smaller(count, CHUNK)); count -= run, out += run) {
        bits32(state, r_doubles ? run : 2 * run, words);
        if (r_doubles) /* R puts about half a step in place of 0 */
            for (size_t j = 0; j < run; j++)
                out[j] = words[j] ? words[j] * 0x1p-32 : 0.5 * 2.328306437080797e-10;
        else
            for (size_t j = 0; j < run; j++)
                out[j] = azar_mt19937_join(words[2 * j], words[2 * j + 1]);
    }
}
