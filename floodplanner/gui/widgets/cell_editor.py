"""Edits a cell as text, and says what is wrong with it while it is typed."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, QPoint, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QApplication,
    QCompleter,
    QLineEdit,
    QStyleOptionViewItem,
    QToolTip,
    QWidget,
)

from floodplanner.gui.widgets.basics import plain_tooltip, set_tone
from floodplanner.gui.widgets.cell_painter import CellPainter
from floodplanner.gui.widgets.table_model import EditableModel, Index, ViewColumn


def commit_typing() -> None:
    """Takes a half-typed cell as it stands, so that a shortcut such as Save or Plan includes it."""
    editor = QApplication.focusWidget()
    if isinstance(editor, _CellEditor) and (viewport := editor.parentWidget()):
        viewport.setFocus()


class CellDelegate(CellPainter):
    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        model = index.model()
        assert isinstance(model, EditableModel)
        return _CellEditor(parent, model.columns[index.column()], partial(model.parse, index.row(), index.column()))

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        # Enter is left to the view, which also moves down.
        entering = isinstance(event, QKeyEvent) and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        return not entering and super().eventFilter(editor, event)

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        # The table may be refreshed in the middle of typing, when a check finishes.
        # Setting the same text again would drop the selection, and what is typed next would be added to the old figure.
        text = index.data(Qt.ItemDataRole.EditRole)
        if isinstance(editor, _CellEditor) and not editor.typed_in and editor.text() != text:
            editor.setText(text)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        assert isinstance(editor, QLineEdit)
        QToolTip.hideText()
        model.setData(index, editor.text())


class _CellEditor(QLineEdit):
    def __init__(self, parent: QWidget, column: ViewColumn, parse: Callable[[str], object]) -> None:
        super().__init__(parent)
        self._parse = parse
        self.typed_in = False
        """Qt's own modified mark is wiped by each completion."""
        if column.numeric:
            self.setAlignment(Qt.AlignmentFlag.AlignRight)
        if column.choices:
            # In line, as in Excel: a pop-up would take Tab and Enter for itself. Sorted, so that E1 never becomes E10.
            completer = QCompleter(sorted(column.choices, key=str.casefold), self)
            completer.setCompletionMode(QCompleter.CompletionMode.InlineCompletion)
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            self.setCompleter(completer)
        self.textEdited.connect(self._check)

    def _check(self, text: str) -> None:
        self.typed_in = True
        try:
            self._parse(text)
        except ValueError as error:
            set_tone(self, "error")
            QToolTip.showText(self.mapToGlobal(QPoint(0, self.height() // 2)), plain_tooltip(str(error)), self)
        else:
            set_tone(self, "info")
            QToolTip.hideText()
