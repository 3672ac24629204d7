"""A driver for NMEA 0183 GNSS receivers that allocates nothing while it reads."""

from ._engine import VIPER
from ._fix import Fix
from ._parser import Parser
from ._receiver import CommandError, Receiver

__all__ = ("VIPER", "CommandError", "Fix", "Parser", "Receiver")
