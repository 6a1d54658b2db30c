"""A flood night's tables as plain rows, header first."""

from collections.abc import Iterator

from floodplanner.domain.column import Table
from floodplanner.domain.night import schema as night
from floodplanner.domain.night.records import Entry, Issue
from floodplanner.domain.project import Project
from floodplanner.files.writing.rows import Row


def night_tables(project: Project) -> list[Table]:
    mapped = project.roads or any(entry.point for entry in project.log)
    return [night.LOG_WITH_POINTS if mapped and table is night.LOG else table for table in night.TABLES]


def night_rows(project: Project, table: Table) -> list[Row]:
    header = [column.header for column in table.columns]
    loads = [*(entry.units for entry in project.log), *(order.load for each in project.issues for order in each.orders)]
    used = (name for load in loads for name in load)
    materials = list(dict.fromkeys([*(material.name for material in project.materials), *used]))
    if table is night.VEHICLES:
        return [header, *([getattr(each, column.field) for column in table.columns] for each in project.vehicles)]
    if table.sheet == night.LOG.sheet:
        rows = ([*_entry_cells(entry)[: len(header)], *map(entry.units.get, materials)] for entry in project.log)
        return [header + materials, *rows]
    if table is night.ORDERS:
        return [header + materials, *(row for issue in project.issues for row in _issue_rows(issue, materials))]
    is_set = project.soonest or project.drill_clock
    return [header, [night.YES if project.soonest else None, project.drill_clock]] if is_set else [header]


def _entry_cells(entry: Entry) -> Row:
    return [*(getattr(entry, column.field) for column in night.LOG.columns), *(entry.point or (None, None))]


def _issue_rows(issue: Issue, materials: list[str]) -> Iterator[Row]:
    """A driver who was stood down has a row with no trip, and so has an issue with nothing in it."""
    known = issue.basis, "; ".join(issue.closed) or None
    for order in issue.orders:
        trip = (order.trip, order.stockpile, order.site, order.start, order.finish)
        to_call = night.YES if order.vehicle in issue.to_call else None
        yield [issue.number, issue.time, order.vehicle, *trip, to_call, *known, *map(order.load.get, materials)]
    stood_down = [name for name in issue.to_call if all(order.vehicle != name for order in issue.orders)]
    for vehicle in stood_down or ([] if issue.orders else [""]):
        to_call = night.YES if vehicle else None
        yield [issue.number, issue.time, vehicle, *[None] * 5, to_call, *known, *[None] * len(materials)]
