"""Decoding a message whose fields follow their keys, in any order."""

from ._decode import read_fields


def read_keyed(names: dict, row: str, wire: "list[str]", values: dict) -> None:
    at = 1
    while at < len(wire):
        place = row.rfind(" " + wire[at] + " ")  # of two forms, replies have the last
        if place >= 0 and wire[at].isupper():
            words = row[place : place + 160].split(None, 6)[1:6] + ["END"]
            count = [":" in word for word in words].index(False)
            at = read_fields(names, words[:count], wire, at + 1, values)
        else:
            at += 1  # part of a setting that the manual does not list
    if not values:
        raise ValueError
