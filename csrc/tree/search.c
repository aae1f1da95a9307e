/* From levels to the brackets that the halving needs. */
#include "tree/marks.h"
#include "tree/sought.h"

enum { NEWTON_ROUNDS = 12, PROBE_ROUNDS = 3 };
/* How many doubles the noise of a function's argument may amount to. */
enum { ARGUMENT_NOISE = 2 };

INLINE bool is_open(const lanes_sought *s, size_t j) {
    return (uint64_t)s->over[j] - (uint64_t)s->under[j] > 1;
}

/* `is_turned` if a level is 1 - u. */
ON_VECTORS(void, start, (lanes_sought *restrict s, const double *restrict u, bool is_turned), s, u,
           is_turned) {
    const double sign = sign_of(s), blur = s->node->blur, floor = s->node->floor;
    const double offset = is_turned, slope = is_turned ? -1 : 1;
    EACH_LANE(j, &s->at) {
        const double chance = offset + slope * u[j], other = 1 - u[j];
        /* A tail far out is an exponential, whose noise grows with its logarithm. */
        const double octaves = 1023 - (as_double(as_bits(chance) >> 52 | as_bits(0x1p52)) - 0x1p52);
        s->level[j] = sign * chance;
        s->slack[j] = 0x1p-52 * (16 * (u[j] < other ? u[j] : other) + 2 * u[j]);
        s->margin[j] = blur * (1 + octaves / 4) * chance + floor + DBL_MIN;
        s->under[j] = INT64_MIN, s->over[j] = INT64_MAX;
        s->near[j] = INFINITY, s->guess[j] = s->reach[j] = NAN;
    }
}

/* A bracket and a guess from the marks. A level within a jump is settled by them. */
static void start_from_marks(lanes_sought *s) {
    const marks *known = s->node->own;
    const double *tails = known->tail[s->upper], *x = known->x, *rest = known->rest[s->upper];
    const size_t count = known->count;
    double least = INFINITY, most = -INFINITY;
    EACH_LANE(j, &s->at)
    least = vmin(least, s->level[j]), most = vmax(most, s->level[j]);
    const size_t first = count_up_to(tails, 1, count, least),
                 last = count_up_to(tails, 1, count, most);
    count_up_to_each(tails + first, 1, last > first ? last - first : 0, 1, s->at.count, s->level,
                     s->lane);
    EACH_LANE(j, &s->at) {
        const double level = s->level[j], margin = s->margin[j];
        const size_t k = first + s->lane[j];
        const bool is_under = k && level - tails[k - 1] > vmax(margin, s->slack[j]);
        const bool is_over = k < count && tails[k] - level > margin;
        if (is_under)
            s->under[j] = rank_of(x[k - 1]);
        if (is_over)
            s->over[j] = rank_of(x[k]);
        if (k && k < count) {
            s->stretch[j] = (x[k] - x[k - 1]) / (tails[k] - tails[k - 1]);
            s->guess[j] = x[k - 1] + s->stretch[j] * (level - tails[k - 1]);
        }
        const size_t above = is_under && is_over && is_open(s, j) ? k : 0;
        s->sole[j] = known->sole[above], s->rest[j] = rest[above];
    }
}

/* Asks the lanes whose roots are where only this part of a mixture has any mass, for their levels
 * in that part. */
ON_VECTORS(size_t, ask_sole_part, (lanes_sought * s, double part, double weight), s, part, weight) {
    size_t asked = 0;
    EACH_LANE(j, &s->at) {
        const double level = (fabs(s->level[j]) - s->rest[j]) / weight;
        const int64_t is_asked = s->sole[j] == part;
        s->x[j] = level > 1 ? 1 : level > 0 ? level : 0;
        s->is_asked[j] = is_asked, asked += is_asked;
    }
    return asked;
}

