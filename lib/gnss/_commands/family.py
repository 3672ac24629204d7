"""A family of receivers: its messages and its commands, and their hold on a parser.

This is all that a family needs for reading fixes, so it imports the rest at its first use.
"""

import gc

if False:  # types only
    from typing import Any, Callable, Generator, Iterable

    from .command import Command
    from .messages import Layout


class Family:
    """docs/commands/tables.md tells how to write one."""

    _deferred = ""  # the module that holds the tables, where `gnss flash` has split them off

    def __init__(
        self,
        *,
        max_length: int = 250,
        framing: "Any" = None,
        watch: "Callable[[Any, Any, int], None] | None" = None,
        untracked_snr: "int | None" = None,
        check: bool = True,
    ) -> None:
        self.FAMILY = self  # so that it can stand where a family's module does
        self.max_length = max_length
        self.framing = framing
        self.watch = watch
        self.untracked_snr = untracked_snr
        self.layouts: "list[Layout]" = []
        self.rows: "Callable[[], Iterable[Command]]" = tuple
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
        module, self._deferred = self._deferred, ""
        if module:
            gc.collect()  # loaded among garbage, the tables would leave the heap in small pieces
            try:
                __import__(module)
            except BaseException:  # such as MemoryError: the next use starts afresh
                self._deferred, self.layouts = module, []
                raise
        return self.layouts

    def row(self, name: str) -> "Command":
        self.load()
        names = []
        for command in self.rows():
            if command.name == name:
                return command
            names.append(command.name)
        raise ValueError("no command %r; this family has %s" % (name, ", ".join(names) or "none"))

    # For Parser, Receiver and aio.

    def attach(self, parser: "Any") -> None:
        """Listen to the parser, unless that is done already."""
        if self._unchecked:
            from .checks import check

            check(self)
            self._unchecked = False
        if getattr(parser, "_attached", None) is self:
            return
        parser._attached = self
        parser._inbox = getattr(parser, "_inbox", None) or Inbox(parser)
        parser._inbox.memory.clear()
        if parser.on_message:
            self.load()  # now, so that the first message does not hold up the reading
        if self.watch:
            parser.hooks.listen(lambda line, length: self.show(parser, line, length), True)
        if self.untracked_snr is not None:
            parser.hooks.set_untracked_snr(self.untracked_snr)
        if self.framing:
            inbox, framing = parser._inbox, self.framing
            parser.hooks.take_frames(framing, lambda data, count: inbox.hear(data, count, framing))

    def show(self, parser: "Any", line: "bytes | bytearray", length: int) -> None:
        """Let `watch` see a sentence, whether received or sent."""
        if self.watch and parser.family and parser.family.FAMILY is self:
            self.watch(parser, line, length)

    def steps(self, receiver: "Any", name: str, args: tuple, named: dict) -> "Generator":
        """Check a command, and return the generator that carries it out.

        The generator never blocks. Its driver polls the receiver between steps, and closes it.
        """
        self.attach(receiver)  # the family may have been set after the receiver was made
        self.load()
        from .exchange import Exchange

        return Exchange(receiver, name, args, named).run()


class Inbox:
    """Where one parser's messages come in, and its commands wait for theirs."""

    def __init__(self, parser: "Any") -> None:
        self._parser = parser
        self.waits: list = []  # a command in a callback adds its own to the one that it interrupts
        self.memory: dict = {}  # what the family's commands have learnt of this receiver
        parser.hooks.listen(self.hear)

    def hear(self, data: "Any", length: int, framing: "Any" = None) -> None:
        """Take a sentence, or a frame of this framing. One that nobody wants allocates nothing."""
        parser = self._parser
        if parser.family and (self.waits or parser.on_message):
            from .messages import body_of, deliver

            if framing:
                deliver(parser, framing.body(bytes(data[:length])))
            else:
                deliver(parser, body_of(parser, data, length))
