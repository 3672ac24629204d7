"""The satellites drawn in character cells: where they are, and how strong."""

import itertools
import math
from collections.abc import Iterable
from typing import Any

from rich.text import Text

# System: its RINEX letter, a short name, a colour. The order is that of the bars.
_SYSTEMS = {
    "GPS": ("G", "GPS", "green"),
    "GLONASS": ("R", "GLO", "red"),
    "Galileo": ("E", "GAL", "cyan"),
    "BeiDou": ("C", "BDS", "yellow"),
    "QZSS": ("J", "QZS", "magenta"),
    "NavIC": ("I", "NAV", "bright_blue"),
    "SBAS": ("S", "SBS", "blue"),
    None: ("X", "?", "default"),
}
_FAINT = "bright_black"
_EIGHTHS = " ▁▂▃▄▅▆▇█"
_FULL_SCALE_DB_HZ = 52
_AXIS_WIDTH = 3
_LABEL_ROWS = 3  # two of numbers, one of systems


class _Grid:
    """Styled character cells; what falls outside is cut off."""

    def __init__(self, width: int, height: int) -> None:
        self._width = width
        self._rows = [[(" ", "")] * width for _ in range(height)]

    def put(self, x: int, y: int, text: str, style: str = "") -> None:
        for column, character in enumerate(text, x):
            if 0 <= column < self._width and 0 <= y < len(self._rows):
                self._rows[y][column] = (character, style)

    def lines(self) -> list[Text]:
        return [
            Text.assemble(
                *(
                    ("".join(character for character, _ in run), style)
                    for style, run in itertools.groupby(row, key=lambda cell: cell[1])
                )
            )
            for row in self._rows
        ]


def sky_plot(satellites: Iterable[Any], width: int, height: int) -> list[Text]:
    """North is up, the zenith in the middle. Satellites in use have a capital letter."""
    grid = _Grid(width, height)
    radius_y = max(1, min((height - 1) // 2, (width - 5) // 4))
    radius_x = min((width - 5) // 2, radius_y * 5 // 2)  # a cell is taller than it is wide

    def cell(azimuth: float, elevation: float) -> tuple[int, int]:
        distance = 1 - max(elevation, 0) / 90
        return (
            width // 2 + round(radius_x * distance * math.sin(math.radians(azimuth))),
            (height - 1) // 2 - round(radius_y * distance * math.cos(math.radians(azimuth))),
        )

    for elevation, step in ((0, 10), (45, 30)):
        for azimuth in range(0, 360, step):
            grid.put(*cell(azimuth, elevation), "·", _FAINT)
    grid.put(*cell(0, 90), "+", _FAINT)
    for quarter, point in enumerate("NESW"):
        grid.put(*cell(90 * quarter, 0), point, "bold")

    placed = [s for s in satellites if s.azimuth is not None and s.elevation is not None]
    taken: set[tuple[int, int]] = set()
    for satellite in sorted(placed, key=_prominence):
        letter, _, colour = _SYSTEMS[satellite.system]
        letter = letter if satellite.used else letter.lower()
        x, y = cell(satellite.azimuth, satellite.elevation)
        label = f"{letter}{satellite.number}"
        # In a crowd the label shifts, then shrinks to its letter; it always covers the true cell.
        for text, left in ((label, x - 1), (label, x), (label, x - len(label) + 1), (letter, x)):
            cells = {(column, y) for column in range(left, left + len(text))}
            if not cells & taken:
                taken |= cells | {(left - 1, y), (left + len(text), y)}
                grid.put(left, y, text, colour if satellite.used else f"dim {colour}")
                break
    return grid.lines()


def signal_bars(satellites: Iterable[Any], width: int, height: int) -> tuple[list[Text], int]:
    """A bar for each satellite that is heard, by system; and how many weak ones had no room."""
    heard = sorted((s for s in satellites if s.snr), key=_prominence)
    room = max(0, width - _AXIS_WIDTH - len({s.system for s in heard}) - 1)
    shown = heard[: room // 2]
    pitch = min(4, room // len(shown)) if shown else 4
    staggered = any(len(str(s.number)) >= pitch for s in shown)
    bar_rows = max(1, height - _LABEL_ROWS)

    grid = _Grid(width, height)
    for row in range(bar_rows):
        grid.put(0, row, f"{_FULL_SCALE_DB_HZ * (bar_rows - row) // bar_rows:2}", _FAINT)
    x = _AXIS_WIDTH
    label_rows = itertools.cycle((bar_rows, bar_rows + 1) if staggered else (bar_rows,))
    for system, (_, short_name, colour) in _SYSTEMS.items():
        group = sorted((s for s in shown if s.system == system), key=lambda s: s.number)
        if not group:
            continue
        span = pitch * len(group)
        name = system if system and len(system) < span else short_name[:span]
        grid.put(x, bar_rows + 1 + staggered, name.ljust(span - 1, "─"), colour)
        for satellite in group:
            for row, block in enumerate(_bar(satellite, bar_rows)):
                grid.put(x, row, block * (pitch - 1), colour)
            grid.put(x, next(label_rows), str(satellite.number), "" if satellite.used else "dim")
            x += pitch
        x += 1
    return grid.lines(), len(heard) - len(shown)


def _bar(satellite: Any, rows: int) -> str:
    """Its cells from the top down: solid if it is in use, else shaded."""
    eighths = max(1, round(8 * rows * satellite.snr / _FULL_SCALE_DB_HZ))
    if not satellite.used:
        return ("░" * min(rows, max(1, round(eighths / 8)))).rjust(rows)
    return "".join(_EIGHTHS[max(0, min(8, eighths - 8 * row))] for row in reversed(range(rows)))


def _prominence(satellite: Any) -> tuple[bool, int]:
    return (not satellite.used, -(satellite.snr or 0))
