/* The block loop that every distribution function shares. Compiled once for each target, after the
 * catalog of functions.
 *
 * It sorts lanes by the method that they need, which changes no value. */
#pragma once

#include "driver/batches.h"
#include "driver/evaluation.h"
#include "driver/load.h"
#include "driver/passes.h"
#include "kernel/pointwise.h"
#include "kernel/subset.h"
#include "kernel/truncated.h"

INLINE request request_of(int function, vd x) {
    const azar_operation *asked = &AZAR_OPERATIONS[function];
    if (function == AZAR_OF_SIGNED_TAIL)
        return request_for(vabs(x), x < 0);
    if (!asked->logs)
        return request_for(asked->has_argument ? x : splat(asked->argument), side_asked(function));
    tail t = tail_of_hazard(plain(-x));
    t.chance.factor = choose(x <= 0, t.chance.factor, splat(NAN));
    return request_for_tail((tail){t.chance, no(t.upper) ^ side_asked(function)});
}

INLINE bool is_quantile(int function) { return AZAR_OPERATIONS[function].kind == AZAR_OF_QUANTILE; }

INLINE vd density_asked(const bound_law *b, int function, vd x, scaled density) {
    return function == AZAR_LOG_ATOM        ? log_atom(b, x, density)
           : AZAR_OPERATIONS[function].logs ? log_of(density)
                                            : value_of(density);
}

/* Derived operations are not here, but in tree/evaluate.c. */
INLINE vd function_at(const bound_law *b, int function, vd x) {
    switch (AZAR_OPERATIONS[function].kind) {
    case AZAR_OF_QUANTILE: {
        const request asked = request_of(function, x);
        return quantile_at(b, &asked);
    }
    case AZAR_OF_DENSITY: return density_asked(b, function, x, density_at(b, x));
    case AZAR_OF_TAIL: return tail_asked(function, tail_at(b, x));
    case AZAR_OF_MEAN: return mean_of(b);
    case AZAR_OF_SPREAD: return spread_of(b, function == AZAR_STD);
    case AZAR_OF_END:
        return choose(b->is_nan, splat(NAN),
                      AZAR_OPERATIONS[function].upper ? highest(b) : lowest(b));
    default: return splat(NAN);
    }
}

OUTLINE vd result_at(const bound_law *b, int function, vd x) {
    return tidy(function_at(b, function, x));
}

/* A chance above 1/2 was rounded on the scale of 1. If that took it past a count's step, it is
 * still on the step. */
INLINE tail cut_level(const bound_law *b, int function, vd x) {
    tail level = request_of(function, x).level;
    if (b->law->estimate && (function == AZAR_PPF || function == AZAR_ISF)) {
        const mask is_rounded = (x > 0.5) & (level.chance.factor > 0x1p-36);
        level.chance.factor += zero_unless(is_rounded, negated_if(no(level.upper), splat(0x1p-52)));
    }
    return level;
}

OUTLINE vd truncated_result_at(const bound_law *b, const cut *c, int function, vd x) {
    switch (AZAR_OPERATIONS[function].kind) {
    case AZAR_OF_DENSITY: return tidy(density_asked(b, function, x, cut_density(b, c, x)));
    case AZAR_OF_TAIL: return tidy(tail_asked(function, cut_tail(b, c, x)));
    case AZAR_OF_QUANTILE: return tidy(cut_quantile(b, c, cut_level(b, function, x)));
    case AZAR_OF_END: return tidy(AZAR_OPERATIONS[function].upper ? c->high : c->low);
    case AZAR_OF_RANGE: {
        const tail level = request_for(vabs(x), x < 0).level;
        return function == AZAR_LOG_MASS    ? tidy(log_of(c->mass))
               : function == AZAR_FOR_TABLE ? tidy(quantile_for_table(b, c, level))
                                            : signed_uncut_level(c, level);
    }
    default: return splat(NAN);
    }
}

INLINE void load_vector(bound_law *b, const param *in, size_t i) {
#pragma GCC unroll 4
    for (int k = 0; k < AZAR_MAX_ARITY; k++)
        b->p[k] = input(in[k], i);
}

