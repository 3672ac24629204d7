"""From a call to a plan. Each part's code leaves RAM before the next is loaded."""

from ._family import Family, unload

if False:  # types only
    from typing import Any


def prepare(
    family: Family, receiver: "Any", name: str, args: tuple, fields: dict, polls: bool
) -> dict:
    def part_done(modules: str) -> None:
        for _ in range(8 if polls else 0):  # 2 KB at most
            if receiver.uart.any():
                receiver.poll()
        unload(modules)

    table = family.table()
    unload(table.__name__[5:], False)
    from ._rows import rows_for

    rows = rows_for(family, table, name)
    del table, rows_for
    part_done("_rows")
    from ._request import plan

    part_done("")
    checked = plan(family, rows, args, fields)
    del plan
    part_done("_request _encode")
    from ._needs import add_needs

    add_needs(checked, rows[1])
    return checked
