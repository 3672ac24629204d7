"""The monitor's two faces: a live screen on a terminal, and plain lines anywhere else."""

import codecs
import contextlib
import io
import os
import signal
import sys
import time
from collections.abc import Callable, Iterator

from rich.console import Console
from rich.live import Live

from ._view import render
from ._watch import Watch

Update = Callable[[], bool]  # shows what is new; False once the user has asked to stop

_REDRAW_S = 0.2
_ASCII = dict(zip("▁▂▃▄▅▆▇█░─·…°", "___=====:-.~ ", strict=True))


def is_terminal() -> bool:
    return sys.stdout.isatty() and os.environ.get("TERM") != "dumb"


@contextlib.contextmanager
def plain_lines(watch: Watch) -> Iterator[Update]:
    """A line for each epoch and message; trouble with the link goes to standard error."""
    watch.on_line = print
    told = ""

    def update() -> bool:
        nonlocal told
        sys.stdout.flush()
        news = watch.problem or (watch.state if watch.state[:1].isdigit() else told)
        if news != told:
            told = news
            print(f"gnss monitor: {watch.source}: {news}", file=sys.stderr)
        return True

    yield update


@contextlib.contextmanager
def live_screen(watch: Watch) -> Iterator[Update]:
    """The last view is left on the terminal."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        codecs.register_error("gnss-ascii", _as_ascii)
        sys.stdout.reconfigure(errors="gnss-ascii")
    console = Console()
    live = Live(console=console, screen=True, auto_refresh=False)
    drawn_s, drawn_state = 0.0, ""

    def update() -> bool:
        nonlocal drawn_s, drawn_state
        # Each speed that is tried is drawn at once, since listening to it takes a while.
        new_trial = watch.state != drawn_state and watch.state.startswith("trying")
        if new_trial or time.monotonic() - drawn_s >= _REDRAW_S:
            live.update(render(watch, *console.size), refresh=True)
            drawn_s, drawn_state = time.monotonic(), watch.state
        return "q" not in read_keys().lower()

    # Being terminated must not leave the terminal without its echo and cursor.
    former_handler = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        with _keyboard() as read_keys, live:
            yield update
    finally:
        signal.signal(signal.SIGTERM, former_handler)
        if watch.counts()["sentences"]:
            console.print(render(watch, console.width, console.height - 1))


def _as_ascii(error: UnicodeError) -> tuple[str, int]:
    """Stand-ins for the characters that a terminal's encoding lacks."""
    assert isinstance(error, UnicodeEncodeError)
    return "".join(_ASCII.get(c, "?") for c in error.object[error.start : error.end]), error.end


@contextlib.contextmanager
def _keyboard() -> Iterator[Callable[[], str]]:
    """Gives a function that returns the keys pressed, with no wait and no echo."""
    if sys.stdin is None or not sys.stdin.isatty():
        yield str
    elif sys.platform == "win32":
        import msvcrt

        yield lambda: msvcrt.getwch() if msvcrt.kbhit() else ""
    else:
        import select
        import termios
        import tty

        keyboard = sys.stdin.fileno()
        settings = termios.tcgetattr(keyboard)

        def read_keys() -> str:
            waiting = select.select([keyboard], [], [], 0)[0]
            return os.read(keyboard, 64).decode("latin-1") if waiting else ""

        tty.setcbreak(keyboard)
        try:
            yield read_keys
        finally:
            termios.tcsetattr(keyboard, termios.TCSADRAIN, settings)
