"""Install the driver on a MicroPython board.

Copies the core and the chosen family and extras, compiled for the board,
with boot.py and main.py, which print fixes. It then checks that the driver
imports, and starts the application.

What you do not name stays as it is on the board: settings, family, extras,
and a boot.py or main.py of your own. If it is interrupted, run it again.

  gnss flash --family geos
  gnss flash --uart 2 --tx none      (where the pins are fixed, as on STM32)
  gnss flash --family mtk --baud 9600 --uart 1 --tx 4 --rx 5 --extras aio geo
"""

import argparse
import re

from rich.console import Console
from rich.progress import Progress

from ..board import build, connection, install, parts, settings, survey
from ..errors import ToolError

_NONE = "none"
_SETTING_OF_FLAG = {
    "uart": "UART_ID",
    "tx": "TX_PIN",
    "rx": "RX_PIN",
    "baud": "BAUDRATE",
    "family": "FAMILY",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--port", help="the board's serial port (default: the only board plugged in)")
    add("--family", choices=[*parts.families(), _NONE], help="the receiver's command table")
    add(
        "--extras",
        nargs="*",
        choices=parts.extras(),
        metavar="NAME",
        help=f"optional modules: {', '.join(parts.extras())}; no name removes them all",
    )
    add("--source", action="store_true", help="copy .py files instead of compiling them")
    app = parser.add_mutually_exclusive_group().add_argument
    app("--replace-app", action="store_true", help="overwrite your own boot.py and main.py")
    app("--no-app", action="store_true", help="leave out boot.py and main.py")

    add = parser.add_argument_group(
        f"settings for main.py, kept in {settings.FILE_NAME}"
    ).add_argument
    add("--uart", type=_uart_id, metavar="N", help="the UART's number (Pico 0, ESP32 2)")
    add("--tx", type=_pin, metavar="PIN", help="the pin to the receiver's RX (Pico 0, ESP32 17)")
    add("--rx", type=_pin, metavar="PIN", help="the pin from the receiver's TX (Pico 1, ESP32 16)")
    add("--baud", type=_baudrate, metavar="N", help="the receiver's present speed (115200)")


def run(args: argparse.Namespace) -> int:
    with connection.connect(args.port) as board:
        found = survey.take(board)
        print(f"{board.port}: {found.description}", flush=True)
        old_config = survey.read_file(board, settings.FILE_NAME) or b""
        config = settings.update(old_config, _changes(args))
        names = _chosen_parts(args, found, settings.read(config).get("FAMILY"))
        _copy_library(board, found, names, args.source)

        board.restart()
        viper = install.check_import(board, found, names)
        print(f"The driver imports, {'with' if viper else 'without'} viper", flush=True)

        survey.load_helpers(board)
        if _changes(args) and config != old_config:
            install.replace_file(board, found, settings.FILE_NAME, config)
        own = [] if args.no_app else install.copy_application(board, found, args.replace_app)
        if own:
            print(f"Kept your own {' and '.join(own)}; --replace-app overwrites")
        board.start_application()
        if not args.no_app and "main.py" not in own:
            _show_first_line(board)
    return 0


def _show_first_line(board: connection.Board) -> None:
    """Within seconds main.py prints a fix, or says what is wrong with the wiring."""
    try:
        line = board.first_line()
    except connection.BoardError as error:
        raise ToolError(f"the application stopped with {error}") from None
    if line:
        print(f"The board says: {line}")
    print(f"To watch it: mpremote connect {board.port} repl")


def _changes(args: argparse.Namespace) -> dict[str, object]:
    given = ((name, getattr(args, flag)) for flag, name in _SETTING_OF_FLAG.items())
    return {name: None if value == _NONE else value for name, value in given if value is not None}


def _chosen_parts(args: argparse.Namespace, found: survey.Survey, family: object) -> list[str]:
    kept = [] if args.family else install.installed(found, parts.families())
    families = [name for name in parts.families() if name == family or name in kept]
    extras = install.installed(found, parts.extras()) if args.extras is None else args.extras
    return families + sorted(set(extras))


def _copy_library(
    board: connection.Board, found: survey.Survey, names: list[str], as_source: bool
) -> None:
    target = build.Target() if as_source else found.target
    library = build.build_library(parts.files_for(names), target)
    changed = install.changed_files(found, library)
    print(f"Installing {', '.join(['the core', *names])} {_form(target, as_source)}", flush=True)
    dropped = set(install.installed(found, parts.families() + parts.extras())) - set(names)
    if dropped:
        print(f"Removing {', '.join(sorted(dropped))}", flush=True)

    size = sum(map(len, changed.values()))
    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as progress:
        task = progress.add_task("Copying", total=size)
        install.copy_library(board, found, library, lambda count: progress.advance(task, count))
    print(f"Copied {len(changed)} of {len(library)} files ({size:,} bytes) to {found.lib}/gnss")


def _form(target: build.Target, as_source: bool) -> str:
    if target.loads_machine_code:
        return f"as .mpy for {target.architecture}"
    if target.loads_bytecode:
        return "as .mpy"
    return "as source" if as_source else "as source, since mpy-cross cannot compile for this board"


def _uart_id(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"{text!r} is not a UART's number")
    return int(text)


def _baudrate(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a speed in baud")
    return int(text)


def _pin(text: str) -> int | str:
    if not re.fullmatch(r"\w+", text, re.ASCII):
        raise argparse.ArgumentTypeError(f"{text!r} is not a pin's number or name")
    return int(text) if text.isdecimal() else text
