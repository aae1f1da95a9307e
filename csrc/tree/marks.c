#include "tree/marks.h"

#include "base/sorting.h"
#include "tree/search.h"

enum { MOST_MARKED_PARTS = 32, MOST_MARKED_DEPTH = 8 };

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
