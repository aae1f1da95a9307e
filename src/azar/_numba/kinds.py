"""The Numba types of a generator and of an alias table, and their way in and out of Python."""

# mypy: disallow-untyped-decorators=False, disallow-subclassing-any=False

from typing import Any

import numba
from numba import extending, types
from numba.core import cgutils, errors, imputils

from azar._numba import KnownToNumba
from azar._version import VERSION
from azar.generator import Generator
from azar.sampling import Alias


class HandleType(types.Type):
    """An object that compiled code uses through addresses.

    Its ``_handle`` is a tuple of those addresses, and then of whatever keeps them valid. The name
    holds azar's version, so that Numba's disk cache never serves code made for another.
    """

    addresses: tuple[str, ...]


class GeneratorType(HandleType):
    addresses = ("shared", "bitgen", "engine")

    def __init__(self) -> None:
        super().__init__(f"azar.Generator[{VERSION}]")


class AliasType(HandleType):
    addresses = ("table", "values")

    def __init__(self, values: Any = None) -> None:
        self.values = values  # the type of one, or None for 0, 1, 2, ...
        super().__init__(f"azar.Alias[{VERSION}]({values or ''})")


generator_type = GeneratorType()


def type_of(value: Generator | Alias, context: Any = None) -> HandleType:
    if isinstance(value, Generator):
        return generator_type
    if value._values is None:
        return AliasType()
    if value._values.dtype.kind not in "biufc":
        raise errors.TypingError(f"compiled code cannot draw values of {value._values.dtype}")
    return AliasType(numba.from_dtype(value._values.dtype))


extending.typeof_impl.register(KnownToNumba, type_of)


@extending.register_model(GeneratorType)
@extending.register_model(AliasType)
class _Model(extending.models.StructModel):
    def __init__(self, manager: Any, kind: HandleType) -> None:
        members = [(name, types.voidptr) for name in kind.addresses]
        members += [("parent", types.pyobject), ("meminfo", types.MemInfoPointer(types.voidptr))]
        super().__init__(manager, kind, members)


@extending.unbox(HandleType)
def _unbox(kind: HandleType, parent: Any, c: Any) -> Any:
    unboxed = cgutils.create_struct_proxy(kind)(c.context, c.builder)
    handle = c.pyapi.object_getattr_string(parent, "_handle")
    failed = cgutils.is_null(c.builder, handle)
    with c.builder.if_then(c.builder.not_(failed)):
        for place, name in enumerate(kind.addresses):
            setattr(unboxed, name, c.pyapi.long_as_voidptr(c.pyapi.tuple_getitem(handle, place)))
        unboxed.parent = parent
        unboxed.meminfo = c.pyapi.nrt_meminfo_new_from_pyobject(cgutils.voidptr_t(None), handle)
        c.pyapi.decref(handle)
    return extending.NativeValue(unboxed._getvalue(), is_error=failed)


@extending.box(HandleType)
def _box(kind: HandleType, value: Any, c: Any) -> Any:
    parent = c.context.make_helper(c.builder, kind, value).parent
    c.pyapi.incref(parent)
    c.context.nrt.decref(c.builder, kind, value)
    return parent


_ENGINE = types.NumPyRandomBitGeneratorType("NumPyRandomBitGeneratorType")


@extending.infer_getattr
class _Engine(numba.core.typing.templates.AttributeTemplate):
    key = GeneratorType

    def resolve_bit_generator(self, rng: GeneratorType) -> Any:
        return _ENGINE


@extending.lower_getattr(GeneratorType, "bit_generator")
def _bit_generator(context: Any, builder: Any, kind: GeneratorType, value: Any) -> Any:
    """As Numba has it for NumPy's generator, from the members of the engine's bitgen_t."""
    rng, engine = context.make_helper(builder, kind, value), context.make_helper(builder, _ENGINE)
    members = builder.bitcast(rng.bitgen, cgutils.intp_t.as_pointer())
    names = ("state", "fnptr_next_uint64", "fnptr_next_uint32", "fnptr_next_double")
    for place, name in enumerate(names):
        setattr(engine, name, builder.load(cgutils.gep(builder, members, place)))
    engine.state_address = engine.state
    engine.bit_generator = builder.ptrtoint(rng.bitgen, cgutils.intp_t)
    engine.parent = builder.bitcast(rng.engine, engine.parent.type)
    return imputils.impl_ret_untracked(context, builder, _ENGINE, engine._getvalue())
