"""Entering a flood to try: the demand, the closed roads, the stock to start from and the goal."""

from collections.abc import Mapping
from dataclasses import replace

from PySide6.QtWidgets import QButtonGroup, QGridLayout, QRadioButton, QWidget

from floodplanner.domain.findings import Goal
from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.own_names import shown_name, stored_name
from floodplanner.domain.project import CURRENT, Closure, Scenario, TriedFlood, Units
from floodplanner.gui.respond.closures import ClosureGrid
from floodplanner.gui.respond.fleet_grid import FleetGrid
from floodplanner.gui.respond.flood_draft import FloodDraft
from floodplanner.gui.results.panels import column
from floodplanner.gui.results.units_grid import UnitsGrid
from floodplanner.gui.widgets.basics import Button, Card, Label, row
from floodplanner.gui.widgets.chooser import Chooser
from floodplanner.gui.widgets.messages import Message
from floodplanner.reports import wording

_GOALS: dict[Goal, tuple[str, str]] = {
    "cheapest": (tr_later("Cheapest"), tr_later("The least cost that meets the deadline")),
    "soonest": (tr_later("Soonest"), tr_later("The earliest finish, even if it costs more")),
    "contractor": (tr_later("Contractor's view"), tr_later("The dispatch that earns the contractor the most")),
}


class FloodForm(QWidget):
    """The first tab of the what-if."""

    def __init__(self, day: FloodDraft) -> None:
        super().__init__()
        self._day = day
        self._known: list[Scenario] = []
        self.source = Chooser(tr("Fill in the demand and closed roads of a known flood"), self._load, letters=16)
        self.clear = Button(tr("Clear"), self._clear)
        self.demand, self.roads = UnitsGrid(tr("Demand"), self._enter_demand), ClosureGrid(self._enter_closures)
        self.fleet = FleetGrid(self._enter_fleet)
        self.stock = Chooser(tr("The stock to start from"), self._choose, letters=16)
        self.ticked = Label(role="muted", wrap=True)
        self.goals = QButtonGroup(self)
        for number, (name, meaning) in enumerate(_GOALS.values()):
            button = QRadioButton(tr(name))
            button.setToolTip(tr(meaning))
            self.goals.addButton(button, number)
        self.goals.idClicked.connect(self._choose)
        self.source.setMinimumWidth(self.fontMetrics().horizontalAdvance(tr("Load a known flood…")) + 42)
        self.go, self.hint = Button(tr("Work it out"), day.work_out, "primary"), Message()
        self._lay_out()
        day.document.tasks.changed.connect(self._enable)

    def refresh(self) -> None:
        day, project = self._day, self._day.document.project
        flood, request = day.flood(), day.request()
        names = {scenario.name for scenario in project.scenarios}
        past = [Scenario(event.name, event.demand) for event in project.history if event.name not in names]
        if (known := [*project.scenarios, *past]) != self._known or not self.source.count():
            self._known = known
            self.source.offer([each.name for each in known], tr("Load a known flood…"))
        self.source.setEnabled(bool(known))
        self.demand.show_units(flood.demand, [s.name for s in project.sites], [m.name for m in project.materials])
        self.roads.show_closures(project, frozenset(flood.closures))
        self.fleet.show_fleet(project.trucks, day.entries.fleet)
        # A tick may lie out of sight in a large network.
        ticked = [
            tr("{stockpile} (cut off)").format(stockpile=stockpile) if site is None else f"{stockpile} → {site}"
            for stockpile, site in flood.closures
        ]
        advice = tr("Closed: {roads}.") if ticked else tr("Tick each closed road, or a stockpile that is cut off.")
        self.ticked.setText(advice.format(roads=wording.names(ticked, most=6)))
        self.stock.offer(list(map(shown_name, day.stocks())))
        self.stock.choose(shown_name(request.allocation) if request else None)
        self.goals.button(list(_GOALS).index(day.goal)).setChecked(True)
        text = tr("There is no stock to send. Enter today's on the Network page as the allocation “{name}”, or plan.")
        self.hint.say(
            "" if request else text.format(name=shown_name(CURRENT)),
            "warning",
            (tr("Plan"), day.document.plan_requested.emit),
        )
        self._enable()

    def _lay_out(self) -> None:
        grid = QGridLayout()
        grid.setHorizontalSpacing(16)
        grid.addLayout(row(Label(tr("Demand (units)"), "heading"), None, self.source, self.clear), 0, 0)
        grid.addWidget(Label(tr("Closed roads"), "heading"), 0, 1)
        grid.addWidget(self.demand, 1, 0)
        grid.addWidget(Label(tr("Type the units, or paste them from Excel."), "muted", wrap=True), 2, 0)
        roads_and_trucks = column(self.roads, self.ticked, self.fleet)
        roads_and_trucks.setStretch(0, 1)
        roads_and_trucks.setSpacing(2)
        grid.addLayout(roads_and_trucks, 1, 1, 2, 1)
        grid.setRowStretch(1, 1)
        grid.setColumnMinimumWidth(0, 352)  # Room for the sites and three materials.
        grid.setColumnStretch(0, 2)
        grid.setColumnStretch(1, 3)
        foot = Card()
        choices = row(Label(tr("Stock")), self.stock, Label(tr("Goal")), *self.goals.buttons(), None, self.go)
        choices.insertSpacing(2, 20)
        foot.body.addLayout(choices)
        foot.body.setContentsMargins(12, 6, 12, 6)
        column(self.hint, foot, parent=self).insertLayout(0, grid, 1)

    def _enable(self) -> None:
        self.go.setEnabled(self.stock.count() > 0 and not self._day.running)

    def _load(self) -> None:
        if self.source.name is not None:
            flood = self._known[self.source.currentIndex() - 1]
            self.source.choose(None)
            self._day.enter(TriedFlood(flood.demand, flood.closures, self._day.entries.fleet, flood.name))

    def _clear(self) -> None:
        self._day.enter(TriedFlood())

    def _enter_demand(self, demand: Units) -> None:
        self._day.enter(replace(self._day.entries, demand=demand, name=""))

    def _enter_closures(self, closures: frozenset[Closure]) -> None:
        self._day.enter(replace(self._day.entries, closures=tuple(sorted(closures, key=str)), name=""))

    def _enter_fleet(self, fleet: Mapping[str, int]) -> None:
        self._day.enter(replace(self._day.entries, fleet=fleet))

    def _choose(self) -> None:
        self._day.choose(self.stock.name and stored_name(self.stock.name), list(_GOALS)[self.goals.checkedId()])
