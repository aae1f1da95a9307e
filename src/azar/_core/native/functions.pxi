# A law with its parameters fixed, and calls of its distribution functions.

@cython.final
cdef class Functions:
    """It reads and checks the parameters, and keeps copies. Unchecked ones are reals.

    With `for_draws`, the limits of the law's sampler are checked too.
    """

    cdef Law law
    cdef double scalar[c.AZAR_INPUTS]
    cdef dict arrays  # by place; None if there are none
    cdef bint is_truncated
    cdef c.azar_job job  # as the checks of single parameters left it
    cdef readonly tuple parameters, shape
    cdef public dict labels  # of the inputs that came with some, by name; or None

    def __cinit__(
        self, str name not None, tuple parameters not None, bint checked=True, bint for_draws=False
    ):
        cdef Law law = find_law(name, None)
        if not law.has_functions or len(parameters) != law.arity:
            raise TypeError(f"{name} has no distribution functions of {len(parameters)} parameters")
        cdef c.azar_job job
        cdef const c.azar_domain *domain = &law.spec.parameter[0]
        cdef bint integer
        cdef int k
        self.law, self.shape = law, ()
        start_job(&job, law)
        job.for_functions = not for_draws
        kept = []
        for k in range(law.arity):
            integer = checked and domain[k].integer
            if not (
                read_scalar(parameters[k], integer, &job.scalar[k])
                and needs_no_rounding(law, k, job.scalar[k].real)
            ):
                array = self.read_parameter(k, parameters[k], integer)
                if array.ndim:
                    kept.append(self.keep(k, array, &job if checked else NULL))
                    continue
                read_first(array, integer, &job.scalar[k])
            if checked:
                law.check_scalar(k, &job)
            self.scalar[k] = <double>job.scalar[k].integer if integer else job.scalar[k].real
            kept.append(law.boxed(k, job.scalar[k]) if checked else self.scalar[k])
        self.parameters, self.job = tuple(kept), job
        if self.arrays is not None:
            self.shape = common_shape(self.arrays, shapes_by_name(law, self.arrays))
        if self.labels is not None:
            labels.warn_of_orders(self.labels)
        if checked:
            self.check_rules(&job)

    cdef cnp.ndarray read_parameter(self, int k, given, bint integer):
        name = self.law.parameter_name(k)
        if not cnp.PyArray_CheckExact(given) and (axes := labels.of(given)):
            self.labels = (self.labels or {}) | {name: axes}
        if integer:
            if not (cnp.PyArray_CheckExact(given) and cnp.PyArray_ISINTEGER(given)):
                given = reading.counts(name, given, "warn")
            return as_numbers(given, True, self.law.spec.parameter[k].name)
        cdef cnp.ndarray values = read_reals(name, given)
        cdef cnp.ndarray distinct = without_repeats(values)
        if is_chance(&self.law.spec.parameter[k]) and not are_chances(distinct):
            rounded = reading.chances(distinct)
        elif is_whole_real(self.law, k) and cnp.PyArray_ISFLOAT(values):
            rounded = reading.nearest_whole(distinct)
        else:
            return values
        return rounded if distinct is values else np.broadcast_to(rounded, (<object>values).shape)

    cdef cnp.ndarray keep(self, int k, cnp.ndarray given, c.azar_job *job):
        cdef cnp.ndarray distinct = without_repeats(given)
        cdef cnp.ndarray own = cnp.PyArray_NewCopy(distinct, cnp.NPY_CORDER)
        cnp.PyArray_CLEARFLAGS(own, cnp.NPY_ARRAY_WRITEABLE)
        if job and cnp.PyArray_SIZE(given) == 1:  # which a draw checks as a number too
            read_first(own, self.law.spec.parameter[k].integer, &job.scalar[k])
            self.law.check_scalar(k, job)
        elif job:
            self.law.check_array(k, own, job)
        if distinct is not given:
            own = np.broadcast_to(own, (<object>given).shape)
        if self.arrays is None:
            self.arrays = {}
        self.arrays[k] = own
        return own

    cdef int check_rules(self, c.azar_job *job) except -1:
        if self.arrays is None:
            return self.law.check_rules(job, None)
        if not self.law.spec.rule[0].text:
            return 0
        distinct = {k: without_repeats(array) for k, array in self.arrays.items()}
        like = widest(distinct)
        if like is None:
            like = np.broadcast_to(0, np.broadcast_shapes(*[x.shape for x in distinct.values()]))
            if like.size > corners.PIECE:
                for piece in corners.pieces(list(distinct.values())):
                    with errors.in_full_array(None):
                        self.check_rules_on(job, dict(zip(distinct, piece)), piece[0])
                return 0
        return self.check_rules_on(job, distinct, like)

    cdef int check_rules_on(self, c.azar_job *job, dict arrays, cnp.ndarray like) except -1:
        cdef c.azar_view views[c.AZAR_MAX_ARITY]
        cdef int k
        job.count = cnp.PyArray_SIZE(like)
        for k, array in arrays.items():
            describe(array, like, &views[k])
            job.array[k] = &views[k]
        return self.law.check_rules(job, like)

    def within(self, low, high):
        """The law, given that its value is in this range. The ends are float64 arrays."""
        cdef Functions cut = Functions(self.law.spec.name.decode(), (0.0,) * self.law.arity, False)
        memcpy(cut.scalar, self.scalar, sizeof(self.scalar))
        arrays = dict(self.arrays or ())
        for k, end in ((c.AZAR_FROM, low), (c.AZAR_TO, high)):
            if end.ndim:
                arrays[k] = end
            else:
                cut.scalar[<int>k] = end
        cut.arrays, cut.is_truncated = arrays, True
        cut.shape = common_shape(arrays, self.shapes(arrays))
        return cut

    def plan(self):
        """The node that draws it, if it has array parameters and was checked for draws."""
        return plan_with_arrays(self)

    def node(self):
        """The law as a leaf of a tree."""
        return law_node(self)

    def evaluate(self, int function, x, out=None, threads=1):
        """The function with this number of `azar_function`, at x."""
        if not 0 <= function < c.AZAR_FUNCTIONS:
            raise ValueError(f"there is no function {function}")
        if (CUT_INTEGRALS if self.is_truncated else INTEGRALS) >> function & 1:
            labels.warn_of_orders({"the argument": labels.of(x)}, self.labels)
            return law_node(self).evaluate(function, x, out, threads)
        if is_foreign(out):
            self.evaluate(function, x, array_over(out), threads)
            return out
        cdef c.azar_evaluation call
        cdef c.azar_value value
        cdef size_t most = 1 if threads is ONE else reading.threads(threads)
        memcpy(call.scalar, self.scalar, sizeof(self.scalar))
        cdef bint is_scalar = read_scalar(x, False, &value)
        if is_scalar:
            call.scalar[<int>c.AZAR_ARGUMENT] = value.real
            if self.arrays is None and out is None:
                value.real = c.azar_evaluate_one(self.law.functions, function, call.scalar)
                return new_scalar(<object>FLOAT64.typeobj, &value, sizeof(value))
        arrays = dict(self.arrays or ())
        if not is_scalar:
            arrays[c.AZAR_ARGUMENT] = read_reals("x", x)
            if self.labels is not None:
                labels.warn_of_orders({"the argument": labels.of(x)}, self.labels)
        call.law, call.function, call.is_truncated = self.law.functions, function, self.is_truncated
        result = self.run(&call, arrays, out, most)
        return result[()] if out is None and not result.ndim else result

    cdef cnp.ndarray run(self, c.azar_evaluation *call, dict arrays, out, size_t threads):
        cdef c.azar_view views[c.AZAR_INPUTS]
        cdef c.azar_source source
        cdef cnp.ndarray result = widest(arrays) if out is None else None
        if result is None:
            result = output_of(arrays, self.shapes(arrays), out)
        else:
            result = cnp.PyArray_EMPTY(result.ndim, result.shape, cnp.NPY_DOUBLE, False)
        cdef int k
        memset(call.array, 0, sizeof(call.array))
        for k, array in arrays.items():
            arrays[k] = view_parameter(array, result, out is not None, &views[k])
            call.array[k] = &views[k]
        call.count, call.out = cnp.PyArray_SIZE(result), <double *>cnp.PyArray_DATA(result)
        memset(&source, 0, sizeof(source))
        source.interrupted, source.threads = signal_handler_raised, threads
        without_gil(evaluate_call, call, &source, 0, 8 * call.count)
        return result

    cdef dict shapes(self, dict arrays):
        others = {c.AZAR_ARGUMENT: "the argument", c.AZAR_FROM: "low", c.AZAR_TO: "high"}
        return {others.get(k) or self.law.parameter_name(k): x.shape for k, x in arrays.items()}


