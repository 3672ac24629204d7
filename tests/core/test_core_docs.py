"""The code, the names and the links in the manual."""

import re
import sys
from types import SimpleNamespace

import pytest

import gnss
from gnss_tools.sim import SimulatedUART, create
from runtimes import ROOT


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(), re.S)


EXAMPLES = [
    pytest.param(code, id=f"{page}-{index}")
    for page in ["README.md", "docs/interface.md", "docs/wiring.md"]
    for index, code in enumerate(blocks(page, "python"))
]


class TimeIsUp(Exception):
    pass


def run(code, monkeypatch, seconds, first_fix_s=0):
    """With a NEO-6M on the UART. Its receiver, if any, is polled until the time is up."""
    simulator = create("ublox")

    class Uart(SimulatedUART):
        def __init__(self, uart_id, baudrate, rxbuf, **pins):
            super().__init__(simulator, baudrate, rxbuf=rxbuf)

        def any(self):
            simulator.signal = simulator.clock.now_ms() > first_fix_s * 1000 - 500
            if simulator.clock.now_ms() > seconds * 1000:
                raise TimeIsUp
            return super().any()

    simulator.signal = not first_fix_s
    monkeypatch.setitem(sys.modules, "machine", SimpleNamespace(UART=Uart, Pin=int))
    monkeypatch.delitem(sys.modules, "gnss._board", raising=False)
    names = {}
    with simulator.clock:
        try:
            exec(code, names)
            while "receiver" in names:
                names["receiver"].poll()
        except TimeIsUp:
            assert names["receiver"].fix.valid


@pytest.mark.parametrize("code", EXAMPLES)
def test_example(code, monkeypatch, capsys):
    run(code, monkeypatch, seconds=5)
    printed = capsys.readouterr().out
    assert bool(printed) == ("print(" in code)
    for promised in re.findall(r"print\(.*\)  # (.*)", code):
        assert printed == promised + "\n"


def test_the_readme_shows_what_its_program_prints(monkeypatch, capsys):
    run(*blocks("README.md", "python"), monkeypatch, seconds=4, first_fix_s=2)
    assert [capsys.readouterr().out] == blocks("README.md", "text")


def test_every_field_and_counter_is_documented():
    page = (ROOT / "docs/interface.md").read_text()
    public = [name for name in dir(gnss.Fix) + dir(gnss.Parser().stats) if name[0] != "_"]
    assert {"latitude", "lat_whole", "datetime", "odd_field"} < set(public)
    assert [name for name in public if not re.search(rf"`(\w+\.)?{name}[`(]", page)] == []


def test_the_names_offered_to_users_of_other_drivers_exist():
    receiver = gnss.Receiver(uart=None)
    owners = dict(receiver=receiver, fix=receiver.fix, stats=receiver.stats)
    page = (ROOT / "docs/migrating.md").read_text()
    names = re.findall(r"\b(receiver|fix|stats)\.(?=(\w+))", page)
    assert len(names) > 30
    assert [name for owner, name in names if not hasattr(owners[owner], name)] == []


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))], ids=lambda p: p.name
)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists()
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"
