"""What a receiver says besides its fixes."""

if False:  # types only
    from typing import Any


class Message:
    """A `name`, and the named fields as attributes. A blank field is None."""

    def __init__(self, name: str, row: str, values: dict, wire: list, bits: list) -> None:
        self.name = name
        self._row = row
        self._values = values
        self._wire = wire
        self._bits = bits  # rows of fields that are worked out when read, to keep poll() short

    def __getattr__(self, name: str) -> "Any":
        key = " " + name + ":"
        if name[0] != "_":
            if name in self._values or key in self._row:
                return self._values.get(name)
            for row in self._bits:
                at = row.find(key)
                if at >= 0:
                    end = row.find(" ", at + 1)
                    word = self._values[row[1 : row.find("=")]]
                    return _bit_field(word, row[at:end] if end > 0 else row[at:])
        raise AttributeError(name)

    def as_dict(self) -> dict:
        fields: dict = {"name": self.name}
        for field in self._row.split():
            if ":" in field:
                name = field[: field.find(":")].lstrip("^")
                value = fields[name] = self._values.get(name)
                for row in self._bits:
                    if row.startswith("*" + name + "="):
                        for part in row.split()[1:]:
                            fields[part[: part.find(":")]] = _bit_field(value, part)
        return fields

    def __repr__(self) -> str:
        return repr(self.as_dict())


def _bit_field(word: "int | None", field: str) -> "Any":
    """The value of `name:5` or `name:7-6:CHOICE`."""
    if word is None:
        return None
    parts = field.split(":")
    span = parts[1].split("-")
    number = (word & (2 << int(span[0])) - 1) >> int(span[-1])
    return chosen(parts[2], "%X" % number) if len(parts) > 2 else bool(number)


def chosen(kind: str, code: str) -> "Any":
    """The user's value for a wire code, or the code itself if the manual does not list it."""
    wanted = code.lstrip("0")
    for choice in kind.split("|"):
        if wanted in choice:
            parts = choice.split("=")
            if parts[-1].rstrip("!").lstrip("0") == wanted:
                word = parts[0]
                if word in ("True", "False"):
                    return word == "True"
                return int(word) if word.isdigit() else word
    # As text, an unlisted yes or no would read as true.
    if len(code) > 4 or not is_word(code) or "True=" in kind:
        raise ValueError
    return code


def is_word(text: str, letters: str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ") -> bool:
    return not text.upper().strip("0123456789" + letters)
