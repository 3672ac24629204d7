"""The errors that `import gnss` offers."""


class CommandError(Exception):
    """The receiver did not answer a command, refused it, or did not take the setting."""
