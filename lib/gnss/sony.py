"""Sony CXD2951, which has no documented commands. See docs/commands/sony.md."""

from ._family import Family

_MESSAGES = """
PSGSA velocity_mode:text satellites:list12 pdop_x100:e2 hdop_x100:e2 vdop_x100:e2\
 tcxo_offset:text extra1:text extra2:text
"""

_FAMILY = Family(_MESSAGES)
