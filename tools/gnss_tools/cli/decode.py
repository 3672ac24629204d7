"""Turn a saved NMEA log into one JSON object for each epoch."""

import argparse
import json
import sys
from typing import Any

from gnss import Parser

from ._records import TEXT_COLUMNS, record


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="the log, or - for standard input")
    parser.add_argument("--format", choices=["jsonl"], default="jsonl")


def run(args: argparse.Namespace) -> int:
    parser = Parser(None, _print_fix)
    with sys.stdin.buffer if args.file == "-" else open(args.file, "rb") as log:
        while chunk := log.read(65536):
            parser.feed(chunk)
    parser.feed(b"\n")
    parser.flush()
    return 0


def _print_fix(fix: Any) -> None:
    pairs = (
        f'"{key}": {json.dumps(text) if text is None or key in TEXT_COLUMNS else text}'
        for key, text in record(fix).items()
    )
    print("{" + ", ".join(pairs) + "}")
