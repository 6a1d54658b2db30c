"""Everything in a project that would keep the engine from planning, or make it misread."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Kind, Table
from floodplanner.domain.demand_checks import check_allocations, check_floods, check_names
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import unknown_name
from floodplanner.domain.project import NO_ROAD, Lane, Material, Project, Settings
from floodplanner.domain.season_checks import check_season_inputs

_LARGEST_LOAD_M3 = 100
"""A semi-trailer holds no more."""
# A unit that weighs exactly what the truck carries fits, whatever the last bit says.
_SLACK = 1 + 1e-9
_MOST_ABSENT = 2_000


def check(project: Project) -> list[Problem]:
    """Errors and warnings, table by table. Demand that cannot be served is for the engine to find."""
    problems = list(_settings(project.settings))
    for table in (schema.MATERIALS, schema.STOCKPILES, schema.SITES, schema.TRUCKS):
        problems += _rows(table, getattr(project, table.field))
    problems += _absent_volumes(project)
    problems += _capacities(project)
    faulty = {(problem.table, *problem.row) for problem in problems if not problem.warning}
    problems += _loads(project, faulty)
    problems += _storage(project, faulty)
    problems += _lanes(project, schema.DISTANCES, schema.DISTANCE, project.distances_km)
    problems += islice(_absent_distances(project), _MOST_ABSENT)
    problems += _lanes(project, schema.TRAVEL_TIMES, schema.TRAVEL_TIME, project.travel_min)
    if not any(table == schema.TRUCKS.sheet for table, *_ in faulty):
        problems += _heavier_than_measured(project)
    problems += check_floods(project)
    problems += check_allocations(project)
    problems += check_season_inputs(project)
    return problems


def _heavier_than_measured(project: Project) -> Iterator[Problem]:
    if project.roads is None or (measured_t := project.roads.measured_for_t) is None:
        return
    from floodplanner.domain.roads.truck import heaviest_truck

    if (weight_t := heaviest_truck(project, project.roads).weight_t) > measured_t:
        message = tr(
            "The distances were measured for a truck of {measured} t laden, and the heaviest is now about {weight} t. "
            "Measure them again, since a bridge may not take it."
        )
        yield Problem(message.format(measured=f"{measured_t:g}", weight=f"{weight_t:g}"), True, schema.DISTANCES.sheet)


def _figure_faults(table: Table, row: object) -> Iterator[tuple[Column, str]]:
    for column in table.columns:
        value = getattr(row, column.field)
        if column.kind is Kind.TEXT and not isinstance(value, str):
            yield column, tr("“{value}” is not text. Enter text.").format(value=value)
        elif column.kind in (Kind.NUMBER, Kind.WHOLE):
            # A blank cell becomes the dataclass's default, so None stands only where that default is None.
            if value is None and getattr(type(row), column.field) is not None:
                yield column, tr("This figure is missing. Enter it.")
            elif fault := column.fault(value):
                yield column, fault


def _settings(settings: Settings) -> Iterator[Problem]:
    faults = list(_figure_faults(schema.SETTINGS, settings))
    if not any(column.field in ("deadline_h", "step_min") for column, _ in faults):
        steps = settings.deadline_h * 60 / settings.step_min
        if steps > schema.MOST_STEPS:
            message = tr(
                "The deadline holds {steps} time steps, and the limit is {limit}. "
                "Use a longer time step or a shorter deadline."
            ).format(steps=f"{steps:,.0f}", limit=f"{schema.MOST_STEPS:,}")
            faults.append((schema.SETTINGS.column("step_min"), message))
        elif settings.steps < 1:
            message = tr("The deadline is shorter than one time step. Use a longer deadline or a shorter time step.")
            faults.append((schema.SETTINGS.column("deadline_h"), message))
    for column, fault in faults:
        yield Problem(fault, table=schema.SETTINGS.sheet, column=column.header)


def _rows(table: Table, rows: Sequence[Any]) -> Iterator[Problem]:
    if not rows:
        yield Problem(tr("This table is empty. Add at least one row."), table=table.sheet)
    yield from check_names(table, [row.name for row in rows])
    for row in rows:
        for column, fault in _figure_faults(table, row):
            if table is schema.MATERIALS and column.field == "weight_t" and row.weight_t is None:
                fault = _weight_by_name(str(row.name)) or fault
            yield Problem(fault, table=table.sheet, row=(str(row.name),), column=column.header)
        if table in (schema.STOCKPILES, schema.SITES) and (row.latitude is None) != (row.longitude is None):
            message = tr("The map needs both latitude and longitude. Enter both, or neither.")
            absent = table.column("latitude" if row.latitude is None else "longitude")
            yield Problem(message, warning=True, table=table.sheet, row=(str(row.name),), column=absent.header)


def _weight_by_name(material: str) -> str:
    """It is only suggested, since the tonnes in a name such as 5噸消波塊 are nominal."""
    found = re.search(r"(?<![\d.,])(\d+(?:\.\d+)?)[ -]?(?:公?噸|t(?:on(?:ne)?s?)?(?![a-z]))", material, re.IGNORECASE)
    message = tr("This figure is missing. The name suggests {tonnes}: enter that, or the real weight.")
    return message.format(tonnes=found[1]) if found else ""


def _absent_volumes(project: Project) -> Iterator[Problem]:
    """Once one material takes up room, a blank elsewhere is more likely forgotten than meant."""
    column = schema.MATERIALS.column("volume_m3")
    if not any(material.volume_m3 and not column.fault(material.volume_m3) for material in project.materials):
        return
    message = tr("This volume is missing. Enter it, or clear every material's volume to load trucks by weight alone.")
    for material in project.materials:
        if material.volume_m3 is None:
            yield Problem(message, table=schema.MATERIALS.sheet, row=(str(material.name),), column=column.header)


def _bulky_loads(project: Project, materials: list[Material]) -> Iterator[Problem]:
    """A truck with no volume is loaded by weight alone, which will not do for what is light and bulky."""
    message = tr("Loaded by weight alone, it would take more {material} than a truck holds. Enter its load space.")
    for truck in (each for each in project.trucks if each.volume_m3 is None and each.fleet != 0):
        for material in sorted(materials, key=lambda each: bool(each.weight_t)):
            if (truck.weight_t or 0) * (material.volume_m3 or 0) > _LARGEST_LOAD_M3 * (material.weight_t or 0):
                place = schema.TRUCKS.sheet, (truck.name,), schema.TRUCKS.column("volume_m3").header
                yield Problem(message.format(material=material.name), bool(material.weight_t), *place)
                break


def _capacities(project: Project) -> Iterator[Problem]:
    materials = [material.name for material in project.materials]
    for stockpile in project.stockpiles:
        for material, units in stockpile.capacity.items():
            if material not in materials:
                fault: str | None = unknown_name(str(material), map(str, materials), schema.MATERIALS.sheet)
            else:
                fault = schema.CAPACITY.fault(str(units) if units is None else units)
            if fault:
                yield Problem(fault, table=schema.STOCKPILES.sheet, row=(str(stockpile.name),), column=str(material))


def _loads(project: Project, faulty: set[tuple[str, ...]]) -> Iterator[Problem]:
    if not project.trucks or any(place[0] == schema.TRUCKS.sheet for place in faulty):
        return
    trucks = [(truck.weight_t or 0, truck.volume_m3 or math.inf) for truck in project.trucks if truck.fleet != 0]
    if not trucks:
        message = tr("Every fleet is 0. Enter how many trucks there are, or leave it blank for no limit.")
        fleet = schema.TRUCKS.column("fleet").header
        yield Problem(message, table=schema.TRUCKS.sheet, row=(project.trucks[0].name,), column=fleet)
        return
    materials = [each for each in project.materials if (schema.MATERIALS.sheet, str(each.name)) not in faulty]
    yield from _bulky_loads(project, materials)
    for material in materials:
        weight_t, volume_m3 = material.weight_t or 0, material.volume_m3 or 0
        volumes = [volume for weight, volume in trucks if weight_t <= weight * _SLACK]
        if weight_t == volume_m3 == 0:
            message = tr("A unit has neither weight nor volume. Enter at least one of them.")
        elif not any(volume_m3 <= volume * _SLACK for volume in volumes):
            message = tr(
                "One unit ({weight} t, {volume} m3) fits no truck. Correct its size, or add a larger truck."
            ).format(weight=f"{weight_t:,.12g}", volume=f"{volume_m3:,.12g}")
        else:
            continue
        column = schema.MATERIALS.column("volume_m3" if volumes and volume_m3 else "weight_t")
        yield Problem(message, table=schema.MATERIALS.sheet, row=(material.name,), column=column.header)


def _storage(project: Project, faulty: set[tuple[str, ...]]) -> Iterator[Problem]:
    for material in project.materials:
        capacities = [stockpile.capacity.get(material.name) for stockpile in project.stockpiles]
        unlimited = any(units is None or schema.CAPACITY.fault(units) for units in capacities)
        if unlimited or not capacities or (schema.MATERIALS.sheet, str(material.name)) in faulty:
            continue
        room = sum(units or 0 for units in capacities)
        if (material.available or 0) > room:
            message = tr(
                "{available} are available, but all stockpiles together hold only {capacity}. "
                "Raise a capacity, or lower Available."
            ).format(available=f"{material.available:,.0f}", capacity=f"{room:,.0f}")
            column = schema.MATERIALS.column("available").header
            yield Problem(message, table=schema.MATERIALS.sheet, row=(material.name,), column=column)


def _lanes(project: Project, table: Table, column: Column, figures: Mapping[Lane, float]) -> Iterator[Problem]:
    stockpiles = {stockpile.name for stockpile in project.stockpiles}
    sites = {site.name for site in project.sites}
    reported: Counter[str] = Counter()
    for lane, figure in figures.items():
        if not isinstance(lane, tuple) or len(lane) != 2:
            yield Problem(tr("“{value}” is not a pair of stockpile and site.").format(value=lane), table=table.sheet)
            continue
        stockpile, site = lane
        if stockpile not in stockpiles or site not in sites:
            name, known, listed_in = (
                (site, sites, schema.SITES) if stockpile in stockpiles else (stockpile, stockpiles, schema.STOCKPILES)
            )
            reported[name] += 1
            fault = unknown_name(str(name), sorted(map(str, known)), listed_in.sheet) if reported[name] == 1 else None
        elif figure != NO_ROAD:
            fault = column.fault(figure)
        elif table is schema.TRAVEL_TIMES and project.has_road(lane):
            fault = tr("This is marked as no road, but it has a distance. Enter its minutes, or mark the distance x.")
        else:
            fault = None
        if fault:
            yield Problem(fault, table=table.sheet, row=(str(stockpile),), column=str(site))


def _absent_distances(project: Project) -> Iterator[Problem]:
    sheet = schema.DISTANCES.sheet
    if not project.distances_km and project.stockpiles and project.sites:
        yield Problem(tr("There are no distances yet. Enter them, or import a distance table."), table=sheet)
        return
    message = tr("The distance from {stockpile} to {site} is missing. Enter it, or x if there is no road.")
    for stockpile in project.stockpiles:
        for site in project.sites:
            if (stockpile.name, site.name) not in project.distances_km:
                text = message.format(stockpile=stockpile.name, site=site.name)
                yield Problem(text, table=sheet, row=(str(stockpile.name),), column=str(site.name))
