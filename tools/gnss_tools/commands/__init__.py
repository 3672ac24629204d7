"""The family tables as the host sees them: listed with their help, and fed from a shell."""

import importlib
import re
from dataclasses import dataclass
from typing import Any

from gnss import _encode, _request, _rows, _table
from gnss._family import Family

from ._help import HELP

FAMILIES = ("geos", "nv08c", "nv08c_rtk", "sony", "mtk")

_SWITCH_WORDS = {
    **dict.fromkeys(("true", "on", "yes", "1"), True),
    **dict.fromkeys(("false", "off", "no", "0"), False),
}


@dataclass(frozen=True)
class Argument:
    name: str
    allowed: str
    required: bool
    default: str | None


@dataclass(frozen=True)
class Command:
    name: str
    arguments: tuple[Argument, ...]
    usage: str
    summary: str
    sends: tuple[str, ...]
    confirmed: bool
    confirmation: str
    retried: bool
    force: str  # when force=True is needed; empty if never


def family_of(family_name: str) -> Family:
    if family_name not in FAMILIES:
        raise ValueError(f"no family {family_name!r}; there are {', '.join(FAMILIES)}")
    family: Family = importlib.import_module("gnss." + family_name)._FAMILY
    return family


def rows_of(family_name: str, name: str) -> tuple[str, str, list[str]]:
    family = family_of(family_name)
    return _rows.rows_for(family, family.table(), name)


def describe(family_name: str) -> list[Command]:
    names = [row.split()[0].rstrip(";") for row in family_of(family_name).table().COMMANDS]
    return [_describe(family_name, name) for name in names]


def parse_words(
    family_name: str, name: str, words: list[str]
) -> tuple[tuple[Any, ...], dict[str, Any]]:
    """The arguments of `Receiver.command` for words such as `10` and `mode=base`, checked.

    Numbers stay text, which the tables take, so that no digit is lost.
    """
    row, _, messages = rows = rows_of(family_name, name)
    kinds = _kinds(messages, row)
    positional = [field.rstrip("?") for field in row.split(";")[0].split()[1:]]
    by_position = [] if "..." in positional else list(kinds.values())
    args: list[Any] = []
    fields: dict[str, Any] = {}
    for word in words:
        key, equals, text = word.partition("=")
        if not equals:
            kind = by_position[len(args)] if len(args) < len(by_position) else ""
            args.append(_convert(kind, word))
            continue
        key = key.replace("-", "_")
        if key in fields:
            raise ValueError(f"{key} is given twice")
        fields[key] = _convert("bool" if key == "force" else kinds.get(key, ""), text)
    _request.plan(family_of(family_name), rows, tuple(args), fields)
    return tuple(args), fields


def _convert(kind: str, word: str) -> Any:
    if kind == "bool" or kind.startswith("False="):
        return _SWITCH_WORDS.get(word.lower(), word)
    return word


def _kinds(messages: list[str], row: str) -> dict[str, str]:
    names = [_request.name_and_kind(field)[0] for field in _request.parameters(messages, row)]
    return {name: _request.kind_of(messages, row, name) for name in names if name != "..."}


def allowed_values(kind: str) -> str:
    if _table.is_choice(kind):
        return ", ".join(dict.fromkeys(str(value) for value, _ in _encode.choices(kind)))
    return _encode.allowed(kind)


def _describe(family_name: str, name: str) -> Command:
    row, _, messages = rows_of(family_name, name)
    header = row.split(";")[0]
    steps = [step.partition(" ")[::2] for step in row.split("; ")[1:]]
    kinds = _kinds(messages, row)
    arguments: list[Argument] = []
    usage, forced = [name], []
    by_name = "@" in header
    for field in _request.parameters(messages, row):
        if field == "...":
            usage.append("[...]" if arguments else "[NAME ...]")
            by_name = True
            continue
        argument = _request.name_and_kind(field)[0]
        default = field.partition("?")[2] or None
        kind = kinds[argument]
        arguments.append(Argument(argument, allowed_values(kind), "?" not in field, default))
        if "@" not in header:
            word = f"{argument}=VALUE" if by_name else argument.upper()
            usage.append(f"[{word}]" if "?" in field else word)
        if _table.is_choice(kind):
            forced += [str(value) for value, code in _encode.choices(kind) if code.endswith("!")]
    if "@" in header:
        usage.append("[NAME=VALUE ...]")
    sending = [(verb, *_table.cut(text, " > ")) for verb, text in steps if verb in _SENDING]
    last_verb, _, expected = sending[-1]
    confirmed = last_verb == "move" or bool(expected) and not expected.split()[0].endswith("?")
    return Command(
        name=name,
        arguments=tuple(arguments),
        usage=" ".join(usage),
        summary=HELP[family_name].commands[name],
        sends=tuple(re.sub(r",@.*", ",...", template) for _, template, _ in sending),
        confirmed=confirmed,
        confirmation=_confirmation(last_verb, expected),
        retried=confirmed and not any(verb in ("once", "move") for verb, _ in steps),
        force="always" if ("force", "") in steps else f"for {', '.join(forced)}" if forced else "",
    )


_SENDING = ("read", "send", "once", "list", "move", "relist")


def _confirmation(verb: str, expected: str) -> str:
    reply = expected.split()[0].replace("{sentence}", "that sentence") if expected else ""
    if verb == "move":
        return "confirmed by " + (f"{reply} and " if reply else "") + "a version query"
    if reply.endswith("?"):
        return f"not confirmed; returns {reply[:-1]} if one comes"
    return f"confirmed by {reply}" if reply else "not confirmed"
