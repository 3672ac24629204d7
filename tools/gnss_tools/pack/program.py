"""The C program: the state, the functions that the shell calls, and all that those need."""

import hashlib
import inspect
import itertools
from pathlib import Path

from gnss._core.record import fields_of

from .layout import Layout
from .source import Global, refuse
from .translate import Translator, item_type, member

_MOST_ARGUMENTS = 2  # that runtime.h hands on


class Program:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.tables = bytearray()  # end to end. An ESP32 cannot read bytes from among its code
        self._names = ["", ""]  # the file's and the function's own come first
        self._table_starts: dict[bytes, int] = {}
        self._definitions: dict[str, tuple[str, str]] = {}
        self._operations: list[Global] = []

    @property
    def stamp(self) -> str:
        """The name by which the shell finds this code, and no other."""
        whole = repr((self.text(), self._names, self.tables)).encode()
        return "c" + hashlib.sha256(whole).hexdigest()[:8]

    @property
    def names(self) -> list[str]:
        """All but the file's."""
        return [self.stamp, *self._names[2:]]

    def operation(self, method: Global) -> int:
        """The number by which the shell calls a method. 0 sets up the state."""
        if len(inspect.signature(method.value).parameters) > 1 + _MOST_ARGUMENTS:
            raise refuse(method.value, None, "bytecode gives machine code two arguments at most")
        if method not in self._operations:
            self._operations.append(method)
            self.function(method)
        return 1 + self._operations.index(method)

    def function(self, function: Global) -> str:
        """Its name in C. It is translated if it is new."""
        name = f"{function.value.__module__}.{function.value.__qualname__}".replace(".", "_")
        name = name.removeprefix("gnss__core_")
        if name not in self._definitions:
            self._definitions[name] = "", ""  # it may call itself
            self._definitions[name] = Translator(self, function).definition(name)
        return name

    def name(self, text: str) -> int:
        if text not in self._names:
            self._names.append(text)
        return self._names.index(text)

    def item_of(self, table: tuple[int | str, ...], index: str) -> str:
        numbers = [self.name(item) if isinstance(item, str) else item for item in table]
        width = 1 if max(numbers) < 256 else 2
        data = b"".join(number.to_bytes(width, "little") for number in numbers)
        if data not in self._table_starts:
            self._table_starts[data] = len(self.tables)
            self.tables += data
        start = self._table_starts[data]
        return f"BYTE({start} + {index})" if width == 1 else f"HALFWORD({start} + 2 * {index})"

    def text(self) -> str:
        definitions = self._definitions.values()
        return "\n".join(
            [
                Path(__file__).with_name("runtime.h").read_text(),
                self._state(),
                *(header + ";" for header, _ in definitions),
                *(f"{header} {{\n{body}\n}}" for header, body in definitions),
                self._find_buffers(),
                self._dispatch(),
            ]
        )

    def _state(self) -> str:
        layout = self.layout
        members = [
            "struct runtime runtime;",
            *(f"{item_type(b)}*{member(b)}; word {member(b)}_length;" for b in layout.buffers),
            *(f"int {member(field)};" for field in layout.words),
            *(f"{item_type(f)}{member(f)}[{len(f.default)}];" for f in layout.lists),
        ]
        return "struct state {\n" + "\n".join(members) + "\n};"

    def _find_buffers(self) -> str:
        lines = [
            f"buffer_of(RUNTIME->context, RUNTIME->objects[{self.layout.objects[field]}], buffer);"
            f" s->{member(field)} = buffer->address; s->{member(field)}_length = buffer->length;"
            for field in self.layout.buffers
        ]
        header = "static void find_buffers(struct state *s, struct buffer *buffer)"
        return "\n".join([header + " {", *lines, "}"])

    def _dispatch(self) -> str:
        lines = ["case 0:", *self._start(), "return core;"]
        for number, method in enumerate(self._operations, 1):
            count = len(inspect.signature(method.value).parameters)
            call = f"{self.function(method)}({', '.join('sab'[:count])})"
            if fields_of(method.value).get("return") is bool:
                lines.append(f"case {number}: return boolean(s, {call});")
            else:
                lines.append(f"case {number}: a = {call}; break;")
        header = "static word dispatch(struct state *s, int operation, word core, int a, int b)"
        return "\n".join(
            [header + " {", "switch (operation) {", *lines, "} return integer(s, a); }"]
        )

    def _start(self) -> list[str]:
        layout = self.layout
        first = f"(int *)((word *)s + {layout.header_words})"
        lines = [f"for (int *at = {first}; at < (int *)(s + 1); at++) *at = 0;"]
        lines += [f"s->{member(f)} = {int(f.default)};" for f in layout.words if f.default]
        for field in layout.lists:
            at = 0
            for value, run in itertools.groupby(field.default):
                start, at = at, at + len(list(run))
                if value:
                    loop = f"for (int at = {start}; at < {at}; at++)"
                    lines.append(f"{loop} s->{member(field)}[at] = {value};")
        return lines
