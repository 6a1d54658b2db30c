"""Reading one table into a copy of a project. A failed import gives no project, so it can change nothing."""

import statistics
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from floodplanner.domain import schema
from floodplanner.domain.column import Table
from floodplanner.domain.errors import InputError, Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.project import NO_ROAD, Event, Lane, Project, Scenario
from floodplanner.files.importing.continuation import joined
from floodplanner.files.importing.finding import find_tables
from floodplanner.files.reading.cells.units import factor
from floodplanner.files.reading.choices import Choices, Role
from floodplanner.files.reading.file_reading import Reading, Unknown
from floodplanner.files.reading.grid import FileSheet
from floodplanner.files.reading.layout.frames import Frame
from floodplanner.files.reading.tables.lanes import LaneReader
from floodplanner.files.reading.tables.quantities import read_tallies
from floodplanner.files.reading.tables.table_reader import TableReader

_MOST_NAMED = 8
_LONGEST_USUAL_KM = 1000


@dataclass(frozen=True)
class Outcome:
    project: Project | None
    """`None` if there is an error among the problems."""
    summary: str
    problems: tuple[Problem, ...]
    unknown: tuple[Unknown, ...]
    frame: Frame
    roles: dict[int, Role]
    """What each column was taken for."""
    offered: tuple[Role, ...]
    """What any column could be taken for."""
    figures: Role
    """With a name filled in, the role of a column that is headed by a place or a material."""


def import_table(project: Project, table: Table, sheets: Sequence[FileSheet], file: str, choices: Choices) -> Outcome:
    """`table` is one of `finding.IMPORTABLE`."""
    reading = Reading(file, project, choices)
    found, *more = find_tables(sheets, table, reading)
    merge = {schema.DISTANCES: _with_lanes, schema.HISTORY: _with_history, schema.ALLOCATIONS: _with_stock}[table]
    merged, summary = project, ""
    with suppress(InputError):  # It gave up, and its problems say why.
        merged, summary = merge(project, found, *more)
        for each in (found, *more):
            each.report_unused()
        if not summary and not reading.failed:
            found.error(tr("No rows of figures were found. Choose the sheet and the header row, or another file."))
        _note_added(found)
    offered = [Role(column) for column in found.form.columns]
    if found.form.is_tally:
        offered += [Role(schema.QUANTITY, material.name) for material in project.materials]
    figures = next((found.roles[column].column for column in found.across), found.form.columns[-1])
    return Outcome(
        None if reading.failed else merged,
        "" if reading.failed else summary,
        tuple(reading.problems),
        tuple(reading.unknown.values()),
        found.frame,
        found.roles,
        tuple(offered),
        Role(schema.QUANTITY if found.form.is_tally else figures if found.across else schema.DISTANCE),
    )


def _listed(names: Sequence[str]) -> str:
    quoted = [f"“{name}”" for name in names[:_MOST_NAMED]]
    return ", ".join([*quoted, "…"] if len(names) > _MOST_NAMED else quoted)


def _note_added(found: TableReader) -> None:
    reading = found.reading
    for register in (reading.stockpiles, reading.sites, reading.materials):
        if register.added:
            message = tr("Added to {table} ({count}): {names}")
            names = _listed(register.added)
            found.note(message.format(table=tr(register.table.sheet), count=len(register.added), names=names))


def _with_lanes(project: Project, found: TableReader) -> tuple[Project, str]:
    read = LaneReader(found).read()
    if not read.lanes:
        return project, ""
    project = found.reading.with_added_names(project)
    km, minutes = (read.figures.get(measure, {}) for measure in (schema.DISTANCE, schema.TRAVEL_TIME))
    stockpiles, sites = (list(dict.fromkeys(lane[end] for lane in sorted(read.lanes))) for end in (0, 1))
    if schema.DISTANCE in read.figures:
        _report_gaps(found, read, stockpiles, sites)
        kept = [row.name for row in project.stockpiles if row.name not in stockpiles]
        kept += [row.name for row in project.sites if row.name not in sites]
        if kept:
            found.note(
                tr("The file lacks these places, whose distances stay as they were: {names}").format(
                    names=_listed(kept)
                )
            )
        if project.travel_min and schema.TRAVEL_TIME not in read.figures:
            found.note(tr("The project's travel times were kept. Check that they still fit the new distances."))
    for measure in read.figures:
        units = found.units.in_cells(measure)
        if "" in units and any(factor(unit, measure.unit) not in (1, None) for unit in units):
            found.error(tr("Some figures name their unit and some do not. Put the unit in the header, or choose it."))
        elif "" in units and measure is schema.DISTANCE and _look_like_metres(km.values()):
            found.error(
                tr("No unit is stated, and the figures are large for km. Put the unit in the header, or choose it.")
            )
        elif "" in units:
            message = tr("No unit is stated, so the figures were read as {unit}. If that is wrong, choose the unit.")
            found.note(message.format(unit=measure.unit))
    distances_km = {**project.distances_km, **km}
    # A blank time means distance / speed, and a road that has opened has no time yet.
    stale = (
        read.lanes
        if schema.TRAVEL_TIME in read.figures
        else {lane for lane in km if project.travel_min.get(lane) == NO_ROAD}
    )
    travel_min = {lane: time for lane, time in project.travel_min.items() if lane not in stale} | minutes
    if km and minutes:
        summary = tr("Distances and travel times. Stockpiles: {stockpiles}. Sites: {sites}.")
    elif km:
        summary = tr("Distances. Stockpiles: {stockpiles}. Sites: {sites}.")
    else:
        summary = tr("Travel times. Stockpiles: {stockpiles}. Sites: {sites}.") if minutes else ""
    merged = replace(project, distances_km=distances_km, travel_min=travel_min)
    return merged, summary.format(stockpiles=len(stockpiles), sites=len(sites))


