#include "runtime/cpu.h"

#include "engines/mt19937.h"

#if defined(__x86_64__)
#include <cpuid.h>
#elif defined(__aarch64__) && defined(__linux__)
#include <sys/auxv.h>
#endif

typedef enum { PORTABLE, AES, AVX2, AVX512 } level;

#define PLAIN_C {&azar_ars_portable, &azar_target_portable, &azar_mt19937_baseline}

azar_backends azar_cpu = PLAIN_C;

#if defined(__x86_64__)
static bool has(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

static azar_backends best(level cap) {
    unsigned a, b, basic, d, extended = 0, extended_c = 0, saved = 0;
    __cpuid(1, a, b, basic, d);
    __get_cpuid_count(7, 0, &a, &extended, &extended_c, &d);
    /* The operating system must also save the wide registers. */
    if (has(basic, bit_OSXSAVE))
        __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
    bool avx2 = cap >= AVX2 && has(saved, 0x06) && has(basic, bit_AVX | bit_POPCNT) &&
                has(extended, bit_AVX2 | bit_BMI | bit_BMI2);
    bool avx512 = cap >= AVX512 && avx2 && has(saved, 0xe6) &&
                  has(extended, bit_AVX512F | bit_AVX512DQ | bit_AVX512VL | bit_AVX512BW);
    azar_backends chosen = {&azar_ars_portable,
                            avx512 ? &azar_target_avx512
                            : avx2 ? &azar_target_avx2
                                   : &azar_target_baseline,
                            avx2 ? &azar_mt19937_avx2 : &azar_mt19937_baseline};
    if (has(basic, bit_AES))
        chosen.ars = !avx2                        ? &azar_ars_aesni
                     : !has(extended_c, bit_VAES) ? &azar_ars_aesni_avx
                     : avx512                     ? &azar_ars_vaes512
                                                  : &azar_ars_vaes256;
    return chosen;
}
#elif defined(__aarch64__)
static azar_backends best(level cap) {
    (void)cap;
#if defined(__linux__)
    bool aes = getauxval(AT_HWCAP) & HWCAP_AES;
#elif defined(__APPLE__)
    bool aes = true;
#else
    bool aes = false;
#endif
    return (azar_backends){aes ? &azar_ars_armv8 : &azar_ars_portable, &azar_target_baseline,
                           &azar_mt19937_baseline};
}
#else
static azar_backends best(level cap) {
    (void)cap;
    return (azar_backends)PLAIN_C;
}
#endif

bool azar_choose_backends(const char *cap) {
    static const char *const names[] = {"portable", "aes", "avx2", "avx512"};
    if (!cap || !*cap)
        cap = names[AVX512];
    for (level l = PORTABLE; l <= AVX512; l++) {
        if (strcmp(cap, names[l]) == 0) {
            azar_cpu = l == PORTABLE ? (azar_backends)PLAIN_C : best(l);
            return true;
        }
    }
    return false;
}
