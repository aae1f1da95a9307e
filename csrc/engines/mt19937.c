/* The Mersenne Twister on the platform's baseline instructions. */
#include "engines/mt19937.h"

#include "engines/mt19937_loops.h"

void azar_mt19937_twist(azar_mt19937 *mt) { twist(mt); }

const azar_sequence azar_mt19937_baseline = {NULL, bits64, bits32, unit};
