"""Runs once at power-up, before main.py."""

import gc

# Compiling the driver from source needs its memory in one piece, so load it before anything else.
gc.collect()
import gnss  # noqa: E402, F401

gc.collect()
