"""A command's row with the user's arguments: checked, and turned into sentences."""

from ._decode import value_of
from ._encode import encode
from ._table import cut, groups, name_and_kind, rows, scaled

if False:  # types only
    from typing import Any

    from ._family import Family
    from ._message import Message


class Request:
    """Raises ValueError for all that can be known to be wrong before a byte is sent."""

    def __init__(self, family: "Family", name: "str | bytes", args: tuple, fields: dict) -> None:
        self.family = family
        self.name = name = name.decode() if isinstance(name, bytes) else str(name)
        self.values: dict = {}  # in the user's words, as a reply would give them
        self.asked: list = []  # names of settings to read, in a keyed row
        self.more = ""  # further repeats of the positional arguments, encoded
        self.settings: list = []  # the wire fields of a reply that was read first
        self.row = find_row(family, name)
        self.steps = [step.strip() for step in self.row.split(";")[1:]]
        self.dangerous = "force" in self.steps
        fields = dict(fields)
        force = fields.pop("force", False)
        self._bind(list(args), fields)
        for step in self.steps:
            verb, rest = cut(step, " ")
            if verb == "derive":
                self.values.update(family.names[rest](self.values))
            elif len(self.sentence(cut(rest, " > ")[0])) > family.max_length:
                raise ValueError("%s would be too long a sentence; send it in parts" % name)
        if self.dangerous and force is not True:
            raise ValueError("%s can cut the link or erase settings: needs force=True" % name)

    def kind(self, name: str) -> str:
        return kind_of(self.family, self.row, name)

    def _bind(self, args: list, given: dict) -> None:
        fields = parameters(self.family, self.row)
        names = [name_and_kind(field)[0] for field in fields]
        count = names.index("...") if "..." in names else len(names)
        extra = args[count:]
        for at, value in enumerate(args[:count]):
            if names[at] in given:
                raise ValueError("%s is given twice" % names[at])
            given[names[at]] = value
        if "..." in names:
            del fields[count], names[count]
            if count:
                self._repeat(names[:count], extra)
            else:
                self.asked = extra
        elif extra:
            given[""] = None
        for name in list(given) + self.asked:
            if name not in names:
                raise ValueError("%s takes %s" % (self.name, ", ".join(names) or "no arguments"))
        for name, field in zip(names, fields):  # noqa: B905
            value = given.get(name)
            if value is None and "?" in field:
                value = cut(field, "?")[1]
                if not value:
                    continue
            kind = self.kind(name)
            code = encode(name, kind, value)
            self.dangerous |= code[-1] == "!"
            self.values[name] = value_of(kind, code.rstrip("!"))
        if " @" in cut(self.row, ";")[0] and not (self.values or self.asked):
            raise ValueError("%s needs one or more of %s" % (self.name, ", ".join(names)))

    def _repeat(self, names: "list[str]", extra: list) -> None:
        if len(extra) % len(names) or len(extra) > 19 * len(names):
            raise ValueError("%s takes up to 20 times %s" % (self.name, ", ".join(names)))
        for at, value in enumerate(extra):
            name = names[at % len(names)]
            self.more += "," + encode(name, self.kind(name), value)

    def code(self, name: str) -> str:
        if name not in self.values:
            return ""
        return encode(name, self.kind(name), self.values[name]).rstrip("!")

    def sentence(self, template: str) -> str:
        """Fill `{name}`, leave out each `[part]` with nothing given, and spell out `,@ROW`."""
        while "[" in template:
            start = template.rfind("[")
            part, tail = cut(template[start + 1 :], "]")
            if not [name for name in self.values if "{" + name + "}" in part]:
                part = ""
            template = template[:start] + part + tail
        template, message = cut(template, ",@")
        parts = template.split("{")
        body = parts[0]
        for part in parts[1:]:
            name, tail = cut(part, "}")
            body += self.code(name) + tail
        if message:
            layout = _layout(self.family, message)
            keyed = groups(layout)
            body = ",".join([body] + (self._keyed(keyed) if keyed else self._in_order(layout)))
        return body + self.more

    def _in_order(self, layout: "list[str]") -> "list[str]":
        wire = list(self.settings)
        for at, field in enumerate(layout):
            codes = self.code(name_and_kind(field)[0])
            if codes or field[-1] not in "?.":
                wire += [""] * (at + 1 - len(wire))
            if codes:
                wire[at : at + 1 + codes.count(",")] = codes.split(",")
        return wire

    def _keyed(self, keyed: "list[list[str]]") -> "list[str]":
        wire: list = []
        unsent = set(self.values)
        for group in keyed:
            names = [name_and_kind(field)[0] for field in group[1:] if field[0] != "^"]
            if group[0] in wire:
                continue
            if not [name for name in names if name not in self.values]:
                wire += [group[0]] + [self.code(name) for name in names]
                unsent -= set(names)
        if unsent:
            raise ValueError("%s: incomplete, or in two forms" % ", ".join(unsent))
        for group in keyed:
            for field in group[1:]:
                if name_and_kind(field)[0] in self.asked and group[0] not in wire:
                    wire.append(group[0])
        return wire

    def needs_reading(self, message: str) -> bool:
        names = [name_and_kind(field)[0] for field in _layout(self.family, message) if ":" in field]
        return bool([name for name in names if name not in self.values])

    def agrees(self, reply: "Message", conditions: "list[str]") -> bool:
        """Whether a reply shows what was set, and meets each `field=text` or named function."""
        fields = reply._fields
        for name, value in self.values.items():
            if name in fields and not self._close(name, value, fields[name]):
                return False
        for condition in conditions:
            name, text = cut(condition, "=")
            if text:
                if str(fields.get(name)) != text.format(**self.values):
                    return False
            elif not self.family.names[name](self.values, reply):
                return False
        return not [name for name in self.asked if fields[name] is None]

    def _close(self, name: str, value: "Any", shown: "Any") -> bool:
        kind, slack = cut(self.kind(name), "~")
        if shown is None or not (slack or (isinstance(value, str) and ".." in kind)):
            return value == shown
        return abs(scaled(value, 10) - scaled(shown, 10)) <= scaled(slack or "0", 10)


def find_row(family: "Family", name: str) -> str:
    names = []
    for row in rows(family.commands):
        names.append(cut(cut(row, ";")[0], " ")[0])
        if names[-1] == name:
            return row
    raise ValueError("no command %r; this family has %s" % (name, ", ".join(names) or "none"))


def parameters(family: "Family", row: str) -> "list[str]":
    found: list = []
    for field in cut(row, ";")[0].split()[1:]:
        if field[0] != "@":
            found.append(field)
            continue
        for setting in _layout(family, field[1:]):
            name = name_and_kind(setting)[0] + "?"
            if ":" in setting and name not in found:
                found.append(name)
    return found


def kind_of(family: "Family", row: str, name: str) -> str:
    """As the row gives it, or else the nearest command above, or else a message."""
    table, key = family.commands, " " + name + ":"
    at = table.rfind(key, 0, table.find("\n" + row) + len(row))
    if at < 0:
        table = family.messages
        at = table.find(key)
    if at < 0:
        return ""
    field = table[at : table.find("\n", at)].split(None, 1)[0]
    kind = name_and_kind(field.rstrip(";"))[1]
    return family.names.get(kind, kind)


def _layout(family: "Family", message: str) -> "list[str]":
    return next(rows(family.messages, message + " ")).split()[1:]
