"""Reading a whole project from a workbook, as we write it or as it has been edited by hand."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import TypeVar

from floodplanner.domain import schema
from floodplanner.domain.checks import check
from floodplanner.domain.column import Column, Table
from floodplanner.domain.errors import InputError, Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.project import Event, Lane, Material, Project, Scenario, Site, Stockpile, TruckType
from floodplanner.files.reading.cells.units import without_unit
from floodplanner.files.reading.file_reading import Reading
from floodplanner.files.reading.formats.any_format import read_sheets
from floodplanner.files.reading.grid import FileSheet, Row, cell_text
from floodplanner.files.reading.layout.forms import form_of
from floodplanner.files.reading.layout.frames import find_frame
from floodplanner.files.reading.layout.sheet_names import match_sheets
from floodplanner.files.reading.name_register import Register
from floodplanner.files.reading.tables import audit
from floodplanner.files.reading.tables.by_stockpile import read_minimum_stock, read_transfer_distances
from floodplanner.files.reading.tables.lanes import LaneReader
from floodplanner.files.reading.tables.listings import Mentions, read_closures, read_listing
from floodplanner.files.reading.tables.night import night_sheets, read_night
from floodplanner.files.reading.tables.quantities import read_quantities
from floodplanner.files.reading.tables.row_groups import Group
from floodplanner.files.reading.tables.settings import read_settings
from floodplanner.files.reading.tables.table_reader import TableReader
from floodplanner.files.reading.tables.what_ifs import read_what_ifs
from floodplanner.files.roads_sheet import is_roads_sheet, read_roads

_Item = TypeVar("_Item")
_LISTINGS = (schema.SETTINGS, schema.MATERIALS, schema.STOCKPILES, schema.SITES, schema.TRUCKS)


class NotAProjectError(InputError):
    """The file can be read, but is not a project. It may hold a table to import."""


def read_workbook(path: Path, with_night: bool = False) -> tuple[Project, list[Problem]]:
    """The project, with notes and with what `check` finds. If a cell cannot be read, InputError has them all."""
    return read_project(read_sheets(path), path.name, with_night)


def read_project(sheets: list[FileSheet], file: str, with_night: bool = False) -> tuple[Project, list[Problem]]:
    """The same, from sheets that are in memory."""
    reader = _WorkbookReader(sheets, file)
    project = reader.read()
    problems = reader.problems(project, with_night)
    if reader.reading.failed:
        raise InputError(problems)
    return project, problems


def located(path: Path, problems: Iterable[Problem]) -> list[Problem]:
    """Problems that were found in a workbook's project after it was read, each with its sheet and cell."""
    reader = _WorkbookReader(read_sheets(path), path.name)
    reader.read()
    return [reader.locate(problem) if problem.table else problem for problem in problems]


