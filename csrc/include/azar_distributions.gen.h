/* Written by tools/make_api.py. Do not edit. azar.h includes this. */

azar_status azar_bernoulli(azar_state *state, double p, int64_t *out);
azar_status azar_bernoulli_fill(azar_state *state, double p, size_t count, int64_t *out);

azar_status azar_beta(azar_state *state, double a, double b, double *out);
azar_status azar_beta_fill(azar_state *state, double a, double b, size_t count, double *out);

azar_status azar_binomial(azar_state *state, int64_t n, double p, int64_t *out);
azar_status azar_binomial_fill(azar_state *state, int64_t n, double p, size_t count, int64_t *out);

azar_status azar_cauchy(azar_state *state, double loc, double scale, double *out);
azar_status azar_cauchy_fill(azar_state *state, double loc, double scale, size_t count, double *out);

azar_status azar_chisquare(azar_state *state, double df, double *out);
azar_status azar_chisquare_fill(azar_state *state, double df, size_t count, double *out);

azar_status azar_classical_pareto(azar_state *state, double a, double minimum, double *out);
azar_status azar_classical_pareto_fill(azar_state *state, double a, double minimum, size_t count, double *out);

azar_status azar_erlang(azar_state *state, double k, double scale, double *out);
azar_status azar_erlang_fill(azar_state *state, double k, double scale, size_t count, double *out);

azar_status azar_exponential(azar_state *state, double scale, double *out);
azar_status azar_exponential_fill(azar_state *state, double scale, size_t count, double *out);

azar_status azar_f(azar_state *state, double dfnum, double dfden, double *out);
azar_status azar_f_fill(azar_state *state, double dfnum, double dfden, size_t count, double *out);

azar_status azar_gamma(azar_state *state, double shape, double scale, double *out);
azar_status azar_gamma_fill(azar_state *state, double shape, double scale, size_t count, double *out);

azar_status azar_geometric(azar_state *state, double p, int64_t *out);
azar_status azar_geometric_fill(azar_state *state, double p, size_t count, int64_t *out);

azar_status azar_gumbel(azar_state *state, double loc, double scale, double *out);
azar_status azar_gumbel_fill(azar_state *state, double loc, double scale, size_t count, double *out);

azar_status azar_half_normal(azar_state *state, double scale, double *out);
azar_status azar_half_normal_fill(azar_state *state, double scale, size_t count, double *out);

azar_status azar_hypergeometric(azar_state *state, int64_t ngood, int64_t nbad, int64_t nsample, int64_t *out);
azar_status azar_hypergeometric_fill(azar_state *state, int64_t ngood, int64_t nbad, int64_t nsample, size_t count, int64_t *out);

azar_status azar_laplace(azar_state *state, double loc, double scale, double *out);
azar_status azar_laplace_fill(azar_state *state, double loc, double scale, size_t count, double *out);

azar_status azar_levy(azar_state *state, double loc, double scale, double *out);
azar_status azar_levy_fill(azar_state *state, double loc, double scale, size_t count, double *out);

azar_status azar_logistic(azar_state *state, double loc, double scale, double *out);
azar_status azar_logistic_fill(azar_state *state, double loc, double scale, size_t count, double *out);

azar_status azar_lognormal(azar_state *state, double mean, double sigma, double *out);
azar_status azar_lognormal_fill(azar_state *state, double mean, double sigma, size_t count, double *out);

azar_status azar_logseries(azar_state *state, double p, int64_t *out);
azar_status azar_logseries_fill(azar_state *state, double p, size_t count, int64_t *out);

azar_status azar_negative_binomial(azar_state *state, double n, double p, int64_t *out);
azar_status azar_negative_binomial_fill(azar_state *state, double n, double p, size_t count, int64_t *out);

azar_status azar_noncentral_chisquare(azar_state *state, double df, double nonc, double *out);
azar_status azar_noncentral_chisquare_fill(azar_state *state, double df, double nonc, size_t count, double *out);

azar_status azar_noncentral_f(azar_state *state, double dfnum, double dfden, double nonc, double *out);
azar_status azar_noncentral_f_fill(azar_state *state, double dfnum, double dfden, double nonc, size_t count, double *out);

azar_status azar_normal(azar_state *state, double loc, double scale, double *out);
azar_status azar_normal_fill(azar_state *state, double loc, double scale, size_t count, double *out);

azar_status azar_pareto(azar_state *state, double a, double *out);
azar_status azar_pareto_fill(azar_state *state, double a, size_t count, double *out);

azar_status azar_poisson(azar_state *state, double lam, int64_t *out);
azar_status azar_poisson_fill(azar_state *state, double lam, size_t count, int64_t *out);

azar_status azar_power(azar_state *state, double a, double *out);
azar_status azar_power_fill(azar_state *state, double a, size_t count, double *out);

azar_status azar_random(azar_state *state, double *out);
azar_status azar_random_fill(azar_state *state, size_t count, double *out);

azar_status azar_rayleigh(azar_state *state, double scale, double *out);
azar_status azar_rayleigh_fill(azar_state *state, double scale, size_t count, double *out);

azar_status azar_standard_cauchy(azar_state *state, double *out);
azar_status azar_standard_cauchy_fill(azar_state *state, size_t count, double *out);

azar_status azar_standard_exponential(azar_state *state, double *out);
azar_status azar_standard_exponential_fill(azar_state *state, size_t count, double *out);

azar_status azar_standard_gamma(azar_state *state, double shape, double *out);
azar_status azar_standard_gamma_fill(azar_state *state, double shape, size_t count, double *out);

azar_status azar_standard_normal(azar_state *state, double *out);
azar_status azar_standard_normal_fill(azar_state *state, size_t count, double *out);

azar_status azar_standard_t(azar_state *state, double df, double *out);
azar_status azar_standard_t_fill(azar_state *state, double df, size_t count, double *out);

azar_status azar_triangular(azar_state *state, double left, double mode, double right, double *out);
azar_status azar_triangular_fill(azar_state *state, double left, double mode, double right, size_t count, double *out);

azar_status azar_truncated_normal(azar_state *state, double loc, double scale, double low, double high, double *out);
azar_status azar_truncated_normal_fill(azar_state *state, double loc, double scale, double low, double high, size_t count, double *out);

azar_status azar_uniform(azar_state *state, double low, double high, double *out);
azar_status azar_uniform_fill(azar_state *state, double low, double high, size_t count, double *out);

azar_status azar_vonmises(azar_state *state, double mu, double kappa, double *out);
azar_status azar_vonmises_fill(azar_state *state, double mu, double kappa, size_t count, double *out);

azar_status azar_wald(azar_state *state, double mean, double scale, double *out);
azar_status azar_wald_fill(azar_state *state, double mean, double scale, size_t count, double *out);

azar_status azar_weibull(azar_state *state, double a, double *out);
azar_status azar_weibull_fill(azar_state *state, double a, size_t count, double *out);

azar_status azar_zipf(azar_state *state, double a, int64_t *out);
azar_status azar_zipf_fill(azar_state *state, double a, size_t count, int64_t *out);
