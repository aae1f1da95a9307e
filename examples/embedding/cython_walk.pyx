"""A random walk without the GIL. Build it with ``python setup.py build_ext --inplace``."""

cimport azar


def walk(rng, Py_ssize_t steps):
    cdef azar.azar_rng own
    cdef double place = 0
    azar.azar_rng_from_state(&own, azar.azar_state_of(rng))
    with nogil:
        for _ in range(steps):
            place += azar.azar_rng_standard_normal(&own)
    azar.azar_hand_back(rng, &own.state)
    return place
