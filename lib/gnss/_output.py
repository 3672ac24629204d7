"""The parts of commands that listen to the receiver's regular output."""

from ._link import pausing

if False:  # types only
    from typing import Any, Callable, Generator

    Steps = Generator[None, None, Any]


def listen_for(receiver: "Any", name: str, claim: "Callable") -> "Callable":
    """Offer each standard sentence of that name to `claim`. Returns the listener."""
    from ._decode import split
    from ._message import Message

    def listener(line: bytearray, length: int) -> None:
        if line[3:7] == (name + ",").encode():
            try:
                wire = split(line, length)[1:]
            except ValueError:
                receiver._count_bad_message()
                return
            claim(Message(name, " fields:", {"fields": wire}, wire, []))

    receiver._listen(listener, True)
    return listener


def between_bursts(receiver: "Any") -> "Steps":
    """Wait for an epoch to end and the line to fall silent, so that none straddles a change."""
    stats = receiver.stats
    epochs = stats.epochs
    for _ in range(120):  # a little over the longest period
        count = stats.bytes
        yield from pausing(10)
        if stats.epochs != epochs and stats.bytes == count:
            return
