/* Written by tools/make_api.py. Do not edit. */
#include "api/api.h"

azar_status azar_bernoulli_fill(azar_state *state, double p, size_t count, int64_t *out) {
    static azar_named_law law = {.name = "bernoulli"};
    return azar_call(&law, state, (azar_value[]){{.real = p}}, count, out);
}

azar_status azar_bernoulli(azar_state *state, double p, int64_t *out) {
    return azar_bernoulli_fill(state, p, 1, out);
}

azar_status azar_beta_fill(azar_state *state, double a, double b, size_t count, double *out) {
    static azar_named_law law = {.name = "beta"};
    return azar_call(&law, state, (azar_value[]){{.real = a}, {.real = b}}, count, out);
}

azar_status azar_beta(azar_state *state, double a, double b, double *out) {
    return azar_beta_fill(state, a, b, 1, out);
}

azar_status azar_binomial_fill(azar_state *state, int64_t n, double p, size_t count, int64_t *out) {
    static azar_named_law law = {.name = "binomial"};
    return azar_call(&law, state, (azar_value[]){{.whole = n}, {.real = p}}, count, out);
}

azar_status azar_binomial(azar_state *state, int64_t n, double p, int64_t *out) {
    return azar_binomial_fill(state, n, p, 1, out);
}

azar_status azar_cauchy_fill(azar_state *state, double loc, double scale, size_t count, double *out) {
    static azar_named_law law = {.name = "cauchy"};
    return azar_call(&law, state, (azar_value[]){{.real = loc}, {.real = scale}}, count, out);
}

azar_status azar_cauchy(azar_state *state, double loc, double scale, double *out) {
    return azar_cauchy_fill(state, loc, scale, 1, out);
}

azar_status azar_chisquare_fill(azar_state *state, double df, size_t count, double *out) {
    static azar_named_law law = {.name = "chisquare"};
    return azar_call(&law, state, (azar_value[]){{.real = df}}, count, out);
}

azar_status azar_chisquare(azar_state *state, double df, double *out) {
    return azar_chisquare_fill(state, df, 1, out);
}

azar_status azar_classical_pareto_fill(azar_state *state, double a, double minimum, size_t count, double *out) {
    static azar_named_law law = {.name = "classical_pareto"};
    return azar_call(&law, state, (azar_value[]){{.real = a}, {.real = minimum}}, count, out);
}

azar_status azar_classical_pareto(azar_state *state, double a, double minimum, double *out) {
    return azar_classical_pareto_fill(state, a, minimum, 1, out);
}

azar_status azar_erlang_fill(azar_state *state, double k, double scale, size_t count, double *out) {
    static azar_named_law law = {.name = "erlang"};
    return azar_call(&law, state, (azar_value[]){{.real = k}, {.real = scale}}, count, out);
}

azar_status azar_erlang(azar_state *state, double k, double scale, double *out) {
    return azar_erlang_fill(state, k, scale, 1, out);
}

azar_status azar_exponential_fill(azar_state *state, double scale, size_t count, double *out) {
    static azar_named_law law = {.name = "exponential"};
    return azar_call(&law, state, (azar_value[]){{.real = scale}}, count, out);
}

azar_status azar_exponential(azar_state *state, double scale, double *out) {
    return azar_exponential_fill(state, scale, 1, out);
}

azar_status azar_f_fill(azar_state *state, double dfnum, double dfden, size_t count, double *out) {
    static azar_named_law law = {.name = "f"};
    return azar_call(&law, state, (azar_value[]){{.real = dfnum}, {.real = dfden}}, count, out);
}

azar_status azar_f(azar_state *state, double dfnum, double dfden, double *out) {
    return azar_f_fill(state, dfnum, dfden, 1, out);
}

azar_status azar_gamma_fill(azar_state *state, double shape, double scale, size_t count, double *out) {
    static azar_named_law law = {.name = "gamma"};
    return azar_call(&law, state, (azar_value[]){{.real = shape}, {.real = scale}}, count, out);
}

azar_status azar_gamma(azar_state *state, double shape, double scale, double *out) {
    return azar_gamma_fill(state, shape, scale, 1, out);
}

azar_status azar_geometric_fill(azar_state *state, double p, size_t count, int64_t *out) {
    static azar_named_law law = {.name = "geometric"};
    return azar_call(&law, state, (azar_value[]){{.real = p}}, count, out);
}

azar_status azar_geometric(azar_state *state, double p, int64_t *out) {
    return azar_geometric_fill(state, p, 1, out);
}

