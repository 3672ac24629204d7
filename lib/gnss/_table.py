"""Reading the notation of the family tables, and exact decimal numbers."""


def cut(text: str, separator: str) -> "list[str]":
    """What comes before the first separator, and what comes after it."""
    return text.split(separator, 1) if separator in text else [text, ""]


def message_name(row: str) -> str:
    prefix, name = cut(row[: row.find(" ")], "=")
    return name or cut(prefix, ",")[0]


def is_choice(kind: str) -> bool:
    return kind == "bool" or "|" in kind or "=" in kind


def sign_letters(kind: str) -> str:
    """The letters for plus and minus, of a kind that has its sign in a field of its own."""
    start = kind[:3]
    return "NS" if start == "lat" else "EW" if start == "lon" else "AV" if kind == "offset" else ""


def scaled(text: str, places: int) -> int:
    """Decimal text times 10**places, rounded, with no float on the way."""
    whole, fraction = cut(text[1:] if text[:1] in "+-" else text, ".")
    if len(whole) > 10 or not (whole + fraction).isdigit():
        raise ValueError
    size = (int(whole + (fraction + "0" * (places + 1))[: places + 1]) + 5) // 10
    return -size if text[0] == "-" else size


def decimal(number: int, places: int) -> str:
    """The inverse of `scaled`."""
    unit = 10**places
    whole, fraction = divmod(abs(number), unit)
    return ("-" if number < 0 else "") + str(whole) + "." + str(unit + fraction)[1:]
