"""The file lists that `mip` installs from. `make mip` rewrites them."""

import json
from importlib.metadata import version
from pathlib import Path

from . import parts


def manifests() -> dict[str, str]:
    """The text of each list, by file name."""
    return {
        "package.json": _manifest(parts.all_files()),
        "package-core.json": _manifest(parts.files_for([])),
    }


def _manifest(files: list[str]) -> str:
    urls = ",\n".join("    " + json.dumps([f"gnss/{name}", f"lib/gnss/{name}"]) for name in files)
    return f'{{\n  "urls": [\n{urls}\n  ],\n  "version": "{version("gnss")}"\n}}\n'


if __name__ == "__main__":
    for file_name, text in manifests().items():
        Path(file_name).write_text(text)
