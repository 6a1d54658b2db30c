"""What is wrong with a project's vehicles and log."""

from collections.abc import Iterator
from dataclasses import replace

from floodplanner.domain import schema
from floodplanner.domain.checks import check
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key, unknown_name
from floodplanner.domain.night.records import Entry
from floodplanner.domain.night.replay import replay
from floodplanner.domain.project import CURRENT, Project


def check_night(project: Project) -> list[Problem]:
    """Errors and warnings. The project's other tables must be free of errors."""
    problems = [*check_vehicles(project), *(replay(project).problems if project.log else ())]
    if project.log and CURRENT not in project.allocations:
        message = tr("The night starts with no stock. Enter today's stock as the allocation Current.")
        problems.append(Problem(message, warning=True, table=schema.ALLOCATIONS.sheet))
    return problems


def check_with_night(project: Project) -> list[Problem]:
    """The season's problems and, unless one of those keeps the log from being replayed, the night's."""
    problems = check(project)
    can_replay = all(problem.warning or is_of_the_season(problem) for problem in problems)
    return problems + check_night(project) if can_replay else problems


def is_of_the_season(problem: Problem) -> bool:
    """Whether it has no bearing on a flood night, which must never wait for the season's data to be put right."""
    floods = (schema.SCENARIOS, schema.HISTORY, schema.CLOSURES, schema.MINIMUM_STOCK)
    if problem.table == schema.ALLOCATIONS.sheet:
        return problem.row[:1] not in ((), (CURRENT,))
    if problem.table == schema.MATERIALS.sheet:
        return problem.column in (schema.MATERIALS.column(field).header for field in ("available", "shortage_cost"))
    return problem.table in (table.sheet for table in floods)


def new_problems(project: Project, log: tuple[Entry, ...]) -> list[Problem]:
    """What would be wrong with this log that is not wrong with the project's own, for asking before an edit."""

    def keyed(entries: tuple[Entry, ...]) -> dict[tuple[int, str, bool], Problem]:
        problems = replay(replace(project, log=entries)).problems
        return {(id(entries[int(each.row[0]) - 1]), each.column, each.warning): each for each in problems}

    known = keyed(project.log)
    return [problem for key, problem in keyed(log).items() if key not in known]


def check_vehicles(project: Project) -> Iterator[Problem]:
    trucks, stockpiles = [truck.name for truck in project.trucks], [place.name for place in project.stockpiles]
    seen = set()
    for vehicle in project.vehicles:
        faults = {}
        if not vehicle.name.strip():
            faults["Vehicle"] = tr("This vehicle has no name. Enter its plate, or any name.")
        elif name_key(vehicle.name) in seen:
            faults["Vehicle"] = tr("{vehicle} is listed twice. Remove or rename one.").format(vehicle=vehicle.name)
        seen.add(name_key(vehicle.name))
        if not vehicle.truck:
            faults["Truck"] = tr("The type of truck is missing. Enter one from Trucks.")
        elif vehicle.truck not in trucks:
            faults["Truck"] = unknown_name(vehicle.truck, trucks, schema.TRUCKS.sheet)
        if not vehicle.stockpile:
            faults["Stockpile"] = tr("Enter the stockpile where this vehicle starts.")
        elif vehicle.stockpile not in stockpiles:
            faults["Stockpile"] = unknown_name(vehicle.stockpile, stockpiles, schema.STOCKPILES.sheet)
        for column, message in faults.items():
            yield Problem(message, table="Vehicles", row=(vehicle.name,), column=column)
