"""Waiting, matching, retrying, and what goes on meanwhile."""

import pytest
from message_cases import sentence

from gnss import CommandError, Parser, Receiver, geos, nv08c
from gnss._link import Link


def elapsed_ms(link, action):
    started_ms = link.sim.clock.now_ms()
    action()
    return link.sim.clock.now_ms() - started_ms


@pytest.mark.parametrize("uart_options", [{"max_write": 1}, {"txbuf": 4}])
def test_short_writes_are_completed(uart_options, connect):
    link = connect("geos", uart_options=uart_options)
    assert link.rx.command("rate", 5).rate_hz == 5
    assert link.uart.written == b"$GPSGG,RATE05*6F\r\n$GPSGG,NQUERY*6C\r\n"
    assert link.rx.command("sleep").power_save


def test_a_uart_that_takes_nothing_is_an_error_and_leaves_nothing_behind(connect):
    link = connect("geos", uart_options={"max_write": 0})
    with pytest.raises(CommandError, match="takes no bytes"):
        link.rx.command("save")
    link.uart.max_write = None
    link.rx.send("GPSGG,RQUERY")
    assert link.uart.written == b"$GPSGG,RQUERY*70\r\n"


def test_fixes_keep_flowing_while_a_command_waits(connect):
    link = connect("nv08c_rtk", command_timeout_ms=3000)
    link.sim.reply_delay_ms = 2000
    link.fixes.clear()
    link.rx.command("version")
    times = [fix.time_ms for fix in link.fixes]
    assert len(times) >= 9 and times == list(range(times[0], times[-1] + 1, 200))


@pytest.mark.parametrize("timeout_ms", [100, 1000])
def test_silence_ends_after_three_timeouts(timeout_ms, connect):
    link = connect("nv08c", command_timeout_ms=timeout_ms)
    link.sim.connected = False

    def ask():
        with pytest.raises(CommandError, match="no reply to POVER"):
            link.rx.command("version")

    assert 3 * timeout_ms <= elapsed_ms(link, ask) <= 3 * timeout_ms + 50
    assert link.uart.written == b"$POVER*5E\r\n" * 3


@pytest.mark.parametrize("family", ["geos", "nv08c", "nv08c_rtk", "mtk"])
@pytest.mark.parametrize("fault", ["drop_replies", "ignore_commands"])
def test_a_safe_command_is_tried_again(family, fault, connect):
    link = connect(family, sim_options={"baudrate": 115200})
    getattr(link.sim, fault)(1)
    link.rx.command("rate", 2)
    assert link.sim.rate_hz == 2


@pytest.mark.parametrize(
    ("family", "call", "start"),
    [
        ("nv08c_rtk", ("save",), b"$PNVGCFG"),
        ("nv08c_rtk", ("add_station", 3), b"$PNVGIDL"),
        ("nv08c_rtk", ("remove_station", 3), b"$PNVGIDL"),
        ("nv08c", ("timing_average", 30), b"$PASET"),
        ("geos", ("sleep",), b"$GPSGG,PSM"),
    ],
)
def test_an_unsafe_command_is_sent_once(family, call, start, connect):
    link = connect(family)
    link.sim.ignore_commands(1)
    with pytest.raises(CommandError):
        link.rx.command(*call)
    assert link.uart.written.count(start) == 1


def test_standby_needs_no_acknowledgement_and_is_not_repeated(connect):
    link = connect("mtk")
    link.sim.drop_replies(1)
    assert link.rx.command("sleep") is None
    assert link.sim.asleep


@pytest.mark.parametrize(
    ("family", "call", "ignored"),
    [
        ("geos", ("rate", 10), "RATE"),
        ("geos", ("enable", "GLL"), " ON"),
        ("geos", ("disable", "GGA"), "OFF"),
        ("geos", ("nmea_version", 2), "NMEAV"),
        ("geos", ("systems", "GPS"), "NVS"),
        ("geos", ("datum", "PZ-90.11"), "DAT"),
        ("nv08c", ("systems", "GPS"), "PKON1"),
        ("nv08c", ("local_offset", 60), "PKON1"),
    ],
)
def test_a_setting_that_did_not_take_is_an_error(family, call, ignored, connect):
    link = connect(family, command_timeout_ms=200)
    link.sim.ignore_commands(9, containing=ignored)
    with pytest.raises(CommandError, match="did not take"):
        link.rx.command(*call)


def test_gns_confirms_the_switch_that_it_shares_with_gga(connect):
    link = connect("geos")
    link.sim.settings.gns_for_gga = True
    assert link.rx.command("disable", "GGA").gns == "off"
    assert link.rx.command("enable", "GGA").gns == "every_fix"


def test_request_fix_wakes_a_receiver_in_fix_by_request(connect):
    link = connect("geos")
    link.sim.settings.fix_by_request = True
    assert link.rx.command("sleep").power_save_mode == "fix_by_request"
    link.run(2000)
    link.fixes.clear()
    link.rx.command("request_fix")
    link.run(2500)
    assert link.fixes and link.sim.settings.power_save


