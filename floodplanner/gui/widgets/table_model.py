"""Rows of plain values as a Qt model, to read or to edit."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor

from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.files.text_width import text_width
from floodplanner.gui.theme import colours
from floodplanner.gui.widgets.basics import plain_tooltip
from floodplanner.gui.widgets.clipboard import place_block

Index: TypeAlias = QModelIndex | QPersistentModelIndex
Cell: TypeAlias = tuple[int, int]
"""(row, column)"""

# Looking up a Qt enum is slow, and `data` runs for every role of every cell that is painted.
_DISPLAY, _EDIT, _TOOLTIP, _ALIGNMENT, _BACKGROUND, _FOREGROUND = (
    getattr(Qt.ItemDataRole, f"{name}Role").value
    for name in ("Display", "Edit", "ToolTip", "TextAlignment", "Background", "Foreground")
)
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_READABLE = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _READABLE | Qt.ItemFlag.ItemIsEditable
_ROOT = QModelIndex()
_ALWAYS_IN_VIEW = 14  # Letters. A longer text may be cut, and so gets a tooltip.


@dataclass(frozen=True)
class ViewColumn:
    title: str
    numeric: bool = False
    """Right-aligned, with thousands separators."""
    show: Callable[[Any], str] | None = None
    """A value as people read it, where the default will not do."""
    tooltip: str = ""
    blank: str = ""
    """Shown faintly in place of `None`."""
    parse: Callable[[str], Any] | None = None
    """Makes the column editable. Turns typed text into a value, or raises ValueError with the remedy."""
    choices: tuple[str, ...] = ()
    """Offered while typing."""
    least_letters: int = 0
    """Room to type in, however short its values are."""

    def text(self, value: Any) -> str:
        if value is None:
            return self.blank
        if self.show:
            return self.show(value)
        return f"{value:,.12g}" if isinstance(value, int | float) else str(value)


class TableModel(QAbstractTableModel):
    """`rows` may be any sequence, so a huge table can make its rows on demand."""

    def __init__(self) -> None:
        super().__init__()
        self.columns: Sequence[ViewColumn] = ()
        self.rows: Sequence[Sequence[Any]] = ()
        self.row_titles: Sequence[str] = ()
        self.shade: Callable[[int, int], QColor | None] | None = None
        """Gives the background of the cell at (row, column)."""
        self.hint: Callable[[int, int], str] | None = None
        """Gives faint text for the blank cell at (row, column), in place of its column's."""
        self.fitted_titles: Mapping[str, str] = {}
        """Column titles as the view has folded or cut them."""
        self.fit_row_title: Callable[[str], str] = str
        self.problems: Mapping[Cell, Problem] = {}
        self._order: list[int] | None = None
        self._sorting = (-1, Qt.SortOrder.AscendingOrder)

    def set_table(
        self, columns: Sequence[ViewColumn], rows: Sequence[Sequence[Any]], row_titles: Sequence[str] = ()
    ) -> None:
        """A table of the same shape keeps the view's selection and scroll position."""
        reshaped = (len(columns), len(rows)) != (len(self.columns), len(self.rows))
        if reshaped:
            self.beginResetModel()
        self.columns, self.rows, self.row_titles = columns, rows, row_titles
        self._arrange()
        if reshaped:
            self.endResetModel()
        elif columns:
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(columns) - 1)
            if row_titles:
                self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, len(rows) - 1)
            self._repaint()

    def set_problems(self, problems: Mapping[Cell, Problem]) -> None:
        """Tints these cells, and gives each its message as a tooltip."""
        self.problems = problems
        self._repaint()

    def source_row(self, shown_row: int) -> int:
        """The place in `rows` of a row of the view, which may be sorted."""
        return self._order[shown_row] if self._order and shown_row < len(self._order) else shown_row

    def shown_row(self, source_row: int) -> int:
        return self._order.index(source_row) if self._order else source_row

    def value(self, shown_row: int, column: int) -> Any:
        return self.rows[self.source_row(shown_row)][column] if shown_row < len(self.rows) else None

    def exact_text(self, shown_row: int, column: int) -> str:
        """The cell as it is edited and copied: a plain number loses its separators, and keeps every digit."""
        value, kind = self.value(shown_row, column), self.columns[column]
        if value is None:
            return ""
        plain = isinstance(value, int | float) and abs(value) != float("inf") and (kind.parse or not kind.show)
        return f"{value:.15g}" if plain else kind.text(value)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.columns)

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role == _DISPLAY:
            row, column = index.row(), index.column()
            value = self.value(row, column)
            if value is None and self.hint:
                return self.hint(row, column)
            return self.columns[column].text(value) if row < len(self.rows) else ""
        if role == _ALIGNMENT:
            return _RIGHT if self.columns[index.column()].numeric else _LEFT
        if role == _FOREGROUND:
            return QColor(colours().muted) if self.value(index.row(), index.column()) is None else None
        if role == _BACKGROUND and (self.problems or self.shade):
            return self._background(self.source_row(index.row()), index.column())
        if role == _EDIT:
            return self.exact_text(index.row(), index.column())
        if role == _TOOLTIP:
            if problem := self.problems.get((self.source_row(index.row()), index.column())):
                return plain_tooltip(problem.message)
            text = self.data(index)
            return plain_tooltip(text) if text_width(text) > _ALWAYS_IN_VIEW else None
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if role not in (_DISPLAY, _TOOLTIP, _ALIGNMENT):
            return None
        if orientation == Qt.Orientation.Vertical:
            if role == _ALIGNMENT or section >= len(self.row_titles):
                return None
            title = self.row_titles[self.source_row(section)]
            return self.fit_row_title(title) if role == _DISPLAY else plain_tooltip(title)
        if section >= len(self.columns):
            return None
        column = self.columns[section]
        if role == _ALIGNMENT:
            return _RIGHT if column.numeric else _LEFT
        shown = self.fitted_titles.get(column.title, column.title)
        if role == _DISPLAY:
            return shown
        return plain_tooltip(f"{column.title}\n{column.tooltip}".strip() if "…" in shown else column.tooltip)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self.beginResetModel()
        self._sorting = (column, order)
        self._arrange()
        self.endResetModel()

    def _arrange(self) -> None:
        column, order = self._sorting
        self._order = None
        if 0 <= column < len(self.columns):
            keys = [_sort_key(row[column]) for row in self.rows]
            self._order = sorted(range(len(keys)), key=keys.__getitem__, reverse=order == Qt.SortOrder.DescendingOrder)

    def _background(self, row: int, column: int) -> QColor | None:
        if problem := self.problems.get((row, column)):
            return QColor(colours().warning_fill if problem.warning else colours().error_fill)
        return self.shade(row, column) if self.shade and row < len(self.rows) else None

    def _repaint(self) -> None:
        if self.rows and self.columns:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.rows) - 1, len(self.columns) - 1))


