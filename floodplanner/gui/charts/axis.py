"""An axis whose labels are plain text and never overlap: where names are too many, only some show."""

import math
from collections.abc import Sequence

import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter

from floodplanner.gui.charts.ink import Ink, pen
from floodplanner.gui.charts.name_layout import WRAPPED, NameLayout, fit_names
from floodplanner.gui.charts.ticks import Names, Scale, Tick, numbers
from floodplanner.reports.shortening import Shortener

_GAP = 6
_LONGEST_BESIDE = 200
_REMARK = " · "  # What follows it in a label is no part of the name, and is never cut.


class Axis(pg.GraphicsWidget):  # type: ignore[misc]
    """pyqtgraph's own axis reads its name as HTML, and drops or overprints labels that do not fit."""

    def __init__(self, plot: pg.ViewBox, side: str, ink: Ink, font: QFont) -> None:
        self._upright = side == "left"
        self._title = ""
        self._scale: Scale = numbers
        self._layout = NameLayout(0)
        self._metrics = QFontMetricsF(font)
        self._shorten = Shortener((), self._metrics.horizontalAdvance)
        self._font, self._ink = font, ink
        self.side = side
        self._plot, self._depth = plot, 0
        super().__init__()
        self.setAcceptedMouseButtons(Qt.MouseButton.NoButton)
        plot.sigRangeChanged.connect(self._fit)
        plot.sigResized.connect(self._fit)

    def describe(self, title: str, scale: Scale, ink: Ink) -> None:
        self._title, self._scale, self._ink = title, scale, ink
        names = (label.partition(_REMARK)[0] for label in scale.names) if isinstance(scale, Names) else ()
        self._shorten = Shortener(names, self._metrics.horizontalAdvance)
        self._fit()

    def ticks(self) -> list[Tick]:
        low, high = sorted(self._range)
        line = self._metrics.height()
        if isinstance(self._scale, Names):
            each = line if self._upright else 0.8 * line if self._layout.slant_deg else 1
        elif self._upright:
            each = 2.4 * line
        else:
            each = 3 * _GAP + self._widest([label for _, label in self._scale(low, high, 8)])
            each = max(each, 4 * line)
        if high <= low:
            return []
        room = max(1, int(self._length() / each))
        ticks = self._scale(low, high, room)
        # One number alone gives no scale.
        return ticks if len(ticks) > 1 or isinstance(self._scale, Names) else self._scale(low, high, 2 * room)

    def name_at(self, point: QPointF) -> str:
        """The whole of the name that is written at this point of the scene, since it may have been cut."""
        at, (first, last) = self.mapFromScene(point), self._range
        if not isinstance(self._scale, Names) or not self._length():
            return ""
        if self._upright:
            along, outwards = self._length() - at.y(), self.rect().width() - at.x()
        else:
            along, outwards = at.x(), self.rect().height() - at.y() if self.side == "top" else at.y()
            if self._layout.slant_deg:
                along += outwards / math.tan(math.radians(self._layout.slant_deg))
        value, reach = first + along / self._length() * (last - first), self._metrics.height() / self._length()
        away, name = min(((abs(tick - value), label) for tick, label in self.ticks()), default=(0, ""))
        return name if 0 <= outwards <= self._depth and away <= max(0.5, reach * abs(last - first)) else ""

    def resizeEvent(self, event: object) -> None:
        self._fit()

    def boundingRect(self) -> QRectF:
        across, down = (0, 120) if self._upright else (120, 0)
        return QRectF(self.rect().adjusted(-across, -down, across, down))

    def paint(self, painter: QPainter, *_: object) -> None:
        painter.setFont(self._font)
        painter.setRenderHint(QPainter.RenderHint.TextAntialiasing)
        painter.setPen(pen(self._ink.text if isinstance(self._scale, Names) else self._ink.muted))
        first, last = self._range
        for value, label in self.ticks():
            along = (value - first) / (last - first) * self._length()
            if self._upright:
                self._paint_beside(painter, self._length() - along, label)
            elif isinstance(self._scale, Names):
                self._paint_name(painter, along, label, int(value) % self._layout.tiers)
            else:
                self._paint_below(painter, along, label)
        painter.setPen(pen(self._ink.muted))
        self._paint_title(painter)

    def _paint_beside(self, painter: QPainter, y: float, label: str) -> None:
        label = self._shortened(label, _LONGEST_BESIDE)
        x = self.rect().width() - _GAP - self._metrics.horizontalAdvance(label)
        painter.drawText(QPointF(x, y + self._metrics.capHeight() / 2), label)

    def _paint_below(self, painter: QPainter, x: float, label: str) -> None:
        width = self._metrics.horizontalAdvance(label)
        if x + width / 2 <= self._room():
            painter.drawText(QPointF(x - width / 2, _GAP + self._metrics.ascent() - 2), label)

    def _paint_name(self, painter: QPainter, x: float, name: str, tier: int) -> None:
        above, layout = self.side == "top", self._layout
        outwards = -1 if above else 1
        painter.save()
        painter.translate(x, (self.rect().height() if above else 0) + outwards * _GAP / 2)
        name = self._shortened(name, min(layout.longest, self._room_to_lean(x)))
        if layout.slant_deg:
            painter.rotate(-outwards * layout.slant_deg)
            painter.drawText(QPointF(-self._metrics.horizontalAdvance(name) - 2, self._metrics.capHeight() / 2), name)
        else:
            height = layout.depth / layout.tiers
            foot = outwards * tier * height
            box = QRectF(-layout.width / 2, foot - height if above else foot, layout.width, height)
            if x + min(layout.width, whole := self._metrics.horizontalAdvance(name)) / 2 > self._room():
                # The last name keeps inside the chart, and off its neighbour.
                box.setRight(self._room() - x)
                box.setLeft(max(box.left(), box.right() - whole - 2))
                cuts = (self._shortened(name, width) for width in range(math.ceil(whole), 0, -_GAP))
                name = next((cut for cut in cuts if self._fits(cut, box)), "")
            painter.drawText(
                box, WRAPPED | (Qt.AlignmentFlag.AlignBottom if above else Qt.AlignmentFlag.AlignTop), name
            )
            painter.setPen(pen(self._ink.rule))
            painter.drawLine(QPointF(0, -outwards * _GAP / 2), QPointF(0, foot))
        painter.restore()

    def _room_to_lean(self, x: float) -> float:
        """How long a slanted name can be before it leaves the chart on the left."""
        if self._layout.slant_deg in (0, 90):
            return math.inf
        left = self.scenePos().x() + x - self._metrics.height() / 2
        return float(left / math.cos(math.radians(self._layout.slant_deg))) - 2

    def _fits(self, name: str, box: QRectF) -> bool:
        needed = self._metrics.boundingRect(box, WRAPPED, name)
        return needed.width() <= box.width() and needed.height() <= box.height() + 2

    def _paint_title(self, painter: QPainter) -> None:
        """A title longer than its axis runs on beside the rest of the chart."""
        view = self.scene().views()[0]
        room, offset = (view.height(), self.scenePos().y()) if self._upright else (view.width(), self.scenePos().x())
        title = self._metrics.elidedText(self._title, Qt.TextElideMode.ElideMiddle, room)
        width = self._metrics.horizontalAdvance(title)
        start = max(-offset, min((self._length() - width) / 2, room - offset - width))
        if self._upright:
            painter.translate(self._metrics.ascent(), start + width)
            painter.rotate(-90)
            painter.drawText(QPointF(0, 0), title)
        else:
            y = self._metrics.ascent() if self.side == "top" else self.rect().height() - self._metrics.descent()
            painter.drawText(QPointF(start, y), title)

    def _fit(self, *_: object) -> None:
        """Takes as much room as the labels need."""
        line = self._metrics.height()
        low, high = sorted(self._range)
        # Room for names does not follow the view, or panning would make the plot jump.
        labels = self._scale.names if isinstance(self._scale, Names) else [label for _, label in self.ticks()]
        if self._upright:
            depth = min(self._widest(labels), _LONGEST_BESIDE)
        elif isinstance(self._scale, Names):
            self._layout = fit_names(labels, self._length() / (high - low or 1), self._metrics, self._chart_height())
            depth = self._layout.depth
        else:
            depth = line
        depth = math.ceil(depth + _GAP + (line + _GAP / 2 if self._title else 0))
        if depth != self._depth:
            self._depth = depth
            (self.setFixedWidth if self._upright else self.setFixedHeight)(depth)
        self.update()

    @property
    def _range(self) -> tuple[float, float]:
        """From left to right, or from the bottom up."""
        low, high = self._plot.viewRange()[self._upright]
        return (high, low) if self._upright and self._plot.yInverted() else (low, high)

    def _length(self) -> float:
        return float(self.rect().height() if self._upright else self.rect().width())

    def _chart_height(self) -> float:
        views = self.scene().views() if self.scene() else []
        return float(views[0].height()) if views else math.inf

    def _room(self) -> float:
        """From the start of the axis to the right edge of the chart."""
        return float(self.scene().views()[0].width() - self.scenePos().x())

    def _widest(self, labels: Sequence[str]) -> float:
        return max(map(self._metrics.horizontalAdvance, sorted(labels, key=len)[-40:]), default=0)

    def _shortened(self, label: str, width: float) -> str:
        name, sign, remark = label.partition(_REMARK)
        return self._shorten(name, width + 1 - self._metrics.horizontalAdvance(sign + remark)) + sign + remark