def test_a_refusal_ends_the_command_at_once(connect):
    link = connect("mtk")
    with pytest.raises(CommandError, match="failed"):
        link.rx.command("rate", 10)  # more than 9600 baud can carry
    assert link.sim.commands == ["PMTK220,100"]


def during_write(link, *bodies):
    """Have the receiver say something just as the next command is written."""
    write = link.uart.write

    def inject_first(data):
        link.uart.write = write
        for body in bodies:
            link.sim.inject(body)
        return write(data)

    link.uart.write = inject_first


@pytest.mark.parametrize(
    ("family", "call", "unasked"),
    [
        ("mtk", ("rate", 1), ["PMTK001,314,2", "PMTK001,314,3", "PMTK010,001"]),
        ("nv08c_rtk", ("rtk", "mode"), ["PNVGRTK,SNR,33", "PNVGBSS,34,1,33,3257.281,0.7"]),
        ("nv08c_rtk", ("remove_station", 1), ["PNVGIDL,CLEAR,OK", "PNVGIDL,MODE,1"]),
        ("geos", ("rate", 10), ["GPSGG,NQUERY,1,3,2,R,0,R,1,0,0,0,1,1,0", "GPSGG,JAMDET,"]),
    ],
)
def test_the_reply_is_returned_and_the_rest_goes_to_the_handler(family, call, unasked, connect):
    link = connect(family)
    link.sim.reply_delay_ms = 100
    during_write(link, *unasked)
    reply = link.rx.command(*call)
    assert len(link.messages) == len(unasked) and reply not in link.messages
    for message, body in zip(link.messages, unasked, strict=True):
        assert body.endswith(",".join(message._wire))


def test_an_old_message_in_the_buffer_is_not_taken_for_the_settings(connect):
    link = connect("nv08c")
    link.sim.inject("PONAV,0,44,01,44,44")
    link.sim.clock.sleep_ms(3000)
    assert link.rx.command("rate", 2).min_snr == 12


def test_a_slow_callback_does_not_cost_the_reply(connect):
    link = connect("nv08c_rtk")
    link.sim.reply_delay_ms = 900
    pauses = [1500]
    link.rx.on_fix = lambda fix: (
        link.uart.written and pauses and link.sim.clock.sleep_ms(pauses.pop())
    )
    assert link.rx.command("save").result == "OK"


@pytest.mark.parametrize(("reply", "good"), [("12258.8560", True), ("12258.8500", False)])
def test_a_rounded_position_confirms_and_a_wrong_one_does_not(reply, good, connect):
    link = connect("nv08c", command_timeout_ms=100)
    link.sim.drop_replies(3)
    during_write(link, f"PAMOD,1,0020,3722.4256,N,{reply},W,1347.0")
    call = ("timing_fixed", "37.37376017", "-122.98093567", 1347.0)
    if good:
        assert link.rx.command(*call).lon == "-122.980933333"
    else:
        with pytest.raises(CommandError):
            link.rx.command(*call)


def test_unknown_pmtk314_fields_go_back_unchanged(connect):
    link = connect("mtk", command_timeout_ms=300, sim_options={"baudrate": 115200})
    link.sim.ignore_commands(2)
    rates = "1,1,1,1,1,5,0,0,0,0,0,0,0,3,0,0,0,0,1,0,2,4"
    during_write(link, "PMTK514," + rates)
    link.rx.command("disable", "GLL")
    assert sentence("PMTK314,0" + rates[1:]) in link.uart.written


def test_a_list_with_a_line_missing_is_asked_for_again(connect):
    link = connect("nv08c_rtk")
    for station in range(32):
        link.sim.obey(f"PNVGIDL,ADD,{station}")
    link.sim.drop_replies(1)
    during_write(link, "PNVGIDL,32,1,0000,0.0000", "PNVGIDL,32,3,0002,0.0000")
    assert [message.station for message in link.rx.command("stations")] == list(range(32))


def test_the_present_station_is_added_by_default(connect):
    link = connect("nv08c_rtk")
    during_write(link, "PNVGIDL,ADD,0007,0.010")
    assert link.rx.command("add_station").station == 7
    assert link.uart.written == sentence("PNVGIDL,ADD")


def test_a_dead_link_is_not_an_empty_list(connect):
    link = connect("nv08c_rtk")
    link.sim.connected = False
    with pytest.raises(CommandError):
        link.rx.command("stations")


def test_waking_an_nv08c_waits_half_a_second(connect):
    link = connect("nv08c")
    link.rx.command("sleep")
    link.run(100)
    link.uart.written.clear()
    assert elapsed_ms(link, lambda: link.rx.command("wake")) >= 500
    assert link.uart.written == b"\n$POVER*5E\r\n"


