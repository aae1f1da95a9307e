// The loops of models.py. The including file first defines `Rng`, with azar's method names.
#include <algorithm>
#include <cmath>
#include <cstdint>

static Rng rng(1);

extern "C" double run_queue(int64_t steps) {
    double wait = 0, total = 0;
    for (int64_t step = 0; step < steps; step++) {
        const double service = rng.exponential(wait > 5 ? 0.6 : 0.9);
        wait = std::max(0.0, wait + service - rng.exponential(1.0));
        total += wait;
    }
    return total / steps;
}

extern "C" double run_gillespie(int64_t steps) {
    int64_t susceptible = 400, infected = 200, immune = 400;
    double time = 0;
    for (int64_t step = 0; step < steps; step++) {
        const double infection = 0.0025 * susceptible * (infected + 1), recovery = infected;
        const double rate = infection + recovery + 0.5 * immune;
        time += rng.exponential(1 / rate);
        const double pick = rng.random() * rate;
        if (pick < infection)
            susceptible--, infected++;
        else if (pick < infection + recovery)
            infected--, immune++;
        else
            immune--, susceptible++;
    }
    return time / steps;
}

extern "C" double run_metropolis(int64_t steps) {
    double x = 1, energy = 0, total = 0;
    for (int64_t step = 0; step < steps; step++) {
        const double y = rng.normal(x, 0.8), proposed = (y * y - 1) * (y * y - 1);
        if (proposed - energy < rng.exponential(1.0))
            x = y, energy = proposed;
        total += x * x;
    }
    return total / steps;
}

extern "C" double run_gibbs(int64_t steps) {
    double rate = 1, mean = 0, total = 0;
    for (int64_t step = 0; step < steps; step++) {
        const double failures = rng.gamma(1.8 + step % 7, 1 / (rate + 2));
        rate = rng.gamma(2.5, 1 / (1 + failures));
        const double precision = rng.gamma(3.0, 1 / (mean * mean + 4));
        mean = rng.normal(1 / (precision + 1), 1 / std::sqrt(2 * precision + 2));
        total += rate + mean;
    }
    return total / steps;
}

extern "C" double run_ising(int64_t steps) {
    int64_t spins[1024], flips = 0;
    double chances[9];
    std::fill_n(spins, 1024, 1);
    for (int k = 0; k < 9; k++)
        chances[k] = std::exp(-0.7 * (k - 4));
    for (int64_t step = 0; step < steps; step++) {
        const int64_t site = rng.integers(0, 1024), row = site & ~31;
        const int64_t around = spins[(site + 32) & 1023] + spins[(site - 32) & 1023] +
                               spins[row + ((site + 1) & 31)] + spins[row + ((site - 1) & 31)];
        if (rng.random() < chances[spins[site] * around + 4])
            spins[site] = -spins[site], flips++;
    }
    return double(flips) / steps;
}

extern "C" double run_tau_leaping(int64_t steps) {
    int64_t rna = 20, protein = 400;
    double total = 0;
    for (int64_t step = 0; step < steps; step++) {
        const int64_t made = rng.poisson(4 / (1 + protein / 400.0));
        const int64_t translated = rng.poisson(2.0 * rna);
        rna += made - rng.binomial(rna, 0.1);
        protein = std::max<int64_t>(0, protein + translated - rng.poisson(0.1 * protein));
        total += protein;
    }
    return total / steps;
}
