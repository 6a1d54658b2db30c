"""Whole units by place and material, to type or paste into."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from floodplanner.domain import schema
from floodplanner.domain.project import Units
from floodplanner.gui.widgets.schema_columns import editable_column
from floodplanner.gui.widgets.table_model import Cell, EditableModel
from floodplanner.gui.widgets.table_view import TableView


def restricted(units: Units, places: Sequence[str], materials: Sequence[str]) -> Units:
    """Without zeros, and without the names that the project no longer has."""
    rows = {place: {name: n for name in materials if (n := units.get(place, {}).get(name))} for place in places}
    return {place: row for place, row in rows.items() if row}


class UnitsGrid(TableView):
    def __init__(self, purpose: str, edited: Callable[[Units], object]) -> None:
        self.cells = EditableModel(self._commit)
        super().__init__(self.cells)
        self.setAccessibleName(purpose)
        self._edited = edited

    def show_units(self, units: Units, places: Sequence[str], materials: Sequence[str]) -> None:
        columns = [editable_column(schema.QUANTITY, name) for name in materials]
        rows = [[units.get(place, {}).get(name) or None for name in materials] for place in places]
        self.cells.set_table(columns, rows, places)

    def _commit(self, values: Mapping[Cell, Any]) -> None:
        self._edited(
            {
                place: {
                    material.title: int(number)
                    for at, material in enumerate(self.cells.columns)
                    if (number := values.get((row, at), self.cells.rows[row][at]))
                }
                for row, place in enumerate(self.cells.row_titles)
            }
        )
