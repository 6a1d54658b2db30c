"""The sheet as it stands in the file, marked with what became of each cell, under a row of boxes for its columns."""

import re
from collections.abc import Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QFont

from floodplanner.domain import schema
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.files.importing.importer import Outcome, ReadSheet
from floodplanner.files.reading.choices import Choices, Role
from floodplanner.files.reading.grid import Address, FileSheet, cell_name, cell_text, column_letters, column_number
from floodplanner.files.reading.ledger import Fate, Ledger
from floodplanner.gui.importing.choice_box import ChoiceBox
from floodplanner.gui.importing.legend import fill_of
from floodplanner.gui.theme import colours
from floodplanner.gui.widgets.basics import plain_tooltip
from floodplanner.gui.widgets.table_model import Cell, Index, TableModel, ViewColumn
from floodplanner.gui.widgets.table_view import TableView

_MOST_COLUMNS = 150
_WIDEST = 260
_MEASURED_ROWS = 60
_QUALIFIER = Role(schema.VALUE)
"""Stands in a box for a column that has no role, but is not left out either."""
_STOCK = Role(schema.ALLOCATION, "stock")
"""Stands in a box for a column that the next step reads."""
_MARKING_ROLES = {
    Qt.ItemDataRole.ForegroundRole.value,
    Qt.ItemDataRole.FontRole.value,
    Qt.ItemDataRole.ToolTipRole.value,
}


class _Rows(Sequence[Any]):
    """A blank row for the boxes, and then the sheet's filled rows, made on demand."""

    def __init__(self, sheet: FileSheet, numbers: list[int], columns: list[int]) -> None:
        self.sheet, self.numbers, self.columns = sheet, numbers, columns

    def __len__(self) -> int:
        return len(self.numbers)

    def __getitem__(self, place: Any) -> Any:
        row = self.sheet.rows.get(self.numbers[place], {})
        return [cell_text(row.get(column)) for column in self.columns]


class _MarkedSheet(TableModel):
    """What was left out is faint, and what is struck out in the file is struck out here."""

    def __init__(self) -> None:
        super().__init__()
        self.ledger = Ledger(FileSheet(""), Choices(), importing=True)
        self.cells = _Rows(self.ledger.sheet, [], [])
        self.shade = self._fill

    def address(self, row: int, column: int) -> Address:
        return self.cells.numbers[row], self.cells.columns[column]

    def explanation(self, row: int, column: int) -> str:
        fate = self.ledger.fate(*self.address(row, column))
        return f"{cell_name(*self.address(row, column))}  {tr(fate.value)}" if fate else ""

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role not in _MARKING_ROLES or not index.isValid():
            return super().data(index, role)
        number, column = self.address(index.row(), index.column())
        fate = self.ledger.fate(number, column)
        if role == Qt.ItemDataRole.ForegroundRole:
            return QColor(colours().muted) if fate and not fate.is_used and fate is not Fate.DOUBTED else None
        if role == Qt.ItemDataRole.FontRole:
            font = QFont()
            font.setStrikeOut(True)
            return font if column in self.ledger.sheet.markings.struck.get(number, ()) else None
        problem = self.problems.get((index.row(), index.column()))
        lines = (self.data(index), tr(fate.value) if fate else "", problem.message if problem else "")
        return plain_tooltip("\n".join(filter(None, lines)))

    def _fill(self, row: int, column: int) -> QColor | None:
        fate = self.ledger.fate(*self.address(row, column))
        return fill_of(fate) if fate else None


