"""One material's stock at each stockpile against its capacity, with what floods use set apart from the rest."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter

from floodplanner.domain.language import tr
from floodplanner.gui.charts.base import Chart
from floodplanner.gui.charts.canvas import Frame, draw_boxes, draw_lines, segments
from floodplanner.gui.charts.ink import pen
from floodplanner.gui.charts.legend import Key
from floodplanner.gui.charts.ticks import Names, whole_numbers
from floodplanner.reports import wording
from floodplanner.reports.stock_bars import NEVER_USED_TINT, MaterialBars, StockBar

_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class StockBars(Chart):
    def __init__(self) -> None:
        super().__init__()
        self.bars: Sequence[StockBar] = ()
        self._colour = self._start = ""
        self._most = 1
        self.plot.invertY()
        self.plot.sigResized.connect(self._fit)

    def show_stock(self, shown: MaterialBars) -> None:
        self.bars, self._colour, self._start, self._most = shown.bars, shown.colour, shown.start, shown.reach
        self.set_title(shown.material)
        self.view.setMinimumHeight(50 + max(4, len(self.bars)) * (self.fontMetrics().height() + 8))
        self.redraw()

    def draw(self) -> None:
        if not self.bars:
            return
        self.set_axes(tr("Units"), tr("Stockpile"), x=whole_numbers, y=Names([bar.stockpile for bar in self.bars]))
        keys = [Key(tr("Most used"), self._colour), Key(tr("Never used"), self.ink.tint(self._colour, NEVER_USED_TINT))]
        if any(bar.capacity is not None for bar in self.bars):
            keys.append(Key(tr("Capacity"), self.ink.muted, "outline"))
        if self._start:
            keys.append(Key(self._start, self.ink.text, "tick"))
        self.set_legend(keys)
        self._fit()

    def _fit(self) -> None:
        """The bars leave room at the right for the figures."""
        stretch = self.plot.width() / max(20, self.plot.width() - self._figures_px() - 2)
        across = (-0.005 * self._most, max(1, stretch) * self._most)
        self.plot.setRange(xRange=across, yRange=(-0.6, len(self.bars) - 0.4), padding=0)

    def _figures_px(self) -> int:
        return self.fontMetrics().horizontalAdvance(wording.count(max((bar.stock for bar in self.bars), default=0))) + 8

    def paint(self, painter: QPainter, frame: Frame) -> None:
        half, figures = min(12, 0.37 * frame.y_unit), self._figures_px()
        # A figure of None becomes NaN.
        stock, used, capacity, before = np.array([bar[1:] for bar in self.bars], dtype=float).reshape(-1, 4).T
        y, zero = frame.y(np.arange(len(self.bars))), frame.x(0)
        for units, fill in ((stock, self.ink.tint(self._colour, NEVER_USED_TINT)), (used, self._colour)):
            draw_boxes(painter, segments(zero, y - half, frame.x(units), y + half), fill)
        rooms = segments(zero, y - half, np.minimum(frame.x(capacity), frame.width + 5), y + half)
        draw_boxes(painter, rooms[~np.isnan(capacity)], None, pen(self.ink.muted))
        ticks = segments(frame.x(before), y - half - 2, frame.x(before), y + half + 2)
        draw_lines(painter, ticks[before + stock > 0], pen(self.ink.text, 2))
        for middle, bar in zip(y.tolist(), self.bars, strict=True):
            cell = QRectF(frame.width - figures, middle - frame.y_unit / 2, figures, frame.y_unit)
            painter.fillRect(cell, self.ink.ground)
            painter.setPen(self.ink.text)
            painter.drawText(cell, _RIGHT, wording.count(bar.stock))

    def describe(self, frame: Frame, x: float, y: float) -> str:
        row = frame.row_at(y)
        if not 0 <= row < len(self.bars):
            return ""
        bar = self.bars[row]
        figures = (
            (tr("Stock"), bar.stock),
            (tr("Most used"), bar.used),
            (tr("Never used"), bar.stock - bar.used),
            (tr("Capacity"), bar.capacity),
            (self._start, bar.before),
        )
        lines = [f"{name}: {wording.count(units)}" for name, units in figures if units is not None]
        return "\n".join([bar.stockpile, *lines])
