#include "tree/search.h"

#include "base/sorting.h"

enum { MOST_MARKED_PARTS = 32, MOST_MARKED_DEPTH = 8, NEWTON_ROUNDS = 12, PROBE_ROUNDS = 3 };
/* How many doubles the noise of a function's argument may amount to. */
enum { ARGUMENT_NOISE = 2 };

/* Rising points at which the tails are known. */
typedef struct {
    size_t count;
    double *x, *tail[2]; /* P(X <= x), and minus P(X > x), so that both rise */
    /* For a mixture, from the mark before: the one part that has any mass there, or else -1; and
     * the weight of the parts that are wholly below, and wholly above. */
    double *sole, *rest[2];
    double room[];
} marks;

static void find_sole_parts(const azar_node *node, bool adds, marks *known) {
    for (size_t j = 0; j < known->count + !j; j++) {
        size_t holders = 0;
        known->sole[j] = -1, known->rest[0][j] = known->rest[1][j] = 0;
        for (size_t k = 0; adds && j && k < node->count; k++) {
            const azar_node *part = node->parts[k];
            if (part->high <= known->x[j - 1] || part->low > known->x[j])
                known->rest[part->low > known->x[j]][j] += node->table[0][k];
            else
                known->sole[j] = holders++ || part->atoms == AZAR_ONLY_ATOMS ? -1 : (double)k;
        }
    }
}

/* A compound sum's tails are built on demand and may be refused, so no set-up asks for them. */
static bool holds_compound(const azar_node *node) {
    for (size_t k = 0; k < node->count; k++)
        if (holds_compound(node->parts[k]))
            return true;
    return node->kind == &azar_compound_kind;
}

void azar_prepare_search(azar_node *node, const azar_batch *one) {
    static const double LEVELS[] = {0,    1e-9, 1e-6, 1e-4, 1e-3, 0.004, 0.012, 0.03,
                                    0.06, 0.1,  0.15, 0.2,  0.26, 0.32,  0.39,  0.46};
    node->blur += 0x1p-53 * sqrt((double)node->count);
    if (node->varies || node->count > MOST_MARKED_PARTS || node->depth > MOST_MARKED_DEPTH ||
        holds_compound(node))
        return;
    const size_t each = LENGTH(LEVELS) + 1, most = 2 * each * node->count;
    marks *known = malloc(sizeof *known + 6 * most * sizeof(double));
    if (!known)
        return;
    double *x = known->x = known->room;
    const azar_batch levels = repeated(one, 0, LENGTH(LEVELS));
    for (size_t k = 0; k < 2 * node->count; k++) {
        azar_node_at(node->parts[k / 2], &levels, k % 2 ? AZAR_ISF : AZAR_PPF, LEVELS,
                     x + k * each);
        x[k * each + each - 1] = just_below(x[k * each]); /* an end may be an atom */
    }
    size_t count = 0;
    for (size_t j = 0; j < most && !has_failed(one); j++)
        x[count] = x[j], count += isfinite(x[j]) != 0;
    known->count = sort_distinct(x, count);
    const azar_batch at = repeated(one, 0, known->count);
    for (int upper = 0; upper < 2; upper++) {
        known->tail[upper] = x + (1 + upper) * most;
        azar_node_at(node, &at, upper ? AZAR_SF : AZAR_CDF, x, known->tail[upper]);
    }
    EACH_LANE(j, &at)
    known->tail[1][j] = -known->tail[1][j];
    known->sole = x + 3 * most, known->rest[0] = x + 4 * most, known->rest[1] = x + 5 * most;
    find_sole_parts(node, node->kind == &azar_mixture_kind, known);
    node->own = known;
}

/* The lanes that are sought by one of the two tails. Here a tail or a level is negated if it is
 * P(X > x), so that it rises with x. A *rank* is a double's place among all doubles. */
typedef struct {
    const azar_search *way;
    const azar_node *node;
    const azar_batch *at;
    bool upper;
    double *level, *margin; /* a tail that is this far from the level is on its side for sure */
    double *slack;         /* a step that is this little short of the level counts as reaching it */
    int64_t *low, *high;   /* the halving's bracket */
    int64_t *under, *over; /* ranks up to the first fall short, and from the second on reach it */
    double *guess, *near;  /* `near` is the least x that was seen within the slack, or infinity */
    double *reach;         /* how far from the guess the root may be, or NaN */
    /* The lanes in hand, and a point, a tail and a density for each. */
    size_t count;
    uint64_t *lane, *room;
    double *x, *tail, *density;
} lanes_sought;

