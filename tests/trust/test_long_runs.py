"""What happens sooner or later in a long run leaves the driver usable."""

import dis
import functools
import itertools
import sys

import pytest

import gnss
from gnss import geos
from gnss_tools.sim import SimulatedUART, VirtualClock, create
from gnss_tools.stress.epochs import ORDERS, epoch, values_of
from gnss_tools.stress.soak import soak
from gnss_tools.stress.trials import Wire

EPOCHS = [epoch(ORDERS["timed first"], index) for index in range(12)]
TRUTH = [each.values for each in EPOCHS]


@pytest.fixture
def time():
    clock = VirtualClock()
    with clock:
        yield clock


def _drain(receiver, data, expected=()):
    """Poll until `data` is read. Returns the expected exceptions that came."""
    receiver.uart.waiting += data
    raised = []
    while receiver.uart.waiting:
        try:
            receiver.poll()
        except expected as error:
            raised.append(error)
    return raised


def _stream(first=0, last=None):
    return b"".join(each.data for each in EPOCHS[first:last])


def test_a_short_soak_on_cpython(capfd):
    assert soak(600, [sys.executable]) == 0
    assert "600 fixes of 600 epochs, 0 wrong" in capfd.readouterr().out


def test_a_short_soak_with_machine_code_and_the_heap_locked(arm, capfd):
    assert soak(600, [str(word) for word in arm.command()]) == 0
    assert "with machine code\n600 fixes of 600 epochs, 0 wrong" in capfd.readouterr().out


@pytest.mark.parametrize("callback", ["on_fix", "on_sentence"])
def test_an_exception_from_a_callback_comes_out_of_poll_and_loses_nothing(time, callback):
    fixes = []

    def keep(fix):
        fixes.append(values_of(fix))

    def fail(value, *_):
        if callback == "on_fix":
            keep(value)
        raise ZeroDivisionError

    receiver = gnss.Receiver(Wire(), **{"on_fix": keep, callback: fail})
    assert len(_drain(receiver, _stream(), ZeroDivisionError)) >= len(EPOCHS)
    assert fixes == TRUTH


def test_ctrl_c_in_a_callback(time):
    fixes = []

    def on_fix(fix):
        fixes.append(values_of(fix))
        if len(fixes) == 5:
            raise KeyboardInterrupt

    receiver = gnss.Receiver(Wire(), on_fix=on_fix)
    assert len(_drain(receiver, _stream(), KeyboardInterrupt)) == 1
    assert (fixes[:5], fixes[-5:]) == (TRUTH[:5], TRUTH[-5:])


@functools.cache
def _after_jumps(code):
    """Python and MicroPython take an interrupt at a jump or a call, not between any two lines."""
    instructions = list(dis.get_instructions(code))
    jumps = {*dis.hasjrel, *dis.hasjabs}
    offsets = {each.argval for each in instructions if each.opcode in jumps}
    offsets |= {b.offset for a, b in itertools.pairwise(instructions) if a.opcode in jumps}
    # CPython leaves these outside any `try`, since they cannot raise.
    return offsets - {each.offset for each in instructions if each.opname == "NOP"}


class Interrupter:
    """Raises KeyboardInterrupt at the nth such place in the driver, when it is first reached."""

    def __init__(self, nth):
        self._nth = nth
        self._seen = set()
        self.place = None

    def __call__(self, frame, event, _):
        if self.place or not frame.f_globals["__name__"].startswith("gnss."):
            return None
        if event == "call" or (event == "line" and frame.f_lasti in _after_jumps(frame.f_code)):
            self._seen.add((id(frame.f_code), frame.f_lineno))
            if len(self._seen) > self._nth:
                self.place = f"{frame.f_code.co_filename}:{frame.f_lineno}"
                raise KeyboardInterrupt
        return self


