/* The lanes whose quantiles are sought by one of the two tails.
 *
 * Here a tail or a level is negated if it is P(X > x), so that it rises with x. A *rank* is a
 * double's place among all doubles. Each step is a loop over all the lanes, with no branch, so that
 * it runs on vectors. It changes only the lanes that are *asked*. */
#pragma once

#include "tree/search.h"

/* Not a power of two, or the columns would crowd into the same sets of the cache. */
enum { MOST_SOUGHT = 480 };

typedef double reals[MOST_SOUGHT];
typedef int64_t ranks[MOST_SOUGHT];

typedef struct {
    const azar_search *way;
    const azar_node *node;
    azar_batch at;
    bool upper;
    reals level, margin; /* a tail that is this far from the level is on its side for sure */
    reals slack;         /* a step that is this little short of the level counts as reaching it */
    ranks low, high;     /* the halving's bracket */
    ranks under, over;   /* ranks up to the first fall short, and from the second on reach it */
    reals guess, near;   /* `near` is the least x that was seen within the slack, or infinity */
    reals reach;         /* how far from the guess the root may be, or NaN */
    reals x;
    /* To spare the cache, the stages of a search share these columns, in the order of the names. */
    union {
        reals rest;  /* of the marks */
        reals least; /* the foot of the halving's first bracket */
    };
    union {
        reals stretch; /* of x between two marks, for a unit of probability */
        reals most;    /* the top of the first bracket */
        reals tail;
    };
    union {
        reals offered; /* a sole part's quantile, or the first bracket's guess */
        reals density;
    };
    union {
        reals sole;  /* of the marks */
        reals share; /* about the logarithm of the tail over the level */
    };
    int64_t is_asked[MOST_SOUGHT];
    /* The lanes *in hand*, which a node evaluates, and their x. */
    azar_batch hand;
    const double *points;
    reals packed;
    uint64_t lane[MOST_SOUGHT], room[2 * MOST_SOUGHT];
} lanes_sought;

/* Takes in hand the `count` lanes that are asked, of which there is at least one. If they are most
 * of the lanes, the rest come too, as that is quicker than to leave them out. */
static inline void take_in_hand(lanes_sought *s, size_t count) {
    if (4 * count >= 3 * s->at.count) {
        size_t first = 0;
        while (!s->is_asked[first])
            first++;
        const int64_t harmless = (int64_t)as_bits(s->x[first]);
        for (size_t j = 0, end = count < s->at.count ? s->at.count : 0; j < end; j++)
            s->x[j] = as_double(choose_int(s->is_asked[j], as_bits(s->x[j]), harmless));
        s->hand = s->at, s->points = s->x;
        return;
    }
    for (size_t j = 0, k = 0; k < count; j++)
        s->lane[k] = j, k += s->is_asked[j];
    for (size_t k = 0; k < count; k++)
        s->packed[k] = s->x[s->lane[k]];
    s->hand = selected(&s->at, s->lane, count, s->room), s->points = s->packed;
}

/* Moves results from the order of the hand to their lanes. */
static inline void deal_out(const lanes_sought *s, double *column) {
    for (size_t k = s->points == s->x ? 0 : s->hand.count; k--;)
        column[s->lane[k]] = column[k];
}

static inline void ask(lanes_sought *s, azar_node_function *function, const azar_node *node,
                       int operation, double *column) {
    function(node, &s->hand, operation, s->points, column);
    deal_out(s, column);
}

/* They rise once multiplied by `sign_of`. */
static inline void find_tails(lanes_sought *s, azar_node_function *tail_at) {
    ask(s, tail_at, s->node, s->upper ? AZAR_SF : AZAR_CDF, s->tail);
}

INLINE double sign_of(const lanes_sought *s) { return s->upper ? -1 : 1; }

INLINE int64_t middle_of(int64_t low, int64_t high) {
    return (int64_t)((uint64_t)low + (((uint64_t)high - (uint64_t)low) >> 1));
}

INLINE void learn(lanes_sought *s, size_t j, bool is_under, int64_t under, bool is_over,
                  int64_t over) {
    const int64_t from = s->under[j], to = s->over[j];
    s->under[j] = choose_int(is_under & (under > from) & (under < to), under, from);
    s->over[j] = choose_int(is_over & (over < to) & (over > from), over, to);
}

INLINE void note_if_near(lanes_sought *s, size_t j, bool is_asked, double x, double gap) {
    const double near = s->near[j];
    const bool is_nearer = is_asked & (gap < 0) & (gap >= -s->slack[j]) & (x < near);
    s->near[j] = is_nearer ? x : near;
}

/* The halving itself. The quantiles end in `high`. */
void azar_halve(lanes_sought *s);

/* A level that rounding took just past an atom, or to the far side of a gap in the support, is on
 * the step before. Returns where the step is, or else the root. */
double azar_step_before(const lanes_sought *s, size_t j, double root);
