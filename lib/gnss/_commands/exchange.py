"""The one exchange behind blocking and awaited commands: send, wait, match, try again."""

from .. import CommandError, _port
from .._port import const
from .command import PENDING, NoReply, Refused, Request
from .fields import as_text
from .link import link_to, pause, sentence, since_ms

if False:  # types only
    from typing import Any, Callable

    from .link import Steps
    from .messages import Layout, Message

_TRIES = const(3)
_MOST_RENEWALS = const(64)  # of one wait, by the lines of a list or by "still processing"


class Exchange(Request):
    """One call of a command. A row's function gets it, and is built from its public methods.

    A body is text for a sentence, and bytes for a binary frame.
    """

    def __init__(self, receiver: "Any", name: str, args: tuple, named: dict) -> None:
        self.receiver = receiver
        self.family = receiver.family.FAMILY
        super().__init__(self.family.row(as_text(name)), args, named)
        self.memory = receiver._inbox.memory
        self.link = link_to(receiver)
        self.tries_left = 0
        self._was_sent = False
        self._wait: "Any" = None  # the last

    def run(self) -> "Steps":
        command = self.command
        self.link.check_idle()
        try:
            return (yield from self.attempts(_TRIES if command.repeat or command.shown_by else 1))
        except Refused as refusal:
            problem = "the receiver says %s" % refusal
        except CommandError as error:
            problem = str(error)
        raise CommandError(command.name + ": " + problem)

    def attempts(self, tries: int) -> "Steps":
        """Carry out the row, from its start again if a reply fails to come."""
        send = self.command.send
        while True:
            tries = self.tries_left = tries - 1
            yield from self.link.drain()  # what was said before is no reply
            steps = send(self) if callable(send) else self.fill(send)
            try:
                if isinstance(steps, (str, bytes)):
                    steps = self.confirm(steps)
                return (yield from steps)
            except NoReply:
                if not tries:
                    raise

    def fill(self, template: "Any") -> "Any":
        """The template with the arguments' codes for each `{}` or `{name}`; blank if not given."""
        if isinstance(template, bytes):
            return template
        codes = {name: self.codes.get(name, "") for name in self.names}
        return template.format(*map(codes.get, self.names), **codes)

    def send(self, *bodies: "str | bytes") -> "Steps":
        """Send, and expect nothing. Several go as one, so that nothing can stop them half way."""
        lines = list(map(self._framed, bodies))
        yield from self.link.write(b"".join(lines))
        for line in lines:
            self.family.show(self.receiver, line, len(line))

    def confirm(self, body: "str | bytes") -> "Steps":
        """Send, and see that it took in the way that the row says. Returns the reply, if any."""
        command = self.command
        if command.moves and not self.is_risky:  # after a risky one, no NMEA may be left to follow
            from .speed import move

            return (yield from move(self, body))
        reply = command.shown_by or command.reply
        if command.shown_by or not reply:
            if command.repeat or not self._was_sent:
                self._was_sent = True
                yield from self.send(body)
            if not reply:
                return None
            body = reply.query
        elif isinstance(reply, str):
            name = reply.format(**self.values)
            reply = [layout for layout in self.family.layouts if layout.name == name][0]
        try:
            return (yield from self.ask(body, reply, self.is_shown))
        except NoReply:
            if not command.silence_ok:
                raise

    def is_shown(self, reply: "Message") -> bool:
        """Whether each field of the reply that has an argument's name agrees, and `shows` holds."""
        for field in self.fields:
            asked = self.values.get(field.name)
            if asked is not None and not field.agrees(asked, reply._values.get(field.name, asked)):
                return False
        shows = self.command.shows or {}
        if callable(shows):
            return shows(self, reply)
        return all(getattr(reply, name) == value for name, value in shows.items())

    def ask(self, body: "Any", layout: "Layout", accept: "Callable | None" = None) -> "Steps":
        """Send, and return the first such message that `accept` takes. Raises NoReply."""
        replies = yield from self.collect(body, (layout,), bool, accept)
        if replies:
            return replies[0]
        unlike, unfit = self._wait.unlike, self._wait.unfit
        if unlike:
            shown = ",".join(unlike._wire) if isinstance(unlike._wire, list) else repr(unlike)
            raise NoReply("did not take: the receiver shows " + shown)
        hint = "; %s came, but does not fit the table" % _spelt(unfit) if unfit else ""
        raise NoReply("no reply to " + _spelt(body) + hint)

    def read(self, layout: "Layout") -> "Steps":
        """Ask for a message by its `query`."""
        return self.ask(layout.query, layout)

    def collect(
        self, body: "Any", layouts: tuple, until: "Callable", accept: "Callable | None" = None
    ) -> "Steps":
        """Send, and return the list of replies when `until(replies)` holds or no more come."""
        wait, waits = _Wait(body, layouts, until, accept), self.receiver._inbox.waits
        waits.append(wait)
        try:
            yield from self.send(body)
            for _ in range(_MOST_RENEWALS):
                wait.has_news, started_ms = False, _port.ticks_ms()
                while not (wait.is_over or wait.has_news):
                    if since_ms(started_ms) > self.receiver.command_timeout_ms:
                        yield from self.link.drain()  # a slow callback may have held it up
                        break
                    yield
                if wait.is_over or not wait.has_news:
                    break
        finally:
            waits.remove(wait)
        if wait.refusal:
            raise Refused(wait.refusal)
        self._wait = wait
        return wait.replies

    def amend(self, layout: "Layout", codes: "dict | None" = None) -> "Steps":
        """The message's fields as text, with `codes` put in, and the rest read from the receiver.

        For a sentence that sets several things at once. The codes default to the arguments'.
        """
        codes, fields = codes or self.codes, layout.all_fields()
        wire = []
        if [field for field in fields if field.name and field.name not in codes]:
            wire = list((yield from self.read(layout))._wire)
        at = 0
        for field in fields:
            if field.width and field.name in codes:
                wire += [""] * (at - len(wire))
                wire[at : at + field.width] = str(codes[field.name]).split(",")
            at += field.width
        return ",".join(wire)

    def pause(self, duration_ms: int) -> "Steps":
        return pause(duration_ms)

    def wake(self, duration_ms: int) -> "Steps":
        """Send a byte for a sleeping receiver to lose, and give it time to get up."""
        yield from self.link.write(b"\n")
        yield from pause(duration_ms)

    def _framed(self, body: "str | bytes") -> bytes:
        if isinstance(body, bytes):
            return self.family.framing.frame(body)
        if len(body) > self.family.max_length:
            raise ValueError(self.command.name + " makes too long a sentence; send it in parts")
        return sentence(body)


def _spelt(body: "str | bytes") -> str:
    return body if isinstance(body, str) else "frame " + body.hex()


class _Wait:
    """The replies to one sentence or frame. The inbox offers it each message that comes."""

    def __init__(self, sent: "Any", layouts: tuple, until: "Callable", accept: "Any") -> None:
        self.layouts = layouts
        self.replies: "list[Message]" = []
        self.unlike: "Message | None" = None  # the last reply that was not accepted
        self.unfit: "str | bytes" = ""  # the last that could not be decoded
        self.refusal = ""
        self.has_news = self.is_over = False
        self._sent = sent
        self._until = until
        self._accept = accept

    def takes(self, layout: "Layout", message: "Message") -> bool:
        if self.is_over:
            return False
        if layout.acknowledges:
            verdict = layout.acknowledges(self._sent, message)
            if not verdict:
                return False
            self.has_news = True
            if isinstance(verdict, str):
                self.refusal, self.is_over = verdict, True
            if self.is_over or verdict is PENDING or layout not in self.layouts:
                return True
        elif layout not in self.layouts:
            return False
        if self._accept and not self._accept(message):
            self.unlike = message
            return False
        self.replies.append(message)
        self.has_news, self.is_over = True, self._until(self.replies)
        return True
