"""MediaTek MT3329, MT3339 and MT3333 (PMTK). See docs/commands/mtk.md."""

from ._family import Family

if False:  # types only
    from typing import Any


def _table() -> object:
    from . import _mtk_table

    return _mtk_table


def _refusal(sent: str, message: "Any") -> "str | None":
    if sent[4:7] == "%03d" % (message.command or 0):
        if message.result != "done":
            return message.result or "invalid"
    return None


_NAMES = {
    "period": lambda values: {values["sentence"].lower(): values.get("every", 0)},
    "refusal": ("PMTK001", _refusal),
}

_FAMILY = Family(_table, _NAMES)
