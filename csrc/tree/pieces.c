/* A quantile function of polynomial pieces, as a leaf. Its law is that of what is drawn.
 *
 * Table 0 is the rows of kernel/tables.h, and the job's parameter their azar_table. Inputs 0 and 1
 * are the domain's ends. Unless input 2 is NaN, a value is that plus the polynomial rounded. Input
 * 3 counts the *leaps*: a u from table 1 up to table 2 is on a step, and gives table 3. */
#include "kernel/tables.h"
#include "tree/integral.h"

enum { LOW, HIGH, ORIGIN, LEAPS };
enum { TOP, INVERSE_LENGTH, TERMS, DEGREE = AZAR_PIECE - TERMS - 1 };

INLINE size_t rows_of(const azar_node *node) { return node->length / AZAR_PIECE; }
INLINE const double *row_at(const azar_node *node, size_t k) {
    return node->table[0] + AZAR_PIECE * k;
}
INLINE bool is_on_lattice(const azar_node *node) { return !isnan(number(node, ORIGIN)); }
INLINE bool is_flat(const double *row) { return row[TERMS + 1] == 0; }
INLINE double level_before(const azar_node *node, size_t k) {
    return k ? row_at(node, k - 1)[TOP] : 0;
}

/* The rows that end at or below x. */
INLINE size_t rows_up_to(const azar_node *node, double x) {
    return count_up_to(node->table[0] + TERMS, AZAR_PIECE, rows_of(node), x);
}

/* How far a row's polynomial has fallen at t, and how steeply it falls there. */
INLINE double drop_at(const double *row, double t, double *steepness) {
    double value = 0, slope = 0;
    for (int k = DEGREE; k; k--)
        slope = slope * t + value, value = value * t - row[TERMS + k];
    *steepness = value + slope * t;
    return value * t;
}

/* The share of a row that lies above x, by Newton's method within a bracket. */
static double share_above(const double *row, double x, double *steepness) {
    const double wanted = row[TERMS] - x, whole = drop_at(row, 1, steepness);
    if (!(wanted < whole))
        return 1;
    double t = fmax(wanted / whole, 0), low = 0, high = 1;
    for (int round = 0; round < 60; round++) {
        const double excess = drop_at(row, t, steepness) - wanted, next = t - excess / *steepness;
        if (wanted <= 0 || fabs(next - t) <= 0x1p-50 * t)
            break;
        *(excess > 0 ? &high : &low) = t;
        t = next > low && next < high ? next : (low + high) / 2;
    }
    return t;
}

/* Of the polynomials, before any rounding. */
static double tail_at(const azar_node *node, double x, bool upper) {
    const size_t k = rows_up_to(node, x);
    if (k == rows_of(node) || x != x)
        return x == x ? !upper : NAN;
    const double *row = row_at(node, k), before = level_before(node, k);
    double steepness;
    const double t = is_flat(row) ? 1 : share_above(row, x, &steepness);
    if (t < 1)
        return upper ? (1 - row[TOP]) + t * (row[TOP] - before)
                     : before + (1 - t) * (row[TOP] - before);
    /* With no leaps listed, the u at a row's top belongs to the next row. */
    const double level = k && !number(node, LEAPS) && node->atoms ? just_below(before) : before;
    return upper ? 1 - level : level;
}

static void tails(const azar_node *node, const azar_batch *at, int operation, const double *x,
                  double *out) {
    const bool upper = AZAR_OPERATIONS[operation].upper;
    EACH_LANE(j, at) {
        const double own = is_on_lattice(node) ? floor(x[j] - number(node, ORIGIN)) + 0.5 : x[j];
        out[j] = x[j] < number(node, LOW)     ? upper
                 : x[j] >= number(node, HIGH) ? !upper
                                              : tail_at(node, own, upper);
    }
}

static double mass_at(const azar_node *node, double x) {
    double mass = 0;
    for (size_t k = rows_up_to(node, x); k-- && row_at(node, k)[TERMS] == x;)
        mass += is_flat(row_at(node, k)) ? 1 / row_at(node, k)[INVERSE_LENGTH] : 0;
    return mass;
}

static double density_at(const azar_node *node, double x) {
    const size_t k = rows_up_to(node, x);
    double steepness;
    /* A row has its foot, and its top too if no row starts there. */
    if (k < rows_of(node) && !is_flat(row_at(node, k))) {
        const double *row = row_at(node, k), whole = drop_at(row, 1, &steepness);
        if (row[TERMS] - x <= whole + 0x1p-50 * (fabs(x) + whole))
            return share_above(row, x, &steepness), 1 / (steepness * row[INVERSE_LENGTH]);
    }
    const double *last = row_at(node, k - (k > 0));
    return last[TERMS] == x && !is_flat(last) ? -1 / (last[TERMS + 1] * last[INVERSE_LENGTH]) : 0;
}

static void densities(const azar_node *node, const azar_batch *at, int operation, const double *x,
                      double *out) {
    EACH_LANE(j, at) {
        const double own = is_on_lattice(node) ? x[j] - number(node, ORIGIN) : x[j];
        double y = node->atoms ? mass_at(node, own) : 0;
        /* Out where a lattice is smooth, the density is the mass of a step. */
        if (!y && (is_on_lattice(node) ? own == floor(own) : operation != AZAR_LOG_ATOM))
            y = density_at(node, own);
        out[j] = x[j] != x[j] ? NAN : operation == AZAR_LOG_ATOM ? vlog(y) : y;
    }
}

