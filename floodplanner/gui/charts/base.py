"""What every chart shares: the theme, named axes, a legend, tooltips, the keyboard, and copying or saving as PNG."""

from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QBuffer, QEvent, QObject, QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import QAction, QImage, QKeyEvent, QKeySequence, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QApplication,
    QGraphicsGridLayout,
    QHBoxLayout,
    QMenu,
    QSizePolicy,
    QToolButton,
    QToolTip,
    QVBoxLayout,
    QWidget,
)

from floodplanner.domain.errors import SaveError
from floodplanner.domain.language import tr
from floodplanner.files.atomic import replacing
from floodplanner.gui import dialogs
from floodplanner.gui.charts.axis import Axis
from floodplanner.gui.charts.canvas import Canvas, Frame, draw_lines, segments
from floodplanner.gui.charts.ink import Ink, pen
from floodplanner.gui.charts.legend import Key, Legend
from floodplanner.gui.charts.ticks import Names, Scale, numbers
from floodplanner.gui.theme import theme
from floodplanner.gui.widgets.basics import Label, plain_tooltip
from floodplanner.gui.writing import file_name

_PNG_SCALE = 2
_PAN = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, 1), Qt.Key.Key_Down: (0, -1)}


class Chart(QWidget):
    """A subclass keeps its data, implements `draw`, and calls `redraw` when the data changes.

    `draw` names the axes and the legend; it runs again when the theme changes. `paint` then paints the data.
    """

    def __init__(self, title: str = "", *, x_side: str = "bottom") -> None:
        super().__init__()
        self.ink = Ink.now()
        self.view, self.plot = pg.GraphicsView(), pg.ViewBox(enableMenu=False, enableMouse=False)
        self.x_axis, self.y_axis = (Axis(self.plot, side, self.ink, self.font()) for side in (x_side, "left"))
        self.view.setCentralItem(_framed(self.plot, self.x_axis, self.y_axis))
        self.view.setAntialiasing(True)
        # An axis that needs more room paints outside itself until it gets it, and a partial update would leave that.
        self.view.setViewportUpdateMode(self.view.ViewportUpdateMode.FullViewportUpdate)
        self.view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.view.viewport().installEventFilter(self)
        self._grid: list[Axis] = []
        self._remark = ""
        Canvas(self.plot, self.font(), self._paint_grid).setZValue(-1000)
        Canvas(self.plot, self.font(), self.paint).setZValue(10)
        Canvas(self.plot, self.font(), self._paint_remark).setZValue(20)
        self.legend = Legend()
        self._title = Label(role="heading", wrap=True)
        self._more = QToolButton(autoRaise=True)
        self._lay_out()
        self.set_title(title)
        self.add_command(tr("Copy chart"), self.copy, QKeySequence.StandardKey.Copy)
        self.add_command(tr("Save chart as PNG…"), self._ask_and_save)
        self.view.setBackground(self.ink.ground)
        theme().changed.connect(self.redraw)

    def draw(self) -> None:
        """Sets the axes, their ranges and the legend."""

    def paint(self, painter: QPainter, frame: Frame) -> None:
        """In pixels."""

    def describe(self, frame: Frame, x: float, y: float) -> str:
        """The tooltip, as plain text, for the pixel under the mouse."""
        return ""

    def pick(self, frame: Frame, x: float, y: float) -> None:
        """Answers a click on a pixel."""

    def zoom_home(self) -> None:
        """Goes back to the view that a chart which zooms opens with."""

    def redraw(self) -> None:
        self.ink = Ink.now()
        self.view.setBackground(self.ink.ground)
        self._remark = ""
        self.draw()
        self.refresh()

    def refresh(self) -> None:
        self.view.viewport().update()

    def set_title(self, title: str) -> None:
        self._title.setText(title)
        self._title.setVisible(bool(title))
        self.setAccessibleName(title)

    def set_axes(self, x_title: str, y_title: str, x: Scale = numbers, y: Scale = numbers) -> None:
        """Titles carry the units. The scales are in `ticks`."""
        self.x_axis.describe(x_title, x, self.ink)
        self.y_axis.describe(y_title, y, self.ink)
        self._grid = [axis for axis, scale in ((self.x_axis, x), (self.y_axis, y)) if not isinstance(scale, Names)]

    def say(self, text: str) -> None:
        """Writes across the plot why it is empty."""
        self._remark = text

    def set_legend(self, keys: Sequence[Key]) -> None:
        self.legend.set_keys(keys)

    def allow_zoom(self, *, x: bool, y: bool) -> None:
        """Dragging and the arrow keys pan; the wheel, + and - zoom; a double click or Home goes back."""
        self.plot.setMouseEnabled(x, y)
        self.add_command(tr("Zoom in"), lambda: self._zoom(0.7), "+", "=")
        self.add_command(tr("Zoom out"), lambda: self._zoom(1 / 0.7), "-")
        self.add_command(tr("Reset zoom"), self.zoom_home, "Home")

    def add_command(self, text: str, run: Callable[[], object], *keys: QKeySequence.StandardKey | str) -> None:
        action = QAction(text, self)
        action.setShortcuts([QKeySequence(key) for key in keys])
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.triggered.connect(lambda: run())
        self.addAction(action)
        self._more.menu().addAction(action)

    def frame(self) -> Frame:
        return Frame(self.plot)

    def image(self) -> QImage:
        image = QImage(self.size() * _PNG_SCALE, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(_PNG_SCALE)
        image.fill(self.ink.ground)
        with QPainter(image) as painter:
            for part in (self._title, self.legend, self.view):
                if not part.isHidden():
                    QWidget.render(part, painter, part.pos(), renderFlags=QWidget.RenderFlag.DrawChildren)
        return image

    def copy(self) -> None:
        QApplication.clipboard().setImage(self.image())

    def save_png(self, path: Path) -> None:
        png = QBuffer()
        self.image().save(png, "PNG")  # type: ignore[call-overload]
        with replacing(path) as file:
            file.write(png.data().data())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(pen(self.ink.accent if self.hasFocus() else self.ink.rule))
            painter.setBrush(self.ink.ground)
            painter.drawRoundedRect(self.rect().toRectF().adjusted(0.5, 0.5, -0.5, -0.5), 8, 8)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        way, free = _PAN.get(Qt.Key(event.key())), self.plot.mouseEnabled()
        if way is None or not any(free):
            super().keyPressEvent(event)
            return
        seen = self.plot.viewRect()
        up = -1 if self.plot.yInverted() else 1
        self.plot.translateBy((way[0] * free[0] * seen.width() / 8, way[1] * free[1] * up * seen.height() / 8))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind == QEvent.Type.Wheel and not any(self.plot.mouseEnabled()):
            # Left alone, the plot would swallow the wheel and the page under it would not scroll.
            event.ignore()
            return True
        if not isinstance(event, QMouseEvent):
            return False
        point = self.view.mapToScene(event.position().toPoint())
        at = self.plot.mapFromScene(point)
        inside = self.plot.rect().contains(at)
        if kind == QEvent.Type.MouseMove and event.buttons() == Qt.MouseButton.NoButton:
            if inside:
                tip = self.describe(self.frame(), at.x(), at.y())
            else:
                tip = self.x_axis.name_at(point) or self.y_axis.name_at(point)
            self._show_tip(tip, event.globalPosition())
        elif kind == QEvent.Type.MouseButtonPress:
            self._pressed = event.position()
            self.setFocus()
        elif kind == QEvent.Type.MouseButtonDblClick:
            self.zoom_home()
        elif kind == QEvent.Type.MouseButtonRelease and event.button() == Qt.MouseButton.LeftButton:
            dragged = (event.position() - self._pressed).manhattanLength() >= QApplication.startDragDistance()
            if inside and not dragged:
                self.pick(self.frame(), at.x(), at.y())
        return False

    def _lay_out(self) -> None:
        self._pressed = QPointF()
        self._more.setText("…")
        self._more.setToolTip(tr("Copy or save this chart"))
        self._more.setAccessibleName(self._more.toolTip())
        self._more.setStyleSheet("QToolButton { padding: 0; border: none } ::menu-indicator { image: none }")
        self._more.setFixedSize(24, self.fontMetrics().height() + 2)
        self._more.setMenu(QMenu(self._more))
        self._more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.customContextMenuRequested.connect(self._show_menu)
        words = QVBoxLayout()
        words.setSpacing(2)
        words.addWidget(self._title)
        words.addWidget(self.legend)
        head = QHBoxLayout()
        head.addLayout(words, 1)
        head.addWidget(self._more, 0, Qt.AlignmentFlag.AlignTop)
        column = QVBoxLayout(self)
        column.setContentsMargins(10, 8, 6, 4)
        column.setSpacing(0)
        column.addLayout(head)
        self.plot_row = QHBoxLayout()
        self.plot_row.addWidget(self.view, 1)
        column.addLayout(self.plot_row, 1)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.view.setMinimumSize(160, 130)
        self.view.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)

    def _paint_grid(self, painter: QPainter, frame: Frame) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        for axis in self._grid:
            values = np.array([value for value, _ in axis.ticks()], dtype=float)
            if axis is self.x_axis:
                lines = segments(frame.x(values), 0, frame.x(values), frame.height)
            else:
                lines = segments(0, frame.y(values), frame.width, frame.y(values))
            draw_lines(painter, lines, pen(self.ink.grid))

    def _paint_remark(self, painter: QPainter, frame: Frame) -> None:
        painter.setPen(self.ink.muted)
        flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        painter.drawText(QRectF(0, 0, frame.width, frame.height), flags, self._remark)

    def _zoom(self, factor: float) -> None:
        self.plot.scaleBy([factor if free else 1 for free in self.plot.mouseEnabled()])

    def _show_menu(self, at: QPoint) -> None:
        self._more.menu().popup(self.mapToGlobal(at))

    def _show_tip(self, text: str, at: QPointF) -> None:
        QToolTip.showText(at.toPoint(), plain_tooltip(text).replace("pre-wrap", "pre", 1), self.view)

    def _ask_and_save(self) -> None:
        name = file_name(self.accessibleName(), ".png")
        if path := dialogs.choose_target(self, tr("Save chart"), tr("PNG image"), name):
            try:
                self.save_png(path)
            except SaveError as error:
                dialogs.report(self, tr("{name} could not be saved.").format(name=path.name), error)


def _framed(plot: pg.ViewBox, x_axis: Axis, y_axis: Axis) -> pg.GraphicsWidget:
    """pyqtgraph's PlotItem does the same, but builds menus and spare axes that would stall a page of charts."""
    frame, grid = pg.GraphicsWidget(), QGraphicsGridLayout()
    grid.setContentsMargins(1, 8, 10, 2)
    grid.setSpacing(0)
    frame.setLayout(grid)
    plot_row = int(x_axis.side == "top")
    grid.addItem(plot, plot_row, 1)
    grid.addItem(y_axis, plot_row, 0)
    grid.addItem(x_axis, 1 - plot_row, 1)
    return frame
