/* A sample's log likelihood, from the law's own densities and tails. */
#include "driver/likelihood.h"
#include "driver/loops.h"
#include "fit/model.h"
#include "fit/scalars.h"

enum { PIECE = 256 };

typedef struct {
    double scalar[AZAR_MAX_ARITY], loc, scale;
} placed_law;

static placed_law placed(const azar_model *model, const double *p) {
    const int places = model->family->places, own = model->count - places;
    placed_law law = {.loc = places > 1 ? p[own] : 0, .scale = places ? p[model->count - 1] : 1};
    memcpy(law.scalar, p, (size_t)own * sizeof *p);
    return law;
}

double azar_law_value(const azar_model *model, const double *p, int operation, double argument) {
    const placed_law law = placed(model, p);
    double inputs[AZAR_ARGUMENT + 1] = {[AZAR_ARGUMENT] = argument};
    memcpy(inputs, law.scalar, sizeof law.scalar);
    const double value = azar_evaluate_one(model->law, operation, inputs) * law.scale;
    return operation == AZAR_STD ? value : value + law.loc;
}

ON_VECTORS(void, standardize,
           (const double *x, size_t count, double loc, double scale, double *restrict out), x,
           count, loc, scale, out) {
    for (size_t j = 0; j < count; j++)
        out[j] = (x[j] - loc) / scale;
}

/* Up to PIECE terms of one list, before their weights. */
static void terms_at(const azar_model *model, const placed_law *law, int kind, size_t begin,
                     size_t count, double *out) {
    static const int OPERATIONS[] = {AZAR_LOGPDF, AZAR_LOGSF, AZAR_LOGCDF, AZAR_LOG_MASS};
    const azar_terms *list = &model->sample->list[kind];
    azar_evaluation call = {model->law, OPERATIONS[kind], kind == AZAR_BETWEEN, .count = count,
                            .out = out};
    memcpy(call.scalar, law->scalar, sizeof law->scalar);
    azar_view views[2];
    double moved[2][PIECE];
    for (int end = 0; end <= call.is_truncated; end++) {
        const double *x = (end ? list->upper : list->x) + begin;
        if (model->family->places)
            standardize(x, count, law->loc, law->scale, moved[end]);
        call.array[call.is_truncated ? AZAR_FROM + end : AZAR_ARGUMENT] =
            azar_view_of(&views[end], model->family->places ? moved[end] : x, AZAR_FLOAT64, count);
    }
    azar_evaluate_piece(&call, model->source, 0, count);
    const double log_scale = kind == AZAR_EXACT && model->family->places ? ln(law->scale) : 0;
    for (size_t j = 0; log_scale != 0 && j < count; j++)
        out[j] -= log_scale;
}

static double sum_of_densities(const azar_model *model, const placed_law *law) {
    const azar_terms *list = &model->sample->list[AZAR_EXACT];
    azar_view x, weights;
    double sum = 0;
    azar_likelihood call = azar_plain_likelihood();
    call.name = model->family->name, call.law = model->law;
    call.rows = 1, call.length = list->count, call.out = &sum;
    memcpy(call.scalar, law->scalar, sizeof law->scalar);
    call.scalar[AZAR_LOC] = law->loc, call.scalar[AZAR_SCALE] = law->scale;
    call.array[AZAR_ARGUMENT] = azar_view_of(&x, list->x, AZAR_FLOAT64, list->count);
    if (model->sample->is_weighted)
        call.array[AZAR_WEIGHTS] = azar_view_of(&weights, list->weight, AZAR_FLOAT64, list->count);
    azar_sum_likelihood(&call, model->source);
    return sum;
}

static double sum_of_tails(const azar_model *model, const placed_law *law, int kind) {
    const azar_terms *list = &model->sample->list[kind];
    double sum = 0, terms[PIECE];
    for (size_t begin = 0; begin < list->count; begin += PIECE) {
        const size_t count = smaller(list->count - begin, PIECE);
        terms_at(model, law, kind, begin, count, terms);
        if (model->source->status)
            break;
        double sums[4] = {0};
        for (size_t j = 0; j < count; j += 4)
            for (size_t k = 0; k < 4; k++)
                sums[k] += j + k < count ? list->weight[begin + j + k] * terms[j + k] : 0;
        sum += (sums[0] + sums[1]) + (sums[2] + sums[3]);
    }
    return sum;
}

double azar_height(const azar_model *model, const azar_guess *guess) {
    azar_row p;
    if (!azar_spend(model->source, 512) || !azar_parameters_at(model, &model->frame, guess, p))
        return -INFINITY;
    const placed_law law = placed(model, p);
    double sum = sum_of_densities(model, &law);
    for (int kind = AZAR_ABOVE; kind <= AZAR_BETWEEN && isfinite(sum); kind++)
        sum += sum_of_tails(model, &law, kind);
    return isfinite(sum) && !model->source->status ? sum / model->sample->weight : -INFINITY;
}

/* An observation's slope has the mean of its truncation's, so that takes its square away. */
void azar_information(const azar_model *model, const azar_guess *guess, const int *which, int count,
                      azar_row *information) {
    const double step = 0x1p-20;
    placed_law sides[AZAR_FIT_ARITY][2];
    for (int k = 0; k < count; k++)
        for (int side = 0; side < 2; side++) {
            azar_guess moved = *guess;
            azar_row p;
            moved.u[which[k]] += side ? step : -step;
            if (!azar_parameters_at(model, &model->frame, &moved, p))
                azar_parameters_at(model, &model->frame, guess, p);
            sides[k][side] = placed(model, p);
        }
    memset(information, 0, AZAR_FIT_ARITY * sizeof *information);
    double slopes[AZAR_FIT_ARITY][PIECE], below[PIECE];
    for (int kind = AZAR_EXACT; kind <= AZAR_BETWEEN; kind++) {
        const azar_terms *list = &model->sample->list[kind];
        for (size_t begin = 0; begin < list->count; begin += PIECE) {
            const size_t some = smaller(list->count - begin, PIECE);
            for (int k = 0; k < count; k++) {
                terms_at(model, &sides[k][0], kind, begin, some, below);
                terms_at(model, &sides[k][1], kind, begin, some, slopes[k]);
                if (model->source->status)
                    return;
                for (size_t j = 0; j < some; j++)
                    slopes[k][j] = (slopes[k][j] - below[j]) * (0.5 / step);
                for (int i = 0; i <= k; i++) {
                    double sum = 0;
                    for (size_t j = 0; j < some; j++)
                        sum += list->weight[begin + j] * slopes[i][j] * slopes[k][j];
                    information[k][i] = information[i][k] += sum / model->sample->weight;
                }
            }
        }
    }
}
