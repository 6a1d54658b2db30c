"""A row for each truck: its loaded trips as bars, and its empty returns between them."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from floodplanner.domain.language import tr
from floodplanner.gui.charts.canvas import Floats, Frame, draw_boxes, draw_lines, segments
from floodplanner.gui.charts.ink import faded, pen
from floodplanner.gui.charts.labels import Labels
from floodplanner.gui.charts.legend import Key
from floodplanner.gui.charts.ticks import Names, clock
from floodplanner.gui.charts.timetable import Mask
from floodplanner.gui.charts.trips import TripChart
from floodplanner.reports import wording
from floodplanner.reports.shortening import Shortener

_FEWEST_ROWS, _OPENING_ROWS = 8, 26


class TruckTimeline(TripChart):
    def __init__(self) -> None:
        super().__init__(tr("Truck timeline"), "bottom", tr("Trips per truck. Drag to scroll."))
        self.trucks: list[str] = []
        self._row = np.empty(0, dtype=np.int64)
        self._shorten: Shortener | None = None

    def draw(self) -> None:
        working, trips = np.unique(self.timetable.truck[self.shown], return_counts=True)
        self.trucks = [self.timetable.trucks[truck] for truck in working]
        self._shorten = None  # Made when it first paints, in the font that it paints with.
        self._row = np.searchsorted(working, self.timetable.truck)
        self.set_axes(tr("Time since the start (h:mm)"), tr("Truck"), x=clock, y=Names(self.trucks))
        self.set_legend([*self.cargo_keys("box"), Key(tr("Empty return"), self.ink.tint(self.ink.muted, 0.3))])
        rows = max(len(trips), _FEWEST_ROWS)
        self.overview.show_profile(np.pad(trips.astype(float), (0, rows - len(trips))), -0.5, rows - 0.5)

    def select(self, trip: int) -> None:
        super().select(trip)
        top, bottom = self.plot.viewRange()[1]
        if trip >= 0 and not top < self._row[trip] < bottom:
            self.plot.translateBy(y=self._row[trip] - (top + bottom) / 2)

    def zoom_home(self) -> None:
        self.zoom_to_all()
        if len(self.trucks) > _OPENING_ROWS:
            self.plot.setYRange(-0.6, _OPENING_ROWS - 0.4, padding=0)

    def zoom_to_all(self) -> None:
        first, last = self.busy_min()
        length, rows = max(last - first, 30), max(len(self.trucks), _FEWEST_ROWS)
        self.plot.setLimits(xMin=-0.02 * self.last_min(), xMax=1.05 * self.last_min() + 30, minXRange=20)
        self.plot.setLimits(yMin=-0.6, yMax=rows - 0.4, minYRange=_FEWEST_ROWS)
        self.plot.setRange(xRange=(first - 0.01 * length, first + 1.03 * length), yRange=(-0.6, rows - 0.4), padding=0)

    def trip_at(self, frame: Frame, x: float, y: float) -> int:
        during = (frame.x(self.timetable.start_min) <= x) & (x <= frame.x(self.timetable.back_min))
        hits = np.flatnonzero((self.shown | self.lit()) & during & (self._row == frame.row_at(y)))
        return int(hits[0]) if len(hits) else -1

    def paint(self, painter: QPainter, frame: Frame) -> None:
        lit = self.lit()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        self._paint_trips(painter, frame, self.shown & ~lit, 0.25 if lit.any() else 1)
        self._paint_trips(painter, frame, lit, 1)
        if self.selected >= 0:
            draw_boxes(painter, self._bars(frame)[[self.selected]], None, pen(self.ink.text, 2))
        x = frame.x(self.timetable.deadline_min)
        if 0 <= x <= frame.width:
            draw_lines(painter, segments(x, 0, x, frame.height), pen(self.ink.danger, 1.5))
            text = tr("Deadline {time}").format(time=wording.clock(self.timetable.deadline_min))
            Labels(painter, frame, self.ink.ground).write(text, QPointF(x, frame.height), self.ink.danger)

    def _bars(self, frame: Frame) -> Floats:
        y, half = frame.y(self._row), max(0.5, min(11, 0.39 * frame.y_unit))
        return segments(frame.x(self.timetable.start_min), y - half, frame.x(self.timetable.finish_min), y + half)

    def _paint_trips(self, painter: QPainter, frame: Frame, among: Mask, strength: float) -> None:
        bars, y, half = self._bars(frame), frame.y(self._row), max(0.5, min(4, 0.16 * frame.y_unit))
        returns = segments(bars[:, 2], y - half, frame.x(self.timetable.back_min), y + half)
        draw_boxes(painter, returns[among & frame.touches(returns)], faded(self.ink.muted, 0.3 * strength))
        for _, colour, trips in self.cargoes(among & frame.touches(bars)):
            draw_boxes(painter, bars[trips], self.ink.tint(colour, strength))
            if strength == 1 and 0.78 * frame.y_unit >= painter.fontMetrics().capHeight() + 2:
                painter.setPen(QColor("#000000" if colour.lightnessF() > 0.42 else "#ffffff"))
                for trip in np.flatnonzero(trips & (bars[:, 2] - bars[:, 0] > 22)):
                    self._write_lane(painter, int(trip), QRectF(QPointF(*bars[trip, :2]), QPointF(*bars[trip, 2:])))

    def _write_lane(self, painter: QPainter, number: int, bar: QRectF) -> None:
        trip = self.timetable.trips[number]
        metrics, text = painter.fontMetrics(), f"{trip.stockpile} → {trip.site}"
        if metrics.horizontalAdvance(text) + 4 > bar.width():
            self._shorten = self._shorten or Shortener(self.timetable.sites, metrics.horizontalAdvance)
            text = self._shorten(trip.site, bar.width() - 4)
        if text == trip.site or bar.width() > 40:
            painter.drawText(bar.adjusted(0, -5, 0, 5), Qt.AlignmentFlag.AlignCenter, text)