/* The part's quantile is final, unless the halving's bits are promised. */
ON_VECTORS(void, hear_sole_part, (lanes_sought * s), s) {
    const int64_t is_final = !s->node->is_in_version_1;
    EACH_LANE(j, &s->at) {
        const int64_t under = s->under[j], over = s->over[j], is_asked = s->is_asked[j];
        const double low = of_rank(under), high = of_rank(over), found = s->offered[j];
        const double above = found > low ? found : low, x = above < high ? above : high;
        const double reach = 2 * s->margin[j] * s->stretch[j] + 0x1p-51 * fabs(x);
        s->guess[j] = choose_evenly(is_asked, x, s->guess[j]);
        s->reach[j] = choose_evenly(is_asked & !is_final, reach, s->reach[j]);
        s->over[j] = choose_int(is_asked & is_final, rank_of(x), over);
        s->under[j] = choose_int(is_asked & is_final, (uint64_t)rank_of(x) - 1, under);
    }
}

static void use_sole_parts(lanes_sought *s) {
    for (size_t k = 0; k < s->node->count && s->node->kind == &azar_mixture_kind; k++) {
        const size_t asked = ask_sole_part(s, (double)k, s->node->table[0][k]);
        if (!asked)
            continue;
        take_in_hand(s, asked);
        ask(s, azar_node_at, s->node->parts[k], s->upper ? AZAR_ISF : AZAR_PPF, s->offered);
        hear_sole_part(s);
    }
}

ON_VECTORS(size_t, ask_open_lanes, (lanes_sought *restrict s, const double *restrict u), s, u) {
    size_t asked = 0;
    EACH_LANE(j, &s->at) {
        const int64_t is_asked = is_open(s, j);
        s->low[j] = s->under[j], s->high[j] = s->over[j];
        s->x[j] = u[j], s->is_asked[j] = is_asked, asked += is_asked;
    }
    return asked;
}

ON_VECTORS(void, hear_brackets, (lanes_sought * s), s) {
    EACH_LANE(j, &s->at) {
        const int64_t is_asked = s->is_asked[j], high = rank_of(s->most[j]);
        const double least = s->least[j], guess = s->guess[j];
        const int64_t low = (uint64_t)rank_of(least) - (least > -INFINITY);
        s->least[j] = choose_evenly(is_asked, least, NAN);
        s->guess[j] = choose_evenly(is_asked & (guess != guess), s->offered[j], guess);
        s->high[j] = choose_int(is_asked, high, s->high[j]);
        s->low[j] = choose_int(is_asked, choose_int(least < s->most[j], low, high), s->low[j]);
    }
}

static void find_brackets(lanes_sought *s, int operation, const double *u) {
    const size_t asked = ask_open_lanes(s, u);
    if (asked) {
        take_in_hand(s, asked);
        s->way->bracket(s->node, &s->hand, operation, s->points, s->least, s->most, s->offered);
        deal_out(s, s->least), deal_out(s, s->most), deal_out(s, s->offered);
    }
    hear_brackets(s);
}

/* What the tails that are clear of their margins prove. */
ON_VECTORS(void, hear_tails, (lanes_sought * s), s) {
    const double sign = sign_of(s);
    EACH_LANE(j, &s->at) {
        const double gap = sign * s->tail[j] - s->level[j], margin = s->margin[j];
        const bool is_asked = s->is_asked[j] != 0;
        const int64_t rank = rank_of(s->x[j]);
        learn(s, j, is_asked & (gap < -margin), rank - ARGUMENT_NOISE, is_asked & (gap > margin),
              rank + ARGUMENT_NOISE);
        note_if_near(s, j, is_asked, s->x[j], gap);
    }
}

static void look(lanes_sought *s, size_t asked) {
    take_in_hand(s, asked);
    find_tails(s, azar_node_at);
    if (!has_failed(&s->at))
        hear_tails(s);
}

/* x if it is within what is known, and else the middle of that. */
INLINE double within_known(const lanes_sought *s, size_t j, double x) {
    const int64_t under = s->under[j], over = s->over[j];
    const int64_t low = under > s->low[j] ? under : s->low[j],
                  high = over < s->high[j] ? over : s->high[j];
    const double from = of_rank(low), to = of_rank(high), middle = from / 2 + to / 2;
    return choose_evenly(
        (x >= from) & (x <= to), x,
        choose_evenly(fabs(middle) <= DBL_MAX, middle, of_rank(middle_of(low, high))));
}

