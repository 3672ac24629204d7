"""A Raspberry Pi Pico with stock MicroPython firmware, emulated by rp2040py."""

import importlib.util
import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import ToolError

if TYPE_CHECKING:
    from .emulator import Pico

_UF2_MAGIC = b"UF2\nWQ]\x9e"


def find_firmware(firmware: Path | None) -> Path:
    """The image that the user named, by a flag or in PICO_UF2. It is never downloaded."""
    name = firmware or os.environ.get("PICO_UF2")
    if not name:
        raise ToolError(
            "the emulated Pico needs firmware: get a .uf2 from "
            "micropython.org/download/RPI_PICO and name it with --firmware or PICO_UF2"
        )
    with open(name, "rb") as image:
        if image.read(len(_UF2_MAGIC)) != _UF2_MAGIC:
            raise ToolError(f"{name} is not a UF2 firmware image")
    return Path(name).resolve()


def start(firmware: Path | None, files: Mapping[str, bytes]) -> "Pico":
    """Power up a Pico whose flash holds `files`."""
    firmware = find_firmware(firmware)
    if not all(importlib.util.find_spec(name) for name in ("rp2040py", "littlefs")):
        raise ToolError("the emulator is not installed: pip install 'rp2040py[fs]==0.3.6'")
    from .emulator import Pico

    return Pico(firmware, files)
