"""The plan on the road map, from the same description as the window's."""

import math
from functools import partial

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.domain.roads.road_map import Floats
from floodplanner.reports import wording
from floodplanner.reports.colours import ALERT, HEADING, MUTED
from floodplanner.reports.map.basemap import INKS, Layer, credit, scale_bar
from floodplanner.reports.map.flows import Flows, map_flows
from floodplanner.reports.map.geography import Geography
from floodplanner.reports.map.lines import View
from floodplanner.reports.map.name_sides import NameSides
from floodplanner.reports.map.routes import CROSS
from floodplanner.reports.pdf.legend import LEGEND_HEIGHT, draw_legend
from floodplanner.reports.pdf.lettering import Style
from floodplanner.reports.pdf.paper import GAP, LEFT, WIDTH, Paper
from floodplanner.reports.shortening import Shortener

_HEIGHT = 1400
_PX = 2.0
"""The map is described in pixels. On paper, one is a fifth of a millimetre."""
_ROUTE = INKS["route"][0]
_LONGEST_NAME = 520
_LEADS = (0, 40, 80, 120)
"""A name with no room beside its place stands this much farther off, with a line to it."""


def draw_road_map(paper: Paper, project: Project, plan: Plan) -> None:
    """Nothing, if the project has no roads."""
    flows = map_flows(project, plan, None, None) if project.roads else None
    if flows is None or (basemap := flows.geography.basemap) is None:
        return
    styles = paper.styles
    paper.make_room(styles.caption.line_height + LEGEND_HEIGHT + _HEIGHT + 3 * styles.note.line_height + 2 * GAP)
    paper.paragraph(tr("Places and routes on the road map"), styles.caption)
    keys = [(tr("Stockpile"), HEADING), (tr("Site"), ALERT), (tr("Route"), _ROUTE)]
    draw_legend(paper, [*keys, (tr("Main road"), INKS["main"][0]), (tr("River"), INKS["river"][0])])
    view = _view(flows.geography)
    layers = basemap.layers(view)
    paper.draw(partial(_paint, paper.y, view, layers, flows))
    names = _Names(paper, NameSides([segments * _PX for _, segments in flows.traffic(view)], WIDTH, _HEIGHT))
    _scale_and_credit(paper, view, names)
    centres, radii = view.pixels(flows.geography.points) * _PX, flows.radii(view.width, view.height) * _PX
    places = sorted(flows.drawn_places().tolist(), key=lambda place: place >= flows.stockpiles)
    names.taken += [_square(centres[each], radii[each]) for each in places]
    shorten = Shortener(flows.names, styles.cell.width)
    labels = {each: shorten(flows.names[each], _LONGEST_NAME) for each in places}
    for lead in _LEADS:
        places = [
            each
            for each in places
            if not names.write(labels[each], centres[each, 0], centres[each, 1], styles.cell, radii[each] + 4, lead)
        ]
    for name, x, y in basemap.names(view, layers):
        names.write(styles.note.shortened(name, _LONGEST_NAME), x * _PX, y * _PX, styles.note, 8)
    paper.outline(LEFT, paper.y, WIDTH, _HEIGHT)
    paper.y += _HEIGHT + 10
    notes = [
        tr("Squares are sized by stock, circles by demand, and routes by the tonnes carried in an average flood."),
        "" if flows.amounts[flows.drawn_places()].all() else tr("A hollow one has none."),
        tr("A cross marks a closed stretch.") if flows.closed_roads else "",
    ]
    paper.paragraph(wording.sentences(notes), styles.note, GAP)


