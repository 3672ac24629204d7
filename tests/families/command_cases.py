"""Every command, with the sentence that the manual gives for it and its effect on a receiver."""

from collections import namedtuple

# `before` is what the simulator obeys first; `effect` sees the simulator and the reply.
Case = namedtuple("Case", "family name args fields sentence effect before")
CASES = []


def _family(family):
    def add(call, sentence, effect, before=(), **fields):
        CASES.append(Case(family, call[0], call[1:], fields, sentence, effect, before))

    return add


def _has(thing, **expected):
    return {name: getattr(thing, name) for name in expected} == expected


def sim_has(**expected):
    return lambda sim, reply: _has(sim, **expected)


def settings_have(**expected):
    return lambda sim, reply: _has(sim.settings, **expected)


def reply_has(**expected):
    return lambda sim, reply: _has(reply, **expected)


def sends(**expected):
    return lambda sim, reply: {name: sim.sentences.get(name) for name in expected} == expected


def engine_has(**expected):
    return lambda sim, reply: all(
        sim.settings.engine.parameters[key] == value for key, value in expected.items()
    )


def base_near(*ecef_m, within_m):
    return lambda sim, reply: all(
        abs(got - wanted) <= within_m
        for got, wanted in zip(sim.settings.engine.base_ecef_m, ecef_m, strict=True)
    )


geos = _family("geos")
geos(("version",), "GPSGG,RQUERY", reply_has(firmware="V.5.102", model="GeoS-5M"))
geos(("query", "RQUERY"), "GPSGG,RQUERY", reply_has(has_fix=True, antenna="ok"))
geos(("query", "NQUERY"), "GPSGG,NQUERY", reply_has(gga="every_fix", gll="off", gsv="1s"))
geos(("protocol", "binary"), "GPSGG,SWPROT", sim_has(protocol="binary"), force=True)
geos(("save",), "GPSGG,SAVEFL", lambda sim, _: sim._saving_until_ms > 0)
for start in ("hot", "warm", "cold"):
    geos(("restart", start), f"GPSGG,{start[0].upper()}START", sim_has(restarts=[start]))
for baud in (4800, 9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600):
    geos(("baud", baud), f"GPSGG,BDR{baud // 1000:03d}", sim_has(baudrate=baud))
for bits in (1, 2):
    geos(("stop_bits", bits), f"GPSGG,STOP{bits:02d}", sim_has(stop_bits=bits))
for name in ("GGA", "GLL", "GSA", "GSV", "RMC", "VTG", "ZDA", "DTM", "RLM"):
    on, off = f"GPSGG,{name} ON", f"GPSGG,{name}OFF"
    geos(("enable", name), on, sends(**{name: 1}), [off])
    geos(("disable", name), off, sends(**{name: None}), [on])
geos(("nmea_version", 2), "GPSGG,NMEAV2", settings_have(nmea_version=2))
geos(("nmea_version", 4), "GPSGG,NMEAV4", settings_have(nmea_version=4), ["GPSGG,NMEAV2"])
for rate in (1, 2, 5, 10):
    geos(("rate", rate), f"GPSGG,RATE{rate:02d}", sim_has(rate_hz=rate))
geos(("sleep",), "GPSGG,PSM ON", sim_has(asleep=True))
geos(("wake",), "GPSGG,PSMOFF", sim_has(asleep=False), ["GPSGG,PSM ON"])
geos(("request_fix",), "GPSGG,PSM ON", settings_have(power_save=True))
for mask in range(5, 16):
    geos(("elevation_mask", mask), f"GPSGG,ELEV{mask:02d}", sim_has(elevation_mask_deg=mask))
geos(("datum", "PZ-90.11"), "GPSGG,DATP90", settings_have(datum="P90"))
geos(("datum", "wgs84"), "GPSGG,DATW84", settings_have(datum="W84"), ["GPSGG,DATP90"])
geos(("systems", "gps"), "GPSGG,NVSGPS", sim_has(systems={"GPS", "SBAS"}))
geos(("systems", "GLONASS"), "GPSGG,NVSGLN", sim_has(systems={"GLONASS"}))
geos(("systems", "all"), "GPSGG,NVSMIX", lambda sim, _: "Galileo" in sim.systems, ["GPSGG,NVSGPS"])

