"""Putting a survey's figures into a project, and what that would change."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import NamedTuple

from floodplanner.domain import schema
from floodplanner.domain.column import Table
from floodplanner.domain.project import NO_ROAD, Lane, Project
from floodplanner.roads.survey import Survey

LARGE_SHARE = 0.2
LARGE_KM, LARGE_MIN = 1, 5
TABLES = (schema.DISTANCES, schema.TRAVEL_TIMES, schema.TRANSFER_DISTANCES)


class Cell(NamedTuple):
    """A figure in one of the three tables."""

    table: Table
    lane: Lane


class Difference(NamedTuple):
    """A figure of the project's, beside the map's."""

    cell: Cell
    entered: float
    measured: float

    @property
    def share(self) -> float:
        """Of the larger figure; 1 if only one of the two has a road."""
        low, high = sorted((self.entered, self.measured))
        return 1 - low / high


def entered_cells(project: Project, survey: Survey) -> list[Cell]:
    """Those that have a figure, which the survey would replace."""
    return [
        Cell(table, lane) for table in TABLES for lane in _figures(survey, table) if lane in _figures(project, table)
    ]


def large_differences(project: Project, survey: Survey) -> list[Difference]:
    """Table by table, the largest first."""
    large = []
    for cell in entered_cells(project, survey):
        each = Difference(cell, _figures(project, cell.table)[cell.lane], _figures(survey, cell.table)[cell.lane])
        least = LARGE_MIN if cell.table is schema.TRAVEL_TIMES else LARGE_KM
        if each.entered != each.measured and abs(each.entered - each.measured) > least and each.share > LARGE_SHARE:
            large.append(each)
    return sorted(large, key=lambda each: (TABLES.index(each.cell.table), -each.share))


def filled(project: Project, survey: Survey, keep: Collection[Cell] = ()) -> Project:
    """A lane that keeps its distance keeps its time too, since the map's time is for another route."""
    distances, times, transfers = ({cell.lane for cell in keep if cell.table is table} for table in TABLES)
    times = {lane for lane in times if project.travel_min[lane] != NO_ROAD}
    distances_km = _merged(project.distances_km, survey.distances_km, distances)
    travel_min = _merged(project.travel_min, survey.travel_min, distances | times)
    transfer_km = _merged(project.transfer_km, survey.transfer_km, transfers)
    return replace(
        project, distances_km=distances_km, travel_min=travel_min, transfer_km=transfer_km, roads=survey.roads
    )


def _merged(entered: Mapping[Lane, float], measured: Mapping[Lane, float], kept: set[Lane]) -> dict[Lane, float]:
    return {**entered, **{lane: figure for lane, figure in measured.items() if lane not in kept}}


def _figures(source: Project | Survey, table: Table) -> Mapping[Lane, float]:
    figures: Mapping[Lane, float] = getattr(source, table.field)
    return figures
