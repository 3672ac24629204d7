"""Print the local time, the position, the speed and the direction, as for a display."""

from gnss import text
from gnss.board import connect

OFFSET_MINUTES = 120  # your time zone: two hours ahead of UTC

receiver = connect()
fix = receiver.fix
while True:
    if receiver.poll():
        print(text.date(fix, OFFSET_MINUTES), text.time(fix, OFFSET_MINUTES))
        print(text.latitude(fix), text.longitude(fix))
        print(text.number(fix.speed_kmh, 1), "km/h", text.compass(fix.course))
