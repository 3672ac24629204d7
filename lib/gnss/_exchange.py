"""The one exchange behind blocking and awaited commands: send, wait, match, try again."""

from . import CommandError, _port
from ._decode import split
from ._family import unload
from ._link import check_idle, draining, frame, pausing, writing
from ._message import Message
from ._request import Request
from ._table import cut

if False:  # types only
    from typing import Any, Generator

    Steps = Generator[None, None, Any]


class Exchange:
    def __init__(self, receiver: "Any", request: Request) -> None:
        self.receiver = receiver
        self.request = request
        self.problem = ""  # why the last wait came to nothing
        self.refused = False

    def run(self) -> "Steps":
        try:
            check_idle(self.receiver)
            reply = yield from self.tries(3)
            if self.problem:
                raise CommandError(self.request.name + ": " + self.problem)
            return reply
        finally:
            unload(self.receiver)

    def tries(self, count: int) -> "Steps":
        """Go through the command's steps until none leaves a problem."""
        request = self.request
        for attempt in range(count):
            reply = None
            self.problem = ""
            yield from draining(self.receiver)  # what was said before is no reply
            for step in request.steps:
                verb, rest = cut(step, " ")
                template, expected = cut(rest, " > ")
                if verb == "move":
                    from ._speed import move

                    return (yield from move(self, template, expected))
                if verb == "wake":
                    yield from writing(self.receiver, b"\n")
                    yield from pausing(int(rest))
                elif verb == "read":
                    if request.needs_reading(expected):
                        reply = yield from self.ask(template, expected, verb)
                        request.settings = reply._wire if reply else []
                elif verb in ("send", "list") or (verb == "once" and not attempt):
                    reply = yield from self.ask(template, expected, verb)
                if self.problem:
                    break
            if not self.problem or self.refused or verb == "once":
                return reply
        if verb == "list" and not reply and (yield from self.probe(1)):
            self.problem = ""  # the link works, so the silence was an empty list
        return reply

    def probe(self, count: int) -> "Steps":
        """The receiver's version if the link works, else None."""
        return Exchange(self.receiver, Request(self.request.family, "version", (), {})).tries(count)

    def ask(self, template: str, expected: str, verb: str = "send") -> "Steps":
        """Send one sentence, and wait for its reply if it has one."""
        receiver, request = self.receiver, self.request
        body = request.sentence(template)
        line = frame(body)
        if not expected:
            yield from writing(receiver, line)
            if request.family.watch:
                request.family.watch(receiver, line, len(line))
            return None
        conditions = expected.split()
        wanted = conditions.pop(0).format(**request.values)
        optional = wanted[-1] == "?"
        wanted = wanted.rstrip("?")
        refusal = request.family.names.get("refusal")
        replies: list = []
        self.problem = "" if optional else "no reply to " + body

        def complete() -> bool:
            if replies and verb == "list":
                return len(replies) >= replies[0].total
            return self.refused or bool(replies)

        def claim(message: Message) -> bool:
            if complete():
                return False
            reason = refusal and refusal(body, message)
            if reason:
                self.problem, self.refused = "the receiver says " + reason, True
                return True
            if message.name != wanted:
                return False
            if verb == "list":
                if message._fields.get("total") != 0:
                    if message._fields.get("index") != len(replies) + 1:
                        return False
            elif verb != "read" and not request.agrees(message, conditions):
                self.problem = "did not take: the receiver shows " + ",".join(message._wire)
                return False
            replies.append(message)
            return True

        def standard(line: bytearray, length: int) -> None:
            if str(line[3:7], "ascii") == wanted + ",":
                wire = split(line, length)[1:]
                claim(Message(wanted, {"fields": wire}, wire))

        receiver._replies.append(claim)
        if len(wanted) == 3:
            receiver._listen(standard, True)
        try:
            yield from writing(receiver, line)
            seen = -1
            while seen < len(replies) and not complete():  # each line of a list gets its time
                seen = len(replies)
                started_ms = _port.ticks_ms()
                while seen == len(replies) and not self.refused:
                    if _port.ticks_diff(_port.ticks_ms(), started_ms) > receiver.command_timeout_ms:
                        yield from draining(receiver)  # a slow callback may have held it up
                        break
                    yield
        finally:
            receiver._replies.remove(claim)
            if len(wanted) == 3:
                receiver._unlisten(standard)
        if replies and complete():
            self.problem = ""
        if verb == "list":
            return [message for message in replies if message.total]
        return replies[0] if replies else None
