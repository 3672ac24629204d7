import sys
from pathlib import Path

import gnss

from . import packed
from .machine import PROCESSORS, mpy_file
from .source import Refusal

folder = Path(gnss.__file__).with_name("_built")
try:
    texts, program = packed()
except Refusal as refusal:
    sys.exit(str(refusal))
for name, text in texts.items():
    (folder / name).write_text(text)
for processor in PROCESSORS:
    path = folder / f"{processor.name}.mpy"
    if processor.has_compiler:
        path.write_bytes(mpy_file(program, processor))
    elif not path.exists() or program.stamp.encode() not in path.read_bytes():
        print(
            f"{path.name} is stale, so such boards will run bytecode. Before you commit, "
            f"install Debian's {processor.package} and run `make pack` again."
        )
