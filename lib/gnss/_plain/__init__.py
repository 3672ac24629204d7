"""The hot loops, in the subset of Python that viper compiles; `_viper` is generated from them.

They keep their state in integer arrays, because viper reads nothing else at speed, and they are
few and long, because a call costs as much as ten bytes. `const` is inlined only in its own file,
so a file repeats the indexes that it shares; a test holds the copies equal.
"""
