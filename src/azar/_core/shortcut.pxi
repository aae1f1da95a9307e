# Small calls without a Python frame, which would cost more than the draw.

cdef extern from *:
    """
    #include <structmember.h>
    #include <numpy/arrayscalars.h>

    /* Let instances be called through the function at `offset`, with no bound method made first. */
    static void make_fast_method(PyTypeObject *type, Py_ssize_t offset) {
        type->tp_vectorcall_offset = offset;
        type->tp_flags |= Py_TPFLAGS_HAVE_VECTORCALL | Py_TPFLAGS_METHOD_DESCRIPTOR;
    }

    #define slot_offset(descriptor) (((PyMemberDescrObject *)(descriptor))->d_member->offset)

    static PyObject *box_int64(int64_t value) {
        PyObject *boxed = PyArrayScalar_New(Int64);
        if (boxed)
            PyArrayScalar_ASSIGN(boxed, Int64, value);
        return boxed;
    }
    """
    void make_fast_method(PyTypeObject *type, Py_ssize_t offset)
    Py_ssize_t slot_offset(descriptor)
    object box_int64(int64_t value)
    object PyObject_Vectorcall(object, PyObject *const *args, size_t flags, PyObject *names)
    Py_ssize_t PyVectorcall_NARGS(size_t flags)
    object PyMethod_New(object function, object instance)


cdef str SIZE = sys.intern("size")


@cython.final
cdef class Shortcut:
    """Wraps a method of the generator. Calls with valid plain numbers and a plain size skip it."""

    cdef object (*entry)(Shortcut, PyObject *const *, size_t, PyObject *)
    cdef object method
    cdef Law law
    cdef type owner
    cdef Py_ssize_t stream_offset
    cdef Py_ssize_t required, positional  # how many parameters come before `size`
    cdef c.azar_value defaults[c.AZAR_MAX_ARITY]
    cdef dict __dict__

    def __cinit__(self, method):
        self.entry = call_shortcut
        make_fast_method(<PyTypeObject *>Shortcut, <char *>&self.entry - <char *><PyObject *>self)
        self.method = method
        self.law = find_law(method.__name__, None)
        self.positional = method.__code__.co_varnames.index("size") - 1
        self.required = method.__code__.co_argcount - 1 - len(method.__defaults__)
        for k in range(self.required, self.positional):
            default = method.__defaults__[k - self.required]
            read_scalar(default, self.law.spec.parameter[k].whole, &self.defaults[k])

    def __set_name__(self, type owner, name):
        if not isinstance(owner._stream, MemberDescriptorType):
            raise TypeError("a shortcut needs a class with a _stream slot")
        self.stream_offset = slot_offset(owner._stream)
        self.owner = owner

    def __call__(self, *args, **kwargs):
        return self.method(*args, **kwargs)

    def __get__(self, instance, owner):
        return self if instance is None else PyMethod_New(self, instance)

    def __reduce__(self):
        return self.method.__qualname__

    cdef inline bint read(self, PyObject *const *args, Py_ssize_t count, c.azar_job *job) noexcept:
        """Take the parameters, or return False to leave them to the Python method."""
        cdef const c.azar_domain *domain = &self.law.spec.parameter[0]
        cdef c.azar_fault fault
        cdef int k
        for k in range(self.positional):
            if k >= count:
                job.scalar[k] = self.defaults[k]
            elif not read_scalar(<object>args[k], domain[k].whole, &job.scalar[k]):
                return False
            elif c.azar_check_value(&domain[k], job.scalar[k], &job.seen):
                return False
        if self.law is INTEGERS:
            if count == 1:
                job.scalar[0].whole, job.scalar[1].whole = 0, job.scalar[0].whole
            return job.scalar[0].whole < job.scalar[1].whole
        return count == 0 or c.azar_check_rules(job, &fault)

    cdef inline object answer(self, PyObject *const *args, Py_ssize_t count, PyObject *names):
        """The result of a plain call, or None. `count` is without the generator, args[0]."""
        cdef PyObject *size = NULL
        cdef c.azar_job job
        if names:
            if len(<tuple>names) != 1 or (<tuple>names)[0] is not SIZE:
                return None
            size = args[count + 1]
        elif count == self.positional + 1:
            size = args[count]
            count -= 1
        if not self.required <= count <= self.positional:
            return None
        cdef PyTypeObject *owner = <PyTypeObject *>self.owner
        if self.owner is None or not PyObject_TypeCheck(<object>args[0], owner):
            return None
        cdef PyObject *slot = (<PyObject **>(<char *>args[0] + self.stream_offset))[0]
        start_job(&job, self.law)
        if not slot or type(<object>slot) is not Stream or not self.read(args + 1, count, &job):
            return None
        cdef Stream stream = <Stream>slot
        if size and <object>size is not None:
            return draw_many(stream, &job, <object>size)
        if self.law is INTEGERS:
            return box_int64(draw_value(stream, &job).whole)
        return draw_one(stream, &job)


cdef object call_shortcut(Shortcut self, PyObject *const *args, size_t flags, PyObject *names):
    value = self.answer(args, PyVectorcall_NARGS(flags) - 1, names)
    return PyObject_Vectorcall(self.method, args, flags, names) if value is None else value


cdef inline object draw_many(Stream stream, c.azar_job *job, size):
    cdef cnp.npy_intp shape[MOST_PLAIN_AXES]
    cdef int axes = read_shape(size, shape)
    if axes < 0:
        return None
    cdef int type_num = cnp.NPY_INT64 if job.type == c.AZAR_INT64 else cnp.NPY_DOUBLE
    cdef cnp.ndarray result = cnp.PyArray_EMPTY(axes, shape, type_num, False)
    job.out = cnp.PyArray_DATA(result)
    job.count = cnp.PyArray_SIZE(result)
    stream.run(fill_job, job, job.count)
    return result
