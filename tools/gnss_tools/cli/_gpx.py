"""Valid fixes as a GPX 1.1 track, written as they come."""

import datetime
from typing import Any, TextIO

from ._records import record

_HEADER = (
    '<?xml version="1.0" encoding="UTF-8"?>\n'
    '<gpx version="1.1" creator="gnss" xmlns="http://www.topografix.com/GPX/1/1">\n'
    "  <trk>\n"
)
_SEGMENT_START = "    <trkseg>\n"
_SEGMENT_END = "    </trkseg>\n"
_FOOTER = "  </trk>\n</gpx>\n"
_MS_PER_DAY = 86_400_000
# A hole in the log is a loss too, unless the logger's own pace is that slow.
_GAP_MS = 60_000
_GAP_PERIODS = 10
_DIFFERENTIAL_QUALITIES = (2, 4, 5)
_FIX_OF_MODE = {2: "2d", 3: "3d"}


class GpxWriter:
    """A new segment starts after each loss of the fix."""

    def __init__(self, out: TextIO) -> None:
        self._out = out
        self._lost = False
        self._last_ms: int | None = None
        self._period_ms: int | None = None
        self.points = 0
        self.other_datum: str | None = None  # GPX has no way to name one

    def write(self, fix: Any) -> None:
        if self._follows_gap(fix) or not fix.valid:
            self._lost = True
        if not fix.valid:
            return
        if fix.datum not in (None, "W84"):
            self.other_datum = fix.datum
        text = f"      {_track_point(fix)}\n"
        if not self.points:
            text = _HEADER + _SEGMENT_START + text
        elif self._lost:
            text = _SEGMENT_END + _SEGMENT_START + text
        self._lost = False
        self.points += 1
        self._out.write(text)  # in one piece, so that `finish` fits wherever Ctrl-C lands

    def finish(self) -> None:
        self._out.write((_SEGMENT_END if self.points else _HEADER) + _FOOTER)

    def _follows_gap(self, fix: Any) -> bool:
        if fix.year is None or fix.time_ms is None:
            return False
        days = datetime.date(fix.year, fix.month, fix.day).toordinal()
        now_ms = days * _MS_PER_DAY + min(fix.time_ms, _MS_PER_DAY - 1)
        last_ms, self._last_ms = self._last_ms, now_ms
        if last_ms is None:
            return False
        period_ms, self._period_ms = self._period_ms, abs(now_ms - last_ms)
        return period_ms is not None and self._period_ms > max(_GAP_MS, _GAP_PERIODS * period_ms)


def _track_point(fix: Any) -> str:
    values = record(fix)
    time = None
    if values["date"] and values["time"]:
        # XML's dateTime has no second 60.
        time = f"{values['date']}T{min(values['time'], '23:59:59.999')}Z"
    kind = "dgps" if fix.quality in _DIFFERENTIAL_QUALITIES else _FIX_OF_MODE.get(fix.mode)
    children = (  # in the schema's order
        ("ele", values["alt_m"]),
        ("time", time),
        ("geoidheight", values["geoid_m"]),
        ("fix", kind),
        ("sat", values["sats_used"]),
        ("hdop", values["hdop"]),
        ("vdop", values["vdop"]),
        ("pdop", values["pdop"]),
    )
    body = "".join(f"<{tag}>{text}</{tag}>" for tag, text in children if text is not None)
    lon = "-180.000000000" if fix.lon_whole == 180 else values["lon"]  # the schema stops below 180
    return f'<trkpt lat="{values["lat"]}" lon="{lon}">{body}</trkpt>'
