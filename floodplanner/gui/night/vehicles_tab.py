"""The list of real trucks, to type or paste into."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.night.checks import check_vehicles
from floodplanner.domain.night.records import Vehicle
from floodplanner.domain.night.renaming import renamed_in_night
from floodplanner.domain.night.schema import VEHICLES
from floodplanner.gui.network.sheet import cells_of, check_name
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.results.panels import column
from floodplanner.gui.widgets.basics import Button, Label, row
from floodplanner.gui.widgets.messages import Message
from floodplanner.gui.widgets.schema_columns import editable_column
from floodplanner.gui.widgets.table_model import Cell, EditableModel
from floodplanner.gui.widgets.table_view import TableView
from floodplanner.planning.night.duty import vehicles_from_trucks
from floodplanner.reports.wording import numbers

_FIELDS = [each.field for each in VEHICLES.columns]


class VehiclesTab(QWidget):
    """A new plate is followed through the log and the issued orders."""

    def __init__(self, duty: Duty) -> None:
        super().__init__()
        self._duty = duty
        self.model = EditableModel(self._commit, grows=True)
        self.table, self.message = TableView(self.model), Message()
        self.table.setAccessibleName(tr("Vehicles"))
        self.model.refused.connect(lambda fault: self.message.say(fault, "error"))
        self.model.accepted.connect(self.message.clear)
        advice = tr("Type or paste each truck's plate, type, starting stockpile, driver and telephone.")
        bar = row(Label(advice, "muted", wrap=True), Button(tr("Remove"), self._remove))
        bar.setStretch(0, 1)
        column(self.table, self.message, parent=self).insertLayout(0, bar)

    def refresh(self) -> None:
        project, choices = self._duty.document.project, self._choices()
        columns = [
            replace(editable_column(each), choices=choices.get(each.field, ()), least_letters=22)
            for each in VEHICLES.columns
        ]
        self.model.set_table(columns, [[getattr(each, field) for field in _FIELDS] for each in project.vehicles])
        rows, headers = [(each.name,) for each in project.vehicles], [each.header for each in VEHICLES.columns]
        self.model.set_problems(cells_of(check_vehicles(project), rows, headers))

    def fill_from_trucks(self) -> None:
        project = self._duty.document.project
        self._duty.edit(replace(project, vehicles=vehicles_from_trucks(project)), tr("Make the list from Trucks"))
        self.message.say(tr("This list is a guess. Correct each plate, and where each truck really starts."), "warning")

    def _choices(self) -> dict[str, tuple[str, ...]]:
        project = self._duty.document.project
        return {
            "truck": tuple(each.name for each in project.trucks),
            "stockpile": tuple(each.name for each in project.stockpiles),
        }

    def _commit(self, cells: Mapping[Cell, Any]) -> None:
        project, choices = self._duty.document.project, self._choices()
        old = dict(enumerate(project.vehicles))
        # Where there is one type of truck, a new row needs only its plate and its stockpile.
        blank = Vehicle("", choices["truck"][0] if len(choices["truck"]) == 1 else "")
        new = dict(old)
        for (place, at), text in sorted(cells.items()):
            spelt = {name_key(name): name for name in choices.get(_FIELDS[at], ())}
            new[place] = replace(new.get(place, blank), **{_FIELDS[at]: spelt.get(name_key(text), text)})
        names = [each.name for each in new.values()]
        for place, vehicle in new.items():
            if place not in old or vehicle.name != old[place].name:
                check_name(vehicle.name, (other.name for at, other in new.items() if at != place))
            # A plate that a paste has only moved to another row keeps its own entries.
            moved = any(vehicle.name == each.name for each in old.values())
            if place in old and old[place].name not in names and not moved:
                project = renamed_in_night(project, "vehicle", {old[place].name: vehicle.name})
        self._duty.edit(replace(project, vehicles=tuple(new.values())), tr("Edit {table}").format(table=tr("Vehicles")))

    def _remove(self) -> None:
        project = self._duty.document.project
        names = [project.vehicles[place].name for place in self.table.selected_rows()]
        used = {entry.vehicle for entry in project.log}
        used |= {order.vehicle for issue in project.issues for order in issue.orders}
        if busy := [name for name in names if name in used]:
            message = tr("The log or the orders name {vehicles}. To send a truck home, record it as out of service.")
            self.message.say(message.format(vehicles=numbers.names(busy)), "error")
        elif names:
            kept = tuple(each for each in project.vehicles if each.name not in names)
            self._duty.edit(replace(project, vehicles=kept), tr("Remove {names}").format(names=numbers.names(names)))