enum { COLUMNS = 16 };

static lanes_sought lay_out(const azar_search *way, const azar_node *node, const azar_batch *at,
                            bool upper, double *room) {
    const size_t n = at->count;
    int64_t *ranks = (int64_t *)room + 8 * n;
    uint64_t *lanes = (uint64_t *)ranks + 4 * n;
    return (lanes_sought){way,
                          node,
                          at,
                          upper,
                          .level = room,
                          .margin = room + n,
                          .slack = room + 2 * n,
                          .guess = room + 3 * n,
                          .near = room + 4 * n,
                          .x = room + 5 * n,
                          .tail = room + 6 * n,
                          .density = room + 7 * n,
                          .low = ranks,
                          .high = ranks + n,
                          .under = ranks + 2 * n,
                          .over = ranks + 3 * n,
                          .reach = room + 15 * n,
                          .lane = lanes,
                          .room = lanes + n};
}

/* The rising tails at the points in hand. */
static void find_tails(lanes_sought *s, azar_node_function *tail_at, bool with_density) {
    const azar_batch some = selected(s->at, s->lane, s->count, s->room);
    tail_at(s->node, &some, s->upper ? AZAR_SF : AZAR_CDF, s->x, s->tail);
    if (with_density)
        azar_node_at(s->node, &some, AZAR_PDF, s->x, s->density);
    for (size_t k = 0; s->upper && k < some.count; k++)
        s->tail[k] = -s->tail[k];
}

/* These comparisons go either way at random, so nothing here branches on them. */
INLINE void learn(lanes_sought *s, size_t j, bool is_under, int64_t under, bool is_over,
                  int64_t over) {
    const int64_t from = s->under[j], to = s->over[j];
    s->under[j] = choose_int(is_under & (under > from) & (under < to), under, from);
    s->over[j] = choose_int(is_over & (over < to) & (over > from), over, to);
}

INLINE void note_if_near(lanes_sought *s, size_t j, double x, double gap) {
    s->near[j] = vmin(choose_evenly((gap < 0) & (gap >= -s->slack[j]), x, INFINITY), s->near[j]);
}

/* The same, and what those that are clear of their margins prove. */
static void look(lanes_sought *s, bool with_density) {
    find_tails(s, azar_node_at, with_density);
    for (size_t k = 0, count = has_failed(s->at) ? 0 : s->count; k < count; k++) {
        const size_t j = s->lane[k];
        const double gap = s->tail[k] - s->level[j];
        const int64_t rank = rank_of(s->x[k]);
        learn(s, j, gap<-s->margin[j], rank - ARGUMENT_NOISE, gap> s->margin[j],
              rank + ARGUMENT_NOISE);
        note_if_near(s, j, s->x[k], gap);
    }
}

INLINE bool is_open(const lanes_sought *s, size_t j) {
    return (uint64_t)s->over[j] - (uint64_t)s->under[j] > 1;
}

/* A bracket and a guess from the marks. A level within a jump is settled by them. */
static void start_from_marks(lanes_sought *s) {
    const marks *known = s->node->own;
    EACH_LANE(j, s->at) {
        s->under[j] = INT64_MIN, s->over[j] = INT64_MAX, s->low[j] = 0;
        s->near[j] = INFINITY, s->guess[j] = s->reach[j] = NAN;
    }
    if (!known)
        return;
    const double *tails = known->tail[s->upper], *x = known->x;
    count_up_to_each(tails, 1, known->count, 1, s->at->count, s->level, s->lane);
    EACH_LANE(j, s->at) {
        const double level = s->level[j];
        const size_t k = s->lane[j];
        const bool is_under = k && level - tails[k - 1] > vmax(s->margin[j], s->slack[j]);
        const bool is_over = k < known->count && tails[k] - level > s->margin[j];
        if (is_under)
            s->under[j] = rank_of(x[k - 1]);
        if (is_over)
            s->over[j] = rank_of(x[k]);
        if (k && k < known->count) {
            s->tail[j] = (x[k] - x[k - 1]) / (tails[k] - tails[k - 1]);
            s->guess[j] = x[k - 1] + s->tail[j] * (level - tails[k - 1]);
            s->low[j] = is_under && is_over && is_open(s, j) ? (int64_t)k : 0;
        }
    }
}

