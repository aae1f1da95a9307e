"""Declarations of the C core. Their meaning is in the headers."""

from libc.stddef cimport ptrdiff_t
from libc.stdint cimport intptr_t, int64_t, uint32_t, uint64_t


cdef extern from "kernel/cursor.h":
    pass


cdef extern from "driver/job.h" nogil:
    ctypedef bint c_bool "bool"

    enum:
        AZAR_MAX_ARITY
        AZAR_MAX_AXES

    ctypedef enum azar_type:
        AZAR_FLOAT64, AZAR_FLOAT32, AZAR_INT64, AZAR_INT32, AZAR_INT16, AZAR_INT8
        AZAR_UINT64, AZAR_UINT32, AZAR_UINT16, AZAR_UINT8

    ctypedef enum azar_status:
        AZAR_OK, AZAR_INVALID, AZAR_STUCK, AZAR_INTERRUPTED, AZAR_DOES_NOT_FIT

    ctypedef union azar_value:
        double real
        int64_t integer

    ctypedef struct azar_view:
        const char *data
        azar_type type
        c_bool swapped
        int axes
        ptrdiff_t stride[AZAR_MAX_AXES]

    ctypedef struct azar_sequence:
        void *state
        void (*bits64)(void *, size_t, uint64_t *) noexcept nogil
        void (*bits32)(void *, size_t, uint32_t *) noexcept nogil
        void (*unit)(void *, size_t, double *) noexcept nogil

    ctypedef struct azar_places:
        const uint64_t *listed
        const azar_view *ids
        size_t members
        uint64_t per_id, skip

    ctypedef struct azar_source:
        c_bool monotone
        uint64_t key[2]
        const azar_sequence *sequence
        c_bool (*interrupted)(void *) noexcept nogil
        azar_status status
        const azar_places *places
        size_t threads

    ctypedef struct azar_state:
        uint64_t key[2]
        uint64_t position

    ctypedef struct azar_domain:
        const char *name
        azar_value low, high
        c_bool integer

    ctypedef struct azar_rule:
        const char *text

    ctypedef struct azar_law:
        const char *name
        const char *method
        azar_type result
        azar_domain parameter[AZAR_MAX_ARITY]
        azar_rule rule[1]
        c_bool within_type

    ctypedef struct azar_law_id:
        int family
        int variant

    ctypedef struct azar_seen:
        pass

    ctypedef struct azar_job:
        azar_law_id law
        const azar_view *array[AZAR_MAX_ARITY]
        azar_value scalar[AZAR_MAX_ARITY]
        azar_seen seen
        c_bool for_functions
        uint64_t position
        size_t count
        void *out
        c_bool must_fit
        azar_type type

    ctypedef struct azar_fault:
        const char *text
        c_bool overflow
        size_t index
        azar_value value[AZAR_MAX_ARITY]

    ctypedef struct azar_ars_backend:
        void (*encrypt)(const uint64_t *key, size_t count, uint64_t *counters)
        const char *name

    ctypedef struct azar_target:
        const char *name

    ctypedef struct azar_engine_backends:
        const azar_ars_backend *ars
        c_bool has_attempts
        const azar_sequence *twister

    azar_engine_backends azar_engines
    const azar_target *azar_samplers
    c_bool azar_choose_backends(const char *cap)

    size_t azar_type_size(azar_type type)
    void azar_view_add_axis(azar_view *view, size_t length, ptrdiff_t stride)
    void azar_view_read(const azar_view *, size_t begin, size_t count, c_bool integer, azar_value *)

    const azar_law *azar_law_at(azar_law_id law)
    int azar_arity(const azar_law *law)
    azar_domain azar_domain_of_functions(azar_domain)
    const char *azar_check_value(const azar_domain *, azar_value, azar_seen *)
    c_bool azar_check_array(
        const azar_domain *, const azar_view *, size_t, azar_seen *, azar_fault *
    )
    c_bool azar_check_rules(const azar_job *, azar_fault *)
    azar_status azar_run(const azar_job *, azar_source *)
    azar_status azar_run_in_threads(const azar_job *, azar_source *)

    void azar_derive_key(const uint64_t *key, uint64_t label, c_bool from_position, uint64_t *)


