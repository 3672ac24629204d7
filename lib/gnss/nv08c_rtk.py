"""NVS NV08C-RTK

From the maker's NV08C-RTK NMEA protocol 1.4. Settings last until power-off, but for those
that `save` stores.
[Turning a sentence off](README.md#turning-a-sentence-off-on-an-nvs-receiver) takes time.

## Where the manual is unclear

- The field table says that a cold start keeps the settings, the example's caption that it does not.
  Only a cold start is promised; `factory_reset` is the sure way back to defaults.
- Rover mode is 2. The example captioned rover sends 0, which is autonomous.
- The base height is above the ellipsoid: the manual's ECEF example converts to it within 4 mm.
- BASEBLH is sent in degrees and minutes or in radians, and always answered in radians. The reply
  gives both `base_lat_rad` and `base_lat`, which may differ from the degrees sent by 1 mm.
- Asking for every RTK parameter at once can pass the default `max_length` of 256. Ask in two parts,
  or raise it.
- The axes of PNVGBLS are north, east and up, which reproduce the example's course and pitch.
- Later firmware puts a time first in PNVGBLS and PNVGIMU. Without it, `time_ms` is None.
- HDT and PNVGRZD are not in the manual, but real receivers send them.
- The answer to `stations` for an empty list is not stated. Silence to all three tries, from a
  receiver that then tells its version, gives an empty list.
- Whether `factory_reset` is answered before the restart is not stated; silence is no error.
- The driver cannot tell which numbered `port` it is wired to, so any protocol but NMEA needs
  `force=True` on every port. RTCM is 7 here, not the NV08C's 2.
- No limits are given for masks, SNR, times, bias and positions, so they are only kept sane. The
  reply shows whether the receiver took them.
"""

from ._nvs.fields import antenna, error_fields, pulse_fields
from ._nvs.rows import OutputList, query
from .tables import (
    Angle,
    Choice,
    Command,
    Decimal,
    Derived,
    Family,
    Field,
    Flag,
    Integer,
    NoReply,
    Rest,
    Scaled,
    Time,
    decimal,
    scaled,
)

if False:  # types only
    from typing import Iterator

    from .tables import Exchange, Message, Steps

FAMILY = Family(check=False)

# fmt: off
_SENTENCES = ("GGA", "GSA", "GSV", "RMC", "VTG", "ZDA", "HDT", "PNVGVER", "PNVGPPS", "PNVGBSS",
              "PNVGTST", "PNVGIMU", "PNVGBLS", "PNVGRZD")
_PORTS = {"current": 0, 1: 1, 2: 2, "USB": 3}


