/* Working memory that is too large for a thread's stack, which may be as small as 128 KiB. */
#pragma once

#include "runtime/source.h"

enum { AZAR_SHEET_BYTES = 13 * 8 * AZAR_BLOCK };

/* A sheet is aligned for any vector. It comes from a static pool, or from the heap while that is
 * all lent out. */
void *azar_borrow_sheet(void);
void azar_return_sheet(void *sheet);

INLINE void azar_return_any_sheet(void *const *sheet) {
    if (*sheet)
        azar_return_sheet(*sheet);
}

/* Declares `type *name`, for `count` items until the end of the block. One lane needs no sheet. */
#define BORROW(type, name, count)                                                                  \
    _Static_assert(sizeof(type[count]) <= AZAR_SHEET_BYTES, "more than a sheet");                  \
    __attribute__((cleanup(azar_return_any_sheet))) void *const name##_sheet =                     \
        BLOCK == 1 ? NULL : azar_borrow_sheet();                                                   \
    _Alignas(8) char name##_local[BLOCK == 1 ? sizeof(type[count]) : 1];                           \
    type *const name = BLOCK == 1 ? (void *)name##_local : name##_sheet
