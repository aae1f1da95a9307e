# The tables that samplers draw from.

@cython.final
cdef class AliasTable:
    """Walker's table of weights that are finite, not negative and not all zero."""

    cdef c.azar_alias table
    cdef readonly cnp.ndarray entries, thresholds

    def __cinit__(self, cnp.ndarray weights not None):
        cdef size_t count = cnp.PyArray_SIZE(weights)
        if not 0 < count <= 1 << c.AZAR_MAX_WEIGHTS_LOG2:
            raise ValueError(f"an alias table holds from 1 to 2**30 weights, not {count}")
        cdef const double *values = <double *>data_of(weights, cnp.NPY_DOUBLE)
        cdef cnp.npy_intp columns = c.azar_alias_columns(count), room = columns + 1
        cdef cnp.ndarray work = cnp.PyArray_EMPTY(1, &room, cnp.NPY_UINT32, False)
        self.entries = cnp.PyArray_EMPTY(1, &columns, cnp.NPY_UINT32, False)
        self.thresholds = cnp.PyArray_EMPTY(1, &columns, cnp.NPY_DOUBLE, False)
        self.table.entry = <uint32_t *>cnp.PyArray_DATA(self.entries)
        self.table.threshold = <double *>cnp.PyArray_DATA(self.thresholds)
        cdef void *thread = release_gil_for(count)
        c.azar_alias_build(&self.table, values, count, <uint32_t *>cnp.PyArray_DATA(work))
        take_gil_back(thread)

    def plan(self):
        return table_node("_alias", self, &self.table)

    @property
    def address(self):
        return <size_t>&self.table

    def draw(self, Stream stream not None, size, out=None):
        return draw(stream, find_law("_alias", None), size, None, out, (<Py_ssize_t>&self.table,))


@cython.final
cdef class GuideTable:
    """Running sums that end at 1, as a column or at the head of a quantile function's rows."""

    cdef c.azar_table table
    cdef cnp.ndarray rows, guide

    def __cinit__(self, cnp.ndarray rows not None, bint guided=True, double least=-INFINITY):
        sums = rows if rows.ndim == 1 else rows[:, 0]
        if not sums[-1] >= 1:
            raise ValueError("the sums must end at 1")
        # Sixteen guides a row make a second step rare, while that fits the cache.
        wanted = max(len(sums) - 1, min(16 * len(sums), 8191)) if guided else 0
        guides = 1 << int(wanted).bit_length()
        self.rows = on_cache_lines(rows) if rows.ndim == 2 and len(rows) <= 4096 else rows
        # Guide g counts the sums up to g / guides. A product with a power of two is exact.
        first = np.ceil(np.minimum(sums, 1) * guides).astype(np.intp)
        self.guide = np.bincount(first, minlength=guides + 1)[:guides].cumsum(dtype=np.uint32)
        self.table = c.azar_table(
            <double *>data_of(self.rows, cnp.NPY_DOUBLE),
            <uint32_t *>data_of(self.guide, cnp.NPY_UINT32),
            guides,
            least,
        )

    def draw(self, Stream stream not None, size, out=None):
        cdef Law law = find_law("_table" if self.rows.ndim == 1 else "_pieces", None)
        return draw(stream, law, size, None, out, (<Py_ssize_t>&self.table,))

    def plan(self):
        return table_node("_table" if self.rows.ndim == 1 else "_pieces", self, &self.table)

    def quantiles(self, u):
        parameters = (<Py_ssize_t>&self.table, u)
        return draw(IDLE, find_law("_pieces_at", None), None, None, None, parameters)


cdef cnp.ndarray on_cache_lines(rows):
    """A copy in which each row of a quantile function fills one line. A long table gains little."""
    cdef cnp.ndarray room = np.empty(rows.size + 7)
    cdef size_t skip = -<size_t>cnp.PyArray_DATA(room) % 64 // 8
    copy = room[skip : skip + rows.size].reshape(rows.shape)
    copy[...] = rows
    return copy


@cython.final
cdef class SortedTable:
    """Two or more rising values, between which the quantile function is straight."""

    cdef c.azar_table table
    cdef cnp.ndarray values

    def __cinit__(self, cnp.ndarray values not None):
        if len(values) < 2:
            raise ValueError("expected two values or more")
        self.values = values
        self.table.rows = <double *>data_of(values, cnp.NPY_DOUBLE)
        self.table.guides = len(values) - 1

    def plan(self):
        return table_node("_between", self, &self.table)


# For laws that use no randomness.
IDLE = Stream(ARSCore(0))
