# Streams that share a call's variates out among ids, in C order.

@cython.final
cdef class IdStream(Stream):
    """The link to an engine whose position counts the draws that each id has made."""

    cdef c.azar_places places
    cdef uint64_t id_count
    cdef object kept  # what `places` points into

    def __init__(self, ARSCore engine not None, size_t threads, tuple arrays not None):
        """`arrays` are of integers and have one shape."""
        Stream.__init__(self, engine, threads)
        cdef cnp.ndarray array, room = work_of(len(arrays) * sizeof(c.azar_view) // 8 + 1)
        cdef c.azar_view *views = <c.azar_view *>cnp.PyArray_DATA(room)
        for k, array in enumerate(arrays):
            if type_code(array.descr) < <int>c.AZAR_INT64 or arrays[k].shape != arrays[0].shape:
                raise TypeError("expected integer arrays of one shape")
            describe(array, array, &views[<Py_ssize_t>k])
        self.places.ids, self.places.members = views, len(arrays)
        self.id_count, self.kept = arrays[0].size, (arrays, room)

    cdef int run(self, work_t work, void *task, uint64_t positions) except -1:
        return self.lease(positions, False).run(work, task, positions)

    cdef Lease lease(self, uint64_t count, bint undoable):
        cdef uint64_t per_id = count // self.id_count if self.id_count else 0
        if per_id * self.id_count != count:
            raise ValueError(f"a draw of {count} values for {self.id_count} ids")
        cdef c.azar_state first = self.reserve(per_id)
        cdef IdLease lease = IdLease.__new__(IdLease)
        lease.places, lease.earlier_draws, lease.limit = self.places, first.position, count
        lease.places.per_id = per_id or 1
        lease.lend(self, first.position, per_id)
        first.position = 0
        lease.follow(self, first)
        return lease


@cython.final
cdef class IdLease(Lease):
    """One call's variates. Its position counts those that are drawn."""

    cdef c.azar_places places
    cdef uint64_t earlier_draws, limit

    cdef c.azar_state next_places(self, uint64_t count, c.azar_places *places) except *:
        cdef c.azar_state first = self.reserve(count)
        if first.position + count > self.limit:
            raise ValueError("a draw past the last id")
        places[0] = self.places
        places.skip, first.position = first.position, self.earlier_draws
        return first

    cdef int run(self, work_t work, void *task, uint64_t positions) except -1:
        cdef c.azar_places places
        cdef c.azar_state first = self.next_places(positions, &places)
        return self.perform(work, task, &first, &places, positions)

    cdef Lease lease(self, uint64_t count, bint undoable):
        return self

    def alone(self, uint64_t count):
        cdef IdLease lease = IdLease.__new__(IdLease)
        lease.follow(self, self.reserve(count))
        lease.places, lease.earlier_draws, lease.limit = self.places, self.earlier_draws, self.limit
        lease.threads = 1
        return lease

    def lanes(self, Py_ssize_t count):
        cdef c.azar_places places
        cdef c.azar_state first = self.next_places(count, &places)
        cdef cnp.ndarray offsets = work_of(count)
        c.azar_list_offsets(&places, count, <uint64_t *>cnp.PyArray_DATA(offsets))
        return new_lanes(self, first, count, offsets)