cdef extern from "driver/loops.h" nogil:
    size_t azar_count_within(const double *x, size_t count, double low, double high)

cdef extern from "driver/places.h" nogil:
    void azar_list_offsets(const azar_places *, size_t count, uint64_t *out)


cdef extern from "api/labels.h" nogil:
    ctypedef enum azar_label_kind:
        AZAR_INTEGER, AZAR_BYTES

    void azar_label(uint64_t *key, azar_label_kind, const void *bytes, size_t length)
    void azar_label_integer(uint64_t *key, uint64_t low, uint64_t high)
    void azar_label_code_points(uint64_t *key, const void *text, int width, size_t count)
    int64_t azar_id_of_uint(uint64_t id)
    int64_t azar_id_of_pair(int64_t first, int64_t second)
    azar_state azar_for_id(azar_state, int64_t id)


cdef extern from "whole/whole.h" nogil:
    enum:
        AZAR_MAX_WEIGHTS_LOG2

    ctypedef struct azar_alias:
        uint32_t columns
        uint32_t *entry
        double *threshold

    ctypedef struct azar_shuffling:
        const azar_view *firsts
        size_t slices, count, item_size
        ptrdiff_t stride

    ctypedef struct azar_table:
        const double *rows
        const uint32_t *guide
        double guides, least

    ctypedef struct azar_picks:
        const double *p
        size_t count, draws
        void *work
        int64_t *out

    ctypedef struct azar_trials:
        size_t count
        const double *chance
        c_bool chances_differ
        c_bool *success

    ctypedef struct azar_subsets:
        size_t rows, count
        int64_t population
        int64_t *item
        int64_t *work

    ctypedef struct azar_complex:
        size_t count
        azar_type type
        void *out

    void azar_draw_subsets(const azar_subsets *, azar_source *, uint64_t position)
    size_t azar_weights_of_logits(const double *logits, size_t rows, size_t width, double *weights)
    void azar_draw_complex(const azar_complex *, azar_source *, uint64_t position)
    void azar_stretch_rows(
        double *, size_t rows, size_t width, const double *factor, const double *loc, size_t step
    )
    uint32_t azar_alias_columns(size_t count)
    void azar_alias_build(azar_alias *, const double *weights, size_t count, uint32_t *work)
    void azar_alias_build_in(azar_alias *, const double *weights, size_t count, void *memory)
    size_t azar_alias_size(size_t count)
    c_bool azar_picks_are_few(size_t count, size_t draws)
    void azar_alias_pick(const azar_picks *, azar_source *, uint64_t position)
    int azar_judge_probabilities(const double *p, size_t count, double tolerance)
    void azar_shuffle_slices(const azar_shuffling *, azar_source *, uint64_t position)
    size_t azar_subset_room(size_t count, uint64_t population)
    void azar_subset_resolve(int64_t *item, size_t count, uint64_t population, int64_t *work)
    void azar_running_sums(double *gaps, size_t rows, size_t width)
    size_t azar_accumulate_rows(const double *, size_t rows, size_t width, c_bool logits, double *)
    void azar_search_rows(
        const double *sums, size_t width, c_bool rows_differ, const double *, size_t, int64_t *
    )
    void azar_geometric_gaps(const azar_trials *, azar_source *, uint64_t position)


cdef extern from "whole/resample.h" nogil:
    ctypedef enum azar_resampling_method:
        pass

    ctypedef struct azar_mass:
        double scale, total

    ctypedef struct azar_resampling:
        azar_resampling_method method
        size_t rows, count, width
        const double *weight
        const azar_mass *mass
        c_bool rows_differ
        double *work
        int64_t *out

    c_bool azar_find_mass(const double *weights, size_t width, azar_mass *)
    size_t azar_resample_room(azar_resampling_method, size_t width, size_t count)
    void azar_resample_rows(const azar_resampling *, azar_source *, uint64_t position)


