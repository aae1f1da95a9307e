/* What a node whose quantiles are searched for knows beforehand. It is the node's `own`. */
#pragma once

#include "tree/batch.h"

/* Rising points at which the tails are known. */
typedef struct {
    size_t count;
    double *x, *tail[2]; /* P(X <= x), and minus P(X > x), so that both rise */
    /* For a mixture, from the mark before: the one part that has any mass there, or else -1; and
     * the weight of the parts that are wholly below, and wholly above. */
    double *sole, *rest[2];
    double room[];
} marks;
