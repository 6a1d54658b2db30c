"""A project's tables as plain rows, header first."""

import datetime
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import zip_longest
from typing import TypeAlias

from floodplanner.domain import schema
from floodplanner.domain.column import Table
from floodplanner.domain.project import NO_ROAD, Lane, Project, Units, WhatIf
from floodplanner.files.excel_cells import CellValue

Row: TypeAlias = Sequence[CellValue]

# Excel has no days before 1900, and miscounts that year's first two months.
_FIRST_EXCEL_DAY = datetime.date(1900, 3, 1)


def table_rows(project: Project, table: Table) -> list[Row]:
    header = [column.header for column in table.columns]
    match table:
        case schema.SETTINGS:
            settings = [(column.header, getattr(project.settings, column.field)) for column in table.columns]
            return [(schema.SETTING.header, schema.VALUE.header), *settings]
        case schema.STOCKPILES:
            materials = _materials(project, (stockpile.capacity for stockpile in project.stockpiles))
            rows = [[*_fields(table, row), *map(row.capacity.get, materials)] for row in project.stockpiles]
            return [header + materials, *rows]
        case schema.DISTANCES | schema.TRAVEL_TIMES | schema.TRANSFER_DISTANCES:
            return list(_matrix(project, header, table))
        case schema.MINIMUM_STOCK:
            minimums = project.minimum_stock
            materials = _materials(project, minimums.values())
            names = _with_unlisted((row.name for row in project.stockpiles), minimums) if minimums else []
            return [header + materials, *([name, *map(minimums.get(name, {}).get, materials)] for name in names)]
        case schema.WHAT_IFS:
            return [header, *(row for what_if in project.what_ifs for row in _what_if_rows(what_if))]
        case schema.SCENARIOS:
            floods = [((flood.name, flood.probability), flood.demand) for flood in project.scenarios]
            return list(_grouped(project, header, floods, [site.name for site in project.sites]))
        case schema.HISTORY:
            events = [((event.name, _day(event.date)), event.demand) for event in project.history]
            return list(_grouped(project, header, events, [site.name for site in project.sites]))
        case schema.ALLOCATIONS:
            allocations = [((name,), units) for name, units in project.allocations.items()]
            return list(_grouped(project, header, allocations, [stockpile.name for stockpile in project.stockpiles]))
        case schema.CLOSURES:
            return [header, *((flood.name, *closure) for flood in project.scenarios for closure in flood.closures)]
    return [header, *(_fields(table, row) for row in getattr(project, table.field))]


def _fields(table: Table, row: object) -> list[CellValue]:
    return [getattr(row, column.field) for column in table.columns]


def _what_if_rows(what_if: WhatIf) -> Iterator[Row]:
    figures = [(what_if.budget, what_if.cover_percent, None if what_if.flood_percent == 100 else what_if.flood_percent)]
    for closed, own, fleet in zip_longest(what_if.closed, figures, what_if.fleets.items()):
        yield [what_if.name, closed, *(own or (None, None, None)), *(fleet or (None, None))]


def _day(date: datetime.date | None) -> CellValue:
    return date.isoformat() if date and date.toordinal() < _FIRST_EXCEL_DAY.toordinal() else date


def _with_unlisted(listed: Iterable[str], used: Iterable[str]) -> list[str]:
    """An unfinished project may use a name that its table lacks. Those figures are kept too."""
    return list(dict.fromkeys([*listed, *used]))


def _materials(project: Project, rows: Iterable[Mapping[str, int]]) -> list[str]:
    return _with_unlisted((material.name for material in project.materials), (name for row in rows for name in row))


def _matrix(project: Project, header: list[str], table: Table) -> Iterator[Row]:
    lengths: Mapping[Lane, float] = getattr(project, table.field)
    listed = getattr(project, schema.listing_across(table).field)
    ends = _with_unlisted((place.name for place in listed), (end for _, end in lengths))
    yield header + ends
    if lengths or not table.optional:
        for stockpile in _with_unlisted((row.name for row in project.stockpiles), (name for name, _ in lengths)):
            row = (lengths.get((stockpile, end)) for end in ends)
            yield [stockpile, *(schema.NO_ROAD_MARK if length == NO_ROAD else length for length in row)]


def _grouped(
    project: Project, header: list[str], groups: Sequence[tuple[Row, Units]], places: list[str]
) -> Iterator[Row]:
    materials = _materials(project, (row for _, units in groups for row in units.values()))
    nothing: Units = {next(iter(places), ""): {}}
    yield header + materials
    for labels, units in groups:
        for place, row in (units or nothing).items():
            yield [*labels, place, *(row.get(material, 0) for material in materials)]
