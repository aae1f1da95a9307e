/* States, and the one path that every elementwise distribution takes. */
#include "api/api.h"

#include <stdlib.h>

__attribute__((constructor)) static void choose_backends(void) {
    if (!azar_choose_backends(getenv("AZAR_CPU")))
        azar_choose_backends(NULL);
}

const char *azar_status_text(azar_status status) {
    static const char *const texts[] = {"no error", "a parameter is out of range",
                                        "the engine is degenerate", "interrupted",
                                        "a variate does not fit its type"};
    return (size_t)status < LENGTH(texts) ? texts[status] : "not a status";
}

azar_state azar_state_from_key(uint64_t key_low, uint64_t key_high, uint64_t position) {
    return (azar_state){{key_low, key_high}, position};
}

azar_status azar_call(azar_named_law *named, azar_state *state, const azar_value *parameters,
                      size_t count, void *out) {
    azar_job job = azar_job_of(named);
    const azar_law *law = azar_law_at(job.law);
    job.position = state->position;
    job.count = count;
    job.out = out;
    for (int k = 0; k < AZAR_MAX_ARITY && law->parameter[k].name; k++)
        if (azar_check_value(&law->parameter[k], job.scalar[k] = parameters[k], &job.seen))
            return AZAR_INVALID;
    azar_fault fault;
    if (!azar_check_rules(&job, &fault))
        return AZAR_INVALID;
    azar_source source = azar_source_of(state);
    state->position += count;
    return azar_run(&job, &source);
}

azar_status azar_standard_normal(azar_state *state, double *out) {
    *out = azar_one_normal(state->key, state->position++);
    return AZAR_OK;
}

azar_status azar_normal(azar_state *state, double loc, double scale, double *out) {
    /* Within these limits nothing overflows, so the law's own arithmetic is this. */
    if (RARELY(!(fabs(loc) < 1e300 && scale > 0 && scale < 1e300)))
        return azar_normal_fill(state, loc, scale, 1, out);
    *out = loc + scale * azar_one_normal(state->key, state->position++);
    return AZAR_OK;
}

azar_status azar_integers_fill(azar_state *state, int64_t low, int64_t high, size_t count,
                               int64_t *out) {
    static azar_named_law law = {.name = "integers"};
    const azar_value bounds[] = {{.whole = low}, {.whole = high}, {.whole = 0}};
    return low < high ? azar_call(&law, state, bounds, count, out) : AZAR_INVALID;
}

azar_status azar_integers(azar_state *state, int64_t low, int64_t high, int64_t *out) {
    return azar_integers_fill(state, low, high, 1, out);
}
