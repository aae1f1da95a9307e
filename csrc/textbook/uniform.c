/* Textbook methods that only compare or scale a uniform: Bernoulli trials and integers. */
#include "textbook/textbook.h"

#include "whole/whole.h"

static int64_t threshold(cursor *c, const double *p) { return next_uniform(c) < p[0]; }

EACH_VARIATE(int64_t, threshold, 1)

/* Each gap is a geometric variate, by inversion. Where the probability changes a new gap starts,
 * which is right because a gap has no memory. */
void azar_geometric_gaps(const azar_trials *task, azar_source *source, uint64_t position) {
    cursor c = cursor_at(&(lanes){.source = source, .first = position}, 0);
    memset(task->success, 0, task->count);
    for (size_t next = 0, end; next < task->count; next = end) {
        const double chance = task->chance[task->chances_differ ? next : 0],
                     rate = -vlog1p(-chance);
        end = task->chances_differ ? next + 1 : task->count;
        while (end < task->count && task->chance[end] == chance)
            end++;
        while (chance > 0 && next < end && azar_spend(source, 4)) {
            const double failures = floor(next_exponential(&c) / rate);
            if (failures >= (double)(end - next))
                break;
            next += (size_t)failures;
            task->success[next++] = true;
        }
    }
}

/* low + floor(n U). Approximate: a uniform has 2^52 values, which n need not divide. */
static void scaled_uniform(const lanes *at, const param *p, void *out) {
    column u;
    open_uniforms(at, u);
    for (size_t j = 0; j < at->count; j++) {
        const uint64_t low = whole(p[0], j),
                       last = (uint64_t)whole(p[1], j) - low + whole(p[2], j) - 1;
        const uint64_t step = (uint64_t)(((double)last + 1) * u[j]);
        ((uint64_t *)out)[j] = low + (step < last ? step : last);
    }
}

/* The parameter itself: the whole-call methods check and broadcast theirs with this. */
static double parameter(cursor *c, const double *p) { return p[0]; }

EACH_VARIATE(double, parameter, 1)

const azar_law azar_textbook_uniform[] = {
    {"bernoulli", "threshold", threshold_lanes, AZAR_INT64, .parameter = {PROBABILITY("p")}},
    {"integers", "inversion", scaled_uniform, AZAR_INT64, .parameter = INTEGER_BOUNDS,
     .within_type = true},
    {"_p", NULL, parameter_lanes, .parameter = {PROBABILITY("p")}},
    {"_scale", NULL, parameter_lanes, .parameter = {NON_NEGATIVE("scale")}},
    {0},
};
