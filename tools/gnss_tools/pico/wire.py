"""The two wires between a UART of the emulated Pico and a receiver, on the Pico's clock."""

from typing import TYPE_CHECKING, Any, Protocol

from ..sim import SimulatedUART, Simulator
from ..sim._wire import Line

if TYPE_CHECKING:
    from .emulator import Pico

_BURST_BYTES = 15  # what the firmware takes from the FIFO in one interrupt
_BITS_A_BYTE = 10
_NOISE = b"\x80"  # what a UART at another speed makes of a byte
_STANDARD_BAUDRATES = (4800, 9600, 14400, 19200, 38400, 57600, 115200, 230400, 460800, 921600)
_BAUDRATE_TOLERANCE = 0.02

# From the RP2040 datasheet.
_UARTFR, _BUSY = 0x18, 1 << 3
_UARTLCR_H, _HAS_PARITY, _EVEN_PARITY, _TWO_STOP_BITS = 0x2C, 1 << 1, 1 << 2, 1 << 3
_CLK_PERI_CTRL, _AUXSRC_MASK, _AUXSRC_USB_PLL, _USB_PLL_HZ = 0x40008048, 7 << 5, 2 << 5, 48_000_000


class FarEnd(Protocol):
    def catch_up(self, now_ms: float, line: Line) -> bytes:
        """What a UART with these settings has received since the last call."""

    def write(self, data: bytes) -> None: ...
    def write_is_done(self) -> bool: ...


class SimulatedReceiver:
    """A simulator, which must be on a virtual clock."""

    def __init__(self, simulator: Simulator) -> None:
        self._clock = simulator.clock
        self._start_ms = self._clock.now_ms()
        self._port = SimulatedUART(simulator, idle_ms=0)

    def catch_up(self, now_ms: float, line: Line) -> bytes:
        self._clock.sleep_ms(self._start_ms + now_ms - self._clock.now_ms())
        if line != (self._port.baudrate, self._port.stop, self._port.parity):
            self._port.init(line.baudrate, stop=line.stop_bits, parity=line.parity)
        return self._port.read() or b""

    def write(self, data: bytes) -> None:
        self._port.write(data)

    def write_is_done(self) -> bool:
        return self._port.txdone()


class Playback:
    """Bytes sent back to back: all of them, or `burst_bytes` for each byte that the Pico writes."""

    def __init__(self, data: bytes, baudrate: int, burst_bytes: int | None = None) -> None:
        self._data = data
        self._baudrate = baudrate
        self._bytes_a_ms = baudrate / _BITS_A_BYTE / 1000
        self._burst_bytes = burst_bytes or 0
        self._released = 0 if burst_bytes else len(data)
        self._position = 0.0
        self._now_ms = 0.0

    @property
    def finished(self) -> bool:
        return self._position >= len(self._data)

    def catch_up(self, now_ms: float, line: Line) -> bytes:
        start = int(self._position)
        self._position += (now_ms - self._now_ms) * self._bytes_a_ms
        self._position, self._now_ms = min(self._position, self._released), now_ms
        sent = self._data[start : int(self._position)]
        return sent if line.baudrate == self._baudrate else _NOISE * len(sent)

    def write(self, data: bytes) -> None:
        self._released += len(data) * self._burst_bytes

    def write_is_done(self) -> bool:
        return True


class Wire:
    """Connects `far_end` inside a `with` block. Its time runs while the Pico's UART is on."""

    def __init__(self, pico: "Pico", far_end: FarEnd, uart_id: int = 0) -> None:
        self._mcu = pico.mcu
        self._far_end = far_end
        self._uart: Any = pico.mcu.uart[uart_id]
        self._read_register = self._uart.read_uint32
        self._alarm = pico.mcu.clock.create_alarm(self._tick)
        self._seen_ns = pico.mcu.clock.nanos
        self._elapsed_ms = 0.0

    def __enter__(self) -> "Wire":
        self._uart.on_byte = self._transmit
        self._uart.read_uint32 = self._read_with_busy_flag
        self._tick()
        return self

    def __exit__(self, *exception: object) -> None:
        self._alarm.cancel()
        self._uart.on_byte = None
        del self._uart.read_uint32

    @property
    def baudrate(self) -> int | None:
        """The speed that the Pico's UART is set to, or None while it is off."""
        if not (self._uart.enabled and self._uart.baud_divider):
            return None
        # rp2040py takes the UART's clock to be the system's, but the firmware may choose USB's.
        from_usb = self._mcu.read_uint32(_CLK_PERI_CTRL) & _AUXSRC_MASK == _AUXSRC_USB_PLL
        exact = (_USB_PLL_HZ if from_usb else self._mcu.clk_peri) / 16 / self._uart.baud_divider
        near = (rate for rate in _STANDARD_BAUDRATES if abs(exact / rate - 1) < _BAUDRATE_TOLERANCE)
        return next(near, round(exact))

    def _tick(self) -> None:
        baudrate = self._catch_up()
        burst_s = _BURST_BYTES * _BITS_A_BYTE / baudrate if baudrate else 1
        self._alarm.schedule(min(burst_s, 0.001) * 1e9)

    def _catch_up(self) -> int | None:
        baudrate, now_ns = self.baudrate, self._mcu.clock.nanos
        if baudrate:
            self._elapsed_ms += (now_ns - self._seen_ns) / 1e6
            control = self._read_register(_UARTLCR_H)
            parity = int(not control & _EVEN_PARITY) if control & _HAS_PARITY else None
            line = Line(baudrate, 2 if control & _TWO_STOP_BITS else 1, parity)
            for byte in self._far_end.catch_up(self._elapsed_ms, line):
                self._uart.feed_byte(byte)  # a full FIFO drops it
        self._seen_ns = now_ns
        return baudrate

    def _transmit(self, byte: int) -> None:
        self._catch_up()
        self._far_end.write(bytes([byte]))

    def _read_with_busy_flag(self, offset: int) -> int:
        """rp2040py sends in no time, which would hide a change of speed in mid-command."""
        busy = offset == _UARTFR and not self._far_end.write_is_done()
        return self._read_register(offset) | (_BUSY if busy else 0)
