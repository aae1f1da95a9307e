"""`substream` and `for_ids` in compiled code. Their generators live in Numba's own memory."""

# mypy: disallow-untyped-decorators=False

from collections.abc import Iterator
from typing import Any

from llvmlite import ir
from numba import extending, types
from numba.core import cgutils, errors

from azar._core import native
from azar._numba.calls import INT, WORD, Site
from azar._numba.kinds import GeneratorType, IdGeneratorType, generator_type, id_generator_type

_VOID, _POINTER = ir.VoidType(), cgutils.voidptr_t
_SEQUENTIAL = {native.REFUSED: (TypeError, "it needs the default engine, ARS")}


class Derivation(Site):
    """A new generator, from a copy of its parent's key."""

    def __init__(self, context: Any, builder: Any, name: str, rng: Any) -> None:
        super().__init__(context, builder, name, rng)
        self.key = cgutils.alloca_once(builder, WORD, size=2)
        self.call("key", _SEQUENTIAL, self.key)

    def label(self, key: Any, kind: Any, value: Any) -> None:
        b = self.builder
        if isinstance(kind, types.Integer):
            low = self.context.cast(b, value, kind, types.int64)
            high = b.ashr(low, WORD(63)) if kind.signed else WORD(0)
            self._c(_VOID, "azar_label_integer", key, low, high)
        elif isinstance(kind, types.UnicodeType):
            text = self.context.make_helper(b, kind, value)
            self._c(_VOID, "azar_label_code_points", key, text.data, text.kind, text.length)
        else:
            data = self.context.make_array(kind)(self.context, b, value)
            self._c(_VOID, "azar_label", key, INT(native.BYTES_LABEL), data.data, data.nitems)

    def word(self, kind: Any, value: Any) -> Any:
        if isinstance(kind, types.Integer):
            word = self.context.cast(self.builder, value, kind, types.int64)
            return word if kind.signed else self._c(WORD, "azar_id_of_uint", word)
        key = cgutils.alloca_once(self.builder, WORD, size=2)
        cgutils.memset(self.builder, key, WORD(16), 0)
        self.label(key, kind, value)
        return self.builder.load(key)

    def pair(self, first: Any, second: Any) -> Any:
        return self._c(WORD, "azar_id_of_pair", first, second)

    def generator(self, kind: GeneratorType, word: Any = None) -> Any:
        b, nrt = self.builder, self.context.nrt
        made = self.context.make_helper(b, kind)
        drop = self._function(_VOID, "azar_drop_window", _POINTER)
        made.meminfo = nrt.meminfo_alloc_dtor(b, WORD(native.shared_layout()["size"]), drop)
        made.shared = nrt.meminfo_data(b, made.meminfo)
        is_id = INT(int(word is not None))
        self._c(_VOID, "azar_shared_start", made.shared, self.key, is_id, word or WORD(0))
        return made._getvalue()

    def _function(self, result: Any, name: str, *parameters: Any) -> Any:
        prototype = ir.FunctionType(result, parameters)
        return cgutils.get_or_insert_function(self.builder.module, prototype, name)

    def _c(self, result: Any, name: str, *arguments: Any) -> Any:
        function = self._function(result, name, *(each.type for each in arguments))
        return self.builder.call(function, arguments)


def _members(context: Any, builder: Any, kinds: Any, values: Any) -> Iterator[tuple[Any, Any]]:
    for kind, value in zip(kinds, cgutils.unpack_tuple(builder, values), strict=True):
        plain = types.unliteral(kind)
        yield plain, context.cast(builder, value, kind, plain)


@extending.intrinsic
def _labelled(typing: Any, rng: Any, labels: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        site = Derivation(context, builder, "substream", args[0])
        for member in _members(context, builder, labels, args[1]):
            site.label(site.key, *member)
        return site.generator(generator_type)

    return generator_type(rng, labels), emit


@extending.intrinsic
def _of_id(typing: Any, rng: Any, ids: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        site = Derivation(context, builder, "for_ids", args[0])
        word, *others = (site.word(*each) for each in _members(context, builder, ids, args[1]))
        for other in others:
            word = site.pair(word, other)
        return site.generator(id_generator_type, word)

    return id_generator_type(rng, ids), emit


def _check(name: str, rng: Any, given: tuple[Any, ...]) -> None:
    if isinstance(rng, IdGeneratorType):
        raise errors.TypingError(f"an id's generator has no {name}")
    if len(given) == 1 and isinstance(given[0], (types.StarArgTuple, types.StarArgUniTuple)):
        given = tuple(given[0])
    valid = (types.Integer, types.UnicodeType, types.Bytes)
    if not given or not all(isinstance(types.unliteral(each), valid) for each in given):
        raise errors.TypingError(
            f"in compiled code, {name} takes single integers, strings or bytes, not {given}"
        )


@extending.overload_method(GeneratorType, "substream")
def _substream(rng: Any, *labels: Any) -> Any:
    _check("substream", rng, labels)

    def substream(rng: Any, *labels: Any) -> Any:
        return _labelled(rng, labels)

    return substream


@extending.overload_method(GeneratorType, "for_ids")
def _for_ids(rng: Any, *ids: Any) -> Any:
    _check("for_ids", rng, ids)

    def for_ids(rng: Any, *ids: Any) -> Any:
        return _of_id(rng, ids)

    return for_ids
