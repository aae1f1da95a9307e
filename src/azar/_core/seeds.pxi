# Two steps of NumPy's SeedSequence that would be most of the cost of a new generator. The hash is
# O'Neill's seed_seq_fe, which NumPy keeps stable. Unusual sequences are left to their own methods.

cdef uint32_t POOL_START = 0x43b0d7e5U, POOL_STEP = 0x931e8875U
cdef uint32_t OUTPUT_START = 0x8b51f9ddU, OUTPUT_STEP = 0x58f38dedU
cdef uint32_t OLD_WEIGHT = 0xca01f9ddU, NEW_WEIGHT = 0x4973f715U


cdef inline uint32_t folded(uint32_t word) noexcept:
    return word ^ word >> 16


cdef inline uint32_t hashed(uint32_t word, uint32_t *salt, uint32_t step) noexcept:
    """Each use of the hash moves its salt on."""
    word ^= salt[0]
    salt[0] *= step
    return folded(word * salt[0])


cdef const uint32_t *usual_pool(sequence) noexcept:
    """The four words of a plain SeedSequence's pool, or NULL."""
    if type(sequence) is not SeedSequence or (<SeedSequence>sequence).pool_size != 4:
        return NULL
    pool = (<SeedSequence>sequence).pool
    if not (cnp.PyArray_CheckExact(pool) and cnp.PyArray_ISCARRAY_RO(pool)):
        return NULL
    if cnp.PyArray_TYPE(pool) != cnp.NPY_UINT32 or cnp.PyArray_SIZE(pool) != 4:
        return NULL
    return <const uint32_t *>cnp.PyArray_DATA(pool)


def key_from(sequence):
    """The two words of ``sequence.generate_state(2, np.uint64)``."""
    cdef const uint32_t *pool = usual_pool(sequence)
    if not pool:
        return sequence.generate_state(2, np.uint64).tolist()
    cdef uint32_t salt = OUTPUT_START
    cdef uint64_t[4] half
    for k in range(4):
        half[k] = hashed(pool[k], &salt, OUTPUT_STEP)
    return [half[1] << 32 | half[0], half[3] << 32 | half[2]]


cdef Py_ssize_t words_absorbed(SeedSequence sequence) except -1:
    """How many 32-bit words went into the pool, padding included. 0 unless all came from ints."""
    cdef Py_ssize_t count = 0
    for number in (sequence.entropy, *sequence.spawn_key):
        if type(number) is not int:
            return 0
        count = max(count + max((number.bit_length() + 31) // 32, 1), 4)
    return count


def spawn_seeds(sequence, uint32_t count):
    """``sequence.spawn(count)``. A child's pool is its parent's, with its number mixed in."""
    cdef Py_ssize_t words = words_absorbed(sequence) if usual_pool(sequence) else 0
    if not words:
        return sequence.spawn(count)
    cdef SeedSequence parent = sequence
    cdef uint32_t salt = POOL_START, first = parent.n_children_spawned
    for _ in range(4 * words):
        salt *= POOL_STEP
    children = [child_seed(parent, first + j, salt) for j in range(count)]
    parent.n_children_spawned = first + count
    return children


cdef SeedSequence child_seed(SeedSequence parent, uint32_t number, uint32_t salt):
    cdef cnp.npy_intp size = 4
    cdef SeedSequence child = SeedSequence.__new__(SeedSequence)
    child.entropy, child.spawn_key = parent.entropy, parent.spawn_key + (number,)
    child.pool_size, child.pool = size, cnp.PyArray_EMPTY(1, &size, cnp.NPY_UINT32, False)
    cdef const uint32_t *old = <const uint32_t *>cnp.PyArray_DATA(parent.pool)
    cdef uint32_t *pool = <uint32_t *>cnp.PyArray_DATA(child.pool)
    for k in range(4):
        pool[k] = folded(OLD_WEIGHT * old[k] - NEW_WEIGHT * hashed(number, &salt, POOL_STEP))
    return child
