/* The Mersenne Twister's loops, for each instruction set. They are plain C, which compilers
 * vectorise. */

enum { N = AZAR_MT_WORDS, M = 397, CHUNK = 256 };

INLINE uint32_t mix(uint32_t word, uint32_t next, uint32_t far) {
    const uint32_t joined = (word & 0x80000000) | (next & 0x7fffffff);
    return far ^ joined >> 1 ^ (-(next & 1) & 0x9908b0df);
}

static void twist(azar_mt19937 *mt) {
    uint32_t *key = mt->key;
    for (int j = 0; j < N - M; j++)
        key[j] = mix(key[j], key[j + 1], key[j + M]);
    for (int j = N - M; j < N - 1; j++)
        key[j] = mix(key[j], key[j + 1], key[j + M - N]);
    key[N - 1] = mix(key[N - 1], key[0], key[M - 1]);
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
