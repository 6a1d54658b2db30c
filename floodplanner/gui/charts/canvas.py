"""Drawing straight onto the plot, in pixels and in batches: thousands of shapes cost a few calls, and no items."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike, NDArray
from pyqtgraph.Qt.internals import PrimitiveArray
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen

Floats: TypeAlias = NDArray[np.float64]

_FEW_LINES = 150


class Frame:
    """Turns a chart's values into pixels from the top left corner of its plot."""

    def __init__(self, view: Any) -> None:
        self.width, self.height = float(view.width()), float(view.height())
        (self._left, self._right), (low, high) = view.viewRange()
        self._top, self._bottom = (low, high) if view.yInverted() else (high, low)
        self.x_unit: float = self.width / (self._right - self._left)
        self.y_unit: float = self.height / (high - low)

    def x(self, values: Any) -> Any:
        return (values - self._left) * self.x_unit

    def y(self, values: Any) -> Any:
        return (values - self._top) * self.height / (self._bottom - self._top)

    def row_at(self, y: float) -> int:
        """The whole value nearest to a pixel's height."""
        return int(round(self._top + y / self.height * (self._bottom - self._top), 0))

    def ends(self, segments: Floats) -> Floats:
        """Rows of (x1, y1, x2, y2), in pixels."""
        pixels = np.empty_like(segments)
        pixels[:, ::2], pixels[:, 1::2] = self.x(segments[:, ::2]), self.y(segments[:, 1::2])
        return pixels

    def touches(self, pixels: Floats) -> NDArray[np.bool_]:
        """Which of the segments or boxes reach into the plot."""
        xs, ys = pixels[:, ::2], pixels[:, 1::2]
        return np.asarray((xs.max(1) >= 0) & (xs.min(1) <= self.width) & (ys.max(1) >= 0) & (ys.min(1) <= self.height))


class Canvas(pg.GraphicsObject):  # type: ignore[misc]
    """Covers a plot and lets a function paint on it."""

    def __init__(self, view: Any, font: QFont, paint: Callable[[QPainter, Frame], None]) -> None:
        super().__init__()
        self._view, self._font, self._paint = view, font, paint
        self.setParentItem(view)
        self.setAcceptedMouseButtons(Qt.MouseButton.NoButton)

    def boundingRect(self) -> QRectF:
        return QRectF(self._view.rect())

    def paint(self, painter: QPainter, *_: object) -> None:
        if self._view.width() > 1 and self._view.height() > 1:
            painter.setFont(self._font)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._paint(painter, Frame(self._view))


def segments(x1: ArrayLike, y1: ArrayLike, x2: ArrayLike, y2: ArrayLike) -> Floats:
    return np.column_stack(np.broadcast_arrays(x1, y1, x2, y2)).astype(float)


def draw_lines(painter: QPainter, pixels: Floats, line: QPen) -> None:
    if len(pixels):
        # On a dense screen or in a PNG a cosmetic pen comes out thin, but only it is fast enough for a crowd.
        hairline = line.widthF() <= 1 and (len(pixels) > _FEW_LINES or line.style() != Qt.PenStyle.SolidLine)
        line = QPen(line)
        line.setCosmetic(hairline)
        painter.setPen(line)
        batch = _batch(QLineF, pixels)
        painter.drawLines(*batch.drawargs())


def draw_boxes(painter: QPainter, pixels: Floats, fill: QColor | str | None, edge: QPen | None = None) -> None:
    """Each row holds two opposite corners."""
    if len(pixels):
        painter.setPen(edge or QPen(Qt.PenStyle.NoPen))
        painter.setBrush(Qt.BrushStyle.NoBrush if fill is None else QColor(fill))
        corner = np.minimum(pixels[:, :2], pixels[:, 2:])
        batch = _batch(QRectF, np.hstack([corner, np.abs(pixels[:, 2:] - pixels[:, :2])]))
        painter.drawRects(*batch.drawargs())


def draw_series(painter: QPainter, frame: Frame, points: ArrayLike, line: QPen, dot_radius: float) -> None:
    """A line through rows of (x, y) in the chart's values, with a dot at each."""
    pixels = [QPointF(frame.x(x), frame.y(y)) for x, y in np.reshape(points, (-1, 2)).tolist()]
    painter.setPen(line)
    painter.drawPolyline(pixels)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(line.color())
    for pixel in pixels:
        painter.drawEllipse(pixel, dot_radius, dot_radius)


def draw_arrowheads(painter: QPainter, pixels: Floats, colour: QColor, length: float) -> None:
    """At the end of each segment."""
    tips, way = pixels[:, 2:], pixels[:, 2:] - pixels[:, :2]
    way *= length / np.maximum(np.linalg.norm(way, axis=1, keepdims=True), 1e-9)
    wing = 0.38 * way[:, ::-1] * (1, -1)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    for corners in np.stack([tips, tips - way + wing, tips - way - wing], axis=1).tolist():
        painter.drawPolygon([QPointF(*corner) for corner in corners])


def distances(pixels: Floats, x: float, y: float) -> Floats:
    """From a point to each segment."""
    start, way = pixels[:, :2], pixels[:, 2:] - pixels[:, :2]
    offset = np.array([x, y]) - start
    along = np.clip((offset * way).sum(1) / np.maximum((way * way).sum(1), 1e-9), 0, 1)
    return np.asarray(np.linalg.norm(offset - way * along[:, None], axis=1))


def _batch(kind: type, rows: Floats) -> Any:
    batch = PrimitiveArray(kind, 4)
    batch.resize(len(rows))
    batch.ndarray()[:] = rows
    return batch
