"""Where the board's application, boot.py and main.py, is on this computer."""

from pathlib import Path

APP_FILES = ("boot.py", "main.py")


def app_directory() -> Path:
    """The checkout's root, or the copy that a wheel carries."""
    package = Path(__file__).resolve().parent
    return package / "app" if (package / "app" / "main.py").exists() else package.parent.parent
