"""Stockpiles sized by stock, sites by demand, and lanes by flow, on the roads if the project has them."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from floodplanner.domain.language import tr
from floodplanner.gui.charts import road_painting
from floodplanner.gui.charts.base import Chart
from floodplanner.gui.charts.canvas import Floats, Frame, distances, draw_lines
from floodplanner.gui.charts.ink import faded, pen
from floodplanner.gui.charts.labels import Labels
from floodplanner.gui.charts.legend import Key
from floodplanner.gui.charts.ticks import Names
from floodplanner.reports import wording
from floodplanner.reports.map.basemap import Layer
from floodplanner.reports.map.flows import Flows
from floodplanner.reports.map.lines import View
from floodplanner.reports.map.name_sides import NameSides
from floodplanner.reports.shortening import Shortener

_WIDEST_LANE = 9
_SHORTEST_NAME = 110
_ROOM_FOR_WHOLE_NAME = 15_000  # Square pixels of the map for each place in view.
_MOST_LANES_TOLD = 6


class FlowMap(Chart):
    """Paints `Flows`. It pans and zooms, and a click on a place lights its lanes."""

    def __init__(self) -> None:
        super().__init__()
        self.flows: Flows | None = None
        self.selected = -1
        self.labels: list[tuple[str, QRectF]] = []
        """The names last painted."""
        self._name_boxes: dict[int, QRectF] = {}
        """By place."""
        self._layers: list[Layer] = []
        self._shorten = Shortener((), len)
        self.allow_zoom(x=True, y=True)

    def show_flows(self, flows: Flows) -> None:
        moved = self.flows is None or _have_moved(self.flows.geography.points, flows.geography.points)
        self.flows, self._shorten = flows, Shortener(flows.names, self.fontMetrics().horizontalAdvance)
        self.selected, self._name_boxes = self.selected if self.selected < len(flows.names) else -1, {}
        self.redraw()
        if moved:
            self.selected = -1
            self.zoom_home()

    def draw(self) -> None:
        if self.flows is None:
            return
        if self.flows.geography.schematic:
            self.set_title(tr("Schematic, laid out from the road distances: not to scale"))
            self.set_axes("", "", x=Names(()), y=Names(()))
        elif self.flows.geography.basemap:
            self.set_title(_road_map_title(self.flows))
            self.set_axes("", "", x=Names(()), y=Names(()))
        else:
            self.set_title(tr("Places at their coordinates; lanes are drawn straight"))
            self.set_axes(tr("Longitude (° east)"), tr("Latitude (° north)"))
        keys = [
            Key(tr("Stockpile, sized by stock"), self._colour()),
            Key(tr("Site, sized by demand"), self.ink.danger, "dot"),
        ]
        lane = road_painting.route_colour(self.flows, self.ink) if self.flows.geography.basemap else self._colour()
        keys += [Key(tr("Lane, as wide as its flow"), lane, "line")] if self.flows.lanes else []
        keys += [Key(tr("Closed road"), self.ink.danger, "dashes")] if self.flows.closed else []
        self.set_legend(keys + road_painting.keys(self.flows, self.ink))
        self.plot.setAspectLocked(True, self.flows.geography.aspect)

    def zoom_home(self) -> None:
        if self.flows:
            low, high = self.flows.geography.extent()
            self.plot.setRange(QRectF(QPointF(*low), QPointF(*high)), padding=0)

    def map_view(self, frame: Frame) -> View:
        (west, east), (south, north) = self.plot.viewRange()
        return View(west, south, east, north, frame.width, frame.height)

    def pick(self, frame: Frame, x: float, y: float) -> None:
        """A click on a place lights its lanes."""
        self.select(self._place_at(frame, x, y))

    def select(self, place: int) -> None:
        self.selected = place
        self.refresh()

    def describe(self, frame: Frame, x: float, y: float) -> str:
        if self.flows is None:
            return ""
        flows, place = self.flows, self._place_at(frame, x, y)
        if place < 0:
            place = next((each for each, box in self._name_boxes.items() if box.contains(x, y)), -1)
        if place >= 0:
            text = tr("Stock: {amount} {unit}") if place < flows.stockpiles else tr("Demand: {amount} {unit}")
            amount = wording.decimal(rounded(flows.amounts[place]))
            return f"{flows.names[place]}\n{text.format(amount=amount, unit=flows.unit)}"
        if flows.geography.basemap:
            return self._describe_road(self.map_view(frame), flows, x, y)
        lanes = list(flows.lanes)
        away = distances(self._ends(frame, lanes), x, y)
        if away.min(initial=np.inf) > _WIDEST_LANE / 2:
            return ""
        return _lane_text(flows, lanes[away.argmin()], "\n")

    def paint(self, painter: QPainter, frame: Frame) -> None:
        if self.flows is None:
            return
        view, basemap = self.map_view(frame), self.flows.geography.basemap
        labels = Labels(painter, frame, self.ink.ground)
        self._layers = basemap.layers(view) if basemap else []
        routes: list[Floats] = []
        road_painting.paint_roads(painter, self._layers, self.ink)
        self.paint_under_lanes(painter, frame)
        if basemap:
            routes = road_painting.paint_traffic(painter, view, self.flows, self.selected, self.ink)
            road_painting.paint_roads(painter, [each for each in self._layers if each.role == "bridge"], self.ink)
            road_painting.paint_scale_and_credit(painter, view, labels, self.ink)
        else:
            self._paint_lanes(painter, frame, self.flows)
        closed = self._ends(frame, self.flows.closed)
        draw_lines(painter, closed[~np.isnan(closed).any(1)], pen(self.ink.danger, dashed=True))
        self._paint_places(painter, frame, self.flows, labels, NameSides(routes, frame.width, frame.height))
        self.write_names(labels)
        for name, x, y in basemap.names(view, self._layers) if basemap else ():
            labels.write(name, QPointF(x, y), self.ink.muted)
        self.labels = labels.written

    def paint_under_lanes(self, painter: QPainter, frame: Frame) -> None:
        """For a subclass."""

    def paint_over_places(self, painter: QPainter, frame: Frame, labels: Labels) -> None:
        """For a subclass, whose marks the names then keep clear of."""

    def write_names(self, labels: Labels) -> None:
        """For a subclass. They give way to those of places, and those of roads give way to them."""

    def _paint_places(self, painter: QPainter, frame: Frame, flows: Flows, labels: Labels, sides: NameSides) -> None:
        centres, radii = self._marks(frame)
        largest_first = flows.drawn_places().tolist()
        for place in largest_first:
            self._paint_place(painter, flows, place, QPointF(*centres[place]), radii[place])
            labels.keep_clear_of(centres[place, 0], centres[place, 1], radii[place])
        road_painting.paint_closed(painter, self.map_view(frame), flows, labels, self.ink)
        self.paint_over_places(painter, frame, labels)
        short = max(_SHORTEST_NAME, frame.width / 4)
        in_view = frame.touches(np.tile(centres, 2)).sum()
        # Among many places, one long name would take the room of two others.
        widths = (frame.width / 2, short) if in_view * _ROOM_FOR_WHOLE_NAME <= frame.width * frame.height else (short,)
        self._name_boxes = {}
        for place in sorted(largest_first, key=lambda place: place != self.selected):
            colour = self.ink.text if flows.amounts[place] else self.ink.muted
            at, away, metrics = QPointF(*centres[place]), radii[place] + 1.5, painter.fontMetrics()
            for name in dict.fromkeys(self._shorten(flows.names[place], max(width, short)) for width in widths):
                best = sides.best_first(at.x(), at.y(), away, metrics.horizontalAdvance(name), metrics.height())
                if labels.write(name, at, colour, best, away):
                    break
            else:
                if not labels.write(name, at, colour, away=radii.max() + 8):
                    continue
                # So far from its mark, a name needs a line to say whose it is.
                box = labels.written[-1][1]
                edge = QPointF(min(max(at.x(), box.left()), box.right()), min(max(at.y(), box.top()), box.bottom()))
                painter.setPen(pen(self.ink.muted))
                painter.drawLine(at, edge)
            self._name_boxes[place] = labels.written[-1][1]

    def _describe_road(self, view: View, flows: Flows, x: float, y: float) -> str:
        said = [road_painting.name_at(view, flows, self._layers, x, y)]
        if flows.routes:
            segments, lines = flows.routes.lines.seen(view)
            away = distances(segments, x, y)
            if away.min(initial=np.inf) <= _WIDEST_LANE / 2:
                using = flows.lanes.keys() & flows.routes.lanes_on(lines[away.argmin()])
                lanes = sorted(using, key=lambda lane: (-flows.lanes[lane], lane))
                said += [_lane_text(flows, lane, "  ") for lane in lanes[:_MOST_LANES_TOLD]]
                said += ["…"] if len(lanes) > _MOST_LANES_TOLD else []
        return "\n".join(filter(None, said))

    def _paint_lanes(self, painter: QPainter, frame: Frame, flows: Flows) -> None:
        lanes, amounts = list(flows.lanes), np.array(list(flows.lanes.values()))
        ends = self._ends(frame, lanes)
        widest = _WIDEST_LANE if len(lanes) < 100 else _WIDEST_LANE / 2
        widths = np.maximum(1, np.round(widest * amounts / (amounts.max(initial=0) or 1)))
        lit = np.array([self.selected < 0 or self.selected in lane for lane in lanes], dtype=bool)
        for width in np.unique(widths):
            for among, opacity in ((~lit, 0.08), (lit, 0.35 if width == 1 and self.selected < 0 else 0.55)):
                line = pen(faded(self._colour(), opacity), width)
                draw_lines(painter, ends[among & (widths == width) & frame.touches(ends)], line)

    def _paint_place(self, painter: QPainter, flows: Flows, place: int, centre: QPointF, radius: float) -> None:
        colour = self._colour() if place < flows.stockpiles else self.ink.danger
        empty = not flows.amounts[place]
        edge = self.ink.text if place == self.selected else colour if empty else self.ink.ground
        painter.setPen(pen(edge, 2 if place == self.selected else 1))
        painter.setBrush(self.ink.ground if empty else faded(colour, 0.9))
        if place < flows.stockpiles:
            box = QRectF(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius)
            painter.drawRoundedRect(box, 2, 2, Qt.SizeMode.AbsoluteSize)
        else:
            painter.drawEllipse(centre, radius, radius)

    def _marks(self, frame: Frame) -> tuple[Floats, Floats]:
        """Centres and radii, in pixels."""
        assert self.flows
        return self.map_view(frame).pixels(self.flows.geography.points), self.flows.radii(frame.width, frame.height)

    def _ends(self, frame: Frame, lanes: list[tuple[int, int]]) -> Floats:
        return np.reshape(self._marks(frame)[0][np.array(lanes, dtype=int)], (-1, 4))

    def _place_at(self, frame: Frame, x: float, y: float) -> int:
        if self.flows is None:
            return -1
        if road_painting.closure_at(self.map_view(frame), self.flows, x, y):
            return -1
        centres, radii = self._marks(frame)
        hits = np.flatnonzero(np.abs(centres - (x, y)).max(1) <= radii + 2)
        return int(hits[radii[hits].argmin()]) if len(hits) else -1

    def _colour(self) -> QColor:
        return QColor(self.flows.colour if self.flows and self.flows.colour else self.ink.accent)


def _have_moved(before: Floats, after: Floats) -> bool:
    """A place that is added at the end, such as a new breach, leaves the view where the user has put it."""
    return not np.array_equal(before[: len(after)], after[: len(before)], equal_nan=True)


def _road_map_title(flows: Flows) -> str:
    if missing := [name for name, (x, _) in zip(flows.names, flows.geography.points, strict=True) if np.isnan(x)]:
        return tr("Not shown, for want of coordinates: {names}").format(names=wording.names(missing))
    return tr("Places and routes on the road map")


def _lane_text(flows: Flows, lane: tuple[int, int], between: str) -> str:
    amount = wording.decimal(rounded(flows.lanes[lane]))
    return f"{flows.names[lane[0]]} → {flows.names[lane[1]]}{between}{amount} {flows.unit}"


def rounded(amount: float) -> float:
    """An average over floods has more decimals than mean anything."""
    return round(amount, 1) if amount >= 1 else amount
