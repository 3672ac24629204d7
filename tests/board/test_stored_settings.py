"""Editing gnss_config.py keeps whatever the user wrote there."""

import pytest

from gnss_tools.board import settings


@pytest.mark.parametrize(
    "before, after",
    [
        ("BAUDRATE=1 # why\r\nX = 2\r\n", "BAUDRATE=9600 # why\r\nX = 2\r\n"),
        ("X = 'é'; BAUDRATE = 1; Y = 3", "X = 'é'; BAUDRATE = 9600; Y = 3"),
        ("BAUDRATE = (1 +\n 2)\nX = 2\n", "BAUDRATE = (9600)\nX = 2\n"),
        ("BAUDRATE = 1\nBAUDRATE = 2\n", "BAUDRATE = 1\nBAUDRATE = 9600\n"),
        ("# BAUDRATE = 1", "# BAUDRATE = 1\nBAUDRATE = 9600\n"),
        ("X = BAUDRATE = 1\n", "X = BAUDRATE = 1\nBAUDRATE = 9600\n"),
        ("BAUDRATE = 1\nBAUDRATE *= 2\n", "BAUDRATE = 1\nBAUDRATE *= 2\nBAUDRATE = 9600\n"),
        ("\ufeffBAUDRATE = 1 # saved by Notepad\n", "BAUDRATE = 9600 # saved by Notepad\n"),
    ],
)
def test_only_the_value_changes(before, after):
    assert settings.update(before.encode(), {"BAUDRATE": 9600}).decode() == after
