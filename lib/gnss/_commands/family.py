"""A family of receivers: its messages and its commands, and their hold on a parser.

This is all that a family needs for reading fixes, so it imports the rest at its first use.
"""

import gc

from .. import _port

if False:  # types only
    from typing import Any, Callable, Iterable

    from .. import Parser, Receiver
    from .._core.callbacks import Framing
    from .._link import Steps
    from .command import Command
    from .messages import Layout
    from .waiting import Wait

split_families: "list[Family]" = []  # those that have loaded tables which the build split off
under_way: list = []  # the commands of every receiver


class Family:
    """docs/commands/tables.md tells how to write one."""

    tables_module = ""  # where the build has split the tables off

    def __init__(
        self,
        *,
        max_length: int = 250,
        framing: "Framing | None" = None,
        watch: "Callable[[Parser, Any, int], None] | None" = None,
        untracked_snr: "int | None" = None,
        patience: int = 1,
        reboot_ms: int = 0,
        check: bool = True,
    ) -> None:
        self.FAMILY = self  # so that it can stand where a family's module does
        self.max_length = max_length
        self.framing = framing
        self.watch = watch
        self.untracked_snr = untracked_snr
        self.patience = patience
        self.reboot_ms = reboot_ms
        self.layouts: "list[Layout]" = []
        self.rows: "Callable[[], Iterable[Command]]" = tuple
        self._split_rows: "Any" = None  # the build's, which can load just the row that is wanted
        self._unchecked = check

    def message(self, start: "str | bytes", **options: "Any") -> "Callable[[Callable], Layout]":
        """Decorates a function that yields a message's fields."""
        from .messages import Layout

        if not isinstance(start, (str, bytes)):
            raise ValueError('@FAMILY.message needs the start of the sentence, as in ("PXVER")')

        def add(fields: "Callable") -> Layout:
            self.load().append(Layout(start, fields, **options))
            return self.layouts[-1]

        return add

    def commands(self, rows: "Callable[[], Iterable[Command]]") -> "Callable":
        """Decorates the function that yields the commands. A row is built when it is needed."""
        self.load()
        self.rows = rows
        return rows

    def load(self) -> "list[Layout]":
        """Make sure that the tables are loaded, and return the messages' layouts."""
        if self.tables_module and self not in split_families:
            _port.forget_broken_imports()
            gc.collect()  # loaded among garbage, the tables would leave the heap in small pieces
            split_families.append(self)
            try:
                __import__(self.tables_module)
                self._split_rows = self.rows if self.rows is not tuple else None
            except BaseException:  # such as MemoryError: the next use starts afresh
                self.drop_tables()
                raise
        return self.layouts

    def drop_tables(self) -> None:
        split_families.remove(self)
        self.layouts, self.rows, self._split_rows = [], tuple, None

    def row(self, name: str) -> "Command":
        self.load()
        rows: "Any" = self.rows
        for command in rows(name) if rows is self._split_rows else rows():
            if command.name == name:
                return command
        names = [command.name for command in rows()]
        raise ValueError("no command %r; this family has %s" % (name, ", ".join(names) or "none"))

    # For Parser, Receiver and aio.

    def attach(self, parser: "Parser") -> "Inbox":
        """Listen to the parser, unless that is done already."""
        if self._unchecked:
            from .checks import check

            check(self)
            self._unchecked = False
        hooks = parser.hooks
        inbox = hooks.part(Inbox)
        if inbox.family is not self:
            inbox.family = self
            inbox.memory.clear()
            if parser.on_message:
                self.load()  # now, so that the first message does not hold up the reading
            if self.watch:
                hooks.listen(lambda line, length: self.show(parser, line, length), True)
            if self.untracked_snr is not None:
                hooks.set_untracked_snr(self.untracked_snr)
            if self.framing:
                hooks.take_frames(self.framing, lambda data, count: inbox.hear(data, count, True))
        return inbox

    def show(self, parser: "Parser", line: "bytes | bytearray", length: int) -> None:
        """Let `watch` see a sentence, whether received or sent."""
        if self.watch and parser.family and parser.family.FAMILY is self:
            self.watch(parser, line, length)

    def steps(self, receiver: "Receiver", name: str, args: tuple, named: dict) -> "Steps":
        """Check a command, and return the generator that carries it out.

        The generator never blocks. Its driver polls the receiver between steps, and closes it.
        """
        self.load()
        from .exchange import Exchange

        return Exchange(receiver, name, args, named).run()


class Inbox:
    """Where one parser's messages come in, and its commands wait for theirs."""

    def __init__(self, parser: "Parser") -> None:
        self._parser = parser
        self.family: "Family | None" = None
        self.waits: "list[Wait]" = []  # a command in a callback adds to the one that it interrupts
        # What the commands have learnt of this receiver. It outlasts the tables, so is plain data.
        self.memory: dict = {}
        parser.hooks.listen(self.hear)

    def hear(self, data: bytearray, length: int, is_frame: bool = False) -> None:
        """Take a sentence or a frame. One that nobody wants allocates nothing."""
        parser = self._parser
        if parser.family and (self.waits or parser.on_message):
            parser.family.FAMILY.load()
            from .messages import deliver

            deliver(parser, self.waits, data, length, is_frame)