azar_status azar_gumbel_fill(azar_state *state, double loc, double scale, size_t count, double *out) {
    static azar_named_law law = {.name = "gumbel"};
    return azar_call(&law, state, (azar_value[]){{.real = loc}, {.real = scale}}, count, out);
}

azar_status azar_gumbel(azar_state *state, double loc, double scale, double *out) {
    return azar_gumbel_fill(state, loc, scale, 1, out);
}

azar_status azar_half_normal_fill(azar_state *state, double scale, size_t count, double *out) {
    static azar_named_law law = {.name = "half_normal"};
    return azar_call(&law, state, (azar_value[]){{.real = scale}}, count, out);
}

azar_status azar_half_normal(azar_state *state, double scale, double *out) {
    return azar_half_normal_fill(state, scale, 1, out);
}

azar_status azar_hypergeometric_fill(azar_state *state, int64_t ngood, int64_t nbad, int64_t nsample, size_t count, int64_t *out) {
    static azar_named_law law = {.name = "hypergeometric"};
    return azar_call(&law, state, (azar_value[]){{.whole = ngood}, {.whole = nbad}, {.whole = nsample}}, count, out);
}

azar_status azar_hypergeometric(azar_state *state, int64_t ngood, int64_t nbad, int64_t nsample, int64_t *out) {
    return azar_hypergeometric_fill(state, ngood, nbad, nsample, 1, out);
}

azar_status azar_laplace_fill(azar_state *state, double loc, double scale, size_t count, double *out) {
    static azar_named_law law = {.name = "laplace"};
    return azar_call(&law, state, (azar_value[]){{.real = loc}, {.real = scale}}, count, out);
}

azar_status azar_laplace(azar_state *state, double loc, double scale, double *out) {
    return azar_laplace_fill(state, loc, scale, 1, out);
}

azar_status azar_levy_fill(azar_state *state, double loc, double scale, size_t count, double *out) {
    static azar_named_law law = {.name = "levy"};
    return azar_call(&law, state, (azar_value[]){{.real = loc}, {.real = scale}}, count, out);
}

azar_status azar_levy(azar_state *state, double loc, double scale, double *out) {
    return azar_levy_fill(state, loc, scale, 1, out);
}

azar_status azar_logistic_fill(azar_state *state, double loc, double scale, size_t count, double *out) {
    static azar_named_law law = {.name = "logistic"};
    return azar_call(&law, state, (azar_value[]){{.real = loc}, {.real = scale}}, count, out);
}

azar_status azar_logistic(azar_state *state, double loc, double scale, double *out) {
    return azar_logistic_fill(state, loc, scale, 1, out);
}

azar_status azar_lognormal_fill(azar_state *state, double mean, double sigma, size_t count, double *out) {
    static azar_named_law law = {.name = "lognormal"};
    return azar_call(&law, state, (azar_value[]){{.real = mean}, {.real = sigma}}, count, out);
}

azar_status azar_lognormal(azar_state *state, double mean, double sigma, double *out) {
    return azar_lognormal_fill(state, mean, sigma, 1, out);
}

azar_status azar_logseries_fill(azar_state *state, double p, size_t count, int64_t *out) {
    static azar_named_law law = {.name = "logseries"};
    return azar_call(&law, state, (azar_value[]){{.real = p}}, count, out);
}

azar_status azar_logseries(azar_state *state, double p, int64_t *out) {
    return azar_logseries_fill(state, p, 1, out);
}

azar_status azar_negative_binomial_fill(azar_state *state, double n, double p, size_t count, int64_t *out) {
    static azar_named_law law = {.name = "negative_binomial"};
    return azar_call(&law, state, (azar_value[]){{.real = n}, {.real = p}}, count, out);
}

azar_status azar_negative_binomial(azar_state *state, double n, double p, int64_t *out) {
    return azar_negative_binomial_fill(state, n, p, 1, out);
}

azar_status azar_noncentral_chisquare_fill(azar_state *state, double df, double nonc, size_t count, double *out) {
    static azar_named_law law = {.name = "noncentral_chisquare"};
    return azar_call(&law, state, (azar_value[]){{.real = df}, {.real = nonc}}, count, out);
}

azar_status azar_noncentral_chisquare(azar_state *state, double df, double nonc, double *out) {
    return azar_noncentral_chisquare_fill(state, df, nonc, 1, out);
}