cdef extern from "whole/row_laws.h" nogil:
    enum:
        AZAR_NO_WIDTH, AZAR_BAD_ENTRY, AZAR_BAD_NUMBER, AZAR_ROW_REFUSALS, AZAR_ROW_LAWS

    ctypedef struct azar_rows:
        size_t rows, width
        const double *vector
        const azar_value *number
        size_t vectors, numbers
        double epsilon
        double *work
        void *out

    ctypedef struct azar_row_parameter:
        const char *name
        c_bool is_integer

    ctypedef struct azar_row_law:
        const char *name
        azar_row_parameter vector, number
        c_bool gives_counts, gives_matrices
        void (*draw)(const azar_rows *, azar_source *, uint64_t position) noexcept nogil
        const char **refusals

    ctypedef struct azar_row_fault:
        size_t index
        double size

    const azar_row_law *azar_row_laws
    int azar_check_rows(const azar_row_law *, const azar_rows *, azar_row_fault *)
    size_t azar_row_size(const azar_row_law *, size_t width)


cdef extern from "whole/triangle.h" nogil:
    ctypedef struct azar_part_normals:
        size_t rows, first, count
        double *out

    size_t azar_factor_rows(double *matrix, size_t order, size_t first, double least, double *left)
    void azar_triangle_times(const double *factor, size_t order, double *x, size_t count)
    void azar_draw_part_normals(const azar_part_normals *, azar_source *, uint64_t position)
    void azar_loadings_times(const double *, size_t columns, size_t factors, double *, size_t count)
    enum: AZAR_WHITENING_TILE
    void azar_whiten(double *x, size_t order, size_t count, double *room)


cdef extern from "whole/strata.h" nogil:
    void azar_stratify(double *u, const double *offsets, size_t count, uint32_t *room)


cdef extern from "whole/halving.h" nogil:
    ctypedef struct azar_halving:
        pass

    void azar_to_time_order(
        const double *given,
        size_t paths,
        size_t steps,
        size_t width,
        const azar_halving *halvings,
        c_bool mirrored,
        double *out,
    )


cdef extern from "whole/nearest.h" nogil:
    ctypedef struct azar_nearest_search:
        size_t order
        const double *given
        double *nearest
        double *room
        unsigned steps
        double length

    bint azar_approach_nearest(azar_nearest_search *search)


cdef extern from "whole/tree.h" nogil:
    ctypedef struct azar_tree:
        size_t count, leaves
        double *node

    ctypedef struct azar_tree_draws:
        const azar_tree *tree
        size_t count
        int64_t *out

    ctypedef struct azar_weighted_subsets:
        azar_tree *tree
        const double *weight
        c_bool rows_differ
        size_t rows, count
        int64_t *out

    size_t azar_first_bad_weight(const double *weights, size_t count)
    size_t azar_tree_size(size_t count)
    double azar_tree_total(const azar_tree *)
    void azar_tree_place(azar_tree *, size_t count, void *memory)
    void azar_tree_load(azar_tree *, const double *weights)
    void azar_tree_put(azar_tree *, const int64_t *index, const double *, c_bool differ, size_t)
    void azar_draw_from_tree(const azar_tree_draws *, azar_source *, uint64_t position)
    void azar_draw_weighted_subsets(const azar_weighted_subsets *, azar_source *, uint64_t position)


