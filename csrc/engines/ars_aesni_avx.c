/* AES-NI in the AVX encoding. Called from a wide kernel, the SSE encoding can make each instruction
 * wait for its register's last value, which is several times slower. */
#include "engines/ars.h"

#if defined(__x86_64__)
BEGIN_TARGET("aes,avx2")
#include "engines/ars_aesni.h"
END_TARGET

const azar_ars_backend azar_ars_aesni_avx = {"aesni", run,  NULL, run_with_head,
                                             encrypt, pick, block};
#endif
