// Debian: libboost-dev and libpcg-cpp-dev.
#include <boost/random.hpp>
#include <pcg_random.hpp>

namespace lib = boost::random;
using Engine = pcg64;
using Unit = boost::random::uniform_01<>;

#include "standard.hpp"
