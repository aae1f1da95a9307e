"""A bit generator that gives the words it is told to, to force branches that sampling misses."""

import ctypes
import itertools
import threading

import azar

ONES = 2**64 - 1


def _callback(result):
    return ctypes.CFUNCTYPE(result, ctypes.c_void_p)


class _Bitgen(ctypes.Structure):
    _fields_ = (
        ("state", ctypes.c_void_p),
        ("next_uint64", _callback(ctypes.c_uint64)),
        ("next_uint32", _callback(ctypes.c_uint32)),
        ("next_double", _callback(ctypes.c_double)),
        ("next_raw", _callback(ctypes.c_uint64)),
    )


class Scripted:
    """Gives `words`, then `then` for ever. A 32-bit request takes the low half of a word."""

    def __init__(self, words, then=0):
        self._words = itertools.chain(words, itertools.repeat(then))
        self.used = 0
        self.lock = threading.Lock()
        self._bitgen = _Bitgen(
            None,
            _callback(ctypes.c_uint64)(self._next),
            _callback(ctypes.c_uint32)(lambda _: self._next(_) % 2**32),
            _callback(ctypes.c_double)(lambda _: (self._next(_) >> 11) / 2**53),
            _callback(ctypes.c_uint64)(self._next),
        )
        new = ctypes.PYFUNCTYPE(ctypes.py_object, ctypes.c_void_p, ctypes.c_char_p, ctypes.c_void_p)
        self.capsule = new(("PyCapsule_New", ctypes.pythonapi))(
            ctypes.addressof(self._bitgen), b"BitGenerator", None
        )

    def _next(self, _):
        self.used += 1
        return next(self._words)


def scripted(*words, then=0):
    return azar.Generator(Scripted(words, then))


def word_for(uniform):
    """The word whose top 52 bits give about this uniform."""
    return int(uniform * 2**52) << 12
