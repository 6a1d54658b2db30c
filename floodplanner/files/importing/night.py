"""Bringing a list of vehicles, or a log that was kept elsewhere, into a project."""

from collections import Counter
from dataclasses import replace

from floodplanner.domain.checks import check
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.night.checks import check_vehicles, is_of_the_season, new_problems
from floodplanner.domain.night.records import Vehicle
from floodplanner.domain.project import Project, TruckType
from floodplanner.files.importing.merged import Merged, listed
from floodplanner.files.reading.layout.forms import TRUCK_SIZES
from floodplanner.files.reading.tables.night import read_log, read_vehicles
from floodplanner.files.reading.tables.table_reader import TableReader


def with_vehicles(project: Project, *tables: TableReader) -> Merged:
    """A vehicle that the project has takes what the file gives, and keeps the rest. A gap is only a note."""
    vehicles, count = {name_key(vehicle.name): vehicle for vehicle in project.vehicles}, 0
    known_types = len(project.trucks)
    for table in tables:
        read: dict[str, Vehicle] = {}
        project, typed = _with_types(project, table, read_vehicles(table, project))
        for vehicle in typed:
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
    fleets = Counter(vehicle.truck for vehicle in vehicles.values())
    added = [replace(each, fleet=fleets[each.name]) for each in project.trucks[known_types:]]
    if added:
        message = tr("Added to {table} ({count}): {names}")
        tables[0].note(message.format(table=tr("Trucks"), count=len(added), names=listed([t.name for t in added])))
    trucks = (*project.trucks[:known_types], *added)
    merged = replace(tables[0].reading.with_added_names(project), vehicles=tuple(vehicles.values()), trucks=trucks)
    totals = tuple((name, f"{fleet:,}") for name, fleet in fleets.items() if name)
    return Merged(merged, tr("Vehicles: {count}.").format(count=count) if count else "", totals)


def _with_types(project: Project, table: TableReader, vehicles: tuple[Vehicle, ...]) -> tuple[Project, list[Vehicle]]:
    """Adds the types that the project lacks: all of them if it has none, and else those whose payload is given.

    A new name that stands for several payloads makes a type for each.
    """
    columns = [table.column(each) for each in TRUCK_SIZES]
    numbers = [table.row_numbers[each.name,] for each in vehicles]
    sizes = [[table.checked(n, column, table.frame.sheet.rows[n].get(column)) for column in columns] for n in numbers]
    payloads = {(name_key(each.truck), size[0]) for each, size in zip(vehicles, sizes, strict=True) if size[0]}
    payload_counts = Counter(key for key, _ in payloads)
    types = {each.name: each for each in project.trucks}
    known, spellings = set(types), {name_key(name): name for name in types}
    typed = []
    for vehicle, number, (weight_t, volume_m3) in zip(vehicles, numbers, sizes, strict=True):
        alike = (each.name for each in project.trucks if weight_t and each.weight_t == weight_t)
        name = vehicle.truck or next(alike, "")
        is_ambiguous = name not in known and (not name or payload_counts[name_key(name)] > 1)
        if is_ambiguous and weight_t:
            name = f"{name} {weight_t:g} t".strip()
        name = spellings.setdefault(name_key(name), name)
        if name and (weight_t or table.reading.trucks.open or name in types):
            truck = types.get(name, TruckType(name))
            if truck.weight_t and weight_t and truck.weight_t != weight_t:
                message = tr("“{name}” carries {kept} t in Trucks, which was kept. For {given} t, add another type.")
                table.note(
                    message.format(name=name, kept=f"{truck.weight_t:g}", given=f"{weight_t:g}"), number, columns[0]
                )
            elif name in known:
                truck = replace(truck, weight_t=truck.weight_t or weight_t, volume_m3=truck.volume_m3 or volume_m3)
            else:
                least_m3 = min(filter(None, (truck.volume_m3, volume_m3)), default=None)
                truck = replace(truck, weight_t=truck.weight_t or weight_t, volume_m3=least_m3)
            types[name] = truck
        typed.append(replace(vehicle, truck=name))
    return replace(project, trucks=tuple(types.values())), typed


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
