# Running C work on an engine: positions or the lock, the GIL, and Ctrl-C.

cdef extern from *:
    """
    /* Below this many values, handing the GIL over costs more than the work. */
    static void *release_gil_for(size_t count) { return count > 1000 ? PyEval_SaveThread() : NULL; }

    static void take_gil_back(void *thread) {
        if (thread)
            PyEval_RestoreThread(thread);
    }

    /* Leaves the handler's exception set. */
    static bool signal_handler_raised(void *unused) {
        PyGILState_STATE gil = PyGILState_Ensure();
        bool raised = PyErr_CheckSignals() < 0;
        PyGILState_Release(gil);
        return raised;
    }

    static int pass_exception_on(void) { return -1; }
    """
    void *release_gil_for(size_t count)
    void take_gil_back(void *thread)
    c.c_bool signal_handler_raised(void *) noexcept nogil
    int pass_exception_on() except -1


# Draws from `source`, starting at `position`, and leaves its outcome in the source's status.
ctypedef void (*work_t)(void *task, c.azar_source *source, uint64_t position) noexcept nogil


@cython.final
cdef class Stream:
    """A generator's link to its engine."""

    cdef readonly object engine
    cdef c.azar_stream *ars  # NULL for a sequential engine
    cdef c.azar_sequence sequence
    cdef object __weakref__

    def __cinit__(self, engine):
        self.engine = engine
        if isinstance(engine, ARSCore):
            self.ars = &(<ARSCore>engine).stream
        else:
            self.sequence = sequence_of(engine)

    cdef int run(self, work_t work, void *task, uint64_t positions) except -1:
        """Do work that takes this many positions. Returns AZAR_OK or AZAR_DOES_NOT_FIT."""
        cdef c.azar_source source
        cdef uint64_t first
        memset(&source, 0, sizeof(source))
        source.interrupted = signal_handler_raised
        if self.ars:
            source.key = self.ars.key
            first = c.azar_reserve(self.ars, positions)
            perform(work, task, &source, first, positions)
            if source.status == c.AZAR_DOES_NOT_FIT:
                c.azar_give_back(self.ars, first, positions)
        else:
            source.sequence = &self.sequence
            with self.engine.lock:
                perform(work, task, &source, 0, positions)
        if source.status == c.AZAR_STUCK:
            raise _errors.stuck(self.engine)
        return source.status

    def draw(self, str name, method, size, dtype, out, *parameters):
        """Variates of the named law, with NumPy's rules for shapes and types."""
        return draw(self, find_law(name, method), size, dtype, out, parameters)


cdef inline int perform(
    work_t work, void *task, c.azar_source *source, uint64_t first, uint64_t positions
) except -1:
    cdef void *thread = release_gil_for(positions)
    work(task, source, first)
    take_gil_back(thread)
    if source.status == c.AZAR_INTERRUPTED:
        pass_exception_on()
    return 0
