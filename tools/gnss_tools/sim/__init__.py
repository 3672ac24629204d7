"""Simulated receivers, written from the makers' manuals and sharing nothing with the driver."""

from typing import Any

from ._clock import RealClock, VirtualClock
from ._geos import Geos
from ._pty import PtyServer
from ._simulator import Simulator
from ._track import Track
from ._uart import SimulatedUART

__all__ = [
    "FAMILIES",
    "PtyServer",
    "RealClock",
    "SimulatedUART",
    "Simulator",
    "Track",
    "VirtualClock",
    "create",
]

_SIMULATORS: dict[str, type[Simulator]] = {
    "geos": Geos,
}
FAMILIES = tuple(_SIMULATORS)


def create(family: str, **options: Any) -> Simulator:
    """A receiver of this family. The options are clock, start, track, rate_hz and baudrate."""
    if family not in _SIMULATORS:
        raise ValueError(f"the family must be one of {', '.join(FAMILIES)}")
    return _SIMULATORS[family](**options)
