"""In a material's layer of the time-space diagram: the stock left at each stockpile, and what each site has got."""

from collections.abc import Mapping

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from floodplanner.gui.charts.canvas import Frame, draw_boxes, segments
from floodplanner.gui.charts.ink import Ink, faded
from floodplanner.gui.charts.labels import Labels
from floodplanner.gui.charts.timetable import Timetable
from floodplanner.reports import wording

_STEP_SPACING_PX = 45
_NARROWEST_LABELLED_PX = 40


class Levels:
    def __init__(self, timetable: Timetable, material: int, columns: Mapping[int, int], ink: Ink) -> None:
        """`columns` gives the x of each place."""
        self._levels = {x: timetable.levels(place, material) for place, x in columns.items()}
        self._stockpiles = {x for place, x in columns.items() if place < len(timetable.stockpiles)}
        self._colour, self._ink = timetable.colours[material], ink

    def paint_bands(self, painter: QPainter, frame: Frame) -> None:
        """A band down each place, as wide as the units that are there."""
        most = max((units.max() for _, units in self._levels.values()), default=0) or 1
        for x, (times, units) in self._levels.items():
            half = np.where(units > 0, np.maximum(1.5, min(12, 0.25 * frame.x_unit) * units / most), 0)
            y = np.append(frame.y(times), frame.height).round()
            boxes = segments(frame.x(x) - half, y[:-1], frame.x(x) + half, y[1:])
            draw_boxes(painter, boxes[y[:-1] < y[1:]], faded(self._colour, 0.3))

    def paint_totals(self, painter: QPainter, frame: Frame, labels: Labels) -> None:
        """Two rows of figures: the units at the first time in view, and at the last."""
        height = painter.fontMetrics().height() + 4
        for top, moment in ((height, 2 * height), (frame.height - height, frame.height - height)):
            strip = QRectF(0, top, frame.width, height)
            painter.fillRect(strip, self._ink.tint(self._colour, 0.14))
            labels.keep_clear(strip)
            painter.setPen(self._ink.text)
            for x, (times, units) in self._levels.items():
                text = wording.count(units[max(0, int(np.searchsorted(frame.y(times), moment)) - 1)])
                cell = QRectF(frame.x(x - 0.5), top, frame.x_unit, height)
                fits = painter.fontMetrics().horizontalAdvance(text) + 2 <= cell.width()
                painter.drawText(cell, Qt.AlignmentFlag.AlignCenter, text if fits else "…")

    def write_steps(self, frame: Frame, labels: Labels) -> None:
        """Some of the figures between, on the side of each place that its arrows leave free."""
        for x, (times, units) in self._levels.items() if frame.x_unit >= _NARROWEST_LABELLED_PX else ():
            y, last = frame.y(times), -np.inf
            side = (-1 if x in self._stockpiles else 1, 0)
            for step in np.flatnonzero((y[1:] >= 0) & (y[1:] <= frame.height)) + 1:
                if y[step] - last >= _STEP_SPACING_PX:
                    labels.write(wording.count(units[step]), QPointF(frame.x(x), y[step]), self._ink.muted, [side], 4)
                    last = y[step]
