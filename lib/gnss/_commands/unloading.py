"""`Receiver.unload`: dropping all that the next command can load again, this module too."""

import gc
import sys

from .. import CommandError, _port
from .family import split_families, under_way

# The modules that stay: always, and where some tables cannot be loaded again.
_RESIDENT = "_port _link _built handlers _commands family"
_HELD_BY_TABLES = " aiding command decimals fields messages shared"


def unload() -> None:
    """The families share their code, so all of them lose their tables."""
    if under_way:
        raise CommandError("a command is under way")
    if sys.implementation.name != "micropython":
        return
    kept = _RESIDENT.split()
    if "gnss.tables" in sys.modules:  # by a family in source form, or by the user's additions
        kept += _HELD_BY_TABLES.split()
        kept += [family.tables_module.split(".")[-1] for family in split_families]
    else:
        while split_families:
            split_families[0].drop_tables()
    for name in list(sys.modules):
        if name.startswith("gnss._") and name.split(".")[-1] not in kept:
            _port.forget(name)
    gc.collect()
