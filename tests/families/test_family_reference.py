"""The host's view of the tables, and the pages made from it."""

import re
from types import SimpleNamespace

import pytest
from command_cases import CASES
from message_cases import sentence

from gnss import Parser, _request
from gnss_tools.commands import FAMILIES, describe, family_of, parse_words, reference, rows_of
from gnss_tools.commands._help import HELP
from runtimes import ROOT

DOCS = ROOT / "docs" / "commands"


@pytest.mark.parametrize("family", FAMILIES)
def test_the_reference_is_current(family):
    assert (DOCS / f"{family}.md").read_text(encoding="utf-8") == reference.page(family), (
        "run: python -m gnss_tools.commands.reference docs/commands"
    )


@pytest.mark.parametrize("family", FAMILIES)
def test_the_prose_covers_the_tables_and_no_more(family):
    assert set(HELP[family].commands) == {command.name for command in describe(family)}
    assert set(HELP[family].messages) == set(reference.message_fields(family_of(family)))


@pytest.mark.parametrize(
    ("family", "unconfirmed"),
    [
        ("geos", "elevation_mask restart request_fix save protocol"),
        ("nv08c", "enable disable clear_output nmea_format tone_test_off restart sleep"),
        ("nv08c_rtk", "enable disable clear_output restart factory_reset"),
        ("mtk", "restart sleep"),
    ],
)
def test_only_what_a_receiver_cannot_confirm_is_unconfirmed(family, unconfirmed):
    assert {c.name for c in describe(family) if not c.confirmed} == set(unconfirmed.split())


def test_shell_words_make_the_same_request_as_python_values():
    for case in CASES:
        words = [str(value) for value in case.args]
        words += [f"{name}={value}" for name, value in case.fields.items()]
        args, fields = parse_words(case.family, case.name, words)
        rows = rows_of(case.family, case.name)
        typed = _request.plan(family_of(case.family), rows, args, fields)
        called = _request.plan(family_of(case.family), rows, case.args, case.fields)
        assert typed == called


def test_shell_words_for_a_switch():
    assert parse_words("nv08c", "integrity", ["off", "allow-2d=yes"]) == (
        (False,),
        {"allow_2d": True},
    )


@pytest.mark.parametrize(
    ("family", "name", "words"),
    [
        ("ublox", "rate", ["1"]),
        ("geos", "rate", ["3"]),
        ("geos", "protocol", ["binary", "force=no"]),
        ("nv08c", "integrity", ["raim=on", "raim=off"]),
    ],
)
def test_bad_shell_words(family, name, words):
    with pytest.raises(ValueError):
        parse_words(family, name, words)


def example(page):
    return re.search(r"```python\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"), re.S)[1]


def test_the_example_of_commands_runs(connect, capsys):
    link = connect("geos")
    exec(example("README.md"), {"uart": link.uart})
    assert "GeoS-5M V.5.102 ok" in capsys.readouterr().out
    assert link.sim.rate_hz == 10 and "VTG" not in link.sim.sentences


def test_the_example_of_a_new_family_works(connect):
    names = {}
    exec(example("tables.md"), names)
    family = SimpleNamespace(**names)
    messages = []
    Parser(family, on_message=messages.append).feed(sentence("PXNAV,5,12,D"))
    assert messages[0].as_dict() == {
        "name": "PXNAV",
        "rate_hz": 5,
        "mask_deg": 12,
        "model": "drive",
    }

    link = connect("sony", sim_options={"baudrate": 115200})
    link.rx.family = family
    answers = {sentence("PXNAV"): "PXNAV,5,12,D", sentence("PXNAV,10,12,D"): "PXNAV,10,12,D"}
    link.uart.write = lambda line: (link.sim.inject(answers.pop(line)), len(line))[1]
    assert link.rx.command("rate", 10).rate_hz == 10 and not answers
