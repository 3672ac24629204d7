"""The hot loops, in the subset of Python that viper compiles. `_viper` is generated from them.

All of a parser's state is one integer array, laid out in docs/architecture.md: viper reads
nothing else at speed, and a named constant costs no RAM where an attribute does. `const` is
inlined only in its own file, so each file repeats the indexes it uses; a test holds them equal.
"""

# ruff: noqa: F401
from .cadence import open_epoch, time_jumped
from .journal import settle
from .publish import publish
from .router import route
