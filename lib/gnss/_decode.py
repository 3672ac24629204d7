"""From a vendor sentence to a message, and on to whoever waits for it.

This runs inside poll(), where each new string costs a search of the interpreter's names.
"""

from ._family import Family, unload
from ._message import Message, chosen, is_word
from ._table import cut, is_choice, scaled

if False:  # types only
    from typing import Any


def deliver(family: Family, parser: "Any", line: bytearray, length: int) -> None:
    if not parser.on_message:
        rows = [row for _, wanted in parser._replies for row in wanted]
    else:
        if not family.messages:
            name, family.messages = family.table().__name__, family.table().MESSAGES
            unload(name[5:], False)
        rows = family.messages
    try:
        message = _decode(family.names, rows, split(line, length))
    except (ValueError, IndexError):
        parser._count_bad_message()
        return
    if message:
        for claim, _ in reversed(parser._replies):
            if claim(message):
                return
        if parser.on_message:
            parser._notify(parser.on_message, message)


def reply_in(parser: "Any", plan: dict, line: bytearray) -> "Message | None":
    """For a command that caught its reply as a line."""
    try:
        return _decode(plan["family"].names, plan["messages"], split(line, len(line)))
    except (ValueError, IndexError):
        parser._count_bad_message()
        return None


def split(line: bytearray, length: int) -> "list[str]":
    """The address and the fields. Raises ValueError unless all is printable ASCII."""
    data = line[: length - 2]
    if min(data) < 32 or max(data) > 126:
        raise ValueError
    return str(data[1:], "ascii").split("*")[0].split(",")


def _decode(names: dict, rows: "Any", wire: "list[str]") -> "Message | None":
    for row in rows:
        if not row.startswith(wire[0]):
            continue
        end = row.find(" ")
        prefix, name = cut(row[:end], "=")
        start = prefix.count(",") + 1
        if ",".join(wire[:start]) == prefix:
            values: dict = {}
            if row[end + 1].isupper():
                from ._keyed import read_keyed

                read_keyed(names, row, wire, values)
            elif read_fields(names, row.split()[1:], wire, start, values) < len(wire):
                raise ValueError
            bits = [row for row in rows if row.startswith("*") and "=%s " % name in row]
            return Message(name or wire[0], row, values, wire[start:], bits)
    return None


def read_fields(names: dict, fields: "list[str]", wire: "list[str]", at: int, values: dict) -> int:
    """Add each of `fields` to `values`, from `wire[at:]`. Returns where they end."""
    for place, field in enumerate(fields):
        if field == "...":
            return len(wire)
        if field == "-":
            at += 1
            continue
        name, kind = field.split(":", 1)
        if kind.endswith("?"):
            # A first field that may be missing shows by the count of them all.
            leads = not place and fields[-1][-1] not in "?."
            if len(wire) - at < (len(fields) if leads else 1):
                continue
            kind = kind[:-1]
        if name.startswith("^"):
            name = name[1:]
            at -= 1
        kind, convert = names.get(kind, kind), None
        if isinstance(kind, tuple):
            kind, convert = kind
        text = wire[at]
        at += 1
        if kind.startswith("list"):
            end = at - 1 + int(kind[4:])
            value: Any = [_value("int", number) for number in wire[at - 1 : end] if number]
            at = end
        elif kind == "offset" or kind.startswith("lat") or kind.startswith("lon"):
            from ._kinds import signed

            value = signed(kind, text, wire[at]) if text else None
            at += 1
        else:
            value = _value(kind, text) if text else None
        values[name] = convert(value, wire) if convert and text else value
    if at > len(wire):
        raise ValueError
    return at


def _value(kind: str, text: str) -> "Any":
    if kind == "text":
        return text
    if is_choice(kind):
        return chosen("False=0|True=1" if kind == "bool" else kind, text)
    if kind == "hex":
        if len(text) > 8 or not is_word(text, "ABCDEF"):
            raise ValueError
        return int(text, 16)
    if len(text) > 24:
        raise ValueError
    if kind.startswith("e"):
        return scaled(text, int(kind[1:]))
    if kind in ("date", "time"):
        from ._kinds import date_or_time

        return date_or_time(kind, text)
    number = scaled(text, 0)
    if kind.find(".") < kind.find(".."):  # the lower bound has decimals
        return text
    if "." in text:
        raise ValueError
    return number