@FAMILY.commands
def commands() -> "Iterator[Command]":
    # Ask for the firmware version.
    yield Command("version", "PNVGVER", reply=pnvgver)
    # Ask once for a sentence. With further names it returns a list.
    yield Command("query", query, Choice("sentence", _SENTENCES + ("PNVGNME", "PNVGRZA")), Rest(),
                  reply="{sentence}")
    # Set the number of fixes a second.
    yield Command("rate", "PNVGRTK,PVTRATE,{}", "rate_hz", reply=pnvgrtk)
    # Leave out GPS and GLONASS satellites below this elevation.
    yield Command("elevation_mask", "PNVGRTK,ELGPS,{0},ELGLO,{0}", Integer("mask_deg", 0, 90),
                  reply=pnvgrtk, shows=_has_mask)
    # Choose the satellite systems. `all` is GPS and GLONASS.
    yield Command("systems", _set_systems, Choice("systems", ("GPS", "GLONASS", "all")),
                  reply=pnvgrtk)
    # Set RTK parameters by keyword and read others by name, several at once.
    yield Command("rtk", _set_and_read, Rest("name"), pnvgrtk, reply=pnvgrtk, shows=_has_names,
                  needs_one=True)

    output = OutputList("PNVGRZB", tells_rate=pnvgrtk)
    sentence, port = Choice("sentence", _SENTENCES), Choice("port", _PORTS, optional=True)
    pairs = (sentence, Integer("every", 1, default=1), Rest(), port)
    # Send a sentence with every Nth fix. Further pairs of sentence and N may follow, 20 in all.
    yield Command("enable", output.enable, *pairs)
    # Turn a sentence off.
    yield Command("disable", output.disable, sentence, Integer("listen_s", 2, 600, default=21),
                  port)
    # Send these sentences and no others. Pairs as for `enable`.
    yield Command("set_output", output.replace, *pairs)
    # Send no sentences, and so no fixes, until some are enabled.
    yield Command("clear_output", output.clear, port)

    # Set the decimals of time and of minutes of arc, and the talker. What is not given stays.
    yield Command("nmea_format", _set_format, pnvgnme, reply=pnvgnme, needs_one=True)
    # Move both ends of the link to a new speed.
    yield Command("baud", "PNVGRZA,0,{},1", "baud", reply=pnvgrza, moves=True)
    # Set up a port. If it is the one in use, this end follows.
    yield Command("port", "PNVGRZA,{},{},{}", "port", "baud", "protocol", reply=pnvgrza, moves=True)
    # Set up the time pulse. What is not given stays as it is.
    yield Command("pps", "PNVGPPS,{},{},{},{},{},{},{}", pnvgpps, reply=pnvgpps, needs_one=True)

    # Get the known base stations, as a list of messages.
    yield Command("stations", _list_stations, reply=station_entry)
    # Add a base station and its GLONASS bias; by default the present.
    yield Command("add_station", _add_station, station_added, reply=station_added, repeat=False)
    # Remove a base station from the list.
    yield Command("remove_station", "PNVGIDL,REMOVE,{}", Integer("station", 0, 4095),
                  reply=station_removed, shows={"result": "OK"}, repeat=False)
    # Empty the list of base stations.
    yield Command("clear_stations", "PNVGIDL,CLEAR", reply=stations_cleared, shows={"result": "OK"},
                  force=True)
    # Use only the listed base stations, or any.
    yield Command("station_filter", "PNVGIDL,MODE,{}", "listed_only", reply=station_mode)

    # Restart the receiver.
    yield Command("restart", "PNVGRST,{}", Choice("start", {"warm": "W", "cold": "F"}))
    # Store in flash each port's protocol, speed and sentences, and the RTK settings but `base_id`.
    yield Command("save", "PNVGCFG,W", reply=pnvgcfg, shows={"result": "OK"}, repeat=False)
    # Erase the stored settings.
    yield Command("erase_settings", "PNVGCFG,E", reply=pnvgcfg, shows={"result": "OK"},
                  repeat=False, force=True)
    # Erase the stored settings and restart, at the factory speed.
    yield Command("factory_reset", "PNVGCFG,R", reply=pnvgcfg, shows={"result": "OK"}, repeat=False,
                  force=True, silence_ok=True)
# fmt: on


def _has_mask(exchange: "Exchange", shown: "Message") -> bool:
    return shown.gps_mask_deg == shown.glonass_mask_deg == exchange.values["mask_deg"]


def _set_systems(exchange: "Exchange") -> "Steps":
    """Sends `PNVGRTK,SYSGPS,{0 or 1},SYSGLO,{0 or 1}`."""
    word = exchange.values["systems"]
    wanted = (word != "GLONASS", word != "GPS")
    body = "PNVGRTK,SYSGPS,%d,SYSGLO,%d" % wanted
    return exchange.ask(body, pnvgrtk, lambda shown: (shown.gps, shown.glonass) == wanted)


def _set_and_read(exchange: "Exchange") -> str:
    """Sends `PNVGRTK`, with the keys and values to set, and then the bare keys to read.

    The base position takes three values together: ECEF metres, or degrees or radians with the
    height.
    """
    unsent, unread = dict(exchange.codes), set(exchange.rest)
    if "base_x_m" in unsent and "base_height_m" in unsent:
        raise ValueError("the base position is given in two forms")
    wire, keys_to_read = ["PNVGRTK"], []
    for line in pnvgrtk.fields():
        key, names = line[0], [field.name for field in line[1:] if field.width]
        if key not in wire and all(name in unsent for name in names):
            wire += [key] + [str(unsent.pop(name)) for name in names]
        elif key not in keys_to_read and unread.intersection(names):
            keys_to_read.append(key)
        unread.difference_update(names)
    if unread:
        raise exchange.usage_error()
    if unsent:
        raise ValueError("%s: incomplete, or in two forms" % ", ".join(unsent))
    return ",".join(wire + [key for key in keys_to_read if key not in wire])


def _has_names(exchange: "Exchange", shown: "Message") -> bool:
    return None not in [getattr(shown, name) for name in exchange.rest]


