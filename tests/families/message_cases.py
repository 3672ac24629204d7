"""Vendor sentences and their fields, worked out from the manuals."""

from functools import reduce
from operator import xor


def sentence(body):
    return f"${body}*{reduce(xor, body.encode()):02X}\r\n".encode()


def _pamod(mode, minutes, lat, lon, alt_m):
    return dict(name="PAMOD", mode=mode, averaging_min=minutes, lat=lat, lon=lon, alt_m=alt_m)


def _baseline(time_ms, *values):
    names = "north_mm east_mm up_mm length_mm course_x100 pitch_x100 solution".split()
    return dict(zip(names, values, strict=True), name="PNVGBLS", time_ms=time_ms)


def _attitude(time_ms, *values):
    names = "roll_x100 pitch_x100 yaw_x100 north_mm_s2 east_mm_s2 down_mm_s2".split()
    return dict(zip(names, values, strict=True), name="PNVGIMU", time_ms=time_ms)


def _base(*values):
    names = "received bad good distance_mm age_ms".split()
    return dict(zip(names, values, strict=True), name="PNVGBSS")


def _entry(index, station, bias):
    return dict(name="PNVGIDL", total=4, index=index, station=station, bias=bias)


_ZERO = "0.000000000"
_PPS = dict(source="software", period="second", timescale="UTC", steering=True, width_us=1000)
_ECEF = dict(base_x_m="4268995.2112", base_y_m="721584.9731", base_z_m="4668481.3737")

