"""Long tests of the driver, for its developers: `damage`, `fuzz` and `soak`.

Each runs as `python -m gnss_tools.stress.NAME`; docs/guarantees.md has what they found.
"""
