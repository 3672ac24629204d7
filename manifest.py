"""For freezing the driver into firmware: include() this file in your board's manifest.py.

It takes the machine code for the processor that the build names, if there is any. Pass
viper=False for bytecode alone.
"""

# ruff: noqa: F821 (MicroPython's build defines these names)
import json
import re
import sys

metadata(description="A driver for NMEA 0183 GNSS receivers", license="MIT")
options.defaults(viper=True)

# The build gives the processor only as a flag for mpy-cross. An ESP8266's is plain "xtensa".
flag = re.search(r"-march=(armv6m|armv7|xtensawin|rv32imc)", " ".join(sys.argv))
processor = options.viper and flag and flag[1].replace("armv7", "armv6m")

with open("package.json") as listing:
    files = [name[len("gnss/") :] for name, _ in json.load(listing)["urls"]]
files = [name for name in files if name.endswith(".py")]
if processor:
    freeze_mpy("lib", f"gnss/_built/{processor}.mpy")
else:
    files.remove("_built/shell.py")
package("gnss", files, base_path="lib")