def test_a_command_from_a_callback_does_not_split_the_one_in_progress(connect):
    link = connect("nv08c_rtk", uart_options={"txbuf": 2})
    inner = []

    def on_fix(fix):
        if link.rx.hooks.part(Link).is_busy() and not inner:
            inner.append(link.rx.command("version"))

    link.rx.on_fix = on_fix
    link.uart.idle_ms = 20  # so slow a write that fixes come in the middle of it
    assert link.rx.command("rtk", "base_x_m", "base_lat", min_snr=20).min_snr == 20
    assert inner[0].firmware == "0102" and link.sim.rejected == []
    assert len(link.sim.commands) == link.uart.written.count(b"$")


def test_an_error_in_a_callback_comes_out_and_leaves_the_driver_usable(connect):
    link = connect("nv08c_rtk")
    link.sim.reply_delay_ms = 500
    link.rx.on_fix = lambda fix: 1 / 0
    with pytest.raises(ZeroDivisionError):
        link.rx.command("query", "PNVGTST")
    link.rx.on_fix = None
    link.run(600)
    assert [message.name for message in link.messages] == ["PNVGTST"]
    assert link.rx.command("version").firmware == "0102"


def test_a_frame_of_corrections_is_finished_first(connect):
    link = connect("nv08c_rtk")
    pieces = [b"one", b"two", b"three"]

    def write_a_piece():
        assert link.rx.hooks.part(Link).is_busy()
        link.uart.write(pieces.pop(0))
        if not pieces:
            link.rx.hooks.part(Link).release()

    assert link.rx.hooks.part(Link).claim(write_a_piece)
    link.rx.command("version")
    assert (
        link.uart.written == b"onetwothree$PNVGVER*4E\r\n"
        and not link.rx.hooks.part(Link).is_busy()
    )


def test_the_family_may_be_set_later(connect):
    receiver = Receiver(connect("geos").uart)
    receiver.family = geos
    assert receiver.command("version").model == "GeoS-5M"


def assert_utc(link, fixes):
    """The simulators start at noon on 30 May."""
    assert fixes
    for fix in fixes:
        assert fix.day == 30 and 0 <= link.sim.clock.now_ms() - (fix.time_ms - 43200000) < 10000


@pytest.mark.parametrize("minutes", [780, -750, 345])
@pytest.mark.parametrize("way", ["command", "send", "query"])
def test_the_fix_stays_utc_under_a_local_offset(minutes, way, connect):
    link = connect("nv08c", on_message=None)
    body = f"PKON1,0,0,,,{abs(minutes) // 60:02d}{abs(minutes) % 60:02d},{'AV'[minutes < 0]}"
    if way == "command":
        link.rx.command("local_offset", minutes)
    elif way == "send":
        link.rx.send(body)
    else:
        link.sim.obey(body)
        link.rx.send("GPGPQ,PORZX")
    link.run(3000)
    assert link.sim.settings.local_offset_min == minutes
    assert_utc(link, link.fixes)


@pytest.mark.parametrize("delay_ms", range(600, 800, 20))
def test_no_wrong_time_slips_out_while_the_offset_changes(delay_ms, connect):
    link = connect("nv08c", sim_options={"rate_hz": 5})
    link.sim.reply_delay_ms = delay_ms
    link.rx.command("local_offset", 180)
    assert_utc(link, link.fixes)


def test_a_factory_restart_forgets_the_offset(connect):
    link = connect("nv08c")
    link.rx.command("local_offset", 180)
    link.rx.command("restart", "cold", force=True)
    link.run(11000)
    assert_utc(link, link.fixes[-1:])


@pytest.mark.parametrize("fields", ["0300,X", "03x0,A", "0360,A", "300,A", "0300", "/300,A"])
def test_a_damaged_offset_is_not_believed(fields):
    parser = Parser(nv08c)
    parser.feed(sentence("PORZX,000,0,,," + fields))
    parser.feed(sentence("GPRMC,054100.00,A,5552.9539,N,03727.3206,E,40.13,087.9,250211,,,A"))
    parser.flush()
    assert parser.fix.time_ms == (5 * 60 + 41) * 60000


def test_fixes_and_replies_come_with_checksums_off_and_on_again(connect):
    link = connect("nv08c")
    link.rx.command("nmea_format", checksums=False)
    link.fixes.clear()
    link.run(3000)
    assert [fix.valid for fix in link.fixes] == [True] * 3
    assert link.rx.command("local_offset", 60).offset_min == 60
    link.rx.command("nmea_format", checksums=True)
    link.run(1000)
    link.sim.inject(b"$PORZD,A,003.3\r\n")
    link.run(200)
    assert link.rx.stats.no_checksum == 1


def test_the_error_estimate_reaches_the_fix(connect):
    link = connect("nv08c")
    link.run(3000)
    estimate = [message for message in link.messages if message.name == "PORZD"][-1]
    assert link.rx.fix.error_mm == estimate.error_mm > 0