_PPS = dict(source="software", period="second", timescale="UTC", steering=True, width_us=1000)
_OTHER_PPS = dict(
    source="hardware", period="fix", timescale="GPS", steering=False, only_valid=True,
    cable_delay_ns=25,
)  # fmt: skip

nv08c = _family("nv08c")
nv08c(("version",), "POVER", reply_has(name="ALVER", firmware="0206"))
nv08c(("query", "POTST"), "GPGPQ,TST", reply_has(antenna="ok"))
nv08c(("query", "GGA"), "GPGPQ,GGA", lambda _, reply: reply.fields[5] == "1")
for name in ("ALVER", "PAMOD", "PONAV", "POPPS", "PORZA", "PORZD", "PORZE", "PORZX", "POSST",
             "POCWT", "POUTC", "DTM", "GBS", "GLL", "GNS", "GSA", "GSV", "RMC", "VTG",
             "ZDA"):  # fmt: skip
    nv08c(("query", name), "GPGPQ," + name, reply_has(name=name))
_AVERAGE = "PASET,2,60,0000.00,N,00000.00,E,0.0"
nv08c(("timing_average", 60), _AVERAGE, settings_have(timing_mode=2, averaging_min=60))
nv08c(
    ("timing_off",), "PASET,0,0,0000.00,N,00000.00,E,0.0", settings_have(timing_mode=0), [_AVERAGE]
)
nv08c(
    ("timing_fixed", "37.37376017", "-122.98093567", 1347),
    "PASET,1,0,3722.42561,N,12258.85614,W,1347.0",
    settings_have(timing_mode=1),
)
nv08c(
    ("timing_fixed", "-0.5", "5.9999999999", "-0.25"),
    "PASET,1,0,0030.0,S,00600.0,E,-0.25",
    settings_have(timing_position=(-0.5, 6, -0.25)),
)
_GLONASS = "PKON1,0,2,,,0000,A"
nv08c(("systems", "all"), "PKON1,0,0,,,0000,A", sim_has(systems={"GPS", "GLONASS"}), [_GLONASS])
nv08c(("systems", "GPS"), "PKON1,0,1,,,0000,A", sim_has(systems={"GPS"}))
nv08c(("systems", "GLONASS"), _GLONASS, sim_has(systems={"GLONASS"}))
nv08c(("systems", "gps+sbas"), "PKON1,0,11,,,0000,A", sim_has(systems={"GPS", "SBAS"}))
nv08c(("local_offset", 180), "PKON1,0,2,,,0300,A", settings_have(local_offset_min=180), [_GLONASS])
nv08c(("local_offset", -210), "PKON1,0,0,,,0330,V", settings_have(local_offset_min=-210))
nv08c(("datum", "SK-42"), "PKON1,2,1,,,0545,V", settings_have(datum=2), ["PKON1,0,1,,,0545,V"])
nv08c(("tone_test",), "POCWT,8,1", reply_has(glonass_hz=1602000000, gps_hz=1575420000))
nv08c(("tone_test", -7, False), "POCWT,1,0", reply_has(glonass_hz=1598062500, gps_hz=None))
nv08c(("tone_test", 7), "POCWT,15,1", reply_has(glonass_hz=1605937500))
nv08c(("tone_test_off",), "POCWT,0,1", settings_have(tone_channel=0), ["POCWT,8,1"])
_NAVIGATION = ["PONAV,1,17,02,25,70"]
nv08c(
    ("navigation",), "PONAV,3,05,01,12,30", settings_have(corrections=3, position_filter=30),
    _NAVIGATION, corrections="all", mask_deg=5, rate_hz=1, min_snr=12, filter=30,
)  # fmt: skip
nv08c(("rate", 5), "PONAV,1,17,05,25,70", sim_has(rate_hz=5), _NAVIGATION)
nv08c(("elevation_mask", 0), "PONAV,1,00,02,25,70", sim_has(elevation_mask_deg=0), _NAVIGATION)
nv08c(("nmea_format", 2, 4, "actual"), "PONME,2,4,1", settings_have(true_talkers=True))
nv08c(("nmea_format", 6, 6), "PONME,6,6", settings_have(time_decimals=6, position_decimals=6))
nv08c(
    ("nmea_format",), "PONME,2,4,1,0", settings_have(true_talkers=True, checksums=True),
    talker="actual", checksums=True,
)  # fmt: skip
nv08c(("nmea_format",), "PONME,2,4,0,1", settings_have(checksums=False), checksums=False)
nv08c(("pps",), "POPPS,P,S,U,1,1000,,", reply_has(cable_delay_ns=None, **_PPS), **_PPS)
_OTHER_PPS_STATE = settings_have(pps=("A", "I", "N", "0", "1000", "E", "25"))
nv08c(("pps",), "POPPS,A,I,N,0,,E,25", _OTHER_PPS_STATE, **_OTHER_PPS)
nv08c(("sleep",), "POPWR,1111", sim_has(asleep=True))
nv08c(("wake",), "POVER", sim_has(asleep=False), ["POPWR,1111"])
nv08c(("restart", "cold"), "PORST,F", sim_has(restarts=["cold"]), force=True)
nv08c(("restart", "warm"), "PORST,W", sim_has(restarts=["warm"]))
nv08c(("baud", 230400), "PORZA,0,230400,1", sim_has(baudrate=230400))
nv08c(("port", 1, 115200), "PORZA,1,115200,1", reply_has(port=1, baud=115200, protocol="NMEA"))
nv08c(("port", 2, 9600), "PORZA,2,9600,1", settings_have(other_ports={2: (9600, 1)}))
nv08c(
    ("port", "current", 115200, "BINR"), "PORZA,0,115200,3", sim_has(protocol="binary"), force=True
)
nv08c(("clear_output",), "PORZB", sim_has(sentences={}))
nv08c(("disable", "GSV", 2), "PORZB", sim_has(sentences={"RMC": 1}), ["PORZB", "PORZB,RMC,1,GSV,1"])
_TWO = sim_has(sentences={"RMC": 1, "GSV": 5})
nv08c(("set_output", "RMC", 1, "GSV", 5), "PORZB,GSV,5", _TWO)
for name in ("POCWT", "PONAV", "POPPS", "POSST", "PORZA", "ALVER"):
    nv08c(("enable", name), f"PORZB,{name},1", sends(**{name: 1}))
