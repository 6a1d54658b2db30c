"""Distances and travel times: stockpiles down, where they go across, and the farther the deeper the shade."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from PySide6.QtGui import QColor

from floodplanner.domain import schema
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.project import NO_ROAD, Lane, Project
from floodplanner.gui.network.sheet import Sheet, cells_of
from floodplanner.gui.theme import blend, colours
from floodplanner.gui.widgets.schema_columns import parse_cell
from floodplanner.gui.widgets.table_model import Cell, EditableModel, ViewColumn

# Amber, so that it is never taken for the blue of a selection.
_HEAT, _DEEPEST = "#e89c1c", 0.5


def heat(share: float) -> QColor:
    """The shade of a figure that lies `share` of the way from the least to the greatest."""
    return blend(colours().surface, _HEAT, 0.04 + share * (_DEEPEST - 0.04))


class LaneSheet(Sheet):
    def fill(self, model: EditableModel, project: Project) -> None:
        assert self.table.across
        figures = self._figures(project)
        stockpiles, ends = [each.name for each in project.stockpiles], self._ends(project)
        rows = [[figures.get((stockpile, end)) for end in ends] for stockpile in stockpiles]
        low, high = self.extent(project) or (0, 0)

        def shade(row: int, column: int) -> QColor | None:
            figure = rows[row][column]
            return None if figure is None or figure == NO_ROAD else heat((figure - low) / (high - low or 1))

        model.shade = shade
        model.hint = lambda row, column: self._hint(project, (stockpiles[row], ends[column]))
        tip = self.table.across.explanation()
        model.set_table([ViewColumn(end, True, _show, tip, parse=self._parse) for end in ends], rows, stockpiles)

    def extent(self, project: Project) -> tuple[float, float] | None:
        """The least and the greatest figure."""
        figures = [figure for figure in self._figures(project).values() if figure != NO_ROAD]
        return (min(figures), max(figures)) if figures else None

    def apply(self, project: Project, cells: Mapping[Cell, Any]) -> Project:
        figures, ends = dict(self._figures(project)), self._ends(project)
        for (row, column), figure in cells.items():
            lane = (project.stockpiles[row].name, ends[column])
            if figure is None:
                figures.pop(lane, None)
            else:
                figures[lane] = figure
        changes: dict[str, Any] = {self.table.field: figures}
        return replace(project, **changes)

    def locate(self, project: Project, problems: Iterable[Problem]) -> dict[Cell, Problem]:
        return cells_of(problems, ((each.name,) for each in project.stockpiles), self._ends(project))

    def lacking(self, project: Project) -> str:
        if project.stockpiles and project.sites:
            return ""
        return tr("Add stockpiles and sites first, or import a distance table, which creates them.")

    def _ends(self, project: Project) -> list[str]:
        return [place.name for place in getattr(project, schema.listing_across(self.table).field)]

    def _hint(self, project: Project, lane: Lane) -> str:
        """What stands in for a blank."""
        if self.table is not schema.TRAVEL_TIMES:
            return "?"
        known = project.has_road(lane) and project.settings.speed_kmh > 0
        return f"({project.driving_min(lane):,.0f})" if known else ""

    def _figures(self, project: Project) -> Mapping[Lane, float]:
        figures: Mapping[Lane, float] = getattr(project, self.table.field)
        return figures

    def _parse(self, text: str) -> Any:
        assert self.table.across
        return NO_ROAD if name_key(text) in (schema.NO_ROAD_MARK, "×") else parse_cell(self.table.across, text)


class TransferSheet(LaneSheet):
    """Distances between stockpiles. What is typed one way also fills the way back, while that is blank."""

    def apply(self, project: Project, cells: Mapping[Cell, Any]) -> Project:
        names = self._ends(project)
        back = {
            (target, source): km
            for (source, target), km in cells.items()
            if km is not None and project.transfer_is_estimate(names[target], names[source])
        }
        return super().apply(project, {**back, **cells})

    def _hint(self, project: Project, lane: Lane) -> str:
        return f"({_show(project.transfer_distance_km(*lane))})" if project.transfer_is_estimate(*lane) else ""


def _show(figure: float) -> str:
    return schema.NO_ROAD_MARK if figure == NO_ROAD else f"{figure:,.2f}".rstrip("0").rstrip(".")
