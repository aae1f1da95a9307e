#include "driver/view.h"

#include "driver/loops.h"

void azar_view_add_axis(azar_view *view, size_t length, ptrdiff_t stride) {
    int inner = view->axes - 1;
    if (length == 1)
        return;
    if (inner >= 0 && stride == view->stride[inner] * (ptrdiff_t)view->length[inner]) {
        view->length[inner] *= length;
    } else {
        view->length[view->axes] = length;
        view->stride[view->axes++] = stride;
    }
}

const char *azar_view_element(const azar_view *view, size_t index) {
    const char *element = view->data;
    for (int a = 0; a < view->axes; a++) {
        bool outermost = a == view->axes - 1;
        element += (ptrdiff_t)(outermost ? index : index % view->length[a]) * view->stride[a];
        index = outermost ? 0 : index / view->length[a];
    }
    return element;
}

#define READ(type)                                                                                 \
    for (size_t j = 0; j < count; j++, from += stride) {                                           \
        type x;                                                                                    \
        memcpy(&x, from, sizeof x);                                                                \
        if (integer)                                                                               \
            out[j].integer = (int64_t)x;                                                           \
        else                                                                                       \
            out[j].real = (double)x;                                                               \
    }                                                                                              \
    break

ON_VECTORS(void, counts_to_reals, (const char *from, size_t count, double *out), from, count, out) {
    for (size_t j = 0; j < count; j++) {
        int64_t x;
        memcpy(&x, from + j * sizeof x, sizeof x);
        out[j] = (double)x;
    }
}

static void read_native(azar_type type, const char *from, ptrdiff_t stride, size_t count,
                        bool integer, azar_value *out) {
    if (stride == sizeof *out && type == (integer ? AZAR_INT64 : AZAR_FLOAT64)) {
        memmove(out, from, count * sizeof *out);
        return;
    }
    if (stride == sizeof *out && type == AZAR_INT64) {
        counts_to_reals(from, count, &out->real);
        return;
    }
    switch (type) {
    case AZAR_FLOAT64: READ(double);
    case AZAR_FLOAT32: READ(float);
    case AZAR_INT64: READ(int64_t);
    case AZAR_INT32: READ(int32_t);
    case AZAR_INT16: READ(int16_t);
    case AZAR_INT8: READ(int8_t);
    case AZAR_UINT64: READ(uint64_t);
    case AZAR_UINT32: READ(uint32_t);
    case AZAR_UINT16: READ(uint16_t);
    case AZAR_UINT8: READ(uint8_t);
    }
}

static void read_run(const azar_view *view, const char *from, ptrdiff_t stride, size_t count,
                     bool integer, azar_value *out) {
    if (view->swapped) {
        size_t size = azar_type_size(view->type);
        for (size_t j = 0; j < count; j++, from += stride)
            for (size_t b = 0; b < size; b++)
                ((char *)&out[j])[b] = from[size - 1 - b];
        from = (const char *)out;
        stride = sizeof *out;
    }
    read_native(view->type, from, stride, count, integer, out);
}

void azar_view_read(const azar_view *view, size_t begin, size_t count, bool integer,
                    azar_value *out) {
    if (view->axes == 0) {
        read_run(view, view->data, 0, count, integer, out);
        return;
    }
    if (view->axes == 2 && view->stride[1] == 0 && count > view->length[0]) {
        /* One short row, repeated. */
        azar_view_read(view, begin, view->length[0], integer, out);
        for (size_t done = view->length[0]; done < count; done *= 2)
            memcpy(out + done, out, smaller(done, count - done) * sizeof *out);
        return;
    }
    size_t index[AZAR_MAX_AXES];
    const char *from = view->data;
    for (int a = 0; a < view->axes; a++) {
        index[a] = begin % view->length[a];
        begin /= view->length[a];
        from += (ptrdiff_t)index[a] * view->stride[a];
    }
    for (;;) {
        size_t run = smaller(count, view->length[0] - index[0]);
        read_run(view, from, view->stride[0], run, integer, out);
        out += run;
        count -= run;
        if (count == 0)
            return;
        from -= (ptrdiff_t)index[0] * view->stride[0];
        index[0] = 0;
        int a = 1;
        for (; index[a] + 1 == view->length[a]; index[a++] = 0)
            from -= (ptrdiff_t)index[a] * view->stride[a];
        index[a]++;
        from += view->stride[a];
    }
}