nv08c(("enable", "POUTC"), "PORZB,UTC,1", sends(POUTC=1))
nv08c(("enable", "RMC", 1, "GSV", 5), "PORZB,RMC,1,GSV,5", sends(RMC=1, GSV=5))
nv08c(("enable", "RMC", 1, "GGA", 1), "PORZB,RMC,1,GGA,1", sim_has(sentences={"RMC": 1, "GGA": 1}),
      ["PORZB"])  # fmt: skip
nv08c(
    ("enable", "GBS", 2, "GGA", 2, "RMC", 2, "PORZD", 2),
    "PORZB,GBS,2,GGA,2,RMC,2,PORZD,2",
    sends(GBS=2, GGA=2, RMC=2, PORZD=2),
)
nv08c(("integrity",), "POSST,PVT,,0", settings_have(raim=False, forbid_2d=True), raim=False)
nv08c(("integrity", True), "POSST,PVT,,1", settings_have(raim=True), ["POSST,PVT,,0"])
nv08c(("integrity",), "POSST,PVT,,,0", settings_have(raim=True, forbid_2d=False), allow_2d=True)

rtk = _family("nv08c_rtk")
rtk(("version",), "PNVGVER", reply_has(firmware="0102", core_firmware="P305"))
for name in ("GGA", "GSA", "GSV", "RMC", "VTG", "ZDA", "PNVGVER", "PNVGPPS", "PNVGBSS", "PNVGTST",
             "PNVGIMU", "PNVGBLS", "PNVGNME", "PNVGRZA"):  # fmt: skip
    rtk(("query", name), "GPGPQ," + name, reply_has(name=name))
rtk(("save",), "PNVGCFG,W", lambda sim, _: bool(sim._flash))
rtk(("erase_settings",), "PNVGCFG,E", lambda sim, _: not sim._flash, ["PNVGCFG,W"], force=True)
rtk(("factory_reset",), "PNVGCFG,R", sim_has(rate_hz=5), ["PNVGRTK,PVTRATE,1"], force=True)
_STATIONS = ["PNVGIDL,ADD,1,0", "PNVGIDL,ADD,32,0.002"]


def stations_are(expected):
    return lambda sim, reply: sim.settings.engine.stations == expected


