#include <azar.hpp>

using Rng = azar::Generator;

#include "models.hpp"
