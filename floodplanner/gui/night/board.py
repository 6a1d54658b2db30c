"""The one screen: trucks and calls above, requests and stock below."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QWidget

from floodplanner.domain.language import tr
from floodplanner.gui.night.calls import CallsPanel
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.night.entering import Entering, priority_command
from floodplanner.gui.night.requests import RequestsPanel
from floodplanner.gui.night.stock import StockTable
from floodplanner.gui.night.trucks import TrucksPanel
from floodplanner.gui.results.panels import Notes, Overflow, column
from floodplanner.gui.widgets.basics import Button, Label, set_tone
from floodplanner.gui.widgets.messages import Message
from floodplanner.reports.night import advice, wording
from floodplanner.reports.wording import numbers


class Board(QSplitter):
    """Whatever comes and goes lies below the trucks, so that their buttons never move under the pointer."""

    def __init__(self, duty: Duty, entering: Entering, show_trouble: Callable[[], object]) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._duty, self._entering = duty, entering
        self.trucks, self.requests = TrucksPanel(duty, entering), RequestsPanel(duty, entering)
        self.calls, self.stock = CallsPanel(duty), StockTable(duty, entering)
        self.cure, self.closed = Message(), Notes()
        self.show_all = Button(tr("Show all"), show_trouble)
        self.cure.add_button(self.show_all)
        set_tone(self.closed, "error")
        stock_title = Label(tr("Stock now (and after the orders)"), "muted")
        lower = _beside(_together(self.requests, self.cure), _together(stock_title, self.stock, self.closed), 57)
        self.below = Overflow(lower)
        self.addWidget(_beside(self.trucks, self.calls, 65))
        self.addWidget(self.below)
        self.setSizes([5800, 4200])

    def refresh(self) -> None:
        for part in (self.trucks, self.requests, self.calls, self.stock):
            part.refresh()
        dispatch = self._duty.dispatch
        offer = None
        if urgent := advice.priority_offered(dispatch):
            offer = (priority_command(*urgent), partial(self._entering.switch_priority, *urgent))
        self.cure.say(advice.first_advice(dispatch) if self._duty.ready else "", "warning", offer)
        lanes = (wording.road_text(*closed) for closed in dispatch.situation.closed)
        roads = numbers.names((*wording.closed_stretches(dispatch.situation), *lanes), most=3)
        self.closed.say([tr("Closed: {roads}.").format(roads=roads)] if roads else [])


def _together(*parts: QWidget) -> QWidget:
    holder = QWidget()
    column(*parts, parent=holder).setSpacing(4)
    return holder


def _beside(left: QWidget, right: QWidget, left_percent: int) -> QSplitter:
    splitter = QSplitter(childrenCollapsible=False)
    splitter.setMinimumHeight(180)  # A splitter knows nothing of wrapped text, which would overlap a table.
    splitter.addWidget(left)
    splitter.addWidget(right)
    splitter.setSizes([100 * left_percent, 100 * (100 - left_percent)])
    return splitter