class _Names:
    """Writes on the map wherever nothing stands yet. A name that finds no room is left out."""

    def __init__(self, paper: Paper, sides: NameSides) -> None:
        self._paper, self._sides = paper, sides
        self.taken: list[QRectF] = []

    def write(self, name: str, x: float, y: float, style: Style, away: float, lead: float = 0) -> bool:
        paper, edge, away = self._paper, away, away + lead
        box = QRectF(0, 0, style.width(name) + 8, style.line_height)
        for right, down in self._sides.best_first(x, y, away, box.width(), box.height()):
            box.moveCenter(QPointF(x + right * (away + box.width() / 2), y + down * (away + box.height() / 2)))
            leader = [QPointF(x + right * each, y + down * each) for each in np.arange(edge, away, 8)]
            in_the_way = (
                each.intersects(box) or (any(map(each.contains, leader)) and not each.contains(x, y))
                for each in self.taken
            )
            if QRectF(0, 0, WIDTH, _HEIGHT).contains(box) and not any(in_the_way):
                self.taken.append(box)
                paper.box(LEFT + box.left(), paper.y + box.top(), box.width(), box.height(), "#D9FFFFFF")
                paper.text(LEFT + box.left() + 4, paper.y + box.top(), name, style)
                if lead:
                    reaches = (edge - 4) / math.hypot(right, down), away
                    paper.line([(LEFT + x + right * each, paper.y + y + down * each) for each in reaches], MUTED, 3)
                return True
        return False


def _view(geography: Geography) -> View:
    """All the places, in the middle of the frame."""
    low, high = geography.extent()
    frame = np.array([WIDTH / geography.aspect, _HEIGHT])
    half = frame * ((high - low) / frame).max() / 2
    (west, south), (east, north) = (low + high) / 2 - half, (low + high) / 2 + half
    return View(west, south, east, north, WIDTH / _PX, _HEIGHT / _PX)


def _scale_and_credit(paper: Paper, view: View, names: _Names) -> None:
    names.write(credit(), WIDTH, _HEIGHT, paper.styles.note, 4)
    length_px, text = scale_bar(view, 150)
    left, right, foot = LEFT + 20, LEFT + 20 + length_px * _PX, paper.y + _HEIGHT - 24
    paper.line([(left, foot - 14), (left, foot), (right, foot), (right, foot - 14)], MUTED, 4)
    names.write(text, right - LEFT, _HEIGHT - 30, paper.styles.note, 8)
    names.taken.append(QRectF(0, _HEIGHT - 50, right - LEFT, 50))


def _paint(top: float, view: View, layers: list[Layer], flows: Flows, painter: QPainter) -> None:
    painter.save()
    painter.translate(LEFT, top)
    painter.scale(_PX, _PX)
    painter.setClipRect(QRectF(0, 0, view.width, view.height))
    for layer in layers:
        _stroke(painter, layer.segments, INKS[layer.role][0], layer.width_px)
    for width, segments in flows.traffic(view):
        _stroke(painter, segments, _ROUTE, width)
    for road in flows.closed_roads:
        _stroke(
            painter, np.vstack([view.pixels(road.segments), np.tile(view.pixels(road.spot), 2) + 6 * CROSS]), ALERT, 3
        )
    centres, radii = view.pixels(flows.geography.points), flows.radii(view.width, view.height)
    for place in flows.drawn_places().tolist():
        box = _square(centres[place], radii[place])
        is_stockpile = place < flows.stockpiles
        colour, white = QColor(HEADING if is_stockpile else ALERT), QColor(Qt.GlobalColor.white)
        painter.setPen(white if flows.amounts[place] else colour)
        painter.setBrush(colour if flows.amounts[place] else white)
        (painter.drawRect if is_stockpile else painter.drawEllipse)(box)
    painter.restore()


def _square(centre: Floats, radius: float) -> QRectF:
    return QRectF(centre[0] - radius, centre[1] - radius, 2 * radius, 2 * radius)


def _stroke(painter: QPainter, segments: Floats, colour: str, width: float) -> None:
    painter.setPen(QPen(QColor(colour), width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap))
    if len(segments):
        painter.drawLines([QLineF(*segment) for segment in segments.tolist()])
