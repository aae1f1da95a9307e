/* The halving that defines a quantile. See tree/search.h. */
#include "tree/sought.h"

enum { GROUP = 32 }; /* lanes that stay in registers */

/* Halves some brackets for as long as what is known decides the midpoints. */
INLINE void replay_group(lanes_sought *s, size_t first, size_t count) {
    int64_t low[GROUP], high[GROUP], middle[GROUP], under[GROUP], over[GROUP];
    for (size_t j = 0; j < count; j++) {
        low[j] = s->low[first + j], high[j] = s->high[first + j];
        middle[j] = middle_of(low[j], high[j]), under[j] = s->under[first + j];
        /* A bracket that has closed has its foot for a midpoint, and must keep its top. */
        over[j] = s->over[first + j] > low[j] ? s->over[first + j] : low[j] + 1;
    }
    for (int steps = 2;; steps += steps < 6) {
        int64_t goes_on = 0;
        for (size_t j = 0; j < count; j++)
            goes_on |= (middle[j] > low[j]) & ((middle[j] <= under[j]) | (middle[j] >= over[j]));
        if (!goes_on)
            break;
        for (int step = 0; step < steps; step++)
            for (size_t j = 0; j < count; j++) {
                high[j] = middle[j] >= over[j] ? middle[j] : high[j];
                low[j] = middle[j] <= under[j] ? middle[j] : low[j];
                middle[j] = middle_of(low[j], high[j]);
            }
    }
    for (size_t j = 0; j < count; j++)
        s->low[first + j] = low[j], s->high[first + j] = high[j];
}

/* Likewise all. Then asks each lane that is left for its midpoint, and counts them. */
ON_VECTORS(size_t, replay, (lanes_sought * s), s) {
    const size_t count = s->at.count;
    size_t done = 0;
    for (; done + GROUP <= count; done += GROUP)
        replay_group(s, done, GROUP);
    replay_group(s, done, count - done);
    size_t asked = 0;
    for (size_t j = 0; j < count; j++) {
        const int64_t middle = middle_of(s->low[j], s->high[j]), is_asked = middle > s->low[j];
        s->x[j] = of_rank(middle), s->is_asked[j] = is_asked, asked += is_asked;
    }
    return asked;
}

ON_VECTORS(void, halve_by_tails, (lanes_sought * s), s) {
    const double sign = sign_of(s);
    EACH_LANE(j, &s->at) {
        const double gap = sign * s->tail[j] - s->level[j];
        const int64_t low = s->low[j], high = s->high[j], middle = middle_of(low, high);
        const bool is_asked = middle > low;
        s->low[j] = choose_int(is_asked & !(gap >= 0), middle, low);
        s->high[j] = choose_int(is_asked & (gap >= 0), middle, high);
        note_if_near(s, j, is_asked, s->x[j], gap);
    }
}

/* A tail of integers is the same up to the next. */
ON_VECTORS(void, learn_of_integers, (lanes_sought * s), s) {
    const double sign = sign_of(s);
    EACH_LANE(j, &s->at) {
        const bool reaches = sign * s->tail[j] - s->level[j] >= 0;
        const bool counts = (s->is_asked[j] != 0) & (fabs(s->x[j]) < 0x1p52);
        const double whole = floor(s->x[j]);
        learn(s, j, counts & !reaches, rank_of(whole + 1) - 1, counts & reaches, rank_of(whole));
    }
}

void azar_halve(lanes_sought *s) {
    for (size_t asked; (asked = replay(s));) {
        take_in_hand(s, asked);
        find_tails(s, s->way->tail);
        if (has_failed(&s->at))
            return;
        halve_by_tails(s);
        if (!s->node->is_real)
            learn_of_integers(s);
    }
}

/* By halving alone, for one lane. */
static double root_between(const lanes_sought *s, size_t j, double level, double least,
                           double most) {
    ROOM(lanes_sought, own, 1, &s->at);
    if (!own)
        return NAN;
    own->way = s->way, own->node = s->node, own->at = repeated(&s->at, j, 1), own->upper = s->upper;
    *own->level = level, *own->slack = *own->near = 0;
    *own->under = INT64_MIN, *own->over = INT64_MAX;
    *own->low = rank_of(just_below(least)), *own->high = rank_of(most);
    azar_halve(own);
    return of_rank(*own->high);
}

static double rising_tail(const lanes_sought *s, size_t j, double x) {
    double tail = NAN;
    const azar_batch one = repeated(&s->at, j, 1);
    s->way->tail(s->node, &one, s->upper ? AZAR_SF : AZAR_CDF, &x, &tail);
    return s->upper ? -tail : tail;
}

double azar_step_before(const lanes_sought *s, size_t j, double root) {
    const double level = s->level[j], least = s->least[j];
    const double start = root_between(s, j, level - s->slack[j], least, root);
    if (s->node->atoms == AZAR_SOME_ATOMS && s->node->has_density &&
        vexp(azar_node_at_one(s->node, &s->at, j, AZAR_LOG_ATOM, start)) > 4096 * s->slack[j])
        return start;
    const double inside = 0.7 * start + 0.3 * root, step = rising_tail(s, j, inside);
    if (!(inside > start && inside < root && step < level) ||
        rising_tail(s, j, 0.59 * start + 0.41 * root) != step)
        return root;
    if (s->node->has_density &&
        azar_node_at_one(s->node, &s->at, j, AZAR_LOGPDF, inside) > -INFINITY)
        return root;
    const double next = s->node->atoms == AZAR_ONLY_ATOMS ? rising_tail(s, j, root) - level
                                                          : fmin(fabs(step), 1 - fabs(step));
    return 4096 * (level - step) < next ? root_between(s, j, step, least, inside) : root;
}
