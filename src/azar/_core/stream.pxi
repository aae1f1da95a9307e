# Running C work on an engine: positions or the lock, the GIL, and Ctrl-C.

cdef extern from *:
    """
    /* Up to this many values, handing the GIL over costs more than the work. */
    enum { MOST_WITH_GIL = 1000 };

    static void *release_gil_for(size_t count) {
        return count > MOST_WITH_GIL ? PyEval_SaveThread() : NULL;
    }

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
    enum:
        MOST_WITH_GIL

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
    cdef c.azar_shared *ars  # NULL for a sequential engine
    cdef c.azar_sequence sequence
    cdef size_t threads
    cdef c.azar_shared own  # what `ars` points to if `take` made this; else for `addresses`
    cdef object undo
    cdef readonly Py_ssize_t count  # for fixed lanes, which draws do not advance: how many
    cdef cnp.ndarray offsets  # and where they are, or None if they are consecutive

    def __cinit__(self, engine, size_t threads=1):
        self.engine, self.threads = engine, threads
        if isinstance(engine, ARSCore):
            self.ars = &(<ARSCore>engine).shared
        else:
            self.sequence = sequence_of(engine)
            self.own.sequence = &self.sequence

    cdef int run(self, work_t work, void *task, uint64_t positions) except -1:
        """Do work that takes this many positions. Returns AZAR_OK or AZAR_DOES_NOT_FIT."""
        cdef c.azar_source source
        cdef c.azar_state first
        memset(&source, 0, sizeof(source))
        source.interrupted, source.threads = signal_handler_raised, self.threads
        if self.ars and self.count:
            if positions != <uint64_t>self.count:
                raise ValueError(f"a draw of {positions} values on {self.count} lanes")
            source.key = self.ars.state.key
            if self.offsets is not None:
                source.offset = <uint32_t *>cnp.PyArray_DATA(self.offsets)
            perform(work, task, &source, self.ars.state.position, positions)
        elif self.ars:
            first = c.azar_reserve(self.ars, positions)
            source.key = first.key
            perform(work, task, &source, first.position, positions)
        else:
            source.sequence = &self.sequence
            with self.engine.lock:
                perform(work, task, &source, 0, positions)
        if source.status == c.AZAR_STUCK:
            raise _errors.stuck(self.engine)
        return source.status

    @property
    def addresses(self):
        """For compiled code: of the azar_shared, of the engine's bitgen_t, and of the engine."""
        cdef void *bitgen = PyCapsule_GetPointer(self.engine.capsule, "BitGenerator")
        return <size_t>(self.ars if self.ars else &self.own), <size_t>bitgen, id(self.engine)

    cdef Stream twin(self, uint64_t count=0):
        """A stream with its own copy of the key and the position. This one moves on by `count`."""
        cdef Stream twin = Stream(self.engine, self.threads)
        if self.ars:
            twin.own.state = c.azar_reserve(self.ars, count)
            twin.ars = &twin.own
        return twin

    cpdef Stream take(self, uint64_t count, bint undoable=False):
        """A stream of the next `count` positions, for a call that draws in several steps.

        They are reserved at once, so another thread's draws do not fall between the steps.
        """
        cdef Stream part = self.twin(0 if self.count else count)
        if self.count:
            part.offsets, part.count = self.offsets, self.count
        elif self.ars:
            part.undo = (self, part.own.state.position, count)
        elif undoable:
            part.undo = getattr(self.engine, "state", None)
        return part

    cpdef give_back(self):
        """Undo the `take` that made this stream."""
        if self.count:
            return
        if self.ars:
            parent, first, count = self.undo
            c.azar_give_back((<Stream>parent).ars, first, count)
        elif self.undo is not None:
            self.engine.state = self.undo

    def lanes(self, Py_ssize_t count):
        """The next `count` positions as fixed lanes, for a variate made of several draws."""
        cdef Stream lanes = self.twin(count)
        lanes.count = count
        return lanes

    def part(self, uint64_t label):
        """The same lanes, with words that are independent of theirs and of every other label's."""
        cdef Stream part = self.take(0)
        if self.ars:
            c.azar_derive_key(part.own.state.key, label, False, part.own.state.key)
        return part

    def select(self, cnp.ndarray members not None):
        """Some of the lanes, by rising index."""
        cdef Stream some = self.twin()
        some.count = len(members)
        if self.ars:
            scattered = self.offsets is not None
            some.offsets = self.offsets[members] if scattered else members.astype(np.uint32)
        return some

    def endless(self):
        """A whole stream for the price of one position, for draws whose number is random."""
        cdef Stream child = self.twin(1)
        cdef c.azar_state *state = &child.own.state
        if self.ars:
            c.azar_derive_key(state.key, state.position, True, state.key)
            state.position = 0
        return child

    def below(self, int64_t count):
        """One integer from 0 to count - 1."""
        cdef c.azar_job job
        start_job(&job, INTEGERS)
        job.scalar[1].whole = count
        return draw_value(self, &job).whole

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
