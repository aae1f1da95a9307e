/* The Cauchy law as the slope of a point in a disc. A point gives one value: the other slope is
 * only its reciprocal. */
#include "textbook/textbook.h"

static double ratio_of_uniforms(cursor *c, const double *p) {
    TRIALS (c, 2) {
        double x = next_centered(c), y = next_centered(c);
        if (x * x + y * y <= 0.25)
            return affine(p[0], p[1], x / y);
    }
    return 0;
}

EACH_VARIATE(double, ratio_of_uniforms, 2)

const azar_law azar_textbook_cauchy[] = {
    {"cauchy", "ratio_of_uniforms", ratio_of_uniforms_lanes, LOCATION_AND_SCALE("loc", "scale")},
    {0},
};
