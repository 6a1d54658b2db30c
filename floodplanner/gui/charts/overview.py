"""A scroll bar that shows the whole of what a chart has zoomed into, from top to bottom."""

from typing import Any

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from floodplanner.gui.charts.canvas import Floats, draw_boxes, draw_lines, segments
from floodplanner.gui.charts.ink import Ink, faded, pen


class Overview(QWidget):
    def __init__(self, view: Any, meaning: str) -> None:
        """`view` is the chart's view box."""
        super().__init__()
        self._view = view
        self._profile, self._low, self._high = np.zeros(1), 0.0, 1.0
        self._deadline: float | None = None
        self.setFixedWidth(22)
        self.setToolTip(meaning)
        self.setCursor(Qt.CursorShape.SizeVerCursor)
        view.sigYRangeChanged.connect(self._follow)

    def show_profile(self, profile: Floats, low: float, high: float, deadline: float | None = None) -> None:
        """The profile's values lie evenly between `low` and `high`."""
        self._profile, self._low, self._high, self._deadline = profile, low, high, deadline
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        ink, track = Ink.now(), self._track()
        edges = self._y(np.linspace(self._low, self._high, len(self._profile) + 1)).round()
        lengths = track.width() * self._profile / (self._profile.max(initial=0) or 1)
        top, bottom = np.clip(self._y(np.array(self._view.viewRange()[1])), track.top(), track.bottom())
        with QPainter(self) as painter:
            painter.fillRect(track, ink.tint(ink.muted, 0.08))
            bars = segments(track.left(), edges[:-1], track.left() + lengths, edges[1:])
            draw_boxes(painter, bars, ink.tint(ink.muted, 0.45))
            if self._deadline is not None:
                y = self._y(self._deadline)
                draw_lines(painter, segments(track.left(), y, track.right(), y), pen(ink.danger, 2))
            window = segments(track.left() - 1, top, track.right(), bottom)
            draw_boxes(painter, window, faded(ink.accent, 0.15), pen(ink.accent))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        track = self._track()
        centre = self._low + (event.position().y() - track.top()) / track.height() * (self._high - self._low)
        self._view.translateBy(y=centre - self._view.viewRect().center().y())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def _follow(self) -> None:
        self.update()

    def _track(self) -> QRectF:
        """Level with the plot."""
        plot = self._view.sceneBoundingRect()
        return QRectF(2, plot.top(), self.width() - 6, max(1, plot.height() - 2))

    def _y(self, values: Any) -> Any:
        track = self._track()
        return track.top() + (values - self._low) / (self._high - self._low) * track.height()
