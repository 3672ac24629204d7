"""The manual's picture of the monitor: `python -m gnss_tools.screenshot > docs/monitor.svg`.

It is the real view at 80x24, of a simulated GeoS-5. Bars are drawn as rectangles and each run of
text is pinned to its cells, so that the picture needs no particular font.
"""

import re
import sys
from collections.abc import Iterator
from xml.sax.saxutils import escape

from rich.console import Console
from rich.style import Style
from rich.terminal_theme import TerminalTheme

from .cli._view import render
from .cli._watch import Watch
from .sim import create

_COLUMNS, _ROWS = 80, 24
_CELL_WIDTH, _CELL_HEIGHT, _MARGIN = 9, 18, 12
_BACKGROUND, _FOREGROUND = "#16181d", "#d7dae0"
_COLOURS = "16181d f0717a 8fd07a e5c07b 61afef c678dd 56c6d2 d7dae0 6b7280"
_PALETTE = [(rgb[0], rgb[1], rgb[2]) for rgb in map(bytes.fromhex, _COLOURS.split())]
_THEME = TerminalTheme(_PALETTE[0], _PALETTE[7], _PALETTE[:8], _PALETTE[8:] + _PALETTE[1:8])
_BLOCKS = "▁▂▃▄▅▆▇█"
_PIECE = re.compile(rf"([{_BLOCKS}░─])\1*|[^{_BLOCKS}░─ ]+")


def svg() -> str:
    watch = Watch("/dev/ttyUSB0", "geos", {})
    watch.state = "115200 baud"
    watch.feed(create("geos").stream(12))
    width, height = _COLUMNS * _CELL_WIDTH + 2 * _MARGIN, _ROWS * _CELL_HEIGHT + 2 * _MARGIN
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-size="15" '
        'font-family="Menlo, Consolas, DejaVu Sans Mono, monospace">',
        "<title>gnss monitor, with a simulated GeoS-5</title>",
        f'<rect width="{width}" height="{height}" rx="6" fill="{_BACKGROUND}"/>',
    ]
    console = Console(width=_COLUMNS, height=_ROWS)
    for row, line in enumerate(console.render_lines(render(watch, _COLUMNS, _ROWS))):
        x, y = _MARGIN, _MARGIN + row * _CELL_HEIGHT
        for segment in line:
            parts += _shapes(segment.text, segment.style or Style(), x, y)
            x += len(segment.text) * _CELL_WIDTH
    return "\n".join([*parts, "</svg>\n"])


def _shapes(text: str, style: Style, left: int, y: int) -> Iterator[str]:
    def rectangle(x: int, cells: int, top: int, height: int, paint: str) -> str:
        return f'<rect x="{x}" y="{top}" width="{cells * _CELL_WIDTH}" height="{height}" {paint}/>'

    colour = style.color.get_truecolor(_THEME).hex if style.color else _FOREGROUND
    if style.reverse:
        yield rectangle(left, len(text), y, _CELL_HEIGHT, f'fill="{colour}"')
        colour = _BACKGROUND
    paint = f'fill="{colour}"' + (' opacity=".6"' if style.dim else "")
    for match in _PIECE.finditer(text):
        x, cells, drawn = left + match.start() * _CELL_WIDTH, len(match[0]), match[1]
        if drawn == "─":
            yield rectangle(x, cells, y + _CELL_HEIGHT // 2, 1, paint)
        elif drawn == "░":
            yield rectangle(x, cells, y, _CELL_HEIGHT, f'fill="{colour}" opacity=".3"')
        elif drawn:
            height = _CELL_HEIGHT * (_BLOCKS.index(drawn) + 1) // len(_BLOCKS)
            yield rectangle(x, cells, y + _CELL_HEIGHT - height, height, paint)
        else:
            weight = ' font-weight="bold"' if style.bold else ""
            yield (
                f'<text x="{x}" y="{y + 14}" textLength="{cells * _CELL_WIDTH}" {paint}{weight}>'
                f"{escape(match[0])}</text>"
            )


if __name__ == "__main__":
    sys.stdout.buffer.write(svg().encode())
