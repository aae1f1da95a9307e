#include "runtime/sheet.h"

#include <stdlib.h>

enum { POOL_LOG2 = 6, POOL = 1 << POOL_LOG2, LINE = 64 };

typedef struct {
    _Alignas(LINE) char bytes[AZAR_SHEET_BYTES];
    void *allocation; /* NULL in the pool */
    bool lent;
} sheet;

static sheet pool[POOL];

void *azar_borrow_sheet(void) {
    /* Each thread starts at a place that its stack picks, so sheets stay in one core's cache. */
    const uint64_t stack = (uintptr_t)__builtin_frame_address(0) >> 20;
    const size_t start = stack * ARS_STEP_LOW >> (64 - POOL_LOG2);
    for (;;) { /* with no memory left, wait for another thread's sheet */
        for (size_t j = 0; j < POOL; j++) {
            sheet *s = &pool[(start + j) % POOL];
            if (!__atomic_load_n(&s->lent, __ATOMIC_RELAXED) &&
                !__atomic_exchange_n(&s->lent, true, __ATOMIC_ACQUIRE))
                return s;
        }
        char *allocation = malloc(sizeof(sheet) + LINE);
        if (allocation) {
            sheet *s = (sheet *)(allocation + -(uintptr_t)allocation % LINE);
            s->allocation = allocation;
            return s;
        }
    }
}

void azar_return_sheet(void *borrowed) {
    sheet *s = borrowed;
    if (s->allocation)
        free(s->allocation);
    else
        __atomic_store_n(&s->lent, false, __ATOMIC_RELEASE);
}
