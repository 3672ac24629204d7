"""A command's row with the user's arguments: checked, and turned into sentences to send."""

from ._decode import value_of
from ._encode import encode
from ._table import cut, is_choice, name_and_kind, rows

if False:  # types only
    from ._family import Family


def plan(family: "Family", name: "str | bytes", args: tuple, fields: dict) -> dict:
    """What an exchange needs, as plain data, so that this module can be unloaded before it.

    Raises ValueError for all that can be known to be wrong before a byte is sent.
    """
    name = name.decode() if isinstance(name, bytes) else str(name)
    fields = dict(fields)
    force = fields.pop("force", False)
    request = _Request(family, name)
    request.bind(list(args), fields)
    steps = request.steps()
    if request.dangerous and force is not True:
        raise ValueError("%s can cut the link or erase settings: needs force=True" % name)
    found = {
        "name": name,
        "steps": steps,  # of (verb, sentence, words that describe the reply)
        "values": request.values,
        "slack": request.slack,
        "asked": request.asked,
        "dangerous": request.dangerous,
    }
    if steps[-1][0] in ("move", "list"):
        found["probe"] = plan(family, "version", (), {})
    return found


class _Request:
    def __init__(self, family: "Family", name: str) -> None:
        self.family = family
        self.name = name
        self.row = find_row(family, name)
        self.values: dict = {}  # in the user's words, as a reply would give them
        self.slack: dict = {}  # for each decimal, by how much a reply may differ
        self.asked: list = []  # names of settings to read, in a keyed row
        self.more = ""  # further repeats of the positional arguments, encoded
        self.dangerous = False

    def steps(self) -> list:
        found = []
        for step in steps_of(self.family, self.row):
            verb, rest = cut(step, " ")
            template, reply = cut(rest, " > ")
            if verb == "force":
                self.dangerous = True
            elif verb == "derive":
                self.values.update(self.family.names[rest](self.values))
            elif verb != "read" or self._needs_reading(reply):
                body = self._sentence(template)
                if len(body) > self.family.max_length:
                    raise ValueError("%s makes too long a sentence; send it in parts" % self.name)
                found.append((verb, body, reply.format(**self.values).split()))
        return found

    def _kind(self, name: str) -> str:
        return kind_of(self.family, self.row, name)

    def bind(self, args: list, given: dict) -> None:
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
            extra = []
        if extra or [name for name in list(given) + self.asked if name not in names]:
            raise ValueError("%s takes %s" % (self.name, ", ".join(names) or "no arguments"))
        for name, field in zip(names, fields):  # noqa: B905
            value = given.get(name)
            if value is None and "?" in field:
                value = cut(field, "?")[1]
                if not value:
                    continue
            kind = self._kind(name)
            code = encode(name, kind, value)
            self.dangerous |= code[-1] == "!"
            self.values[name] = value_of(kind, code.rstrip("!"))
            if isinstance(self.values[name], str) and not is_choice(kind):
                self.slack[name] = cut(kind, "~")[1] or "0"
        if " @" in cut(self.row, ";")[0] and not (self.values or self.asked):
            raise ValueError("%s needs one or more of %s" % (self.name, ", ".join(names)))

    def _repeat(self, names: "list[str]", extra: list) -> None:
        if len(extra) % len(names) or len(extra) > 19 * len(names):
            raise ValueError("%s takes up to 20 times %s" % (self.name, ", ".join(names)))
        for at, value in enumerate(extra):
            name = names[at % len(names)]
            self.more += "," + encode(name, self._kind(name), value)

    def _code(self, name: str) -> str:
        if name not in self.values:
            return ""
        return encode(name, self._kind(name), self.values[name]).rstrip("!")

    def _sentence(self, template: str) -> str:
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
            body += self._code(name) + tail
        if message:
            keyed = _groups(_layout(self.family, message))
            body = ",".join([body] + (self._keyed(keyed) if keyed else self._in_order(message)))
        return body + self.more

    def _in_order(self, message: str) -> "list[str]":
        wire: list = []
        for at, field in enumerate(_layout(self.family, message)):
            code = self._code(name_and_kind(field)[0])
            if code or field[-1] not in "?.":
                wire += [""] * (at - len(wire)) + [code]
        return wire

    def _keyed(self, keyed: "list[list[str]]") -> "list[str]":
        wire: list = []
        unsent = set(self.values)
        for group in keyed:
            names = [name_and_kind(field)[0] for field in group[1:] if field[0] != "^"]
            if group[0] in wire:
                continue
            if not [name for name in names if name not in self.values]:
                wire += [group[0]] + [self._code(name) for name in names]
                unsent -= set(names)
        if unsent:
            raise ValueError("%s: incomplete, or in two forms" % ", ".join(unsent))
        for group in keyed:
            for field in group[1:]:
                if name_and_kind(field)[0] in self.asked and group[0] not in wire:
                    wire.append(group[0])
        return wire

    def _needs_reading(self, message: str) -> bool:
        names = [name_and_kind(field)[0] for field in _layout(self.family, message) if ":" in field]
        return bool([name for name in names if name not in self.values])


def find_row(family: "Family", name: str) -> str:
    names = []
    for row in rows(family.commands):
        names.append(cut(cut(row, ";")[0], " ")[0])
        if names[-1] == name:
            return row
    raise ValueError("no command %r; this family has %s" % (name, ", ".join(names) or "none"))


def steps_of(family: "Family", row: str) -> "list[str]":
    steps = [step.strip() for step in row.split(";")[1:]]
    verb, other = cut(steps[0], " ")
    return steps_of(family, find_row(family, other)) if verb == "as" else steps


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


def _groups(fields: "list[str]") -> "list[list[str]]":
    """The runs of `KEY field ...` in a keyed row; none in a row of fixed order."""
    found: list = []
    if fields and fields[0].isupper():
        for field in fields:
            if ":" in field:
                found[-1].append(field)
            else:
                found.append([field])
    return found
