"""Makes up records whose methods use all that the packer knows, with side effects everywhere."""

import random

_PRELUDE = """
from gnss._core.record import Record

SMALL = (3, 0, 250, 7)
WIDE = (1000, 2, 65535, 256)
FIVE = 5


def twice(value: int) -> int:
    return value + value


class Other(Record):
    count: int = 3

    def bump(self) -> int:
        self.count = (self.count * 7 + 1) % 101
        return self.count - 50

    def plus(self, value: int) -> int:
        return self.bump() + value

    def ignore(self, value: int) -> int:
        return 1

    def put(self, value: int) -> None:
        self.count = 0
        self.count = value % 101


class Holder:
    _root: "Root"

    def __init__(self) -> None:
        self._root = Root()

    def run(self, x: int, y: int) -> list:
        return [{calls}]


class Root(Record):
    other: Other

    a: int = 1
    b: int = -7
    items: list[int] = [0, 5, 5, -2]
    octets: bytearray = bytearray(4)

    def digest(self) -> int:
        total = self.a + 3 * self.b + self.other.count
        for at in range(4):
            total = total * 3 + self.items[at] + self.octets[at]
        return total
"""


def module_text(seed, method_count=40):
    maker = _Maker(random.Random(seed))
    lines = []
    for number in range(method_count):
        lines += ["", f"    def m{number}(self, x: int, y: int) -> int:"]
        body = maker.block(2, is_in_loop=False) if number % 3 else []
        body = ["z = 0"] * bool(body) + body + [maker.leaving(has_z=bool(body))]
        lines += ["        " + line for line in body]
        maker.callees = maker.callees[-1:] + [number] if number % 4 != 3 else []
    calls = [f"self._root.m{n}(x, y), self._root.digest()" for n in range(3, method_count, 4)]
    return _PRELUDE.format(calls=", ".join(calls)) + "\n".join(lines) + "\n"


class _Maker:
    """Every value that is kept is below 1,000 in size, so that none outgrows a small integer."""

    def __init__(self, chance):
        self._chance = chance
        self._pick = lambda *choices: chance.choice(choices)
        self._locals = "xyz"
        self.callees = []

    def leaving(self, has_z=True):
        self._locals = "xyz" if has_z else "xy"
        line, self._locals = f"return {self._kept()}", "xyz"
        return line

    def block(self, depth, is_in_loop):
        count = self._chance.randint(1, 3)
        return [line for _ in range(count) for line in self._statement(depth, is_in_loop)]

    def _statement(self, depth, is_in_loop):
        def inner(in_loop=is_in_loop):
            return ["    " + line for line in self.block(depth - 1, in_loop)]

        kind = self._chance.randrange(10 if depth else 6)
        if kind < 2:
            targets = [self._target() for _ in range(self._pick(1, 1, 2))]
            return [" = ".join([*targets, self._kept()])]
        if kind == 2:
            name = self._pick("x", "z", "self.a", "self.items[y % 4]")
            return [f"{name} {self._pick('+=', '-=', '^=')} {self._kept()}", f"{name} %= 997"]
        if kind == 3:
            return [f"self.other.put({self._pick('self.other.count', self._value(1))})"]
        if kind == 4:
            return [f"self.octets[{self._value(1)} % 4] = {self._value(1)} % 256"]
        if kind == 5:
            jump = self._pick(self.leaving(), *["break", "continue"] * is_in_loop)
            return [f"if {self._value(2)} > 20:", "    " + jump]
        if kind < 8:
            return [f"if {self._value(2)}:", *inner(), *self._pick([], ["else:", *inner()])]
        if kind == 8:
            bound = f"{self._value(1)} % 4"
            values = self._pick("SMALL", f"range({bound})", f"range(3, {bound}, -2)", "range(1, 3)")
            return [f"for z in {values}:", *inner(True)]
        turns = f"turns{depth}"
        header = [f"{turns} = 0", f"while {turns} < 2 and {self._value(1)}:", f"    {turns} += 1"]
        return header + inner(True)

    def _target(self):
        return self._pick(*"xyz", "self.a", "self.b", f"self.items[{self._value(1)} % 4]")

    def _kept(self):
        return f"{self._value(3)} % 997 - 300"

    def _value(self, depth):
        if not depth:
            fields = "self.a", "self.b", "self.other.count", "self.other.bump()", "FIVE"
            return self._pick(*self._locals, *fields, str(self._chance.randint(0, 9)), "(-3)")
        a, b, c = (self._value(self._chance.randrange(depth)) for _ in range(3))
        calls = [f"self.m{n}({a} % 97, y={b} % 89)" for n in self.callees]
        order = self._pick("<", "<=", "==", "!=", ">", ">=")
        return self._pick(
            f"({a} {self._pick('+', '-', '&', '|', '^', 'and', 'or', order)} {b})",
            f"({a} {self._pick('//', '%')} {self._pick('8', '7', '-4', '1', f'({b} | 1)')})",
            f"({a} {self._pick('* 3', '<< 2', '>> 1', '== 0', '!= 2', '+ 1 - 4')})",
            f"({self._pick('-', '~', 'not ')}(0 + {a}))",
            f"({a} {order} {b} <= {c})",
            f"({a} {self._pick('and', 'or')} {b} {self._pick('and', 'or')} {c})",
            f"({a} if {b} else {c})",
            f"({a} % 9 {self._pick('in', 'not in')} {self._pick('SMALL', '(1, FIVE)')})",
            f"{self._pick('SMALL', 'WIDE', 'self.items', 'self.octets')}[{a} % 4]",
            f"{self._pick('min', 'max')}({a}, {b})",
            f"{self._pick('abs', 'twice', 'self.other.plus', 'self.other.ignore')}({a})",
            *calls,
        )
