"""Box plots: how a figure varies from flood to flood."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPainter

from floodplanner.domain.language import tr
from floodplanner.domain.quantile import quantile
from floodplanner.gui.charts.base import Chart
from floodplanner.gui.charts.canvas import Frame, draw_boxes, draw_lines, segments
from floodplanner.gui.charts.ink import pen
from floodplanner.gui.charts.legend import Key
from floodplanner.gui.charts.ticks import Names, whole_numbers


class Spread(NamedTuple):
    name: str
    least: float
    lower_quartile: float
    upper_quartile: float
    p95: float
    most: float
    mean: float
    colour: str | None = None

    @classmethod
    def of(cls, name: str, values: Sequence[float], weights: Sequence[float], colour: str | None = None) -> "Spread":
        """The weights are the floods' probabilities."""
        total = sum(weights)
        shares = [weight / total if total else 1 / len(weights) for weight in weights]
        lower, upper, p95 = (quantile(values, shares, share) for share in (0.25, 0.75, 0.95))
        return cls(name, min(values), lower, upper, p95, max(values), float(np.dot(values, shares)), colour)


class SpreadChart(Chart):
    def __init__(self, title: str = "") -> None:
        super().__init__(title)
        self.rows: Sequence[Spread] = ()
        self.when_empty = ""
        self._titles = ("", "")

    def show_rows(self, rows: Sequence[Spread], x_title: str, y_title: str) -> None:
        self.rows, self._titles = rows, (x_title, y_title)
        self.redraw()

    def draw(self) -> None:
        if not self.rows:
            self.set_axes("", "", x=Names(()), y=Names(()))
            self.set_legend(())
            self.say(self.when_empty)
            return
        self.set_axes(*self._titles, x=whole_numbers, y=Names([row.name for row in self.rows]))
        colour = self._colour(self.rows[0])
        self.set_legend(
            [
                Key(tr("Least to most"), self.ink.muted, "line"),
                Key(tr("Middle half of the floods"), self.ink.tint(colour, 0.55)),
                Key(tr("Mean"), self.ink.text, "dot"),
                Key(tr("95th percentile"), self.ink.danger, "tick"),
            ]
        )
        most = max(row.most for row in self.rows) or 1
        self.plot.invertY()
        self.plot.setRange(xRange=(-0.01 * most, 1.04 * most), yRange=(-0.6, len(self.rows) - 0.4), padding=0)

    def paint(self, painter: QPainter, frame: Frame) -> None:
        half = min(10, 0.32 * frame.y_unit)
        for index, row in enumerate(self.rows):
            y = frame.y(index)
            least, lower, upper, p95, most, mean = frame.x(np.array(row[1:7]))
            draw_lines(painter, segments(least, y, most, y), pen(self.ink.muted, 1.2))
            fill, edge = self.ink.tint(self._colour(row), 0.55), pen(self._colour(row))
            draw_boxes(painter, segments(lower, y - half, upper, y + half), fill, edge)
            draw_lines(painter, segments(p95, y - half, p95, y + half), pen(self.ink.danger, 2))
            painter.setPen(pen(self.ink.ground))
            painter.setBrush(self.ink.text)
            painter.drawEllipse(QPointF(mean, y), min(4, half), min(4, half))

    def describe(self, frame: Frame, x: float, y: float) -> str:
        index = frame.row_at(y)
        if not 0 <= index < len(self.rows):
            return ""
        row = self.rows[index]
        figures = tr("Mean {mean:,.0f}, 95th percentile {p95:,.0f}, from {least:,.0f} to {most:,.0f}")
        return f"{row.name}\n{figures.format(**row._asdict())}"

    def _colour(self, row: Spread) -> QColor:
        return QColor(row.colour or self.ink.accent)
