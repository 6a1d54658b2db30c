"""The time-space diagram (the paper's Figs. 1 and 2): places across, time running down."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from floodplanner.domain.language import tr
from floodplanner.gui.charts.canvas import Floats, Frame, distances, draw_arrowheads, draw_boxes, draw_lines, segments
from floodplanner.gui.charts.ink import faded, pen
from floodplanner.gui.charts.labels import Labels
from floodplanner.gui.charts.legend import Key
from floodplanner.gui.charts.levels import Levels
from floodplanner.gui.charts.ticks import Names, clock
from floodplanner.gui.charts.timetable import Mask
from floodplanner.gui.charts.trips import TripChart
from floodplanner.reports import wording

_ROOMY_COLUMNS = 10
_CROWDED_COLUMNS = 20
_REACH_PX = 7
# By the number of trips in view: past the first, lines thin out; past the second, they lose their heads and fade.
_SPARSE, _DENSE = 150, 500
_LABELLED = 15
_OVERVIEW_BARS = 144
_OPENING_TRIPS = 200
# Past this many different times of departure, the arrows of a whole day run together.
_MOST_MOMENTS, _OPENING_MOMENTS = 70, 50


class TimeSpaceDiagram(TripChart):
    def __init__(self) -> None:
        super().__init__(tr("Time-space diagram"), "top", tr("Trips under way, up to the deadline. Drag to scroll."))
        self.columns: dict[int, int] = {}
        """The x of each place that shows."""
        self.labels: list[tuple[str, QRectF]] = []
        """The text last painted on the plot."""
        self._divide = 0
        self._fitted: tuple[tuple[float, float], object] | None = None
        self.plot.sigResized.connect(self._refit)
        self._levels: Levels | None = None
        self._loaded = self._empty = self._waiting = np.empty((0, 4))

    def draw(self) -> None:
        self._arrange()
        keys = self.cargo_keys("arrow")
        if self.layer is None:
            keys += [Key(tr("Empty return"), self.ink.muted, "dashes"), Key(tr("Waiting"), self.ink.muted, "tick")]
        else:
            keys.append(
                Key(
                    tr("Units left at a stockpile, or delivered to a site"),
                    self.ink.tint(self.timetable.colours[self.layer], 0.3),
                )
            )
        self.set_legend(keys)
        moments = np.linspace(0, self.last_min(), _OVERVIEW_BARS, endpoint=False) + 1e-6
        under_way = self.timetable.under_way(moments, self.shown)
        self.overview.show_profile(under_way, 0, self.last_min(), self.timetable.deadline_min)

    def select(self, trip: int) -> None:
        super().select(trip)
        columns = self.columns
        self._arrange()
        (_, _), (early, late) = self.plot.viewRange()
        if columns != self.columns:
            self.plot.setXRange(*self._span(), padding=0)
        if trip >= 0 and not (early <= self.timetable.finish_min[trip] and self.timetable.start_min[trip] <= late):
            self.plot.translateBy(y=self.timetable.start_min[trip] - (2 * early + late) / 3)

    def zoom_home(self) -> None:
        """The busy hours or, if they hold too many trips to tell apart, the busiest of them."""
        starts = np.sort(self.timetable.start_min[self.shown])
        moments = np.unique(starts)
        spans = [
            float((times[opening:] - times[:-opening]).min())
            for times, most, opening in ((starts, _DENSE, _OPENING_TRIPS), (moments, _MOST_MOMENTS, _OPENING_MOMENTS))
            if len(times) > most
        ]
        if not spans:
            self.zoom_to_all()
            return
        trip_min = float(np.median((self.timetable.finish_min - self.timetable.start_min)[self.shown]))
        within = np.searchsorted(starts, moments + min(spans), "right") - np.searchsorted(starts, moments)
        first = float(moments[within.argmax()])
        self._zoom_to(first, first + max(min(spans) + trip_min, 2.5 * trip_min))

    def zoom_to_all(self) -> None:
        self._zoom_to(*self.busy_min())

    def _zoom_to(self, first: float, last: float) -> None:
        length = max(last - first, 30)
        # The headings, and in a material's layer two rows of figures, lie over the plot and must hide no trip.
        strip = self.fontMetrics().height() + 4
        above, below = (strip + 14, 12) if self.layer is None else (2 * strip + 14, strip + 12)
        pixel = 1 / max(60, self.plot.height() - above - below)
        whole = max(self.last_min(), 30)
        self.plot.setLimits(yMin=-above * pixel * whole, yMax=whole + (below + 20) * pixel * whole, minYRange=20)
        seen = (first - above * pixel * length, first + length + below * pixel * length)
        self.plot.setRange(xRange=self._span(), yRange=seen, padding=0)
        self._fitted = (first, last), self.plot.viewRange()

    def _refit(self) -> None:
        """Follows a change of size, unless the user has moved the view."""
        if self._fitted and self._fitted[1] == self.plot.viewRange():
            self._zoom_to(*self._fitted[0])

    def trip_at(self, frame: Frame, x: float, y: float) -> int:
        away = distances(frame.ends(self._loaded), x, y)
        if self.layer is None:
            # Where a loaded trip crosses a return, the user most likely means the trip.
            for legs in (self._empty, self._waiting):
                away = np.minimum(away, distances(frame.ends(legs), x, y) + 3)
        lit = self.lit()
        away = np.where(lit, away - 2, np.where(self.shown, away, np.inf))
        return int(away.argmin()) if away.min(initial=np.inf) <= _REACH_PX else -1

    def paint(self, painter: QPainter, frame: Frame) -> None:
        labels = Labels(painter, frame, self.ink.ground)
        self._paint_places(painter, frame)
        if self._levels:
            self._levels.paint_bands(painter, frame)
        lit = self.lit()
        self._paint_trips(painter, frame, self.shown & ~lit, 0.2 if lit.any() else 1, 0)
        self._paint_trips(painter, frame, lit, 1, 0.8)
        if self.selected >= 0:
            arc = frame.ends(self._loaded[[self.selected]])
            draw_lines(painter, arc, pen(faded(self.ink.accent, 0.25), 9))
        self._paint_headings(painter, frame, labels)
        if self._levels:
            self._levels.paint_totals(painter, frame, labels)
        self._paint_deadline(painter, frame, labels)
        self._write_trip(frame, labels)
        if self._levels:
            self._levels.write_steps(frame, labels)
            self._write_loads(frame, labels)
        self.labels = labels.written

    def _arrange(self) -> None:
        table = self.timetable
        names, places = [*table.stockpiles, *table.sites], self._places()
        # An empty column parts the stockpiles from the sites.
        self._divide = sum(place < len(table.stockpiles) for place in places)
        self.columns = {place: at + (at >= self._divide) for at, place in enumerate(places)}
        x = np.zeros(len(names))
        x[places] = list(self.columns.values())
        self._loaded = segments(x[table.stockpile], table.start_min, x[table.site], table.finish_min)
        self._empty = segments(x[table.site], table.finish_min, x[table.return_to], table.back_min)
        self._waiting = segments(x[table.return_to], table.back_min, x[table.return_to], table.next_min)
        self._levels = None if self.layer is None else Levels(table, self.layer, self.columns, self.ink)
        headers = [names[place] for place in places]
        headers.insert(self._divide, "")
        self.set_axes("", tr("Time since the start (h:mm)"), x=Names(headers), y=clock)
        # While every name can be read, zooming is in time alone.
        self.plot.setMouseEnabled(x=len(places) > _CROWDED_COLUMNS, y=True)
        self.plot.setLimits(xMin=self._span()[0], xMax=self._span()[1], minXRange=min(2, len(places) + 1))

    def _places(self) -> list[int]:
        """All places while they are few; else those that the flood uses; else those that the trips shown do."""
        table = self.timetable
        if (count := len(table.stockpiles) + len(table.sites)) <= _ROOMY_COLUMNS or not table.trips:
            return list(range(count))
        ends = np.array([table.stockpile, table.site, table.return_to])
        used = np.unique(ends)
        # A layer writes figures in its columns, which need more room.
        if len(used) > (_CROWDED_COLUMNS if self.layer is None else _ROOMY_COLUMNS) and self.shown.any():
            used = np.unique(ends[: 3 if self.layer is None else 2, self.shown | self.lit()])
        return [int(place) for place in used]

    def _span(self) -> tuple[float, float]:
        return -0.7, len(self.columns) + 0.7

    def _paint_places(self, painter: QPainter, frame: Frame) -> None:
        draw_boxes(painter, segments(0, 0, frame.x(self._divide), frame.height), faded(self.ink.accent, 0.05))
        x = frame.x(np.array(list(self.columns.values()))).round() + 0.5
        draw_lines(painter, segments(x, 0, x, frame.height), pen(self.ink.rule))

    def _paint_trips(self, painter: QPainter, frame: Frame, among: Mask, opacity: float, bolder: float) -> None:
        loaded = frame.ends(self._loaded)
        in_view = among & frame.touches(loaded)
        count = int(in_view.sum())
        # Qt draws a line one pixel wide many times faster than a wider one.
        width = 1.5 + bolder if count <= _SPARSE else 1
        opacity *= 1 if count <= _DENSE else max(0.2, _DENSE / count)
        if self.layer is None:
            empty, waiting = frame.ends(self._empty), frame.ends(self._waiting)
            strength = 0.9 if bolder else 0.5 if count <= _SPARSE else 0.4
            line = pen(faded(self.ink.muted, opacity * strength), 1 + bolder / 2, dashed=True)
            # Trucks that return together would darken one line until it outshone the loaded trips.
            draw_lines(painter, np.unique(empty[among & frame.touches(empty)], axis=0), line)
            waits = among & (self.timetable.next_min > self.timetable.back_min) & frame.touches(waiting)
            draw_lines(painter, waiting[waits], pen(faded(self.ink.muted, opacity), 3))
        for _, colour, trips in sorted(self.cargoes(in_view), key=lambda cargo: -cargo[2].sum()):
            draw_lines(painter, loaded[trips], pen(faded(colour, opacity), width))
            if count <= _DENSE:
                draw_arrowheads(painter, loaded[trips], faded(colour, opacity), 4 + 3 * width)
            if count <= _SPARSE:
                painter.setBrush(self.ink.ground)
                painter.setPen(pen(faded(colour, opacity), 1.3))
                for x, y in loaded[trips, :2].tolist():
                    painter.drawEllipse(QPointF(x, y), 2.4, 2.4)

    def _paint_headings(self, painter: QPainter, frame: Frame, labels: Labels) -> None:
        height, divide = painter.fontMetrics().height() + 4, float(np.clip(frame.x(self._divide), 0, frame.width))
        for text, box, colour in (
            (tr("Stockpiles"), QRectF(0, 0, divide, height), self.ink.accent),
            (tr("Sites"), QRectF(divide, 0, frame.width - divide, height), self.ink.muted),
        ):
            painter.fillRect(box, self.ink.tint(colour, 0.16))
            labels.keep_clear(box)
            if painter.fontMetrics().horizontalAdvance(text) <= box.width():
                painter.setPen(self.ink.text)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)

    def _paint_deadline(self, painter: QPainter, frame: Frame, labels: Labels) -> None:
        y = frame.y(self.timetable.deadline_min)
        if 0 <= y <= frame.height:
            draw_boxes(painter, segments(0, y, frame.width, frame.height), faded(self.ink.danger, 0.06))
            draw_lines(painter, segments(0, y, frame.width, y), pen(self.ink.danger, 1.5))
            text = tr("Deadline {time}").format(time=wording.clock(self.timetable.deadline_min))
            labels.write(text, QPointF(frame.width, y), self.ink.danger, ((-1, 1), (-1, -1)), 3)

    def _write_trip(self, frame: Frame, labels: Labels) -> None:
        if self.selected >= 0:
            trip = self.timetable.trips[self.selected]
            middle = _along(frame.ends(self._loaded[[self.selected]])[0], 0.5)
            if not labels.write(f"{trip.truck} · {wording.load(trip.load)}", middle, self.ink.text, away=8):
                labels.write(trip.truck, middle, self.ink.text, away=8)

    def _write_loads(self, frame: Frame, labels: Labels) -> None:
        loaded = frame.ends(self._loaded)
        trips = np.flatnonzero((self.lit() if self.selected >= 0 else self.shown) & frame.touches(loaded))
        for trip in trips if len(trips) <= _LABELLED else ():
            text = wording.count(int(self.timetable.loads[trip, self.layer]))
            any(
                labels.write(text, _along(loaded[trip], share), self.ink.text, ((0, 0),)) for share in (0.5, 0.65, 0.35)
            )


def _along(ends: Floats, share: float) -> QPointF:
    return QPointF(*(ends[:2] + share * (ends[2:] - ends[:2])))
