"""Dates packed into one small integer that sorts as they do. Right from 1901 to 2099."""


def pack(year: int, month: int, day: int) -> int:
    return year << 9 | month << 5 | day


def add_days(date: int, days: int) -> int:
    # Years are counted from March, so that the leap day is the last of its year.
    months = (date >> 9) * 12 + (date >> 5 & 15) - 3
    days += months // 12 * 1461 // 4 + (months % 12 * 153 + 2) // 5 + (date & 31) - 1
    year = (days * 4 + 3) // 1461
    days -= year * 1461 // 4
    months = (days * 5 + 2) // 153
    days -= (months * 153 + 2) // 5
    return pack(year + (months + 2) // 12, (months + 2) % 12 + 1, days + 1)
