"""From a vendor sentence to a message, and on to whoever waits for it."""

from ._message import Message
from ._table import (
    choices,
    cut,
    decimal,
    groups,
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
        fields = row.split()
        prefix, name = cut(fields.pop(0), "=")
        start = prefix.count(",") + 1
        if ",".join(wire[:start]) != prefix:
            continue
        values: dict = {}
        keyed = groups(fields)
        if keyed:
            for field in fields:
                if ":" in field:
                    values[name_and_kind(field)[0]] = None
            by_key = {group[0]: group[1:] for group in keyed}
            for at in range(start, len(wire)):
                if wire[at] in by_key:
                    _read(family, by_key[wire[at]] + ["..."], wire, at + 1, values)
        else:
            _read(family, fields, wire, start, values)
        return Message(name or wire[0], values, wire[start:])
    return None


def _read(family: "Family", fields: "list[str]", wire: "list[str]", at: int, values: dict) -> None:
    spare = len(wire) - at
    for field in fields:
        if field[0] not in "^." and field[-1] != "?":
            spare -= _width(name_and_kind(field)[1])
    if spare < 0:
        raise ValueError
    for field in fields:
        if field == "...":
            return
        name, kind = name_and_kind(field)
        if field[0] == "^":
            text = wire[at - 1]
        elif field[-1] == "?" and not spare:
            text = ""
        else:
            spare -= field[-1] == "?"
            text = ",".join(wire[at : at + _width(kind)])
            at += _width(kind)
        if kind:
            kind, convert = family.names.get(kind, kind), None
            if isinstance(kind, tuple):
                kind, convert = kind
            value = value_of(kind, text)
            values[name] = convert(value, wire) if convert and text else value
    if spare:
        raise ValueError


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
        return value_of(kind or "bool", "%X" % number)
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
