"""How many trucks of each type the what-if may use."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.domain.project import TruckType
from floodplanner.gui.widgets.schema_columns import editable_column
from floodplanner.gui.widgets.table_model import Cell, EditableModel
from floodplanner.gui.widgets.table_view import TableView
from floodplanner.reports import wording

_FLEET = next(column for column in schema.TRUCKS.columns if column.field == "fleet")


class FleetGrid(TableView):
    def __init__(self, edited: Callable[[Mapping[str, int]], object]) -> None:
        self.cells = EditableModel(self._commit)
        super().__init__(self.cells)
        self.setAccessibleName(tr("Trucks to use"))
        self._edited = edited

    def show_fleet(self, trucks: Sequence[TruckType], today: Mapping[str, int]) -> None:
        tip = tr("How many of these may be used. Blank: the Fleet on the Network page.")
        columns = [
            replace(
                editable_column(_FLEET, truck.name),
                tooltip=tip,
                blank=tr("no limit") if truck.fleet is None else wording.count(truck.fleet),
            )
            for truck in trucks
        ]
        self.cells.set_table(columns, [[today.get(truck.name) for truck in trucks]], [tr("Trucks to use")])
        self.fit_height(1)

    def _commit(self, values: Mapping[Cell, Any]) -> None:
        counts = (values.get((0, at), shown) for at, shown in enumerate(self.cells.rows[0]))
        self._edited({truck.title: n for truck, n in zip(self.cells.columns, counts, strict=True) if n is not None})
