// For a library with the standard's interface. The including file first names it `lib`, and defines
// `Engine` and `Unit`. The normal and gamma objects last, so that they keep their spare normal.
#include <cstdint>

namespace {
struct Rng {
    Engine engine;
    lib::normal_distribution<> normals;
    lib::gamma_distribution<> gammas;
    explicit Rng(uint64_t seed) : engine(seed) {}

    double random() { return Unit()(engine); }
    double exponential(double scale) { return scale * lib::exponential_distribution<>()(engine); }
    double normal(double loc, double scale) { return loc + scale * normals(engine); }
    double gamma(double shape, double scale) {
        return gammas(engine, decltype(gammas)::param_type(shape, scale));
    }
    int64_t integers(int64_t low, int64_t high) {
        return lib::uniform_int_distribution<int64_t>(low, high - 1)(engine);
    }
    int64_t poisson(double rate) {
        return rate > 0 ? lib::poisson_distribution<int64_t>(rate)(engine) : 0;
    }
    int64_t binomial(int64_t n, double p) {
        return lib::binomial_distribution<int64_t>(n, p)(engine);
    }
};
} // namespace

#include "models.hpp"
