"""Bringing a list of vehicles, or a log that was kept elsewhere, into a project."""

from dataclasses import replace

from floodplanner.domain.checks import check
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.night.checks import check_vehicles, is_of_the_season, new_problems
from floodplanner.domain.night.records import Vehicle
from floodplanner.domain.project import Project
from floodplanner.files.importing.merged import Merged
from floodplanner.files.reading.tables.night import read_log, read_vehicles
from floodplanner.files.reading.tables.table_reader import TableReader


def with_vehicles(project: Project, *tables: TableReader) -> Merged:
    """A vehicle that the project has takes what the file gives, and keeps the rest. A gap is only a note."""
    vehicles, count = {name_key(vehicle.name): vehicle for vehicle in project.vehicles}, 0
    for table in tables:
        read: dict[str, Vehicle] = {}
        for vehicle in read_vehicles(table, project):
            key, place = name_key(vehicle.name), (table.row_numbers[vehicle.name,], table.column_numbers["Vehicle"])
            if not key:
                table.error(tr("A row has no name. Name it, or delete it."), *place)
            elif key in read:
                table.repeated(vehicle.name, *place)
            given = {field: text for field, text in vars(vehicle).items() if text and field != "name"}
            read[key] = replace(vehicles.get(key, vehicle), **given)
        vehicles, count = vehicles | read, count + len(read)
        for problem in check_vehicles(replace(table.reading.with_added_names(project), vehicles=tuple(read.values()))):
            _report(table, replace(problem, warning=True))
    merged = replace(tables[0].reading.with_added_names(project), vehicles=tuple(vehicles.values()))
    return Merged(merged, tr("Vehicles: {count}.").format(count=count) if count else "")


def with_log(project: Project, *tables: TableReader) -> Merged:
    """Adds the entries that the project's log does not have yet, so a growing file can be imported again and again."""
    known, read_count, before = list(project.log), 0, len(project.log)
    for table in tables:
        read = read_log(table, project)
        project = table.reading.with_added_names(project)
        rows: dict[tuple[str, ...], int] = {}
        log = list(project.log)
        for number, entry in enumerate(read, 1):
            if entry in known:
                known.remove(entry)
            else:
                log.append(entry)
                rows[str(len(log)),] = table.row_numbers[str(number),]
        table.row_numbers = rows
        if not table.failed and all(problem.warning or is_of_the_season(problem) for problem in check(project)):
            for problem in new_problems(project, tuple(log)):
                _report(table, problem)
        project, read_count = replace(project, log=tuple(log)), read_count + len(read)
    summary = tr("Log. Entries: {count}, of which new: {new}.").format(count=read_count, new=len(project.log) - before)
    return Merged(project, summary if read_count else "")


def _report(table: TableReader, problem: Problem) -> None:
    place = table.row_numbers.get(problem.row, 0), table.column_numbers.get(problem.column, 1)
    (table.note if problem.warning else table.error)(problem.message, *place)