rtk(("station_filter", True), "PNVGIDL,MODE,1", lambda s, _: s.settings.engine.listed_stations_only)
rtk(("add_station", 3, 0.072), "PNVGIDL,ADD,3,0.072", stations_are({3: 0.072}))
rtk(("add_station", 4095), "PNVGIDL,ADD,4095", stations_are({4095: 0}))
rtk(("remove_station", 32), "PNVGIDL,REMOVE,32", stations_are({1: 0}), _STATIONS)
rtk(("clear_stations",), "PNVGIDL,CLEAR", stations_are({}), _STATIONS, force=True)
rtk(
    ("stations",), "PNVGIDL,SHOW",
    lambda _, reply: [(m.station, m.bias) for m in reply] == [(1, "0.0000"), (32, "0.0020")],
    _STATIONS,
)  # fmt: skip
rtk(("stations",), "PNVGIDL,SHOW", lambda _, reply: reply == [])
_FORMAT = ["PNVGNME,3,9,1"]
rtk(("nmea_format", 2, 7, "GP"), "PNVGNME,2,7,0", settings_have(position_decimals=7), _FORMAT)
rtk(("nmea_format", 0), "PNVGNME,0,9,1", settings_have(time_decimals=0), _FORMAT)
rtk(("pps",), "PNVGPPS,P,S,U,1,1000,,", reply_has(only_valid=False, cable_delay_ns=0), **_PPS)
rtk(("pps",), "PNVGPPS,A,I,N,0,,E,25", _OTHER_PPS_STATE, **_OTHER_PPS)
rtk(("restart", "cold"), "PNVGRST,F", sim_has(restarts=["cold"]))
rtk(("restart", "warm"), "PNVGRST,W", sim_has(restarts=["warm"]))
rtk(("rate", 10), "PNVGRTK,PVTRATE,10", sim_has(rate_hz=10))
rtk(("elevation_mask", 12), "PNVGRTK,ELGPS,12,ELGLO,12", engine_has(ELGPS=12, ELGLO=12))
rtk(("systems", "GPS"), "PNVGRTK,SYSGPS,1,SYSGLO,0", sim_has(systems={"GPS"}))
rtk(("systems", "GLONASS"), "PNVGRTK,SYSGPS,0,SYSGLO,1", sim_has(systems={"GLONASS"}))
rtk(
    ("rtk",), "PNVGRTK,MODE,0,SYSGPS,1,SYSGLO,1", engine_has(MODE=0),
    glonass=True, gps=True, mode="autonomous",
)  # fmt: skip
_ECEF = (4268995.2112, 721584.9731, 4668481.3737)
_BASE = "PNVGRTK,MODE,1,BASEXYZ,4268995.2112,721584.9731,4668481.3737"
rtk(
    ("rtk",), _BASE, base_near(*_ECEF, within_m=0),
    mode="base", base_x_m="4268995.2112", base_y_m="721584.9731", base_z_m="4668481.3737",
)  # fmt: skip
rtk(
    ("rtk",), "PNVGRTK,BASEBLH,4720.9382274,N,00935.6386753,E,467.704",
    base_near(*_ECEF, within_m=0.005),
    base_lat="47.348970457", base_lon="9.593977922", base_height_m="467.704",
)  # fmt: skip
rtk(
    ("rtk",), "PNVGRTK,BASEBLH,0.8263954319,0.1674465031,467.704",
    base_near(*_ECEF, within_m=0.005),
    base_lat_rad="0.8263954319", base_lon_rad="0.1674465031", base_height_m="467.704",
)  # fmt: skip
rtk(("rtk", "base_x_m"), "PNVGRTK,BASEXYZ", reply_has(base_z_m="4668481.3737", mode=None), [_BASE])
rtk(("rtk", "base_lat", "mode"), "PNVGRTK,MODE,BASEBLH", reply_has(mode="base"), [_BASE])
rtk(("rtk", "min_snr"), "PNVGRTK,BASEID,77,SNR", reply_has(min_snr=33, base_id=77), base_id=77)
rtk(
    ("rtk",),
    "PNVGRTK,MODE,3,PVTRATE,2,ELGPS,7,ELGLO,8,SNR,30,AVGTIME,90,AVGMODE,2,SFMODE,3,SFTRS,0.1,"
    "ICBGLO,-0.015,ICBMODE,1,ICBTIME,40,INITGPSWEEK,2300",
    engine_has(AVGTIME=90, AVGMODE=2, SFMODE=3, SFTRS=0.1, ICBGLO=-0.015, INITGPSWEEK=2300),
    mode="averaging", rate_hz=2, gps_mask_deg=7, glonass_mask_deg=8, min_snr=30, averaging_min=90,
    averaging_uses="fixed", filter="hybrid", filter_m_s=0.1, bias=-0.015, calibration="initial",
    calibration_s=40, gps_week=2300,
)  # fmt: skip
rtk(("baud", 460800), "PNVGRZA,0,460800,1", sim_has(baudrate=460800))
rtk(("port", 1, 115200), "PNVGRZA,1,115200,1", reply_has(port=1, protocol="NMEA"))
rtk(
    ("port", "USB", 9600, "RTCM"), "PNVGRZA,3,9600,7",
    lambda sim, _: sim.settings.other_ports[3] == (9600, 7), force=True,
)  # fmt: skip
rtk(("clear_output",), "PNVGRZB", sim_has(sentences={}))
rtk(("disable", "GSV", 2), "PNVGRZB", sends(GSV=None, GGA=1))
rtk(("set_output", "RMC", 1, "GSV", 5), "PNVGRZB,GSV,5", _TWO)
rtk(("clear_output", 2), "PNVGRZB,PORT,2", settings_have(other_sentences={2: {}}))
rtk(("enable", "RMC", 1, "GSV", 5), "PNVGRZB,RMC,1,GSV,5", sends(RMC=1, GSV=5), ["PNVGRZB"])
rtk(("enable", "RMC", 1, "GSV", 5), "PNVGRZB,PORT,1,RMC,1,GSV,5", sends(GSV=5), ["PNVGRZB"], port=1)
rtk(("enable", "PNVGTST"), "PNVGRZB,PNVGTST,10", sends(PNVGTST=10), every=10)

