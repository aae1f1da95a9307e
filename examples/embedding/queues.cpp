// The mean wait at four queues, each on a thread and a child generator of its own.
#include <algorithm>
#include <cstdio>
#include <future>
#include <vector>

#include <azar.hpp>

static double mean_wait(azar::Generator rng, int customers) {
    double wait = 0, total = 0;
    for (int j = 0; j < customers; j++) {
        const double service = rng.gamma(2.0, 0.4), gap = rng.exponential();
        wait = std::max(0.0, wait + service - gap);
        total += wait;
    }
    return total / customers;
}

int main() {
    azar::Generator rng(42);
    std::vector<std::future<double>> waits;
    for (const azar::Generator &child : rng.spawn(4))
        waits.push_back(std::async(std::launch::async, mean_wait, child, 10000));
    for (auto &wait : waits)
        std::printf("%.17g\n", wait.get());
}