ON_VECTORS(size_t, ask_unplaced_lanes, (lanes_sought * s), s) {
    size_t asked = 0;
    EACH_LANE(j, &s->at) {
        const int64_t is_asked =
            is_open(s, j) & (s->low[j] + 1 < s->high[j]) & (s->reach[j] != s->reach[j]);
        s->x[j] = within_known(s, j, s->guess[j]), s->is_asked[j] = is_asked, asked += is_asked;
    }
    return asked;
}

/* Counts the lanes where this `share` is too rough. */
ON_VECTORS(size_t, find_shares, (lanes_sought * s), s) {
    const double sign = sign_of(s);
    size_t rough = 0;
    EACH_LANE(j, &s->at) {
        const double tail = sign * s->tail[j], level = s->level[j];
        s->share[j] = 2 * (tail - level) / (tail + level);
        rough += s->is_asked[j] & !(fabs(s->share[j]) < 0.5);
    }
    return rough;
}

/* Asks again the lanes that are not yet close. */
ON_VECTORS(size_t, take_newton_steps, (lanes_sought * s), s) {
    const double sign = sign_of(s);
    size_t asked = 0;
    EACH_LANE(j, &s->at) {
        const double tail = sign * s->tail[j], gap = tail - s->level[j], x = s->x[j];
        const double share = s->share[j], stretch = 1 / s->density[j];
        const double next = x - tail * stretch * share;
        const double reach =
            stretch * (1.25 * s->margin[j] + fabs(gap * share)) + 0x1p-51 * fabs(next);
        const int64_t was_asked = s->is_asked[j],
                      is_close = (fabs(share) < 0x1p-24) | (fabs(gap) <= s->margin[j]) |
                                 (fabs(next - x) <= 0x1p-50 * fabs(next));
        s->x[j] = s->guess[j] = choose_evenly(was_asked, within_known(s, j, next), s->guess[j]);
        s->reach[j] = choose_evenly(was_asked & is_close, reach, s->reach[j]);
        s->is_asked[j] = was_asked & ~is_close, asked += was_asked & ~is_close;
    }
    return asked;
}

/* Newton's method on the tail's logarithm. */
static void find_roots(lanes_sought *s) {
    size_t asked = ask_unplaced_lanes(s);
    for (int round = 0; round < NEWTON_ROUNDS && asked && !has_failed(&s->at); round++) {
        look(s, asked);
        ask(s, azar_node_at, s->node, AZAR_PDF, s->density);
        for (size_t j = 0, end = find_shares(s) ? s->at.count : 0; j < end; j++)
            if (s->is_asked[j] & !(fabs(s->share[j]) < 0.5))
                s->share[j] = vlog(sign_of(s) * s->tail[j] / s->level[j]);
        asked = take_newton_steps(s);
    }
}

/* Asks for the point that is `step` reaches from the guess, unless what is known on that side is
 * within `last` reaches. */
ON_VECTORS(size_t, ask_probes, (lanes_sought * s, double step, double last), s, step, last) {
    const int64_t is_above = step > 0;
    size_t asked = 0;
    EACH_LANE(j, &s->at) {
        const double x = s->guess[j] + step * s->reach[j];
        const int64_t rank = rank_of(s->guess[j] + last * s->reach[j]);
        const int64_t is_wanted = choose_int(is_above, (rank + ARGUMENT_NOISE < s->over[j]),
                                             (rank - ARGUMENT_NOISE > s->under[j]));
        const int64_t is_asked = (fabs(x) <= DBL_MAX) & is_wanted;
        s->x[j] = x, s->is_asked[j] = is_asked, asked += is_asked;
    }
    return asked;
}