def _set_format(exchange: "Exchange") -> "Steps":
    """Sends `PNVGNME`, with what is not given as `GPGPQ,PNVGNME` shows it.

    If that gets no answer, the fields at the end are left out, as the manual allows.
    """
    try:
        settings = yield from exchange.amend(pnvgnme)
    except NoReply:
        settings = exchange.fill("{},{},{}").rstrip(",")
        if "" in settings.split(","):
            raise
    return (yield from exchange.confirm("PNVGNME," + settings))


def _list_stations(exchange: "Exchange") -> "Steps":
    """Sends `PNVGIDL,SHOW`."""
    entries = yield from exchange.collect(
        "PNVGIDL,SHOW",
        (station_entry,),
        until=lambda entries: (entries[-1].index or 0) >= entries[-1].total,
        accept=lambda entry: entry.total is not None,
    )
    if entries:
        listed = [entry for entry in entries if entry.total]
        if all(
            entry.index == at + 1 and entry.total == len(listed) for at, entry in enumerate(listed)
        ):
            return listed
    elif not exchange.tries_left:  # if the link works, the silence was an empty list
        yield from exchange.ask("PNVGVER", pnvgver)
        return []
    raise NoReply("no reply to PNVGIDL,SHOW")


def _add_station(exchange: "Exchange") -> str:
    """Sends `PNVGIDL,ADD[,{station}[,{bias}]]`."""
    if "bias" in exchange.values and "station" not in exchange.values:
        raise ValueError("a bias needs its station")
    return exchange.fill("PNVGIDL,ADD,{},{}").rstrip(",")


@FAMILY.message("PNVGVER")
def pnvgver() -> "Iterator[Field]":
    """Maker, device and firmware, of the RTK engine and of the receiver inside it."""
    yield Field("maker")
    yield Field("device")
    yield Field("firmware")
    yield Field("core_device")
    yield Field("core_firmware")


@FAMILY.message("PNVGNME", query="GPGPQ,PNVGNME")
def pnvgnme() -> "Iterator[Field]":
    """The NMEA format."""
    yield Integer("time_decimals", 0, 6)
    yield Integer("position_decimals", 0, 9, optional=True)
    yield Choice("talker", {"GP": 0, "actual": 1}, optional=True)


@FAMILY.message("PNVGRZA")
def pnvgrza() -> "Iterator[Field]":
    """The settings of a port."""
    yield Choice("port", _PORTS)
    yield Integer("baud", 4800, 460800)
    yield Choice(
        "protocol", {"NMEA": 1, "off": 0, "RTCM": 7}, force=("off", "RTCM"), default="NMEA"
    )


@FAMILY.message("PNVGCFG")
def pnvgcfg() -> "Iterator[Field]":
    """`OK` after saving or erasing."""
    yield Field("result")


pnvgpps = FAMILY.message("PNVGPPS")(pulse_fields)
pnvgrzd = FAMILY.message("PNVGRZD")(error_fields)


@FAMILY.message("PNVGBSS")
def pnvgbss() -> "Iterator[Field]":
    """Counts of RTCM messages, distance to the base and age of its data."""
    yield Integer("received")
    yield Integer("bad")
    yield Integer("good")
    yield Scaled("distance_mm", 3)
    yield Scaled("age_ms", 3)


@FAMILY.message("PNVGTST")
def pnvgtst() -> "Iterator[tuple]":
    """Self-test results, also sent at start-up."""
    yield "ID", Field("device_id")
    yield "ANT", antenna()


@FAMILY.message("PNVGIMU")
def pnvgimu() -> "Iterator[Field]":
    """Attitude in hundredths of a degree, and acceleration."""
    yield Time("time_ms", optional=True)
    yield Scaled("roll_x100", 2)
    yield Scaled("pitch_x100", 2)
    yield Scaled("yaw_x100", 2)
    yield Scaled("north_mm_s2", 3)
    yield Scaled("east_mm_s2", 3)
    yield Scaled("down_mm_s2", 3)


# fmt: off
@FAMILY.message("PNVGBLS")
def pnvgbls() -> "Iterator[Field]":
    """The baseline between base and rover."""
    yield Time("time_ms", optional=True)
    yield Scaled("north_mm", 3)
    yield Scaled("east_mm", 3)
    yield Scaled("up_mm", 3)
    yield Scaled("length_mm", 3)
    yield Scaled("course_x100", 2)
    yield Scaled("pitch_x100", 2)
    yield Choice("solution", {"autonomous": "A", "differential": "D", "float": "F", "fixed": "R",
                              "estimated": "E", "none": "N"})