cdef object ONE = 1
# A bit for each operation that only a node has: of any law, and of a truncated one.
cdef uint64_t INTEGRALS = sum(
    [1 << number for number, each in enumerate(operations.TABLE) if each.kind == "derived"]
)
cdef uint64_t CUT_INTEGRALS = INTEGRALS | sum(
    [1 << number for number in (operations.MEAN, operations.VAR, operations.STD)]
)


cdef cnp.ndarray output_of(dict arrays, dict shapes, out):
    """`out` if these arrays broadcast to it, or else a new array for them."""
    if out is None:
        return allocate(common_shape(arrays, shapes), FLOAT64)
    cdef cnp.ndarray result = checked_output(out, None, FLOAT64)
    if arrays and not cnp.PyArray_IS_C_CONTIGUOUS(result):
        raise ValueError("Supplied output array `out` must be in C order")
    for array in arrays.values():
        if not broadcasts_to(array, result):
            raise errors.shape_mismatch(shapes, (<object>result).shape)
    return result


cdef cnp.ndarray read_reals(str name, given):
    """An array that the driver can read: the caller's own memory if possible."""
    if cnp.PyArray_CheckExact(given) and type_code((<cnp.ndarray>given).descr) >= 0:
        return given
    if type(given) is list and all(type(each) is float or type(each) is int for each in given):
        return as_numbers(given, False, name.encode())
    cdef cnp.ndarray values = reading.array(name, given, "warn")
    if hasattr(given, "__array__") and type_code(values.descr) >= 0:
        return values
    return values.astype(FLOAT64, copy=False)


