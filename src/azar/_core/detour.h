/* Making a function faster without replacing it.
 *
 * A callable object holds the address of the C function that runs its calls (PEP 590). A detour
 * puts another address there, which tries a twin and else runs the original. The object, and so
 * every class, module and bound method that refers to it, stays the same.
 *
 * For a Python function this relies on CPython's entry, and on 3.11 on the function's type.
 * There is no detour unless the trials of _random_checks.py pass, and Python is no newer than
 * _NEWEST_PYTHON in _switch/_patches.py.
 *
 * _switch/ hears of imports, opens the detours, and tells new workers through their preparation
 * data. It relies on these private parts of CPython:
 *
 *   get_preparation_data and spawnv_passfds of multiprocessing, joblib's copy, and the fork
 *       server's -c command. Where one is absent, workers do not inherit the detours.
 *   runpy._run_module_as_main, which only tests/switch checks. `python -m azar -m` needs it.
 *   linecache._register_code, from 3.13.3. Without it a traceback does not quote a -c command. */
#pragma once

#include <Python.h>
#include <stdbool.h>

/* Returns `twin` itself to decline, with nothing drawn. */
typedef PyObject *(*attempt_t)(PyObject *twin, PyObject *const *args, Py_ssize_t count,
                               PyObject *names);

typedef struct {
    PyObject *function, *twin; /* both are kept for good, as a call may be under way */
    attempt_t attempt;
    vectorcallfunc original; /* NULL for a function that takes a tuple */
    bool is_on;
    bool was_taken; /* a host may call the function by a route that passes the detour by */
} detour;

enum { DETOURS = 128 };
static detour detours[DETOURS];

/* This function's, or an empty one. */
static inline detour *detour_of(PyObject *function) {
    size_t place = (uintptr_t)function / 16 % DETOURS;
    while (detours[place].function != function && detours[place].function)
        place = (place + 1) % DETOURS;
    return detours + place;
}

static inline vectorcallfunc *entry_of(PyObject *function) {
    return (vectorcallfunc *)((char *)function + Py_TYPE(function)->tp_vectorcall_offset);
}

/* In C, so that a traceback through it gains no line. */
static PyObject *call_by_detour(PyObject *function, PyObject *const *args, size_t flags,
                                PyObject *names) {
    detour *way = detour_of(function);
    if (!way->was_taken)
        way->was_taken = true;
    PyObject *value = way->attempt(way->twin, args, PyVectorcall_NARGS(flags), names);
    if (value != way->twin)
        return value;
    Py_DECREF(value);
    if (way->original)
        return way->original(function, args, flags, names);
    *entry_of(function) = NULL;
    value = PyObject_Vectorcall(function, args, flags, names);
    *entry_of(function) = way->is_on ? call_by_detour : NULL;
    return value;
}

#if PY_VERSION_HEX >= 0x030c0000
static void set_entry_of_python(PyObject *function, vectorcallfunc entry) {
    PyFunction_SetVectorcall((PyFunctionObject *)function, entry);
}

static inline int prepare_detours(void) { return 0; }
#else
/* Python 3.11 runs an exact function's code without looking at its entry. So there a function on a
 * detour is of a subtype, which passes for its base. */
static PyObject *class_of_function(PyObject *self, void *unused) {
    return Py_NewRef(&PyFunction_Type);
}

static PyObject *reduce_function(PyObject *self, PyObject *unused) {
    return PyObject_GetAttrString(self, "__qualname__");
}

static PyGetSetDef function_class[] = {{"__class__", class_of_function}, {NULL}};
static PyMethodDef function_reduce[] = {{"__reduce__", reduce_function, METH_NOARGS}, {NULL}};
static PyTypeObject function_on_detour = {
    .ob_base = PyVarObject_HEAD_INIT(NULL, 0).tp_name = "function",
    .tp_flags = Py_TPFLAGS_METHOD_DESCRIPTOR | Py_TPFLAGS_DISALLOW_INSTANTIATION,
    .tp_getset = function_class,
    .tp_methods = function_reduce,
};

static void set_entry_of_python(PyObject *function, vectorcallfunc entry) {
#ifndef Py_DEBUG /* which asserts the exact type */
    Py_SET_TYPE(function, entry == call_by_detour ? &function_on_detour : &PyFunction_Type);
    *entry_of(function) = entry;
#endif
}

static inline int prepare_detours(void) {
    function_on_detour.tp_base = &PyFunction_Type;
    function_on_detour.tp_members = PyFunction_Type.tp_members; /* else `__doc__` would be None */
    return PyType_Ready(&function_on_detour);
}
#endif

static void set_entry(PyObject *function, vectorcallfunc entry) {
    if (PyObject_TypeCheck(function, &PyFunction_Type))
        set_entry_of_python(function, entry);
    else
        *entry_of(function) = entry;
}

/* For a few dozen functions at most. One that is known already gets no second twin. */
static void open_detour(PyObject *function, PyObject *twin, attempt_t attempt) {
    detour *way = detour_of(function);
    if (Py_TYPE(function)->tp_vectorcall_offset <= 0 || way->is_on)
        return;
    if (!way->function)
        *way = (detour){Py_NewRef(function), Py_NewRef(twin), attempt};
    if (*entry_of(function) != call_by_detour)
        way->original = *entry_of(function);
    way->is_on = true;
    set_entry(function, call_by_detour);
}

/* Whether the function's detour is open, and a call has come through it. */
static bool detour_works(PyObject *function) {
    const detour *way = detour_of(function);
    return way->is_on && way->was_taken && *entry_of(function) == call_by_detour;
}

static void close_detours(void) {
    for (detour *way = detours; way < detours + DETOURS; way++) {
        if (way->is_on && *entry_of(way->function) == call_by_detour)
            set_entry(way->function, way->original);
        way->is_on = false;
    }
}