/* Lists the lanes by their region. Returns false if their order would not matter. */
INLINE bool sort_lanes(bound_law *b, int function, const param *in, size_t count, uint32_t *order) {
    const law_functions *law = b->law;
    const bool by_tail = AZAR_OPERATIONS[function].kind == AZAR_OF_TAIL && law->region;
    if (WIDTH < 4 || count <= 2 * WIDTH ||
        !(by_tail || (is_quantile(function) && law->level_region)))
        return false;
    /* Plane j holds bit j of each lane's region, 64 lanes to a word. */
    uint64_t plane[3][(BLOCK + 63) / 64] = {0};
    EACH (i, count) {
        load_vector(b, in, i);
        vd x = input(in[AZAR_ARGUMENT], i);
        if (by_tail && law->loc)
            x -= b->p[law->loc - 1];
        if (by_tail && law->scale)
            x /= b->p[law->scale - 1];
        const vi region =
            small_to_int(by_tail ? law->region(b->p, plain(x))
                                 : law->level_region(b->p, request_of(function, x).level));
        for (int j = 0; j < 3; j++)
            plane[j][i * WIDTH / 64] |= (uint64_t)bits((region & 1 << j) != 0) << i * WIDTH % 64;
    }
    size_t listed = 0;
    const size_t words = (count + 63) / 64;
    const uint64_t last = UINT64_MAX >> (64 * words - count);
    for (uint64_t region = 0; region < 8; region++) {
        const size_t before = listed;
        for (size_t w = 0; w < words; w++) {
            uint64_t members = w + 1 < words ? UINT64_MAX : last;
            for (int j = 0; j < 3; j++)
                members &= plane[j][w] ^ ((region >> j & 1) - 1);
            for (; members; members &= members - 1)
                order[listed++] = (uint32_t)(64 * w + __builtin_ctzll(members));
        }
        if (listed - before == count)
            return false;
    }
    for (size_t j = 0; j < WIDTH; j++)
        order[count + j] = order[count - 1];
    return true;
}

/* Vector i of the lanes in this order, which may be NULL. */
INLINE vd in_order(param p, const uint32_t *order, size_t i) {
    return order && !is_shared(p) ? lookup(p.data, order + i * WIDTH) : input(p, i);
}

INLINE void put_in_order(vd *out, const uint32_t *order, size_t i, vd y) {
    if (order)
        for (size_t j = 0; j < WIDTH; j++)
            LANE(double, out, order[i * WIDTH + j]) = LANE(const double, &y, j);
    else
        out[i] = y;
}

INLINE bool parameters_vary(const param *in) {
    bool varies = false;
    for (int k = 0; k < AZAR_MAX_ARITY; k++)
        varies |= !is_shared(in[k]);
    return varies;
}

/* Binds the vectors of a batch, from vector `first` on, and reads their arguments. */
OUTLINE void bind_batch(const law_functions *law, const param *in, const uint32_t *order,
                        size_t first, bound_law *room, bound_batch *b, vd *x) {
    const bool varies = parameters_vary(in);
    EACH_OF (i, b->n) {
        bound_law *own = &room[varies ? i : 0];
        if (varies || !(first + i)) {
            own->law = law;
#pragma GCC unroll 4
            for (int k = 0; k < AZAR_MAX_ARITY; k++)
                own->p[k] = in_order(in[k], order, first + i);
            bind(own);
        }
        b->law[i] = own, b->p[i] = own->p;
        x[i] = in_order(in[AZAR_ARGUMENT], order, first + i);
    }
}

/* Tails or quantiles, a batch at a time. If `whole` is given, it gets the tails as they are, in
 * three columns: factors, exponents and sides. */