cdef inline bint is_chance(const c.azar_domain *domain) noexcept:
    return not domain.integer and domain.low.real >= 0 and domain.high.real == 1


cdef bint are_chances(cnp.ndarray values) noexcept:
    """True only if they are plain doubles from 0 to 1."""
    cdef size_t count = cnp.PyArray_SIZE(values)
    return (
        is_plain(values, cnp.NPY_DOUBLE)
        and c.azar_count_within(<double *>cnp.PyArray_DATA(values), count, 0, 1) == count
    )


cdef inline bint is_whole_real(Law law, int k) noexcept:
    """Whether it is a count that the kernel takes as a double."""
    return k == 0 and law is ERLANG


cdef Law ERLANG = find_law("erlang", None)


cdef inline bint needs_no_rounding(Law law, int k, double value) noexcept:
    if is_chance(&law.spec.parameter[k]):
        return 0 <= value <= 1
    return not is_whole_real(law, k) or value == floor(value)


cdef void read_first(cnp.ndarray array, bint integer, c.azar_value *value) noexcept:
    cdef c.azar_view view
    describe(array, array, &view)
    c.azar_view_read(&view, 0, 1, integer, value)


cdef tuple common_shape(dict arrays, dict shapes):
    if (wide := widest(arrays)) is not None:
        return (<object>wide).shape
    try:
        return np.broadcast_shapes(*shapes.values())
    except ValueError:
        raise errors.shape_mismatch(shapes, None) from None


cdef void evaluate_call(void *call, c.azar_source *source, uint64_t unused) noexcept nogil:
    c.azar_evaluate(<c.azar_evaluation *>call, source)
