# Scalar calls without a Python frame, which would cost more than the draw.

cdef extern from *:
    """
    /* Let instances be called through the function at `offset`, with no bound method made first. */
    static void make_fast_method(PyTypeObject *type, Py_ssize_t offset) {
        type->tp_vectorcall_offset = offset;
        type->tp_flags |= Py_TPFLAGS_HAVE_VECTORCALL | Py_TPFLAGS_METHOD_DESCRIPTOR;
    }

    static PyObject *box_int64(void *value) {
        PyArray_Descr *int64 = PyArray_DescrFromType(NPY_INT64);
        PyObject *boxed = PyArray_Scalar(value, int64, NULL);
        Py_DECREF(int64);
        return boxed;
    }
    """
    void make_fast_method(PyTypeObject *type, Py_ssize_t offset)
    object box_int64(void *value)
    object PyObject_Vectorcall(object, PyObject *const *args, size_t flags, PyObject *names)
    Py_ssize_t PyVectorcall_NARGS(size_t flags)
    object PyMethod_New(object function, object instance)


# The variate, or None to leave the call to the Python method.
ctypedef object (*quick_t)(Shortcut method, Stream stream, PyObject *const *args, Py_ssize_t count)


@cython.final
cdef class Shortcut:
    """Wraps a method of the generator. A call with only plain numbers, by position, skips it."""

    cdef object (*entry)(Shortcut, PyObject *const *, size_t, PyObject *)
    cdef quick_t quick
    cdef object method
    cdef Law law
    cdef Py_ssize_t required
    cdef c.azar_value defaults[c.AZAR_MAX_ARITY]
    cdef dict __dict__

    def __cinit__(self, method):
        self.entry = call_shortcut
        make_fast_method(<PyTypeObject *>Shortcut, <char *>&self.entry - <char *><PyObject *>self)
        self.method = method
        self.law = find_law(method.__name__, None)
        if self.law is INTEGERS:
            self.quick = quick_integer
            return
        self.quick = quick_variate
        self.required = method.__code__.co_argcount - 1 - len(method.__defaults__)
        for k in range(self.required, self.law.arity):
            default = method.__defaults__[k - self.required]
            read_scalar(default, self.law.spec.parameter[k].whole, &self.defaults[k])

    def __call__(self, *args, **kwargs):
        return self.method(*args, **kwargs)

    def __get__(self, instance, owner):
        return self if instance is None else PyMethod_New(self, instance)

    def __reduce__(self):
        return self.method.__qualname__


cdef object call_shortcut(Shortcut self, PyObject *const *args, size_t flags, PyObject *names):
    cdef Py_ssize_t count = PyVectorcall_NARGS(flags) - 1
    if names == NULL and self.required <= count <= self.law.arity:
        stream = (<object>args[0])._stream
        if type(stream) is Stream:
            value = self.quick(self, <Stream>stream, args + 1, count)
            if value is not None:
                return value
    return PyObject_Vectorcall(self.method, args, flags, names)


cdef object quick_variate(Shortcut self, Stream stream, PyObject *const *args, Py_ssize_t count):
    cdef c.azar_job job
    cdef c.azar_fault fault
    cdef const c.azar_domain *domain
    start_job(&job, self.law)
    for k in range(self.law.arity):
        domain = &self.law.spec.parameter[k]
        if k >= count:
            job.scalar[k] = self.defaults[k]
        elif not read_scalar(<object>args[k], domain.whole, &job.scalar[k]):
            return None
        elif c.azar_check_value(domain, job.scalar[k], &job.has_nan):
            return None
    if count and not c.azar_check_rules(&job, &fault):
        return None
    return draw_one(stream, self.law, &job)


cdef object quick_integer(Shortcut self, Stream stream, PyObject *const *args, Py_ssize_t count):
    cdef c.azar_job job
    cdef c.azar_value value
    start_job(&job, self.law)
    if not 1 <= count <= 2:
        return None
    for k in range(count):
        if not read_scalar(<object>args[k], True, &job.scalar[k + 2 - count]):
            return None
    if job.scalar[0].whole >= job.scalar[1].whole:
        return None
    job.out = &value
    stream.run(fill_job, &job, 1)
    return box_int64(&value)
