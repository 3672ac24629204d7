"""Moving both ends of the link."""

import pytest

from gnss import CommandError, Receiver, geos
from gnss._link import Link

FAMILIES = ["geos", "nv08c", "nv08c_rtk", "mtk"]
MOVES = {"geos": "BDR", "nv08c": "PORZA", "nv08c_rtk": "PNVGRZA", "mtk": "PMTK251"}


def assert_alive(link, baudrate):
    assert (link.sim.baudrate, link.uart.baudrate) == (baudrate, baudrate)
    link.fixes.clear()
    link.run(2500)
    assert link.fixes and link.fixes[-1].valid and not link.rx.hooks.part(Link).is_busy()


class Reticent:
    """A UART that does not tell its settings."""

    def __init__(self, uart):
        self.any, self.readinto, self.write = uart.any, uart.readinto, uart.write
        self.init = uart.init


@pytest.mark.parametrize("family", FAMILIES)
def test_both_ends_move_down_and_up_again(family, connect):
    link = connect(family, sim_options={"rate_hz": 1})
    for baudrate in (19200, 115200):
        link.rx.command("baud", baudrate)
        assert link.rx.baudrate == baudrate
        assert_alive(link, baudrate)


@pytest.mark.parametrize("family", FAMILIES)
def test_the_old_speed_is_back_if_the_receiver_does_not_move(family, connect):
    link = connect(family)
    old = link.sim.baudrate
    link.sim.ignore_commands(1, containing=MOVES[family])
    with pytest.raises(CommandError, match="back at its old"):
        link.rx.command("baud", 57600)
    assert link.uart.written.count(MOVES[family].encode()) == 1
    assert_alive(link, old)


def test_the_old_speed_is_back_if_nothing_answers(connect):
    link = connect("geos")
    link.sim.connected = False
    with pytest.raises(CommandError, match="no reply"):
        link.rx.command("baud", 57600)
    assert link.uart.baudrate == link.rx.baudrate == 115200


def test_a_lost_echo_does_not_lose_the_link(connect):
    link = connect("nv08c")
    link.sim.drop_replies(1)
    link.rx.command("baud", 57600)
    assert_alive(link, 57600)


def test_with_no_answers_the_uart_stays_where_the_fixes_are(connect):
    link = connect("geos")
    link.sim.drop_replies(99)
    with pytest.raises(CommandError):
        link.rx.command("baud", 57600)
    assert_alive(link, 57600)


def test_an_unknown_old_speed_is_found_again(connect):
    link = connect("geos", sim_options={"baudrate": 38400})
    link.rx.uart = Reticent(link.uart)
    link.sim.ignore_commands(1, containing="BDR")
    with pytest.raises(CommandError, match="back at its old"):
        link.rx.command("baud", 230400)
    assert_alive(link, 38400)


def test_an_interrupt_leaves_the_uart_where_the_receiver_went(connect):
    link = connect("geos")
    steps = geos.FAMILY.steps(link.rx, "baud", (57600,), {})
    while link.sim.baudrate != 57600:
        next(steps)
        link.rx.poll()
    with pytest.raises(CommandError, match="changing speed"):
        link.rx.send("GPSGG,RQUERY")
    steps.close()
    assert_alive(link, 57600)


def test_an_error_in_a_callback_waits_for_the_move(connect):
    link = connect("nv08c_rtk")
    link.sim.reply_delay_ms = 500
    record, link.rx.on_fix = link.rx.on_fix, lambda fix: link.uart.written and 1 / 0
    with pytest.raises(ZeroDivisionError):
        link.rx.command("baud", 230400)
    link.rx.on_fix = record
    assert_alive(link, 230400)


def test_a_numbered_port_is_followed_only_if_it_is_ours(connect):
    link = connect("nv08c")
    link.rx.command("port", 2, 9600)
    assert link.uart.inits == []
    assert link.rx.command("port", 1, 57600).baud == 57600
    assert_alive(link, 57600)


def test_an_unanswered_change_of_another_port_is_an_error(connect):
    link = connect("nv08c")
    link.sim.ignore_commands(1)
    with pytest.raises(CommandError, match="no reply"):
        link.rx.command("port", 2, 9600)


def test_stop_bits_move_and_outlast_a_change_of_speed(connect):
    link = connect("geos", uart_init={"tx": 4, "rx": 5, "stop": 1})
    link.rx.command("stop_bits", 2)
    link.rx.command("baud", 57600)
    assert link.uart.inits[-1] == {"baudrate": 57600, "stop": 2, "tx": 4, "rx": 5, "rxbuf": 4096}
    assert link.sim.stop_bits == 2
    assert_alive(link, 57600)


@pytest.mark.parametrize("wrap", [Reticent, lambda uart: uart])
def test_the_old_stop_bits_are_back_on_failure(wrap, connect):
    link = connect("geos")
    link.rx.uart = wrap(link.uart)
    link.sim.ignore_commands(1, containing="STOP")
    with pytest.raises(CommandError):
        link.rx.command("stop_bits", 2)
    assert link.uart.stop == 1
    assert_alive(link, 115200)


def test_a_port_whose_init_resets_everything_keeps_its_buffer(connect):
    uart = connect("geos").uart
    calls = []

    class Stm32(Reticent):
        def __repr__(self):
            return (
                "UART(1, baudrate=115200, bits=8, parity=None, stop=1, flow=0, timeout=7, "
                "timeout_char=2, rxbuf=2048; irq=0x10)"
            )

    board_uart = Stm32(uart)
    board_uart.init = lambda **settings: calls.append(settings) or uart.init(**settings)
    Receiver(board_uart, geos).command("baud", 57600)
    assert calls == [{"baudrate": 57600, "stop": 1, "timeout": 7, "rxbuf": 2048}]


def test_a_callable_may_make_a_new_uart(connect):
    link = connect("geos")
    made = []

    def construct(baudrate):
        link.uart.init(baudrate)
        made.append(Reticent(link.uart))
        return made[-1]

    link.rx.uart_init = construct
    link.rx.command("baud", 57600)
    assert [link.rx.uart] == made
    assert_alive(link, 57600)


def test_an_echo_may_name_the_current_port_by_its_number(connect):
    link = connect("nv08c")
    link.sim.drop_replies(1)
    write = link.uart.write

    def echo(line):
        if b"PORZA" in line:
            link.sim.inject("PORZA,1,57600,1")
        return write(line)

    link.uart.write = echo
    assert link.rx.command("baud", 57600).port == 1
    assert "PORZA" not in [message.name for message in link.messages]
    assert_alive(link, 57600)
