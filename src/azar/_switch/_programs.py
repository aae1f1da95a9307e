"""Running each kind of program as the interpreter does: its globals, arguments and path."""

import builtins
import importlib.machinery
import marshal
import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import CodeType
    from typing import Any, NoReturn

_PYC_HEADER = 16  # bytes (PEP 552)


def refuse(message: str) -> "NoReturn":
    print(f"{sys.executable} -m azar: {message}", file=sys.stderr)
    sys.exit(2)


def new_main() -> "dict[str, Any]":
    sys.modules["__main__"] = program = type(sys)("__main__")
    vars(program).update(__builtins__=builtins, __loader__=importlib.machinery.BuiltinImporter)
    if sys.version_info < (3, 14):
        vars(program).update(__annotations__={})
    return vars(program)


def search_first(folder: str) -> None:
    if not sys.flags.safe_path:
        sys.path[0] = folder


def _can_import_from(path: str) -> bool:
    """Whether it is a folder or a zip file."""
    for hook in sys.path_hooks:
        try:
            return hook(path) is not None
        except ImportError:
            continue
    return False


def _forget_runpy() -> None:
    """And what it imported, so that a script's own ``types.py`` is found as Python would find it.

    Modules are listed in the order in which their imports ended.
    """
    names = list(sys.modules)
    first = max(names.index(name) for name in ("site", "__main__") if name in names) + 1
    for name in names[first : names.index("runpy") + 1]:
        if not name.startswith("importlib"):  # which azar holds, and no program dares to shadow
            del sys.modules[name]


def _run_as_main(module: str, sets_argv: bool) -> None:
    new_main()
    vars(sys.modules["runpy"])["_run_module_as_main"](module, sets_argv)  # as the interpreter does


def _main_of_file(path: str) -> "dict[str, Any]":
    names = new_main()
    names.update(__file__=path)
    if sys.version_info < (3, 15):
        names.update(__cached__=None)
    return names


def run_module(name: str) -> None:
    if sys.path[:1] == [""]:  # as after a restart, which uses -c
        search_first(os.getcwd())
    _run_as_main(name, True)


def _dedented(text: str) -> str:
    lines = text.split("\n")
    margins = [line[: -len(rest)] for line in lines if (rest := line.lstrip(" \t"))]
    width = min(map(len, margins), default=0)
    while len({margin[:width] for margin in margins}) > 1:
        width -= 1
    return "\n".join(line[width:] if line.strip(" \t") else "" for line in lines) if width else text


def run_command(text: str) -> None:
    search_first("")
    _forget_runpy()
    text = _dedented(text) if sys.version_info >= (3, 14) else text
    code = compile(text + "\n", "<string>", "exec", dont_inherit=True)
    if sys.version_info >= (3, 13, 3):  # whose tracebacks quote the command
        remember = getattr(importlib.import_module("linecache"), "_register_code", None)
        if remember:
            remember(code, text + "\n", "<string>")
    exec(code, new_main())


def search_as_for_input() -> None:
    """On Windows, the interpreter takes "-" for a file's name, and searches its folder."""
    search_first(os.getcwd() if os.name == "nt" and sys.argv[0] == "-" else "")


def run_input(source: bytes) -> None:
    search_as_for_input()
    _forget_runpy()
    exec(compile(source, "<stdin>", "exec", dont_inherit=True), _main_of_file("<stdin>"))


def _code_of_pyc(data: bytes, magic: bytes) -> "CodeType":
    if not data.startswith(magic):
        raise RuntimeError("Bad magic number in .pyc file")
    if len(data) < _PYC_HEADER:
        raise EOFError("EOF read where not expected")
    try:
        code = marshal.loads(data[_PYC_HEADER:])
    except (EOFError, ValueError, TypeError):
        code = None
    if not isinstance(code, type(_code_of_pyc.__code__)):
        raise RuntimeError("Bad code object in .pyc file")
    return code


def run_file(name: str, skips_a_line: bool) -> None:
    """A script, a compiled script, or a folder or zip file with a ``__main__``."""
    path = os.path.abspath(name)
    if os.name == "posix" and name not in ("", ".") and not os.path.isabs(name):
        path = f"{os.getcwd()}/{name}"  # the interpreter keeps a "..", which may follow a link
    if _can_import_from(path):
        sys.path[: not sys.flags.safe_path] = [path]
        return _run_as_main("__main__", False)
    try:
        with open(path, "rb") as file:
            data = file.read()
    except OSError as error:
        refuse(f"can't open file {path!r}: [Errno {error.errno}] {error.strerror}")
    magic = sys.modules["importlib.util"].MAGIC_NUMBER  # runpy has imported it
    search_first(os.path.dirname(os.path.realpath(path)))
    _forget_runpy()
    names = _main_of_file(path)
    if path.endswith(".pyc") or (data[:2] == magic[:2] and not skips_a_line):
        names.update(__loader__=importlib.machinery.SourcelessFileLoader("__main__", path))
        return exec(_code_of_pyc(data, magic), names)
    if skips_a_line:
        data = b"\n" + data.partition(b"\n")[2]
    names.update(__loader__=importlib.machinery.SourceFileLoader("__main__", path))
    exec(compile(data, path, "exec", dont_inherit=True), names)
