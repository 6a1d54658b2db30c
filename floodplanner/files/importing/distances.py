"""Bringing distances and travel times into a project."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from floodplanner.domain import schema
from floodplanner.domain.column import Column
from floodplanner.domain.language import tr
from floodplanner.domain.project import NO_ROAD, Lane, Project
from floodplanner.files.importing.merged import Merged, listed
from floodplanner.files.reading.cells.units import factor
from floodplanner.files.reading.choices import Settlement
from floodplanner.files.reading.tables.lanes import LaneReader
from floodplanner.files.reading.tables.table_reader import TableReader

_LONGEST_USUAL_KM = 1000


def with_lanes(project: Project, found: TableReader, *more: TableReader) -> Merged:
    read = LaneReader(found, *more).read()
    if not read.lanes:
        return Merged(project)
    project = found.reading.with_added_names(project)
    km, minutes = (read.figures.get(measure, {}) for measure in (schema.DISTANCE, schema.TRAVEL_TIME))
    stockpiles, sites = (list(dict.fromkeys(lane[end] for lane in sorted(read.lanes))) for end in (0, 1))
    if schema.DISTANCE in read.figures:
        _report_gaps(found, read, stockpiles, sites)
        kept = [row.name for row in project.stockpiles if row.name not in stockpiles]
        kept += [row.name for row in project.sites if row.name not in sites]
        if kept:
            found.note(
                tr("The file lacks these places, whose distances stay as they were: {names}").format(names=listed(kept))
            )
        if project.travel_min and schema.TRAVEL_TIME not in read.figures:
            found.note(tr("The project's travel times were kept. Check that they still fit the new distances."))
    for measure in read.figures:
        units = {unit for each in (found, *more) for unit in each.units.in_cells(measure)}
        if "" in units and any(factor(unit, measure.unit) not in (1, None) for unit in units):
            message = tr("Some figures name their unit and some do not. Put the unit in the header, or choose it.")
            found.error(message, 0, 0, *_units(measure))
        elif "" in units and measure is schema.DISTANCE and _look_like_metres(km.values()):
            found.error(
                tr("No unit is stated, and the figures are large for km. Put the unit in the header, or choose it."),
                0,
                0,
                *_units(measure),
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
    return Merged(merged, summary.format(stockpiles=len(stockpiles), sites=len(sites)), _totals(km, minutes))


def _totals(km: dict[Lane, float], minutes: dict[Lane, float]) -> tuple[tuple[str, str], ...]:
    totals: dict[str, float] = {}
    if roads := [length for length in km.values() if length != NO_ROAD]:
        totals |= {tr("Distances"): len(roads), tr("Sum of the distances (km)"): sum(roads)}
        totals |= {tr("Shortest (km)"): min(roads), tr("Longest (km)"): max(roads), tr("No road"): len(km) - len(roads)}
    if times := [time for time in minutes.values() if time != NO_ROAD]:
        totals |= {tr("Travel times"): len(times), tr("Sum of the times (min)"): sum(times)}
    return tuple((label, f"{round(figure, 3):,.12g}") for label, figure in totals.items())


def _units(measure: Column) -> list[Settlement]:
    names = (
        {"m": tr("Metres"), "km": tr("Kilometres")}
        if measure is schema.DISTANCE
        else {"min": tr("Minutes"), "h": tr("Hours")}
    )
    return [Settlement(label, "unit", unit) for unit, label in names.items()]


def _look_like_metres(km: Iterable[float]) -> bool:
    roads = [length for length in km if length != NO_ROAD]
    return 2 * sum(km > _LONGEST_USUAL_KM for km in roads) > len(roads)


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