def _look_like_metres(km: Iterable[float]) -> bool:
    roads = [length for length in km if length != NO_ROAD]
    return bool(roads) and statistics.median(roads) > _LONGEST_USUAL_KM


def _report_gaps(found: TableReader, read: LaneReader, stockpiles: list[str], sites: list[str]) -> None:
    empty = tr("The distance from {stockpile} to {site} is missing. Enter it, or x if there is no road.")
    for (stockpile, site), place in read.blanks.items():
        found.error(empty.format(stockpile=stockpile, site=site), *place)
    if found.failed and not read.blanks:
        return  # A misspelt name leaves a gap too.
    if twins := _one_place_twice(read.lanes, stockpiles, sites):
        message = tr(
            "“{second}” has only the distances that “{first}” lacks. "
            "If they are one place, match one name to the other. If not, add the missing rows."
        )
        place = (read.origins | read.destinations).get(twins[1], (0, 0))
        found.error(message.format(first=twins[0], second=twins[1]), *place)
        return
    absent = tr("No row gives the distance from {stockpile} to {site}. Add one, with x if there is no road.")
    for lane in ((stockpile, site) for stockpile in stockpiles for site in sites):
        if lane not in read.lanes:
            found.error(absent.format(stockpile=lane[0], site=lane[1]))


def _one_place_twice(lanes: set[Lane], stockpiles: list[str], sites: list[str]) -> list[str]:
    """Two names of which each has just the distances that the other lacks, where nothing else is missing."""
    for end, (names, others) in enumerate(((stockpiles, sites), (sites, stockpiles))):
        counts = Counter(lane[end] for lane in lanes)
        short = sorted((name for name in names if counts[name] < len(others)), key=lambda name: -counts[name])
        if (
            len(short) == 2
            and len(others) > 2
            and sorted(lane[1 - end] for lane in lanes if lane[end] in short) == sorted(others)
        ):
            return short
    return []


def _with_history(project: Project, found: TableReader, *more: TableReader) -> tuple[Project, str]:
    groups = joined(read_tallies(each) for each in (found, *more))
    history = tuple(Event(group.name, group.units, group.date) for group in groups)
    if not any(event.demand for event in history):
        return project, ""
    if project.scenarios or project.history:
        found.note(tr("The project's history and scenarios, with any closures, are replaced by these events."))
    scenarios = tuple(Scenario(event.name, event.demand) for event in history)
    project = replace(found.reading.with_added_names(project), history=history, scenarios=scenarios)
    summary = tr("History, with one scenario for each event. Events: {events}. Sites hit: {sites}.")
    sites = {site for event in history for site in event.demand}
    return project, summary.format(events=f"{len(history):,}", sites=len(sites))


def _with_stock(project: Project, found: TableReader) -> tuple[Project, str]:
    groups = read_tallies(found)
    if not any(group.units for group in groups):
        return project, ""
    project = found.reading.with_added_names(project)
    spelling = {name_key(name): name for name in project.allocations}
    read = {spelling.get(name_key(group.name), group.name): group.units for group in groups}
    if replaced := [name for name in read if name in project.allocations]:
        found.note(tr("These allocations of the project are replaced: {names}").format(names=_listed(replaced)))
    totals = {each.name: sum(row.get(each.name, 0) for row in groups[0].units.values()) for each in project.materials}
    unset = [material.name for material in project.materials if material.available is None and totals[material.name]]
    if unset:
        found.note(tr("Available was blank, and is set to this stock's total: {names}").format(names=_listed(unset)))
    materials = (
        replace(each, available=totals[each.name]) if each.name in unset else each for each in project.materials
    )
    summary = tr("Stock, as the allocation {names}. Units: {units}.")
    merged = replace(project, materials=tuple(materials), allocations={**project.allocations, **read})
    return merged, summary.format(names=_listed(list(read)), units=f"{sum(totals.values()):,}")
