"""GeoStar GeoS-5

For the GeoS-5M, 5MR, 5MH and 5MP, from the maker's NMEA protocol 4.0 (English revision 1.0,
Russian revision 1.1). The GeoS-5 RTK takes no commands. A GeoS acknowledges nothing, so a setting
is read back with NQUERY or RQUERY where they show it.

## Where the manual is unclear

- Where the two editions differ, the later, Russian one is followed.
- Status bits 31, 28, 24, 15 and 3 are reserved or repeated in revision 1.0. They are read as
  jamming, GeoPath active, SBAS in use, time restored and settings loaded.
- The manual's example has a fix with status bits 23 and 18 clear. They are decoded as documented,
  and nothing depends on them.
- Configuration bit 12 is smoothed pseudoranges in one edition and GeoPath in the other. `geopath`
  is None except on a 5MP; the bit is in `config1`.
- The editions give configuration bit 14 opposite senses. `allow_2d_first` is True for 1.
- In RQUERY the date comes before the status word, as in the example.
- The order of NQUERY is lost from both editions. The one here fits the caption of the example, and
  public firmware that reads it.
- GGA and GNS share a switch, and which of them it turns on is not stated. Either one confirms
  `enable`; `disable` needs both off.
- RLM has a 15-digit beacon ID, time, code and body; the format lines miscount the digits.
- `sleep` and `request_fix` both send `PSM ON`, which wakes a receiver asleep in fix-by-request
  mode, so neither is repeated. `sleep` to a receiver already asleep may get no answer.
- Nothing reads `stop_bits` back. The check shows only that the link still works.
- `save` names only almanacs. Whether settings survive a power cycle is not stated.
- The default speed is not stated. Public code for the GeoS-3 uses 115200 baud.
"""

from .tables import Choice, Command, Date, Derived, Family, Field, Integer, Rest, Time, Word

if False:  # types only
    from typing import Iterator

    from .tables import Exchange, Message

FAMILY = Family(check=False)

_RATE_CODES = {10: 0, 5: 1, 2: 2, 1: 3}
_SENTENCES = ("GGA", "GLL", "GSA", "GSV", "RMC", "VTG", "ZDA", "DTM", "RLM")
_BAUDRATES = (4800, 9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600)