class _WorkbookReader:
    def __init__(self, sheets: list[FileSheet], file: str) -> None:
        self.reading = Reading(file, Project())
        self.tables: dict[str, TableReader] = {}
        self.roads = next((read_roads(sheet, self.reading) for sheet in sheets if is_roads_sheet(sheet)), None)
        sheets = [sheet for sheet in sheets if not is_roads_sheet(sheet)]
        night = night_sheets(sheets, self.reading)
        others = [sheet for sheet in sheets if all(sheet is not taken for taken in night.values())]
        self.sheets = match_sheets(others, self.reading) | night
        if not any(table.sheet in self.sheets for table in _LISTINGS):
            message = tr(
                "This is not a project workbook: it has no sheet called Materials, Stockpiles or Sites. "
                "Import it as a distance table or a history, or start from the blank template."
            )
            raise NotAProjectError([Problem(message, file=file)])

    def _table(self, table: Table) -> TableReader | None:
        if not (sheet := self.sheets.get(table.sheet)) or not sheet.rows:
            return None
        form = form_of(table, self.reading)
        self.tables[table.sheet] = TableReader(
            find_frame(self.reading.ledger(sheet).standing, form, self.reading), form, self.reading
        )
        return self.tables[table.sheet]

    def read(self) -> Project:
        reading = self.reading
        settings = read_settings(table) if (table := self._table(schema.SETTINGS)) else Project().settings
        materials = self._listing(schema.MATERIALS, Material, schema.STOCKPILES)
        reading.project = Project(materials=materials)
        reading.materials = Register(schema.MATERIALS, (each.name for each in materials), {})
        stockpiles = self._listing(schema.STOCKPILES, Stockpile, schema.DISTANCES)
        reading.stockpiles = Register(schema.STOCKPILES, (each.name for each in stockpiles), {})
        sites = self._listing(schema.SITES, Site, schema.DISTANCES)
        reading.sites = Register(schema.SITES, (each.name for each in sites), {})
        trucks = self._listing(schema.TRUCKS, TruckType, schema.TRUCKS)
        distances_km, travel_min = self._lanes()
        scenarios = tuple(Scenario(each.name, each.units, each.probability) for each in self._groups(schema.SCENARIOS))
        history = tuple(Event(each.name, each.units, each.date) for each in self._groups(schema.HISTORY))
        allocations = {each.name: each.units for each in self._groups(schema.ALLOCATIONS)}
        project = Project(
            settings, materials, stockpiles, sites, trucks, distances_km, travel_min, scenarios, history, allocations
        )
        project = replace(project, roads=self.roads)
        if table := self._table(schema.MINIMUM_STOCK):
            project = replace(project, minimum_stock=read_minimum_stock(table))
        if table := self._table(schema.TRANSFER_DISTANCES):
            project = replace(project, transfer_km=read_transfer_distances(table))
        if table := self._table(schema.WHAT_IFS):
            project = replace(project, what_ifs=read_what_ifs(table, trucks))
        project = reading.with_added_names(read_night(self._with_closures(project), self._table))
        for name, table in self.tables.items():
            if name != schema.SETTINGS.sheet:
                audit.close([table])
        return project

    def _listing(self, table: Table, build: Callable[..., _Item], witness: Table) -> tuple[_Item, ...]:
        reader = self._table(table)
        return read_listing(reader, build, self._mentioned(witness, table)) if reader else ()

    def _mentioned(self, witness: Table, table: Table) -> Mentions:
        """Names are in place in another sheet's first row, or for stockpiles its first column."""
        rows = self.sheets[witness.sheet].rows if witness.sheet in self.sheets and witness is not table else {}
        if table is schema.STOCKPILES:
            cells = [row[min(row)] for row in rows.values() if len(row) > 1 or not self._has_figures(rows)]
        else:
            cells = [cell for row in islice(rows.values(), 1) for cell in row.values()]
        in_place = {name_key(cell_text(cell)) for cell in cells}
        texts = {cell for row in rows.values() if len(row) > 1 for cell in row.values() if isinstance(cell, str)}
        return Mentions(in_place, in_place | {name_key(without_unit(text)[0]) for text in texts})

    @staticmethod
    def _has_figures(rows: dict[int, Row]) -> bool:
        return any(len(row) > 1 for row in islice(rows.values(), 1, None))

    def _lanes(self) -> tuple[dict[Lane, float], dict[Lane, float]]:
        figures: dict[Column, dict[Lane, float]] = {schema.DISTANCE: {}, schema.TRAVEL_TIME: {}}
        for each in (schema.DISTANCES, schema.TRAVEL_TIMES):
            if (table := self._table(each)) and table.frame.body:
                for measure, read in LaneReader(table).read().figures.items():
                    figures[measure] |= read
        return figures[schema.DISTANCE], figures[schema.TRAVEL_TIME]

    def _groups(self, table: Table) -> list[Group]:
        reader = self._table(table)
        return read_quantities(reader) if reader and reader.frame.body else []

    def _with_closures(self, project: Project) -> Project:
        if (self.reading.failed and not project.floods()) or not (table := self._table(schema.CLOSURES)):
            return project
        floods = Register(schema.SCENARIOS, (flood.name for flood in project.floods()), {}, closed=True)
        if not (closures := read_closures(table, floods)):
            return project
        scenarios = (replace(flood, closures=tuple(closures.get(flood.name, ()))) for flood in project.floods())
        return replace(project, scenarios=tuple(scenarios))

    def locate(self, problem: Problem) -> Problem:
        table = self.tables.get(problem.table)
        return replace(table.locate(problem) if table else problem, file=self.reading.file)

    def problems(self, project: Project, with_night: bool) -> list[Problem]:
        """A cell that could not be read is reported once: `check` would call it missing, and all that follows."""
        own = self.reading.problems
        cells = {(problem.sheet, problem.cell) for problem in own if not problem.warning}
        unread = {name for name, table in self.tables.items() if table.failed}
        found = []
        if with_night:
            from floodplanner.domain.night.checks import check_with_night
        for problem in check_with_night(project) if with_night and not self.reading.failed else check(project):
            placed = self.locate(problem)
            is_vague = problem.warning or not placed.cell or problem.table == schema.SCENARIOS.sheet
            if (placed.sheet, placed.cell) not in cells and not (problem.table in unread and is_vague):
                found.append(placed)
        return own + found
