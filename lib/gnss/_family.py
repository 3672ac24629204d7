"""A receiver family: its tables, and the little that has to stay in RAM to use them.

docs/commands/tables.md gives the notation of the tables.
"""

import gc
import sys

if False:  # types only
    from typing import Any, Callable, Generator


class Family:
    def __init__(
        self,
        messages: str,
        commands: str = "",
        names: "dict[str, Any] | None" = None,
        fix_sentences: tuple = (),
        watch: "Callable[[Any, Any, int], None] | None" = None,
        max_length: int = 250,
    ) -> None:
        self.messages = messages
        self.commands = commands
        self.names = names or {}  # the kinds and functions that the tables name
        self.fix_sentences = fix_sentences
        self.watch = watch
        self.max_length = max_length

    def attach(self, parser: "Any") -> None:
        def listener(line: bytearray, length: int) -> None:
            family = parser.family and parser.family._FAMILY
            if family and family.watch:
                family.watch(parser, line, length)
            if family and (parser._replies or parser.on_message):
                from ._decode import deliver

                deliver(family, parser, line, length)

        if not hasattr(parser, "_replies"):
            parser._replies = []  # of the commands that wait; each may claim a message
            parser._listen(listener)

    def command(self, receiver: "Any", name: str, args: tuple, fields: dict) -> "Any":
        steps = self.exchange(receiver, name, args, fields)
        from ._link import finish

        return finish(receiver, steps)

    def exchange(
        self, receiver: "Any", name: str, args: tuple, fields: dict
    ) -> "Generator[None, None, Any]":
        """Check a command, and return the generator that carries it out.

        The generator never blocks. Its driver polls the receiver between steps, and closes it.
        """
        unload("")
        try:
            from ._request import plan

            checked = plan(self, name, args, fields)
            del plan  # so that checking and sending are never in RAM together
        finally:
            unload("_request _encode")
        from ._exchange import Exchange

        self.attach(receiver)  # the family may have been set after the receiver was made
        return Exchange(receiver, self, checked).run()


def unload(names: str) -> None:
    """Give back the RAM of modules, where they are quick to load again."""
    package = sys.modules["gnss"]
    if getattr(package, "__file__", "").endswith(".mpy"):
        for name in names.split():
            if sys.modules.pop("gnss." + name, None):
                delattr(package, name)
        gc.collect()  # or the next module is scattered among the garbage, and may not fit
