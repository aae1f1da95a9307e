"""Run a program with `azar.accelerate` in force."""

import os
import runpy  # noqa: F401  (`_programs` finds it in sys.modules)
import sys

from azar._switch import Acceleration, _children, _programs
from azar._switch._command import Command

TYPE_CHECKING = False  # see `azar._switch`
if TYPE_CHECKING:
    from types import TracebackType
    from typing import Any, NoReturn

HELP = """\
usage: python -m azar [option ...] (script | -m module | -c command | -) [argument ...]

Runs a program as Python would, with azar's faster twins in numpy.random and random.
No result changes.

  --generator  also make numpy.random.default_rng azar's. This does change the values
               that a seed gives.

Any other option, such as -u, -O or -W error, is Python's own."""


def _restart(command: Command, own_options: list[str]) -> "NoReturn":
    """Only a new interpreter can take up options. It keeps those that this one was given."""
    earlier = Command(sys.orig_argv[1:]).option_words()
    start = "import runpy; " + _children.statement("import azar.__main__; azar.__main__.main()")
    words = [sys.executable, *earlier, *command.option_words(), "-c", start]
    words += [*own_options, *command.program_words()]
    if os.name == "posix":
        os.execv(sys.executable, words)
    # On Windows `execv` returns to the shell at once, so this process waits instead.
    import signal
    import subprocess

    signal.signal(signal.SIGINT, lambda *_: None)  # the console tells the child too
    sys.exit(subprocess.call(words))


def _run(command: Command, skips_a_line: bool) -> None:
    kind, target = command.kind, command.target
    sys.argv[:] = [target if kind == "file" else kind, *command.arguments]
    if kind == "-m":
        _programs.run_module(target)
    elif kind == "-c":
        _programs.run_command(target)
    elif kind == "file":
        _programs.run_file(target, skips_a_line)
    elif sys.flags.interactive:  # the prompt follows, and reads the input
        _programs.search_as_for_input()
        _programs.new_main()
    else:
        source = b"" if sys.stdin is None or sys.stdin.isatty() else sys.stdin.buffer.read()
        if not (kind or source):
            _programs.refuse(f"give a script, -m, -c or -\n{HELP}")
        _programs.run_input(source)


def _hide_own_frames() -> None:
    """From the traceback that Python is about to print."""
    hook, own = sys.excepthook, (id(globals()), id(vars(_programs)))

    def without_them(kind: "Any", error: BaseException, trace: "TracebackType | None") -> None:
        sys.excepthook, step = hook, trace
        while step:
            trace = step.tb_next if id(step.tb_frame.f_globals) in own else trace
            step = step.tb_next
        vars(sys)["last_traceback"] = trace  # for a debugger, after -i
        hook(kind, error.with_traceback(trace), trace)

    sys.excepthook = without_them


def main() -> None:
    try:
        command = Command(sys.argv[1:])
    except ValueError as error:
        _programs.refuse(f"{error}\n{HELP}")
    if command.take("-h", "-?", "--help"):
        return print(HELP)
    generator, skips_a_line = command.take("--generator"), command.take("-x")
    if command.kind == "-" and not sys.flags.interactive and os.isatty(0):
        command.options.append(["-i"])
    if command.options:
        _restart(command, ["--generator"] * generator + ["-x"] * skips_a_line)
    Acceleration(generator, knows_azar=False)
    try:
        return _run(command, skips_a_line)
    except BaseException as error:
        if sys.flags.inspect or not isinstance(error, SystemExit):
            _hide_own_frames()
        raise


if __name__ == "__main__":
    _runner = sys.modules["__main__"]  # kept alive while the program has the name
    main()