cdef extern from "whole/paths.h" nogil:
    enum:
        AZAR_INGREDIENTS

    ctypedef struct azar_grid:
        const double *listed
        double origin, step, divisor, last
        size_t steps, inners
        const double *inner
        const int64_t *inner_stop

    ctypedef struct azar_piecewise:
        const double *edges
        const double *values
        const double *rest
        size_t pieces
        double period

    ctypedef enum azar_process_kind:
        AZAR_BROWNIAN, AZAR_GEOMETRIC, AZAR_BRIDGE, AZAR_ORNSTEIN_UHLENBECK, AZAR_LINEAR, AZAR_COX
        AZAR_COX_AT_ZERO, AZAR_COX_MIXED, AZAR_COX_BY_QUANTILE, AZAR_HESTON
        AZAR_HESTON_BY_QUANTILE, AZAR_CHAIN

    enum:
        AZAR_START, AZAR_OTHER_END, AZAR_DRIFT, AZAR_LEVEL, AZAR_REVERSION, AZAR_VOLATILITY
        AZAR_CORRELATION, AZAR_DRIFTS, AZAR_GROWS, AZAR_REVERTS, AZAR_IS_TIED

    ctypedef struct azar_process:
        azar_process_kind kind
        azar_grid grid
        size_t assets, pieces_a_step
        const azar_value *fixed
        const azar_piecewise *curves
        const double *drift
        const double *factor
        const double *table
        const unsigned char *motions
        c_bool is_correlated, has_step_factors
        void (*quantiles)(size_t, const double *, const double *, double *) noexcept nogil
        const double *sums
        int levels
        const int64_t *rows
        const int64_t *targets

    ctypedef struct azar_by_path:
        size_t first, count
        azar_view values

    ctypedef struct azar_layout:
        Py_ssize_t step_stride, output_stride
        c_bool is_narrow, is_by_rows

    ctypedef struct azar_paths:
        const azar_process *process
        size_t ingredients, rows, lists, first_row
        const azar_job *jobs
        const double *normals
        const azar_by_path *by_path
        azar_view out
        azar_layout layout

    ctypedef struct azar_transitions:
        const azar_process *chain
        size_t count
        int64_t *states

    ctypedef struct azar_each_path:
        const double *values
        size_t step

    ctypedef struct azar_events:
        azar_each_path baseline, excitation, decay, start, end
        uint64_t key[2]
        uint64_t position
        const uint64_t *offset
        size_t rows
        int64_t *ends
        double *times
        size_t *room_left

    size_t azar_outputs_of(const azar_process *)
    size_t azar_linear_terms(const azar_process *)
    size_t azar_linear_room(const azar_process *)
    void azar_tabulate_steps(const azar_process *, double *room, double *table)
    void azar_chisquare_quantiles(size_t, const double *, const double *, double *) noexcept
    void azar_draw_paths(const azar_paths *, azar_source *, uint64_t position)
    void azar_step_chain(const azar_transitions *, azar_source *, uint64_t position)
    double azar_of_path(azar_each_path, size_t path)
    void azar_sum_listed_rows(const int64_t *rows, size_t count, double *sums)
    double azar_change_time(
        const azar_piecewise *, double start, double end, size_t, double *times, double *rates
    )
    void azar_draw_events(const azar_events *, azar_source *)
    size_t azar_list_jumps(
        const int64_t *counts,
        size_t cells,
        uint64_t position,
        const uint64_t *offset,
        size_t *next,
        int64_t *done,
        size_t most,
        int64_t *cell,
        uint64_t *place,
    )
    void azar_add_up(const double *, size_t rows, size_t width, double *, double *, size_t stride)


cdef extern from "engines/lcg.h" nogil:
    ctypedef struct azar_lcg:
        uint64_t state, a, c, last

    void azar_lcg_set(azar_lcg *, uint64_t state, uint64_t a, uint64_t c, uint64_t last)
    uint64_t azar_lcg_next(void *)
    void azar_lcg_bits64(void *, size_t, uint64_t *)
    void azar_lcg_bits32(void *, size_t, uint32_t *)
    void azar_lcg_unit(void *, size_t, double *)


cdef extern from "engines/mt19937.h" nogil:
    ctypedef struct azar_mt19937:
        uint32_t key[624]
        int position
        c_bool r_doubles

    uint32_t azar_mt19937_next(azar_mt19937 *)
    double azar_mt19937_join(uint32_t first, uint32_t second)


cdef extern from "driver/shared.h" nogil:
    ctypedef struct azar_shared:
        azar_state state
        const azar_sequence *sequence

    void azar_prepare_sharing()
    azar_state azar_reserve(azar_shared *, uint64_t count)
    void azar_give_back(azar_shared *, uint64_t first, uint64_t count)
    void azar_seek(azar_shared *, uint64_t position)
    void azar_set_state(azar_shared *, azar_state)
    void azar_drop_window(azar_shared *)
    uint64_t azar_shared_bits64(void *) noexcept
    uint32_t azar_shared_bits32(void *) noexcept
    double azar_shared_unit(void *) noexcept


cdef extern from "driver/refusal.h" nogil:
    enum:
        AZAR_REFUSALS

    ctypedef struct azar_refusal:
        const char *text
        const char *name
        c_bool overflow

    azar_refusal azar_refusal_at(const azar_law *, int number)


