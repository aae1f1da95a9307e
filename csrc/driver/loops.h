/* Plain loops outside the targets, which the compiler puts on the widest vectors in use. */
#pragma once

#include "base/platform.h"
#include "driver/job.h"

/* Stands for `static type name parameters`, before the function's body. The rest are the names of
 * the parameters. No bit may depend on the width, so a body adds no doubles across lanes. */
#if defined(__x86_64__)
#define ON_VECTORS(type, name, parameters, ...)                                                    \
    INLINE type name##_body parameters;                                                            \
    __attribute__((target("avx2"))) static type name##_by_avx2 parameters {                        \
        return name##_body(__VA_ARGS__);                                                           \
    }                                                                                              \
    __attribute__((target("avx512f,avx512dq,avx512vl"))) static type name##_by_avx512 parameters { \
        return name##_body(__VA_ARGS__);                                                           \
    }                                                                                              \
    static type name parameters {                                                                  \
        return azar_samplers == &azar_target_avx512 ? name##_by_avx512(__VA_ARGS__)                \
               : azar_samplers == &azar_target_avx2 ? name##_by_avx2(__VA_ARGS__)                  \
                                                    : name##_body(__VA_ARGS__);                    \
    }                                                                                              \
    INLINE type name##_body parameters
#else
#define ON_VECTORS(type, name, parameters, ...) static type name parameters
#endif

/* How many of these are from low to high, both included. A NaN is not. */
size_t azar_count_within(const double *x, size_t count, double low, double high);
