/* The families that the catalog takes from this folder. */
#pragma once

#include "runtime/law.h"

extern const azar_law azar_textbook_beta[], azar_textbook_cauchy[], azar_textbook_chisquare[],
    azar_textbook_counts[], azar_textbook_gamma[], azar_textbook_normal[], azar_textbook_uniform[];