azar_status azar_noncentral_f_fill(azar_state *state, double dfnum, double dfden, double nonc, size_t count, double *out) {
    static azar_named_law law = {.name = "noncentral_f"};
    return azar_call(&law, state, (azar_value[]){{.real = dfnum}, {.real = dfden}, {.real = nonc}}, count, out);
}

azar_status azar_noncentral_f(azar_state *state, double dfnum, double dfden, double nonc, double *out) {
    return azar_noncentral_f_fill(state, dfnum, dfden, nonc, 1, out);
}

azar_status azar_normal_fill(azar_state *state, double loc, double scale, size_t count, double *out) {
    static azar_named_law law = {.name = "normal"};
    return azar_call(&law, state, (azar_value[]){{.real = loc}, {.real = scale}}, count, out);
}

azar_status azar_pareto_fill(azar_state *state, double a, size_t count, double *out) {
    static azar_named_law law = {.name = "pareto"};
    return azar_call(&law, state, (azar_value[]){{.real = a}}, count, out);
}

azar_status azar_pareto(azar_state *state, double a, double *out) {
    return azar_pareto_fill(state, a, 1, out);
}

azar_status azar_poisson_fill(azar_state *state, double lam, size_t count, int64_t *out) {
    static azar_named_law law = {.name = "poisson"};
    return azar_call(&law, state, (azar_value[]){{.real = lam}}, count, out);
}

azar_status azar_poisson(azar_state *state, double lam, int64_t *out) {
    return azar_poisson_fill(state, lam, 1, out);
}

azar_status azar_power_fill(azar_state *state, double a, size_t count, double *out) {
    static azar_named_law law = {.name = "power"};
    return azar_call(&law, state, (azar_value[]){{.real = a}}, count, out);
}

azar_status azar_power(azar_state *state, double a, double *out) {
    return azar_power_fill(state, a, 1, out);
}

azar_status azar_random_fill(azar_state *state, size_t count, double *out) {
    static azar_named_law law = {.name = "random"};
    return azar_call(&law, state, NULL, count, out);
}

azar_status azar_random(azar_state *state, double *out) {
    return azar_random_fill(state, 1, out);
}

azar_status azar_rayleigh_fill(azar_state *state, double scale, size_t count, double *out) {
    static azar_named_law law = {.name = "rayleigh"};
    return azar_call(&law, state, (azar_value[]){{.real = scale}}, count, out);
}

azar_status azar_rayleigh(azar_state *state, double scale, double *out) {
    return azar_rayleigh_fill(state, scale, 1, out);
}

azar_status azar_standard_cauchy_fill(azar_state *state, size_t count, double *out) {
    static azar_named_law law = {.name = "standard_cauchy"};
    return azar_call(&law, state, NULL, count, out);
}

azar_status azar_standard_cauchy(azar_state *state, double *out) {
    return azar_standard_cauchy_fill(state, 1, out);
}

azar_status azar_standard_exponential_fill(azar_state *state, size_t count, double *out) {
    static azar_named_law law = {.name = "standard_exponential"};
    return azar_call(&law, state, NULL, count, out);
}

azar_status azar_standard_exponential(azar_state *state, double *out) {
    return azar_standard_exponential_fill(state, 1, out);
}

azar_status azar_standard_gamma_fill(azar_state *state, double shape, size_t count, double *out) {
    static azar_named_law law = {.name = "standard_gamma"};
    return azar_call(&law, state, (azar_value[]){{.real = shape}}, count, out);
}

azar_status azar_standard_gamma(azar_state *state, double shape, double *out) {
    return azar_standard_gamma_fill(state, shape, 1, out);
}

azar_status azar_standard_normal_fill(azar_state *state, size_t count, double *out) {
    static azar_named_law law = {.name = "standard_normal"};
    return azar_call(&law, state, NULL, count, out);
}

azar_status azar_standard_t_fill(azar_state *state, double df, size_t count, double *out) {
    static azar_named_law law = {.name = "standard_t"};
    return azar_call(&law, state, (azar_value[]){{.real = df}}, count, out);
}

azar_status azar_standard_t(azar_state *state, double df, double *out) {
    return azar_standard_t_fill(state, df, 1, out);
}

azar_status azar_triangular_fill(azar_state *state, double left, double mode, double right, size_t count, double *out) {
    static azar_named_law law = {.name = "triangular"};
    return azar_call(&law, state, (azar_value[]){{.real = left}, {.real = mode}, {.real = right}}, count, out);
}

