/* Written by tools/make_tables.py. Do not edit. */
#pragma once

/* 2 atanh(s) = 2 s + s^3 P(s^2) for |s| <= 3 - sqrt(8). */
static const double ATANH_TERMS[7] = {
    0x1.5555555555558p-1, 0x1.99999999952e2p-2, 0x1.2492492df148dp-2, 0x1.c71c62e5800a1p-3,
    0x1.7462b4ab2ef6bp-3, 0x1.39fe606542ddep-3, 0x1.2b584aae78a57p-3};

/* exp(r) = 1 + r + r^2 P(r) for |r| <= ln(2) / 2. */
static const double EXP_TERMS[11] = {
    0x1.0000000000000p-1, 0x1.5555555555557p-3, 0x1.5555555555556p-5, 0x1.11111111100dfp-7,
    0x1.6c16c16c162d6p-10, 0x1.a01a01abe62ddp-13, 0x1.a01a01a6d7808p-16, 0x1.71de02375656cp-19,
    0x1.27e4db67b4303p-22, 0x1.af4ddd84882fep-26, 0x1.1f72fc730b4ffp-29};

/* sin(pi r) = pi r + r^3 P(r^2) for |r| <= 1/4. */
static const double SINPI_TERMS[6] = {
    -0x1.4abbce625be52p+2, 0x1.466bc6775a476p+1, -0x1.32d2cce500387p-1, 0x1.50783208843ebp-4,
    -0x1.e3027dea82bd7p-8, 0x1.e4a9d9166f052p-12};

/* cos(pi r) = 1 + r^2 P(r^2) for |r| <= 1/4. */
static const double COSPI_TERMS[7] = {
    -0x1.3bd3cc9be45dep+2, 0x1.03c1f081b5ac0p+2, -0x1.55d3c7e3cb241p+0, 0x1.e1f5068688d5bp-3,
    -0x1.a6d1eef479be1p-6, 0x1.f9ce245cada0bp-10, -0x1.b2f3eb054afcdp-14};

/* atan(r) = r + r^3 P(r^2) for |r| <= 1/2. */
static const double ATAN_TERMS[13] = {
    -0x1.5555555555555p-2, 0x1.99999999998e1p-3, -0x1.2492492488296p-3, 0x1.c71c71c01b24cp-4,
    -0x1.745d16026efd7p-4, 0x1.3b138e6372dcap-4, -0x1.110ea50256abfp-4, 0x1.e1a7b2562efc5p-5,
    -0x1.ad44da04adea3p-5, 0x1.7b20b751c966ap-5, -0x1.37d750492dd9bp-5, 0x1.99b4e0c058248p-6,
    -0x1.2dfbaab9786efp-7};

/* ln k! - ln(sqrt(2 pi k) (k / e)^k), and 0 at k = 0. */
static const double STIRLING_ERROR[16] = {
    0x0.0p+0, 0x1.4c071bcda0a5bp-4, 0x1.52a9b923ea649p-5, 0x1.c579a268d80b3p-6,
    0x1.54a2662fd78a9p-6, 0x1.10b4e513fcbedp-6, 0x1.c6b167bebdf36p-7, 0x1.85d4d612e4a86p-7,
    0x1.552805e7b3076p-7, 0x1.2f4871b12ab64p-7, 0x1.10f9d4c0743a7p-7, 0x1.f0593088014f8p-8,
    0x1.c7018733aa9c6p-8, 0x1.a40514700f36cp-8, 0x1.86076c002d4a7p-8, 0x1.6c08f6f194a10p-8};

/* ln(1 + f) = f P(f) for 1 + f from sqrt(1/2) to sqrt(2). */
static const float ROUGH_LOG_TERMS[6] = {
    0x1.00003ep+0f, -0x1.ffe46cp-2f, 0x1.54a494p-2f, -0x1.047004p-2f, 0x1.c1db92p-3f,
    -0x1.1f29b0p-3f};

/* The normal quantile of 1/2 + q is q P(ln(1 - 4 q^2) + 5), out to 2^-17. */
static const float ROUGH_QUANTILE_TERMS[10] = {
    0x1.787c86p+2f, -0x1.357968p-1f, -0x1.50b5eep-6f, -0x1.85371cp-12f, 0x1.3b0e9cp-13f,
    0x1.fb677ep-16f, 0x1.697798p-19f, -0x1.b4a4d6p-25f, -0x1.46d6b0p-25f, -0x1.7151d2p-29f};
