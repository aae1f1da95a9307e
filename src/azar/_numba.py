"""azar.Generator inside Numba's compiled code. Numba imports this through its entry point.

The generator gets a type of its own, so Numba never takes it for NumPy's and draws another stream.
Its methods call the C API, on positions that they reserve in the caller's engine.
"""

# mypy: disallow-untyped-decorators=False, disallow-subclassing-any=False

import inspect
from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import binding
from numba import extending, types
from numba.core import cgutils, errors

from azar import _laws
from azar._core import native
from azar._numba_calls import CallSite
from azar.engines import ARS
from azar.generator import Generator

Codegen = tuple[Any, Callable[..., Any]]


class GeneratorType(types.Type):
    def __init__(self, on_ars: bool) -> None:
        self.on_ars = on_ars
        super().__init__("azar.Generator" if on_ars else "azar.Generator(sequential)")


@extending.typeof_impl.register(Generator)
def _typeof(rng: Generator, context: Any) -> GeneratorType:
    return GeneratorType(isinstance(rng.bit_generator, ARS))


@extending.register_model(GeneratorType)
class _Model(extending.models.StructModel):
    def __init__(self, manager: Any, kind: GeneratorType) -> None:
        members = [
            ("state", types.CPointer(types.uint64)),  # the engine's azar_state
            ("parent", types.pyobject),
            ("meminfo", types.MemInfoPointer(types.voidptr)),  # keeps the parent alive
        ]
        super().__init__(manager, kind, members)


@extending.unbox(GeneratorType)
def _unbox(kind: GeneratorType, rng: Any, c: Any) -> Any:
    unboxed = cgutils.create_struct_proxy(kind)(c.context, c.builder)
    address = c.pyapi.object_getattr_string(rng, "_state_address")
    failed = cgutils.is_null(c.builder, address)
    with c.builder.if_then(c.builder.not_(failed)):
        unboxed.state = c.builder.bitcast(c.pyapi.long_as_voidptr(address), unboxed.state.type)
        c.pyapi.decref(address)
        unboxed.parent = rng
        unboxed.meminfo = c.pyapi.nrt_meminfo_new_from_pyobject(cgutils.voidptr_t(None), rng)
    return extending.NativeValue(unboxed._getvalue(), is_error=failed)


@extending.box(GeneratorType)
def _box(kind: GeneratorType, value: Any, c: Any) -> Any:
    parent = c.context.make_helper(c.builder, kind, value).parent
    c.pyapi.incref(parent)
    c.context.nrt.decref(c.builder, kind, value)
    return parent


def _kernels(name: str, parameter_types: list[Any], result: Any) -> tuple[Any, Any]:
    """Intrinsics for one draw and for a fill. Both tell whether they were refused."""

    def site(context: Any, builder: Any, signature: Any, args: Any) -> CallSite:
        state = context.make_helper(builder, signature.args[0], args[0]).state
        values = cgutils.unpack_tuple(builder, args[1])
        given = zip(values, signature.args[1], parameter_types, strict=True)
        return CallSite(builder, name, state, [context.cast(builder, *each) for each in given])

    @extending.intrinsic
    def one(typing: Any, rng: Any, parameters: Any) -> Codegen:
        def codegen(context: Any, builder: Any, signature: Any, args: Any) -> Any:
            drawn = site(context, builder, signature, args).one(context.get_value_type(result))
            return context.make_tuple(builder, signature.return_type, drawn)

        return types.Tuple([result, types.boolean])(rng, parameters), codegen

    @extending.intrinsic
    def fill(typing: Any, rng: Any, parameters: Any, out: Any) -> Codegen:
        def codegen(context: Any, builder: Any, signature: Any, args: Any) -> Any:
            array = context.make_array(out)(context, builder, args[2])
            return site(context, builder, signature, args).fill(array.nitems, array.data)

        return types.boolean(rng, parameters, out), codegen

    return one, fill


def _is_none(kind: Any) -> bool:
    return (
        kind is None
        or isinstance(kind, types.NoneType)
        or (isinstance(kind, types.Omitted) and kind.value is None)
    )


def _require_ars(rng: GeneratorType) -> None:
    if not rng.on_ars:
        raise errors.TypingError("compiled code can only draw from a generator on azar.ARS")


def _function(signature: str, body: list[str], names: dict[str, Any]) -> Any:
    """Numba matches a method by its Python signature, so each needs a function of its own."""
    scope = dict(names, inf=np.inf)
    exec("\n    ".join([f"def method({signature}):", *body]), scope)
    return scope["method"]


def _register(name: str, law: _laws.Law) -> None:
    parameters = law.parameters[:2] if name == "integers" else law.parameters
    result = types.int64 if law.counts else types.float64
    one, fill = _kernels(name, [types.int64 if w else types.float64 for _, w in parameters], result)
    declared = list(inspect.signature(getattr(Generator, name)).parameters.values())
    shown = (p.replace(annotation=p.empty) for p in declared[: len(parameters) + 2])
    signature = ", ".join(map(str, shown))
    listed = "".join(f"{parameter}, " for parameter, _ in parameters)

    def implement(rng: GeneratorType, *given: Any) -> Any:
        _require_ars(rng)
        *values, size = given
        arguments = listed
        if name == "integers" and _is_none(values[1]):
            arguments, values = "0, low", values[:1]
        for value, (parameter, whole) in zip(values, parameters, strict=False):
            wanted = (
                types.Integer
                if whole
                else (types.Integer, types.Float, types.Boolean, types.Omitted, float)
            )
            if not isinstance(value, wanted):
                raise errors.TypingError(
                    f"{name} takes only a scalar {parameter} in compiled code, not {value}"
                )
        if _is_none(size):
            draw = f"out, refused = one(self, ({arguments}))"
        else:
            draw = f"out = np.empty(size, result); refused = fill(self, ({arguments}), out)"
        check = f"if refused: raise ValueError('a parameter of {name} is out of range')"
        names = {"np": np, "result": result, "one": one, "fill": fill}
        return _function(signature, [draw, check, "return out"], names)

    typer = _function(
        signature, [f"return implement(self, {listed}size)"], {"implement": implement}
    )
    # Inlined, the raise is the caller's own, which lets Numba drop the reference counting.
    extending.overload_method(GeneratorType, name, inline="always")(typer)


def init() -> None:
    """The entry point."""
    for symbol, address in native.api_addresses().items():
        binding.add_symbol(symbol, address)
    for name, law in _laws.LAWS.items():
        _register(name, law)
