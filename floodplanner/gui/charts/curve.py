"""Draws a line chart that `reports.curves` describes."""

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtGui import QPainter

from floodplanner.domain.language import tr
from floodplanner.gui.charts.base import Chart
from floodplanner.gui.charts.canvas import Frame, draw_series
from floodplanner.gui.charts.ink import pen
from floodplanner.gui.charts.legend import Key
from floodplanner.gui.charts.ticks import Scale, numbers
from floodplanner.reports.curves import Axis, Curve


class CurveChart(Chart):
    """The last line of a curve, which is the plan's."""

    picked = Signal(int)
    """The number of the point that was clicked."""

    def __init__(self) -> None:
        super().__init__()
        self.curve: Curve | None = None
        self.points = np.empty((0, 2))

    def show_curve(self, curve: Curve | None) -> None:
        self.curve = curve
        self.points = np.array(curve.lines[-1].points if curve else (), dtype=float).reshape(-1, 2)
        self.set_title(curve.title if curve else "")
        self.redraw()

    def draw(self) -> None:
        if (curve := self.curve) is None:
            return
        self.set_axes(curve.x.title, curve.y.title, x=_scale(curve.x), y=_scale(curve.y))
        keys = [Key(curve.lines[-1].label, self.ink.accent, "line")]
        self.set_legend([*keys, Key(tr("This plan"), self.ink.text, "dot")] if curve.marked else keys)
        shown = np.vstack([self.points, curve.marked]) if curve.marked else self.points
        if len(shown):
            low, high = shown.min(0), shown.max(0)
            margin = np.where(high > low, 0.08 * (high - low), np.maximum(0.05 * np.abs(high), 0.05))
            across, up = np.column_stack([low - margin, high + margin]).tolist()
            self.plot.setRange(xRange=across, yRange=up, padding=0)

    def paint(self, painter: QPainter, frame: Frame) -> None:
        if self.curve:
            line, ink = self.curve.lines[-1], pen(self.ink.accent, 2)
            draw_series(painter, frame, line.path, ink, 0)
            for point in line.points if self.curve.dotted else ():
                draw_series(painter, frame, point, ink, 3.5)
            draw_series(painter, frame, self.curve.marked or (), pen(self.ink.text), 5)

    def describe(self, frame: Frame, x: float, y: float) -> str:
        if self.curve is None or not len(self.points):
            return ""
        point = self.points[self._nearest(frame, x)].tolist()
        return "\n".join(
            f"{a.title}: {a.show(value)}" for a, value in zip((self.curve.x, self.curve.y), point, strict=True)
        )

    def pick(self, frame: Frame, x: float, y: float) -> None:
        if len(self.points):
            self.picked.emit(self._nearest(frame, x))

    def _nearest(self, frame: Frame, x: float) -> int:
        return int(np.abs(frame.x(self.points[:, 0]) - x).argmin())


def _scale(axis: Axis) -> Scale:
    return lambda low, high, room: [(value, axis.show(value)) for value, _ in numbers(low, high, room)]