OUTLINE void in_batches(const law_functions *law, int function, const param *in,
                        const uint32_t *order, size_t count, vd *out, column *whole) {
    bound_law room[BATCH];
    for (size_t first = 0; first < vectors(count); first += BATCH) {
        bound_batch b;
        b.n = smaller(vectors(count) - first, BATCH);
        vd x[BATCH], y[BATCH];
        bind_batch(law, in, order, first, room, &b, x);
        if (is_quantile(function)) {
            request asked[BATCH];
            EACH_OF (i, b.n)
                asked[i] = request_of(function, x[i]);
            if (!quantiles_at(&b, asked, y))
                EACH_OF (i, b.n)
                    y[i] = result_at(b.law[i], function, x[i]);
        } else {
            tail t[BATCH];
            tails_at(&b, x, t);
            if (whole) {
                EACH_OF (i, b.n) {
                    put_in_order(whole[0], order, first + i, t[i].chance.factor);
                    put_in_order(whole[1], order, first + i, t[i].chance.exponent);
                    put_in_order(whole[2], order, first + i, as_double((vu)t[i].upper));
                }
                continue;
            }
            EACH_OF (i, b.n)
                y[i] = tail_asked(function, t[i]);
        }
        EACH_OF (i, b.n)
            put_in_order(out, order, first + i, tidy(y[i]));
    }
}

INLINE bool suits_batches(const law_functions *law, size_t count) {
    return HAS_BATCHES && law->region && count > 2 * WIDTH;
}

/* `out` has room for whole vectors. */
static void evaluate_block(const law_functions *law, int function, const param *in, size_t count,
                           vd *out) {
    bound_law b = {.law = law};
    uint32_t listed[BLOCK + WIDTH];
    const uint32_t *order = sort_lanes(&b, function, in, count, listed) ? listed : NULL;
    const bool is_tail = AZAR_OPERATIONS[function].kind == AZAR_OF_TAIL;
    if (suits_batches(law, count) && (is_tail ? order || law->tail_batch : is_quantile(function))) {
        in_batches(law, function, in, order, count, out, NULL);
        return;
    }
    if (BLOCK > 1 && !order && in_passes(law, function, in, count, out))
        return;
    const bool varies = parameters_vary(in);
    EACH (i, count) {
        if (varies || !i) {
#pragma GCC unroll 4
            for (int k = 0; k < AZAR_MAX_ARITY; k++)
                b.p[k] = in_order(in[k], order, i);
            bind(&b);
        }
        put_in_order(out, order, i, result_at(&b, function, in_order(in[AZAR_ARGUMENT], order, i)));
    }
}

/* The quantiles of one cut, through the uncut law's own block loop. False if a lane needs care. */
OUTLINE bool cut_quantiles_in_passes(const bound_law *b, const cut *c, int function,
                                     const param *in, size_t count, vd *out) {
    const bool for_table = function == AZAR_FOR_TABLE;
    const int asked = for_table ? AZAR_OF_SIGNED_TAIL : function;
    BORROW(column, levels, 1);
    mask fine = every_lane();
    EACH (i, count) {
        levels[0][i] = signed_uncut_level(c, cut_level(b, asked, input(in[AZAR_ARGUMENT], i)));
        fine &= levels[0][i] == levels[0][i];
    }
    if (!all(fine & (c->mass.factor > 0)))
        return false;
    const param uncut[] = {in[0], in[1], in[2], in[3], varying(levels[0])};
    evaluate_block(b->law, AZAR_OF_SIGNED_TAIL, uncut, count, out);
    const vd lower = least_sharp_level(c, no_lane()), upper = least_sharp_level(c, every_lane());
    EACH (i, count) {
        const tail level = cut_level(b, asked, input(in[AZAR_ARGUMENT], i));
        const mask open = value_of(level.chance) < choose(level.upper, upper, lower);
        vd x = vmin(c->high, vmax(c->low, out[i]));
        if (RARELY(any(open)) && !for_table)
            x = sharpened(b, c, level, x, open, CUT_TOLERANCE);
        out[i] = tidy(x);
    }
    return true;
}

/* The densities of one cut, with the exponentials in a pass of their own. */
OUTLINE void cut_densities_in_passes(const bound_law *b, const cut *c, param x, size_t count,
                                     vd *out) {
    BORROW(column, exponent, 1);
    EACH (i, count) {
        const scaled y = cut_density(b, c, input(x, i));
        out[i] = y.factor, exponent[0][i] = y.exponent;
    }
    const bool is_done = apply_exponents(count, out, exponent[0]);
    EACH (i, count)
        out[i] = tidy(is_done ? out[i] : value_of((scaled){out[i], exponent[0][i]}));
}

