"""Zig's C compiler, from the `ziglang` package. setup.py builds with it on Windows."""

import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

WINDOWS = "x86_64-windows-gnu"

# Zig may link functions of its own for these. The twins must round as CPython and NumPy do, so they
# need UCRT's maths. Its copies and fills are tuned for the CPU.
ROUNDED = ("acos", "cos", "exp", "expm1", "log", "log1p", "pow", "sin")
FROM_UCRT = (*ROUNDED, *(f"{name}f" for name in ROUNDED), "memcpy", "memmove", "memset")


def zig(*arguments: str | Path) -> None:
    subprocess.run([sys.executable, "-m", "ziglang", *arguments], check=True)


def cc(target: str, *arguments: str | Path) -> None:
    """With a target named, Zig assumes nothing of the CPU that it runs on."""
    zig("cc", "-target", target, *arguments)


def compile_for_windows(source: str, folder: Path, flags: Sequence[str]) -> str:
    """Returns the object file."""
    output = folder / Path(source).with_suffix(".o")
    output.parent.mkdir(parents=True, exist_ok=True)
    # Zig turns every level into -O2. Some versions of pyconfig.h see 64 bits only under MSVC.
    level = [flag for flag in flags if flag.startswith("-O")][-1]
    more = ["-Xclang", level, "-fomit-frame-pointer", "-DMS_WIN64="]
    cc(WINDOWS, *flags, *more, "-c", source, "-o", output)
    return str(output)


def archive(objects: Sequence[str], library: Path) -> None:
    """Folders share file names, so members are appended and never replaced."""
    zig("ar", "qcs", library, *objects)


def link_module(inputs: Sequence[str | Path], module: Path, folder: Path) -> None:
    """The module needs no DLL but Python's and the system's. By-products stay in the folder."""
    names, ucrt, linked = folder / "ucrt.def", folder / "ucrt.lib", folder / module.name
    names.write_text("\n".join(["LIBRARY ucrtbase.dll", "EXPORTS", *FROM_UCRT, ""]))
    zig("dlltool", "-m", "i386:x86-64", "-d", names, "-l", ucrt)
    cc(WINDOWS, "-shared", "-O2", "-s", *inputs, ucrt, "-o", linked)
    module.parent.mkdir(parents=True, exist_ok=True)
    module.write_bytes(linked.read_bytes())
