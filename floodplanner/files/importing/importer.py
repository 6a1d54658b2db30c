"""Reading one table into a copy of a project. A failed import gives no project, so it can change nothing."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from floodplanner.domain import schema
from floodplanner.domain.column import Table
from floodplanner.domain.errors import InputError, Problem
from floodplanner.domain.language import tr
from floodplanner.domain.night import schema as night
from floodplanner.domain.project import Project
from floodplanner.files.importing.distances import with_lanes
from floodplanner.files.importing.finding import find_tables, lists_truck_types
from floodplanner.files.importing.merged import Merged, listed
from floodplanner.files.importing.quantities import with_history, with_stock
from floodplanner.files.reading.choices import Choices, Role, Settlement
from floodplanner.files.reading.file_reading import Reading, Unknown
from floodplanner.files.reading.grid import FileSheet
from floodplanner.files.reading.layout.frames import Frame
from floodplanner.files.reading.ledger import Fate, Ledger
from floodplanner.files.reading.tables import audit
from floodplanner.files.reading.tables.table_reader import TableReader

_MERGERS: dict[Table, Callable[..., Merged]] = {
    schema.DISTANCES: with_lanes,
    schema.HISTORY: with_history,
    schema.ALLOCATIONS: with_stock,
}


@dataclass(frozen=True)
class ReadSheet:
    """How one sheet was read. Where tables stand one below another, the headers and roles are the first one's."""

    ledger: Ledger
    headers: dict[int, str]
    roles: dict[int, Role]
    """What each column was taken for."""
    qualifiers: set[int]
    """The columns that have no role, but give the figures their unit or their date."""
    stock: set[int]
    """The columns of a list of stockpiles that are left to be imported as stock."""


@dataclass(frozen=True)
class Outcome:
    """All that the dialog and the command show of an import."""

    project: Project | None
    """`None` if there is an error among the problems."""
    summary: str
    totals: tuple[tuple[str, str], ...]
    problems: tuple[Problem, ...]
    settlements: Mapping[Problem, tuple[Settlement, ...]]
    unknown: tuple[Unknown, ...]
    frames: tuple[Frame, ...]
    sheets: tuple[ReadSheet, ...]
    offered: tuple[Role, ...]
    """What any column could be taken for."""
    figures: Role | None
    """With a name filled in, the role of a column that is headed by a place or a material."""
    material: str | None = None
    """The one material of a table that has no column for it: blank until it is settled. `None` for other tables."""

    @property
    def frame(self) -> Frame:
        return self.frames[0]


def import_table(project: Project, table: Table, sheets: Sequence[FileSheet], file: str, choices: Choices) -> Outcome:
    """`table` is one of `table_kinds.IMPORTABLE`, or the night's vehicles or log."""
    reading = Reading(file, project, choices)
    tables = find_tables(sheets, table, reading)
    found, merged = tables[0], Merged(project)
    with suppress(InputError):  # It gave up, and its problems say why.
        if table not in (schema.TRUCKS, night.LOG, night.VEHICLES) and not choices.roles and lists_truck_types(found):
            reading.give_up(tr("This is a list of truck types. Import it as one."))
        merged = _merger(table)(project, *tables)
        audit.close(tables)
        if not merged.summary and not reading.failed:
            found.error(tr("No rows of figures were found. Choose the sheet and the header row, or another file."))
        _note_added(found)
    across = schema.QUANTITY if found.form.is_tally else found.form.table.across
    offered = [Role(column) for column in found.form.columns]
    if across and not found.form.is_lanes:
        offered += [Role(across, material.name) for material in project.materials]
    figures = next((found.roles[column].column for column in found.across), across)
    return Outcome(
        None if reading.failed else merged.project,
        "" if reading.failed else merged.summary,
        () if reading.failed else merged.totals,
        tuple(reading.problems),
        reading.settlements,
        tuple(reading.unknown.values()),
        tuple(each.frame for each in tables),
        _read_sheets(tables),
        tuple(offered),
        Role(figures) if figures and not found.form.is_list else None,
        min(reading.sole_materials) if len(reading.sole_materials) == 1 else None,
    )


def _merger(table: Table) -> Callable[..., Merged]:
    """The readers of the night and of lists are slow to load, and most imports need neither."""
    if table in _MERGERS:
        return _MERGERS[table]
    if table in (night.LOG, night.VEHICLES):
        from floodplanner.files.importing.night import with_log, with_vehicles

        return with_log if table is night.LOG else with_vehicles
    from floodplanner.files.importing.lists import with_list

    return with_list


def _read_sheets(tables: Sequence[TableReader]) -> tuple[ReadSheet, ...]:
    sheets: dict[Ledger, ReadSheet] = {}
    for table in tables:
        sheet = sheets.setdefault(table.ledger, ReadSheet(table.ledger, {}, {}, set(), set()))
        for column in (each for each in table.frame.columns if each not in sheet.headers):
            sheet.headers[column] = table.frame.headers.get(column, "")
            if table.form.table is schema.STOCKPILES and table.column_fates.get(column) is Fate.OTHER_QUANTITY:
                sheet.stock.add(column)
            elif column in table.roles:
                sheet.roles[column] = table.roles[column]
            elif column in table.units.columns or table.column_fates.get(column) is Fate.USED:
                sheet.qualifiers.add(column)
    return tuple(sheets.values())


def _note_added(found: TableReader) -> None:
    reading = found.reading
    for register in (reading.stockpiles, reading.sites, reading.materials, reading.trucks):
        if register.added:
            message = tr("Added to {table} ({count}): {names}")
            names = listed(register.added)
            found.note(message.format(table=tr(register.table.sheet), count=len(register.added), names=names))
