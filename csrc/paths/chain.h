/* A Markov chain, by inversion: the next state is the first whose running sum is above a uniform.
 * The last state that can be reached has a sum of 2. Ingredient: that uniform. If the first state
 * is by chance, the start is one more row of sums, and a second ingredient has its uniform.
 *
 * A sparse chain's row of sums has only its entries. */
#pragma once

#include "paths/stretch.h"

INLINE vu next_states(const double *sums, int levels, vu states, vd u) {
    const vu row = states << levels;
    vu place = row;
    for (int level = levels; level--;) {
        const vd sum = lookup_words(sums + ((size_t)1 << level) - 1, &place, UINT64_MAX);
        place += (vu)one_if(sum <= u) << level;
    }
    return place - row;
}

/* Rows have different lengths here, so each lane searches by itself. */
OUTLINE vu next_listed_states(const azar_process *p, vu states, vd u) {
    for (size_t j = 0; j < WIDTH; j++) {
        const int64_t *row = p->rows + LANE(uint64_t, &states, j);
        size_t place = (size_t)row[0];
        for (size_t left = (size_t)(row[1] - row[0]); left > 1; left -= left / 2)
            place += left / 2 * (p->sums[place + left / 2 - 1] <= LANE(double, &u, j));
        LANE(uint64_t, &states, j) = (uint64_t)p->targets[place];
    }
    return states;
}

INLINE vu moved(const azar_process *p, vu states, vd u) {
    return RARELY(p->rows) ? next_listed_states(p, states, u)
                           : next_states(p->sums, p->levels, states, u);
}

/* Moves the paths from the row of the start's chances. Their uniforms are `stride` apart. */
static void first_states(const azar_process *p, const stretch *s, const double *uniforms,
                         size_t stride, size_t rows) {
    across u = {0};
    for (size_t j = 0; j < rows; j++)
        LANE(double, u, j) = uniforms[j * stride];
    EACH (i, rows)
        s->out[0][i] = s->state[0][i] = as_double(moved(p, as_bits(s->state[0][i]), u[i]));
}

/* Integers pass through the columns as bits. */
static void chain(const azar_process *p, const stretch *s) {
    EACH_STEP(k, i, s)
    s->out[k][i] = s->state[0][i] = as_double(moved(p, as_bits(s->state[0][i]), s->in[0][k][i]));
}

static void step_chain(const azar_process *p, size_t count, const double *uniforms,
                       int64_t *states) {
    memset(states + count, 0, WIDTH * sizeof *states);
    EACH (i, count)
        ((vu *)states)[i] = moved(p, ((vu *)states)[i], ((const vd *)uniforms)[i]);
}
