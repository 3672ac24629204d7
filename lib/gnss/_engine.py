"""Chooses the hot loops: viper where the port compiles it, plain Python elsewhere."""

# ruff: noqa: F401
import sys

try:
    # Viper's ptr32 does not extend the sign on a 64-bit machine.
    if sys.implementation.name != "micropython" or sys.maxsize > 0x7FFFFFFF:
        raise ImportError
    from ._viper.cadence import foresee
    from ._viper.router import hand_over, route, settle

    VIPER = True
# No viper compiler, another CPU's .mpy, or no room for machine code.
except (ImportError, SyntaxError, ValueError, MemoryError, NotImplementedError):
    from ._plain.cadence import foresee
    from ._plain.router import hand_over, route, settle

    VIPER = False
