"""The board's tables. Their text wraps and is never cut short, and a row may end in buttons."""

import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias

from PySide6.QtCore import QRect, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QFont, QFontMetrics, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from floodplanner.domain.names import name_key
from floodplanner.gui.theme import colours
from floodplanner.gui.widgets.basics import Tone
from floodplanner.gui.widgets.table_model import Index, TableModel, ViewColumn
from floodplanner.gui.widgets.table_view import TableView
from floodplanner.reports.shortening import unbroken

_ACROSS, _DOWN, _BUTTON_HEIGHT, _NARROWEST = 7, 3, 26, 92
_ROWS_AT_ONCE = 16
_PAUSE_S = 5
"""After this, typing begins another search."""
_REMEMBERED = 4096
"""Texts whose size is kept: the board is laid out after every entry, and few of its cells change."""
_WRAPPED = Qt.TextFlag.TextWordWrap.value


@dataclass(frozen=True)
class Text:
    """A cell. With a tone, `main` is bold and coloured. Under it come `body`, and then the faint `detail`."""

    main: str
    detail: str = ""
    tone: Tone | None = None
    body: str = ""

    def __str__(self) -> str:
        return " ".join(filter(None, (self.main, self.body, self.detail)))

    def parts(self, font: QFont) -> list[tuple[str, QFont]]:
        """From the top down."""
        main = QFont(font)
        main.setBold(self.tone is not None)
        texts = map(unbroken, (self.main, self.body, self.detail))
        return list(zip(texts, (main, font, font), strict=True))


@dataclass(frozen=True)
class Buttons:
    """A cell of buttons, one above the other. Enter presses the first."""

    captions: tuple[str, ...]
    primary: bool = False

    def __str__(self) -> str:
        return ""


Cell: TypeAlias = Text | Buttons