# Fields that are not named here must be None or False.
# fmt: off
MESSAGES = {
    "ublox": {
        "GNTXT,01,01,02,ANTSTATUS=OK": dict(name="ANT", antenna="ok"),
        "GPTXT,01,01,02,ANTSTATUS=DONTKNOW": dict(name="ANT", antenna="unknown"),
        "GNTXT,01,01,02,ANTSTATUS=INIT": dict(name="ANT", antenna="starting"),
    },
    "casic": {
        "GPTXT,01,01,01,ANTENNA OPEN": dict(name="ANT", antenna="open"),
        "GPTXT,01,01,02,SW=URANUS2,V2.2.1.0":
            dict(name="SW", software="URANUS2", firmware="V2.2.1.0"),
        "GPTXT,01,01,02,MO=GB": dict(name="MO", mode="GB", systems=["GPS", "BeiDou"]),
    },
    "airoha": {
        "PAIR001,004,1": dict(name="PAIR001", command=4, result="processing"),
        "PAIR011,001": dict(name="PAIR011", event="startup"),
        "PAIR020,AG3352Q_V2.5.0.AG3352_20230420,S,N": dict(
            name="PAIR020", firmware="AG3352Q_V2.5.0.AG3352_20230420"),
        "PAIR051,1000": dict(name="PAIR051", interval_ms=1000),
        "PQTMVERNO,LC76GABNR02A01S,2022/09/14,11:47:03": dict(
            name="PQTMVERNO", firmware="LC76GABNR02A01S", build_date="2022/09/14",
            build_time="11:47:03"),
    },
    "geos": {
        "GPSGG,RQUERY,GEOS-5,V.5.102,100518,00083037,802DC097,F7FF8064": dict(
            name="RQUERY", product="GEOS-5", firmware="V.5.102", firmware_date="2018-05-10",
            status=0x00083037, has_fix=True, date_known=True, time_known=True, antenna="unmeasured",
            glonass_agc_ok=True, gps_agc_ok=True, pll_ok=True, rtc_ok=True, backup_ram_ok=True,
            config1=0x802DC097, power_save_mode="relaxed_fix", dynamics="pedestrian_car", rate_hz=1,
            kalman=True, allow_2d_first=True, pps_timescale="GPS", pps=True, sbas=True,
            galileo=True, gps=True, glonass=True,
            config2=0xF7FF8064, model="GeoS-5M", datum="user", sbas_auto=True),
        "GPSGG,NQUERY,1,3,2,R,0,R,1,0,0,0,1,1,0": dict(
            name="NQUERY", port=1, rate_hz=1, nmea_version=2, gga="every_fix", gns="off",
            gsa="every_fix", gsv="1s", rmc="off", vtg="off", gll="off", zda="1s", dtm="1s",
            rlm="off"),
        "GPSGG,JAMDET,": dict(name="JAMDET"),
        "GPRLM,123456789ABCD12,000128.00,3,333344445555666677778888": dict(
            name="RLM", beacon="123456789ABCD12", time_ms=88000, service="message", code=3,
            body="333344445555666677778888"),
    },
    "nv08c": {
        "ALVER,NVS,CSM23,0206": dict(name="ALVER", maker="NVS", device="CSM23", firmware="0206"),
        "ALVER,NVS,CSM54,0504": dict(name="ALVER", maker="NVS", device="CSM54", firmware="0504"),
        "PAMOD,0,0020,0000.0000,N,00000.0000,E,000.0":
            _pamod("navigation", 20, _ZERO, _ZERO, "000.0"),
        "PAMOD,1,0020,3722.4256,N,12258.8560,W,1347.0":
            _pamod("fixed", 20, "37.373760000", "-122.980933333", "1347.0"),
        "PAMOD,2,0060,0000.0000,N,00000.0000,E,000.0":
            _pamod("averaging", 60, _ZERO, _ZERO, "000.0"),
        "PAMOD,0,0720,0000.0000,N,00000.0000,E,-18.0":
            _pamod("navigation", 720, _ZERO, _ZERO, "-18.0"),
        "POCWT,1602.0000,00,04995.4,1575.4200,00,01299.4": dict(
            name="POCWT", glonass_hz=1602000000, glonass_snr=0, glonass_doppler_x10=49954,
            gps_hz=1575420000, gps_snr=0, gps_doppler_x10=12994),
        "PONAV,3,05,01,12,30": dict(
            name="PONAV", corrections="all", mask_deg=5, rate_hz=1, min_snr=12, filter=30),
        "POPPS,P,S,U,1,1000,,": dict(name="POPPS", **_PPS),
        "PORZA,1,115200,1": dict(name="PORZA", port=1, baud=115200, protocol="NMEA"),
        "PORZD,A,003.3": dict(name="PORZD", valid=True, error_mm=3300),
        "PORZD,A,004.4": dict(name="PORZD", valid=True, error_mm=4400),
        "PORZD,A,004.4,1": dict(name="PORZD", valid=True, error_mm=4400),
        "PORZD,V,999.9": dict(name="PORZD", valid=False, error_mm=999900),
        "PORZE,082557.00,V,6198571.5,,07408934.2,,00.00,000.0,090513,CSM23": dict(
            name="PORZE", time_ms=30357000, northing_mm=6198571500, zone=7, easting_mm=-91065800,
            knots_x100=0, course_x100=0, date="2013-05-09", device="CSM23"),
        "PORZX,000,0,,,0000,A": dict(name="PORZX", datum="WGS-84", systems="all", offset_min=0),
        "PORZX,255,10,,,0330,V": dict(
            name="PORZX", datum="user1", systems="all+SBAS", offset_min=-210),
        "POSST,PVT,0,0,1": dict(name="POSST", raim=False, allow_2d=False),
        "POSST,PVT,0,1,1": dict(name="POSST", raim=True, allow_2d=False),
        "POTST,ID,0268435534,ANT,0,RFG,0,RFR,0": dict(
            name="POTST", device_id="0268435534", antenna="ok", gps_rf_error=0, glonass_rf_error=0),
        "POTST,NEW,5,ANT,2": dict(name="POTST", antenna="short"),
        "POUTC,072543,090512,15,1,1,-12": dict(
            name="POUTC", time_ms=26743000, date="2012-05-09", leap_seconds=15, gps_leap=1,
            glonass_leap=1, sawtooth_ns=-12),
        "POUTC,235960,300612,,,-1,3": dict(
            name="POUTC", time_ms=86400000, date="2012-06-30", glonass_leap=-1, sawtooth_ns=3),
    },
    "nv08c_rtk": {
        "PNVGBLS,0.437,0.374,-0.040,0.576,40.61,-4.01,R":
            _baseline(None, 437, 374, -40, 576, 4061, -401, "fixed"),
        "PNVGBLS,124538.60,1.974,1.196,0.272,2.324,31.20,6.73,R":
            _baseline(45938600, 1974, 1196, 272, 2324, 3120, 673, "fixed"),
        "PNVGBLS,-0.898,0.438,0.020,0.999,154.01,1.14,R":
            _baseline(None, -898, 438, 20, 999, 15401, 114, "fixed"),
        "PNVGBLS,,,,,,,N": dict(name="PNVGBLS", solution="none"),
        "PNVGBSS,34,1,33,3257.281,0.7": _base(34, 1, 33, 3257281, 700),
        "PNVGBSS,3526,0,3526,7863.169,0.4": _base(3526, 0, 3526, 7863169, 400),
        "PNVGCFG,OK": dict(name="PNVGCFG", result="OK"),
        "PNVGIDL,MODE,1": dict(name="PNVGIDL", action="MODE", listed_only=True),
        "PNVGIDL,ADD,0003,0.072": dict(name="PNVGIDL", action="ADD", station=3, bias="0.072"),
        "PNVGIDL,REMOVE,OK": dict(name="PNVGIDL", action="REMOVE", result="OK"),
        "PNVGIDL,CLEAR,OK": dict(name="PNVGIDL", action="CLEAR", result="OK"),
        "PNVGIDL,4,1,0001,0.0000": _entry(1, 1, "0.0000"),
        "PNVGIDL,4,2,0002,0.0020": _entry(2, 2, "0.0020"),
        "PNVGIDL,4,3,0032,0.0000": _entry(3, 32, "0.0000"),
        "PNVGIDL,4,4,0043,0.0720": _entry(4, 43, "0.0720"),
        "PNVGIMU,0.42,0.37,21.84,0.065,0.064,-0.201": _attitude(None, 42, 37, 2184, 65, 64, -201),
        "PNVGIMU,000001.50,0.42,0.37,21.84,0.065,0.064,-0.201":
            _attitude(1500, 42, 37, 2184, 65, 64, -201),
        "PNVGIMU,-81.86,-78.86,104.99,-0.039,-0.096,0.245":
            _attitude(None, -8186, -7886, 10499, -39, -96, 245),
        "PNVGNME,2": dict(name="PNVGNME", time_decimals=2),
        "PNVGPPS,P,S,U,1,1000,D,0": dict(name="PNVGPPS", cable_delay_ns=0, **_PPS),
        "PNVGRTK,MODE,1,BASEXYZ,4268995.2112,721584.9731,4668481.3737":
            dict(name="PNVGRTK", mode="base", **_ECEF),
        "PNVGRTK,BASEXYZ,4268995.2112,721584.9731,4668481.3737": dict(name="PNVGRTK", **_ECEF),
        "PNVGRTK,BASEBLH,0.8263954319,0.1674465031,467.7040": dict(
            name="PNVGRTK", base_lat_rad="0.8263954319", base_lon_rad="0.1674465031",
            base_lat=f"{0.8263954319 * 57.29577951308232:.9f}",
            base_lon=f"{0.1674465031 * 57.29577951308232:.9f}", base_height_m="467.7040"),
        "PNVGRZA,1,115200,1": dict(name="PNVGRZA", port=1, baud=115200, protocol="NMEA"),
        "PNVGRZD,A,0.010": dict(name="PNVGRZD", valid=True, error_mm=10),
        "PNVGTST,ID,268435534,ANT,0": dict(name="PNVGTST", device_id="268435534", antenna="ok"),
        "PNVGVER,NVS,RTK,0102,CSM24,P305": dict(
            name="PNVGVER", maker="NVS", device="RTK", firmware="0102", core_device="CSM24",
            core_firmware="P305"),
    },
    "sony": {
        "PSGSA,4,11,23,27,03,08,28,20,31,,,,,01.5,00.9,01.2,01682,10270708,D": dict(
            name="PSGSA", velocity_mode="4", satellites=[11, 23, 27, 3, 8, 28, 20, 31],
            pdop_x100=150, hdop_x100=90, vdop_x100=120, tcxo_offset=1682, extra1="10270708",
            extra2="D"),
        "PSGSA,2,11,23,27,,,,,,,,,,01.5,00.9,01.2,-00042,D": dict(
            name="PSGSA", velocity_mode="pseudo_3d", satellites=[11, 23, 27], pdop_x100=150,
            hdop_x100=90, vdop_x100=120, tcxo_offset=-42, extra2="D"),
    },
    "mtk": {
        "PMTK001,604,0": dict(name="PMTK001", command=604, result="invalid"),
        "PMTK001,604,1": dict(name="PMTK001", command=604, result="unsupported"),
        "PMTK001,320,2": dict(name="PMTK001", command=320, result="failed"),
        "PMTK001,220,3,500": dict(name="PMTK001", command=220, result="done"),
        "PMTK010,001": dict(name="PMTK010", event="startup"),
        "PMTK705,AXN_0.2,1234,ABCD,": dict(
            name="PMTK705", firmware="AXN_0.2", build="1234", device="ABCD"),
        "PMTK705,B-core_1.20,0043,01017-00F,1.0": dict(
            name="PMTK705", firmware="B-core_1.20", build="0043", device="01017-00F", sdk="1.0"),
    },
}
# fmt: on
