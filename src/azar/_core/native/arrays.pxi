# Between NumPy's arrays and the driver's views.

cdef cnp.ndarray as_numbers(value, bint integer, const char *name):
    """An array that the driver can read: the caller's own memory if possible."""
    cdef cnp.ndarray array
    try:
        if isinstance(value, (str, bytes)):
            if isinstance(value, str):
                float(value)  # as in NumPy, text that is no number is a ValueError
            raise TypeError(f"must be a number, not {type(value).__name__}")
        if cnp.PyArray_Check(value) or hasattr(value, "__array__"):
            array = np.asarray(value)
            if array.ndim == 0 and array is not value and cnp.PyArray_Check(value):
                # A subclass has its say.
                array = np.asarray(int(value) if integer else float(value))
            if type_code(array.descr) >= <int>(c.AZAR_INT64 if integer else c.AZAR_FLOAT64):
                return array
        return cnp.PyArray_FROM_OT(value, cnp.NPY_INT64 if integer else cnp.NPY_DOUBLE)
    except (TypeError, ValueError, OverflowError) as error:
        raise errors.not_numbers(name.decode(), value, error) from None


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
    """Take an integer or a short tuple of them with a modest product. Returns the axes, or -1."""
    cdef c.azar_value length
    cdef bint single = type(size) is not tuple
    if not single and len(<tuple>size) > MOST_PLAIN_AXES:
        return -1
    cdef int axes = 1 if single else len(<tuple>size)
    cdef double product = 1
    for axis in range(axes):
        item = size if single else (<tuple>size)[axis]
        if type(item) is bool or not read_scalar(item, True, &length):
            return -1
        shape[axis] = length.integer
        product *= max(shape[axis], 1)
        if shape[axis] < 0 or product > 0x7fffffff:
            return -1
    return axes


cdef cnp.ndarray allocate(size, cnp.dtype dtype):
    cdef cnp.npy_intp shape[MOST_PLAIN_AXES]
    cdef int axes = read_shape(size, shape)
    if axes >= 0 and cnp.PyTypeNum_ISNUMBER(dtype.type_num):
        return cnp.PyArray_EMPTY(axes, shape, dtype.type_num, False)
    try:
        return np.empty(size, dtype)
    except (TypeError, ValueError) as error:
        raise errors.bad_size(size, error) from None


cdef cnp.ndarray checked_output(out, size, dtype):
    cdef cnp.ndarray array = <cnp.ndarray?>out
    if not (cnp.PyArray_ISCARRAY(array) or cnp.PyArray_ISFARRAY(array)):
        raise ValueError(
            "Supplied output array `out` must be contiguous, writable, aligned, "
            "and in machine byte-order"
        )
    if array.descr != dtype:
        raise TypeError(f"out has the wrong type: {array.descr}, where dtype is {dtype}")
    if size is not None and out.shape != (tuple(size) if np.iterable(size) else (size,)):
        shown = errors.plain(size)
        raise ValueError(f"size must match out.shape when used together: {shown} and {out.shape}")
    return array


def result_array(size, dtype, out):
    """`out` if it suits this size and type, or a new array if it is None."""
    return allocate(size, dtype) if out is None else checked_output(out, size, dtype)


def integer_array(str name, value):
    """An integer array, by the rules that the laws' own parameters follow."""
    return as_numbers(value, True, name.encode())


cpdef cnp.dtype result_dtype(const char *name, dtype, bint counts):
    """The type asked for, if it suits counts or reals."""
    if dtype is None:
        return INT64 if counts else FLOAT64
    cdef int kind = kind_of(dtype)
    cdef cnp.dtype given = cnp.dtype(dtype) if kind == NO_KIND else DTYPES[kind]
    cdef int code = -1 if given.type_num == cnp.NPY_LONGDOUBLE else type_code(given)
    cdef bint native = cnp.PyArray_IsNativeByteOrder(given.byteorder)
    if code < 0 or (code >= c.AZAR_INT64) != counts or not native:
        raise errors.unsupported_dtype(name.decode(), given, counts)
    return given
