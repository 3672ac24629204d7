"""The error that the `gnss` command shows as one line."""


class ToolError(Exception):
    """Something the user can mend; its text says what."""
