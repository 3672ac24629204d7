"""Picking the rows that one command needs, so that the rest of the tables can leave RAM."""

from ._table import cut, message_name

if False:  # types only
    from typing import Any

    from ._family import Family


def rows_for(family: "Family", table: "Any", name: "str | bytes") -> "tuple[str, str, list[str]]":
    """The command's row, that of `version` if it tests the link, and their messages."""
    row = find_row(table, name.decode() if isinstance(name, bytes) else str(name))
    probe = find_row(table, "version") if "; move " in row or "; list " in row else ""
    text = row + probe + family.names.get("refusal", ("",))[0]
    return row, probe, [message for message in table.MESSAGES if message_name(message) in text]


def find_row(table: "Any", name: str) -> str:
    """With the steps of another command in place of `as` it."""
    for row in table.COMMANDS:
        if row.startswith(name) and _name_of(row) == name:
            head, other = cut(row, "; as ")
            return head + ";" + cut(find_row(table, other), ";")[1] if other else row
    names = [_name_of(row) for row in table.COMMANDS]
    raise ValueError("no command %r; this family has %s" % (name, ", ".join(names) or "none"))


def _name_of(row: str) -> str:
    return cut(row, " ")[0].rstrip(";")