mtk = _family("mtk")
_RMC_ONLY = ["PMTK314,0,1" + ",0" * 17]
mtk(("version",), "PMTK605", reply_has(firmware="AXN_2.31_3339_13101700", device="PA6H"))
mtk(("query", "PMTK514"), "PMTK414", reply_has(gll=0, rmc=1, gsv=5, zda=0))
for rate, interval_ms in ((0.1, 10000), ("0.5", 2000), (1, 1000), (5, 200), (10, 100)):
    mtk(("rate", rate), f"PMTK220,{interval_ms}", sim_has(rate_hz=float(rate)), _RMC_ONLY)
for baud in (4800, 14400, 115200):
    mtk(("baud", baud), f"PMTK251,{baud}", sim_has(baudrate=baud))
mtk(("enable", "ZDA", 2), "PMTK314,0,1,1,1,1,5" + ",0" * 11 + ",2,0", sends(ZDA=2, GSV=5))
mtk(("enable", "GGA"), "PMTK314,0,1,0,1" + ",0" * 15, sends(GGA=1, RMC=1, VTG=None), _RMC_ONLY)
mtk(("disable", "VTG"), "PMTK314,0,1,0,1,1,5" + ",0" * 13, sends(VTG=None, GSV=5))
for start, number in (("hot", 101), ("warm", 102), ("cold", 103)):
    mtk(("restart", start), f"PMTK{number}", sim_has(restarts=[start]))
mtk(("sleep",), "PMTK161,0", sim_has(asleep=True))
mtk(("wake",), "PMTK605", sim_has(asleep=False), ["PMTK161,0"])
mtk(("systems", "GPS"), "PMTK353,1,0,0,0,0", sim_has(systems={"GPS"}))
mtk(("dynamics", "airborne"), "PMTK886,3", sim_has(dynamics="balloon"))
mtk(("power_save", "periodic", 20, 3), "PMTK225,2,3000,17000,33000,17000", sim_has(duty_s=(3, 20)))
mtk(("power_save", "off"), "PMTK225,0", sim_has(duty_s=None), ["PMTK225,2,3000,9000,4000,9000"])
mtk(
    ("aid", "24.772816", "121.022636", 1451649600, 160),
    "PMTK741,24.7728160,121.0226360,160,2016,01,01,12,00,00",
    lambda sim, _: sim.aided["latitude"] == 24.772816,
)
mtk(("enable", "GST"), "PMTK314,0,1,1,1,1,5,0,1" + ",0" * 11, sends(GST=1))
