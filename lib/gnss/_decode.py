"""From a vendor sentence to a message, and on to whoever waits for it."""

from ._message import Message
from ._table import (
    choices,
    cut,
    decimal,
    is_choice,
    name_and_kind,
    rows,
    scaled,
    sign_letters,
)

if False:  # types only
    from typing import Any

    from ._family import Family


def deliver(family: "Family", parser: "Any", line: bytearray, length: int) -> None:
    try:
        message = _decode(family, split(line, length))
    except (ValueError, IndexError):
        parser._count_bad_message()
        return
    if message:
        for claim in reversed(parser._replies):
            if claim(message):
                return
        if parser.on_message:
            parser._notify(parser.on_message, message)


def split(line: bytearray, length: int) -> "list[str]":
    return cut(str(line[1:length], "ascii"), "*")[0].rstrip("\r\n").split(",")


def _decode(family: "Family", wire: "list[str]") -> "Message | None":
    for row in rows(family.messages, wire[0]):
        prefix, name = cut(row[: row.find(" ")], "=")
        start = prefix.count(",") + 1
        if ",".join(wire[:start]) == prefix:
            fields = row.split()
            del fields[0]
            read = _read_keyed if fields[0].isupper() else _read
            return Message(name or wire[0], row, read(family, fields, wire, start), wire[start:])
    return None


def _read_keyed(family: "Family", fields: "list[str]", wire: "list[str]", start: int) -> list:
    values = [None] * len(fields)
    end = len(fields)
    for at in range(end - 1, -1, -1):
        key = fields[at]
        if key.isupper():
            if key in wire and key not in fields[end:]:  # of two forms, replies have the last
                group = fields[at + 1 : end] + ["..."]
                values[at + 1 : end] = _read(family, group, wire, wire.index(key, start) + 1)[:-1]
            end = at
    return values


def _read(family: "Family", fields: list, wire: "list[str]", at: int) -> list:
    """Replace each of `fields` by its value, from `wire[at:]`."""
    spare = len(wire) - at
    for field in fields:
        if field[0] not in "^." and field[-1] != "?":
            spare -= _width(name_and_kind(field)[1])
    if spare < 0:
        raise ValueError
    for place, field in enumerate(fields):
        kind = name_and_kind(field)[1]
        text = ""
        if field == "...":
            spare = 0
        elif field[0] == "^":
            text = wire[at - 1]
        elif field[-1] != "?" or spare:
            spare -= field[-1] == "?"
            width = _width(kind)
            text = ",".join(wire[at : at + width])
            at += width
        kind, convert = family.names.get(kind, kind), None
        if isinstance(kind, tuple):
            kind, convert = kind
        value = value_of(kind, text) if kind else None
        fields[place] = convert(value, wire) if convert and text else value
    if spare:
        raise ValueError
    return fields


def _width(kind: str) -> int:
    """How many fields of the sentence a value takes."""
    if kind[:4] == "list":
        return int(kind[4:])
    return 2 if sign_letters(kind) else 1


def value_of(kind: str, text: str) -> "Any":
    if kind[:4] == "list":
        return [int(number) for number in text.split(",") if number]
    if text[:1] in ",":
        return None
    if kind[:3] == "bit":
        span, kind = cut(kind[3:], ":")
        high, low = cut(span, "-")
        number = (int(text, 16) & (2 << int(high)) - 1) >> int(low or high)
        return value_of(kind, "%X" % number) if kind else bool(number)
    if is_choice(kind):
        for value, code in choices(kind):
            if code.rstrip("!").lstrip("0") == text.lstrip("0"):
                return value
        return text  # a code that the manual does not list
    if kind == "text":
        return text
    if kind == "hex":
        return int(text, 16)
    if kind[0] == "e":
        return scaled(text, int(kind[1:]))
    if kind == "date":
        day, month, year = _pairs(text)
        if len(text) != 6 or day > 31 or month > 12:
            raise ValueError
        year += 1900 if year >= 80 else 2000
        return "%d-%02d-%02d" % (year, month, day) if day and month else None
    if kind == "time":
        hour, minute, second = _pairs(text)
        if hour > 23 or minute > 59 or second > 60:
            raise ValueError
        return (hour * 60 + minute) * 60000 + scaled(text[4:], 3)
    if sign_letters(kind):
        text, side = text.split(",")
        sign = 1 - 2 * list(sign_letters(kind)).index(side)
        if kind == "offset":
            return sign * _sixtieths(text, 0)
        return decimal(sign * ((_sixtieths(text, 9) + 30) // 60), 9)
    if "." in cut(kind, "..")[0]:
        scaled(text, 0)  # only to refuse what is no number
        return text
    return int(text)


def _pairs(text: str) -> "list[int]":
    return [scaled(text[at : at + 2], 0) for at in (0, 2, 4)]


def _sixtieths(text: str, places: int) -> int:
    """The minutes in `ddmm.mmm` or `hhmm`, times 10**places."""
    whole, minutes = divmod(scaled(text, places), 100 * 10**places)
    if whole < 0 or minutes > 60 * 10**places:
        raise ValueError
    return whole * 60 * 10**places + minutes
