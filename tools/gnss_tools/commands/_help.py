"""The prose of the command reference, kept off the board."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Help:
    title: str
    introduction: str
    commands: dict[str, str]
    messages: dict[str, str]
    readings: dict[str, str]  # where the manual is unclear or wrong: the reading chosen


_VERSION = "Ask for the firmware version."
_QUERY = "Ask once for a sentence. A standard one comes back with its text in `fields`."
_RATE = "Set the number of fixes a second."
_MASK = "Leave out satellites below this elevation."
_SYSTEMS = "Choose the satellite systems."
_BAUD = "Move both ends of the link to a new speed."
_PORT = "Set the speed and protocol of a port. If it is the one in use, this end follows."
_PPS = "Set up the time pulse. What is not given stays as it is."
_CLEAR_OUTPUT = "Empty the list of sentences sent. No fixes come until some are enabled."
_ENABLE = (
    "Send a sentence with every Nth fix. Further pairs of sentence and N may follow, 20 in all."
)
_PPS_FIELDS = (
    "`period` is a pulse at each fix or each second; `steering` keeps the receiver's clock within "
    "1 ms of UTC; `only_valid` holds the pulse back while there is no fix."
)
_DISABLE = (
    "Turn a sentence off. Listens for `listen_s` seconds to learn which sentences come and how "
    "often, clears the list and adds the others again. One that is rarer than `listen_s` may be "
    "lost. If you know the list you want, `clear_output` and `enable` take no time."
)
_OUTPUT_LIST = (
    "The manual can only add to the output list or clear it, and gives no rate of 0 and no way to "
    "read the list; hence the listening. No reply is documented, and none is awaited."
)
_NUMBERED_PORT = (
    "The driver cannot tell which numbered port it is wired to, so any protocol but NMEA needs "
    "`force=True` on every port."
)

_GEOS = Help(
    title="GeoStar GeoS-5",
    introduction=(
        "For the GeoS-5M, 5MR, 5MH and 5MP, from the maker's NMEA protocol 4.0 (English revision "
        "1.0, Russian revision 1.1). The GeoS-5 RTK takes no commands. A GeoS acknowledges "
        "nothing, so a setting is read back with NQUERY or RQUERY where they show it."
    ),
    commands={
        "version": "Ask for the firmware version, model, status and configuration.",
        "query": "Ask for the status (RQUERY) or the output settings (NQUERY).",
        "rate": _RATE,
        "baud": _BAUD,
        "stop_bits": "Move both ends of the link to one or two stop bits.",
        "enable": "Turn a sentence on. GGA stands for GGA and GNS, which share a switch.",
        "disable": "Turn a sentence off.",
        "nmea_version": "Choose NMEA 2.x or 4.10.",
        "elevation_mask": _MASK,
        "systems": _SYSTEMS + " `all` is GPS, GLONASS and Galileo.",
        "datum": "Choose the datum of the positions.",
        "restart": "Restart the receiver.",
        "sleep": "Enter the power-saving mode that the receiver is set up for.",
        "wake": "Leave power saving.",
        "request_fix": "Wake a receiver that sleeps in fix-by-request mode, for one fix.",
        "save": "Store the almanacs in flash.",
        "protocol": "Switch this port to the binary protocol. The driver cannot switch it back.",
    },
    messages={
        "RQUERY": (
            "Identity, status and configuration; also sent at power-up and around sleep. `status`, "
            "`config1` and `config2` are the raw words, and the fields after each are its bits."
        ),
        "NQUERY": "The output settings of this port; also sent at power-up.",
        "JAMDET": "Jamming is detected. There is no all-clear; RQUERY's `jamming` gives the state.",
        "RLM": "A Galileo return-link message for a distress beacon, up to ten a second.",
    },
    readings={
        "Two editions": "Where they differ the later, Russian one is followed.",
        "Status bits 31, 28, 24, 15, 3": (
            "Reserved or repeated in revision 1.0. Read as jamming, GeoPath active, SBAS in use, "
            "time restored and settings loaded."
        ),
        "Status bits 23 and 18": (
            "The manual's example has a fix with both clear. They are decoded as documented, and "
            "nothing depends on them."
        ),
        "Configuration bit 12": (
            "Smoothed pseudoranges in one edition, GeoPath in the other. `geopath` is None except "
            "on a 5MP; the bit is in `config1`."
        ),
        "Configuration bit 14": (
            "The editions give opposite senses. `allow_2d_first` is True for 1, as in revision 1.1."
        ),
        "RQUERY order": "The date comes before the status word, as in the example.",
        "NQUERY order": (
            "Lost from both editions. The order below fits the caption of the example, and public "
            "firmware that reads it."
        ),
        "GGA and GNS": (
            "Which of them the shared switch turns on is not stated. Either one confirms `enable`; "
            "`disable` needs both off."
        ),
        "RLM": "A 15-digit beacon ID, time, code and body; the format lines miscount the digits.",
        "`sleep` and `request_fix`": (
            "Both send `PSM ON`, which wakes a receiver asleep in fix-by-request mode, so neither "
            "is repeated. `sleep` to a receiver already asleep may get no answer."
        ),
        "`stop_bits`": (
            "Nothing reads the setting back. The check shows only that the link still works."
        ),
        "`save`": "Only almanacs are named. Whether settings survive a power cycle is not stated.",
        "Default speed": "Not stated. 115200 baud is what public code for the GeoS-3 uses.",
    },
)

_NV08C = Help(
    title="NVS NV08C",
    introduction=(
        "For the NV08C-CSM and its relatives, from the maker's NMEA protocol 1.4. PONAV and PKON1 "
        "set several things at once, so the driver reads the others first and sends them back "
        "unchanged."
    ),
    commands={
        "version": _VERSION,
        "query": _QUERY,
        "rate": _RATE,
        "elevation_mask": _MASK,
        "navigation": (
            "Set the corrections allowed, elevation mask, rate, least SNR (dB-Hz) and position "
            "filter (0 is off). What is not given stays as it is."
        ),
        "systems": _SYSTEMS + " `all` is GPS and GLONASS.",
        "datum": "Choose the datum of the positions.",
        "local_offset": (
            "Have the receiver send local time, this many minutes ahead of UTC. The fix stays UTC."
        ),
        "enable": _ENABLE,
        "disable": _DISABLE,
        "clear_output": _CLEAR_OUTPUT,
        "nmea_format": (
            "Set the decimals of time and of minutes of arc, the talker, and checksums. With "
            "checksums off, fixes still come but damage goes unseen."
        ),
        "baud": _BAUD,
        "port": _PORT,
        "pps": _PPS,
        "integrity": "Turn RAIM on or off, and allow or forbid 2D fixes. Needs firmware 02.06.",
        "timing_fixed": (
            "Enter timing mode at a known position: degrees, and metres above sea level."
        ),
        "timing_average": "Average the position for some minutes, then enter timing mode there.",
        "timing_off": "Leave timing mode.",
        "tone_test": "Start the RF tone test on a GLONASS frequency channel, and on GPS.",
        "tone_test_off": "End the tone test.",
        "restart": "Restart the receiver. A cold start also restores the factory settings.",
        "sleep": "Put the receiver to sleep. The next thing sent wakes it and is discarded.",
        "wake": (
            "Send a byte, wait the half second that the receiver needs, and check that it is up."
        ),
    },
    messages={
        "ALVER": "Maker, device and firmware version.",
        "PAMOD": "The timing mode and its position.",
        "POTST": "Self-test results, also sent at start-up. An RF error of 0 means sound.",
        "POCWT": "Tone test results: frequency, SNR (dB-Hz) and Doppler shift (Hz times 10).",
        "PONAV": "The navigation settings.",
        "POPPS": "The time pulse settings. " + _PPS_FIELDS,
        "PORZA": "The settings of a port.",
        "PORZD": "RMS error of the position. When valid it is also the fix's `error_mm`.",
        "PORZE": (
            "Gauss-Kruger position; the easting is from the zone's central meridian. Time and date "
            "are as sent, so local if an offset is set."
        ),
        "PORZX": "Datum, satellite systems and local offset.",
        "POSST": "RAIM and 2D settings.",
        "POUTC": (
            "Leap seconds in use, the change that each system announces (-1, 0 or 1), and the "
            "pulse's sawtooth error."
        ),
    },
    readings={
        "Local offset": (
            "With one set, every sentence but ZDA carries local time. The driver undoes it once it "
            "has seen PORZX or sent PKON1. If the offset was set earlier, `query` PORZX at "
            "start-up."
        ),
        "Checksums off": (
            "The manual does not show the result; sentences are taken to end without `*hh`. If "
            "they were turned off earlier, pass `require_checksum=False`."
        ),
        "`disable`": _OUTPUT_LIST,
        "`port`": _NUMBERED_PORT + " BINR runs with odd parity, and the driver cannot switch back.",
        "`restart`": (
            "There is no hot start. After a cold one the port is at its factory speed, and this "
            "end does not follow."
        ),
        "Averaging time": (
            "20 to 1140 minutes as printed, though the binary protocol says 1440. The other two "
            "modes send 0, as the examples do."
        ),
        "PAMOD": (
            "The reply is rounded, so a position counts as confirmed within 0.00002 degrees and "
            "0.1 m."
        ),
        "Tone test channel": (
            "The frequency channel, -7 to 6, not the orbital slot. The manual's wire value 15 has "
            "no channel and is not offered."
        ),
        "PKON1 and PORZX": (
            "One lists no datums and the other omits the SBAS choices; they are taken to share "
            "both lists."
        ),
        "PORZE zone": 'The manual\'s "time zone" is the Gauss-Kruger zone.',
        "PORZD": "No unit is given; metres are assumed. An invalid one still carries a number.",
        "POSST": "The last field is 1 when 2D fixes are forbidden; `allow_2d` is its opposite.",
        "Query names": "POTST is asked for as `TST`, as in the maker's example.",
        "Limits not given": (
            "The SNR and the cable delay may fill their fields, and the altitude is only kept sane."
        ),
    },
)

_NV08C_RTK = Help(
    title="NVS NV08C-RTK",
    introduction=(
        "From the maker's NV08C-RTK NMEA protocol 1.4. Settings last until power-off unless `save` "
        "stores them."
    ),
    commands={
        "version": _VERSION,
        "query": _QUERY,
        "enable": _ENABLE,
        "disable": _DISABLE,
        "clear_output": _CLEAR_OUTPUT,
        "rate": _RATE,
        "elevation_mask": "Leave out GPS and GLONASS satellites below this elevation.",
        "systems": _SYSTEMS + " `all` is GPS and GLONASS.",
        "rtk": (
            "Set RTK parameters by keyword and read others by name, several at once. The base "
            "position takes three values together: ECEF metres, or degrees or radians with the "
            "height."
        ),
        "nmea_format": (
            "Set the decimals of time and of minutes of arc, and the talker. What is not given "
            "stays as it is."
        ),
        "baud": _BAUD,
        "port": _PORT,
        "pps": _PPS,
        "stations": "Get the known base stations, as a list of messages.",
        "add_station": "Add a base station and its GLONASS bias; by default the present ones.",
        "remove_station": "Remove a base station from the list.",
        "clear_stations": "Empty the list of base stations.",
        "station_filter": "Use only the listed base stations, or any.",
        "restart": "Restart the receiver.",
        "save": "Store the RTK and port settings in flash.",
        "erase_settings": "Erase the stored settings.",
        "factory_reset": "Erase the stored settings and restart, at the factory speed.",
    },
    messages={
        "PNVGVER": "Maker, device and firmware, of the RTK engine and of the receiver inside it.",
        "PNVGNME": "The NMEA format.",
        "PNVGRZA": "The settings of a port.",
        "PNVGCFG": "`OK` after saving or erasing.",
        "PNVGPPS": "The time pulse settings. " + _PPS_FIELDS,
        "PNVGBSS": "Counts of RTCM messages, distance to the base and age of its data.",
        "PNVGTST": "Self-test results, also sent at start-up.",
        "PNVGIMU": "Attitude in hundredths of a degree, and acceleration.",
        "PNVGBLS": "The baseline between base and rover.",
        "PNVGRZD": "RMS error of the position. Not in the manual, but sent by real receivers.",
        "PNVGRTK": (
            "The RTK parameters that were set or asked for; the rest are None. `averaging_uses` is "
            "the worst solution that counts towards a base position; `filter` and `filter_m_s` "
            "smooth the step between kinds of solution; `bias` is the GLONASS inter-channel bias "
            "in cycles, which `calibration` measures in steps of `calibration_s`; `gps_week` is "
            "the first week assumed after a cold start."
        ),
        "PNVGIDL": "A reply about the list of base stations, or one entry of it.",
    },
    readings={
        "Cold start": (
            "The field table says that settings are kept, the example's caption that they are not. "
            "Only a cold start is promised; `factory_reset` is the sure way back to defaults."
        ),
        "Rover mode": "It is 2. The example captioned rover sends 0, which is autonomous.",
        "Base height": (
            "Above the ellipsoid: the manual's ECEF example converts to it within 4 mm."
        ),
        "BASEBLH": (
            "Sent in degrees and minutes or in radians, always answered in radians. The reply "
            "gives both `base_lat_rad` and `base_lat`, which may differ from the degrees sent by 1 "
            "mm."
        ),
        "Long replies": (
            "Asking for every parameter at once can pass the default `max_length` of 256. Ask in "
            "two parts, or raise it."
        ),
        "PNVGBLS axes": "North, east and up, which reproduce the example's course and pitch.",
        "PNVGBLS and PNVGIMU": (
            "Later firmware puts a time first. The count of fields tells; without it `time_ms` is "
            "None."
        ),
        "`stations`": (
            "The answer for an empty list is not stated. Silence to all three tries, from a "
            "receiver that then tells its version, gives an empty list."
        ),
        "`factory_reset`": (
            "Whether it answers before restarting is not stated; silence is no error."
        ),
        "`nmea_format`": "A bare PNVGNME reads the settings, as public programs for it do.",
        "`disable`": _OUTPUT_LIST,
        "`port`": _NUMBERED_PORT + " RTCM is 7 here, not the NV08C's 2.",
        "Limits not given": (
            "Masks, SNR, times, bias and positions are only kept sane; the reply shows whether the "
            "receiver took them."
        ),
    },
)

_SONY = Help(
    title="Sony",
    introduction=(
        "For receivers on the Sony CXD2951. No commands are documented, and some of these devices "
        "hang when sent other makers' commands, so send nothing."
    ),
    commands={},
    messages={"PSGSA": "The satellites and dilutions of precision of the velocity solution."},
    readings={
        "`velocity_mode`": "The manual lists 0 to 3 and its one example has 4. Kept as text.",
        "`tcxo_offset`": "No unit is given. Kept as text.",
        "`extra1`, `extra2`": "Not described. Kept as text.",
        "Other layouts": (
            "Newer receivers use the name PSGSA for another layout. A line without 19 fields is "
            "counted in `stats.bad_message`."
        ),
    },
)

_MTK = Help(
    title="MediaTek",
    introduction=(
        "For modules that speak PMTK, such as those on the MT3329, MT3339 and MT3333. The facts "
        "are from the u-blox/Fastrax IT500 NMEA manual, the Quectel L80 protocol specification and "
        "GlobalTop's PMTK command packet. A PMTK001 other than `done` raises `CommandError` at "
        "once."
    ),
    commands={
        "version": _VERSION,
        "query": "Ask for the sentence rates (PMTK514) or the version (PMTK705).",
        "rate": _RATE + " At 9600 baud, first raise the speed or disable sentences.",
        "baud": _BAUD,
        "enable": "Send a sentence with every Nth fix. The others stay as they are.",
        "disable": "Turn a sentence off. The others stay as they are.",
        "restart": "Restart the receiver, keeping its settings.",
        "sleep": "Enter standby. The next thing sent wakes the receiver.",
        "wake": "Send a byte, and check that the receiver is up.",
    },
    messages={
        "PMTK001": "The acknowledgement of a command, by its number.",
        "PMTK010": "A system event, such as start-up.",
        "PMTK514": "With every how many fixes each sentence is sent; 0 is never.",
        "PMTK705": "Firmware release, build, and on most modules the model.",
    },
    readings={
        "PMTK514 length": (
            "Firmware differs in the number of fields. PMTK314 is sent with as many as were read, "
            "and those that the driver does not know go back unchanged."
        ),
        "`sleep`": (
            "One edition of the IT500 manual gives an acknowledgement and another none, so silence "
            "is no error. It is never repeated, since a second one would wake the receiver."
        ),
        "`baud`, `restart`": "No acknowledgement is awaited.",
        "PMTK001": "Some firmware adds the value that was set; it is passed over.",
    },
)

HELP = {"geos": _GEOS, "nv08c": _NV08C, "nv08c_rtk": _NV08C_RTK, "sony": _SONY, "mtk": _MTK}
