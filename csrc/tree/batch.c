/* From a batch to the driver's jobs and views. */
#include "tree/batch.h"

#include "driver/places.h"

void azar_read_input(const azar_input *input, const azar_batch *at, bool integer, azar_value *out) {
    if (!input->data) {
        EACH_LANE(j, at)
        out[j] = input->value;
        return;
    }
    azar_view view;
    view.data = input->data, view.type = input->type, view.swapped = input->swapped, view.axes = 0;
    for (int axis = at->shape->axes, own = input->axes; axis--;) {
        const bool is_long = own > 0 && input->length[--own] > 1;
        azar_view_add_axis(&view, at->shape->length[axis], is_long ? input->stride[own] : 0);
    }
    if (!at->element && at->step) {
        azar_view_read(&view, at->first, at->count, integer, out);
        return;
    }
    EACH_LANE(j, at)
    azar_view_read(&view, element_of(at, j), 1, integer, out + j);
}

void azar_run_on(const azar_job *given, const azar_batch *at, azar_value *out) {
    azar_source *source = at->source;
    const azar_places listed = {.listed = at->offset};
    const bool is_listed = at->offset && at->count > 1;
    azar_job job = *given;
    job.position = at->position + (at->offset && !is_listed ? at->offset[0] : 0);
    job.count = at->count, job.out = out;
    memcpy(source->key, at->key, sizeof at->key);
    source->places = is_listed ? &listed : NULL;
    azar_run(&job, source);
    source->places = NULL;
    for (size_t j = job.type == AZAR_FLOAT32 ? at->count : 0; j--;)
        out[j].real = ((const float *)out)[j];
}

void azar_map(azar_named_law *kernel, azar_value first, const azar_batch *at, const double *x,
              double *out) {
    azar_view view;
    azar_job job = azar_job_of(kernel);
    const int last = azar_arity(azar_law_at(job.law)) - 1;
    job.scalar[0] = first, job.count = at->count, job.out = out;
    job.seen.nan |= azar_count_within(x, at->count, -INFINITY, INFINITY) < at->count;
    if (at->count == 1)
        job.scalar[last].real = x[0];
    else
        job.array[last] = azar_view_of(&view, x, AZAR_FLOAT64, at->count);
    azar_run(&job, &(azar_source){.threads = 1});
}

void azar_draw_part(const azar_node *part, bool as_real, const azar_batch *at, azar_value *out) {
    if (!azar_spend(at->source, 4 * at->count + 32))
        return;
    part->kind->draw(part, at, out);
    if (as_real && !part->is_real)
        EACH_LANE(j, at)
    out[j].real = (double)out[j].integer;
}
