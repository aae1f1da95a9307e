/* The samplers for calls that draw one value: blocks of one lane, so no loops and little stack. */
#include "api/api.h"

#define WIDTH 1
#define BLOCK 1
#define TARGET azar_target_single
#define TARGET_NAME "single"

#include "targets/catalog.h"

double azar_one_normal(const uint64_t key[2], uint64_t position) {
    const uint128 block = azar_cpu.ars->block(key, position >> 1, 0);
    const uint64_t word =
        ((const uint64_t[]){(uint64_t)block, (uint64_t)(block >> 64)})[position & 1];
    const double edge = NORMAL_EDGE[word & LAST_SHARE];
    if (USUALLY(edge > 0))
        return in_rectangle(&NORMAL_ZIGGURAT, edge, word);
    azar_source source = {.key = {key[0], key[1]}};
    return ziggurat_rest(&NORMAL_ZIGGURAT, &(lanes){.source = &source, .first = position}, 0, word);
}
