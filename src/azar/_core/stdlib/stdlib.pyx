# cython: binding=False, always_allow_keywords=True, freethreading_compatible=True
"""Compiled twins of random.Random's methods.

Each gives the inherited method's value and leaves its state, so it keeps that method's order of
operations and calls the platform's libm. Whatever is not plain goes to the inherited method.
"""

cimport cython
from cpython.dict cimport PyDict_GetItem
from cpython.float cimport PyFloat_AS_DOUBLE
from cpython.list cimport PyList_New, PyList_SET_ITEM
from cpython.mem cimport PyMem_Calloc, PyMem_Free
from cpython.object cimport PyObject, PyObject_TypeCheck, PyTypeObject
from cpython.ref cimport Py_INCREF, Py_XDECREF
from cpython.sequence cimport PySequence_Fast_ITEMS
from libc.math cimport INFINITY, M_E, M_PI, acos, cos, exp, fabs, isfinite, log, pow, sqrt
from libc.stdint cimport int64_t, uint64_t

import math
import random
from types import MethodDescriptorType


cdef extern from "state.h":
    ctypedef struct azar_mt19937:
        pass

    azar_mt19937 *twister_of(self)
    Py_ssize_t slot_offset(descriptor)
    object method_of_class(descriptor, cls)
    object method_of_instance(descriptor, instance)
    unsigned version_tag(self)
    int referents(self)
    bint int64_of(value, int64_t *)
    double next_unit(azar_mt19937 *)
    uint64_t next_bits(azar_mt19937 *, int count)
    int64_t next_below(azar_mt19937 *, int64_t n)
    double lone_sin(double)
    dict PyObject_GenericGetDict(self, void *)

include "guards.pxi"
include "variates.pxi"
include "sequences.pxi"


