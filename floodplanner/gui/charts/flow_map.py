"""Stockpiles sized by stock, sites by demand, and lanes by flow."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from floodplanner.domain.language import tr
from floodplanner.gui.charts.base import Chart
from floodplanner.gui.charts.canvas import Floats, Frame, distances, draw_lines
from floodplanner.gui.charts.geography import Geography
from floodplanner.gui.charts.ink import faded, pen
from floodplanner.gui.charts.labels import Labels
from floodplanner.gui.charts.legend import Key
from floodplanner.gui.charts.ticks import Names
from floodplanner.reports import wording

_WIDEST_LANE = 9


@dataclass(frozen=True)
class Flows:
    """Places are numbered stockpiles first, then sites. Amounts are in `unit`."""

    geography: Geography
    names: list[str]
    stockpiles: int
    amounts: Floats
    """A stockpile's stock, or a site's demand."""
    lanes: Mapping[tuple[int, int], float]
    closed: list[tuple[int, int]]
    unit: str
    colour: str | None
    """The material's, if only one is shown."""


class FlowMap(Chart):
    def __init__(self) -> None:
        super().__init__()
        self.flows: Flows | None = None
        self.selected = -1
        self.labels: list[tuple[str, QRectF]] = []
        """The names last painted."""
        self.view.setMinimumHeight(300)
        self.allow_zoom(x=True, y=True)

    def show_flows(self, flows: Flows) -> None:
        moved = self.flows is None or not np.array_equal(self.flows.geography.points, flows.geography.points)
        self.flows = flows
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
        else:
            self.set_title(tr("Places at their coordinates; lanes are drawn straight"))
            self.set_axes(tr("Longitude (° east)"), tr("Latitude (° north)"))
        keys = [
            Key(tr("Stockpile, sized by stock"), self._colour()),
            Key(tr("Site, sized by demand"), self.ink.danger, "dot"),
        ]
        keys += [Key(tr("Lane, as wide as its flow"), self._colour(), "line")] if self.flows.lanes else []
        keys += [Key(tr("Closed road"), self.ink.danger, "dashes")] if self.flows.closed else []
        self.set_legend(keys)
        self.plot.setAspectLocked(True, self.flows.geography.aspect)

    def zoom_home(self) -> None:
        if self.flows:
            low, high = self.flows.geography.points.min(0), self.flows.geography.points.max(0)
            margin = np.maximum(0.09 * (high - low), 0.01)
            self.plot.setRange(QRectF(QPointF(*(low - margin)), QPointF(*(high + margin))), padding=0)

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
        if place >= 0:
            text = tr("Stock: {amount} {unit}") if place < flows.stockpiles else tr("Demand: {amount} {unit}")
            amount = wording.decimal(rounded(flows.amounts[place]))
            return f"{flows.names[place]}\n{text.format(amount=amount, unit=flows.unit)}"
        lanes = list(flows.lanes)
        away = distances(self._ends(frame, lanes), x, y)
        if away.min(initial=np.inf) > _WIDEST_LANE / 2:
            return ""
        stockpile, site = lane = lanes[away.argmin()]
        amount = wording.decimal(rounded(flows.lanes[lane]))
        return f"{flows.names[stockpile]} → {flows.names[site]}\n{amount} {flows.unit}"

    def paint(self, painter: QPainter, frame: Frame) -> None:
        if self.flows is None:
            return
        self._paint_lanes(painter, frame, self.flows)
        centres, radii = self._marks(frame)
        labels = Labels(painter, frame, self.ink.ground)
        largest_first = np.argsort(-radii, kind="stable").tolist()
        for place in largest_first:
            self._paint_place(painter, self.flows, place, QPointF(*centres[place]), radii[place])
            labels.keep_clear_of(centres[place, 0], centres[place, 1], radii[place])
        for place in sorted(largest_first, key=lambda place: place != self.selected):
            colour = self.ink.text if self.flows.amounts[place] else self.ink.muted
            at, name = QPointF(*centres[place]), self.flows.names[place]
            if labels.write(name, at, colour, away=radii[place] + 1.5):
                continue
            if labels.write(name, at, colour, away=radii.max() + 8):
                # So far from its mark, a name needs a line to say whose it is.
                box = labels.written[-1][1]
                edge = QPointF(min(max(at.x(), box.left()), box.right()), min(max(at.y(), box.top()), box.bottom()))
                painter.setPen(pen(self.ink.muted))
                painter.drawLine(at, edge)
        self.labels = labels.written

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
        draw_lines(painter, self._ends(frame, flows.closed), pen(self.ink.danger, dashed=True))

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
        """Centres and radii in pixels. Stock is often many times demand, so each kind has a scale of its own."""
        assert self.flows
        points, kinds = self.flows.geography.points, np.split(self.flows.amounts, [self.flows.stockpiles])
        shares = np.concatenate([kind / (kind.max() or 1) for kind in kinds])
        largest = np.clip((frame.width * frame.height / len(points)) ** 0.5 / 9, 7, 16)
        return np.column_stack([frame.x(points[:, 0]), frame.y(points[:, 1])]), np.maximum(3, largest * shares**0.5)

    def _ends(self, frame: Frame, lanes: list[tuple[int, int]]) -> Floats:
        return np.reshape(self._marks(frame)[0][np.array(lanes, dtype=int)], (-1, 4))

    def _place_at(self, frame: Frame, x: float, y: float) -> int:
        if self.flows is None:
            return -1
        centres, radii = self._marks(frame)
        hits = np.flatnonzero(np.abs(centres - (x, y)).max(1) <= radii + 2)
        return int(hits[radii[hits].argmin()]) if len(hits) else -1

    def _colour(self) -> QColor:
        return QColor(self.flows.colour if self.flows and self.flows.colour else self.ink.accent)


def rounded(amount: float) -> float:
    """An average over floods has more decimals than mean anything."""
    return round(amount, 1) if amount >= 1 else amount
