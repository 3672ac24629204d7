"""The error that the `gnss` command shows as one line."""


class ToolError(Exception):
    """Something the user can mend; its text says what."""


class UsageError(ToolError):
    """The command line itself is wrong, and nothing was done."""
