"""One flood's trucks: the time-space diagram, the timeline and the lists, all with one filter and one selection."""

from dataclasses import replace

import numpy as np
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QBoxLayout, QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.plan import ScenarioPlan, Trip
from floodplanner.domain.project import Project, Units
from floodplanner.gui.charts.time_space import TimeSpaceDiagram
from floodplanner.gui.charts.timeline import TruckTimeline
from floodplanner.gui.charts.timetable import Timetable
from floodplanner.gui.results.panels import Split, TablePanel, column
from floodplanner.gui.widgets.basics import Label, row
from floodplanner.gui.widgets.chooser import Chooser
from floodplanner.gui.widgets.tabs import Tabs
from floodplanner.reports import tables, wording

_LEAST_SHARE, _MOST_SHARE = 0.4, 0.62
_ROOM_FOR_BOTH = 1000


class TripsView(QWidget):
    def __init__(self, *leading: QWidget) -> None:
        """`leading` are controls to stand before the filters."""
        super().__init__()
        self._project, self._flood = Project(), ScenarioPlan("", 1, 0, {}, ())
        self._timetable = Timetable(self._project, {}, ())
        self._listed: list[int] = []
        self.layer = Chooser(tr("Show the trucks, or one material with the stock left"), self._filter)
        self.stockpile = Chooser(tr("Show only the trips from one stockpile"), self._filter, letters=10)
        self.site = Chooser(tr("Show only the trips to one site"), self._filter, letters=9)
        self.truck = Chooser(tr("Show only the trips of one truck"), self._filter, letters=8)
        self.diagram, self.timeline = TimeSpaceDiagram(), TruckTimeline()
        self.trips, self.lanes = TablePanel(titled=False, whole_rows=True), TablePanel(titled=False)
        self.trips.view.setSelectionMode(self.trips.view.SelectionMode.SingleSelection)
        self.charts, self.lists = Tabs(), Tabs()
        for chart in (self.diagram, self.timeline):
            self.charts.addTab(chart, chart.accessibleName())
            chart.picked.connect(self._pick)
        self.lists.addTab(self.trips, tr("Trips"))
        self.lists.addTab(self.lanes, tr("Lanes"))
        self.trips.view.row_chosen.connect(self._light)
        self._split = Split(self.charts, self.lists)
        self._split.give_table(_LEAST_SHARE)
        self._dragged = False
        self.charts.show()
        self._split.splitterMoved.connect(self._keep_split)
        self.lists.currentChanged.connect(self._make_room)
        layout = column(parent=self)
        layout.setSpacing(4)
        filters = (Label(tr("Layer")), self.layer, Label(tr("Filter")), self.stockpile, self.site, self.truck)
        self._controls = QBoxLayout(QBoxLayout.Direction.LeftToRight)
        self._rows = [row(*leading, None), row(*filters, None)] if leading else [row(*filters, None)]
        for controls in self._rows:
            self._controls.addLayout(controls)
        self._controls.setStretch(0, 1)
        layout.addLayout(self._controls)
        layout.addWidget(self._split, 1)

    def show_flood(self, project: Project, allocation: Units, flood: ScenarioPlan) -> None:
        self._project, self._flood = project, flood
        table = self._timetable = Timetable(project, allocation, flood.trips)
        places = [*table.stockpiles, *table.sites]
        self.layer.offer(table.materials, tr("Trucks"))
        self.stockpile.offer([places[at] for at in np.unique(table.stockpile)], tr("All stockpiles"))
        self.site.offer([places[at] for at in np.unique(table.site)], tr("All sites"))
        self.truck.offer(table.trucks, tr("All trucks"))
        self._filter()
        self._make_room()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """In a narrow window the filters take a row of their own, and the charts take turns with the lists."""
        narrow = self.width() < _ROOM_FOR_BOTH
        if narrow != self.charts.isHidden():
            tabs = self.lists if narrow else self.charts
            for place, chart in enumerate((self.diagram, self.timeline)):
                tabs.insertTab(place, chart, chart.accessibleName())
            self.charts.setHidden(narrow)
            for each in (self.charts, self.lists):
                each.setCurrentIndex(0)
        cramped = sum(controls.sizeHint().width() for controls in self._rows) > 1.15 * self.width()
        self._controls.setDirection(QBoxLayout.Direction.TopToBottom if cramped else QBoxLayout.Direction.LeftToRight)
        self._make_room()

    def _filter(self) -> None:
        table = self._timetable
        layer = None if self.layer.name is None else table.materials.index(self.layer.name)
        shown = table.matching(self.stockpile.name, self.site.name, self.truck.name, layer)
        self._listed = np.flatnonzero(shown).tolist()
        trips = tuple(table.trips[number] for number in self._listed)
        self.trips.view.clearSelection()
        self.trips.show_table(_trip_list(trips, len(table.trips), mixed=len(self._project.trucks) > 1))
        self.trips.view.scrollToTop()
        self.lanes.show_table(tables.movement_table(self._project, replace(self._flood, trips=trips)))
        for chart in (self.diagram, self.timeline):
            chart.show_trips(table, shown, layer)

    def _make_room(self) -> None:
        """A wide list pushes the diagram aside, until the user has shared out the width."""
        if not self._dragged and isinstance(shown := self.lists.currentWidget(), TablePanel):
            self._split.fit_table(shown, _LEAST_SHARE, _MOST_SHARE)

    def _keep_split(self) -> None:
        self._dragged = True

    def _pick(self, trip: int) -> None:
        """A chart's choice goes through the list, which lights both charts."""
        if trip in self._listed:
            self.trips.view.go_to(self._listed.index(trip))
        else:
            self.trips.view.clearSelection()
        self._select(trip)

    def _light(self, listed: int) -> None:
        self._select(self._listed[listed] if listed >= 0 else -1)

    def _select(self, trip: int) -> None:
        for chart in (self.diagram, self.timeline):
            chart.select(trip)


class DeferredTripsView(QWidget):
    """Builds and fills its view only when in sight, so that a page with many tabs comes up at once."""

    def __init__(self) -> None:
        super().__init__()
        self.view: TripsView | None = None
        self._waiting: tuple[Project, Units, ScenarioPlan] | None = None
        self._column = column(parent=self)

    def show_flood(self, project: Project, allocation: Units, flood: ScenarioPlan) -> None:
        self._waiting = (project, allocation, flood)
        if self.isVisible():
            self._catch_up()

    def showEvent(self, event: QShowEvent) -> None:
        self._catch_up()

    def _catch_up(self) -> None:
        if self.view is None:
            self.view = TripsView()
            self._column.addWidget(self.view)
        if self._waiting:
            self.view.show_flood(*self._waiting)
            self._waiting = None


def _trip_list(trips: tuple[Trip, ...], total: int, mixed: bool) -> tables.Table:
    """Narrower than the reports' table of trips, to stand beside the diagram, which shows the way back."""
    columns = (
        *map(tables.Column, (tr("Truck"), tr("From"), tr("To"))),
        *(tables.Column(title, "clock") for title in (tr("Start"), tr("Finish"))),
        tables.Column(tr("Load")),
        *([tables.Column(tr("Truck type"))] if mixed else []),
    )
    rows = [
        (t.truck, t.stockpile, t.site, t.start_min, t.finish_min, wording.load(t.load), t.truck_type)[: len(columns)]
        for t in trips
    ]
    note = tr("Showing {shown} of {trips}. Select one to light up that truck's whole day.")
    return tables.Table(
        tr("Trips"), columns, rows, note.format(shown=wording.count(len(rows)), trips=wording.trips(total))
    )
