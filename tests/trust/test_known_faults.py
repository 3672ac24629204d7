"""The faults that users report against other GNSS drivers, one test for each."""

import asyncio
import datetime

import pytest
from trust_support import PLACE, gga, gsa, nmea, read, read_on, rmc, searching

import gnss
from gnss import aio, geos
from gnss.clock import Clock
from gnss_tools.sim import SimulatedUART, VirtualClock, create
from gnss_tools.stress.trials import Wire


class Bench:
    """A receiver on a wire that the test fills, in virtual time."""

    def __init__(self, time):
        self.time = time
        self.wire = Wire()
        self.receiver = gnss.Receiver(self.wire)

    def send(self, *bodies, then_ms=1000):
        self.wire.waiting += nmea(*bodies)
        for _ in range(then_ms // 10):
            self.receiver.poll()
            self.time.sleep_ms(10)


class Rtc:
    fields = None

    def datetime(self, fields):
        self.fields = (*fields[:3], *fields[4:7])


@pytest.fixture
def bench():
    time = VirtualClock()
    with time:
        yield Bench(time)


def _date(fix):
    return fix.year, fix.month, fix.day


def _sky(parser, *names):
    return [tuple(getattr(each, name) for name in names) for each in parser.satellites]


# Crashes and bad input


def test_a_gsa_with_too_few_fields_gives_no_id_as_a_dop():
    (fix,), parser = read(gga("101500"), "GPGSA,A,3,04,05")
    assert (fix.valid, fix.mode, fix.pdop_x100, parser.stats.bad_field) == (True, 3, None, 0)


def test_bytes_that_are_not_ascii_are_passed_over():
    (fix,), _ = read(b"\xff\xfe\x80$GP\xc3\x28\xf0", gga("101500"))
    assert fix.lat_text == "51.508333333"


def test_damage_that_passes_the_checksum_costs_the_whole_sentence_and_no_more():
    line = nmea(gga("101500"))
    swapped = line.replace(b"35.2,M", b"35.,2M")
    (fix,), parser = read(swapped, rmc("101500"))
    assert (parser.stats.bad_checksum, parser.stats.bad_field) == (0, 1)
    assert (fix.valid, fix.alt_mm, fix.sats_used, fix.hdop_x100) == (True, None, None, None)


def test_the_empty_rmc_of_a_searching_receiver_is_normal():
    (fix,), parser = read(searching())
    assert (fix.valid, fix.time_ms, fix.year, fix.latitude, fix.speed) == (False, *[None] * 4)
    assert parser.stats.bad_field == 0


@pytest.mark.parametrize(
    "body, speed, course",
    [
        ("GPVTG,,T,,M,,N,,K,N", None, None),
        ("GPVTG,,,,,,,,,N", None, None),
        ("GPVTG,,T,,M,0.0,N,0.0,K,A", 0, None),
        ("GPVTG,0.0,,,,,,3.6,", 1000, 0),
    ],
)
def test_vtg_may_lack_values_or_units_and_absent_is_not_zero(body, speed, course):
    (fix,), parser = read(gga("101500"), body)
    assert (fix.speed_mm_s, fix.course_x100, parser.stats.bad_field) == (speed, course, 0)


@pytest.mark.parametrize(
    "body",
    [
        rmc("251500"),
        rmc("106100"),
        rmc("101500", place="9130.5000,N,00007.5000,W"),
        rmc("101500", place="5175.5000,N,00007.5000,W"),
        rmc("101500", place="5130.5000,N,18100.0000,W"),
    ],
)
def test_an_impossible_time_or_position_is_refused_and_counted(body):
    fixes, parser = read(body)
    assert (fixes, parser.stats.out_of_range) == ([], 1)


@pytest.mark.parametrize("date", ["300224", "011324"])
def test_an_impossible_date_is_unknown_and_counted(date):
    (fix,), parser = read(rmc("101500", date=date))
    assert (fix.valid, fix.year, fix.month, fix.day) == (True, None, None, None)
    assert parser.stats.odd_field == 1


# Several constellations


@pytest.mark.parametrize("talker", ["GP", "GN", "GL", "GA", "GB", "BD", "GQ", "GI"])
def test_any_talker_gives_a_fix(talker):
    (fix,), _ = read(gga("101500", talker=talker), rmc("101500", talker=talker))
    assert (fix.valid, fix.alt_mm, fix.day) == (True, 35_200, 17)


def test_every_system_stays_in_view_and_a_second_band_wipes_nothing():
    _, parser = read(
        gga("101500"),
        "GPGSV,1,1,01,07,40,100,45,1",
        "GPGSV,1,1,01,07,40,100,,6",
        "GAGSV,1,1,01,07,20,200,33,7",
        "BDGSV,1,1,01,07,10,300,21,1",
    )
    assert _sky(parser, "system", "number", "snr") == [
        ("GPS", 7, 45),
        ("Galileo", 7, 33),
        ("BeiDou", 7, 21),
    ]


def test_a_signal_id_is_not_a_satellite():
    _, parser = read(gga("101500"), "GPGSV,1,1,02,07,40,100,45,09,10,200,30,1")
    assert _sky(parser, "number") == [(7,), (9,)]


def test_a_signal_id_may_be_a_hexadecimal_letter():
    _, parser = read(gga("101500"), "GBGSV,1,1,01,21,40,100,45,B")
    assert (_sky(parser, "system", "number"), parser.stats.bad_field) == ([("BeiDou", 21)], 0)


def test_the_satellites_used_are_those_of_every_gsa():
    _, parser = read(
        rmc("101500"),
        gsa([7], "1"),
        gsa([9], "3"),
        "GPGSV,1,1,02,07,40,100,45,09,10,200,30",
        "GAGSV,1,1,02,07,40,100,45,09,10,200,30",
    )
    assert _sky(parser, "used") == [(True,), (False,), (False,), (True,)]
    assert parser.fix.sats_used == 2


def test_a_short_last_gsv_repeats_nothing_and_more_than_twelve_can_be_used():
    (by_gns, by_gsa), parser = read(
        gga("101500", used="12"),
        f"GNGNS,101500,{PLACE},AA,20,1.1,35.2,47.0,,",
        gga("101501", used="12"),
        gsa(range(1, 11)),
        gsa(range(65, 72)),
        "GPGSV,2,1,05,01,10,010,31,02,20,020,32,03,30,030,33,04,40,040,34",
        "GPGSV,2,2,05,05,50,050,35",
    )
    assert (by_gns.sats_used, by_gsa.sats_used) == (20, 17)
    assert _sky(parser, "number") == [(1,), (2,), (3,), (4,), (5,)]


# Time and date


def test_a_time_past_midnight_never_gets_the_old_date():
    fixes, _ = read(gga("235959"), rmc("235959", "311224"), gga("000000"))
    assert [_date(fix) for fix in fixes] == [(2024, 12, 31), (2025, 1, 1)]


def test_a_local_offset_moves_the_date_too_and_may_be_half_an_hour(bench):
    clock = Clock(bench.receiver)
    bench.send(rmc("184500", "311224"), then_ms=600)
    assert clock.now(330)[:5] == (2025, 1, 1, 0, 15)
    assert clock.now()[:5] == (2024, 12, 31, 18, 45)


def test_a_week_rollover_is_corrected_from_the_earliest_date():
    truth = datetime.date(2024, 5, 17)
    for rollovers in range(3):
        told = truth - datetime.timedelta(weeks=1024 * rollovers)
        (fix,), _ = read(rmc("101500", f"{told:%d%m%y}"), earliest_date=(2023, 1, 1))
        assert _date(fix) == (2024, 5, 17)


def test_the_rtc_follows_a_receiver_that_learns_its_leap_seconds(bench):
    rtc = Rtc()
    Clock(bench.receiver, rtc=rtc)
    for second in (10, 11, 12, 13, 14, 12, 13):  # three seconds fast at first
        bench.send(rmc(f"1015{second}"))
    assert rtc.fields == (2024, 5, 17, 10, 15, 12)


def test_time_without_a_fix_is_offered_but_marked(bench):
    strict, lenient = Clock(bench.receiver), Clock(bench.receiver, require_fix=False)
    bench.send(searching("101500", "170524"))
    assert (bench.receiver.fix.valid, bench.receiver.fix.time_ms) == (False, 36_900_000)
    assert (strict.source(), lenient.source()) == (None, "receiver")
    bench.send(rmc("101501"))
    assert (strict.source(), lenient.source()) == ("fix", "fix")


def test_a_pulse_is_paired_with_the_first_sentence_though_rmc_trails_the_next(bench):
    class Pin:
        IRQ_RISING = 1

        def irq(self, handler=None, **_):
            self.rise = lambda: handler(self)

    pin = Pin()
    clock = Clock(bench.receiver, pps=pin)
    for second in range(10, 18):
        pin.rise()
        bench.send(then_ms=50)
        bench.send(rmc(f"1015{second - 1:02}"), then_ms=50)
        bench.send(gga(f"1015{second}"), then_ms=0)
        for _ in range(9):  # a slow line is never silent
            bench.send("GPTXT,01,01,02,busy", then_ms=100)
    pin.rise()
    bench.send(then_ms=20)
    assert (clock.source(), clock.now()) == ("pps", (2024, 5, 17, 10, 15, 18, 20_000))


# Stale or falsely valid data


def test_a_lost_fix_is_not_valid_though_the_receiver_repeats_the_position():
    (held, lost), _ = read(gga("101500"), gga("101501", quality=0))
    assert (held.valid, lost.valid, lost.latitude, lost.alt_mm) == (True, False, None, None)


def test_a_pulled_cable_ends_the_fix(bench):
    bench.send(gga("101500"), then_ms=2900)
    assert bench.receiver.fix.valid
    bench.send(then_ms=200)
    assert (bench.receiver.fix.valid, bench.receiver.fix.latitude) == (False, None)
    assert bench.receiver.age_ms() == 3100


def test_a_date_of_zeros_is_none_and_1980_never_sets_the_rtc(bench):
    rtc = Rtc()
    Clock(bench.receiver, rtc=rtc, require_fix=False)
    bench.send(searching("000001", "000000"))
    assert (bench.receiver.fix.time_ms, _date(bench.receiver.fix)) == (1000, (None, None, None))
    bench.send(searching("000002", "060180"))
    bench.send(rmc("000003", "060180"))
    assert (bench.receiver.fix.year, rtc.fields) == (1980, None)


# Precision and number format


def test_no_digit_of_a_position_is_lost(runtime):
    data = nmea(gga("101500", place="8959.9999994,S,17959.9999988,E"))
    ((fix,),) = (report["fixes"] for report in read_on(runtime, [(data, {})]))
    assert (fix["lat_text"], fix["lon_text"]) == ("-89.999999990", "179.999999980")


def test_time_is_an_integer_with_milliseconds():
    (fix,), _ = read(gga("235959.999"))
    assert fix.time_ms == 86_399_999


def test_south_and_west_are_one_signed_value_even_under_a_degree():
    (fix,), _ = read(gga("101500", place="0030.0000,S,00045.0000,W"))
    assert (fix.latitude, fix.longitude, fix.lat_text) == (-0.5, -0.75, "-0.500000000")


@pytest.mark.parametrize("text, mm", [("-0.5", -500), ("-12.25", -12_250), ("+3.5", 3500)])
def test_an_altitudes_sign_applies_to_the_whole_number(text, mm):
    (fix,), _ = read(gga("101500", altitude=text))
    assert fix.alt_mm == mm


# Long sentences


def test_a_high_precision_gga_fits_and_an_overlong_line_is_counted():
    body = "GNGGA,101500.00,5130.500000060,N,00007.500000060,W,4,32,0.5,135.234,M,47.012,M,1.0,0001"
    assert len(body) > 82
    (fix,), _ = read(body)
    assert (fix.lat_text, fix.lon_text) == ("51.508333334", "-0.125000001")
    fixes, parser = read(body, rmc("101501"), max_length=82)
    assert ([fix.time_ms for fix in fixes], parser.stats.too_long) == ([36_901_000], 1)


# UART and scheduling


@pytest.mark.parametrize("rxbuf, lossless", [(2048, True), (200, False)])
def test_a_fast_receiver_is_drained_in_bulk_and_an_overrun_shows(rxbuf, lossless):
    simulator = create("geos", rate_hz=5)
    uart = SimulatedUART(simulator, rxbuf=rxbuf)
    with simulator.clock:
        receiver = gnss.Receiver(uart)
        for _ in range(200):
            receiver.poll()
            simulator.clock.sleep_ms(25)
    assert (uart.overrun == 0) == lossless
    assert (receiver.stats.bad_checksum + receiver.stats.truncated == 0) == lossless
    assert receiver.stats.epochs >= 24 or not lossless


def test_a_read_that_times_out_does_not_end_the_reading_task():
    class Flaky(Wire):
        reads = 0

        def readinto(self, buffer, count):
            self.reads += 1
            return super().readinto(buffer, count) if self.reads > 3 else None

    async def first_fix():
        wire = Flaky()
        wire.waiting = nmea(gga("101500"), gga("101501"))
        reader = aio.Reader(gnss.Receiver(wire))
        task = asyncio.create_task(reader.run())
        fix = await reader.valid_fix()
        assert not task.done()
        return fix.time_ms

    assert asyncio.run(asyncio.wait_for(first_fix(), 30)) == 36_901_000  # the first may be cut


def test_poll_asks_only_for_what_is_waiting_and_keeps_half_a_line():
    class Blocking(Wire):
        def readinto(self, buffer, count):
            assert 0 < count <= len(self.waiting), "this would block"
            return super().readinto(buffer, count)

    wire = Blocking()
    receiver = gnss.Receiver(wire)
    line = nmea(gga("101500"))
    for wire.waiting in (b"", line[:30], b"", line[30:31], line[31:]):
        receiver.poll()
    receiver.flush()
    assert receiver.fix.alt_mm == 35_200


# API


def test_any_chunk_feeds_a_tap_steals_nothing_and_commands_take_str_or_bytes():
    data = nmea(gga("101500"), "PXYZA,1", rmc("101500"))
    for chunks in ([data], [bytearray(data)], [memoryview(data)], [bytes([b]) for b in data]):
        log = bytearray()
        (fix,), _ = read(*chunks, on_sentence=lambda line, n, log=log: log.extend(line[:n]))
        assert (log, fix.alt_mm, fix.day) == (data, 35_200, 17)
    simulator = create("geos")
    uart = SimulatedUART(simulator)
    with simulator.clock:
        receiver = gnss.Receiver(uart, geos)
        receiver.send("GPSGG,RATE05")
        receiver.send(b"GPSGG,RATE05")
    assert uart.written == nmea("GPSGG,RATE05") * 2
