"""The one exchange behind blocking and awaited commands: send, wait, match, try again."""

from . import CommandError, _port
from ._link import check_idle, draining, frame, pausing, writing
from ._table import cut, scaled

if False:  # types only
    from typing import Any, Generator

    from ._message import Message

    Steps = Generator[None, None, Any]


def run(receiver: "Any", plan: dict) -> "Steps":
    check_idle(receiver)
    exchange = _Exchange(receiver, plan)
    reply = yield from exchange.tries()
    if exchange.problem and reply == []:  # if the link works, the silence was an empty list
        yield from exchange.ask(plan["probe"][0], [plan["probe"][1]])
    if exchange.problem:
        raise CommandError(plan["name"] + ": " + exchange.problem)
    return reply


class _Exchange:
    """Carries out a plan of `_request.plan`."""

    def __init__(self, receiver: "Any", plan: dict) -> None:
        self.receiver = receiver
        self.family = plan["family"]
        self.plan = plan
        self.problem = ""  # why the last wait came to nothing
        self.refused = False

    def tries(self) -> "Steps":
        """Go through the command's steps until none leaves a problem."""
        for attempt in range(3):
            reply = settings = None
            self.problem = ""
            yield from draining(self.receiver)  # what was said before is no reply
            for verb, body, expected in self.plan["steps"]:
                if verb == "wake":
                    yield from writing(self.receiver, b"\n")
                    yield from pausing(int(body))
                elif verb == "gap":
                    from ._output import between_bursts

                    yield from between_bursts(self.receiver)
                elif verb == "relist":
                    return getattr(reply, "rate_hz", None)  # for the next stage
                elif verb != "once" or not attempt:
                    if settings:
                        body = _filled(body, settings._wire)
                    reply = yield from self.ask(body, expected, verb)
                    settings = reply if verb == "read" else None
                if self.problem:
                    break
            if not self.problem or self.refused or verb == "once":
                return reply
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

        def claim(message: "Message") -> bool:
            if complete():
                return False
            reason = refusal and message.name == refusal[0] and refusal[1](body, message)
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

        waiting = (claim, self.plan["messages"])
        receiver._replies.append(waiting)
        standard = None
        if len(wanted) == 3:
            from ._output import listen_for

            standard = listen_for(receiver, wanted, claim)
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
            receiver._replies.remove(waiting)
            if standard:
                receiver._unlisten(standard)
        if replies and complete():
            self.problem = ""
        if verb == "list":
            return [message for message in replies if message.total]
        return replies[0] if replies else None

    def _agrees(self, reply: "Message", conditions: "list[str]") -> bool:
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


def _filled(body: str, settings: "list[str]") -> str:
    """The sentence, with each field that it leaves out taken from the present settings."""
    fields = body.split(",")
    fields += [""] * (len(settings) + 1 - len(fields))
    for at, setting in enumerate(settings):
        fields[at + 1] = fields[at + 1] or setting
    return ",".join(fields)
