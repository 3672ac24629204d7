"""Running a checked command with no more code in RAM than each stage needs."""

from ._family import unload

if False:  # types only
    from typing import Any, Generator


def stages(receiver: "Any", plan: dict) -> "Generator[None, None, Any]":
    try:
        for name in plan.pop("modules").split():
            yield  # loading takes long, so the UART is read between modules
            unload("")
            __import__("gnss." + name)
        verb = plan["steps"][-1][0]
        if verb == "move":
            from ._speed import run
        else:
            from ._exchange import run
        result = yield from run(receiver, plan)
        del run
        if verb not in ("move", "relist"):
            return result
        _end_stage(receiver)
        yield
        unload("")
        if verb == "move":
            from ._decode import reply_in

            return reply_in(receiver, plan, result)
        from ._relist import relist

        return (yield from relist(receiver, plan, result))
    finally:
        _end_stage(receiver)
        unload("_link _stages", False)


def _end_stage(receiver: "Any") -> None:
    unload("_exchange _output _relist _speed _uart", False)
    if not receiver.on_message:
        unload("_decode _keyed _kinds _message _table", False)
