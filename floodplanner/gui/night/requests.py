"""Which requests are open, under way, late or done, and what would help those in trouble."""

import math
from datetime import datetime

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.night.clock import clock_text
from floodplanner.domain.night.outlook import RequestOutlook, RequestState
from floodplanner.domain.night.setbacks import setbacks
from floodplanner.domain.night.situation import Request
from floodplanner.gui.night.board_table import BoardTable, Cell, Text
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.night.entering import Entering, priority_command
from floodplanner.gui.results.panels import column
from floodplanner.gui.widgets.basics import Tone, plain_caption
from floodplanner.reports.night import wording
from floodplanner.reports.wording import numbers

_TONES: dict[RequestState, Tone] = {"late": "error", "short": "error", "done": "good"}
_PLACES: dict[RequestState, int] = {"late": 0, "short": 0, "done": 2, "cancelled": 2}


class RequestsPanel(QWidget):
    """Those in trouble come first and those that are done last, each in the order in which they fall due."""

    def __init__(self, duty: Duty, entering: Entering) -> None:
        super().__init__()
        self._duty = duty
        columns = ((tr("Requests"), 1), (tr("State"), 0), (tr("Due"), 0), (tr("Delivered / requested"), 2))
        self.table = BoardTable(tr("Requests"), columns)
        self.table.when_empty = tr("When a site calls, press F2.")
        self.table.setToolTip(tr("Right-click a request to change or cancel it, or to give it priority."))
        self.table.pressed_in.connect(lambda name: entering.revise(self._request(name)))
        self.change, self.priority = QAction(tr("Change or cancel…"), self), QAction(self)
        self.change.triggered.connect(lambda: entering.revise(self._request(self.table.chosen)))
        self.priority.triggered.connect(lambda: entering.switch_priority(self._request(self.table.chosen)))
        self.table.addActions([self.change, self.priority])
        self.table.row_chosen.connect(self._offer)
        column(self.table, parent=self)

    def refresh(self) -> None:
        dispatch = self._duty.dispatch
        requests = sorted(dispatch.requests, key=lambda each: _PLACES.get(each.state, 1))
        set_back = setbacks(dispatch)
        self.table.show_rows({each.request.name: self._row(each, set_back.get(each.request.name)) for each in requests})
        self._offer()

    def _row(self, outlook: RequestOutlook, as_issued: datetime | None) -> list[Cell]:
        request, now = outlook.request, self._duty.situation.at
        known = self._duty.ready or not (outlook.unserved or outlook.planned)
        rest = (
            (tr("Short of: {load}"), outlook.unserved if known else {}),
            (tr("Late: {load}"), outlook.late if known else {}),
            (tr("Under way: {load}"), outlook.under_way),
        )
        coming = " · ".join(text.format(load=numbers.load(load)) for text, load in rest if load)
        if known:
            coming = numbers.sentences([wording.all_but_the_rest(self._duty.situation, outlook), coming])
        finish = outlook.finish if known and not outlook.unserved else None
        when = tr("in by {time}").format(time=clock_text(finish, now)) if finish else ""
        if finish and as_issued:
            when += "\n" + tr("as issued, {time}").format(time=clock_text(as_issued, now))
        return [
            Text(f"{wording.request_name(request)}  {request.site}", request.note, "info"),
            _state(outlook) if known else Text(wording.request_state_name("open")),
            Text(clock_text(request.due, now), when),
            Text(" · ".join(each.replace(" ", "\N{NO-BREAK SPACE}") for each in wording.progress(outlook)), coming),
        ]

    def _request(self, name: str) -> Request:
        return next(each for each in self._duty.situation.requests if each.name == name)

    def _offer(self) -> None:
        chosen = [each for each in self._duty.situation.requests if each.name == self.table.chosen]
        for action in (self.change, self.priority):
            action.setVisible(bool(chosen))
        if chosen:
            self.priority.setText(plain_caption(priority_command(chosen[0])))


def _state(outlook: RequestOutlook) -> Text:
    if outlook.is_tight:
        spare = tr("{minutes} min to spare").format(minutes=math.ceil(outlook.spare_min))
        return Text(wording.request_state_name(outlook.state), spare, "warning")
    late = tr("{delay} late").format(delay=numbers.duration(outlook.late_min)) if outlook.late else ""
    return Text(wording.request_state_name(outlook.state), late, _TONES.get(outlook.state))
