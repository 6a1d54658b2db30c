"""Paints a plain cell in one call. Qt's own painter would call back into Python seven times for each."""

from itertools import chain

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from floodplanner.gui.theme import colours
from floodplanner.gui.widgets.table_model import Index, TableModel
from floodplanner.reports.shortening import Shortener, unbroken

_Role = Qt.ItemDataRole
_PLAIN = tuple(
    role.value for role in (_Role.DisplayRole, _Role.TextAlignmentRole, _Role.BackgroundRole, _Role.ForegroundRole)
)
_SPECIAL = tuple(role.value for role in (_Role.CheckStateRole, _Role.DecorationRole, _Role.FontRole))
_MARKED = (QStyle.StateFlag.State_Selected | QStyle.StateFlag.State_HasFocus).value
_WRAPPED = Qt.TextFlag.TextWordWrap.value
_ELIDE = Qt.TextElideMode.ElideRight
_LONGEST_NAME, _ROWS_COMPARED = 32, 200
PADDING = 8
"""As in the style sheet, with Qt's own margin."""


def is_sentence(text: str) -> bool:
    """A sentence or a load wraps, since any part of it may matter. A name is cut."""
    return len(text) > _LONGEST_NAME or "×" in text


def may_wrap(text: str) -> bool:
    """A name of several words wraps too, where its table lets the rows grow."""
    return is_sentence(text) or " " in text


class CellPainter(QStyledItemDelegate):
    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._rows: object = None
        self._shorteners: dict[int, Shortener] = {}

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        data = index.model().data
        if option.state.value & _MARKED or any(data(index, role) is not None for role in _SPECIAL):
            super().paint(painter, option, index)
            return
        text, alignment, background, foreground = (data(index, role) for role in _PLAIN)
        if background is not None:
            painter.fillRect(option.rect, background)
        if text:
            room = option.rect.adjusted(PADDING, 0, -PADDING, 0)
            pen = painter.pen()
            painter.setPen(foreground or QColor(colours().text))
            if _wraps(text, option):
                painter.drawText(room, alignment | _WRAPPED, unbroken(text))
            else:
                painter.drawText(room, alignment, self._fitted(text.replace("\n", " "), room.width(), option, index))
            painter.setPen(pen)

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        """Qt paints a selected cell, and would cut the end off its name."""
        super().initStyleOption(option, index)
        if _wraps(option.text, option):
            option.text = unbroken(option.text)
        elif option.rect.isValid():
            option.text = self._fitted(option.text, option.rect.width() - 2 * PADDING, option, index)
            option.features &= ~QStyleOptionViewItem.ViewItemFeature.WrapText

    def _fitted(self, text: str, width: int, option: QStyleOptionViewItem, index: Index) -> str:
        """A name keeps what tells it from the others in its column. A sentence loses its end."""
        elided, model, column = option.fontMetrics.elidedText(text, _ELIDE, width), index.model(), index.column()
        if elided == text or not isinstance(model, TableModel):
            return elided
        kind = model.columns[column]
        if kind.numeric or is_sentence(text):
            return elided
        if self._rows is not model.rows:
            self._rows, self._shorteners = model.rows, {}
        if column not in self._shorteners:
            names = (kind.text(model.rows[row][column]) for row in range(min(len(model.rows), _ROWS_COMPARED)))
            measure = QFontMetrics(option.fontMetrics).horizontalAdvance
            self._shorteners[column] = Shortener(chain(kind.choices, names), measure)
        return self._shorteners[column](text, width)


def _wraps(text: str, option: QStyleOptionViewItem) -> bool:
    return may_wrap(text) and option.rect.height() >= 2 * option.fontMetrics.height() + 4
