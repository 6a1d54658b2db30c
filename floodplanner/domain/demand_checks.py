"""The checks on tables of units: scenarios, history and named allocations."""

import datetime
import math
from collections.abc import Iterable, Iterator, Sequence

from floodplanner.domain import schema
from floodplanner.domain.column import Table
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key, unknown_name
from floodplanner.domain.own_names import shown_name
from floodplanner.domain.project import CURRENT, Project, Scenario, Units

# Probabilities are used as typed, so the expected cost is off by as much as their sum is.
_MOST_ROUNDING = 0.01 + 1e-9
_NOTICEABLE = 0.002


def check_names(table: Table, names: Iterable[object]) -> Iterator[Problem]:
    """Names that differ only in case, spaces or width are one name, since a workbook is read that way."""
    seen = set()
    for name in names:
        if not isinstance(name, str):
            message = tr("“{value}” is not text. Enter text.").format(value=name)
        elif not name_key(name):
            message = tr("A row has no name. Name it, or delete it.")
        elif name_key(name) in seen:
            message = tr("“{name}” is listed more than once. Rename or delete one of them.").format(name=name)
        else:
            seen.add(name_key(name))
            continue
        yield Problem(message, table=table.sheet, row=(str(name),), column=table.columns[0].header)


def check_floods(project: Project) -> Iterator[Problem]:
    if not project.scenarios and not project.history:
        message = tr("There are no floods to plan for. Enter scenarios, or import a history.")
        yield Problem(message, table=schema.SCENARIOS.sheet)
    for table, floods in ((schema.SCENARIOS, project.scenarios), (schema.HISTORY, project.history)):
        yield from check_names(table, (flood.name for flood in floods))
        yield from _units(project, table, ((flood.name, flood.demand) for flood in floods))
    for event in project.history:
        if event.date is not None and not isinstance(event.date, datetime.date):
            message = tr("“{value}” is not a date. Write it like 2024-07-25.").format(value=event.date)
            yield Problem(message, table=schema.HISTORY.sheet, row=(str(event.name),), column=schema.DATE.header)
    yield from _probabilities(project.scenarios)
    yield from _closures(project)


def check_allocations(project: Project) -> Iterator[Problem]:
    table = schema.ALLOCATIONS
    yield from check_names(table, project.allocations)
    for name, allocation in project.allocations.items():
        faults = list(_units(project, table, [(name, allocation)]))
        yield from faults or _disagreements(project, name, allocation)


def _units(project: Project, table: Table, groups: Iterable[tuple[str, Units]]) -> Iterator[Problem]:
    """Each unknown name is reported once, however many rows it is on."""
    listed_in = schema.STOCKPILES if table is schema.ALLOCATIONS else schema.SITES
    listed = [str(place.name) for place in getattr(project, listed_in.field)]
    listed_materials = [str(material.name) for material in project.materials]
    places, materials, most = set(listed), set(listed_materials), int(schema.MOST_UNITS)
    for name, units_by_place in groups:
        for place, row in units_by_place.items():
            if place not in places:
                places.add(place)
                message = unknown_name(str(place), listed, listed_in.sheet)
                yield Problem(message, False, table.sheet, (str(name), str(place)), listed_in.columns[0].header)
            for material, units in row.items():
                if material not in materials:
                    materials.add(material)
                    fault: str | None = unknown_name(str(material), listed_materials, schema.MATERIALS.sheet)
                elif type(units) is int and 0 <= units <= most:
                    continue
                else:
                    fault = schema.QUANTITY.fault(str(units) if units is None else units)
                if fault:
                    yield Problem(fault, table=table.sheet, row=(str(name), str(place)), column=str(material))


def _probabilities(scenarios: Sequence[Scenario]) -> list[Problem]:
    def problem(scenario: Scenario, message: str, warning: bool = False) -> Problem:
        return Problem(message, warning, schema.SCENARIOS.sheet, (str(scenario.name),), schema.PROBABILITY.header)

    given = [scenario.probability for scenario in scenarios if scenario.probability is not None]
    problems = [problem(each, fault) for each in scenarios if (fault := schema.PROBABILITY.fault(each.probability))]
    if given and len(given) < len(scenarios):
        message = tr("This scenario has no probability, but others do. Give one to all, or leave all blank.")
        problems += [problem(scenario, message) for scenario in scenarios if scenario.probability is None]
    if problems or not given:
        return problems
    total = math.fsum(given)
    if abs(total - 1) > 1e-6 and abs(total - 1) >= _rounding(given):
        message = tr("The probabilities add up to {total}, not 1. Correct them, or leave all blank for equal chances.")
        return [problem(scenarios[0], message.format(total=f"{total:.8g}"))]
    if abs(total - 1) > _NOTICEABLE:
        message = tr("The probabilities add up to {total}, which may be rounding. Give them more decimals.")
        return [problem(scenarios[0], message.format(total=f"{total:.8g}"), warning=True)]
    return []


def _rounding(probabilities: Sequence[float]) -> float:
    """How far the sum can be off if those with the most decimals were rounded. Beside 0.19, 0.5 is exact."""
    decimals = [len(f"{value:.12f}".rstrip("0").partition(".")[2]) for value in probabilities]
    most = max(*decimals, 2)
    return min(decimals.count(most) * 0.5 * 10.0**-most, _MOST_ROUNDING) - 1e-12


def _closures(project: Project) -> Iterator[Problem]:
    stockpiles = [stockpile.name for stockpile in project.stockpiles]
    sites = [site.name for site in project.sites]
    for scenario in project.scenarios:
        for stockpile, site in scenario.closures:
            if stockpile not in stockpiles:
                column, message = schema.STOCKPILE, unknown_name(str(stockpile), stockpiles, schema.STOCKPILES.sheet)
            elif site is not None and site not in sites:
                column, message = schema.SITE, unknown_name(str(site), sites, schema.SITES.sheet)
            else:
                continue
            row = tuple(str(name) for name in (scenario.name, stockpile, site) if name is not None)
            yield Problem(message, table=schema.CLOSURES.sheet, row=row, column=column.header)


def _disagreements(project: Project, name: str, allocation: Units) -> Iterator[Problem]:
    sheet = schema.ALLOCATIONS.sheet
    for material in project.materials:
        placed = sum(row.get(material.name, 0) for row in allocation.values())
        if schema.MATERIALS.column("available").fault(material.available):
            continue
        bought = name != CURRENT and material.purchase_cost is not None and placed > (material.available or 0)
        if placed != material.available and not bought:
            message = tr("“{allocation}” places {placed} of {material}, but Available is {available}.").format(
                allocation=shown_name(name),
                placed=f"{placed:,.0f}",
                material=material.name,
                available=f"{material.available:,.0f}",
            )
            yield Problem(message, warning=True, table=sheet, row=(name,), column=material.name)
    for stockpile in project.stockpiles:
        for held, units in allocation.get(stockpile.name, {}).items():
            capacity = stockpile.capacity.get(held)
            if capacity is not None and not schema.CAPACITY.fault(capacity) and units > capacity:
                message = tr("“{allocation}” keeps {units} of {material} at {stockpile}, which holds only {capacity}.")
                text = message.format(
                    allocation=shown_name(name),
                    units=f"{units:,.0f}",
                    material=held,
                    stockpile=stockpile.name,
                    capacity=f"{capacity:,.0f}",
                )
                yield Problem(text, warning=True, table=sheet, row=(name, stockpile.name), column=held)
