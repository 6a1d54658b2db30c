"""Named allocations, one below the other, each with a row for every stockpile."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import Any

from PySide6.QtGui import QColor

from floodplanner.domain import schema
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.own_names import shown_name, stored_name
from floodplanner.domain.project import CURRENT, Project, Units
from floodplanner.gui.network.sheet import ListSheet, cells_of, check_name, unused_name
from floodplanner.gui.theme import colours
from floodplanner.gui.widgets.schema_columns import editable_column
from floodplanner.gui.widgets.table_model import Cell, EditableModel, ViewColumn

_FIRST_MATERIAL = 2


class AllocationSheet(ListSheet):
    def fill(self, model: EditableModel, project: Project) -> None:
        assert self.table.across
        materials = [material.name for material in project.materials]
        columns = [editable_column(schema.ALLOCATION), ViewColumn(tr(schema.STOCKPILE.header))]
        columns += [editable_column(self.table.across, material) for material in materials]
        rows = [
            [
                shown_name(name),
                stockpile,
                *(project.allocations[name].get(stockpile, {}).get(each, 0) for each in materials),
            ]
            for name, stockpile in _rows(project)
        ]
        height = len(project.stockpiles)
        model.shade = lambda row, _: QColor(colours().window) if row // height % 2 else None
        model.set_table(columns, rows)

    def apply(self, project: Project, cells: Mapping[Cell, Any]) -> Project:
        rows = _rows(project)
        allocations = {
            name: {place: dict(units) for place, units in allocation.items()}
            for name, allocation in project.allocations.items()
        }
        names = {name: name for name in allocations}
        for (row, column), value in cells.items():
            name, stockpile = rows[row]
            if column >= _FIRST_MATERIAL:
                material = project.materials[column - _FIRST_MATERIAL].name
                if allocations[name].get(stockpile, {}).get(material, 0) != (value or 0):
                    allocations[name].setdefault(stockpile, {})[material] = value or 0
            elif value != shown_name(name):
                names[name] = stored_name(value)
        for old, new in names.items():
            if new != old:
                check_name(new, (name for other, name in names.items() if other != old))
        if CURRENT in allocations:
            project = _following(project, allocations[CURRENT])
        return replace(project, allocations={names[name]: units for name, units in allocations.items()})

    def locate(self, project: Project, problems: Iterable[Problem]) -> dict[Cell, Problem]:
        columns = [*(column.header for column in self.table.columns), *(each.name for each in project.materials)]
        return cells_of(problems, _rows(project), columns)

    def lacking(self, project: Project) -> str:
        return "" if project.stockpiles and project.materials else tr("Add stockpiles and materials first.")

    def add_caption(self) -> str:
        return tr("Add an allocation")

    def add(self, project: Project) -> Project:
        taken = project.allocations
        name = unused_name(tr(schema.ALLOCATION.header), taken) if CURRENT in taken else CURRENT
        return replace(project, allocations={**taken, name: {}})

    def names(self, project: Project, rows: Collection[int]) -> list[str]:
        return [shown_name(name) for name in _chosen(project, rows)]

    def remove(self, project: Project, rows: Collection[int]) -> Project:
        gone = _chosen(project, rows)
        return replace(
            project, allocations={name: each for name, each in project.allocations.items() if name not in gone}
        )


def _following(project: Project, recounted: Units) -> Project:
    """Available follows today's stock, unless the user has set it apart."""
    materials = []
    for material in project.materials:
        before, after = (
            sum(row.get(material.name, 0) for row in stock.values())
            for stock in (project.allocations[CURRENT], recounted)
        )
        follows = after != before and material.available in (None, before)
        materials.append(replace(material, available=after) if follows else material)
    return replace(project, materials=tuple(materials))


def _chosen(project: Project, rows: Collection[int]) -> list[str]:
    return list(dict.fromkeys(name for row, (name, _) in enumerate(_rows(project)) if row in rows))


def _rows(project: Project) -> list[tuple[str, str]]:
    return [(name, stockpile.name) for name in project.allocations for stockpile in project.stockpiles]