/* The CDF or the survival function of one cut, with the bits of `cut_tails`, if the law has no atom
 * and one method. Each exponential has a pass of its own. False if a lane of the law needs care. */
OUTLINE bool usual_cut_tails(const bound_law *b, const cut *c, int function, const param *in,
                             size_t count, vd *out) {
    const law_functions *law = b->law;
    if (law->region || law->estimate || law->has_atom || any(b->is_point | b->is_nan))
        return false;
    passes s;
    start_passes(&s, law, in);
    if (!standardize_all(&s, BY_TAIL, no_lane(), false, count, out))
        return false;
    BORROW(column, room, 3);
    vd *factor = room[0], *uncut = room[1], *chance = room[2];
    mask *fine = (mask *)s.low, *is_upper = (mask *)s.high;
    EACH (i, count) {
        const tail t = law->tail(s.p, plain(out[i]));
        factor[i] = t.chance.factor, s.exponent[i] = t.chance.exponent, s.upper[i] = t.upper;
    }
    EACH (i, count) {
        const vd x = input(in[AZAR_ARGUMENT], i);
        fine[i] = (x > c->low) & (vabs(x) < 0x1p53) & (vabs(s.exponent[i]) < 700);
        uncut[i] = factor[i] * vexp_moderate(s.exponent[i]);
    }
    EACH (i, count) {
        const both_tails at_x =
            tails_from((tail){{factor[i], s.exponent[i]}, s.upper[i]}, uncut[i]);
        const scaled share = usual_share(c, &c->at_low, &at_x, &fine[i]);
        chance[i] = share.factor * vexp_moderate(share.exponent), is_upper[i] = chance[i] > 0.5;
    }
    EACH (i, count)
        if (any(is_upper[i])) {
            const both_tails at_x =
                tails_from((tail){{factor[i], s.exponent[i]}, s.upper[i]}, uncut[i]);
            mask is_usual = every_lane();
            const scaled share = usual_share(c, &at_x, &c->at_high, &is_usual);
            chance[i] =
                choose(is_upper[i], share.factor * vexp_moderate(share.exponent), chance[i]);
            fine[i] &= is_usual | no(is_upper[i]);
        }
    const mask asked = side_asked(function);
    EACH (i, count) {
        const vd x = input(in[AZAR_ARGUMENT], i);
        const mask is_past = x >= c->high, outside = (x < c->low) | is_past;
        const mask upper = choose_int(outside, is_past, is_upper[i]);
        const vd y = zero_unless(no(outside), chance[i]);
        out[i] = USUALLY(all((fine[i] | outside) & (c->mass.factor > 0)))
                     ? tidy(choose(upper ^ asked, 1 - y, y))
                     : truncated_result_at(b, c, function, x);
    }
    return true;
}

/* The tails of one cut, with the lanes sorted by the uncut law's method. */
OUTLINE void cut_tails_in_passes(const bound_law *b, const cut *c, int function, const param *in,
                                 size_t count, vd *out) {
    if (!AZAR_OPERATIONS[function].logs && usual_cut_tails(b, c, function, in, count, out))
        return;
    bound_law spare = *b;
    uint32_t listed[BLOCK + WIDTH];
    const uint32_t *order = sort_lanes(&spare, AZAR_CDF, in, count, listed) ? listed : NULL;
    for (size_t first = 0; first < vectors(count); first += CUT_BATCH) {
        const size_t n = smaller(vectors(count) - first, CUT_BATCH);
        vd x[CUT_BATCH];
        tail t[CUT_BATCH];
        for (size_t i = 0; i < n; i++)
            x[i] = in_order(in[AZAR_ARGUMENT], order, first + i);
        cut_tails(b, c, n, x, t);
        for (size_t i = 0; i < n; i++)
            put_in_order(out, order, first + i, tidy(tail_asked(function, t[i])));
    }
}

