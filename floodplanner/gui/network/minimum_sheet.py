"""Minimum stock: stockpiles down, materials across."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from floodplanner.domain import schema
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project
from floodplanner.gui.network.sheet import Sheet, cells_of
from floodplanner.gui.widgets.schema_columns import editable_column
from floodplanner.gui.widgets.table_model import Cell, EditableModel


class MinimumSheet(Sheet):
    """What each stockpile must keep."""

    def fill(self, model: EditableModel, project: Project) -> None:
        stockpiles, materials = [each.name for each in project.stockpiles], [each.name for each in project.materials]
        columns = [replace(editable_column(schema.MINIMUM, material), blank="0") for material in materials]
        rows = [[project.minimum_stock.get(name, {}).get(material) for material in materials] for name in stockpiles]
        model.set_table(columns, rows, stockpiles)

    def apply(self, project: Project, cells: Mapping[Cell, Any]) -> Project:
        minimums = {stockpile: dict(row) for stockpile, row in project.minimum_stock.items()}
        for (row, column), units in cells.items():
            kept, material = minimums.setdefault(project.stockpiles[row].name, {}), project.materials[column].name
            if units:
                kept[material] = units
            else:
                kept.pop(material, None)
        return replace(project, minimum_stock={stockpile: row for stockpile, row in minimums.items() if row})

    def locate(self, project: Project, problems: Iterable[Problem]) -> dict[Cell, Problem]:
        materials = (material.name for material in project.materials)
        return cells_of(problems, ((stockpile.name,) for stockpile in project.stockpiles), materials)

    def lacking(self, project: Project) -> str:
        return "" if project.stockpiles and project.materials else tr("Add stockpiles and materials first.")
