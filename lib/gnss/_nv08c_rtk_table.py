"""The NV08C-RTK tables, in the notation of docs/commands/tables.md."""

MESSAGES = (
    "PNVGVER maker:text device:text firmware:text core_device:text core_firmware:text",
    "PNVGNME time_decimals:0..6 position_decimals:0..9 talker:GP=0|actual=1?",
    "PNVGRZA port:current=0|1|2|USB=3 baud:4800..460800 protocol:NMEA=1|off=0!|RTCM=7!",
    "PNVGCFG result:text",
    "PNVGPPS source:software=P|hardware=A period:fix=I|second=S"
    " timescale:UTC=U|UTC-SU=S|GLONASS=G|GPS=N steering:bool width_us:1..1000"
    " only_valid:False=D|True=E cable_delay_ns:0..9999",
    "PNVGBSS received:int bad:int good:int distance_mm:e3 age_ms:e3",
    "PNVGTST ID device_id:text ANT antenna:ok=0|open=1|short=2",
    "PNVGIMU time_ms:time? roll_x100:e2 pitch_x100:e2 yaw_x100:e2 north_mm_s2:e3 east_mm_s2:e3"
    " down_mm_s2:e3",
    "PNVGBLS time_ms:time? north_mm:e3 east_mm:e3 up_mm:e3 length_mm:e3 course_x100:e2"
    " pitch_x100:e2 solution:autonomous=A|differential=D|float=F|fixed=R|estimated=E|none=N",
    "PNVGRZD valid:False=V|True=A error_mm:e3 ...",
    "PNVGRTK MODE mode:autonomous=0|base=1|rover=2|averaging=3|moving_base=4 PVTRATE"
    " rate_hz:1|2|5|10 SYSGPS gps:bool SYSGLO glonass:bool ELGPS gps_mask_deg:0..90 ELGLO"
    " glonass_mask_deg:0..90 SNR min_snr:0..99 BASEID base_id:0..4095 BASEXYZ"
    " base_x_m:-7000000.0000..7000000 base_y_m:-7000000.0000..7000000"
    " base_z_m:-7000000.0000..7000000 BASEBLH base_lat:lat7~0.00000001 base_lon:lon7~0.00000001"
    " base_height_m:-9999.0000..99999 BASEBLH base_lat_rad:-1.5707963268..1.5707963268"
    " ^base_lat:radians base_lon_rad:-3.1415926536..3.1415926536 ^base_lon:radians"
    " base_height_m:-9999.0000..99999 AVGTIME averaging_min:1.. AVGMODE"
    " averaging_uses:any=0|float=1|fixed=2 SFMODE filter:off=0|retain=1|transition=2|hybrid=3"
    " SFTRS filter_m_s:0.000..~0.005 ICBGLO bias:-99.0000..99~0.0005 ICBMODE"
    " calibration:off=0|initial=1|continuous=2 ICBTIME calibration_s:1.. INITGPSWEEK gps_week:0..",
    "PNVGIDL,MODE ^action:text listed_only:bool",
    "PNVGIDL,ADD ^action:text station:0..4095? bias:-99.0000..99~0.0005?",
    "PNVGIDL,REMOVE ^action:text result:text",
    "PNVGIDL,CLEAR ^action:text result:text",
    "PNVGIDL total:int index:int? station:int? bias:0.0..?",
)

COMMANDS = (
    "version; send PNVGVER > PNVGVER",
    "query sentence:GGA|GSA|GSV|RMC|VTG|ZDA|PNVGVER|PNVGNME|PNVGRZA|PNVGPPS|PNVGBSS|PNVGTST"
    "|PNVGIMU|PNVGBLS; send GPGPQ,{sentence} > {sentence}",
    "enable sentence:GGA|GSA|GSV|RMC|VTG|ZDA|PNVGVER|PNVGPPS|PNVGBSS|PNVGTST|PNVGIMU|PNVGBLS"
    " every:1..?1 ... port:current=0|1|2|USB=3?; once PNVGRZB[,PORT,{port}],{sentence},{every}",
    "disable sentence:GGA|GSA|GSV|RMC|VTG|ZDA|PNVGVER|PNVGPPS|PNVGBSS|PNVGTST|PNVGIMU|PNVGBLS"
    " listen_s:2..600?11; send PNVGRTK,PVTRATE > PNVGRTK; relist PNVGRZB",
    "clear_output port:current=0|1|2|USB=3?; send PNVGRZB[,PORT,{port}]",
    "rate rate_hz; as rtk",
    "elevation_mask mask_deg:0..90; send PNVGRTK,ELGPS,{mask_deg},ELGLO,{mask_deg} > PNVGRTK"
    " gps_mask_deg={mask_deg} glonass_mask_deg={mask_deg}",
    "systems systems:GPS|GLONASS|all; derive each_system;"
    " send PNVGRTK,SYSGPS,{gps},SYSGLO,{glonass} > PNVGRTK",
    "rtk ... @PNVGRTK; derive one_base; send PNVGRTK,@PNVGRTK > PNVGRTK",
    "nmea_format @PNVGNME; read PNVGNME > PNVGNME; send PNVGNME,@PNVGNME > PNVGNME",
    "baud baud; move PNVGRZA,0,{baud},1 > PNVGRZA",
    "port port baud protocol?NMEA; move PNVGRZA,@PNVGRZA > PNVGRZA",
    "pps @PNVGPPS; send PNVGPPS,@PNVGPPS > PNVGPPS",
    "stations; list PNVGIDL,SHOW > PNVGIDL",
    "add_station station? bias?; derive station_first;"
    " once PNVGIDL,ADD[,{station}[,{bias}]] > PNVGIDL action=ADD",
    "remove_station station; once PNVGIDL,REMOVE,{station} > PNVGIDL action=REMOVE result=OK",
    "clear_stations; force; send PNVGIDL,CLEAR > PNVGIDL action=CLEAR result=OK",
    "station_filter listed_only; send PNVGIDL,MODE,{listed_only} > PNVGIDL action=MODE",
    "restart start:warm=W|cold=F; once PNVGRST,{start}",
    "save; once PNVGCFG,W > PNVGCFG result=OK",
    "erase_settings; force; once PNVGCFG,E > PNVGCFG result=OK",
    "factory_reset; force; once PNVGCFG,R > PNVGCFG? result=OK",
)