azar_status azar_triangular(azar_state *state, double left, double mode, double right, double *out) {
    return azar_triangular_fill(state, left, mode, right, 1, out);
}

azar_status azar_truncated_normal_fill(azar_state *state, double loc, double scale, double low, double high, size_t count, double *out) {
    static azar_named_law law = {.name = "truncated_normal"};
    return azar_call(&law, state, (azar_value[]){{.real = loc}, {.real = scale}, {.real = low}, {.real = high}}, count, out);
}

azar_status azar_truncated_normal(azar_state *state, double loc, double scale, double low, double high, double *out) {
    return azar_truncated_normal_fill(state, loc, scale, low, high, 1, out);
}

azar_status azar_uniform_fill(azar_state *state, double low, double high, size_t count, double *out) {
    static azar_named_law law = {.name = "uniform"};
    return azar_call(&law, state, (azar_value[]){{.real = low}, {.real = high}}, count, out);
}

azar_status azar_uniform(azar_state *state, double low, double high, double *out) {
    return azar_uniform_fill(state, low, high, 1, out);
}

azar_status azar_vonmises_fill(azar_state *state, double mu, double kappa, size_t count, double *out) {
    static azar_named_law law = {.name = "vonmises"};
    return azar_call(&law, state, (azar_value[]){{.real = mu}, {.real = kappa}}, count, out);
}

azar_status azar_vonmises(azar_state *state, double mu, double kappa, double *out) {
    return azar_vonmises_fill(state, mu, kappa, 1, out);
}

azar_status azar_wald_fill(azar_state *state, double mean, double scale, size_t count, double *out) {
    static azar_named_law law = {.name = "wald"};
    return azar_call(&law, state, (azar_value[]){{.real = mean}, {.real = scale}}, count, out);
}

azar_status azar_wald(azar_state *state, double mean, double scale, double *out) {
    return azar_wald_fill(state, mean, scale, 1, out);
}

azar_status azar_weibull_fill(azar_state *state, double a, size_t count, double *out) {
    static azar_named_law law = {.name = "weibull"};
    return azar_call(&law, state, (azar_value[]){{.real = a}}, count, out);
}

azar_status azar_weibull(azar_state *state, double a, double *out) {
    return azar_weibull_fill(state, a, 1, out);
}

azar_status azar_zipf_fill(azar_state *state, double a, size_t count, int64_t *out) {
    static azar_named_law law = {.name = "zipf"};
    return azar_call(&law, state, (azar_value[]){{.real = a}}, count, out);
}

azar_status azar_zipf(azar_state *state, double a, int64_t *out) {
    return azar_zipf_fill(state, a, 1, out);
}

