"""A receiver family: the little that has to stay in RAM to use its tables.

docs/commands/tables.md gives the notation of the tables.
"""

import gc
import sys

if False:  # types only
    from typing import Any, Callable, Generator


class Family:
    def __init__(
        self,
        table: "Callable[[], Any]",
        names: "dict[str, Any] | None" = None,
        fix_sentences: tuple = (),
        watch: "Callable[[Any, Any, int], None] | None" = None,
        max_length: int = 250,
    ) -> None:
        self.table = table  # imports the module of tables, which need not stay in RAM
        self.fix_sentences = fix_sentences
        self.watch = watch
        self.max_length = max_length
        self.names = names or {}  # the kinds and functions that the tables name
        self.messages = ()  # that table, kept once somebody has a handler for them

    def attach(self, parser: "Any") -> None:
        def listener(line: bytearray, length: int) -> None:
            family = parser.family and parser.family._FAMILY
            if family and family.watch:
                family.watch(parser, line, length)
            if parser._catch and parser._catch(line, length):
                return
            if family and (parser._replies or parser.on_message):
                from ._decode import deliver

                deliver(family, parser, line, length)

        if not hasattr(parser, "_replies"):
            parser._replies = []  # of the commands that wait; (claim, its rows of messages)
            parser._catch = None  # may claim a line before it is decoded
            parser._listen(listener)

    def command(self, receiver: "Any", name: str, args: tuple, fields: dict) -> "Any":
        steps = self.exchange(receiver, name, args, fields, True)
        from ._link import finish

        return finish(receiver, steps)

    def exchange(
        self, receiver: "Any", name: str, args: tuple, fields: dict, polls: bool = False
    ) -> "Generator[None, None, Any]":
        """Check a command, and return the generator that carries it out.

        The generator never blocks. Its driver polls the receiver between steps, and closes it.
        Loading and checking take long, so with `polls` the UART is read between their parts.
        """
        self.attach(receiver)  # the family may have been set after the receiver was made
        unload("")
        try:
            from ._prepare import prepare

            plan = prepare(self, receiver, name, args, fields, polls)
            del prepare
        finally:
            unload("_prepare _rows _request _encode _needs")
        from ._stages import stages

        return stages(receiver, plan)


def unload(names: str, collect: bool = True) -> None:
    """Give back the RAM of modules, where they are quick to load again."""
    package = sys.modules["gnss"]
    if getattr(package, "__file__", "").endswith(".mpy"):
        for name in names.split():
            if sys.modules.pop("gnss." + name, None):
                delattr(package, name)
        if collect:  # or the next module is scattered among the garbage, and may not fit
            gc.collect()