/* The lanes in hand have their roots where only this part of a mixture has any mass, and `x` is
 * their level in that part. Its quantile is final, unless the halving's bits are promised. */
static void ask_part(lanes_sought *s, const azar_node *part) {
    const azar_batch some = selected(s->at, s->lane, s->count, s->room);
    azar_node_at(part, &some, s->upper ? AZAR_ISF : AZAR_PPF, s->x, s->density);
    EACH_LANE(i, &some) {
        const size_t j = s->lane[i];
        s->guess[j] = clamp(s->density[i], of_rank(s->under[j]), of_rank(s->over[j]));
        if (s->node->is_in_version_1)
            s->reach[j] = 2 * s->margin[j] * s->tail[j] + 0x1p-51 * fabs(s->guess[j]);
        else
            s->over[j] = rank_of(s->guess[j]), s->under[j] = s->over[j] - 1;
    }
}

/* `tail` has each lane's stretch, and `low` the mark above it. */
static void ask_sole_parts(lanes_sought *s) {
    const marks *known = s->node->own;
    for (size_t k = 0; k < s->node->count; k++) {
        const double weight = s->node->table[0][k];
        size_t count = 0;
        EACH_LANE(j, s->at) {
            const size_t above = (size_t)s->low[j];
            s->lane[count] = j;
            s->x[count] = clamp((fabs(s->level[j]) - known->rest[s->upper][above]) / weight, 0, 1);
            count += known->sole[above] == (double)k;
        }
        s->count = count;
        ask_part(s, s->node->parts[k]);
    }
}

INLINE int64_t middle_of(int64_t low, int64_t high) {
    return (int64_t)((uint64_t)low + (((uint64_t)high - (uint64_t)low) >> 1));
}

/* x if it is within what is known, and else the middle of that. */
INLINE double within_known(const lanes_sought *s, size_t j, double x) {
    const int64_t low = s->under[j] > s->low[j] ? s->under[j] : s->low[j],
                  high = s->over[j] < s->high[j] ? s->over[j] : s->high[j];
    const double from = of_rank(low), to = of_rank(high), middle = from / 2 + to / 2;
    return x >= from && x <= to ? x : isfinite(middle) ? middle : of_rank(middle_of(low, high));
}

/* Newton's method on the tail's logarithm. */
static void find_roots(lanes_sought *s) {
    size_t count = 0;
    EACH_LANE(j, s->at) {
        s->lane[count] = j, s->x[count] = within_known(s, j, s->guess[j]);
        count += is_open(s, j) & (s->low[j] + 1 < s->high[j]) & (s->reach[j] != s->reach[j]);
    }
    for (int round = 0; round < NEWTON_ROUNDS && (s->count = count) && !has_failed(s->at);
         round++) {
        look(s, true);
        count = 0;
        for (size_t k = 0; k < s->count; k++) {
            const size_t j = s->lane[k];
            const double tail = s->tail[k], gap = tail - s->level[j], stretch = 1 / s->density[k];
            const double share = 2 * gap / (tail + s->level[j]);
            const double next =
                s->x[k] - tail * stretch * (fabs(share) < 0.5 ? share : vlog(tail / s->level[j]));
            s->guess[j] = within_known(s, j, next);
            const bool is_close = fabs(share) < 0x1p-24 || fabs(gap) <= s->margin[j] ||
                                  fabs(next - s->x[k]) <= 0x1p-50 * fabs(next);
            s->reach[j] = is_close ? stretch * (1.25 * s->margin[j] + fabs(gap * share)) +
                                         0x1p-51 * fabs(next)
                                   : NAN;
            s->lane[count] = j, s->x[count] = s->guess[j], count += !is_close;
        }
    }
}

/* Shows that the root is within its reach of the guess, or within a wider one. */
static void probe(lanes_sought *s) {
    size_t asked = 0;
    for (int round = 0; round < 2 * PROBE_ROUNDS; round++) {
        const double step = (round % 2 ? 1 : -1) * (double)(1 << 5 * (round / 2));
        s->count = 0;
        EACH_LANE(j, s->at) {
            const double x = s->guess[j] + step * s->reach[j],
                         first = s->guess[j] + step / 32 * s->reach[j];
            const int64_t rank = rank_of(round < 2 ? x : first);
            const bool is_wanted = round % 2 ? rank + ARGUMENT_NOISE < s->over[j]
                                             : rank - ARGUMENT_NOISE > s->under[j];
            s->lane[s->count] = j, s->x[s->count] = x, s->count += (fabs(x) <= DBL_MAX) & is_wanted;
        }
        if (s->count)
            look(s, false);
        if (round % 2 && !s->count && !asked)
            return;
        asked = s->count;
    }
}

