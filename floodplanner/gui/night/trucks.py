"""Where each truck is, what it does next, and the button that records it."""

from PySide6.QtWidgets import QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.night.changes import open_calls
from floodplanner.domain.night.clock import clock_text
from floodplanner.domain.night.records import Order
from floodplanner.domain.night.situation import Situation, VehicleState
from floodplanner.domain.night.ways import is_cut_off
from floodplanner.gui.night.board_table import BoardTable, Buttons, Cell, Text
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.night.entering import Entering
from floodplanner.gui.results.panels import column
from floodplanner.reports.wording import numbers


class TrucksPanel(QWidget):
    """The rows keep the order of the Vehicles list, so that a truck is always where it was."""

    def __init__(self, duty: Duty, entering: Entering) -> None:
        super().__init__()
        self._duty = duty
        self._untold: set[str] = set()
        self.table = BoardTable(tr("Vehicles"), ((tr("Vehicle"), 0), (tr("Now"), 1), (tr("Next trip"), 1), ("", 0)))
        self.table.when_empty = tr("There is no vehicle yet. List them under Vehicles.")
        self.table.pressed_in.connect(lambda vehicle, _: entering.advance(vehicle))
        column(self.table, parent=self)

    def refresh(self) -> None:
        self._untold = {call.vehicle for call in open_calls(self._duty.situation) if call.urgent}
        self.table.show_rows({name: self._row(state) for name, state in self._duty.situation.vehicles.items()})

    def _row(self, state: VehicleState) -> list[Cell]:
        situation, vehicle = self._duty.situation, state.vehicle
        order = situation.next_orders.get(vehicle.name)
        if not state.in_service:
            button = Buttons((tr("Returned…") if state.haul else tr("In service…"),))
        elif state.haul:
            button = Buttons((tr("Has delivered"),), primary=True)
        else:
            button = Buttons((tr("Has departed") if order else tr("Departed…"),))
        who = Text(vehicle.name, f"{vehicle.driver} {vehicle.phone}".strip(), "info")
        return [who, _whereabouts(situation, state), self._next_trip(vehicle.name, order), button]

    def _next_trip(self, vehicle: str, issued: Order | None) -> Text:
        """The issued order while there is one, since that is what the driver has and what the button records."""
        dispatch = self._duty.dispatch
        planned = next(iter(dispatch.by_vehicle.get(vehicle, ())), None)
        if issued and planned and issued.is_same_job(planned):
            if vehicle in self._untold:
                return Text(tr("Driver not yet told"), self._lane(planned), "warning")
            load = numbers.load(planned.load)
            if planned.start != issued.start:
                load = tr("{load} · issued for {time}").format(
                    load=load, time=clock_text(issued.start, dispatch.situation.at)
                )
            return Text(self._lane(planned), load)
        if issued:
            return Text(tr("To be changed"), self._lane(issued), "warning")
        if planned:
            return Text("", tr("Not yet issued: {trip}").format(trip=self._lane(planned)))
        return Text("", tr("None"))

    def _lane(self, order: Order) -> str:
        return f"{clock_text(order.start, self._duty.situation.at)}  {order.stockpile} → {order.site}"


def _whereabouts(situation: Situation, state: VehicleState) -> Text:
    name, haul = state.vehicle.name, state.haul
    if not state.in_service:
        aboard = tr("Aboard: {load}").format(load=numbers.load(haul.load)) if haul else ""
        return Text(tr("Out of service"), aboard, "warning")
    if haul:
        text = tr("To {site}, expected {time}").format(site=haul.site, time=clock_text(haul.expected, situation.at))
    elif state.site and state.free_from:
        text = tr("Unloaded at {site}, {time}").format(site=state.site, time=clock_text(state.free_from, situation.at))
    else:
        text = tr("Empty, last at {stockpile}").format(stockpile=state.stockpile)
    if overdue_min := situation.overdue_min(name):
        alarm = tr("Delivery {delay} overdue") if haul else tr("Departure {delay} overdue")
        return Text(alarm.format(delay=numbers.duration(overdue_min)), text, "error")
    if haul and is_cut_off(situation, haul):
        return Text(tr("Its road is closed: ring the driver"), text, "error")
    if haul and haul.diverted:
        return Text(tr("On a detour: its time is an estimate"), text, "warning")
    return Text(text, numbers.load(haul.load) if haul else "")
