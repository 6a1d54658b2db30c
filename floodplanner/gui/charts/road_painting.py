"""Painting a road map on a chart: roads and rivers, the traffic on them, closures, the scale bar and the credit."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from floodplanner.domain.language import tr
from floodplanner.gui.charts.canvas import Floats, distances, draw_lines
from floodplanner.gui.charts.ink import Ink, pen
from floodplanner.gui.charts.labels import Labels
from floodplanner.gui.charts.legend import Key
from floodplanner.reports.map.basemap import INKS, Layer, Role, credit, scale_bar
from floodplanner.reports.map.flows import Flows
from floodplanner.reports.map.lines import View
from floodplanner.reports.map.routes import CROSS, ClosedRoad
from floodplanner.reports.roads import road_name

REACH_PX = 8
"""How near the pointer must be to mean a road."""
_CROSS_PX = 6
_EDGE_PX = 6
_MOST_ROUND_CAPS = 400


def keys(flows: Flows, ink: Ink) -> list[Key]:
    if flows.geography.basemap is None:
        return []
    named: dict[Role, str] = {"main": tr("Main road"), "river": tr("River"), "bridge": tr("Bridge")}
    closed = [Key(tr("Closed stretch"), ink.danger, "line")] if flows.closed_roads else []
    return [*closed, *(Key(name, _colour(role, ink), "line") for role, name in named.items())]


def paint_roads(painter: QPainter, layers: list[Layer], ink: Ink) -> None:
    for layer in layers:
        draw_lines(painter, layer.segments, _joined_pen(_colour(layer.role, ink), layer.width_px))


def paint_traffic(painter: QPainter, view: View, flows: Flows, selected: int, ink: Ink) -> list[Floats]:
    """Opaque, since the segments of a route overlap at its bends. Returns those that are not dimmed."""
    colour = route_colour(flows, ink)
    for width, segments in flows.traffic(view) if selected >= 0 else ():
        draw_lines(painter, segments, _joined_pen(ink.tint(colour, 0.3), width))
    lit = list(flows.traffic(view, selected))
    for width, segments in lit:
        line = _joined_pen(colour, width)
        if len(segments) < _MOST_ROUND_CAPS:
            line.setCapStyle(Qt.PenCapStyle.RoundCap)
        draw_lines(painter, segments, line)
    return [segments for _, segments in lit]


def route_colour(flows: Flows, ink: Ink) -> QColor:
    return QColor(flows.colour) if flows.colour else _colour("route", ink)


def paint_closed(painter: QPainter, view: View, flows: Flows, labels: Labels, ink: Ink) -> None:
    for road in flows.closed_roads:
        draw_lines(painter, view.pixels(road.segments), _joined_pen(ink.danger, 3))
        x, y = view.pixels(road.spot)
        cross: Floats = (x, y, x, y) + _CROSS_PX * CROSS
        draw_lines(painter, cross, _joined_pen(ink.ground, 6))
        draw_lines(painter, cross, _joined_pen(ink.danger, 3))
        labels.keep_clear_of(x, y, _CROSS_PX + 2)


def paint_scale_and_credit(painter: QPainter, view: View, labels: Labels, ink: Ink) -> None:
    labels.write(credit(), QPointF(view.width, view.height), ink.muted, [(-1, -1)], away=1)
    length, text = scale_bar(view, min(120, view.width / 4))
    left, right, foot = _EDGE_PX, _EDGE_PX + length, view.height - _EDGE_PX
    labels.write(text, QPointF(left, foot), ink.text, [(1, -1)], away=3)
    labels.keep_clear(QRectF(left, foot - 5, length, 6))
    bar = np.array([(left, foot - 5, left, foot), (left, foot, right, foot), (right, foot, right, foot - 5)])
    draw_lines(painter, bar, _joined_pen(ink.ground, 4))
    draw_lines(painter, bar, _joined_pen(ink.text, 1.5))


def closure_at(view: View, flows: Flows, x: float, y: float) -> ClosedRoad | None:
    """The one whose cross is under the pointer."""
    near = (road for road in flows.closed_roads if np.hypot(*(view.pixels(road.spot) - (x, y))) <= REACH_PX)
    return next(near, None)


def name_at(view: View, flows: Flows, layers: list[Layer], x: float, y: float) -> str:
    """Of the closure, or else the uppermost road or river, under the pointer."""
    if road := closure_at(view, flows, x, y):
        return tr("{road} is closed.").format(road=road_name(road.name))
    for layer in reversed(layers):
        away = distances(layer.segments, x, y)
        if flows.geography.basemap and away.min(initial=np.inf) <= REACH_PX / 2:
            return flows.geography.basemap.roads.name(layer.stretches[away.argmin()])
    return ""


def _colour(role: Role, ink: Ink) -> QColor:
    light, dark = INKS[role]
    return QColor(light if ink.ground.lightnessF() > 0.5 else dark)


def _joined_pen(colour: QColor, width: float) -> QPen:
    """Square caps close the gaps between segments. Round ones would take Qt many times as long."""
    line = pen(colour, width)
    line.setCapStyle(Qt.PenCapStyle.SquareCap)
    return line
