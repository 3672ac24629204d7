"""Sony CXD2951, which has no documented commands. See docs/commands/sony.md."""

from ._family import Family


def _table() -> object:
    from . import _sony_table

    return _sony_table


_FAMILY = Family(_table)
