/* The back ends in use, chosen once. */
#pragma once

#include "engines/ars.h"
#include "runtime/job.h"

typedef struct {
    const azar_ars_backend *ars;
    const azar_target *samplers;
    const azar_sequence *twister;
} azar_backends;

extern azar_backends azar_cpu;

/* Choose the best back ends that this CPU runs, up to `cap`: "portable", "aes", "avx2" or "avx512".
 * NULL or "" sets no cap. Returns false for any other name. */
bool azar_choose_backends(const char *cap);
