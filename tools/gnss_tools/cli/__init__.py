"""The `gnss` command.

Each module here whose name has no leading underscore is a subcommand: its docstring is its help,
and it has `add_arguments(parser)` and `run(args) -> int`. Only the one that is run is imported.
"""

import argparse
import importlib
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from ..errors import ToolError, UsageError

_EXIT_FAILED = 1
_EXIT_USAGE = 2
_EXIT_INTERRUPTED = 130  # 128 + SIGINT, as a shell reports it
_EXIT_PIPE_CLOSED = 141  # 128 + SIGPIPE
_FOLDER = os.path.dirname(__file__)


class _ArgumentParser(argparse.ArgumentParser):
    """Reports a wrong command line in one line."""

    def exit(self, status: int = 0, message: str | None = None) -> NoReturn:
        sys.stdout.flush()  # the help, while a closed pipe can still be met quietly
        super().exit(status, message)

    def error(self, message: str) -> NoReturn:
        self.exit(_EXIT_USAGE, f"{self.prog}: {message} (see '{self.prog} --help')\n")


def main(argv: Sequence[str] | None = None) -> int:
    """Run one subcommand and return the exit code."""
    words = list(sys.argv[1:] if argv is None else argv)
    prog = f"gnss {words[0]}" if words and words[0] in _subcommands() else "gnss"
    try:
        code = _run_top_level(words) if prog == "gnss" else _run_subcommand(words[0], words[1:])
        sys.stdout.flush()
        return code
    except KeyboardInterrupt:
        return _stop(_EXIT_INTERRUPTED)
    except BrokenPipeError:
        return _stop(_EXIT_PIPE_CLOSED)
    except Exception as error:
        if os.environ.get("GNSS_TRACEBACK"):
            raise
        code = _EXIT_USAGE if isinstance(error, UsageError) else _EXIT_FAILED
        return _stop(code, f"{prog}: {_explain(error)}")


def _subcommands() -> list[str]:
    files = os.listdir(_FOLDER)
    return sorted(name[:-3] for name in files if name.endswith(".py") and name[0].isalpha())


def _run_subcommand(name: str, words: list[str]) -> int:
    module = importlib.import_module(f"{__name__}.{name}")
    parser = _ArgumentParser(
        prog=f"gnss {name}",
        description=module.__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,  # an abbreviation would stop working when a flag is added
    )
    module.add_arguments(parser)
    return module.run(parser.parse_intermixed_args(words))


def _run_top_level(words: list[str]) -> int:
    parser = _ArgumentParser(prog="gnss")
    if words[:1] == ["--version"]:
        from importlib.metadata import version

        print("gnss", version("gnss"))
        return 0
    if words[:1] in (["-h"], ["--help"]):
        print(_overview())
        return 0
    if words:
        parser.error(f"no subcommand {words[0]!r}; choose from {', '.join(_subcommands())}")
    print(_overview(), file=sys.stderr)
    return _EXIT_USAGE


def _overview() -> str:
    import ast

    lines = ["usage: gnss SUBCOMMAND [ARGUMENTS]", "", "Work with NMEA 0183 GNSS receivers.", ""]
    for name in _subcommands():
        with open(os.path.join(_FOLDER, name + ".py"), encoding="utf-8") as source:
            docstring = ast.get_docstring(ast.parse(source.read())) or ""
        lines.append(f"  {name:<10}" + docstring.partition("\n")[0])
    lines += ["", "'gnss SUBCOMMAND --help' tells more; 'gnss --version' gives the version."]
    return "\n".join(lines)


def _explain(error: Exception) -> str:
    if isinstance(error, ToolError):
        text = str(error)
    elif isinstance(error, OSError):
        text = error.strerror or str(error)
        if error.filename:
            text = f"{error.filename}: {text}"
    else:
        text = f"internal error: {error!r} (set GNSS_TRACEBACK=1 for the details)"
    return "".join(c if c.isprintable() else " " for c in text)


def _stop(code: int, message: str = "") -> int:
    """Leave no output pending that would fail again, noisily, as Python exits."""
    for stream, text in ((sys.stdout, ""), (sys.stderr, message and message + "\n")):
        try:
            stream.write(text)
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    return code
