"""What moving more stock saves."""

import numpy as np
import pyqtgraph as pg

from floodplanner.domain.findings import Relocation
from floodplanner.domain.language import tr
from floodplanner.gui.charts.base import Chart
from floodplanner.gui.charts.canvas import Frame
from floodplanner.gui.charts.ink import pen
from floodplanner.gui.charts.legend import Key
from floodplanner.gui.charts.ticks import whole_numbers
from floodplanner.reports import wording


class SavingCurve(Chart):
    def __init__(self) -> None:
        super().__init__(tr("Saving against units moved"))
        self.points = np.empty((0, 2))
        """Units moved, and the saving; or the expected cost, if the starting allocation has none to save on."""
        self._measure = self._currency = ""

    def show_curve(self, relocation: Relocation, currency: str) -> None:
        start = relocation.start_cost
        costs = [(point.moves, point.expected_cost) for point in relocation.curve if point.expected_cost is not None]
        self.points = np.array([(moves, cost if start is None else start - cost) for moves, cost in costs])
        self._measure, self._currency = tr("Expected cost") if start is None else tr("Saving"), currency
        self.redraw()

    def draw(self) -> None:
        unit = f" ({self._currency})" if self._currency else ""
        self.set_axes(tr("Units moved"), self._measure + unit, x=whole_numbers)
        self.set_legend(
            [Key(tr("Best plan found"), self.ink.accent, "line"), Key(tr("This plan"), self.ink.text, "dot")]
        )
        if len(self.points):
            dots = {"symbol": "o", "symbolPen": pen(self.ink.ground), "antialias": True}
            self.plot.plot(self.points, pen=pen(self.ink.accent, 2), symbolBrush=self.ink.accent, symbolSize=8, **dots)
            self.plot.addItem(pg.PlotDataItem(self.points[-1:], symbolBrush=self.ink.text, symbolSize=11, **dots))
            self.plot.autoRange(padding=0.06)

    def describe(self, frame: Frame, x: float, y: float) -> str:
        if not len(self.points):
            return ""
        moves, money = self.points[np.abs(frame.x(self.points[:, 0]) - x).argmin()]
        return f"{tr('Units moved')}: {wording.count(moves)}\n{self._measure}: {wording.money(money, self._currency)}"