/* Shows that the root is within its reach of the guess, or within a wider one. */
static void probe(lanes_sought *s) {
    size_t in_round = 1;
    for (int round = 0; round < PROBE_ROUNDS && in_round && !has_failed(&s->at); round++) {
        const double step = 1 << 5 * round, last = round ? step / 32 : 1;
        in_round = 0;
        for (int side = -1; side <= 1; side += 2) {
            const size_t asked = ask_probes(s, side * step, side * last);
            if (asked)
                look(s, asked);
            in_round += asked;
        }
    }
}

static void search_side(lanes_sought *s, int operation, const double *u, double *out) {
    const azar_node *node = s->node;
    start(s, u, s->upper != AZAR_OPERATIONS[operation].upper);
    if (node->own)
        start_from_marks(s), use_sole_parts(s);
    find_brackets(s, operation, u);
    if (node->atoms != AZAR_ONLY_ATOMS && node->has_density && !has_failed(&s->at))
        find_roots(s), probe(s);
    if (!has_failed(&s->at))
        azar_halve(s);
    EACH_LANE(j, &s->at) {
        out[j] = of_rank(s->high[j]);
        const bool is_far = (s->near[j] < out[j]) &
                            ((uint64_t)s->high[j] - (uint64_t)rank_of(s->near[j]) > 1 << 12);
        if (RARELY(is_far) && !has_failed(&s->at))
            out[j] = azar_step_before(s, j, out[j]);
    }
}

/* Levels of one bin tend to take the same ways. Those up to 1/2 come first, and 0 and 1 last. */
enum { BINS = 18, FIRST_HIGH_BIN = 9, BIN_OF_ENDS = 17 };

INLINE size_t bin_of(double u) { return u == 0 ? BIN_OF_ENDS : (size_t)(int)(16 * u) + (u > 0.5); }

/* Lists the lanes by bin, and sets where each bin ends. */
static void sort_by_level(size_t count, const double *u, uint64_t *lane, size_t *ends) {
    for (size_t j = 0; j < count; j++)
        ends[bin_of(u[j]) + 1]++;
    for (size_t k = 0; k < BINS; k++)
        ends[k + 1] += ends[k];
    for (size_t j = 0; j < count; j++)
        lane[ends[bin_of(u[j])]++] = j;
}

void azar_search_quantiles(const azar_search *way, const azar_node *node, const azar_batch *at,
                           int operation, const double *u, double *out) {
    const bool from_above = AZAR_OPERATIONS[operation].upper;
    const size_t most = smaller(at->count, MOST_SOUGHT);
    ROOM(lanes_sought, s, 1, at);
    ROOM(uint64_t, lane, at->count + 4 * most, at);
    if (!s || !lane)
        return;
    uint64_t *room = lane + at->count;
    double *given = (double *)room + 2 * most, *found = given + most;
    size_t ends[BINS + 1] = {0}, done = 0;
    sort_by_level(at->count, u, lane, ends);
    /* The smaller tail keeps the digits. A count's steps are where its public function has them. */
    const bool turns = node->atoms != AZAR_ONLY_ATOMS;
    for (int is_high = !turns; is_high < 2; is_high++) {
        const size_t end = ends[(is_high ? BIN_OF_ENDS : FIRST_HIGH_BIN) - 1];
        for (size_t left = (end - done + most - 1) / most; left && !has_failed(at); left--) {
            const size_t count =
                smaller(((end - done + left - 1) / left + 31) & ~(size_t)31, end - done);
            s->way = way, s->node = node, s->upper = (turns && is_high) != from_above;
            s->at = selected(at, lane + done, count, room);
            for (size_t k = 0; k < count; k++)
                given[k] = u[lane[done + k]];
            search_side(s, operation, given, found);
            for (size_t k = 0; k < count; k++)
                out[lane[done++]] = found[k];
        }
    }
    for (size_t k = ends[BIN_OF_ENDS - 1]; k < at->count; k++)
        out[lane[k]] =
            azar_node_at_one(node, at, lane[k], u[lane[k]] == from_above ? AZAR_LOW : AZAR_HIGH, 0);
}
