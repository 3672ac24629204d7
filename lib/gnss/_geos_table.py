"""The GeoS-5 tables, in the notation of docs/commands/tables.md."""

MESSAGES = (
    "GPSGG,RQUERY=RQUERY product:text firmware:text firmware_date:date status:hex config1:hex"
    " ^geopath:geopath config2:hex",
    "*status=RQUERY jamming:31 saving:30 geopath_active:28 reference_matches:27 surveying:26"
    " rtcm_used:25 sbas_used:24 active:23 differential:22 extrapolated:21 static:20 has_fix:19"
    " had_fix:18 fix_2d:16 time_restored:15 ionosphere_known:14 date_known:13 time_known:12"
    " qzss_almanac:11 galileo_almanac:10 glonass_almanac:9 gps_almanac:8"
    " antenna:7-6:unmeasured=0|overload=1|open=2|ok=3 glonass_agc_ok:5 gps_agc_ok:4"
    " settings_loaded:3 pll_ok:2 rtc_ok:1 backup_ram_ok:0",
    "*config1=RQUERY antenna_power:30 position_hold:28 raim:27 smoothed_ranges:26"
    " power_save_mode:25:relaxed_fix=0|fix_by_request=1 power_save:24"
    " dynamics:23-21:auto=0|pedestrian_car=1|marine=2|airborne=3|high_dynamic=4"
    " rate_hz:19-18:10=0|5=1|2=2|1=3 kalman:15 allow_2d_first:14 allow_2d:13"
    " pps_timescale:11-9:GPS=0|UTC=1|GLONASS=2|UTC-SU=3 pps_inverted:8 pps:7 search_unused:6"
    " sbas:4 qzss:3 galileo:2 gps:1 glonass:0",
    "*config2=RQUERY model:31-16:GeoS-5M=F7FF|GeoS-5MR=F7FE|GeoS-5MH=F7FD|GeoS-5MP=D7FE"
    " datum:15-14:WGS-84=0|PZ-90.11=1|user=2 allow_differential:8 sbas_test_mode:4"
    " use_uncorrected:3 sbas_auto:2",
    "GPSGG,NQUERY=NQUERY port:0|1 rate_hz:10=0|5=1|2=2|1=3 nmea_version:2|4 gga:period gns:period"
    " gsa:period gsv:period rmc:period vtg:period gll:period zda:period dtm:period rlm:period",
    "GPSGG,JAMDET=JAMDET ...",
    "GPRLM=RLM beacon:text time_ms:time service:acknowledgement=1|command=2|message=3|test=F"
    " ^code:hex body:text",
)

COMMANDS = (
    "version; send GPSGG,RQUERY > RQUERY",
    "query sentence:RQUERY|NQUERY; send GPSGG,{sentence} > {sentence}",
    "rate rate_hz:1=01|2=02|5=05|10; send GPSGG,RATE{rate_hz}; send GPSGG,NQUERY > NQUERY",
    "baud baud:4800=004|9600=009|19200=019|38400=038|57600=057|115200=115|230400=230|460800=460"
    "|921600=921; move GPSGG,BDR{baud}",
    "stop_bits stop_bits:1|2; move GPSGG,STOP0{stop_bits}",
    "enable sentence:GGA|GLL|GSA|GSV|RMC|VTG|ZDA|DTM|RLM; send GPSGG,{sentence} ON;"
    " send GPSGG,NQUERY > NQUERY is_on",
    "disable sentence:GGA|GLL|GSA|GSV|RMC|VTG|ZDA|DTM|RLM; send GPSGG,{sentence}OFF;"
    " send GPSGG,NQUERY > NQUERY is_off",
    "nmea_version nmea_version; send GPSGG,NMEAV{nmea_version}; send GPSGG,NQUERY > NQUERY",
    "elevation_mask mask_deg:05..15; send GPSGG,ELEV{mask_deg}",
    "systems systems:GPS|GLONASS=GLN|all=MIX; derive each_system; send GPSGG,NVS{systems};"
    " send GPSGG,RQUERY > RQUERY",
    "datum datum:WGS-84=W84|PZ-90.11=P90; send GPSGG,DAT{datum}; send GPSGG,RQUERY > RQUERY",
    "restart start:hot=H|warm=W|cold=C; once GPSGG,{start}START",
    "sleep; once GPSGG,PSM ON; send GPSGG,RQUERY > RQUERY power_save=True",
    "wake; send GPSGG,PSMOFF; send GPSGG,RQUERY > RQUERY power_save=False",
    "request_fix; once GPSGG,PSM ON",
    "save; once GPSGG,SAVEFL",
    "protocol protocol:binary=SWPROT!; once GPSGG,{protocol}",
)
