"""The LLVM code of one call to the C API from Numba."""

from typing import Any

from llvmlite import ir
from numba.core import cgutils

WORD = ir.IntType(64)
MOST_AHEAD = 256


class CallSite:
    """Draws the law `name` on positions reserved in `state`, an engine's azar_state."""

    def __init__(self, builder: Any, name: str, state: Any, parameters: list[Any]) -> None:
        self.builder, self.name, self.parameters = builder, name, parameters
        self.position = cgutils.gep(builder, state, 2)
        self.key = [builder.load(cgutils.gep(builder, state, half)) for half in range(2)]

    def fill(self, count: Any, out: Any) -> Any:
        """Returns whether the parameters were refused."""
        first = self._reserve(count)
        refused = self._call(f"azar_{self.name}_fill", first, count, out)
        self._give_back(refused, first, count)
        return refused

    def one(self, kind: Any) -> list[Any]:
        """Returns the variate, and whether the parameters were refused.

        A variate depends only on its key, position and parameters. So when a loop keeps asking for
        the next position, the vector kernels draw ahead, twice as far each time.
        """
        b = self.builder
        asked = [b.bitcast(value, WORD) for value in (*self.key, *self.parameters)]
        values = cgutils.alloca_once(b, kind, size=MOST_AHEAD)
        with b.goto_entry_block():
            start, held, *known = (cgutils.alloca_once(b, WORD) for _ in range(2 + len(asked)))
        refused = cgutils.alloca_once_value(b, cgutils.false_bit)

        position = self._reserve(WORD(1))
        index, same = b.sub(position, b.load(start)), cgutils.true_bit
        for value, slot in zip(asked, known, strict=True):
            same = b.and_(same, b.icmp_unsigned("==", value, b.load(slot)))
        with b.if_then(
            b.not_(b.and_(same, b.icmp_unsigned("<", index, b.load(held)))), likely=False
        ):
            goes_on = b.and_(same, b.icmp_unsigned("==", index, b.load(held)))
            more = b.add(b.shl(index, WORD(1)), WORD(1))
            most = b.select(b.icmp_unsigned("<", more, WORD(MOST_AHEAD)), more, WORD(MOST_AHEAD))
            with b.if_else(goes_on) as (ahead, alone):
                with ahead:
                    b.store(self._call(f"azar_{self.name}_fill", position, most, values), refused)
                with alone:
                    b.store(self._call(f"azar_{self.name}", position, values), refused)
            self._give_back(b.load(refused), position, WORD(1))
            b.store(b.select(b.load(refused), WORD(0), b.select(goes_on, most, WORD(1))), held)
            for value, slot in zip([position, *asked], [start, *known], strict=True):
                b.store(value, slot)
        return [b.load(b.gep(values, [b.sub(position, b.load(start))])), b.load(refused)]

    def _reserve(self, count: Any) -> Any:
        return self.builder.atomic_rmw("add", self.position, count, "monotonic")

    def _give_back(self, refused: Any, first: Any, count: Any) -> None:
        with self.builder.if_then(refused, likely=False):
            end = self.builder.add(first, count)
            self.builder.cmpxchg(self.position, end, first, "monotonic", "monotonic")

    def _call(self, symbol: str, first: Any, *last: Any) -> Any:
        b = self.builder
        own = cgutils.alloca_once(b, WORD, size=3)
        for place, value in enumerate([*self.key, first]):
            b.store(value, cgutils.gep(b, own, place))
        arguments = [own, *self.parameters, *last]
        prototype = ir.FunctionType(cgutils.int32_t, [argument.type for argument in arguments])
        function = cgutils.get_or_insert_function(b.module, prototype, symbol)
        return cgutils.is_not_null(b, b.call(function, arguments))
