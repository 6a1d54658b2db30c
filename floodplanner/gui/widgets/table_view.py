"""A table that behaves as a spreadsheet does: copy a block, and where the model allows it, paste, cut and clear."""

from PySide6.QtCore import QItemSelectionModel, QPoint, QRect, QSize, Qt, Signal
from PySide6.QtGui import QAction, QContextMenuEvent, QKeyEvent, QKeySequence, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QHeaderView, QMenu, QTableView, QToolTip, QWidget

from floodplanner.domain.language import tr
from floodplanner.gui.widgets.basics import plain_tooltip
from floodplanner.gui.widgets.cell_editor import CellDelegate
from floodplanner.gui.widgets.cell_painter import PADDING, CellPainter, is_sentence, may_wrap
from floodplanner.gui.widgets.clipboard import copy_block, pasted_block
from floodplanner.gui.widgets.column_fit import Need, Titles, fitted_widths
from floodplanner.gui.widgets.table_model import Cell, EditableModel, TableModel
from floodplanner.reports.shortening import Shortener, unbroken

_MEASURED_ROWS, _MOST_WRAPPED_ROWS, _FEWEST_ROWS = 40, 200, 3
_NARROWEST, _NARROWEST_NAME, _WIDEST, _PADDING = 56, 106, 360, 24
_CUT_TITLE = 52
_SPARE = 6  # Of the padding, which a column can do without.
_UNFITTED = -1
_Hint = CellDelegate.EndEditHint