@FAMILY.message("PNVGRTK", query="PNVGRTK,PVTRATE")
def pnvgrtk() -> "Iterator[tuple]":
    """The RTK parameters that were set or asked for; the rest are None.

    `averaging_uses` is the worst solution that counts towards a base position; `filter` and
    `filter_m_s` smooth the step between kinds of solution; `bias` is the GLONASS inter-channel bias
    in cycles, which `calibration` measures in steps of `calibration_s`; `gps_week` is the first
    week assumed after a cold start. Only the NV08C-RTK-A has `moving_base`.
    """
    height = Decimal("base_height_m", -9999, 99999, places=4)
    yield "MODE", Choice("mode", {"autonomous": 0, "base": 1, "rover": 2, "averaging": 3,
                                  "moving_base": 4})
    yield "PVTRATE", Choice("rate_hz", (1, 2, 5, 10))
    yield "SYSGPS", Flag("gps")
    yield "SYSGLO", Flag("glonass")
    yield "ELGPS", Integer("gps_mask_deg", 0, 90)
    yield "ELGLO", Integer("glonass_mask_deg", 0, 90)
    yield "SNR", Integer("min_snr", 0, 99)
    yield "BASEID", Integer("base_id", 0, 4095)
    yield ("BASEXYZ",
           Decimal("base_x_m", -7_000_000, 7_000_000, places=4),
           Decimal("base_y_m", -7_000_000, 7_000_000, places=4),
           Decimal("base_z_m", -7_000_000, 7_000_000, places=4))
    yield ("BASEBLH",
           Angle("base_lat", "NS", minute_places=7, slack="0.00000001"),
           Angle("base_lon", "EW", minute_places=7, slack="0.00000001"),
           height)
    yield ("BASEBLH",
           Decimal("base_lat_rad", "-1.5707963268", "1.5707963268", places=10),
           Derived("base_lat", _degrees, "base_lat_rad"),
           Decimal("base_lon_rad", "-3.1415926536", "3.1415926536", places=10),
           Derived("base_lon", _degrees, "base_lon_rad"),
           height)
    yield "AVGTIME", Integer("averaging_min", 1)
    yield "AVGMODE", Choice("averaging_uses", {"any": 0, "float": 1, "fixed": 2})
    yield "SFMODE", Choice("filter", {"off": 0, "retain": 1, "transition": 2, "hybrid": 3})
    yield "SFTRS", Decimal("filter_m_s", 0, slack="0.005")
    yield "ICBGLO", _bias()
    yield "ICBMODE", Choice("calibration", {"off": 0, "initial": 1, "continuous": 2})
    yield "ICBTIME", Integer("calibration_s", 1)
    yield "INITGPSWEEK", Integer("gps_week", 0)
# fmt: on


def _degrees(radians: str) -> str:
    degrees_per_radian_e14 = 5_729_577_951_308_232
    return decimal((scaled(radians, 10) * degrees_per_radian_e14 + 5 * 10**14) // 10**15, 9)


def _bias() -> Field:
    return Decimal("bias", -99, 99, places=4, slack="0.0005", optional=True)


@FAMILY.message("PNVGIDL,MODE")
def station_mode() -> "Iterator[Field]":
    """A reply about the list of base stations, which has an `action`, or one entry of the list."""
    yield Derived("action", lambda: "MODE")
    yield Flag("listed_only")


@FAMILY.message("PNVGIDL,ADD")
def station_added() -> "Iterator[Field]":
    yield Derived("action", lambda: "ADD")
    yield Integer("station", 0, 4095, optional=True)
    yield _bias()


@FAMILY.message("PNVGIDL,REMOVE")
def station_removed() -> "Iterator[Field]":
    yield Derived("action", lambda: "REMOVE")
    yield Field("result")


@FAMILY.message("PNVGIDL,CLEAR")
def stations_cleared() -> "Iterator[Field]":
    yield Derived("action", lambda: "CLEAR")
    yield Field("result")


@FAMILY.message("PNVGIDL")
def station_entry() -> "Iterator[Field]":
    yield Integer("total")
    yield Integer("index", optional=True)
    yield Integer("station", optional=True)
    yield _bias()
