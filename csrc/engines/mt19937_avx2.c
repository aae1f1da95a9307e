/* The Mersenne Twister on AVX2. */
#include "engines/mt19937.h"

#if defined(__x86_64__)
BEGIN_TARGET("avx2")
#include "engines/mt19937_loops.h"
END_TARGET

const azar_sequence azar_mt19937_avx2 = {NULL, bits64, bits32, unit};
#endif
