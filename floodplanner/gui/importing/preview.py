"""The sheet as it stands in the file, under a row of boxes that say what each column was taken for."""

import re
from collections.abc import Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtGui import QColor

from floodplanner.domain import schema
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.files.importing.importer import Outcome
from floodplanner.files.reading.choices import Role
from floodplanner.files.reading.grid import FileSheet, cell_text, column_letters, column_number
from floodplanner.gui.importing.choice_box import ChoiceBox
from floodplanner.gui.theme import blend, colours
from floodplanner.gui.widgets.table_model import Cell, Column, TableModel
from floodplanner.gui.widgets.table_view import TableView

_MOST_COLUMNS = 150
_WIDEST = 260


class _Rows(Sequence[Any]):
    """A blank row for the boxes, and then the sheet's filled rows, made on demand."""

    def __init__(self, sheet: FileSheet, numbers: list[int], columns: list[int]) -> None:
        self.sheet, self.numbers, self.columns = sheet, numbers, columns

    def __len__(self) -> int:
        return len(self.numbers)

    def __getitem__(self, place: Any) -> Any:
        row = self.sheet.rows.get(self.numbers[place], {})
        return [cell_text(row.get(column)) for column in self.columns]


class Preview(TableView):
    role_chosen = Signal(int, object)
    """A column's number, and its `Role` or `None`."""

    def __init__(self) -> None:
        super().__init__(TableModel())
        self.setAccessibleName(tr("Preview"))
        self.setAlternatingRowColors(False)
        self.setShowGrid(True)
        self.boxes: dict[int, ChoiceBox[Role | None]] = {}
        self._rows = _Rows(FileSheet(""), [], [])
        self._places: dict[int, int] = {}

    def show_outcome(self, outcome: Outcome) -> None:
        frame = outcome.frame
        if frame.sheet is not self._rows.sheet:
            self._show_sheet(frame.sheet)
        self.table.shade = partial(self._shade, outcome)
        self.table.set_problems({cell: each for each in outcome.problems[::-1] if (cell := self._cell(each))})
        for place, (column, box) in enumerate(self.boxes.items()):
            role = outcome.roles.get(column)
            box.offer(_options(outcome, column), role)
            box.setAccessibleName(tr("What column {letter} holds").format(letter=column_letters(column)))
            self.setColumnWidth(place, min(_WIDEST, max(self.columnWidth(place), box.width_needed())))

    def show_problem(self, problem: Problem) -> None:
        if cell := self._cell(problem):
            self.go_to(*cell)

    def holds(self, problem: Problem) -> bool:
        """A history may go on over sheets that are not shown."""
        return problem.sheet in ("", self._rows.sheet.name)

    def _show_sheet(self, sheet: FileSheet) -> None:
        columns = sorted(set[int]().union(*sheet.rows.values()))[:_MOST_COLUMNS]
        self._rows = _Rows(sheet, [0, *sorted(sheet.rows)], columns)
        self._places = {number: place for place, number in enumerate(self._rows.numbers)}
        titles = [tr("Read as"), *map(str, self._rows.numbers[1:])]
        self.table.shade = None
        self.table.set_table((), ())
        self.table.set_table([Column(column_letters(column)) for column in columns], self._rows, titles)
        self.boxes = {}
        for place, column in enumerate(columns):
            self.boxes[column] = box = ChoiceBox[Role | None](partial(self.role_chosen.emit, column))
            self.setIndexWidget(self.table.index(0, place), box)
            self.setRowHeight(0, box.sizeHint().height() + 2)

    def _cell(self, problem: Problem) -> Cell | None:
        address = re.fullmatch(r"([A-Z]+)(\d+)", problem.cell) if self.holds(problem) else None
        if not address or column_number(address[1]) not in self.boxes or int(address[2]) not in self._places:
            return None
        return self._places[int(address[2])], self._rows.columns.index(column_number(address[1]))

    def _shade(self, outcome: Outcome, row: int, column: int) -> QColor | None:
        number = self._rows.numbers[row]
        if number < outcome.frame.header_row or self._rows.columns[column] not in outcome.roles:
            return blend(colours().window, colours().border, 0.3)
        return QColor(colours().accent_fill) if number == outcome.frame.header_row else None


def _options(outcome: Outcome, column: int) -> list[tuple[str, Role | None]]:
    roles, header = list(outcome.offered), outcome.frame.headers.get(column, "")
    taken = outcome.roles.get(column) or Role(schema.QUANTITY)
    for own in (taken, outcome.figures._replace(name=taken.name or header)):
        if own.name and not any(name_key(role.name) == name_key(own.name) for role in roles):
            roles.append(own)
    # The file's spelling of a known material stands for the project's.
    same = {role: taken for role in roles if role.name and name_key(role.name) == name_key(taken.name)}
    return [(tr("Leave out"), None), *((_title(role), same.get(role, role)) for role in roles)]


def _title(role: Role) -> str:
    if not role.name:
        return tr(role.column.header).partition(" (")[0].partition("（")[0]
    if role.column is schema.QUANTITY:
        return tr("Units: {name}").format(name=role.name)
    return (tr("Distance: {name}") if role.column is schema.DISTANCE else tr("Time: {name}")).format(name=role.name)
