"""From a user's value to its text on the wire, refusing what the kind does not allow."""

from ._table import cut, decimal, is_choice, scaled, sign_letters

if False:  # types only
    from typing import Any, Iterator


def encode(name: str, kind: str, value: "Any") -> "tuple[Any, str]":
    """The value as a reply would give it, and its text on the wire."""
    if isinstance(value, bytes):
        value = value.decode()
    try:
        if is_choice(kind):
            return _choice(kind, value)
        low, high, places = bounds(kind)
        number = _number(value, places)
        if number < scaled(low, places) or (high and number > scaled(high, places)):
            raise ValueError
    except (ValueError, TypeError):
        raise ValueError("%s must be %s, not %r" % (name, allowed(kind), value))  # noqa: B904
    if places and not isinstance(value, (int, str)) and abs(number) > 1000000:
        if value + value / 1000000000 == value:
            raise ValueError("give %s as text: this board's floats would lose digits" % name)
    return decimal(number, places) if places else number, _text(kind, number, places)


def _text(kind: str, number: int, places: int) -> str:
    letters = sign_letters(kind)
    if kind == "offset":
        return "%02d%02d," % divmod(abs(number), 60) + letters[number < 0]
    if letters:
        places = int(kind[3])
        step = 10 ** (9 - places)
        degrees, minutes = divmod((abs(number) * 60 + step // 2) // step, 60 * 10**places)
        head = ("%02d" if letters == "NS" else "%03d") % degrees
        return head + _short(100 * 10**places + minutes, places)[1:] + "," + letters[number < 0]
    if places:
        return _short(number, places)
    return "%02d" % number if kind[0] == "0" and kind[1] != "." else str(number)


def bounds(kind: str) -> "tuple[str, str, int]":
    """The least and the greatest value as text, and the number of decimals that count."""
    if kind == "offset":
        return "-839", "839", 0  # 13:59
    if sign_letters(kind):
        return ("-90", "90", 9) if kind[:3] == "lat" else ("-180", "180", 9)
    low, high = cut(cut(kind, "~")[0], "..")
    return low, high, len(cut(low, ".")[1])


def allowed(kind: str) -> str:
    if is_choice(kind):
        return " or ".join([str(value) for value, _ in choices(kind)])
    low, high, places = bounds(kind)
    low = str(scaled(low, 0)) if not places else low
    return low + " to " + high if high else low + " or more"


def choices(kind: str) -> "Iterator[tuple[Any, str]]":
    """The user's value and the wire code of each `word=code|...`."""
    for choice in ("False=0|True=1" if kind == "bool" else kind).split("|"):
        word, code = cut(choice, "=")
        value: Any = word
        if word in ("True", "False"):
            value = word == "True"
        elif word.lstrip("-").isdigit():
            value = int(word)
        yield value, code or word


def _choice(kind: str, given: "Any") -> "tuple[Any, str]":
    for value, code in choices(kind):
        if isinstance(given, str):
            if _folded(given) == _folded(str(value)):
                return value, code
        elif isinstance(given, bool) <= isinstance(value, bool):  # 1 is True, but True is not 1
            if given == value or (isinstance(value, str) and str(given) == value):
                return value, code
    raise ValueError


def _folded(word: str) -> str:
    return word[:1].lower() + word[1:].lower().replace("-", "")


def _number(value: "Any", places: int) -> int:
    text = str(value) if isinstance(value, (int, str)) else "%.12f" % value
    if not places and cut(text, ".")[1].strip("0"):
        raise ValueError
    return scaled(text, places)


def _short(number: int, places: int) -> str:
    text = decimal(number, places).rstrip("0")
    return text + "0" if text[-1] == "." else text
