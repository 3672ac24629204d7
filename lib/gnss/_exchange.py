"""The one exchange behind blocking and awaited commands: send, wait, match, try again."""

from . import CommandError, _port
from ._decode import split
from ._family import Family, unload
from ._link import check_idle, draining, frame, pausing, writing
from ._message import Message
from ._table import cut, scaled

if False:  # types only
    from typing import Any, Generator

    Steps = Generator[None, None, Any]


class Exchange:
    """Carries out a plan of `_request.plan`."""

    def __init__(self, receiver: "Any", family: Family, plan: dict) -> None:
        self.receiver = receiver
        self.family = family
        self.plan = plan
        self.problem = ""  # why the last wait came to nothing
        self.refused = False

    def run(self) -> "Steps":
        try:
            check_idle(self.receiver)
            reply = yield from self._tries(3)
            if self.problem:
                raise CommandError(self.plan["name"] + ": " + self.problem)
            return reply
        finally:
            unload("_exchange _speed _uart _link")
            if not self.receiver.on_message:
                unload("_decode _table")

    def probe(self, count: int) -> "Steps":
        """The receiver's version if the link works, else None."""
        return Exchange(self.receiver, self.family, self.plan["probe"])._tries(count)

    def _tries(self, count: int) -> "Steps":
        """Go through the command's steps until none leaves a problem."""
        for attempt in range(count):
            reply = settings = None
            self.problem = ""
            yield from draining(self.receiver)  # what was said before is no reply
            for verb, body, expected in self.plan["steps"]:
                if verb == "move":
                    from ._speed import move

                    return (yield from move(self, body, expected))
                if verb == "wake":
                    yield from writing(self.receiver, b"\n")
                    yield from pausing(int(body))
                elif verb == "gap":
                    yield from _between_bursts(self.receiver)
                elif verb != "once" or not attempt:
                    if settings:
                        body = _filled(body, settings._wire)
                    reply = yield from self.ask(body, expected, verb)
                    settings = reply if verb == "read" else None
                if self.problem:
                    break
            if not self.problem or self.refused or verb == "once":
                return reply
        if verb == "list" and not reply and (yield from self.probe(1)):
            self.problem = ""  # the link works, so the silence was an empty list
        return reply

    def ask(self, body: str, expected: "list[str]", verb: str = "send") -> "Steps":
        """Send one sentence, and wait for its reply if it has one."""
        receiver = self.receiver
        line = frame(body)
        if not expected:
            yield from writing(receiver, line)
            if self.family.watch:
                self.family.watch(receiver, line, len(line))
            return None
        wanted = expected[0].rstrip("?")
        self.problem = "no reply to " + body if wanted == expected[0] else ""
        refusal = self.family.names.get("refusal")
        replies: list = []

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
                total = getattr(message, "total", None)
                if total is None or (total and message.index != len(replies) + 1):
                    return False
            elif verb != "read" and not self._agrees(message, expected[1:]):
                self.problem = "did not take: the receiver shows " + ",".join(message._wire)
                return False
            replies.append(message)
            return True

        def standard(line: bytearray, length: int) -> None:
            if line[3:7] == (wanted + ",").encode():
                wire = split(line, length)[1:]
                claim(Message(wanted, wanted + " fields:", [wire], wire))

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

    def _agrees(self, reply: Message, conditions: "list[str]") -> bool:
        """Whether a reply shows what was set, and meets each `field=text` or named function."""
        values = self.plan["values"]
        for name, value in values.items():
            shown, slack = getattr(reply, name, value), self.plan["slack"].get(name)
            if shown is not None and slack:
                if abs(scaled(value, 10) - scaled(shown, 10)) > scaled(slack, 10):
                    return False
            elif shown != value:
                return False
        for condition in conditions:
            name, text = cut(condition, "=")
            if text and str(getattr(reply, name, None)) != text:
                return False
            if not text and not self.family.names[name](values, reply):
                return False
        return not [name for name in self.plan["asked"] if getattr(reply, name) is None]


def _between_bursts(receiver: "Any") -> "Steps":
    """Wait for an epoch to end and the line to fall silent, so that none straddles a change."""
    stats = receiver.stats
    epochs = stats.epochs
    for _ in range(120):  # a little over the longest period
        count = stats.bytes
        yield from pausing(10)
        if stats.epochs != epochs and stats.bytes == count:
            return


def _filled(body: str, settings: "list[str]") -> str:
    """The sentence, with each field that it leaves out taken from the present settings."""
    fields = body.split(",")
    fields += [""] * (len(settings) + 1 - len(fields))
    for at, setting in enumerate(settings):
        fields[at + 1] = fields[at + 1] or setting
    return ",".join(fields)