class Preview(TableView):
    """Shows one of the sheets that were read: the first, or that of the problem last asked for."""

    role_chosen = Signal(int, object)
    """A column's number, and its `Role` or `None`."""
    explained = Signal(str)
    """What became of the cell that is now selected."""
    squeezes = False

    def __init__(self) -> None:
        self._marked = _MarkedSheet()
        super().__init__(self._marked)
        self.setAccessibleName(tr("Preview"))
        self.setAlternatingRowColors(False)
        self.setShowGrid(True)
        self.boxes: dict[int, ChoiceBox[Role | None]] = {}
        self._outcome: Outcome | None = None
        self._rows = self._marked.cells
        self._places: dict[int, int] = {}
        self.selectionModel().currentChanged.connect(self._explain_current)

    def show_outcome(self, outcome: Outcome, sheet_name: str = "") -> None:
        self._outcome = outcome
        shown = next((each for each in outcome.sheets if each.ledger.sheet.name == sheet_name), outcome.sheets[0])
        self._marked.ledger = shown.ledger
        if shown.ledger.sheet is not self._rows.sheet:
            self._show_sheet(shown.ledger.sheet)
        self.table.set_problems({cell: each for each in outcome.problems[::-1] if (cell := self._cell(each))})
        for place, (column, box) in enumerate(self.boxes.items()):
            stand_in = _QUALIFIER if column in shown.qualifiers else _STOCK if column in shown.stock else None
            box.offer(_options(outcome, shown, column), stand_in or shown.roles.get(column))
            box.setAccessibleName(tr("What column {letter} holds").format(letter=column_letters(column)))
            self.setColumnWidth(place, min(_WIDEST, max(self.columnWidth(place), box.width_needed())))
        self._explain_current()

    def show_problem(self, problem: Problem) -> None:
        if self._outcome and not self._holds(problem):
            self.show_outcome(self._outcome, problem.sheet)
        if cell := self._cell(problem):
            self.setCurrentIndex(self.table.index(*cell))
            self.clearSelection()  # Its colour would hide the cell's own.
            self.scrollTo(self.table.index(*cell))

    def _choose(self, column: int, role: Role | None) -> None:
        if role not in (_QUALIFIER, _STOCK):
            self.role_chosen.emit(column, role)

    def _holds(self, problem: Problem) -> bool:
        return problem.sheet in ("", self._rows.sheet.name)

    def _explain_current(self) -> None:
        index = self.currentIndex()
        text = self._marked.explanation(index.row(), index.column()) if index.isValid() else ""
        is_one_of_several = self._outcome and len(self._outcome.sheets) > 1
        self.explained.emit(f"{self._rows.sheet.name}  {text}" if is_one_of_several else text)

    def _show_sheet(self, sheet: FileSheet) -> None:
        columns = sorted(set[int]().union(*sheet.rows.values()))[:_MOST_COLUMNS]
        self.table.set_table((), ())
        self._rows = self._marked.cells = _Rows(sheet, [0, *sorted(sheet.rows)], columns)
        self._places = {number: place for place, number in enumerate(self._rows.numbers)}
        titles = [tr("Read as"), *map(str, self._rows.numbers[1:])]
        self.table.set_table([ViewColumn(column_letters(column)) for column in columns], self._rows, titles)
        self._spread_lone_cells()
        self.boxes = {}
        for place, column in enumerate(columns):
            self.boxes[column] = box = ChoiceBox[Role | None](partial(self._choose, column))
            self.setIndexWidget(self.table.index(0, place), box)
            self.setRowHeight(0, box.sizeHint().height() + 2)

    def _spread_lone_cells(self) -> None:
        """A title runs across the columns, as in Excel, and does not widen its own."""
        self.clearSpans()
        rows = [self._rows.sheet.rows[number] for number in self._rows.numbers[1:_MEASURED_ROWS]]
        for place, row in enumerate(rows, 1):
            if len(row) == 1 and min(row) in self._rows.columns[:-1] and isinstance(row[min(row)], str):
                first = self._rows.columns.index(min(row))
                self.setSpan(place, first, 1, len(self._rows.columns) - first)
        for place, column in enumerate(self._rows.columns):
            texts = [cell_text(row.get(column)) for row in rows if len(row) > 1]
            widest = max(map(self.fontMetrics().horizontalAdvance, texts), default=0)
            self.setColumnWidth(place, min(_WIDEST, widest + 24))

    def _cell(self, problem: Problem) -> Cell | None:
        address = re.fullmatch(r"([A-Z]+)(\d+)", problem.cell) if self._holds(problem) else None
        if not address or column_number(address[1]) not in self.boxes or int(address[2]) not in self._places:
            return None
        return self._places[int(address[2])], self._rows.columns.index(column_number(address[1]))


def _options(outcome: Outcome, sheet: ReadSheet, column: int) -> list[tuple[str, Role | None]]:
    roles, header = list(outcome.offered), sheet.headers.get(column, "")
    taken = sheet.roles.get(column) or Role(schema.QUANTITY)
    for own in (taken, (outcome.figures or taken)._replace(name=taken.name or (header if outcome.figures else ""))):
        if own.name and not any(name_key(role.name) == name_key(own.name) for role in roles):
            roles.append(own)
    # The file's spelling of a known material stands for the project's.
    same = {role: taken for role in roles if role.name and name_key(role.name) == name_key(taken.name)}
    qualifier = [(tr("Also used"), _QUALIFIER)] if column in sheet.qualifiers else []
    qualifier += [(tr("Stock, read next"), _STOCK)] if column in sheet.stock else []
    return [(tr("Leave out"), None), *qualifier, *((_title(role), same.get(role, role)) for role in roles)]


def _title(role: Role) -> str:
    if not role.name:
        return role.column.title.partition(" (")[0].partition("（")[0]
    if role.column is schema.CAPACITY:
        return tr("Capacity: {name}").format(name=role.name)
    if role.column is schema.QUANTITY:
        return tr("Units: {name}").format(name=role.name)
    return (tr("Distance: {name}") if role.column is schema.DISTANCE else tr("Time: {name}")).format(name=role.name)
