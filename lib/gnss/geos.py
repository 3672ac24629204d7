"""GeoStar GeoS-5M, 5MR, 5MH and 5MP. See docs/commands/geos.md."""

from ._family import Family

if False:  # types only
    from typing import Any

_MESSAGES = """
GPSGG,RQUERY=RQUERY product:text firmware:text firmware_date:date\
 status:hex ^jamming:bit31 ^saving:bit30 ^geopath_active:bit28 ^reference_matches:bit27\
 ^surveying:bit26 ^rtcm_used:bit25 ^sbas_used:bit24 ^active:bit23 ^differential:bit22\
 ^extrapolated:bit21 ^static:bit20 ^has_fix:bit19 ^had_fix:bit18 ^fix_2d:bit16\
 ^time_restored:bit15 ^ionosphere_known:bit14 ^date_known:bit13 ^time_known:bit12\
 ^qzss_almanac:bit11 ^galileo_almanac:bit10 ^glonass_almanac:bit9 ^gps_almanac:bit8\
 ^antenna:bit7-6:unmeasured=0|overload=1|open=2|ok=3 ^glonass_agc_ok:bit5 ^gps_agc_ok:bit4\
 ^settings_loaded:bit3 ^pll_ok:bit2 ^rtc_ok:bit1 ^backup_ram_ok:bit0\
 config1:hex ^antenna_power:bit30 ^position_hold:bit28 ^raim:bit27 ^smoothed_ranges:bit26\
 ^power_save_mode:bit25:relaxed_fix=0|fix_by_request=1 ^power_save:bit24\
 ^dynamics:bit23-21:auto=0|pedestrian_car=1|marine=2|airborne=3|high_dynamic=4\
 ^rate_hz:bit19-18:10=0|5=1|2=2|1=3 ^kalman:bit15 ^allow_2d_first:bit14 ^allow_2d:bit13\
 ^geopath:geopath ^pps_timescale:bit11-9:GPS=0|UTC=1|GLONASS=2|UTC-SU=3 ^pps_inverted:bit8\
 ^pps:bit7 ^search_unused:bit6 ^sbas:bit4 ^qzss:bit3 ^galileo:bit2 ^gps:bit1 ^glonass:bit0\
 config2:hex ^model:bit31-16:GeoS-5M=F7FF|GeoS-5MR=F7FE|GeoS-5MH=F7FD|GeoS-5MP=D7FE\
 ^datum:bit15-14:WGS-84=0|PZ-90.11=1|user=2 ^allow_differential:bit8 ^sbas_test_mode:bit4\
 ^use_uncorrected:bit3 ^sbas_auto:bit2
GPSGG,NQUERY=NQUERY port:0|1 rate_hz:10=0|5=1|2=2|1=3 nmea_version:2|4\
 gga:period gns:period gsa:period gsv:period rmc:period vtg:period gll:period zda:period\
 dtm:period rlm:period
GPSGG,JAMDET=JAMDET ...
GPRLM=RLM beacon:text time_ms:time service:acknowledgement=1|command=2|message=3|test=F\
 ^code:hex body:text
"""

_COMMANDS = """
version; send GPSGG,RQUERY > RQUERY
query sentence:RQUERY|NQUERY; send GPSGG,{sentence} > {sentence}
rate rate_hz:1=01|2=02|5=05|10; send GPSGG,RATE{rate_hz}; send GPSGG,NQUERY > NQUERY
baud baud:4800=004|9600=009|19200=019|38400=038|57600=057|115200=115|230400=230|460800=460\
|921600=921; move GPSGG,BDR{baud}
stop_bits stop_bits:1|2; move GPSGG,STOP0{stop_bits}
enable sentence:GGA|GLL|GSA|GSV|RMC|VTG|ZDA|DTM|RLM; send GPSGG,{sentence} ON;\
 send GPSGG,NQUERY > NQUERY is_on
disable sentence; send GPSGG,{sentence}OFF; send GPSGG,NQUERY > NQUERY is_off
nmea_version nmea_version; send GPSGG,NMEAV{nmea_version}; send GPSGG,NQUERY > NQUERY
elevation_mask mask_deg:05..15; send GPSGG,ELEV{mask_deg}
systems systems:GPS|GLONASS=GLN|all=MIX; derive each_system; send GPSGG,NVS{systems};\
 send GPSGG,RQUERY > RQUERY
datum datum:WGS-84=W84|PZ-90.11=P90; send GPSGG,DAT{datum}; send GPSGG,RQUERY > RQUERY
restart start:hot=H|warm=W|cold=C; once GPSGG,{start}START
sleep; once GPSGG,PSM ON; send GPSGG,RQUERY > RQUERY power_save=True
wake; send GPSGG,PSMOFF; send GPSGG,RQUERY > RQUERY power_save=False
request_fix; once GPSGG,PSM ON
save; once GPSGG,SAVEFL
protocol protocol:binary=SWPROT!; once GPSGG,{protocol}
"""


def _is_on(values: dict, nquery: "Any") -> bool:
    sentence = values["sentence"].lower()
    # GGA and GNS share a switch, and the manual does not say which of them it turns on.
    return getattr(nquery, sentence) != "off" or (sentence == "gga" and nquery.gns != "off")


def _each_system(values: dict) -> dict:
    word = values["systems"]
    return {"gps": word != "GLONASS", "glonass": word != "GPS", "galileo": word == "all"}


def _geopath(config1: int, wire: list) -> "bool | None":
    # The two editions of the manual give this bit different meanings; only a 5MP has GeoPath.
    return bool(config1 & 1 << 12) if wire[-1][:4] == "D7FE" else None


_FAMILY = Family(
    _MESSAGES,
    _COMMANDS,
    {
        "period": "off=0|1s=1|2s=2|20s=3|every_fix=R",
        "geopath": ("hex", _geopath),
        "each_system": _each_system,
        "is_on": _is_on,
        "is_off": lambda values, nquery: not _is_on(values, nquery),
    },
)