def _interrupted_run(nth, eager):
    fixes = []
    receiver = gnss.Receiver(Wire(), on_fix=lambda fix: fixes.append(values_of(fix)), eager=eager)
    _drain(receiver, _stream(0, 4))
    interrupter, tracer = Interrupter(nth), sys.gettrace()
    receiver.uart.waiting = _stream(4, 5)
    sys.settrace(interrupter)
    try:
        while receiver.uart.waiting:
            receiver.poll()
    except KeyboardInterrupt:
        fixes.append(values_of(receiver.fix))  # what the user then finds at the prompt
    finally:
        sys.settrace(tracer)
    _drain(receiver, _stream(5, 8))
    receiver.flush()
    return interrupter.place, fixes, [(each.number, each.snr) for each in receiver.satellites]


@pytest.mark.parametrize("eager", [True, False])
def test_ctrl_c_anywhere_in_poll(time, eager):
    truths = {each["time_ms"]: each for each in TRUTH}
    faults = []
    for nth in range(10_000):
        place, fixes, sky = _interrupted_run(nth, eager)
        if not place:
            break
        right = all(
            value is None or name == "valid" or value == truths.get(fix["time_ms"], {}).get(name)
            for fix in fixes
            for name, value in fix.items()
        )
        if not (right and fixes[-2:] == TRUTH[6:8] and sky == EPOCHS[7].sky):
            faults.append(place)
    assert nth > 150
    assert not faults, "\n".join(faults)


@pytest.mark.parametrize("callback", ["on_fix", "on_sentence"])
def test_a_command_from_a_callback_is_answered_and_no_epoch_is_lost(callback):
    simulator = create("geos", rate_hz=5)
    simulator.reply_delay_ms = 700
    times, replies = [], []

    def ask(*_):
        if len(times) == 5 and not replies:
            replies.append(receiver.command("version"))

    def on_fix(fix):
        times.append(fix.time_ms if fix.valid and fix.alt_mm and fix.day else None)
        if callback == "on_fix":
            ask()

    with simulator.clock:
        receiver = gnss.Receiver(SimulatedUART(simulator), geos, on_fix)
        receiver.on_sentence = ask if callback == "on_sentence" else None
        while simulator.clock.now_ms() < 4000:
            receiver.poll()
    assert len(replies) == 1 and replies[0].firmware
    assert len(times) >= 19
    assert times == list(range(times[0], times[-1] + 1, 200))


@pytest.mark.parametrize("method", ["any", "readinto"])
@pytest.mark.parametrize("fault", [None, OSError(5)])
@pytest.mark.parametrize("most_waiting", [1, 100])  # an ESP8266's any() says 1 at most
def test_a_uart_may_return_none_or_raise(time, method, fault, most_waiting):
    class Faulty(Wire):
        calls = 0

        def _fails(self, name):
            self.calls += name == method
            fails = name == method and self.calls in (1, 2, 7, 11)
            if fails and fault:
                raise fault
            return fails

        def any(self):
            return None if self._fails("any") else min(super().any(), most_waiting)

        def readinto(self, buffer, count):
            return None if self._fails("readinto") else super().readinto(buffer, count)

    fixes = []
    receiver = gnss.Receiver(Faulty(), on_fix=lambda fix: fixes.append(values_of(fix)))
    assert bool(_drain(receiver, _stream(), OSError)) == bool(fault)
    if fault and most_waiting == 1:  # the bytes read in that poll go with the exception
        assert fixes[1:] == TRUTH[1:]
    else:
        assert fixes == TRUTH


def test_weeks_of_silence_never_bring_a_fix_back(time):
    receiver = gnss.Receiver(Wire())
    _drain(receiver, _stream(0, 6))
    for _ in range(24 * 30):
        time.sleep_ms(3_600_000)
        receiver.poll()
        assert not receiver.fix.valid and receiver.age_ms() >= 3_600_000
    _drain(receiver, _stream(6))
    assert values_of(receiver.fix) == TRUTH[-1]
