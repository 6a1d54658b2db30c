"""Paints a plain cell in one call. Qt's own painter would call back into Python seven times for each."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from floodplanner.gui.theme import colours
from floodplanner.gui.widgets.table_model import Index

_Role = Qt.ItemDataRole
_PLAIN = tuple(
    role.value for role in (_Role.DisplayRole, _Role.TextAlignmentRole, _Role.BackgroundRole, _Role.ForegroundRole)
)
_SPECIAL = tuple(role.value for role in (_Role.CheckStateRole, _Role.DecorationRole, _Role.FontRole))
_MARKED = (QStyle.StateFlag.State_Selected | QStyle.StateFlag.State_HasFocus).value
_ELIDE = Qt.TextElideMode.ElideRight
_PADDING = 8
"""As in the style sheet, with Qt's own margin."""


class CellPainter(QStyledItemDelegate):
    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        data = index.model().data
        if option.state.value & _MARKED or any(data(index, role) is not None for role in _SPECIAL):
            super().paint(painter, option, index)
            return
        text, alignment, background, foreground = (data(index, role) for role in _PLAIN)
        if background is not None:
            painter.fillRect(option.rect, background)
        if text:
            room = option.rect.adjusted(_PADDING, 0, -_PADDING, 0)
            pen = painter.pen()
            painter.setPen(foreground or QColor(colours().text))
            painter.drawText(
                room, alignment, option.fontMetrics.elidedText(text.replace("\n", " "), _ELIDE, room.width())
            )
            painter.setPen(pen)
