"""The NV08C tables, in the notation of docs/commands/tables.md."""

MESSAGES = (
    "ALVER maker:text device:text firmware:text",
    "PAMOD mode:navigation=0|fixed=1|averaging=2 averaging_min:20..1140 lat:lat6~0.00002"
    " lon:lon6~0.00002 alt_m:-9999.000..99999~0.1",
    "POTST ID device_id:text ANT antenna:ok=0|open=1|short=2 RFG gps_rf_error:int RFR"
    " glonass_rf_error:int",
    "POCWT glonass_hz:e6 glonass_snr:e0 glonass_doppler_x10:e1 gps_hz:e6 gps_snr:e0"
    " gps_doppler_x10:e1",
    "PONAV corrections:RTCM=0|SBAS=1|none=2|all=3 mask_deg:00..90 rate_hz:1=01|2=02|5=05|10"
    " min_snr:00..99 filter:0..100",
    "POPPS source:software=P|hardware=A period:fix=I|second=S"
    " timescale:UTC=U|UTC-SU=S|GLONASS=G|GPS=N steering:bool width_us:1..1000"
    " only_valid:False=D|True=E cable_delay_ns:0..9999",
    "PORZA port:current=0|1|2 baud:4800..230400 protocol:NMEA=1|off=0!|RTCM=2!|BINR=3!|BINR2=4!",
    "PORZD valid:False=V|True=A error_mm:e3 ...",
    "PORZE time_ms:time valid:False=V|True=A northing_mm:e3 - zone:zone ^easting_mm:easting -"
    " knots_x100:e2 course_x100:e2 date:date device:text",
    "PORZX datum:WGS-84=0|PZ-90=1|SK-42=2|SK-95=3|PZ-90.02=4|user1=249|user1=255|user2=250"
    "|user3=251|user4=252|user5=253 systems:all=0|GPS=1|GLONASS=2|all+SBAS=10|GPS+SBAS=11 - -"
    " offset_min:offset",
    "POSST,PVT - raim:bool allow_2d:False=1|True=0?",
    "POUTC time_ms:time date:date leap_seconds:int gps_leap:int glonass_leap:int sawtooth_ns:e0",
)

COMMANDS = (
    "version; send POVER > ALVER",
    "query sentence:DTM|GBS|GGA|GLL|GNS|GSA|GSV|RMC|VTG|ZDA|ALVER|PAMOD|POTST=TST|PONAV|POPPS"
    "|PORZA|PORZD|PORZE|PORZX|POSST|POUTC; send GPGPQ,{sentence} > {sentence}",
    "rate rate_hz; as navigation",
    "elevation_mask mask_deg; as navigation",
    "navigation @PONAV; read GPGPQ,PONAV > PONAV; send PONAV,@PONAV > PONAV",
    "systems systems; read GPGPQ,PORZX > PORZX; send PKON1,@PORZX; send GPGPQ,PORZX > PORZX",
    "datum datum; as systems",
    "local_offset offset_min; read GPGPQ,PORZX > PORZX; gap; send PKON1,@PORZX;"
    " send GPGPQ,PORZX > PORZX",
    "enable sentence:DTM|GBS|GGA|GLL|GNS|GSA|GSV|RMC|VTG|ZDA|PAMOD|POTST=TST|POCWT|PORZD|PORZE"
    "|PORZX|POUTC=UTC every:1..?1 ...; once PORZB,{sentence},{every}",
    "disable sentence:DTM|GBS|GGA|GLL|GNS|GSA|GSV|RMC|VTG|ZDA|PAMOD|POTST=TST|POCWT|PORZD|PORZE"
    "|PORZX|POUTC=UTC listen_s:2..600?11; send GPGPQ,PONAV > PONAV; relist PORZB",
    "clear_output; send PORZB",
    "nmea_format time_decimals:0..6? position_decimals:1..6? talker:GP=0|actual=1?"
    " checksums:False=1|True=0?; some; send"
    " PONME,{time_decimals},{position_decimals}[,{talker}[,{checksums}]]",
    "baud baud; move PORZA,0,{baud},1 > PORZA",
    "port port baud protocol?NMEA; move PORZA,@PORZA > PORZA",
    "pps @POPPS; send POPPS,@POPPS > POPPS",
    "integrity @POSST,PVT; send POSST,PVT,@POSST,PVT > POSST",
    "timing_fixed lat lon alt_m; send PASET,1,0,{lat},{lon},{alt_m} > PAMOD mode=fixed",
    "timing_average averaging_min; once PASET,2,{averaging_min},0000.00,N,00000.00,E,0.0 > PAMOD"
    " mode=averaging",
    "timing_off; send PASET,0,0,0000.00,N,00000.00,E,0.0 > PAMOD mode=navigation",
    "tone_test channel:-7=1|-6=2|-5=3|-4=4|-3=5|-2=6|-1=7|0=8|1=9|2=10|3=11|4=12|5=13|6=14?0"
    " gps:bool?True; send POCWT,{channel},{gps} > POCWT",
    "tone_test_off; send POCWT,0,1",
    "restart start:warm=W|cold=F!; once PORST,{start}",
    "sleep; once POPWR,1111",
    "wake; wake 550; send POVER > ALVER",
)
