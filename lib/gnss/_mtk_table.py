"""The MediaTek tables, in the notation of docs/commands/tables.md."""

MESSAGES = (
    "PMTK001 command:int result:invalid=0|unsupported=1|failed=2|done=3? ...",
    "PMTK010 event:unknown=0|startup=1|aiding=2|normal=3",
    "PMTK514 gll:0..5 rmc:0..5 vtg:0..5 gga:0..5 gsa:0..5 gsv:0..5 grs:0..5 gst:0..5 - - - - - -"
    " - - - zda:0..5? ...",
    "PMTK705 firmware:text build:text? device:text? sdk:text? ...",
)

COMMANDS = (
    "version; send PMTK605 > PMTK705",
    "query sentence:PMTK514=414|PMTK705=605; send PMTK{sentence} > {sentence}",
    "rate rate_hz:0.1=10000|0.2=5000|0.5=2000|1=1000|2=500|4=250|5=200|10=100;"
    " send PMTK220,{rate_hz} > PMTK001 command=220",
    "baud baud:4800|9600|14400|19200|38400|57600|115200; move PMTK251,{baud}",
    "enable sentence:GLL|RMC|VTG|GGA|GSA|GSV|GRS|GST|ZDA every:1..5?1; derive period;"
    " read PMTK414 > PMTK514; send PMTK314,@PMTK514 > PMTK001 command=314",
    "disable sentence:GLL|RMC|VTG|GGA|GSA|GSV|GRS|GST|ZDA; as enable",
    "restart start:hot=101|warm=102|cold=103; once PMTK{start}",
    "sleep; once PMTK161,0 > PMTK001? command=161",
    "wake; wake 100; send PMTK605 > PMTK705",
)
