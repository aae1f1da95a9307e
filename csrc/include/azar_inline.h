/* The inline part of azar_rng. azar.h includes this; its other names are not for your use.
 *
 * azar_first_NAME makes the first attempt of a cheap law from the words of its position. It returns
 * 0 on a miss or an unusual parameter, and the library then makes the whole draw. The kernels
 * define the values, and tests hold these equal to them.
 *
 * This code is compiled with your flags. So each operand and result is hidden from the optimiser,
 * which could otherwise fuse or reorder the arithmetic, and parameters are judged by their bits. */

#if defined(__GNUC__) && (defined(__SSE2_MATH__) || defined(__aarch64__))
#define AZAR_INLINE static __inline__ __attribute__((always_inline, unused))
#define AZAR_USUALLY(condition) __builtin_expect(!!(condition), 1)
#define AZAR_IS_KNOWN(x, value) (__builtin_constant_p(x) && (x) == (value))
#if defined(__aarch64__)
#define AZAR_OPAQUE(x) __asm__("" : "+w"(x))
#else
#define AZAR_OPAQUE(x) __asm__("" : "+x"(x))
#endif
#else /* with no way to pin the arithmetic, every draw is the library's */
#define AZAR_INLINE static inline
#define AZAR_USUALLY(condition) ((condition) && 0)
#define AZAR_IS_KNOWN(x, value) 0
#define AZAR_OPAQUE(x) (void)(x)
#endif

extern const double *const azar_normal_edges, *const azar_exponential_edges;

AZAR_INLINE uint64_t azar_bits_of(double x) {
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

AZAR_INLINE double azar_product(double a, double b) {
    if (AZAR_IS_KNOWN(b, 1))
        return a;
    AZAR_OPAQUE(a);
    AZAR_OPAQUE(b);
    a *= b;
    AZAR_OPAQUE(a);
    return a;
}

AZAR_INLINE double azar_sum(double a, double b) {
    AZAR_OPAQUE(a);
    AZAR_OPAQUE(b);
    a += b;
    AZAR_OPAQUE(a);
    return a;
}

/* From 2^-511 to 2^513: a variate of this scale neither overflows nor can be flushed to zero. */
AZAR_INLINE int azar_is_ordinary(double scale) { return (azar_bits_of(scale) >> 61) - 1 < 2; }

/* `kind` is 0, 1 or 2 for words of 64, 32 or 16 bits. */
AZAR_INLINE int azar_at_hand(const azar_window *window, int kind, uint64_t position) {
    return AZAR_USUALLY(window->last[kind] == (position | (AZAR_WINDOW - 1)));
}

AZAR_INLINE double azar_unit(uint64_t top_bits) {
    return azar_product((double)(int64_t)top_bits, 1 / 9007199254740992.0);
}

AZAR_INLINE int azar_first_random(uint64_t word, double *out) {
    *out = azar_unit(word >> 11);
    return 1;
}

AZAR_INLINE int azar_first_uniform(uint64_t word, double low, double high, double *out) {
    const double width = azar_sum(high, -low);
    const double x = azar_sum(low, azar_product(width, azar_unit(word >> 11)));
    if (!AZAR_USUALLY(azar_is_ordinary(width) && word >> 11 && x < high))
        return 0;
    *out = x;
    return 1;
}

/* A point in a ziggurat's rectangle. `sign` picks bit 10 of the word, or nothing. */
AZAR_INLINE int azar_in_rectangle(uint64_t word, const double *edges, uint64_t sign, double *out) {
    uint64_t bits;
    double step; /* the edge over 2^53, with the sign */
    memcpy(&bits, edges + (word & 1023), sizeof bits);
    if (!AZAR_USUALLY(bits))
        return 0;
    bits += ((word & sign) << 53) - (UINT64_C(53) << 52);
    memcpy(&step, &bits, sizeof step);
    *out = azar_product(step, (double)(int64_t)(word >> 11 | 1));
    return 1;
}

AZAR_INLINE int azar_first_standard_normal(uint64_t word, double *out) {
    return azar_in_rectangle(word, azar_normal_edges, 1024, out);
}

AZAR_INLINE int azar_first_standard_exponential(uint64_t word, double *out) {
    return azar_in_rectangle(word, azar_exponential_edges, 0, out);
}

AZAR_INLINE int azar_first_normal(uint64_t word, double loc, double scale, double *out) {
    double z;
    if (!AZAR_USUALLY(azar_is_ordinary(scale) && azar_first_standard_normal(word, &z)))
        return 0;
    *out = azar_sum(loc, azar_product(z, scale));
    return 1;
}

AZAR_INLINE int azar_first_exponential(uint64_t word, double scale, double *out) {
    double x;
    if (!AZAR_USUALLY(azar_is_ordinary(scale) && azar_first_standard_exponential(word, &x)))
        return 0;
    *out = azar_product(x, scale);
    return 1;
}

AZAR_INLINE int azar_first_integers(uint32_t word, int64_t low, int64_t high, int64_t *out) {
    const uint64_t range = (uint64_t)high - (uint64_t)low, product = word * range;
    if (!AZAR_USUALLY(low < high && range <= 1 << 26 && (product & UINT32_MAX) >= range))
        return 0;
    *out = low + (int64_t)(product >> 32);
    return 1;
}

AZAR_INLINE int azar_first_bernoulli(uint16_t cell, double p, int64_t *out) {
    if (!AZAR_USUALLY(azar_bits_of(p) <= azar_bits_of(1)))
        return 0;
    const int32_t edge = (int32_t)azar_product(p, 65536);
    if (!AZAR_USUALLY(cell != edge))
        return 0;
    *out = cell < edge;
    return 1;
}

uint64_t azar_rng_raw_in_full(azar_rng *rng);

/* The 64 random bits of the next position: Python's `bit_generator.random_raw()`. */
AZAR_INLINE uint64_t azar_rng_raw(azar_rng *rng) {
    const uint64_t position = rng->state.position;
    if (!azar_at_hand(&rng->window, 0, position))
        return azar_rng_raw_in_full(rng);
    rng->state.position = position + 1;
    return rng->window.bits64[position % AZAR_WINDOW];
}
