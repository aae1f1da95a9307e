/* One step of arithmetic on a value: a monotone function of it and of one or two operands.
 *
 * In a node, input 0 is the step's number, inputs 1 and 2 are its operands, and input 3 is 1 if the
 * result is rounded to float32. A plan of integers has operands that are no arrays in table 0. */
#pragma once

#include "tree/batch.h"

/* In the order of azar/_arithmetic.py. STEP_INTO is a / x, and its b is the sign that x has. */
typedef enum {
    STEP_ADD,
    STEP_FROM,
    STEP_MULTIPLY,
    STEP_DIVIDE,
    STEP_INTO,
    STEP_CLIP,
    STEP_EXP,
    STEP_LOG
} step_kind;

typedef struct {
    step_kind kind;
    double a, b;
    bool is_narrow;
} step;

INLINE step step_of(const azar_node *node) {
    return (step){(step_kind)number(node, 0), number(node, 1), number(node, 2), number(node, 3)};
}

/* As NumPy does it, but for the last two. */
INLINE double plainly(step_kind kind, double x, double a, double b) {
    switch (kind) {
    case STEP_ADD: return x + a;
    case STEP_FROM: return a - x;
    case STEP_MULTIPLY: return x * a;
    case STEP_DIVIDE: return x / a;
    case STEP_INTO: return a / x;
    case STEP_CLIP: x = x < a ? a : x; return x > b ? b : x;
    case STEP_EXP: return x == x ? vexp(x) : x;
    default: return x == x ? vlog(x) : x;
    }
}