# fmt: off
@FAMILY.commands
def commands() -> "Iterator[Command]":
    # Ask for the firmware version, model, status and configuration.
    yield Command("version", "GPSGG,RQUERY", reply=rquery)
    # Ask for the status (RQUERY) or the output settings (NQUERY).
    yield Command("query", "GPSGG,{}", Choice("sentence", ("RQUERY", "NQUERY")), reply="{sentence}")
    # Set the number of fixes a second.
    yield Command("rate", "GPSGG,RATE{}", Choice("rate_hz", (1, 2, 5, 10), digits=2),
                  shown_by=nquery)
    # Move both ends of the link to a new speed.
    yield Command("baud", "GPSGG,BDR{}",
                  Choice("baud", {b: b // 1000 for b in _BAUDRATES}, digits=3), moves=True)
    # Move both ends of the link to one or two stop bits.
    yield Command("stop_bits", "GPSGG,STOP{}", Choice("stop_bits", (1, 2), digits=2), moves=True)
    # Turn a sentence on. GGA stands for GGA and GNS.
    yield Command("enable", "GPSGG,{} ON", Choice("sentence", _SENTENCES), shown_by=nquery,
                  shows=_is_on)
    # Turn a sentence off.
    yield Command("disable", "GPSGG,{}OFF", Choice("sentence", _SENTENCES), shown_by=nquery,
                  shows=_is_off)
    # Choose NMEA 2.x or 4.10.
    yield Command("nmea_version", "GPSGG,NMEAV{}", "nmea_version", shown_by=nquery)
    # Leave out satellites below this elevation.
    yield Command("elevation_mask", "GPSGG,ELEV{}", Integer("mask_deg", 5, 15, digits=2))
    # Choose the satellite systems. `all` is GPS, GLONASS and Galileo.
    yield Command("systems", "GPSGG,NVS{}",
                  Choice("systems", {"GPS": "GPS", "GLONASS": "GLN", "all": "MIX"}),
                  shown_by=rquery, shows=_uses_systems)
    # Choose the datum of the positions.
    yield Command("datum", "GPSGG,DAT{}", Choice("datum", {"WGS-84": "W84", "PZ-90.11": "P90"}),
                  shown_by=rquery)
    # Restart the receiver.
    yield Command("restart", "GPSGG,{}START",
                  Choice("start", {"hot": "H", "warm": "W", "cold": "C"}))
    # Enter the power-saving mode that the receiver is set up for.
    yield Command("sleep", "GPSGG,PSM ON", shown_by=rquery, shows={"power_save": True},
                  repeat=False)
    # Leave power saving.
    yield Command("wake", "GPSGG,PSMOFF", shown_by=rquery, shows={"power_save": False})
    # Wake a receiver that sleeps in fix-by-request mode, for one fix.
    yield Command("request_fix", "GPSGG,PSM ON")
    # Store the almanacs in flash.
    yield Command("save", "GPSGG,SAVEFL")
    # Switch this port to the binary protocol, with no way back: `nmea` only says so.
    yield Command("protocol", _set_protocol,
                  Choice("protocol", ("binary", "nmea"), force=("binary",)))
# fmt: on


def _set_protocol(exchange: "Exchange") -> str:
    """Sends `GPSGG,SWPROT`."""
    if exchange.values["protocol"] == "nmea":
        raise ValueError("no way back to NMEA is known: use the other port, or the maker's program")
    return "GPSGG,SWPROT"


def _is_on(exchange: "Exchange", shown: "Message") -> bool:
    sentence = exchange.values["sentence"].lower()
    return getattr(shown, sentence) != "off" or (sentence == "gga" and shown.gns != "off")


def _is_off(exchange: "Exchange", shown: "Message") -> bool:
    return not _is_on(exchange, shown)


def _uses_systems(exchange: "Exchange", shown: "Message") -> bool:
    word = exchange.values["systems"]
    wanted = (word != "GLONASS", word != "GPS", word == "all")
    return (shown.gps, shown.glonass, shown.galileo) == wanted


# fmt: off
@FAMILY.message("GPSGG,RQUERY", name="RQUERY", query="GPSGG,RQUERY")
def rquery() -> "Iterator[Field]":
    """Identity, status and configuration; also sent at power-up and around sleep.

    `status`, `config1` and `config2` are the raw words, and the fields after each are its bits.
    """
    yield Field("product")
    yield Field("firmware")
    yield Date("firmware_date")
    yield Word("status", {
        31: "jamming",
        30: "saving",
        28: "geopath_active",
        27: "reference_matches",
        26: "surveying",
        25: "rtcm_used",
        24: "sbas_used",
        23: "active",
        22: "differential",
        21: "extrapolated",
        20: "static",
        19: "has_fix",
        18: "had_fix",
        16: "fix_2d",
        15: "time_restored",
        14: "ionosphere_known",
        13: "date_known",
        12: "time_known",
        11: "qzss_almanac",
        10: "galileo_almanac",
        9: "glonass_almanac",
        8: "gps_almanac",
        (7, 6): Choice("antenna", {"unmeasured": 0, "overload": 1, "open": 2, "ok": 3}),
        5: "glonass_agc_ok",
        4: "gps_agc_ok",
        3: "settings_loaded",
        2: "pll_ok",
        1: "rtc_ok",
        0: "backup_ram_ok",
    })
    yield Word("config1", {
        30: "antenna_power",
        28: "position_hold",
        27: "raim",
        26: "smoothed_ranges",
        (25, 25): Choice("power_save_mode", {"relaxed_fix": 0, "fix_by_request": 1}),
        24: "power_save",
        (23, 21): Choice("dynamics", {"auto": 0, "pedestrian_car": 1, "marine": 2, "airborne": 3,
                                      "high_dynamic": 4}),
        (19, 18): Choice("rate_hz", _RATE_CODES),
        15: "kalman",
        14: "allow_2d_first",
        13: "allow_2d",
        12: "geopath",
        (11, 9): Choice("pps_timescale", {"GPS": 0, "UTC": 1, "GLONASS": 2, "UTC-SU": 3}),
        8: "pps_inverted",
        7: "pps",
        6: "search_unused",
        4: "sbas",
        3: "qzss",
        2: "galileo",
        1: "gps",
        0: "glonass",
    })
    yield Word("config2", {
        (31, 16): Choice("model", {"GeoS-5M": 0xF7FF, "GeoS-5MR": 0xF7FE, "GeoS-5MH": 0xF7FD,
                                   "GeoS-5MP": 0xD7FE}),
        (15, 14): Choice("datum", {"WGS-84": 0, "PZ-90.11": 1, "user": 2}),
        8: "allow_differential",
        4: "sbas_test_mode",
        3: "use_uncorrected",
        2: "sbas_auto",
    })
    yield Derived("geopath", lambda model, bit: bit if model == "GeoS-5MP" else None,
                  "model", "geopath")
# fmt: on


@FAMILY.message("GPSGG,NQUERY", name="NQUERY", query="GPSGG,NQUERY")
def nquery() -> "Iterator[Field]":
    """The output settings of this port; also sent at power-up."""
    yield Choice("port", (0, 1))
    yield Choice("rate_hz", _RATE_CODES)
    yield Choice("nmea_version", (2, 4))
    periods = {"off": 0, "1s": 1, "2s": 2, "20s": 3, "every_fix": "R"}
    for sentence in "gga", "gns", "gsa", "gsv", "rmc", "vtg", "gll", "zda", "dtm", "rlm":
        yield Choice(sentence, periods)


@FAMILY.message("GPSGG,JAMDET", name="JAMDET")
def jamdet() -> "Iterator[Field]":
    """Jamming is detected. There is no all-clear; RQUERY's `jamming` gives the state."""
    yield Rest()


@FAMILY.message("GPRLM", name="RLM")
def rlm() -> "Iterator[Field]":
    """A Galileo return-link message for a distress beacon, up to ten a second."""
    yield Field("beacon")
    yield Time("time_ms")
    yield Word("code")
    yield Derived("service", _service, "code")
    yield Field("body")


def _service(code: int) -> str:
    """acknowledgement, command, message, test"""
    return {1: "acknowledgement", 2: "command", 3: "message", 15: "test"}.get(code, "%X" % code)
