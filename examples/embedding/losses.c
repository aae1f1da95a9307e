/* Yearly insurance losses in C, from the key and position on the command line.
 *
 *   cc losses.c -I"$(python -c 'import azar; print(azar.get_include())')" \
 *      -L"$(python -c 'import azar; print(azar.get_library_dir())')" -lazar -lm -lpthread */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include <azar.h>

static void check(azar_status status) {
    if (status != AZAR_OK) {
        fprintf(stderr, "azar: %s\n", azar_status_text(status));
        exit(1);
    }
}

int main(int argc, char **argv) {
    if (argc != 4) {
        fprintf(stderr, "usage: %s KEY_LOW KEY_HIGH POSITION\n", argv[0]);
        return 2;
    }
    azar_state state = azar_state_from_key(strtoull(argv[1], NULL, 0), strtoull(argv[2], NULL, 0),
                                           strtoull(argv[3], NULL, 0));
    for (int year = 0; year < 5; year++) {
        int64_t claims;
        double loss = 0, claim;
        check(azar_poisson(&state, 40, &claims));
        for (int64_t j = 0; j < claims; j++) {
            check(azar_gamma(&state, 2.5, 1000, &claim));
            loss += claim;
        }
        printf("%.17g\n", loss);
    }
    printf("%" PRIu64 "\n", state.position);
    return 0;
}
