// Rolls of a loaded die in C++, from an alias table. Build it as losses.c, with a C++ compiler.
#include <iostream>
#include <string>
#include <vector>

#include <azar.h>

int main(int argc, char **argv) {
    azar_state state = azar_state_from_key(argc > 1 ? std::stoull(argv[1]) : 0, 0, 0);
    const std::vector<double> weights{1, 1, 1, 1, 1, 5};
    std::vector<double> memory(azar_alias_size(weights.size()) / sizeof(double) + 1);
    std::vector<int64_t> rolls(20);

    azar_alias die;
    if (azar_alias_init(&die, weights.data(), weights.size(), memory.data()) != AZAR_OK ||
        azar_alias_fill(&state, &die, rolls.size(), rolls.data()) != AZAR_OK)
        return 1;
    for (int64_t roll : rolls)
        std::cout << roll + 1 << '\n';
}