class TableView(QTableView):
    """Actions added with `addAction` join the context menu."""

    row_chosen = Signal(int)
    """The place in the model's `rows` of the row now selected, or -1."""
    squeezes = True
    """Whether it narrows its columns to bring them all into view."""

    def __init__(self, model: TableModel, *, whole_rows: bool = False, sortable: bool = False) -> None:
        super().__init__()
        self.table = model
        self._last_cell = (-1, -1)
        self._was_typing = False
        self._fitted_for_width = self._width_wanted = 0
        self._rows_in_view: int | None = None
        self._wrapped: set[int] = set()
        """The rows that were made taller."""
        self._titles: tuple[object, Titles] | None = None
        self._tabbed: dict[Cell, int] = {}
        """The cell that Tab last led to, and the column in which that run of tabs began."""
        self.setModel(model)
        self.setWordWrap(not isinstance(model, EditableModel) and self.squeezes)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().setHighlightSections(False)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 11)
        self.verticalHeader().setMaximumWidth(_WIDEST)
        if whole_rows:
            self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        if sortable:
            self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
            self.horizontalHeader().setSortIndicatorClearable(True)
            self.setSortingEnabled(True)
        if isinstance(model, EditableModel):
            self.setProperty("role", "grid")
            self.setItemDelegate(CellDelegate(self))
            self.setSelectionMode(self.SelectionMode.ContiguousSelection)
            model.refused.connect(self._explain)
            model.modelAboutToBeReset.connect(self._remember_cell)
            model.modelReset.connect(self._return_to_cell)
        else:
            self.setItemDelegate(CellPainter(self))
            self.setAlternatingRowColors(True)
            self.setShowGrid(False)
        model.modelReset.connect(self._fit_once_seen)
        model.headerDataChanged.connect(self._fit_once_seen)
        self.selectionModel().selectionChanged.connect(self._announce_row)
        self.fit_columns()

    def fit_columns(self) -> None:
        """Sizes columns from a sample of rows, which is quick however long the table is."""
        model, metrics = self.table, self.fontMetrics()
        self.verticalHeader().setVisible(bool(model.row_titles))
        count = len(model.rows)
        sample = [model.rows[row] for row in {*range(0, count, count // _MEASURED_ROWS + 1), count - 1} if row >= 0]
        padding = 30 if self.isSortingEnabled() else _PADDING
        measure, wraps = metrics.horizontalAdvance, self.wordWrap() and count <= _MOST_WRAPPED_ROWS
        titles = tuple(column.title for column in model.columns)
        if self._titles is None or self._titles[0] != (titles, self.font()):
            self._titles = ((titles, self.font()), Titles(titles, measure))
        headers, needs, sentences = self._titles[1], [], []
        for place, column in enumerate(model.columns):
            texts = sorted(
                {column.text(row[place]) for row in sample}, key=lambda text: len(text.encode(errors="replace"))
            )
            cells = min(max((measure(text) + _PADDING for text in texts[-3:]), default=0), _WIDEST)
            title = max(measure(line) for line in column.title.split("\n")) + padding
            narrowest = _NARROWEST * 2 if column.parse and not column.numeric else _NARROWEST
            room = column.least_letters * metrics.averageCharWidth()
            whole = folded = least = max(narrowest, title, room, cells)
            if self.squeezes:
                header = headers.need(column.title)
                folded = min(whole, max(narrowest, header.folded + padding, room, cells))
                kept = cells if column.numeric else min(cells, _NARROWEST_NAME)
                if wraps and any(map(may_wrap, texts)):
                    sentences.append(place)
                    figures = (text for text in texts if column.numeric and not may_wrap(text))
                    kept = max([min(cells, _NARROWEST_NAME), *(measure(text) + _PADDING for text in figures)])
                elif self.wordWrap() and any(map(is_sentence, texts)):
                    kept = cells
                # Only a long run of Chinese can lose a part and still be read.
                heading = header.folded if column.title.isascii() else max(header.least, min(header.folded, _CUT_TITLE))
                least = min(folded, max(_NARROWEST, heading + padding, kept)) - _SPARE
            needs.append(Need(whole, folded, least))
        self._width_wanted = self._width_of_row_titles() + sum(need.whole for need in needs)
        if sum(need.least for need in needs) > self._room():
            # It scrolls anyway, and rows should not grow for a column that is out of view.
            wraps = False
            for place in sentences:
                needs[place] = needs[place]._replace(least=needs[place].folded)
        widths = self._squeeze(needs, headers, padding) if self.squeezes else [need.whole for need in needs]
        for place, width in enumerate(widths):
            self.setColumnWidth(place, width)
        self._wrap(sentences if wraps else [])
        self._fit_height()

    def _fit_once_seen(self) -> None:
        """A page fills the tables of all its tabs, and most are never looked at."""
        self._fitted_for_width = _UNFITTED
        if self.isVisible() or not self.squeezes:
            self.fit_columns()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self.squeezes and self._fitted_for_width == _UNFITTED:
            self.fit_columns()

    def width_wanted(self) -> int:
        """To show every column whole."""
        if self._fitted_for_width == _UNFITTED:
            self.fit_columns()
        return self._width_wanted + self.width() - self._room()

    def sizeHint(self) -> QSize:
        """A few rows: a table takes what room there is, and is no reason for its page to scroll."""
        return QSize(super().sizeHint().width(), (_FEWEST_ROWS + 1) * self.verticalHeader().defaultSectionSize())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.squeezes and self.width() != self._fitted_for_width:
            self.fit_columns()

    def _width_of_row_titles(self) -> int:
        widths = map(self.fontMetrics().horizontalAdvance, self.table.row_titles if self.squeezes else ())
        return min(max((width + _PADDING for width in widths), default=0), _WIDEST)

    def _room(self) -> int:
        return self.width() - 2 * self.frameWidth() - self.verticalScrollBar().sizeHint().width()

    def _wrap(self, sentences: list[int]) -> None:
        """Makes each row as tall as the sentences in these columns need."""
        model, metrics, usual = self.table, self.fontMetrics(), self.verticalHeader().defaultSectionSize()
        heights = dict.fromkeys(self._wrapped, usual)
        for place in sentences:
            room = QRect(0, 0, self.columnWidth(place) - 2 * PADDING, 0)
            for row in range(len(model.rows)):
                text = model.columns[place].text(model.value(row, place))
                if may_wrap(text) and metrics.horizontalAdvance(text) > room.width():
                    lines = metrics.boundingRect(room, Qt.TextFlag.TextWordWrap, unbroken(text)).height()
                    heights[row] = max(heights.get(row, usual), lines + 6)
        for row, height in heights.items():
            self.setRowHeight(row, height)
        self._wrapped = {row for row, height in heights.items() if height != usual}

    def _squeeze(self, needs: list[Need], headers: Titles, padding: int) -> list[int]:
        """This also fits the headers to the widths that it returns."""
        model, measure = self.table, self.fontMetrics().horizontalAdvance
        self._fitted_for_width = self.width()
        side = self._width_of_row_titles()
        side, *widths = fitted_widths([Need(side, side, min(side, _NARROWEST_NAME)), *needs], self._room())
        down = Shortener(model.row_titles, measure)
        model.fit_row_title = lambda title: down(title, side - _PADDING)
        self.verticalHeader().setFixedWidth(side)
        pairs = zip(model.columns, widths, strict=True)
        fitted = {column.title: headers.fitted(column.title, width - padding + _SPARE) for column, width in pairs}
        if fitted and fitted != model.fitted_titles:
            model.fitted_titles = fitted
            self.horizontalHeader().headerDataChanged(Qt.Orientation.Horizontal, 0, len(widths) - 1)
            self.updateGeometries()
        return widths

    def fit_height(self, rows: int) -> None:
        """Keeps it just tall enough for so many rows."""
        self._rows_in_view = rows
        self._fit_height()

    def _fit_height(self) -> None:
        if self._rows_in_view is not None:
            header = self.horizontalHeader()
            scrolls = header.length() + self.verticalHeader().width() * bool(self.table.row_titles) > self.width() - 2
            rim = header.sizeHint().height() + self.horizontalScrollBar().sizeHint().height() * scrolls
            self.setFixedHeight(sum(map(self.rowHeight, range(self._rows_in_view))) + rim + 2 * self.frameWidth() + 2)

    def go_to(self, source_row: int, column: int = 0) -> None:
        index = self.table.index(self.table.shown_row(source_row), column)
        self.setCurrentIndex(index)
        self.scrollTo(index)

    def follow_row(self, row: int) -> None:
        """The row being typed has moved here. Typing goes on in it as before."""
        self._tabbed = {(row, column): start for (_, column), start in self._tabbed.items()}
        self.go_to(row, max(0, self.currentIndex().column()))

    def selected_rows(self) -> list[int]:
        """Places in the model's `rows`."""
        return [self.table.source_row(row) for row in self._selection()[0] if row < len(self.table.rows)]

    def copy(self) -> None:
        """The selected block or, with no selection, the whole table."""
        rows, columns = self._selection()
        if rows:
            copy_block([[self.table.exact_text(row, column) for column in columns] for row in rows])
        else:
            self.copy_table()

    def copy_table(self) -> None:
        model = self.table
        block = [[column.title.replace("\n", " ") for column in model.columns]]
        block += [[model.exact_text(row, place) for place in range(len(block[0]))] for row in range(len(model.rows))]
        if model.row_titles:
            titles = ["", *(model.row_titles[model.source_row(row)] for row in range(len(model.rows)))]
            block = [[title, *cells] for title, cells in zip(titles, block, strict=True)]
        copy_block(block)

    def paste(self) -> None:
        model, block = self.table, pasted_block()
        rows, columns = self._selection()
        if not isinstance(model, EditableModel) or not block:
            return
        if rows and [len(cells) for cells in block] == [1]:
            model.enter({(row, column): block[0][0] for row in rows for column in columns})
        else:
            model.enter_block(rows[0] if rows else 0, columns[0] if columns else 0, block)

    def clear_cells(self) -> None:
        rows, columns = self._selection()
        if isinstance(self.table, EditableModel):
            self.table.enter({(row, column): "" for row in rows for column in columns})

    def cut(self) -> None:
        self.copy()
        self.clear_cells()

    def focusNextPrevChild(self, forwards: bool, /) -> bool:
        """Tab moves along the row of a table that can be edited, and leaves the table at the row's end."""
        if self.hasFocus() and isinstance(self.table, EditableModel) and self._step_across(1 if forwards else -1):
            return True
        return super().focusNextPrevChild(forwards)

    def closeEditor(self, editor: QWidget, hint: CellDelegate.EndEditHint) -> None:
        """After Tab, Qt would open the next cell for editing. Excel only selects it, so that typing replaces it."""
        step = {_Hint.EditNextItem: 1, _Hint.EditPreviousItem: -1}.get(hint)
        super().closeEditor(editor, _Hint.NoHint if step else hint)
        if step and not self._step_across(step) and step > 0:
            self._step_down()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys = QKeySequence.StandardKey
        commands = {keys.Copy: self.copy, keys.Paste: self.paste, keys.Cut: self.cut, keys.Delete: self.clear_cells}
        for key, command in commands.items():
            if event.matches(key):
                command()
                return
        if isinstance(self.table, EditableModel) and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._step_down()
        elif event.key() == Qt.Key.Key_F2 and self.currentIndex().flags() & Qt.ItemFlag.ItemIsEditable:
            self.edit(self.currentIndex())  # On macOS, Qt edits with Return instead, which here moves down.
        elif event.key() == Qt.Key.Key_Backspace:
            self.clear_cells()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        commands = [(tr("Copy"), self.copy), (tr("Copy whole table"), self.copy_table)]
        if isinstance(self.table, EditableModel):
            commands += [(tr("Paste"), self.paste), (tr("Clear"), self.clear_cells)]
        for text, command in commands:
            action = QAction(text, menu)
            action.triggered.connect(command)
            menu.addAction(action)
        menu.addSeparator()
        menu.addActions(self.actions())
        menu.popup(event.globalPos())

    def _step_down(self) -> None:
        """Enter takes what was typed and moves down, to the column where the tabs began, as in Excel."""
        here = self.currentIndex()
        row, column = here.row(), self._tabbed.get((here.row(), here.column()), here.column())
        self._tabbed = {}
        if editor := self.indexWidget(here):
            self.commitData(editor)
            if self.state() == self.State.EditingState:
                self.closeEditor(editor, _Hint.NoHint)
        self.setCurrentIndex(self.table.index(min(row + 1, self.table.rowCount() - 1), column))

    def _step_across(self, step: int) -> bool:
        here = self.currentIndex()
        row, column = here.row(), here.column()
        if row < 0 or not 0 <= column + step < len(self.table.columns):
            return False
        self._tabbed = {(row, column + step): self._tabbed.get((row, column), column)}
        # With Shift held, setCurrentIndex would extend the selection.
        self.selectionModel().setCurrentIndex(
            here.siblingAtColumn(column + step), QItemSelectionModel.SelectionFlag.ClearAndSelect
        )
        return True

    def _selection(self) -> tuple[list[int], list[int]]:
        ranges = [self.selectionModel().selection().at(at) for at in range(self.selectionModel().selection().count())]
        rows = {row for part in ranges for row in range(part.top(), part.bottom() + 1)}
        columns = {column for part in ranges for column in range(part.left(), part.right() + 1)}
        return sorted(rows), sorted(columns)

    def _announce_row(self) -> None:
        selection = self.selectionModel().selection()
        self.row_chosen.emit(self.table.source_row(selection.at(0).top()) if selection.count() else -1)

    def _remember_cell(self) -> None:
        self._last_cell = (self.currentIndex().row(), self.currentIndex().column())
        editor = self.indexWidget(self.currentIndex())
        self._was_typing = editor is not None and editor.hasFocus()

    def _return_to_cell(self) -> None:
        row, column = self._last_cell
        # A new row resets the model, which takes the editor away and would pass the focus to another widget.
        if self._was_typing:
            self.setFocus()
        if row >= 0:
            self.setCurrentIndex(self.table.index(min(row, self.table.rowCount() - 1), column))

    def _explain(self, fault: str) -> None:
        corner = self.visualRect(self.currentIndex()).bottomLeft() if self.currentIndex().isValid() else QPoint()
        QToolTip.showText(self.viewport().mapToGlobal(corner), plain_tooltip(fault), self)
