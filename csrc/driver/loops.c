#include "driver/loops.h"

ON_VECTORS(size_t, count_within, (const double *x, size_t count, double low, double high), x, count,
           low, high) {
    size_t inside = 0;
    for (size_t j = 0; j < count; j++)
        inside += (x[j] >= low) & (x[j] <= high);
    return inside;
}

size_t azar_count_within(const double *x, size_t count, double low, double high) {
    return count == 1 ? *x >= low && *x <= high : count_within(x, count, low, high);
}
