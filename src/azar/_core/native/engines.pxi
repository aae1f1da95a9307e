# The base of azar's engines, and ARS.

cdef object RLock = type(threading.RLock())


cdef class Engine(BitGenerator):
    """A subclass sets `_bitgen` when it is made, so it works before `__init__` has run."""

    def __init__(self, seed=None):
        cdef void *state = self._bitgen.state
        if not state:
            raise TypeError("Engine is a base class")
        BitGenerator.__init__(self, seed)
        self._bitgen.state = state
        if type(self.lock) is not RLock:
            self.lock = RLock()  # as in recent NumPy, so that setting the state can take it


cdef class ARSCore(Engine):
    cdef c.azar_shared shared

    def __cinit__(self):
        self._bitgen = bitgen_t(
            &self.shared,
            c.azar_shared_bits64,
            c.azar_shared_bits32,
            c.azar_shared_unit,
            c.azar_shared_bits64,
        )

    def __dealloc__(self):
        c.azar_drop_window(&self.shared)

    def _reserve(self, uint64_t count):
        """The key and the first of these positions, as of one moment."""
        cdef c.azar_state first = c.azar_reserve(&self.shared, count)
        return int(first.key[1]) << 64 | first.key[0], first.position

    def _set(self, uint64_t low, uint64_t high, uint64_t position):
        cdef c.azar_state state
        state.key[0], state.key[1], state.position = low, high, position
        c.azar_set_state(&self.shared, state)

    def _start_at(self, uint64_t low, uint64_t high, uint64_t position):
        """In place of `__init__`, for a key that is given. Returns this engine."""
        Engine.__init__(self, seed_of_key(low, high))
        self._set(low, high, position)
        return self

    def _seek(self, uint64_t position):
        c.azar_seek(&self.shared, position)


def ars_block(key, counter):
    """ARS-7 of any 128-bit counter, for the known-answer tests."""
    cdef uint64_t[2] halves = divmod(key, 2**64)[::-1]
    cdef uint64_t[2] block = divmod(counter, 2**64)[::-1]
    c.azar_engines.ars.encrypt(halves, 1, block)
    return int(block[1]) << 64 | block[0]
