"""The program in docs/rtk.md passes a radio's corrections on, and goes on printing fixes."""

import importlib
import re
import sys
from types import SimpleNamespace

import pytest

from extras.cases.rig import Uart, rtcm_frame
from extras.support import DOCS
from gnss import Receiver
from gnss_tools import sim


def test_the_rtk_page(monkeypatch):
    (code,) = re.findall(r"```python\n(.*?)```", (DOCS / "rtk.md").read_text(), re.S)
    frames = rtcm_frame(bytes(700)) * 5
    simulator = sim.create("geos")
    ports = [sim.SimulatedUART(simulator), Uart()]
    ports[1].arrive(b"noise" + frames)
    monkeypatch.setitem(sys.modules, "machine", SimpleNamespace(UART=lambda n, *_, **__: ports[n]))

    def show(quality, latitude, longitude):
        if quality and simulator.clock.now_ms() > 3000:
            raise KeyboardInterrupt

    with simulator.clock, pytest.raises(KeyboardInterrupt):
        exec(code, {"print": show})
    assert ports[0].written == frames


@pytest.mark.parametrize(
    ("column", "family", "model"), [(2, "nv08c_rtk", None), (3, "ublox", "ZED-F9P")]
)
def test_the_commands_for_a_base_are_taken(column, family, model):
    table = (DOCS / "rtk.md").read_text().partition("| To |")[2].partition("\n\n")[0]
    calls = [row.split("|")[column].strip(" `") for row in table.splitlines()[2:]]
    module = sim.create(family, model=model)
    with module.clock:
        receiver = Receiver(sim.SimulatedUART(module), importlib.import_module("gnss." + family))
        replies = [eval(f"command({call})", {"command": receiver.command}) for call in calls]
    assert len(replies) == 3 and all(replies) and not module.rejected
