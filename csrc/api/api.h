/* What the functions of the public C API share. */
#pragma once

#include "runtime/cpu.h"

/* Check the parameters, draw `count` variates and advance the state. */
azar_status azar_call(azar_named_law *law, azar_state *state, const azar_value *parameters,
                      size_t count, void *out);

/* The same for one normal variate, which is the call that inner loops make most. */
double azar_one_normal(const uint64_t key[2], uint64_t position);

INLINE azar_source azar_source_of(const azar_state *state) {
    return (azar_source){.key = {state->key[0], state->key[1]}};
}

/* The elementwise functions by name, then a null entry: for code that is compiled at run time. */
typedef struct {
    const char *name;
    void (*function)(void);
} azar_symbol;

extern const azar_symbol azar_symbols[];
