#include <random>

namespace lib = std;
using Engine = std::mt19937_64;
using Unit = std::uniform_real_distribution<>;

#include "standard.hpp"
