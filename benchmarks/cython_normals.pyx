"""Scalar normals in a compiled loop, from azar's C API and from NumPy's."""

from cpython.pycapsule cimport PyCapsule_GetPointer
from numpy.random cimport bitgen_t
from numpy.random.c_distributions cimport random_standard_normal

cimport azar


def with_azar(rng, Py_ssize_t count):
    cdef azar.azar_rng own
    cdef double total = 0
    azar.azar_rng_from_state(&own, azar.azar_state_of(rng))
    for _ in range(count):
        total += azar.azar_rng_standard_normal(&own)
    azar.azar_hand_back(rng, &own.state)
    return total


def with_numpy(rng, Py_ssize_t count):
    cdef bitgen_t *engine = <bitgen_t *>PyCapsule_GetPointer(
        rng.bit_generator.capsule, "BitGenerator"
    )
    cdef double total = 0
    for _ in range(count):
        total += random_standard_normal(engine)
    return total
