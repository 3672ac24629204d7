"""A host for the simulators that uses none of their code, nor the driver's, to read and write."""

import pynmea2

from gnss_tools.sim import SimulatedUART, create


def framed(body):
    return f"${body}*{pynmea2.NMEASentence.checksum(body):02X}\r\n".encode()


def bodies(data):
    """The intact sentences in these bytes."""
    lines = (b"$" + line.rpartition(b"$")[2] for line in data.splitlines(keepends=True))
    return [
        line[1:-5].decode()
        for line in lines
        if line.isascii() and line == framed(line[1:-5].decode())
    ]


def named(found, name):
    """The fields, address first, of the sentences whose address ends with this name."""
    return [body.split(",") for body in found if body.split(",")[0].endswith(name)]


def addresses(found):
    return [body.split(",")[0] for body in found]


class Bench:
    """A receiver whose greeting and first epochs have been read."""

    def __init__(self, family, **options):
        self.sim = create(family, **options)
        self.uart = SimulatedUART(self.sim, rxbuf=1 << 20)
        self.listen(1995)

    def raw(self, duration_ms=1000):
        self.sim.clock.sleep_ms(duration_ms)
        return self.uart.read() or b""

    def listen(self, duration_ms=1000):
        return bodies(self.raw(duration_ms))

    def send(self, *commands, listen_ms=1000):
        """All that is heard after sending these."""
        for body in commands:
            self.uart.write(framed(body))
        return self.listen(listen_ms)

    def then(self, *commands):
        """The output of the first whole second in which these commands have been obeyed."""
        self.send(*commands)
        return self.listen()
