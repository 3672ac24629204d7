"""Habits of real receivers, each in more forms than the log that showed it."""

from core.core_support import PLACE, gga, rmc
from core.dialect_cases import GLL, LAT, NOON_MS, Cases, at, column, faults
from core.test_core_odd_skies import gsv

cases = Cases()

for place in ("36000.0000,N,72000.0000,E", "9999.9999,N,99999.9999,W", "8960.0000,N,00000.00,E"):
    for body in (
        f"GPRMC,120000,V,{place},0.0,,090824,,",
        f"GPGGA,120000,{place},0,00,,,M,,M,,",
        f"GPGLL,{place},120000,V",
        f"GNGNS,120000,{place},NN,00,,,,,",
    ):
        cases.expect(f"no fix, in {body}", [body], time_ms=NOON_MS, valid=False, lat_text=None)

    @cases.add(f"a fix at {place}", [f"GPRMC,120000,A,{place},0.0,,090824,,"])
    def _(report):
        assert (report["fixes"], faults(report)) == ([], {"out_of_range": 1})


for body, name in [
    (f"GNRMC,120000,A,{PLACE},1.0,84.4,010324,0.0,0,A", "variation_x100"),
    (f"GNGGA,120000,{PLACE},1,08,0.9,545.4,M,46.9,0,,", "geoid_mm"),
]:
    cases.expect(f"0 for a letter: {body}", [body], {"odd_field": 1}, lat_text=LAT, **{name: None})

for commas in (5, 6):
    body = "GPDTM,W84" + "," * commas + "W84"
    cases.expect(body, [body, GLL], {"odd_field": 1}, valid=True)


@cases.add(
    "a GGA for each system",
    [
        body
        for n in range(3)
        for body in (
            f"GPGGA,{at(n)},{PLACE},1,03,0.8,3.5,M,45.9,M,,",
            f"BDGGA,{at(n)},{PLACE},1,02,0.8,3.5,M,45.9,M,,",
            "GPGSA,A,3,02,05,09,,,,,,,,,,1.4,0.8,1.1",
            "BDGSA,A,3,02,07,,,,,,,,,,,1.4,0.8,1.1",
            rmc(at(n)),
        )
    ],
)
def _(report):
    assert column(report, "sats_used") == [5] * 3


for talker in ("BD", "GB"):

    @cases.add(f"{talker} from 161", [GLL, *gsv(talker, [161, 170, 195, 206])])
    def _(report):
        assert [row[:2] for row in report["skies"][0]] == [["BeiDou", n] for n in (1, 10, 35, 46)]


for whole in (1, 2):
    groups = [gsv("GP", range(1, 7)), gsv("GA", range(1, 7)), gsv("GL", range(65, 75))]
    burst = [body for group in groups[:whole] for body in group] + groups[2][:1]

    @cases.add(
        f"every burst is cut after {whole} groups",
        [body for n in range(9) for body in (gga(at(n)), *burst)],
    )
    def _(report, whole=whole):
        assert set(column(report, "sats_in_view")) == {None, 6 * whole + 4}
        assert report["stats"]["sky_partial"]


def test_dialects(runtime):
    cases.check_on(runtime)
