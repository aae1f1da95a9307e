// The functions of a bare azar_state, which has no words drawn ahead.
#include <azar.h>

namespace {
struct Rng {
    azar_state state;
    explicit Rng(uint64_t seed) : state(azar_state_from_seed(seed)) {}

    template <class T, class Function, class... Parameters>
    T draw(Function function, Parameters... parameters) {
        T x = 0;
        function(&state, parameters..., &x);
        return x;
    }
    double random() { return draw<double>(azar_random); }
    double exponential(double scale) { return draw<double>(azar_exponential, scale); }
    double normal(double loc, double scale) { return draw<double>(azar_normal, loc, scale); }
    double gamma(double shape, double scale) { return draw<double>(azar_gamma, shape, scale); }
    int64_t integers(int64_t low, int64_t high) { return draw<int64_t>(azar_integers, low, high); }
    int64_t poisson(double rate) { return draw<int64_t>(azar_poisson, rate); }
    int64_t binomial(int64_t n, double p) { return draw<int64_t>(azar_binomial, n, p); }
};
} // namespace

#include "models.hpp"
