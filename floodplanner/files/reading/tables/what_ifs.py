"""The What-ifs sheet. One that closes several stockpiles, or changes several fleets, takes a row for each."""

from dataclasses import replace
from typing import Any

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.project import TruckType, WhatIf
from floodplanner.files.reading.grid import Row
from floodplanner.files.reading.name_register import Register
from floodplanner.files.reading.tables.table_reader import TableReader

_FIGURES = ("budget", "cover_percent", "flood_percent")


def read_what_ifs(table: TableReader, trucks: tuple[TruckType, ...]) -> tuple[WhatIf, ...]:
    if not table.frame.body or not table.require(schema.WHAT_IFS.column("name")):
        return ()
    register = Register(schema.TRUCKS, (truck.name for truck in trucks), {}, closed=True)
    found: dict[str, WhatIf] = {}
    name = ""
    for number, row in table.rows():
        column = _column(table, "name")
        name = table.text(number, column, row.get(column)) or name
        if not name:
            table.error(tr("A row has no name. Name it, or delete it."), number, column)
            continue
        table.row_numbers.setdefault((name,), number)
        found[name_key(name)] = _with_row(table, found.get(name_key(name), WhatIf(name)), number, row, register)
    return tuple(found.values())


def _column(table: TableReader, field: str) -> int:
    return table.column(schema.WHAT_IFS.column(field))


def _with_row(table: TableReader, what_if: WhatIf, number: int, row: Row, trucks: Register) -> WhatIf:
    def figure(field: str) -> float | None:
        return table.checked(number, _column(table, field), row.get(_column(table, field)))

    def listed(field: str, register: Register) -> str | None:
        text = table.text(number, _column(table, field), row.get(_column(table, field)))
        return table.listed(register, text, number, _column(table, field)) if text else None

    changes: dict[str, Any] = {field: value for field in _FIGURES if (value := figure(field)) is not None}
    for field, value in changes.items():
        if getattr(what_if, field) not in (value, getattr(WhatIf(""), field)):
            message = tr("“{name}” has another figure in a row above. Delete one of the two.")
            table.error(message.format(name=what_if.name), number, _column(table, field))
    if (stockpile := listed("closed", table.reading.stockpiles)) and stockpile not in what_if.closed:
        changes["closed"] = (*what_if.closed, stockpile)
    truck, fleet = listed("truck", trucks), figure("fleet")
    if truck is None and fleet is not None and len(trucks.names) == 1:
        truck = trucks.names[0]
    if truck and fleet is not None:
        changes["fleets"] = {**what_if.fleets, truck: int(fleet)}
    elif (truck or fleet is not None) and not table.failed:
        message = tr("A change of fleet needs both the truck and the number. Enter both, or neither.")
        table.error(message, number, _column(table, "fleet") or _column(table, "truck"))
    return replace(what_if, **changes)