static void quantiles(const azar_node *node, const azar_batch *at, int operation,
                      const double *given, double *out) {
    static azar_named_law pieces = {.name = "_pieces_at"};
    const bool upper = AZAR_OPERATIONS[operation].upper;
    const size_t leaps = (size_t)number(node, LEAPS);
    /* A step's level may have been rounded on its way to 1 - level and back. */
    const double nudge = node->atoms || leaps ? 0x1p-53 : 0;
    const bool is_inside = azar_count_within(given, at->count, DBL_MIN, 1 - 0x1p-53) == at->count;
    const bool is_as_given = is_inside && !upper;
    ROOM(double, levels, is_as_given ? 0 : at->count, at);
    if (!levels)
        return;
    for (size_t j = 0; !is_as_given && j < at->count; j++)
        levels[j] = clamp(upper ? 1 - given[j] - nudge : given[j], 0, 1 - 0x1p-53);
    const double *u = is_as_given ? given : levels;
    azar_map(&pieces, node->job.scalar[0], at, u, out);
    for (size_t j = 0; leaps && j < at->count; j++) {
        const size_t k = count_up_to(node->table[2], 1, leaps - 1, just_below(u[j]));
        out[j] =
            u[j] >= node->table[1][k] && u[j] <= node->table[2][k] ? node->table[3][k] : out[j];
    }
    for (size_t j = 0; is_on_lattice(node) && j < at->count; j++)
        out[j] = clamp(number(node, ORIGIN) + rint(out[j]), number(node, LOW), number(node, HIGH));
    for (size_t j = 0; !is_inside && j < at->count; j++)
        out[j] = given[j] == upper    ? number(node, LOW)
                 : given[j] == !upper ? number(node, HIGH)
                                      : out[j];
}

/* A table stops where little mass is left. If up to there the tail is a power law too heavy for a
 * moment, this makes that moment infinite. */
static void add_endless_tail(const azar_node *node, azar_integral *integral,
                             const azar_stage *stage, bool upper) {
    const azar_batch at = repeated(&integral->one, 0, 4);
    const double levels[] = {0.5, 0x1p-14, 0x1p-19, 0x1p-24};
    double x[4] = {0};
    azar_node_at(node, &at, upper ? AZAR_ISF : AZAR_PPF, levels, x);
    const double near = 5 * LN2 / vlog((x[2] - x[0]) / (x[1] - x[0])),
                 far = 5 * LN2 / vlog((x[3] - x[0]) / (x[2] - x[0]));
    if (!(fabs(far / near - 1) < 0.02 && far < 2.01))
        return;
    /* A point so far out that x, or else only its square, outweighs its weight. */
    const scaled weight = exp_of(far < 1.005 ? -0.5e4 : -1.5e4);
    azar_add_points(integral, stage, &(azar_point){{upper ? 1 : -1, 1e4}, weight}, 1);
}

static void integrate_pieces(const azar_node *node, azar_integral *integral,
                             const azar_stage *stage, double low, double high) {
    const double origin = is_on_lattice(node) ? number(node, ORIGIN) : 0;
    const double from = is_on_lattice(node) ? ceil(low - origin) - 0.5 : low,
                 to = is_on_lattice(node) ? floor(high - origin) + 0.5 : high;
    for (size_t k = rows_up_to(node, just_below(from));
         k < rows_of(node) && !has_failed(&integral->one); k++) {
        const double *row = row_at(node, k), mass = 1 / row[INVERSE_LENGTH];
        double terms[DEGREE + 1], steepness;
        memcpy(terms, row + TERMS, sizeof terms), terms[0] += origin;
        if (!is_flat(row))
            azar_add_polynomial(integral, stage, terms, terms[2] || terms[DEGREE] ? DEGREE + 1 : 2,
                                share_above(row, to, &steepness),
                                share_above(row, from, &steepness), mass);
        else if (row[TERMS] <= to)
            azar_add_points(integral, stage, &(azar_point){plain(terms[0]), plain(mass)}, 1);
        if (row[TERMS] > to)
            break;
    }
    if (fmax(low, number(node, LOW)) <= -DBL_MAX)
        add_endless_tail(node, integral, stage, false);
    if (fmin(high, number(node, HIGH)) == INFINITY)
        add_endless_tail(node, integral, stage, true);
}

static void prepare_pieces(azar_node *node, const azar_batch *one) {
    bool is_discrete = true, has_atoms = false;
    for (size_t k = 0; k < rows_of(node); k++) {
        is_discrete &= is_flat(row_at(node, k));
        /* A continuous table may end in flat rows, beyond the reach of its uniforms. */
        has_atoms |= is_flat(row_at(node, k)) && row_at(node, k)[INVERSE_LENGTH] < 0x1p48;
    }
    node->atoms = is_discrete || is_on_lattice(node) ? AZAR_ONLY_ATOMS
                  : has_atoms                        ? AZAR_SOME_ATOMS
                                                     : AZAR_NO_ATOMS;
    node->floor = 0x1p-46, node->has_steps = number(node, LEAPS);
}

const azar_node_kind azar_pieces_kind = {"pieces",
                                         .density = densities,
                                         .tail = tails,
                                         .quantile = quantiles,
                                         .integrate = integrate_pieces,
                                         .prepare = prepare_pieces,
                                         .is_in_version_1 = true,
                                         .halves_tail = true};
