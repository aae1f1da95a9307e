/* A law's first attempt at a single draw, made from its kernel.
 *
 * The time of a draw goes with its count of instructions, as that sets how many draws the CPU can
 * overlap. So an attempt calls nothing and saves no register. Whatever is rare, such as a window to
 * refill or a ziggurat's sliver, is a miss, and the whole draw then starts again in draws.c. Only
 * a law that rejects often goes on by itself.
 *
 * Attempts serve every law at moderate parameters, given a window and a CPU with AES (on x86,
 * AVX2 too). */
#pragma once

#include "api/by_id.h"
#include "api/one_lane.h"

INLINE bool are_usual(const azar_law *law, const azar_value *x, const param *p) {
#pragma GCC unroll 4
    for (int k = 0; k < AZAR_MAX_ARITY; k++) {
        const azar_domain *domain = &law->parameter[k];
        if (!domain->name)
            break;
        if (!domain->integer) {
            const azar_value low = {.real =
                                        domain->low.real > 0x1p-64 ? domain->low.real : 0x1p-64};
            const azar_value high = {.real =
                                         domain->high.real < 0x1p63 ? domain->high.real : 0x1p63};
            const bool is_any = domain->low.real < -0x1p64 && domain->high.real > 0x1p64;
            if (!is_any && USUALLY((uint64_t)x[k].integer - (uint64_t)low.integer <=
                                   (uint64_t)high.integer - (uint64_t)low.integer))
                continue;
            if (RARELY(!is_moderate(x[k])))
                return false;
            if (is_any)
                continue;
        }
        if (RARELY(!plainly_within(domain, &(azar_seen){0}, p[k], 1)))
            return false;
    }
    return keeps_rules(law, x, p, false);
}

INLINE bool attempt_alone(const azar_law *law, azar_kernel *kernel, azar_state *state,
                          azar_window *window, bool may_miss, const azar_value *x, void *out) {
    const param p[] = {{x, 0}, {x + 1, 0}, {x + 2, 0}, {x + 3, 0}};
    if (RARELY(!are_usual(law, x, p)))
        return false;
    bool missed = false;
    const lanes at = ONE_LANE(state->key, window, state->position, 0, may_miss ? &missed : NULL);
    kernel(&at, p, out);
    if (RARELY(missed) || (may_have_flushed(law, out) && is_flushing()))
        return false;
    state->position = at.first + 1;
    return true;
}

/* Defines azar_attempt_NAME, given its parameters, their names and their values. */
#define ATTEMPT(type, name, family, variant, parameters, names, ...)                               \
    type azar_whole_##name parameters;                                                             \
    __attribute__((flatten)) type azar_attempt_##name parameters {                                 \
        type value = 0;                                                                            \
        const azar_law *law = &CATALOG[family][variant];                                           \
        if (USUALLY(attempt_alone(law, CATALOG[family][variant].draw, state, window, true,         \
                                  (azar_value[AZAR_MAX_ARITY]){__VA_ARGS__}, &value)))             \
            return value;                                                                          \
        return azar_whole_##name names;                                                            \
    }

/* Defines azar_bare_NAME, for a state with no window. It runs the kernel to the end, and gains by
 * having the engine inside it. It returns false if the parameters or the variate are unusual. */
#define BARE_ATTEMPT(name, family, variant, parameters, ...)                                       \
    __attribute__((flatten)) bool azar_bare_##name parameters {                                    \
        return attempt_alone(&CATALOG[family][variant], CATALOG[family][variant].draw, state,      \
                             NULL, false, (azar_value[AZAR_MAX_ARITY]){__VA_ARGS__}, out);         \
    }
