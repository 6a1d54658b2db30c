"""Text on a chart that never overprints other text, or what it was told to keep clear of."""

from collections.abc import Iterable

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from floodplanner.gui.charts.canvas import Frame
from floodplanner.gui.charts.ink import faded

AROUND = ((1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (1, 1), (-1, -1), (-1, 1))
"""Sides of a point, as (right, down), best first."""


class Labels:
    """Serves one painting. Write the labels that matter most first: one that finds no room is left out."""

    def __init__(self, painter: QPainter, frame: Frame, ground: QColor) -> None:
        self._painter, self._ground = painter, ground
        self._plot = QRectF(0, 0, frame.width, frame.height)
        self._taken = np.empty((0, 4))
        self.written: list[tuple[str, QRectF]] = []

    def keep_clear(self, box: QRectF) -> None:
        self._taken = np.vstack([self._taken, (box.left(), box.top(), box.right(), box.bottom())])

    def keep_clear_of(self, x: float, y: float, radius: float = 1) -> None:
        self.keep_clear(QRectF(x - radius, y - radius, 2 * radius, 2 * radius))

    def write(
        self, text: str, at: QPointF, colour: QColor, sides: Iterable[tuple[int, int]] = AROUND, away: float = 4
    ) -> bool:
        metrics = self._painter.fontMetrics()
        box = QRectF(0, 0, metrics.horizontalAdvance(text) + 4, metrics.height())
        for right, down in sides:
            box.moveCenter(at + QPointF(right * (away + box.width() / 2), down * (away + box.height() / 2)))
            if self._plot.contains(box) and self._is_free(box):
                self._paint(text, box, colour)
                return True
        return False

    def _is_free(self, box: QRectF) -> bool:
        left, top, right, bottom = self._taken.T
        return not ((left < box.right()) & (right > box.left()) & (top < box.bottom()) & (bottom > box.top())).any()

    def _paint(self, text: str, box: QRectF, colour: QColor) -> None:
        self.keep_clear(box)
        self.written.append((text, box))
        self._painter.setPen(Qt.PenStyle.NoPen)
        self._painter.setBrush(faded(self._ground, 0.85))
        self._painter.drawRoundedRect(box, 3, 3)
        self._painter.setPen(colour)
        self._painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
