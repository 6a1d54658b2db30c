"""The one screen: trucks and calls above, requests and stock below, and the advice under them."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSplitter, QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.night.situation import Request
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

_PAUSE_MS = 30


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
        self._lower = _beside(self.requests, _together(stock_title, self.stock, self.closed, growing=self.stock), 57)
        self._lower.setMinimumHeight(120)
        self.below = Overflow(_together(self._lower, self.cure, growing=self._lower))
        self.addWidget(_beside(self.trucks, self.calls, 65))
        self.addWidget(self.below)
        self._was_filled = False
        self._dragged: set[QSplitter] = set()
        for splitter in (self, self._lower):
            splitter.splitterMoved.connect(lambda *_, moved=splitter: self._dragged.add(moved))
        self._sharing = QTimer(self, singleShot=True, interval=0)
        self._sharing.timeout.connect(self._share_room)
        for part in (self.trucks, self.requests, self.calls):
            part.table.rows_fitted.connect(self._sharing.start)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._sharing.start()

    def refresh(self) -> None:
        if self._was_filled:
            for part in (self.trucks, self.requests, self.calls, self.stock):
                part.refresh()
        else:
            self._was_filled = True
            self._fill_in_turns(self.trucks.refresh, self.requests.refresh, self.calls.refresh, self.stock.refresh)
        dispatch = self._duty.dispatch
        offer = None
        if urgent := advice.priority_offered(dispatch):
            offer = (priority_command(*urgent), partial(self._give_priority, urgent))
        self.cure.say(advice.first_advice(dispatch) if self._duty.ready else "", "warning", offer)
        roads = numbers.names(wording.all_closed(dispatch.situation), most=3)
        self.closed.say([tr("Closed: {roads}.").format(roads=roads)] if roads else [])
        self._sharing.start()

    def _give_priority(self, requests: list[Request]) -> None:
        self.requests.table.setFocus()  # The button goes, and would hand the keys to a menu.
        self._entering.switch_priority(*requests)

    def _fill_in_turns(self, first: Callable[[], None], *rest: Callable[[], None]) -> None:
        """The first filling takes twice as long as any other, so the window is painted after each table."""
        first()
        if rest:
            QTimer.singleShot(_PAUSE_MS, self, partial(self._fill_in_turns, *rest))

    def _share_room(self) -> None:
        """By what each part has to show, until the officer drags a divider. If both need more, each gets about half."""
        if self._lower not in self._dragged:
            width = sum(self._lower.sizes())
            stock = min(max(self.stock.width_wanted(), width * 28 // 100), width * 43 // 100)
            self._lower.setSizes([width - stock, stock])
        if self not in self._dragged and not self.below.isHidden():
            height, trucks = sum(self.sizes()), self.trucks.table.wanted_height
            advice = self.below.height() - self._lower.height()
            hidden = self.stock.verticalHeader().length() - self.stock.viewport().height()
            left = height - max(self.requests.table.wanted_height, self._lower.height() + hidden) - advice
            calls = self.calls.table.y() + self.calls.table.wanted_height
            if trucks < left:
                upper = max((trucks + left) // 2, min(calls, left))
            else:
                upper = min(trucks, max(height * 55 // 100, left))
            self.setSizes([upper, height - upper])


def _together(*parts: QWidget, growing: QWidget) -> QWidget:
    holder = QWidget()
    layout = column(*parts, parent=holder)
    layout.setSpacing(4)
    layout.setStretchFactor(growing, 1)
    return holder


def _beside(left: QWidget, right: QWidget, left_percent: int) -> QSplitter:
    splitter = QSplitter(childrenCollapsible=False)
    splitter.setMinimumHeight(180)  # A splitter knows nothing of wrapped text, which would overlap a table.
    splitter.addWidget(left)
    splitter.addWidget(right)
    splitter.setSizes([100 * left_percent, 100 * (100 - left_percent)])
    return splitter
