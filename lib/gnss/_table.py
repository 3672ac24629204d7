"""Reading the notation of the family tables, and exact decimal numbers."""

if False:  # types only
    from typing import Any, Iterator


def cut(text: str, separator: str) -> "list[str]":
    """What comes before the first separator, and what comes after it."""
    return text.split(separator, 1) if separator in text else [text, ""]


def rows(table: str, start: str = "") -> "Iterator[str]":
    at = table.find("\n" + start)
    while 0 <= at < len(table) - 1:
        end = table.find("\n", at + 1)
        yield table[at + 1 : end]
        at = table.find("\n" + start, end)


def name_and_kind(field: str) -> "list[str]":
    """Of a field written `^name:kind?default`."""
    return cut(field.lstrip("^").split("?")[0], ":")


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


def is_choice(kind: str) -> bool:
    return kind == "bool" or "|" in kind or "=" in kind


def sign_letters(kind: str) -> str:
    """The letters for plus and minus, of a kind that has its sign in a field of its own."""
    start = kind[:3]
    return "NS" if start == "lat" else "EW" if start == "lon" else "AV" if kind == "offset" else ""


def scaled(text: str, places: int) -> int:
    """Decimal text times 10**places, rounded, with no float on the way."""
    whole, fraction = cut(text[1:] if text[:1] in "+-" else text, ".")
    if not (whole + fraction).isdigit():
        raise ValueError(text)
    size = (int(whole + (fraction + "0" * (places + 1))[: places + 1]) + 5) // 10
    return -size if text[0] == "-" else size


def decimal(number: int, places: int) -> str:
    """The inverse of `scaled`."""
    unit = 10**places
    whole, fraction = divmod(abs(number), unit)
    return ("-" if number < 0 else "") + str(whole) + "." + str(unit + fraction)[1:]