/* Halves every bracket for as long as what is known decides the midpoints. */
ON_VECTORS(void, replay,
           (size_t count, int64_t *restrict low, int64_t *restrict high,
            const int64_t *restrict under, const int64_t *restrict over),
           count, low, high, under, over) {
    for (int64_t moved = 1; moved;) {
        moved = 0;
        for (size_t j = 0; j < count; j++) {
            int64_t from = low[j], to = high[j];
#pragma GCC unroll 4
            for (int step = 0; step < 4; step++) {
                const int64_t middle = middle_of(from, to);
                to = middle >= over[j] && middle > from ? middle : to;
                from = middle <= under[j] ? middle : from;
            }
            moved |= (from ^ low[j]) | (to ^ high[j]);
            low[j] = from, high[j] = to;
        }
    }
}

/* The halving itself. The quantiles end in `high`. */
static void halve(lanes_sought *s) {
    const bool on_integers = !s->node->is_real;
    size_t count = 0;
    replay(s->at->count, s->low, s->high, s->under, s->over);
    EACH_LANE(j, s->at) {
        const int64_t middle = middle_of(s->low[j], s->high[j]);
        s->lane[count] = j, s->x[count] = of_rank(middle), count += middle > s->low[j];
    }
    while ((s->count = count)) {
        find_tails(s, s->way->tail, false);
        count = 0;
        for (size_t k = 0, asked = has_failed(s->at) ? 0 : s->count; k < asked; k++) {
            const size_t j = s->lane[k];
            const double x = s->x[k], gap = s->tail[k] - s->level[j];
            int64_t low = s->low[j], high = s->high[j], middle = middle_of(low, high);
            low = choose_int(gap >= 0, low, middle), high = choose_int(gap >= 0, middle, high);
            note_if_near(s, j, x, gap);
            if (on_integers && fabs(x) < 0x1p52) /* the tail is the same up to the next */
                learn(s, j, !(gap >= 0), rank_of(floor(x) + 1) - 1, gap >= 0, rank_of(floor(x)));
            middle = middle_of(low, high);
            while (RARELY((middle > low) & ((middle <= s->under[j]) | (middle >= s->over[j])))) {
                const bool is_under = middle <= s->under[j];
                low = choose_int(is_under, middle, low), high = choose_int(is_under, high, middle);
                middle = middle_of(low, high);
            }
            s->low[j] = low, s->high[j] = high;
            s->lane[count] = j, s->x[count] = of_rank(middle), count += middle > low;
        }
    }
}

/* By halving alone, for one lane. */
static double root_between(const lanes_sought *s, size_t j, double level, double least,
                           double most) {
    double room[COLUMNS] = {0};
    const azar_batch one = repeated(s->at, j, 1);
    lanes_sought own = lay_out(s->way, s->node, &one, s->upper, room);
    *own.level = level, *own.margin = INFINITY, *own.under = INT64_MIN, *own.over = INT64_MAX;
    *own.low = rank_of(just_below(least)), *own.high = rank_of(most);
    halve(&own);
    return of_rank(*own.high);
}

static double rising_tail(const lanes_sought *s, size_t j, double x) {
    double tail = NAN;
    const azar_batch one = repeated(s->at, j, 1);
    s->way->tail(s->node, &one, s->upper ? AZAR_SF : AZAR_CDF, &x, &tail);
    return s->upper ? -tail : tail;
}

/* A level that rounding took just past an atom, or to the far side of a gap in the support, is on
 * the step before. Returns where the step is, or else the root. */