/* A function of a cut whose parameters and ends are the same in every lane. */
OUTLINE void evaluate_cut(const bound_law *b, const cut *c, int function, const param *in,
                          size_t count, vd *out) {
    const bool is_long = BLOCK > 1 && count > WIDTH;
    if (is_long && function == AZAR_PDF)
        cut_densities_in_passes(b, c, in[AZAR_ARGUMENT], count, out);
    else if (is_long && AZAR_OPERATIONS[function].kind == AZAR_OF_TAIL)
        cut_tails_in_passes(b, c, function, in, count, out);
    else if (!(is_long && (is_quantile(function) || function == AZAR_FOR_TABLE) &&
               cut_quantiles_in_passes(b, c, function, in, count, out)))
        EACH (i, count)
            out[i] = truncated_result_at(b, c, function, input(in[AZAR_ARGUMENT], i));
}

/* The uncut law's tails at these points, as `in_batches` gives them whole. */
OUTLINE void whole_tails(const law_functions *law, const param *in, const vd *x, size_t count,
                         column *whole) {
    const param at[] = {in[0], in[1], in[2], in[3], varying(x)};
    bound_law spare = {.law = law};
    uint32_t listed[BLOCK + WIDTH];
    const uint32_t *order = sort_lanes(&spare, AZAR_CDF, at, count, listed) ? listed : NULL;
    in_batches(law, AZAR_CDF, at, order, count, NULL, whole);
    /* The padding repeats lane 0, as that of the inputs does. */
    for (int k = 0; k < 3; k++)
        for (size_t j = count; j % WIDTH; j++)
            LANE(uint64_t, whole[k], j) = LANE(uint64_t, whole[k], 0);
}

INLINE both_tails both_tails_in(column *whole, size_t i) {
    return both_tails_of((tail){{whole[0][i], whole[1][i]}, (mask)as_bits(whole[2][i])});
}

/* The quantiles of cuts that vary. Each end, and the quantile between, may need a method of its
 * own, so the lanes are sorted anew for each. A vector that needs care is finished where that is
 * seen. */
OUTLINE void quantiles_of_cuts(const law_functions *law, int function, const param *in,
                               size_t count, vd *out) {
    BORROW(column, room, 10);
    column *at_low = room, *at_high = room + 3;
    vd *low = room[6], *high = room[7], *before = room[8], *after = room[9];
    bound_law b = {.law = law};
    EACH (i, count) {
        load_vector(&b, in, i), bind(&b);
        const interval ends = ends_of(&b, input(in[AZAR_FROM], i), input(in[AZAR_TO], i));
        low[i] = ends.low, before[i] = point_before(&b, ends.low);
        high[i] = ends.high, after[i] = point_after(&b, ends.high);
    }
    whole_tails(law, in, before, count, at_low);
    whole_tails(law, in, after, count, at_high);
    vd *levels = before, *finished = after;
    bool is_plain[VECTORS], some = false;
    EACH (i, count) {
        load_vector(&b, in, i), bind(&b);
        cut c;
        c.low = low[i], c.high = high[i], c.tilt = c.start = c.width = splat(0);
        c.at_low = both_tails_in(at_low, i), c.at_high = both_tails_in(at_high, i);
        weigh(&b, &c, &c.at_low, &c.at_high);
        const vd x = input(in[AZAR_ARGUMENT], i);
        const tail level = cut_level(&b, function, x);
        levels[i] = signed_uncut_level(&c, level);
        const mask is_rough = value_of(level.chance) < least_sharp_level(&c, level.upper);
        some |= is_plain[i] = all((levels[i] == levels[i]) & (c.mass.factor > 0) & no(is_rough));
        if (!is_plain[i])
            finished[i] = truncated_result_at(&b, &c, function, x), levels[i] = splat(0.25);
    }
    const param uncut[] = {in[0], in[1], in[2], in[3], varying(levels)};
    if (some)
        evaluate_block(law, AZAR_OF_SIGNED_TAIL, uncut, count, out);
    EACH (i, count)
        out[i] = is_plain[i] ? tidy(vmin(high[i], vmax(low[i], out[i]))) : finished[i];
}

