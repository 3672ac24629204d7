"""A driver for NMEA 0183 GNSS receivers that allocates nothing while it reads."""

from ._engine import VIPER as VIPER
from ._engine import Fix as Fix
from ._engine import Parser as Parser
from ._errors import CommandError as CommandError
from ._receiver import Receiver as Receiver