class BoardTable(TableView):
    """Rows are known by a key, which the selection follows when they change."""

    pressed_in = Signal(str, int)
    """The key of a row, and which of its buttons. Enter on a row, or a double click where it has none, is 0."""
    rows_fitted = Signal()
    """`wanted_height` may have changed."""
    squeezes = False

    def __init__(self, purpose: str, columns: Sequence[tuple[str, int]], *, searched: bool = True) -> None:
        """Each column has a title and its share of the spare width. With 0 it is as wide as its text."""
        self.keys: list[str] = []
        self.when_empty = ""
        self._shares = [share for _, share in columns]
        self._columns = [ViewColumn(title) for title, _ in columns]
        self._held: tuple[str, int] | None = None
        self._rows_fitted = 0
        self._searched, self._typed, self._typed_s = searched, "", 0.0
        super().__init__(TableModel(), whole_rows=True)
        self._painter = _CellPainter(self)
        self.setItemDelegate(self._painter)
        self.setAccessibleName(purpose)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setMinimumSize(200, 70)

    @property
    def chosen(self) -> str:
        return next((self.keys[row] for row in self.selected_rows()), "")

    @property
    def wanted_height(self) -> int:
        """To show every row."""
        header = self.horizontalHeader()
        return self.verticalHeader().length() + (0 if header.isHidden() else header.height()) + 2 * self.frameWidth()

    def choose(self, key: str) -> None:
        if key in self.keys:
            self._fit_rows(len(self.keys))
            self.go_to(self.keys.index(key))
        else:
            self.selectionModel().clear()

    def show_rows(self, rows: Mapping[str, Sequence[Cell]]) -> None:
        if list(rows) == self.keys and list(rows.values()) == self.table.rows and self.table.columns:
            self.viewport().update()
            return
        chosen, scrolled = self.chosen, self.verticalScrollBar().value()
        self.keys = list(rows)
        self.table.set_table(self._columns, list(rows.values()))
        self._fit_rows(len(rows) if scrolled else 0)
        self.choose(chosen)
        self.updateGeometries()
        self.verticalScrollBar().setValue(scrolled)

    def fit_columns(self) -> None:
        self.verticalHeader().hide()
        rows, metrics, font = self.table.rows, self.fontMetrics(), self.font()
        if not self.table.columns:
            return
        self._fitted_for_width = self.width()
        widths = [
            0
            if share
            else max([metrics.horizontalAdvance(column.title) + 18, *(_width(row[at], font) for row in rows)])
            for at, (column, share) in enumerate(zip(self._columns, self._shares, strict=True))
        ]
        widths = [min(width, max(_NARROWEST, self.width() // 5)) for width in widths]
        # Room for the scroll bar is always kept, or its coming and going would wrap the text anew without end.
        spare = self.width() - 2 * self.frameWidth() - self.verticalScrollBar().sizeHint().width() - sum(widths)
        for at, share in enumerate(self._shares):
            widths[at] = widths[at] or max(_NARROWEST, spare * share // sum(self._shares))
            self.setColumnWidth(at, widths[at])
        self._rows_fitted = 0
        self._fit_rows(len(rows) if self.verticalScrollBar().value() else _ROWS_AT_ONCE)

    def _fit_rows(self, count: int = _ROWS_AT_ONCE) -> None:
        """Those out of view follow a few at a time, since wrapping all the text of a long table takes a while."""
        rows, font, first = self.table.rows, self.font(), self._rows_fitted
        widths = list(map(self.columnWidth, range(len(self._columns))))
        self._rows_fitted = min(len(rows), first + count)
        for at in range(first, self._rows_fitted):
            self.setRowHeight(at, max(_height(cell, font, width) for cell, width in zip(rows[at], widths, strict=True)))
        if self._rows_fitted < len(rows):
            QTimer.singleShot(1, self, self._fit_rows)
        else:
            self.rows_fitted.emit()

    def forget_typing(self) -> None:
        self._typed = ""

    def keyboardSearch(self, search: str) -> None:
        """Typing part of a key, such as the digits of a plate, chooses its row: but none while it fits two, or none."""
        if not self._searched:
            return
        now_s = time.monotonic()
        self._typed = (self._typed if now_s - self._typed_s < _PAUSE_S else "") + name_key(search)
        self._typed_s = now_s
        fitting = [key for key in self.keys if self._typed in name_key(key)]
        if len(fitting) > 1:
            fitting = [key for key in fitting if name_key(key).endswith(self._typed)]
        self.choose(fitting[0] if len(fitting) == 1 else "")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Backspace, Qt.Key.Key_Down, Qt.Key.Key_Up):
            self.forget_typing()
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if self.chosen and not event.isAutoRepeat():
                self.pressed_in.emit(self.chosen, 0)
        elif event.key() in (Qt.Key.Key_Down, Qt.Key.Key_Up) and self.keys and not self.chosen:
            self.choose(self.keys[0])
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._held = self._button_at(event)
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        held, self._held = self._held, None
        super().mouseReleaseEvent(event)
        if held and held == self._button_at(event):
            self.pressed_in.emit(*held)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """On a button the first click has acted, and the second would press whatever took its place."""
        row = self.rowAt(event.position().toPoint().y())
        if row >= 0 and not any(isinstance(cell, Buttons) for cell in self.table.rows[row]):
            self.pressed_in.emit(self.keys[row], 0)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.width() != self._fitted_for_width:
            self.fit_columns()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.keys:
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(colours().muted))
                room = self.viewport().rect().adjusted(16, 0, -16, 0)
                painter.drawText(room, Qt.AlignmentFlag.AlignCenter.value | _WRAPPED, self.when_empty)

    def _button_at(self, event: QMouseEvent) -> tuple[str, int] | None:
        point = event.position().toPoint()
        index = self.indexAt(point)
        cell = self.table.value(index.row(), index.column()) if index.isValid() else None
        if isinstance(cell, Buttons) and event.button() == Qt.MouseButton.LeftButton:
            for number, box in enumerate(button_boxes(cell, self.visualRect(index))):
                if box.contains(point):
                    return self.keys[index.row()], number
        return None


class _CellPainter(QStyledItemDelegate):
    """Paints `Text` and `Buttons`."""

    def __init__(self, view: BoardTable) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(_NARROWEST, _BUTTON_HEIGHT)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        cell, now = self._view.table.value(index.row(), index.column()), colours()
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, QColor(now.accent_fill if self._view.hasFocus() else now.grid))
        if isinstance(cell, Buttons):
            self._paint_buttons(painter, cell, option.rect)
        else:
            self._paint_text(painter, cell, option.rect)
        painter.restore()

    def _paint_text(self, painter: QPainter, cell: Text, box: QRect) -> None:
        now, font = colours(), self._view.font()
        if cell.tone in ("warning", "error"):
            painter.fillRect(box, QColor(now.error_fill if cell.tone == "error" else now.warning_fill))
        ink = {None: now.text, "info": now.text, "good": now.good, "warning": now.warning, "error": now.error}
        room = box.adjusted(_ACROSS, _DOWN + (box.height() - _height(cell, font, box.width())) // 2, -_ACROSS, 0)
        for (text, own_font), colour in zip(cell.parts(font), (ink[cell.tone], now.text, now.muted), strict=True):
            flags, height = _wrapping(text, own_font, room.width())
            painter.setFont(own_font)
            painter.setPen(QColor(colour))
            painter.drawText(room, flags, text)
            room.setTop(room.top() + height)

    def _paint_buttons(self, painter: QPainter, cell: Buttons, box: QRect) -> None:
        now = colours()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for number, (caption, button) in enumerate(zip(cell.captions, button_boxes(cell, box), strict=True)):
            primary = cell.primary and number == 0
            painter.setPen(QColor(now.accent if primary else now.border))
            painter.setBrush(QColor(now.accent if primary else now.surface))
            painter.drawRoundedRect(button.toRectF().adjusted(0.5, 0.5, -0.5, -0.5), 5, 5)
            painter.setPen(QColor(now.on_accent if primary else now.text))
            painter.drawText(button, Qt.AlignmentFlag.AlignCenter, caption)


def button_boxes(cell: Buttons, box: QRect) -> list[QRect]:
    pitch = _BUTTON_HEIGHT + _DOWN
    top = box.center().y() - (len(cell.captions) * pitch - _DOWN) // 2
    return [
        QRect(box.left() + 4, top + at * pitch, box.width() - 8, _BUTTON_HEIGHT) for at in range(len(cell.captions))
    ]


@lru_cache(_REMEMBERED)
def _wrapping(text: str, font: QFont, width: int) -> tuple[int, int]:
    """The flags and the height. Lines break between words, unless one word is too long for that."""
    metrics, room = QFontMetrics(font), QRect(0, 0, width, 0)
    box, anywhere = metrics.boundingRect(room, _WRAPPED, text), Qt.TextFlag.TextWrapAnywhere.value
    if box.width() <= width:
        return _WRAPPED, box.height() if text else 0
    return anywhere, metrics.boundingRect(room, anywhere, text).height()


@lru_cache(_REMEMBERED)
def _height(cell: Cell, font: QFont, width: int) -> int:
    if isinstance(cell, Buttons):
        return len(cell.captions) * (_BUTTON_HEIGHT + _DOWN) + _DOWN
    return sum(_wrapping(text, own_font, width - 2 * _ACROSS)[1] for text, own_font in cell.parts(font)) + 2 * _DOWN


@lru_cache(_REMEMBERED)
def _width(cell: Cell, font: QFont) -> int:
    if isinstance(cell, Buttons):
        return max(map(QFontMetrics(font).horizontalAdvance, cell.captions), default=0) + 4 * _ACROSS
    return max(QFontMetrics(own).horizontalAdvance(text) for text, own in cell.parts(font)) + 2 * _ACROSS + 2
