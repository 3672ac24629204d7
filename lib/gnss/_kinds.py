"""Decoding times, dates and coordinates, which most replies do without."""

from ._table import cut, decimal, scaled, sign_letters


def date_or_time(kind: str, text: str) -> "str | int | None":
    digits = cut(text, ".")[0]
    if len(digits) != 6 or not digits.isdigit():
        raise ValueError
    first, rest = divmod(int(digits), 10000)
    middle, last = divmod(rest, 100)
    if kind == "time":
        if first > 23 or middle > 59 or last > 60:
            raise ValueError
        return (first * 60 + middle) * 60000 + scaled(text[4:], 3)
    if text != digits or first > 31 or middle > 12:
        raise ValueError
    year = last + (1900 if last >= 80 else 2000)
    return "%d-%02d-%02d" % (year, middle, first) if first and middle else None


def signed(kind: str, text: str, letter: str) -> "int | str":
    """Of `hhmm` the minutes, and of `ddmm.mmm` the degrees, with the sign that `letter` gives."""
    sign = 1 - 2 * list(sign_letters(kind)).index(letter)
    places, most = (0, 24) if kind == "offset" else (9, 90 if letter in "NS" else 180)
    unit = 10**places
    whole, minutes = divmod(scaled(text, places), 100 * unit)
    total = whole * 60 * unit + minutes
    if minutes >= 60 * unit or not 0 <= total <= most * 60 * unit:
        raise ValueError
    return decimal(sign * ((total + 30) // 60), 9) if places else sign * total
