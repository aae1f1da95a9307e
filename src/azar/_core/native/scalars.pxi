# Reading one number or one dtype, and making one, without NumPy's general machinery.
#
# It relies on the layout of scalars in arrayscalars.h. NumPy's check of its ABI covers that, with
# an ImportError.

cdef extern from *:
    """
    #include <numpy/arrayscalars.h>

    /* Every NumPy number of up to 8 bytes keeps its value here. */
    #define value_of_scalar(scalar) ((char *)&((PyInt64ScalarObject *)(scalar))->obval)

    static PyObject *new_scalar(PyObject *type, const void *value, size_t size) {
        PyObject *scalar = ((PyTypeObject *)type)->tp_alloc((PyTypeObject *)type, 0);
        if (scalar)
            memcpy(value_of_scalar(scalar), value, size);
        return scalar;
    }
    """
    char *value_of_scalar(scalar)
    object new_scalar(kind, const void *value, size_t size)


# A *kind* is one of the driver's types or BOOL, which it stores as uint8.
cdef enum:
    NO_KIND = -1
    BOOL = 10

cdef tuple DTYPES = tuple(map(np.dtype, "f8 f4 i8 i4 i2 i1 u8 u4 u2 u1 ?".split()))
cdef tuple SCALAR_TYPES = tuple(dtype.type for dtype in DTYPES)
cdef cnp.dtype FLOAT64 = DTYPES[0], FLOAT32 = DTYPES[1], INT64 = DTYPES[2]


cdef int type_code(cnp.dtype dtype) noexcept:
    """The driver's name for a dtype, or -1."""
    cdef int size = dtype.itemsize
    cdef int halvings = (size < 8) + (size < 4) + (size < 2)
    if dtype.type_num == cnp.NPY_DOUBLE or dtype.type_num == cnp.NPY_FLOAT:
        return c.AZAR_FLOAT64 + halvings
    # As on Windows and Apple's Arm chips, where NumPy's casts to float64 may leave it as it is.
    if dtype.type_num == cnp.NPY_LONGDOUBLE and size == 8:
        return c.AZAR_FLOAT64
    if cnp.PyTypeNum_ISSIGNED(dtype.type_num):
        return c.AZAR_INT64 + halvings
    if cnp.PyTypeNum_ISUNSIGNED(dtype.type_num) or dtype.type_num == cnp.NPY_BOOL:
        return c.AZAR_UINT64 + halvings
    return -1


def driver_type(cnp.dtype dtype not None):
    return type_code(dtype)


cdef inline int index_in(tuple items, item) noexcept:
    cdef PyObject **each = PySequence_Fast_ITEMS(items)
    for kind in range(BOOL + 1):
        if each[kind] == <PyObject *>item:
            return kind
    return NO_KIND


cdef inline int kind_of(dtype) noexcept:
    """The kind that a `dtype` argument stands for, if that is quick to tell."""
    cdef int kind = index_in(SCALAR_TYPES, dtype)
    if kind != NO_KIND:
        return kind
    if dtype is int or dtype is float:
        return c.AZAR_INT64 if dtype is int else c.AZAR_FLOAT64
    return BOOL if dtype is bool else index_in(DTYPES, dtype)


cdef inline bint read_scalar(value, bint integer, c.azar_value *scalar) noexcept:
    """Take a Python number, a NumPy one or an array with no axes, or return False."""
    cdef int overflow = 0
    if type(value) is int or type(value) is bool:
        scalar.integer = PyLong_AsLongLongAndOverflow(value, &overflow)
        if not integer:
            scalar.real = <double>scalar.integer
        return not overflow
    if not integer and isinstance(value, float):
        scalar.real = PyFloat_AS_DOUBLE(value)
        return True
    return read_numpy_scalar(value, integer, scalar)


cdef bint read_numpy_scalar(value, bint integer, c.azar_value *scalar) noexcept:
    cdef c.azar_view view
    cdef int code
    if cnp.PyArray_CheckExact(value):
        if cnp.PyArray_NDIM(value) or cnp.PyArray_TYPE(value) == cnp.NPY_BOOL:
            return False
        code = type_code((<cnp.ndarray>value).descr)
        view.data = <char *>cnp.PyArray_DATA(value)
        view.swapped = cnp.PyArray_ISBYTESWAPPED(value)
    else:
        code = index_in(SCALAR_TYPES, type(value))
        view.data, view.swapped = value_of_scalar(value), False
    if not <int>(c.AZAR_INT64 if integer else c.AZAR_FLOAT64) <= code < BOOL:
        return False
    view.type, view.axes = <c.azar_type>code, 0
    c.azar_view_read(&view, 0, 1, integer, scalar)
    return not (integer and code == c.AZAR_UINT64 and scalar.integer < 0)


cdef inline object python_number(c.azar_value value, int kind):
    """A variate that the driver wrote at the start of `value`: as int64, unless it is a float."""
    if kind == c.AZAR_FLOAT64:
        return value.real
    if kind == c.AZAR_FLOAT32:
        return (<float *>&value)[0]
    if kind == BOOL:
        return value.integer != 0
    return value.integer
