"""A module on an I2C bus, made to look like a UART: `Receiver(I2CPort(i2c))`."""

from ._port import const, sleep_ms, ticks_diff, ticks_ms

if False:  # types only
    from typing import Any

_MEDIATEK_ADDRESS = const(0x10)
_UBLOX_ADDRESS = const(0x42)

_IDLE_MS = const(20)  # the bus is left alone for so long after the module had nothing
_CHUNK_BYTES = const(64)

_COUNT_REGISTER = const(0xFD)  # u-blox: two bytes, the high one first
_FALSE_COUNT = const(0x8000)  # more than any module holds; a floating bus reads as 0xFFFF

_PEEK_BYTES = const(4)  # MediaTek: enough to tell whether a burst has begun
_BACKLOG_BYTES = const(4096)  # stands for what it holds, which it does not tell
_REFILL_MS = const(3)  # it takes 2, and a sleep may end up to 1 early
_WRITE_BYTES = const(255)
_WRITE_GAP_MS = const(10)

_LINE_FEED = const(10)
_CARRIAGE_RETURN = const(13)


class I2CPort:
    """Stands in for the UART. Address 0x10 is taken for a MediaTek, and any other for a u-blox."""

    def __init__(self, i2c: "Any", address: "int | None" = None) -> None:
        self.address = _find(i2c) if address is None else address
        kind = _MediaTek if self.address == _MEDIATEK_ADDRESS else _Ublox
        self._chunk = bytearray(_CHUNK_BYTES)
        self._module = kind(i2c, self.address, memoryview(self._chunk))
        self._start = self._end = 0  # of the chunk's unread bytes
        self._idle_ticks_ms: "int | None" = None

    def any(self) -> int:
        """0 if the module has nothing to say, else the most bytes that may be waiting."""
        if self._start == self._end and not _is_recent(self._idle_ticks_ms, _IDLE_MS):
            self._fetch()
        unread = self._end - self._start
        return unread + self._module.backlog if unread else 0

    def readinto(self, buffer: "bytearray | memoryview", most: "int | None" = None) -> "int | None":
        """Read some of what is waiting. Returns how many bytes, or None for none."""
        if not self.any():
            return None
        chunk, start = self._chunk, self._start
        count = min(self._end - start, len(buffer), _CHUNK_BYTES if most is None else most)
        for index in range(count):
            buffer[index] = chunk[start + index]
        self._start += count
        return count

    def write(self, data: "bytes | bytearray | memoryview") -> "int | None":
        """Returns how many bytes were taken, or None if the module is not ready for more."""
        try:
            return self._module.write(data) or None
        except OSError as error:
            raise self._explained(error) from None

    def _fetch(self) -> None:
        self._start = self._end = 0
        self._idle_ticks_ms = None
        try:
            self._end = self._module.read()
        except OSError as error:  # which is no silence: what it holds is growing old
            raise self._explained(error) from None
        if not self._end:
            self._idle_ticks_ms = ticks_ms()

    def _explained(self, error: OSError) -> OSError:
        return OSError(
            error.args[0], "the GNSS module at I2C 0x%02X does not answer" % self.address
        )


class _Ublox:
    """It tells how many bytes it holds. Its padding, 0xFF, is also data, so none may be read."""

    def __init__(self, i2c: "Any", address: int, chunk: memoryview) -> None:
        self.backlog = 0
        self._i2c = i2c
        self._address = address
        self._count = bytearray(2)
        # A read fills its whole buffer, and cutting one to size would allocate.
        self._views = (chunk, chunk[:16], chunk[:4], chunk[:1])
        self._lone_byte = b""

    def read(self) -> int:
        # Asked every time, since a module that is not read for two seconds drops what it holds.
        self._i2c.readfrom_mem_into(self._address, _COUNT_REGISTER, self._count)
        count = self._count[0] * 256 + self._count[1]
        for view in self._views:
            if len(view) <= count < _FALSE_COUNT:
                self._i2c.readfrom_into(self._address, view)
                self.backlog = count - len(view)
                return len(view)
        return 0

    def write(self, data: "bytes | bytearray | memoryview") -> int:
        whole = self._lone_byte + bytes(data)
        if len(whole) < 2:  # it would be taken for a register's number, so it waits for more
            self._lone_byte = whole
            return len(data)
        early, self._lone_byte = len(self._lone_byte), b""
        return max(0, self._i2c.writeto(self._address, whole) - early)


class _MediaTek:
    """It gives line feeds when it has nothing, and while it refills its buffer in mid-sentence."""

    backlog = _BACKLOG_BYTES

    def __init__(self, i2c: "Any", address: int, chunk: memoryview) -> None:
        self._i2c = i2c
        self._address = address
        self._chunk = chunk
        self._peek = chunk[:_PEEK_BYTES]
        self._in_burst = False
        self._last_byte = _LINE_FEED
        self._written_ticks_ms: "int | None" = None

    def read(self) -> int:
        count = self._read_without_padding(self._chunk if self._in_burst else self._peek)
        if self._in_burst and not count:
            sleep_ms(_REFILL_MS)  # only then does padding mean that it has no more
            count = self._read_without_padding(self._peek)
        self._in_burst = count > 0
        return count

    def write(self, data: "bytes | bytearray | memoryview") -> int:
        if _is_recent(self._written_ticks_ms, _WRITE_GAP_MS):
            return 0
        count = self._i2c.writeto(self._address, data[:_WRITE_BYTES])
        self._written_ticks_ms = ticks_ms()
        return count

    def _read_without_padding(self, view: memoryview) -> int:
        self._i2c.readfrom_into(self._address, view)
        count, last_byte = 0, self._last_byte
        for byte in view:
            if byte != _LINE_FEED or last_byte == _CARRIAGE_RETURN:
                view[count] = last_byte = byte
                count += 1
        self._last_byte = last_byte
        return count


def _find(i2c: "Any") -> int:
    found = [address for address in i2c.scan() if address in (_MEDIATEK_ADDRESS, _UBLOX_ADDRESS)]
    if not found:
        raise OSError("no GNSS module at I2C 0x10 or 0x42: check SDA, SCL and the power")
    if len(found) > 1:
        raise OSError("both I2C 0x10 and 0x42 answer: give the GNSS module's address")
    return found[0]


def _is_recent(then_ticks_ms: "int | None", duration_ms: int) -> bool:
    return then_ticks_ms is not None and 0 <= ticks_diff(ticks_ms(), then_ticks_ms) <= duration_ms
