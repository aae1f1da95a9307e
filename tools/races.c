/* Drives the core's threads for ThreadSanitizer. See tools/sanitize.sh.
 *
 * It runs threaded fills, one that fails, a tree's quantiles, and the C API from several threads.
 */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

#include "api/hosted.h"
#include "driver/job.h"
#include "driver/shared.h"
#include "tree/node.h"

enum { COUNT = 1 << 18, THREADS = 4 };

static uint64_t alone[COUNT], shared[COUNT];

static void require(bool holds, const char *what) {
    if (!holds) {
        fprintf(stderr, "races: wrong result from %s\n", what);
        exit(1);
    }
}

static azar_job long_job(const char *name, const char *method, double parameter) {
    azar_job job = azar_job_for(name, method);
    job.scalar[0].real = parameter;
    job.count = COUNT;
    job.out = shared;
    return job;
}

static void share_a_fill(const char *name, const char *method, double parameter) {
    azar_job job = long_job(name, method, parameter);
    require(!azar_run_in_threads(&job, &(azar_source){.threads = THREADS}), name);
    job.out = alone;
    require(!azar_run(&job, &(azar_source){0}) && !memcmp(alone, shared, sizeof alone), name);
}

/* Every thread fails at once, and each tries to be the one that stops the rest. */
static void fail_together(void) {
    azar_job job = long_job("poisson", NULL, 1000);
    job.type = AZAR_INT8;
    job.must_fit = true;
    const azar_status status = azar_run_in_threads(&job, &(azar_source){.threads = THREADS});
    require(status == AZAR_DOES_NOT_FIT, "a fill that does not fit");
}

/* Threads share a mixture's nodes, and the pool of scratch areas. */
static void share_a_tree(void) {
    azar_node laws[2] = {0};
    for (int k = 0; k < 2; k++) {
        laws[k].kind = azar_node_kind_named("law"), laws[k].is_real = true;
        laws[k].input[0].value.real = 2 + k, laws[k].input[1].value.real = 1;
        require(azar_find_functions(k ? "normal" : "gamma", &laws[k].functions), "a law's name");
        require(!azar_prepare_node(&laws[k], &(azar_source){.threads = 1}), "a law's node");
    }
    azar_node mixture = {azar_node_kind_named("mixture"), (const azar_node *[]){laws, laws + 1}, 2,
                         .is_real = true, .table = {(double[]){0.25, 0.75}}};
    require(!azar_prepare_node(&mixture, &(azar_source){.threads = 1}), "a mixture's node");
    azar_node_call call = {&mixture, .count = COUNT / 16, .out = shared, .operation = AZAR_PPF,
                           .scalar = 0.3};
    require(!azar_evaluate_node(&call, &(azar_source){.threads = THREADS}), "shared quantiles");
    call.out = alone;
    require(!azar_evaluate_node(&call, &(azar_source){.threads = 1}) &&
                !memcmp(alone, shared, call.count * sizeof *alone),
            "a mixture's quantiles");
    free(mixture.own);
}

static void *call_the_api(void *table) {
    azar_state state = azar_state_from_key(1, 2, 0);
    int64_t counts[1000];
    require(!azar_poisson_fill(&state, 4, LENGTH(counts), counts), "azar_poisson_fill");
    require(!azar_alias_fill(&state, table, LENGTH(counts), counts), "azar_alias_fill");
    return NULL;
}

/* A caller's own threads share an alias table, and all make a law's first call. */
static void share_the_api(void) {
    azar_alias table;
    void *memory = malloc(azar_alias_size(3));
    require(memory && !azar_alias_init(&table, (double[]){1, 2, 3}, 3, memory), "azar_alias_init");
    pthread_t callers[THREADS];
    for (int t = 0; t < THREADS; t++)
        require(!pthread_create(&callers[t], NULL, call_the_api, &table), "pthread_create");
    for (int t = 0; t < THREADS; t++)
        pthread_join(callers[t], NULL);
    free(memory);
}

static azar_shared common;

/* Long runs make a thread the keeper, and the others depose it. */
static void *draw_from_common(void *sum) {
    for (int j = 0; j < COUNT; j++)
        *(uint64_t *)sum += azar_shared_bits64(&common);
    return NULL;
}

static void share_a_state(void) {
    pthread_t callers[THREADS];
    uint64_t sums[THREADS] = {0}, left = 0;
    for (int t = 0; t < THREADS; t++)
        require(!pthread_create(&callers[t], NULL, draw_from_common, &sums[t]), "pthread_create");
    for (int t = 0; t < THREADS; t++) {
        pthread_join(callers[t], NULL);
        left += sums[t];
    }
    azar_seek(&common, 0);
    for (int j = 0; j < THREADS * COUNT; j++)
        left -= azar_shared_bits64(&common);
    require(!left, "a shared state");
}

/* Each state here has the same number three times. */
static void *set_and_copy(void *unused) {
    for (uint64_t j = 1; j < COUNT / 8; j++) {
        azar_set_state(&common, (azar_state){{j, j}, j});
        const azar_state seen = azar_reserve(&common, 0);
        require(seen.key[0] == seen.key[1] && seen.key[0] == seen.position, "a state that is set");
    }
    return NULL;
}

static void set_a_state(void) {
    pthread_t callers[THREADS];
    for (int t = 0; t < THREADS; t++)
        require(!pthread_create(&callers[t], NULL, set_and_copy, NULL), "pthread_create");
    for (int t = 0; t < THREADS; t++)
        pthread_join(callers[t], NULL);
}

int main(void) {
    share_a_state();
    set_a_state();
    share_the_api();
    share_a_fill("standard_normal", NULL, 0);
    share_a_fill("standard_gamma", NULL, 0.5);
    share_a_fill("poisson", NULL, 4);
    share_a_fill("poisson", NULL, 100);
    share_a_fill("poisson", "transformed_rejection", 100);
    fail_together();
    share_a_tree();
    return 0;
}