/* Lanes are sorted by the tail at their lower end. */
OUTLINE void evaluate_truncated_block(const law_functions *law, int function, const param *in,
                                      size_t count, vd *out) {
    bound_law b = {.law = law};
    bool varies = false;
    for (int k = 0; k < AZAR_INPUTS; k++)
        varies |= k != AZAR_ARGUMENT && !is_shared(in[k]);
    if (varies && is_quantile(function) && suits_batches(law, count)) {
        quantiles_of_cuts(law, function, in, count, out);
        return;
    }
    uint32_t listed[BLOCK + WIDTH];
    const param at_low[] = {in[0], in[1], in[2], in[3], in[AZAR_FROM]};
    const uint32_t *order =
        varies && sort_lanes(&b, AZAR_CDF, at_low, count, listed) ? listed : NULL;
    EACH (i, count) {
        for (int k = 0; k < AZAR_MAX_ARITY; k++)
            b.p[k] = in_order(in[k], order, i);
        bind(&b);
        const cut c =
            cut_of(&b, in_order(in[AZAR_FROM], order, i), in_order(in[AZAR_TO], order, i));
        if (!varies) {
            evaluate_cut(&b, &c, function, in, count, out);
            return;
        }
        const vd x = in_order(in[AZAR_ARGUMENT], order, i);
        put_in_order(out, order, i, truncated_result_at(&b, &c, function, x));
    }
}

void EVALUATOR(const azar_evaluation *call, azar_source *source, size_t begin, size_t end) {
    const law_functions *law = &FUNCTIONS[call->law.family][call->law.variant];
    BORROW(column, room, AZAR_INPUTS + 1);
    vd *values = room[AZAR_INPUTS];
    param in[AZAR_INPUTS];
    for (int k = 0; k < AZAR_INPUTS; k++) {
        room[k][0] = splat(call->scalar[k]);
        in[k] = shared(room[k]);
    }
    const bool is_slow = law->is_slow && call->function != AZAR_UNCUT_LEVEL;
    const size_t most = is_slow ? smaller(BLOCK, 64) : BLOCK;
    for (size_t count; begin < end; begin += count) {
        count = smaller(end - begin, most);
        if (!azar_spend(source, count << (is_slow ? 15 : 5)))
            return;
        for (int k = 0; k < AZAR_INPUTS; k++)
            if (call->array[k])
                in[k] = varying(load_array(call->array[k], false, begin, count, room[k]));
        double *direct = count % WIDTH ? (double *)values : call->out + begin;
        const bool logs = call->function == AZAR_LOGPDF;
        const bool is_done =
            (logs || call->function == AZAR_PDF) && !call->is_truncated &&
            OWN_DENSITIES[call->law.family][call->law.variant](in, logs, count, direct);
        if (is_done && count % WIDTH == 0)
            continue;
        if (!is_done)
            (call->is_truncated ? evaluate_truncated_block : evaluate_block)(law, call->function,
                                                                             in, count, values);
        memcpy(call->out + begin, values, count * sizeof(double));
    }
}

#if BLOCK == 1
double azar_evaluate_one(azar_law_id law, int function, const double *x) {
    bound_law b;
    b.law = &FUNCTIONS[law.family][law.variant];
    memcpy(b.p, x, sizeof b.p);
    bind(&b);
    return result_at(&b, function, x[AZAR_ARGUMENT]);
}

bool azar_is_slow(azar_law_id law) { return FUNCTIONS[law.family][law.variant].is_slow; }

double azar_noise_of(azar_law_id id) {
    const law_functions *law = &FUNCTIONS[id.family][id.variant];
    /* Laws that have regions rest on the incomplete gamma or beta function. */
    return law->is_slow ? 0x1p-36 : law->region || law->estimate ? 0x1p-45 : 0x1p-49;
}

bool azar_find_functions(const char *name, azar_law_id *id) {
    for (id->family = 0; FUNCTIONS[id->family]; id->family++)
        for (id->variant = 0; FUNCTIONS[id->family][id->variant].name; id->variant++)
            if (!strcmp(FUNCTIONS[id->family][id->variant].name, name))
                return true;
    return false;
}
#endif
