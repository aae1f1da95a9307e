# Between NumPy's arrays and the driver's views.

cdef object FLOAT64 = np.dtype(np.float64), FLOAT32 = np.dtype(np.float32)
cdef object INT64 = np.dtype(np.int64)


cdef int type_code(cnp.dtype dtype) noexcept:
    """The driver's name for a dtype, or -1."""
    cdef int size = dtype.itemsize
    cdef int halvings = (size < 8) + (size < 4) + (size < 2)
    if dtype.type_num == cnp.NPY_DOUBLE or dtype.type_num == cnp.NPY_FLOAT:
        return c.AZAR_FLOAT64 + halvings
    if cnp.PyTypeNum_ISSIGNED(dtype.type_num):
        return c.AZAR_INT64 + halvings
    if cnp.PyTypeNum_ISUNSIGNED(dtype.type_num) or dtype.type_num == cnp.NPY_BOOL:
        return c.AZAR_UINT64 + halvings
    return -1


def driver_type(cnp.dtype dtype not None):
    return type_code(dtype)


cdef cnp.ndarray as_numbers(value, bint whole, const char *name):
    """An array that the driver can read: the caller's own memory if possible."""
    cdef cnp.ndarray array
    try:
        if cnp.PyArray_Check(value) or hasattr(value, "__array__"):
            array = np.asarray(value)
            if array.ndim == 0 and array is not value and cnp.PyArray_Check(value):
                array = np.asarray(int(value) if whole else float(value))  # a subclass has its say
            if type_code(array.descr) >= <int>(c.AZAR_INT64 if whole else c.AZAR_FLOAT64):
                return array
        return cnp.PyArray_FROM_OT(value, cnp.NPY_INT64 if whole else cnp.NPY_DOUBLE)
    except (TypeError, ValueError, OverflowError) as error:
        raise _errors.not_numbers(name.decode(), value, error) from None


cpdef cnp.ndarray without_repeats(cnp.ndarray array):
    """One element of each axis that only repeats it."""
    for axis in range(array.ndim):
        if array.strides[axis] == 0 and array.shape[axis] > 1:
            array = array[(slice(None),) * axis + (slice(1),)]
    return array


cdef void describe(cnp.ndarray array, cnp.ndarray like, c.azar_view *view) noexcept:
    """View `array` broadcast to the shape of `like`."""
    cdef int axis, own
    view.data = <const char *>cnp.PyArray_DATA(array)
    view.type = <c.azar_type>type_code(array.descr)
    view.swapped = cnp.PyArray_ISBYTESWAPPED(array)
    view.axes = 0
    for axis in reversed(range(like.ndim)):
        own = axis - (like.ndim - array.ndim)
        c.azar_view_add_axis(
            view, like.shape[axis], array.strides[own] if own >= 0 and array.shape[own] > 1 else 0
        )


cdef bint broadcasts_to(cnp.ndarray array, cnp.ndarray like) noexcept:
    cdef int extra = like.ndim - array.ndim
    if extra < 0:
        return False
    for axis in range(array.ndim):
        if array.shape[axis] != 1 and array.shape[axis] != like.shape[extra + axis]:
            return False
    return True


cdef enum:
    MOST_PLAIN_AXES = 8


cdef int read_shape(size, cnp.npy_intp *shape) noexcept:
    """Take an int or a short tuple of ints whose product is modest. Returns the axes, or -1."""
    cdef int overflow = 0
    cdef bint single = type(size) is int
    if not single and (type(size) is not tuple or len(<tuple>size) > MOST_PLAIN_AXES):
        return -1
    cdef int axes = 1 if single else len(<tuple>size)
    cdef double product = 1
    for axis in range(axes):
        length = size if single else (<tuple>size)[axis]
        if type(length) is not int:
            return -1
        shape[axis] = PyLong_AsLongLongAndOverflow(length, &overflow)
        product *= max(shape[axis], 1)
        if shape[axis] < 0 or product > 0x7fffffff:
            return -1
    return axes


cdef cnp.ndarray allocate(size, cnp.dtype dtype):
    cdef cnp.npy_intp shape[MOST_PLAIN_AXES]
    cdef int axes = read_shape(size, shape)
    if axes >= 0:
        return cnp.PyArray_EMPTY(axes, shape, dtype.type_num, False)
    try:
        return np.empty(size, dtype)
    except (TypeError, ValueError) as error:
        raise _errors.bad_size(size, error) from None


cdef cnp.ndarray checked_output(out, size, dtype):
    if not cnp.PyArray_Check(out):
        raise TypeError(f"out must be a NumPy array, not {type(out).__name__}")
    cdef cnp.ndarray array = out
    if not (cnp.PyArray_ISCARRAY(array) or cnp.PyArray_ISFARRAY(array)):
        raise ValueError(
            "Supplied output array `out` must be contiguous, writable, aligned, "
            "and in machine byte-order"
        )
    if array.descr != dtype:
        raise TypeError(f"out has the wrong type: {array.descr}, where dtype is {dtype}")
    if size is not None and out.shape != (tuple(size) if np.iterable(size) else (size,)):
        raise ValueError(f"size must match out.shape when used together: {size} and {out.shape}")
    return array


def result_array(size, dtype, out):
    """`out` if it suits this size and type, or a new array if it is None."""
    return allocate(size, dtype) if out is None else checked_output(out, size, dtype)


def whole_numbers(str name, value):
    """An integer array, by the rules that the laws' own parameters follow."""
    return as_numbers(value, True, name.encode())


cpdef cnp.dtype result_dtype(const char *name, dtype, bint counts):
    """The type asked for, if it suits counts or reals."""
    if dtype is None:
        return INT64 if counts else FLOAT64
    cdef cnp.dtype given = cnp.dtype(dtype)
    cdef int code = type_code(given)
    if code < 0 or (code >= c.AZAR_INT64) != counts or not given.isnative:
        raise _errors.unsupported_dtype(name.decode(), given, counts)
    return given
