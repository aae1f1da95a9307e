# The base of azar's engines, and ARS.

cdef uint64_t ars_uint64(void *stream) noexcept nogil:
    return c.azar_next_word(<c.azar_state *>stream)


cdef uint32_t ars_uint32(void *stream) noexcept nogil:
    return ars_uint64(stream) >> 32


cdef double ars_double(void *stream) noexcept nogil:
    return (ars_uint64(stream) >> 11) * (1.0 / 9007199254740992.0)


cdef class Engine(BitGenerator):
    """A subclass sets `_bitgen` when it is made, so it works before `__init__` has run."""

    def __init__(self, seed=None):
        cdef void *state = self._bitgen.state
        if not state:
            raise TypeError("Engine is a base class")
        BitGenerator.__init__(self, seed)
        self._bitgen.state = state
        self.lock = threading.RLock()  # as in recent NumPy, so that setting the state can take it


cdef class ARSCore(Engine):
    cdef c.azar_state stream

    def __cinit__(self):
        self._bitgen = bitgen_t(&self.stream, ars_uint64, ars_uint32, ars_double, ars_uint64)

    def _get_key(self):
        return int(self.stream.key[1]) << 64 | self.stream.key[0]

    def _set_key(self, uint64_t low, uint64_t high):
        self.stream.key[0] = low
        self.stream.key[1] = high

    def _tell(self):
        return c.azar_tell(&self.stream)

    def _seek(self, uint64_t position):
        c.azar_seek(&self.stream, position)

    def _reserve(self, uint64_t count):
        return c.azar_reserve(&self.stream, count)


def ars_block(key, counter):
    """ARS-7 of any 128-bit counter, for the known-answer tests."""
    cdef uint64_t[2] halves = divmod(key, 2**64)[::-1]
    cdef uint64_t[2] block = divmod(counter, 2**64)[::-1]
    c.azar_cpu.ars.encrypt(halves, 1, block)
    return int(block[1]) << 64 | block[0]
