"""Cost and allocation against the number of scenarios (the paper's Fig. 4)."""

from collections.abc import Sequence

import numpy as np
import pyqtgraph as pg
from PySide6.QtGui import QColor

from floodplanner.domain.language import tr
from floodplanner.domain.study import Trial
from floodplanner.gui.charts.base import Chart
from floodplanner.gui.charts.ink import pen
from floodplanner.gui.charts.legend import Key
from floodplanner.gui.charts.ticks import Names
from floodplanner.reports import wording


class _StudyChart(Chart):
    """The numbers of scenarios roughly double, so they stand at equal distances."""

    def __init__(self, title: str) -> None:
        super().__init__(title)
        self.trials: Sequence[Trial] = ()
        self.y_title = ""

    def show_trials(self, trials: Sequence[Trial], y_title: str) -> None:
        self.trials, self.y_title = trials, y_title
        self.redraw()

    def _frame(self, low: float, high: float) -> None:
        counts = Names([wording.count(int(trial.candidate.label)) for trial in self.trials])
        self.set_axes(tr("Number of scenarios"), self.y_title, x=counts)
        margin = 0.08 * (high - low) or 0.01 * high or 1
        self.plot.setRange(xRange=(-0.4, len(self.trials) - 0.6), yRange=(low - margin, high + margin), padding=0)

    def _line(self, values: Sequence[float], colour: QColor, dashed: bool = False) -> None:
        line = pen(colour, 2, dashed=dashed)
        dots = {"symbol": "o", "symbolSize": 7, "symbolBrush": colour, "symbolPen": None}
        self.plot.addItem(pg.PlotDataItem(list(values), pen=line, antialias=True, **dots))


class CostChart(_StudyChart):
    def draw(self) -> None:
        planned = [trial.candidate.planned_cost or 0 for trial in self.trials]
        fresh = np.array([trial.cost for trial in self.trials if trial.cost]).reshape(-1, 2)
        low, high = fresh[:, 0] - fresh[:, 1], fresh[:, 0] + fresh[:, 1]
        band = self.ink.tint(self.ink.accent, 0.18)
        keys = [Key(tr("As planned"), self.ink.text, "dashes"), Key(tr("On fresh floods"), self.ink.accent, "line")]
        self.set_legend([*keys, Key(tr("95% confidence interval"), band)])
        self._frame(min([*planned, *low], default=0), max([*planned, *high], default=1))
        if len(fresh):
            self.plot.addItem(pg.FillBetweenItem(pg.PlotDataItem(low), pg.PlotDataItem(high), brush=band))
            self._line(fresh[:, 0].tolist(), self.ink.accent)
        self._line(planned, self.ink.text, dashed=True)


class AllocationChart(_StudyChart):
    def draw(self) -> None:
        moved = [100 * trial.moved for trial in self.trials]
        self._frame(0, max([*moved, 1]))
        self._line(moved, self.ink.accent)
