"""The stock bars of a plan, a few materials at a time."""

from collections.abc import Mapping

from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QBoxLayout, QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.gui.charts.stock_bars import StockBars
from floodplanner.gui.results.panels import Scrolled, beside, column
from floodplanner.gui.widgets.basics import Label, row
from floodplanner.gui.widgets.chooser import Chooser
from floodplanner.reports import wording
from floodplanner.reports.stock_bars import MaterialBars, stock_bars

_SIDE_BY_SIDE = 3
_LEAST_PLOT_PX = 180


class StockTab(QWidget):
    """Its charts are built and drawn only when it is in view."""

    def __init__(self) -> None:
        super().__init__()
        self.charts: list[StockBars] = []
        self.group = Chooser(tr("The materials to show"), self._show_group, letters=34)
        self._materials: list[MaterialBars] = []
        self._choice = QWidget()
        column(parent=self._choice).addLayout(row(Label(tr("Materials")), self.group, None))
        note = tr(
            "Most used is the most that any one flood takes from that stockpile. Different floods empty different ones."
        )
        scrolled = Scrolled()
        self._charts = beside()
        scrolled.body.addLayout(self._charts, 1)
        scrolled.body.addWidget(Label(note, "muted", wrap=True))
        scrolled.body.setSpacing(4)
        column(self._choice, scrolled, parent=self).setSpacing(6)

    def show_stock(self, project: Project, plan: Plan, most_used: Mapping[tuple[str, str], int]) -> None:
        self._materials = stock_bars(project, plan, most_used)
        self.group.offer([wording.names([each.material for each in group]) for group in self._groups()])
        self._choice.setVisible(self.group.count() > 1)
        self._show_group()

    def showEvent(self, event: QShowEvent) -> None:
        self._show_group()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def _arrange(self) -> None:
        """Charts that would leave their bars no room go one below the other."""
        needed = sum(chart.y_axis.minimumWidth() + _LEAST_PLOT_PX for chart in self.charts if not chart.isHidden())
        way = QBoxLayout.Direction
        self._charts.setDirection(way.TopToBottom if needed > self.width() else way.LeftToRight)

    def _groups(self) -> list[list[MaterialBars]]:
        materials = self._materials
        size = _SIDE_BY_SIDE if len(materials) <= _SIDE_BY_SIDE else 2
        return [materials[at : at + size] for at in range(0, len(materials), size)]

    def _show_group(self) -> None:
        if not (self.isVisible() and self._materials):
            return
        group = self._groups()[self.group.currentIndex()]
        while len(self.charts) < len(group):
            self.charts.append(StockBars())
            self._charts.addWidget(self.charts[-1], 1)
        for place, chart in enumerate(self.charts):
            chart.setVisible(place < len(group))
        for chart, material in zip(self.charts, group, strict=False):
            chart.show_stock(material)
        self._arrange()