class EditableModel(TableModel):
    """Hands typed or pasted values to `commit`, all at once; the owner then calls `set_table` with the result.

    `commit` may raise ValueError to refuse them. A table that `grows` ends in an empty row, and takes cells below it.
    """

    refused = Signal(str)
    accepted = Signal()

    def __init__(self, commit: Callable[[Mapping[Cell, Any]], object], *, grows: bool = False) -> None:
        super().__init__()
        self._commit, self.grows = commit, grows
        self.parsers: Mapping[Cell, Callable[[str], Any]] = {}
        """For cells that differ from the rest of their column."""

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.rows) + self.grows

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if index.isValid() and self.columns[index.column()].parse else _READABLE

    def setData(self, index: Index, value: Any, role: int = _EDIT) -> bool:
        unchanged = value == self.exact_text(index.row(), index.column())
        return unchanged or self.enter({(index.row(), index.column()): str(value)})

    def parse(self, row: int, column: int, text: str) -> Any:
        parse = self.parsers.get((row, column), self.columns[column].parse)
        if parse is None:
            raise ValueError(tr("This cell cannot be changed, and the pasted text differs from it."))
        return parse(text.strip())

    def enter(self, texts: Mapping[Cell, str]) -> bool:
        """Takes all of the texts, or none."""
        try:
            values = {
                (self.source_row(row), column): self._parse_in_place(row, column, text)
                for (row, column), text in texts.items()
                if self._takes(row, column, text.strip())
            }
            if values:
                self._commit(values)
        except ValueError as error:
            self.refused.emit(str(error))
            return False
        self.accepted.emit()
        return True

    def enter_block(self, top: int, left: int, block: Sequence[Sequence[str]]) -> None:
        """Pastes a block at this cell or, if it carries this table's headers, by those."""
        texts = place_block(block, top, left, [column.title for column in self.columns], self.row_titles)
        if any(column >= len(self.columns) or (row >= len(self.rows) and not self.grows) for row, column in texts):
            sentence = tr("Nothing was changed. A block of {rows} × {columns} cells does not fit here.")
            self.refused.emit(sentence.format(rows=len(block), columns=max(map(len, block))))
        else:
            self.enter(texts)

    def _takes(self, row: int, column: int, text: str) -> bool:
        if self.columns[column].parse is None:
            # Other text over a fixed cell means that the pasted rows are not these rows, so `parse` refuses it.
            return text not in ("", self.exact_text(row, column).strip())
        return row < len(self.rows) or bool(text)

    def _parse_in_place(self, row: int, column: int, text: str) -> Any:
        try:
            return self.parse(row, column, text)
        except ValueError as error:
            name = self.headerData(row, Qt.Orientation.Vertical) or row + 1
            sentence = tr("Nothing was changed. Row {row}, column {column}: {fault}")
            raise ValueError(sentence.format(row=name, column=self.columns[column].title, fault=error)) from error


def _sort_key(value: Any) -> tuple[int, Any]:
    if isinstance(value, int | float):
        return (0, value)
    # Padding the digits puts T2 before T10.
    text = "" if value is None else str(value).casefold()
    stem = text.rstrip("0123456789")
    return (2 if value is None else 1, stem + text[len(stem) :].zfill(12))