OUTLINE double step_before(const lanes_sought *s, size_t j, double least, double root) {
    const double level = s->level[j];
    const double start = root_between(s, j, level - s->slack[j], least, root);
    if (s->node->atoms == AZAR_SOME_ATOMS && s->node->has_density &&
        vexp(azar_node_at_one(s->node, s->at, j, AZAR_LOG_ATOM, start)) > 4096 * s->slack[j])
        return start;
    const double inside = 0.7 * start + 0.3 * root, step = rising_tail(s, j, inside);
    if (!(inside > start && inside < root && step < level) ||
        rising_tail(s, j, 0.59 * start + 0.41 * root) != step)
        return root;
    if (s->node->has_density &&
        azar_node_at_one(s->node, s->at, j, AZAR_LOGPDF, inside) > -INFINITY)
        return root;
    const double next = s->node->atoms == AZAR_ONLY_ATOMS ? rising_tail(s, j, root) - level
                                                          : fmin(fabs(step), 1 - fabs(step));
    return 4096 * (level - step) < next ? root_between(s, j, step, least, inside) : root;
}

static void search_side(const azar_search *way, const azar_node *node, const azar_batch *at,
                        int operation, bool upper, const double *u, double *out) {
    ROOM(double, room, (COLUMNS + 2) * at->count, at);
    if (!room)
        return;
    lanes_sought s = lay_out(way, node, at, upper, room);
    double *least = room + COLUMNS * at->count, *given = least + at->count;
    EACH_LANE(j, at) {
        const double chance = upper == AZAR_OPERATIONS[operation].upper ? u[j] : 1 - u[j];
        /* A tail far out is an exponential, whose noise grows with its logarithm. */
        const double octaves = 1023 - (double)(as_bits(chance) >> 52);
        s.level[j] = upper ? -chance : chance,
        s.slack[j] = 0x1p-52 * (16 * vmin(u[j], 1 - u[j]) + 2 * u[j]);
        s.margin[j] = node->blur * (1 + octaves / 4) * chance + node->floor + DBL_MIN;
    }
    start_from_marks(&s);
    if (node->own)
        ask_sole_parts(&s);
    s.count = 0;
    EACH_LANE(j, at) {
        s.low[j] = s.under[j], s.high[j] = s.over[j], least[j] = NAN;
        s.lane[s.count] = j, given[s.count] = u[j], s.count += is_open(&s, j);
    }
    const azar_batch some = selected(at, s.lane, s.count, s.room);
    if (s.count)
        way->bracket(node, &some, operation, given, s.x, s.tail, s.density);
    for (size_t k = 0; k < s.count && !has_failed(at); k++) {
        const size_t j = s.lane[k];
        least[j] = s.x[k], s.guess[j] = isnan(s.guess[j]) ? s.density[k] : s.guess[j];
        s.high[j] = rank_of(s.tail[k]);
        s.low[j] = s.x[k] < s.tail[k] ? rank_of(just_below(s.x[k])) : s.high[j];
    }
    if (node->atoms != AZAR_ONLY_ATOMS && node->has_density && !has_failed(at))
        find_roots(&s), probe(&s);
    if (!has_failed(at))
        halve(&s);
    EACH_LANE(j, at) {
        out[j] = of_rank(s.high[j]);
        const bool is_far =
            s.near[j] < out[j] && (uint64_t)s.high[j] - (uint64_t)rank_of(s.near[j]) > 1 << 12;
        if (RARELY(is_far) && !has_failed(at))
            out[j] = step_before(&s, j, least[j], out[j]);
    }
}

void azar_search_quantiles(const azar_search *way, const azar_node *node, const azar_batch *at,
                           int operation, const double *u, double *out) {
    const bool from_above = AZAR_OPERATIONS[operation].upper;
    ROOM(uint64_t, lane, 5 * at->count, at);
    if (!lane)
        return;
    double *given = (double *)lane + 3 * at->count, *found = given + at->count;
    /* The smaller tail keeps the digits. A count's steps are where its public function has them. */
    const bool turns = node->atoms != AZAR_ONLY_ATOMS;
    for (int upper = 0; upper < 2; upper++) {
        size_t count = 0;
        EACH_LANE(j, at) {
            lane[count] = j, given[count] = u[j];
            count += (u[j] > 0) & (u[j] < 1) & (((turns & (u[j] > 0.5)) ^ from_above) == upper);
        }
        const azar_batch some = selected(at, lane, count, lane + at->count);
        if (count)
            search_side(way, node, &some, operation, upper, given, found);
        EACH_LANE(k, &some)
        out[lane[k]] = found[k];
    }
    EACH_LANE(j, at)
    if (RARELY(u[j] == 0 || u[j] == 1))
        out[j] = azar_node_at_one(node, at, j, u[j] == from_above ? AZAR_LOW : AZAR_HIGH, 0);
}