cdef class Compiled:
    """Has no data of its own, so it can stand before random.Random among a class's bases."""

    @cython.always_allow_keywords(False)
    @cython.critical_section
    def random(self):
        """random($self, /)\n--\n\nThe next uniform in [0, 1)."""
        return next_unit(own_twister(self))

    @cython.critical_section
    def getrandbits(self, k, /):
        """getrandbits($self, k, /)\n--\n\nAn integer of k random bits."""
        cdef int64_t count
        if read_int(k, &count) and 0 < count <= 64:
            return next_bits(own_twister(self), <int>count)
        return inherited("getrandbits")(self, k)

    @cython.critical_section
    def randrange(self, start, stop=None, step=ONE):
        """randrange($self, start, stop=None, step=1)\n--\n\nAn item of this range."""
        cdef int64_t first, end, stride, count
        if read_int(start, &first) and read_int(step, &stride) and stride and is_plain(self):
            if stop is None:
                if step is ONE and first > 0:
                    return next_below(twister_of(self), first)
            elif read_int(stop, &end):
                count = end - first if stride == 1 else -((first - end) // stride)
                if count > 0:
                    return first + stride * next_below(twister_of(self), count)
        return inherited("randrange")(self, start, stop, step)

    @cython.critical_section
    def randint(self, a, b):
        """randint($self, a, b)\n--\n\nAn integer from a to b, both included."""
        cdef int64_t first, last
        if read_int(a, &first) and read_int(b, &last) and first <= last and is_plain(self):
            return first + next_below(twister_of(self), last - first + 1)
        return inherited("randint")(self, a, b)

    @cython.critical_section
    def choice(self, seq):
        """choice($self, seq)\n--\n\nAn item of a sequence that is not empty."""
        cdef Py_ssize_t count = len(seq) if is_builtin_sequence(seq) else 0
        if count and is_plain(self):
            return seq[<Py_ssize_t>next_below(twister_of(self), count)]
        return inherited("choice")(self, seq)

    def shuffle(self, x):
        """shuffle($self, x)\n--\n\nPut a list in random order."""
        if type(x) is not list or not is_plain(self):
            return inherited("shuffle")(self, x)
        with cython.critical_section(self, x):
            shuffle_list(twister_of(self), x)

    @cython.critical_section
    def sample(self, population, k, *, counts=None):
        """sample($self, population, k, *, counts=None)\n--\n\nk items, without replacement."""
        cdef int64_t wanted
        if counts is None and is_builtin_sequence(population) and read_int(k, &wanted):
            if 0 <= wanted <= len(population) and wanted < 1 << 30 and is_plain(self):
                return sample_items(twister_of(self), population, wanted)
        return inherited("sample")(self, population, k, counts=counts)

    @cython.critical_section
    def choices(self, population, weights=None, *, cum_weights=None, k=1):
        """choices($self, population, weights=None, *, cum_weights=None, k=1)\n--\n
k items, with replacement."""
        cdef int64_t wanted
        if is_builtin_sequence(population) and read_int(k, &wanted) and is_plain(self):
            if wanted >= 0 and len(population) and (weights is None or cum_weights is None):
                items = choose_items(twister_of(self), population, weights, cum_weights, wanted)
                if items is not None:
                    return items
        return inherited("choices")(self, population, weights, cum_weights=cum_weights, k=k)

    @cython.critical_section
    def uniform(self, a, b):
        """uniform($self, a, b)\n--\n\nA uniform variate between a and b."""
        cdef double low, high
        if read_real(a, &low) and read_real(b, &high) and is_plain(self):
            return low + (high - low) * next_unit(twister_of(self))
        return inherited("uniform")(self, a, b)

    @cython.critical_section
    def triangular(self, low=0.0, high=1.0, mode=None):
        """triangular($self, low=0.0, high=1.0, mode=None)\n--\n\nA triangular variate."""
        cdef double a, b, peak
        if read_real(low, &a) and read_real(high, &b) and is_plain(self):
            if mode is None:
                return triangular(twister_of(self), a, b, 0.5)
            if read_real(mode, &peak) and a != b and 0 <= (peak - a) / (b - a) <= 1:
                return triangular(twister_of(self), a, b, (peak - a) / (b - a))
        return inherited("triangular")(self, low, high, mode)

    @cython.critical_section
    def gauss(self, mu=0.0, sigma=1.0):
        """gauss($self, mu=0.0, sigma=1.0)\n--\n\nA normal variate, by Box and Muller's method."""
        cdef double mean, deviation
        if read_real(mu, &mean) and read_real(sigma, &deviation) and is_plain(self):
            if holds_plain_spare(self):
                return mean + box_muller(self) * deviation
        return inherited("gauss")(self, mu, sigma)

    @cython.critical_section
    def normalvariate(self, mu=0.0, sigma=1.0):
        """normalvariate($self, mu=0.0, sigma=1.0)\n--\n\nA normal variate, by ratio of uniforms."""
        cdef double mean, deviation
        if read_real(mu, &mean) and read_real(sigma, &deviation) and is_plain(self):
            return mean + ratio_normal(twister_of(self)) * deviation
        return inherited("normalvariate")(self, mu, sigma)

    @cython.critical_section
    def lognormvariate(self, mu, sigma):
        """lognormvariate($self, mu, sigma)\n--\n\nThe exponential of a normal variate."""
        cdef double mean, deviation, x
        if read_real(mu, &mean) and read_real(sigma, &deviation) and is_plain(self):
            x = mean + ratio_normal(twister_of(self)) * deviation
            return exp(x) if x < 709 else checked_exp(x)
        return inherited("lognormvariate")(self, mu, sigma)

    @cython.critical_section
    def expovariate(self, lambd=DEFAULT_RATE):
        """expovariate($self, lambd=1.0)\n--\n\nAn exponential variate of this rate."""
        cdef double rate
        if read_real(lambd, &rate) and rate and is_plain(self):
            return exponential(twister_of(self)) / rate
        if lambd is ABSENT:
            return inherited("expovariate")(self)
        return inherited("expovariate")(self, lambd)

    @cython.critical_section
    def gammavariate(self, alpha, beta):
        """gammavariate($self, alpha, beta)\n--\n\nA gamma variate of shape alpha and scale beta."""
        cdef double shape, scale
        if read_shape(alpha, &shape) and read_real(beta, &scale) and scale > 0 and is_plain(self):
            return gamma(twister_of(self), shape) * scale
        refuse_endless_shape(alpha)
        return inherited("gammavariate")(self, alpha, beta)

    @cython.critical_section
    def betavariate(self, alpha, beta):
        """betavariate($self, alpha, beta)\n--\n\nA beta variate."""
        cdef double a, b, first
        if read_shape(alpha, &a) and read_shape(beta, &b) and is_plain(self):
            first = gamma(twister_of(self), a)
            return first / (first + gamma(twister_of(self), b)) if first else 0.0
        return inherited("betavariate")(self, alpha, beta)

    @cython.critical_section
    def vonmisesvariate(self, mu, kappa):
        """vonmisesvariate($self, mu, kappa)\n--\n\nA von Mises angle from 0 to 2 pi."""
        cdef double mean, concentration
        if read_real(mu, &mean) and read_real(kappa, &concentration) and is_plain(self):
            return vonmises(twister_of(self), mean, concentration)
        if kappa != kappa:
            raise ValueError("vonmisesvariate: kappa must not be NaN")
        return inherited("vonmisesvariate")(self, mu, kappa)

    @cython.critical_section
    def paretovariate(self, alpha):
        """paretovariate($self, alpha)\n--\n\nA Pareto variate from 1 up."""
        cdef double shape
        if read_real(alpha, &shape) and shape and is_plain(self):
            return power(1.0 - next_unit(twister_of(self)), -1.0 / shape)
        return inherited("paretovariate")(self, alpha)

    @cython.critical_section
    def weibullvariate(self, alpha, beta):
        """weibullvariate($self, alpha, beta)\n--\n\nWeibull, of scale alpha and shape beta."""
        cdef double scale, shape
        if read_real(alpha, &scale) and read_real(beta, &shape) and shape and is_plain(self):
            return scale * power(exponential(twister_of(self)), 1.0 / shape)
        return inherited("weibullvariate")(self, alpha, beta)
