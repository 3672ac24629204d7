"""A command's row with the user's arguments: checked, and turned into sentences to send."""

from ._encode import encode
from ._table import cut, is_choice

if False:  # types only
    from typing import Iterator

    from ._family import Family


def plan(family: "Family", rows: tuple, args: tuple, fields: dict) -> dict:
    """What an exchange needs, as plain data, so that this module can be unloaded before it.

    Raises ValueError for all that can be known to be wrong before a byte is sent.
    """
    row, _, messages = rows
    fields = dict(fields)
    force = fields.pop("force", False)
    request = _Request(family, row, messages)
    name = request.name
    request.bind(list(args), fields)
    steps = request.steps()
    if request.dangerous and force is not True:
        raise ValueError("%s can cut the link or erase settings: needs force=True" % name)
    return {
        "family": family,
        "name": name,
        "steps": steps,  # of (verb, sentence, words that describe the reply)
        "messages": messages,
        "values": request.values,
        "slack": request.slack,
        "asked": request.asked,
    }


class _Request:
    def __init__(self, family: "Family", row: str, messages: "list[str]") -> None:
        self.family = family
        self.name = cut(row, " ")[0].rstrip(";")
        self.row = row
        self.messages = messages
        self.values: dict = {}  # in the user's words, as a reply would give them
        self.codes: dict = {}  # the same on the wire
        self.slack: dict = {}  # for each decimal, by how much a reply may differ
        self.asked: list = []  # names of settings to read, in a keyed row
        self.more = ""  # further repeats of the positional arguments, encoded
        self.dangerous = False

    def steps(self) -> list:
        found = []
        for step in self.row.split("; ")[1:]:
            verb, rest = cut(step, " ")
            template, reply = cut(rest, " > ")
            if verb == "force":
                self.dangerous = True
            elif verb == "derive":
                self.values.update(self.family.names[rest](self.values))
            elif verb != "some" and (verb != "read" or self._needs_reading(reply)):
                if verb == "move" and self.dangerous:  # no NMEA may be left to follow
                    verb = "once"
                body = self._sentence(template)
                if len(body) > self.family.max_length:
                    raise ValueError("%s makes too long a sentence; send it in parts" % self.name)
                found.append((verb, body, reply.format(**self.values).split()))
        return found

    def _kind(self, name: str) -> str:
        return kind_of(self.messages, self.row, name)

    def bind(self, args: list, given: dict) -> None:
        fields = parameters(self.messages, self.row)
        names = [field.split(":")[0].split("?")[0] for field in fields]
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
            self.values[name], code = encode(name, kind, value)
            self.dangerous |= code[-1] == "!"
            self.codes[name] = code.rstrip("!")
            if isinstance(self.values[name], str) and not is_choice(kind):
                self.slack[name] = cut(kind, "~")[1] or "0"
        if (" @" in cut(self.row, ";")[0] or "; some;" in self.row) and not (
            self.values or self.asked
        ):
            raise ValueError("%s needs one or more of %s" % (self.name, ", ".join(names)))

    def _repeat(self, names: "list[str]", extra: list) -> None:
        if len(extra) % len(names) or len(extra) > 19 * len(names):
            raise ValueError("%s takes up to 20 times %s" % (self.name, ", ".join(names)))
        for at, value in enumerate(extra):
            name = names[at % len(names)]
            self.more += "," + encode(name, self._kind(name), value)[1]

    def _code(self, name: str) -> str:
        if name not in self.values:
            return ""
        return self.codes.get(name) or encode(name, self._kind(name), self.values[name])[1]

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
            row = _row_of(self.messages, message)
            is_keyed = row[len(message) + 1].isupper()
            body = ",".join([body] + (self._keyed(row) if is_keyed else self._in_order(row)))
        return body + self.more

    def _in_order(self, row: str) -> "list[str]":
        wire: list = []
        for at, field in enumerate(_words(row)):
            code = self._code(name_and_kind(field)[0])
            if code or field[-1] not in "?.":
                wire += [""] * (at - len(wire)) + [code]
        return wire

    def _keyed(self, row: str) -> "list[str]":
        wire: list = []
        unsent = list(self.values)
        asked = []
        for key, names in _groups(row):
            if key in wire:
                continue
            if not [name for name in names if name not in unsent]:
                wire.append(key)
                for name in names:
                    wire.append(self._code(name))
                    unsent.remove(name)
            elif self.asked and key not in asked and [name for name in names if name in self.asked]:
                asked.append(key)
        if unsent:
            raise ValueError("%s: incomplete, or in two forms" % ", ".join(unsent))
        return wire + [key for key in asked if key not in wire]

    def _needs_reading(self, message: str) -> bool:
        for word in _words(_row_of(self.messages, message)):
            if ":" in word and name_and_kind(word)[0] not in self.values:
                return True
        return False


def name_and_kind(field: str) -> "list[str]":
    """Of a field written `^name:kind?default`."""
    return cut(field.lstrip("^").split("?")[0], ":")


def parameters(messages: "list[str]", row: str) -> "list[str]":
    found: list = []
    for field in cut(row, ";")[0].split()[1:]:
        if field[0] != "@":
            found.append(field)
            continue
        for setting in _words(_row_of(messages, field[1:])):
            if ":" in setting and setting[0] != "^":
                name = setting[: setting.find(":")] + "?"
                if name not in found:
                    found.append(name)
    return found


def kind_of(messages: "list[str]", row: str, name: str) -> str:
    """As the command's row gives it, or else a message."""
    key = " " + name + ":"
    for text in [row] + messages:
        at = text.find(key)
        if at >= 0:
            end = text.find(" ", at + 1)
            return cut(text[at + len(key) : end if end > 0 else None].rstrip(";"), "?")[0]
    return ""


def _row_of(messages: "list[str]", name: str) -> str:
    return [row for row in messages if row.startswith(name + " ")][0]


def _words(row: str) -> "Iterator[str]":
    """Those after the first, one at a time: a keyed row is too long to split in a small heap."""
    at = row.find(" ") + 1
    while at:
        end = row.find(" ", at)
        yield row[at:end] if end > 0 else row[at:]
        at = end + 1


def _groups(row: str) -> "Iterator[tuple[str, list[str]]]":
    """Each key of a keyed row, with the names of its fields."""
    key = ""
    names: list = []
    for word in _words(row):
        if ":" not in word:
            if key:
                yield key, names
            key, names = word, []
        elif word[0] != "^":
            names.append(cut(word, ":")[0])
    yield key, names
