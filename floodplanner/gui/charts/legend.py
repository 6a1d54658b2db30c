"""The key to a chart's colours and lines. It stands above the plot, so that it never hides data."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPolygonF, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from floodplanner.gui.charts.ink import Ink, pen
from floodplanner.reports.shortening import Shortener

Mark: TypeAlias = Literal["box", "outline", "line", "dashes", "arrow", "dot", "tick"]

_MARK = 20
_NARROWER = {"box": 5, "outline": 5, "dot": 7, "tick": 11}
_SPACE = 12


class Key(NamedTuple):
    label: str
    colour: QColor | str
    mark: Mark = "box"


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.keys: tuple[Key, ...] = ()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(0)

    def set_keys(self, keys: Sequence[Key]) -> None:
        self.keys = tuple(keys)
        self._fit()
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for key, (label, box) in zip(self.keys, self._placed(), strict=True):
                _paint_mark(painter, key, QPointF(box.left() + _MARK / 2, box.center().y()))
                painter.setPen(Ink.now().muted)
                painter.drawText(box.adjusted(_MARK + 4, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, label)

    def _fit(self) -> None:
        self.setFixedHeight(round(max((box.bottom() for _, box in self._placed()), default=0)))

    def _placed(self) -> list[tuple[str, QRectF]]:
        metrics = self.fontMetrics()
        placed, x, y = [], 0, 0
        shorten = Shortener((key.label for key in self.keys), metrics.horizontalAdvance)
        for key in self.keys:
            label = shorten(key.label, max(60, self.width() - 2 * _MARK))
            width = _MARK + 4 + metrics.horizontalAdvance(label)
            if x and x + width - _NARROWER.get(key.mark, 0) > self.width():
                x, y = 0, y + metrics.height() + 2
            x -= _NARROWER.get(key.mark, 0) - 1
            placed.append((label, QRectF(x, y, width + 2, metrics.height() + 2)))
            x += width + _SPACE
        return placed


def _paint_mark(painter: QPainter, key: Key, centre: QPointF) -> None:
    painter.save()
    painter.translate(centre)
    painter.setPen(pen(key.colour, 1.6, dashed=key.mark == "dashes"))
    painter.setBrush(Qt.BrushStyle.NoBrush if key.mark == "outline" else QColor(key.colour))
    if key.mark in ("box", "outline"):
        painter.drawRect(QRectF(-5, -4.5, 12, 9))
    elif key.mark == "dot":
        painter.drawEllipse(QPointF(2, 0), 4, 4)
    elif key.mark == "tick":
        painter.drawLine(QPointF(4, -6), QPointF(4, 6))
    else:
        painter.drawLine(QPointF(-9, 0), QPointF(8, 0))
    if key.mark == "arrow":
        painter.drawPolygon(QPolygonF([QPointF(8, 0), QPointF(3, -2), QPointF(3, 2)]))
    painter.restore()
