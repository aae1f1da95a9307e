"""Write the C and Cython API of the elementwise distributions, from the catalog of a built azar.

Run ``python -m tools.make_api`` after adding a distribution, then build again.
"""

from pathlib import Path

from azar import _laws

ROOT = Path(__file__).resolve().parent.parent
NOTE = "Written by tools/make_api.py. Do not edit."
# csrc/api/call.c has these by hand.
BY_HAND = ("integers", "normal", "standard_normal")
LAWS = {name: law for name, law in _laws.LAWS.items() if name != "integers"}


def c_type(whole: bool) -> str:
    return "int64_t" if whole else "double"


def prototypes(name: str) -> tuple[str, str]:
    """Of one draw and of a fill."""
    law = LAWS[name]
    given = "".join(f"{c_type(whole)} {parameter}, " for parameter, whole in law.parameters)
    out = f"{c_type(law.counts)} *out)"
    return (
        f"azar_status azar_{name}(azar_state *state, {given}{out}",
        f"azar_status azar_{name}_fill(azar_state *state, {given}size_t count, {out}",
    )


def header() -> str:
    pairs = ("".join(f"{line};\n" for line in prototypes(name)) for name in LAWS)
    return f"/* {NOTE} azar.h includes this. */\n\n" + "\n".join(pairs)


def definition(name: str) -> str:
    one, fill = prototypes(name)
    parameters = LAWS[name].parameters
    values = ", ".join(f"{{.{'whole' if whole else 'real'} = {p}}}" for p, whole in parameters)
    array = f"(azar_value[]){{{values}}}" if values else "NULL"
    text = f'{fill} {{\n    static azar_named_law law = {{.name = "{name}"}};\n'
    text += f"    return azar_call(&law, state, {array}, count, out);\n}}\n"
    if name not in BY_HAND:
        names = "".join(f"{parameter}, " for parameter, _ in parameters)
        text += f"\n{one} {{\n    return azar_{name}_fill(state, {names}1, out);\n}}\n"
    return text


def source() -> str:
    names = [f"azar_{name}{suffix}" for name in _laws.LAWS for suffix in ("", "_fill")]
    entries = "".join(f'    {{"{name}", (void (*)(void)){name}}},\n' for name in names)
    table = f"const azar_symbol azar_symbols[] = {{\n{entries}    {{0}},\n}};\n"
    return f'/* {NOTE} */\n#include "api/api.h"\n\n' + "\n".join([*map(definition, LAWS), table])


def declarations() -> str:
    lines = "".join(f"    {line}\n" for name in LAWS for line in prototypes(name))
    return f'# {NOTE}\n\ncdef extern from "azar.h" nogil:\n{lines}'


FILES = {
    "csrc/include/azar_distributions.gen.h": header,
    "csrc/api/distributions.gen.c": source,
    "src/azar/distributions.gen.pxi": declarations,
}

if __name__ == "__main__":
    for path, render in FILES.items():
        (ROOT / path).write_text(render())
