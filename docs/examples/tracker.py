"""Wake, tell a u-blox where and when it is, log a fix, and power both down for a minute."""

import json

import machine

from gnss import CommandError, text, ublox
from gnss.board import connect

SLEEP_S = 60

try:
    with open("last.json") as file:
        last = json.load(file)
except (OSError, ValueError):
    last = {}
if machine.reset_cause() == machine.PWRON_RESET:
    last.pop("unix_time", None)  # nobody knows how long the power was off

receiver = connect(ublox, baudrate=9600)  # a sleeping module is silent, so do not listen for it
fix = None
try:
    receiver.command("wake")
    if last:
        receiver.command("aid", **last)
    fix = receiver.wait_fix(120_000, accept=lambda fix: fix.unix_time and (fix.hdop or 99) < 3)
    fix = fix and fix.copy()  # the next command goes on reading
    receiver.command("backup")
except CommandError as error:
    print(error)

last.pop("unix_time", None)
if fix:
    with open("track.csv", "a") as log:
        log.write(f"{text.date(fix)} {text.time(fix)},{fix.lat_text},{fix.lon_text}\n")
    last = {"latitude": fix.lat_text, "longitude": fix.lon_text}
    last["unix_time"] = fix.unix_time + SLEEP_S
with open("last.json", "w") as file:
    json.dump(last, file)
print("Logged" if fix else "No fix", text.time(fix))
machine.deepsleep(SLEEP_S * 1000)  # after which this program starts again