cdef extern from "api/seed.h" nogil:
    enum:
        AZAR_FROM_KEY

    ctypedef struct azar_seed:
        uint32_t pool[4]

    azar_seed azar_seed_of_key(const uint64_t *key)
    azar_seed azar_seed_with_pool(const uint32_t *pool, size_t words)
    azar_seed azar_seed_child(const azar_seed *parent, uint32_t number)
    void azar_seed_key(const uint32_t *pool, uint64_t *key)


cdef extern from "api/hosted.h":
    enum:
        AZAR_REFUSED

    ctypedef struct azar_symbol:
        const char *name
        size_t value

    ctypedef azar_status one_draw(azar_state *, void *window, const azar_value *, void *) noexcept

    const azar_symbol *azar_symbols
    const azar_symbol *azar_one_draws
    const azar_symbol *azar_shared_layout


cdef extern from "api/functions.h":
    const azar_symbol *azar_function_symbols


cdef extern from "api/arrays.h":
    const azar_symbol *azar_array_symbols


cdef extern from "driver/evaluation.h" nogil:
    enum:
        AZAR_ARGUMENT
        AZAR_FROM
        AZAR_TO
        AZAR_BY_QUANTILE
        AZAR_INPUTS
        AZAR_FUNCTIONS

    ctypedef struct azar_evaluation:
        azar_law_id law
        int function
        c_bool is_truncated
        const azar_view *array[AZAR_INPUTS]
        double scalar[AZAR_INPUTS]
        size_t count
        double *out

    c_bool azar_find_functions(const char *name, azar_law_id *id)
    double azar_evaluate_one(azar_law_id law, int function, const double *inputs)
    azar_status azar_evaluate(const azar_evaluation *call, azar_source *source)


cdef extern from "whole/quantile_fit.h" nogil:
    enum:
        AZAR_PIECE

    ctypedef struct azar_curve:
        c_bool (*at)(void *context, double *tails, size_t count) noexcept
        void *context
        double noise[2]
        c_bool is_slow

    ctypedef enum azar_fit_status:
        AZAR_FIT_DONE
        AZAR_FIT_STOPPED
        AZAR_FIT_NO_MEMORY

    ctypedef struct azar_cut_curve:
        azar_evaluation call
        azar_source *source
        void *remembered

    azar_fit_status azar_fit_table(const azar_curve *curve, double **rows, size_t *count)
    azar_fit_status azar_fit_probe(const azar_curve *curve)
    azar_fit_status azar_fit_values(const azar_curve *curve, double *u, size_t count)
    azar_curve azar_curve_of_cut(azar_cut_curve *cut)


cdef extern from "api/hosted_whole.h" nogil:
    enum:
        AZAR_NODE_TABLES

    ctypedef struct azar_node_kind:
        pass

    ctypedef struct azar_input:
        azar_value value
        const char *data
        azar_type type
        c_bool swapped
        int axes
        const intptr_t *length
        const intptr_t *stride

    ctypedef struct azar_node:
        const azar_node_kind *kind
        const azar_node **parts
        size_t count, length
        c_bool is_real, is_truncated
        int atoms
        double floor
        azar_input input[AZAR_INPUTS]
        const double *table[AZAR_NODE_TABLES]
        azar_job job
        azar_law_id functions
        c_bool (*call)(void *, int, size_t, const double *, double *) noexcept nogil
        void *context
        void *own

    ctypedef struct azar_shape:
        int axes
        const intptr_t *length

    ctypedef struct azar_node_call:
        const azar_node *node
        azar_shape shape
        size_t count
        void *out
        int operation
        const azar_view *argument
        double scalar

    const azar_node_kind *azar_node_kind_named(const char *)
    azar_status azar_prepare_node(azar_node *, azar_source *)
    azar_status azar_draw_node(const azar_node_call *, azar_source *, uint64_t position)
    azar_value azar_draw_one(const azar_node *, azar_source *, uint64_t position)
    azar_status azar_evaluate_node(const azar_node_call *, azar_source *)
    const azar_symbol *azar_whole_symbols
