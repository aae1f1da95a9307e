/* AES-NI in the SSE encoding. */
#include "engines/ars.h"

#if defined(__x86_64__)
BEGIN_TARGET("aes")
#include "engines/ars_aesni.h"
END_TARGET

const azar_ars_backend azar_ars_aesni = {"aesni", run, NULL, run_with_head, encrypt, pick, block};
#endif