const azar_symbol azar_symbols[] = {
    {"azar_bernoulli", (void (*)(void))azar_bernoulli},
    {"azar_bernoulli_fill", (void (*)(void))azar_bernoulli_fill},
    {"azar_beta", (void (*)(void))azar_beta},
    {"azar_beta_fill", (void (*)(void))azar_beta_fill},
    {"azar_binomial", (void (*)(void))azar_binomial},
    {"azar_binomial_fill", (void (*)(void))azar_binomial_fill},
    {"azar_cauchy", (void (*)(void))azar_cauchy},
    {"azar_cauchy_fill", (void (*)(void))azar_cauchy_fill},
    {"azar_chisquare", (void (*)(void))azar_chisquare},
    {"azar_chisquare_fill", (void (*)(void))azar_chisquare_fill},
    {"azar_classical_pareto", (void (*)(void))azar_classical_pareto},
    {"azar_classical_pareto_fill", (void (*)(void))azar_classical_pareto_fill},
    {"azar_erlang", (void (*)(void))azar_erlang},
    {"azar_erlang_fill", (void (*)(void))azar_erlang_fill},
    {"azar_exponential", (void (*)(void))azar_exponential},
    {"azar_exponential_fill", (void (*)(void))azar_exponential_fill},
    {"azar_f", (void (*)(void))azar_f},
    {"azar_f_fill", (void (*)(void))azar_f_fill},
    {"azar_gamma", (void (*)(void))azar_gamma},
    {"azar_gamma_fill", (void (*)(void))azar_gamma_fill},
    {"azar_geometric", (void (*)(void))azar_geometric},
    {"azar_geometric_fill", (void (*)(void))azar_geometric_fill},
    {"azar_gumbel", (void (*)(void))azar_gumbel},
    {"azar_gumbel_fill", (void (*)(void))azar_gumbel_fill},
    {"azar_half_normal", (void (*)(void))azar_half_normal},
    {"azar_half_normal_fill", (void (*)(void))azar_half_normal_fill},
    {"azar_hypergeometric", (void (*)(void))azar_hypergeometric},
    {"azar_hypergeometric_fill", (void (*)(void))azar_hypergeometric_fill},
    {"azar_integers", (void (*)(void))azar_integers},
    {"azar_integers_fill", (void (*)(void))azar_integers_fill},
    {"azar_laplace", (void (*)(void))azar_laplace},
    {"azar_laplace_fill", (void (*)(void))azar_laplace_fill},
    {"azar_levy", (void (*)(void))azar_levy},
    {"azar_levy_fill", (void (*)(void))azar_levy_fill},
    {"azar_logistic", (void (*)(void))azar_logistic},
    {"azar_logistic_fill", (void (*)(void))azar_logistic_fill},
    {"azar_lognormal", (void (*)(void))azar_lognormal},
    {"azar_lognormal_fill", (void (*)(void))azar_lognormal_fill},
    {"azar_logseries", (void (*)(void))azar_logseries},
    {"azar_logseries_fill", (void (*)(void))azar_logseries_fill},
    {"azar_negative_binomial", (void (*)(void))azar_negative_binomial},
    {"azar_negative_binomial_fill", (void (*)(void))azar_negative_binomial_fill},
    {"azar_noncentral_chisquare", (void (*)(void))azar_noncentral_chisquare},
    {"azar_noncentral_chisquare_fill", (void (*)(void))azar_noncentral_chisquare_fill},
    {"azar_noncentral_f", (void (*)(void))azar_noncentral_f},
    {"azar_noncentral_f_fill", (void (*)(void))azar_noncentral_f_fill},
    {"azar_normal", (void (*)(void))azar_normal},
    {"azar_normal_fill", (void (*)(void))azar_normal_fill},
    {"azar_pareto", (void (*)(void))azar_pareto},
    {"azar_pareto_fill", (void (*)(void))azar_pareto_fill},
    {"azar_poisson", (void (*)(void))azar_poisson},
    {"azar_poisson_fill", (void (*)(void))azar_poisson_fill},
    {"azar_power", (void (*)(void))azar_power},
    {"azar_power_fill", (void (*)(void))azar_power_fill},
    {"azar_random", (void (*)(void))azar_random},
    {"azar_random_fill", (void (*)(void))azar_random_fill},
    {"azar_rayleigh", (void (*)(void))azar_rayleigh},
    {"azar_rayleigh_fill", (void (*)(void))azar_rayleigh_fill},
    {"azar_standard_cauchy", (void (*)(void))azar_standard_cauchy},
    {"azar_standard_cauchy_fill", (void (*)(void))azar_standard_cauchy_fill},
    {"azar_standard_exponential", (void (*)(void))azar_standard_exponential},
    {"azar_standard_exponential_fill", (void (*)(void))azar_standard_exponential_fill},
    {"azar_standard_gamma", (void (*)(void))azar_standard_gamma},
    {"azar_standard_gamma_fill", (void (*)(void))azar_standard_gamma_fill},
    {"azar_standard_normal", (void (*)(void))azar_standard_normal},
    {"azar_standard_normal_fill", (void (*)(void))azar_standard_normal_fill},
    {"azar_standard_t", (void (*)(void))azar_standard_t},
    {"azar_standard_t_fill", (void (*)(void))azar_standard_t_fill},
    {"azar_triangular", (void (*)(void))azar_triangular},
    {"azar_triangular_fill", (void (*)(void))azar_triangular_fill},
    {"azar_truncated_normal", (void (*)(void))azar_truncated_normal},
    {"azar_truncated_normal_fill", (void (*)(void))azar_truncated_normal_fill},
    {"azar_uniform", (void (*)(void))azar_uniform},
    {"azar_uniform_fill", (void (*)(void))azar_uniform_fill},
    {"azar_vonmises", (void (*)(void))azar_vonmises},
    {"azar_vonmises_fill", (void (*)(void))azar_vonmises_fill},
    {"azar_wald", (void (*)(void))azar_wald},
    {"azar_wald_fill", (void (*)(void))azar_wald_fill},
    {"azar_weibull", (void (*)(void))azar_weibull},
    {"azar_weibull_fill", (void (*)(void))azar_weibull_fill},
    {"azar_zipf", (void (*)(void))azar_zipf},
    {"azar_zipf_fill", (void (*)(void))azar_zipf_fill},
    {0},
};
