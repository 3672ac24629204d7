"""What a receiver says besides its fixes."""

if False:  # types only
    from typing import Any


class Message:
    """A `name`, and the named fields as attributes. A blank field is None."""

    def __init__(self, name: str, row: str, values: list, wire: list) -> None:
        # A value for each word of the table's row: a dict would not fit a small heap.
        self.name = name
        self._row = row
        self._values = values
        self._wire = wire

    def __getattr__(self, name: str) -> "Any":
        row = "" if name[0] == "_" else self._row
        at = max(row.rfind(" " + name + ":"), row.rfind(" ^" + name + ":"))
        if at < 0:
            raise AttributeError(name)
        return self._values[row.count(" ", 0, at)]

    def as_dict(self) -> dict:
        fields = {"name": self.name}
        for at, field in enumerate(self._row.split()[1:]):
            if ":" in field:
                fields[field[: field.find(":")].lstrip("^")] = self._values[at]
        return fields

    def __repr__(self) -> str:
        return repr(self.as_dict())
