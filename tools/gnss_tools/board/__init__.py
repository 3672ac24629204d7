"""Putting the driver on a MicroPython board."""
