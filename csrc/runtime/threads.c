/* Splitting a long fill between threads. They live for one call, so a fork finds nothing to repair.
 * Each takes the next piece when it is free; a variate does not depend on who draws it. */
#include "runtime/cpu.h"

#if defined(_WIN32)
#include <windows.h>
#else
#include <pthread.h>
#endif

enum { MAX_THREADS = 256, STACK_SIZE = 1 << 20, LEAST_PER_THREAD = 1 << 16 };

typedef struct {
    const azar_job *job;
    azar_source source;
    size_t piece, next;
    azar_status status; /* the first failure, which stops everyone */
} crew;

static bool crew_has_stopped(void *context) {
    return __atomic_load_n(&((crew *)context)->status, __ATOMIC_RELAXED);
}

static void work(crew *all, azar_source *source) {
    while (!crew_has_stopped(all)) {
        const size_t begin = __atomic_fetch_add(&all->next, all->piece, __ATOMIC_RELAXED);
        if (begin >= all->job->count)
            return;
        azar_cpu.samplers->fill(all->job, source, begin,
                                smaller(begin + all->piece, all->job->count));
        azar_status none = AZAR_OK;
        if (source->status)
            __atomic_compare_exchange_n(&all->status, &none, source->status, false,
                                        __ATOMIC_RELAXED, __ATOMIC_RELAXED);
    }
}

static void *help(void *context) {
    azar_source source = ((crew *)context)->source;
    source.interrupted = crew_has_stopped;
    source.context = context;
    work(context, &source);
    return NULL;
}

#if defined(_WIN32)
typedef HANDLE thread;

static DWORD WINAPI help_on_windows(void *context) { return help(context) != NULL; }

static bool start(thread *helper, crew *all) {
    *helper = CreateThread(NULL, STACK_SIZE, help_on_windows, all,
                           STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
    return *helper != NULL;
}

static void finish(thread helper) {
    WaitForSingleObject(helper, INFINITE);
    CloseHandle(helper);
}
#else
typedef pthread_t thread;

static bool start(thread *helper, crew *all) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes))
        return false;
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    const bool started = !pthread_create(helper, &attributes, help, all);
    pthread_attr_destroy(&attributes);
    return started;
}

static void finish(thread helper) { pthread_join(helper, NULL); }
#endif

azar_status azar_run_in_threads(const azar_job *job, azar_source *source) {
    const size_t threads =
        smaller(smaller(source->threads, MAX_THREADS), job->count / LEAST_PER_THREAD);
    if (threads < 2 || source->sequence || source->status)
        return azar_run(job, source);
    /* Only the caller hears Ctrl-C, so it must not wait long for a piece of a slow, named method.
     */
    crew all = {.job = job,
                .source = *source,
                .piece = azar_law_at(job->law)->method ? AZAR_BLOCK : 1 << 15};
    thread helper[MAX_THREADS];
    size_t helpers = 0;
    while (helpers + 1 < threads && start(&helper[helpers], &all))
        helpers++;
    work(&all, source);
    while (helpers)
        finish(helper[--helpers]);
    /* An interrupt outranks another failure: its exception is already set. */
    return source->status = source->status == AZAR_INTERRUPTED ? AZAR_INTERRUPTED : all.status;
}
