"""Cost and allocation against the number of scenarios (the paper's Fig. 4)."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter

from floodplanner.domain.language import tr
from floodplanner.domain.study import Trial
from floodplanner.gui.charts.base import Chart
from floodplanner.gui.charts.canvas import Floats, Frame, draw_series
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


def _line(painter: QPainter, frame: Frame, values: Sequence[float], colour: QColor, dashed: bool = False) -> None:
    draw_series(painter, frame, list(enumerate(values)), pen(colour, 2, dashed=dashed), 3.5)


class CostChart(_StudyChart):
    def draw(self) -> None:
        planned, (_, low, high) = self._planned(), self._fresh()
        keys = [Key(tr("As planned"), self.ink.text, "dashes"), Key(tr("On fresh floods"), self.ink.accent, "line")]
        self.set_legend([*keys, Key(tr("95% confidence interval"), self._band())])
        self._frame(min([*planned, *low], default=0), max([*planned, *high], default=1))

    def paint(self, painter: QPainter, frame: Frame) -> None:
        mean, low, high = self._fresh()
        outline = [*enumerate(low), *reversed(list(enumerate(high)))]
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(self._band())
        painter.drawPolygon([QPointF(frame.x(at), frame.y(cost)) for at, cost in outline])
        _line(painter, frame, mean.tolist(), self.ink.accent)
        _line(painter, frame, self._planned(), self.ink.text, dashed=True)

    def _planned(self) -> list[float]:
        return [trial.candidate.planned_cost or 0 for trial in self.trials]

    def _fresh(self) -> tuple[Floats, Floats, Floats]:
        """The mean cost on fresh floods, and the ends of its interval."""
        mean, margin = np.reshape([trial.cost for trial in self.trials if trial.cost], (-1, 2)).T
        return mean, mean - margin, mean + margin

    def _band(self) -> QColor:
        return self.ink.tint(self.ink.accent, 0.18)


class AllocationChart(_StudyChart):
    def draw(self) -> None:
        self._frame(0, max([*self._moved(), 1]))

    def paint(self, painter: QPainter, frame: Frame) -> None:
        _line(painter, frame, self._moved(), self.ink.accent)

    def _moved(self) -> list[float]:
        return [100 * trial.moved for trial in self.trials]
