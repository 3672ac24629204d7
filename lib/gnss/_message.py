"""What a receiver says besides its fixes."""

if False:  # types only
    from typing import Any


class Message:
    """A `name`, and the named fields as attributes. A blank field is None."""

    def __init__(self, name: str, fields: dict, wire: list) -> None:
        self.name = name
        self._fields = fields
        self._wire = wire

    def __getattr__(self, name: str) -> "Any":
        if name[0] == "_" or name not in self._fields:
            raise AttributeError(name)
        return self._fields[name]

    def as_dict(self) -> dict:
        return dict(name=self.name, **self._fields)

    def __repr__(self) -> str:
        return self.name + repr(self._fields)
