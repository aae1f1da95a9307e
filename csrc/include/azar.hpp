// azar for C++17. A Generator gives the values of Python's azar.Generator for the same seed.
#ifndef AZAR_HPP
#define AZAR_HPP

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

#include "azar.h"

namespace azar {

// Contiguous items: a vector, an array, a std::span, or {pointer, count}.
template <class T> class Span {
  public:
    Span(T *data, std::size_t size) : data_(data), size_(size) {}
    template <class Items, class = std::enable_if_t<std::is_convertible_v<
                               decltype(std::data(std::declval<Items &>())), T *>>>
    Span(Items &&items) : Span(std::data(items), std::size(items)) {}

    T *data() const { return data_; }
    std::size_t size() const { return size_; }

  private:
    T *data_;
    std::size_t size_;
};

// A copy goes on as the original would. A generator belongs to one thread at a time: spawn a child
// for each. A parameter out of range throws std::invalid_argument, and takes no position.
class Generator {
  public:
    // azar.default_rng(seed), for one seed or a list of 32-bit ones.
    explicit Generator(std::uint64_t seed) { azar_rng_seed(&rng_, seed); }
    explicit Generator(const std::vector<std::uint32_t> &seeds) {
        azar_rng_seed_words(&rng_, seeds.data(), seeds.size());
    }

    // A generator on azar.ARS(key=..., position=...).
    static Generator from_state(const azar_state &state) {
        Generator made(0);
        azar_rng_from_state(&made.rng_, state);
        return made;
    }

    // The next children, which are independent of this generator and of each other.
    std::vector<Generator> spawn(std::size_t n_children) {
        if (n_children > UINT32_MAX - rng_.seed.children)
            throw std::invalid_argument("spawn: a seed has only 2^32 - 1 children");
        std::vector<Generator> children(n_children, *this);
        for (Generator &child : children)
            azar_rng_spawn(&rng_, 1, &child.rng_);
        return children;
    }

    const azar_state &state() const { return rng_.state; }

    // Skip this many variates, in constant time.
    void advance(std::uint64_t delta) { rng_.state.position += delta; }

    // For the functions of azar.h, such as the rows and the alias tables.
    azar_rng *c_rng() { return &rng_; }

    // A UniformRandomBitGenerator, for std::shuffle and the standard's distributions.
    using result_type = std::uint64_t;
    static constexpr result_type(min)() { return 0; }
    static constexpr result_type(max)() { return UINT64_MAX; }
    result_type operator()() { return azar_rng_raw(&rng_); }

    // For each distribution, NAME(parameters) returns a variate, and fill_NAME(out, parameters)
    // fills `out` with doubles or, for counts, int64_t. Parameters and defaults are Python's.
#include "azar_methods.gen.hpp"

    int64_t integers(int64_t high) { return integers(0, high); }
    void fill_integers(Span<int64_t> out, int64_t high) { fill_integers(out, 0, high); }

    // The order that Python's shuffle gives, for any container with random access.
    template <class Items> void shuffle(Items &&items) {
        const auto first = std::begin(items);
        const int64_t count = std::end(items) - first;
        using std::swap;
        for (int64_t i = 0; i < count; i++)
            if (const int64_t other = integers(i, count); other != i)
                swap(first[i], first[other]);
    }

    // 0, 1, 2, ... shuffled.
    std::vector<int64_t> permutation(std::size_t count) {
        std::vector<int64_t> order(count);
        for (std::size_t i = 0; i < count; i++)
            order[i] = static_cast<int64_t>(i);
        azar_shuffle(&rng_.state, order.data(), count, sizeof(int64_t));
        return order;
    }

  private:
    static constexpr double infinity = std::numeric_limits<double>::infinity();

    template <class T> T checked(T variate) {
        if (rng_.status != AZAR_OK)
            refuse();
        return variate;
    }

    [[noreturn]] void refuse() {
        rng_.status = AZAR_OK;
        throw std::invalid_argument(rng_.cause);
    }

    azar_rng rng_;
};

} // namespace azar

#endif
