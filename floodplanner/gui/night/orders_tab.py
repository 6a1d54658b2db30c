"""Every planned trip, under what is late or short and what would cure it."""

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from floodplanner.domain.language import tr
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.results.panels import Notes, Scrolled, TablePanel, column
from floodplanner.gui.widgets.basics import Label
from floodplanner.reports.night import documents, tables, wording


class OrdersTab(QWidget):
    """The whole plan, of which the board shows each truck's next trip."""

    def __init__(self, duty: Duty) -> None:
        super().__init__()
        self._duty = duty
        self.title, self.findings = Label(role="heading", wrap=True), Notes()
        self.orders = TablePanel(titled=False)
        self._scrolled = Scrolled(self.findings)
        self._scrolled.body.addStretch(1)
        column(self._scrolled, self.title, self.orders, parent=self).setStretch(2, 1)

    def refresh(self) -> None:
        dispatch, ready = self._duty.dispatch, self._duty.ready
        how = tr("Once they are there, enter a loan under F8 as stock received, and a further truck under Vehicles.")
        self.findings.say([*documents.findings(dispatch), *([how] if dispatch.cures else [])] if ready else ())
        self._scrolled.setVisible(bool(self.findings.text()))
        self.title.setText(wording.issue_text(dispatch) if dispatch.orders else tr("There is no trip to make."))
        self.orders.show_table(tables.order_table(dispatch))
        self._fit_findings()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_findings()

    def _fit_findings(self) -> None:
        """The board's "Show all" leads here, so the findings scroll only once they would take half the tab."""
        wanted = self._scrolled.body.totalHeightForWidth(self.width()) + 2 * self._scrolled.frameWidth()
        self._scrolled.setFixedHeight(max(0, min(wanted, self.height() // 2)))
