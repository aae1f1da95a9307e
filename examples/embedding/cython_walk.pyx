"""A random walk without the GIL. Build it with ``python setup.py build_ext --inplace``."""

cimport azar


def walk(rng, Py_ssize_t steps):
    cdef azar.azar_state state = azar.azar_state_of(rng)
    cdef double place = 0, step
    with nogil:
        for _ in range(steps):
            azar.azar_standard_normal(&state, &step)
            place += step
    azar.azar_hand_back(rng, &state)
    return place
