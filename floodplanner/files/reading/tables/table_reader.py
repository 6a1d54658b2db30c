"""Reading the cells of one table, and saying where each fault is."""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cached_property

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Kind
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key, unknown_name
from floodplanner.files.reading.cells.numbers import (
    decimal_marks,
    is_dash,
    is_figure,
    is_no_road,
    is_rough_figure,
    is_unlimited,
    may_be_two_figures,
    read_in_own_unit,
    read_number,
    thousands_mark,
    unhedged,
)
from floodplanner.files.reading.cells.words import is_ditto, is_note, is_numbered_note, is_total, tidied
from floodplanner.files.reading.choices import LEAVE_OUT, Choices, Role, Settlement
from floodplanner.files.reading.file_reading import Reading, Unknown
from floodplanner.files.reading.grid import Area, Cell, CellError, Row, Unreadable, cell_text, column_letters, span
from floodplanner.files.reading.layout.column_contents import Contents
from floodplanner.files.reading.layout.column_roles import assign_roles, chosen_column
from floodplanner.files.reading.layout.forms import Form
from floodplanner.files.reading.layout.frames import Frame
from floodplanner.files.reading.layout.history_columns import what_is_across
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.limits import MOST_NAMES
from floodplanner.files.reading.name_register import Register
from floodplanner.files.reading.tables.figure_units import FigureUnits
from floodplanner.files.reading.tables.standing_rows import standing_rows

_FIGURES = (Kind.NUMBER, Kind.WHOLE)
_MOST_OFFERED = 4
_MOST_MARKED_ROWS = 200
_LIMITS = ("capacity", "fleet")


class TableReader:
    """Whoever reads the table takes `rows`, and names each that is no record. `audit.close` accounts for the rest."""

    def __init__(self, frame: Frame, form: Form, reading: Reading, choices: Choices | None = None) -> None:
        """`choices` stand in for the reading's, for a table that is not the first of its sheet."""
        self.frame, self.form, self.reading = frame, form, reading
        self.choices, self.ledger = choices or reading.choices, reading.ledger(frame.sheet)
        across = what_is_across(frame, form, self.choices)
        self.roles, self.across_kind = assign_roles(frame, form, self.choices, across), across.kind
        self.across = {column: role.name for column, role in self.roles.items() if role.name}
        self.figure_columns = [column for column, role in self.roles.items() if role.column.kind in _FIGURES]
        self.row_numbers: dict[tuple[str, ...], int] = {}
        self.cell_numbers: dict[tuple[str, ...], tuple[int, int]] = {}
        self.column_numbers = {role.name or role.column.header: column for column, role in self.roles.items()}
        self.failed = False
        self.is_understood = True
        """Whether it has the columns that it needs."""
        self.skipped: dict[int, Fate] = {}
        """The rows of the body that are no records."""
        self.column_fates: dict[int, Fate] = {}
        """The columns without a role that the reader has accounted for."""
        self._rows_by_name: dict[int, defaultdict[str, list[int]]] = {}
        self._noted: set[str] = set()
        self.units = FigureUnits(frame, form, self.roles, self.choices, self.error)
        self._unreadable: set[tuple[int, int]] = set()

    def column(self, wanted: Column) -> int:
        """0 if the table has no such column."""
        return next((column for column, role in self.roles.items() if role == Role(wanted)), 0)

    def error(self, message: str, row: int = 0, column: int = 0, *settlements: Settlement) -> None:
        self.failed = True
        self.ledger.enter_cell(row, column, Fate.DOUBTED)
        self.reading.report(self.frame.sheet, message, row, column, *settlements)

    def doubt(self, message: str, row: int, column: int, *settlements: Settlement) -> None:
        """Stops an import. A project's own workbook, whose columns have their proper headers, opens with a warning."""
        (self.error if self.reading.importing else self.note)(message, row, column, *settlements)

    def note(self, message: str, row: int = 0, column: int = 0, *settlements: Settlement) -> None:
        self.reading.report(self.frame.sheet, message, row, column, *settlements, warning=True)

    def note_once(self, template: str, example: Cell, row: int, column: int, *settlements: Settlement) -> None:
        """One example stands for all cells of its kind."""
        if template not in self._noted:
            self._noted.add(template)
            self.note(template.format(text=cell_text(example)), row, column, *settlements)

    def leaving_out(self, rows: Collection[int] = (), columns: Collection[int] = ()) -> Settlement:
        """These rows, these columns, or the cells that they share; within this table, if the sheet has others."""
        shown = Area(span(rows), span(columns))
        if rows and columns:
            label = tr("Leave out {cells}")
        elif rows:
            label = tr("Leave out row {cells}") if len(shown.rows) == 1 else tr("Leave out rows {cells}")
        else:
            label = tr("Leave out column {cells}")
        area = shown._replace(sheet=self.frame.sheet.name)
        if self.frame.sheet is not self.ledger.standing:
            area = Area(
                span(rows or [*self.frame.header_rows, *self.frame.body]),
                span(columns or self.frame.columns),
                area.sheet,
            )
        return Settlement(label.format(cells=shown), "leave_out", area)

    def leaving_out_marked(self, column: int, mark: Cell) -> Settlement:
        """The rows that have this word in this column."""
        numbers = [number for number, row in self.rows() if row.get(column) == mark][:_MOST_MARKED_ROWS]
        label = tr("Leave out the rows marked “{text}”").format(text=cell_text(mark))
        return Settlement(label, "leave_out", [self.leaving_out([number]).value for number in numbers])

    def reading_as(self, column: int, wanted: Column, name: str = "") -> Settlement:
        header = self.frame.headers.get(column, "")
        is_unique = bool(header) and chosen_column(self.frame, header) == column
        role = f"{wanted.title} ({name})" if name else wanted.title
        label = tr("Read “{header}” as {role}").format(header=header or column_letters(column), role=role)
        return Settlement(label, "roles", {header if is_unique else column: Role(wanted, name)})

    def require(self, *wanted: Column, advice: str = "", answers: Sequence[Settlement] = ()) -> bool:
        for each in (absent := [each for each in wanted if not self.column(each)]):
            free = ((column, Contents(self.frame, column)) for column in self.frame.columns if column not in self.roles)
            fitting = [
                column for column, cells in free if (cells.has_figures if each.kind in _FIGURES else cells.is_text)
            ]
            message = tr("No column was recognised as “{header}”. Give one that header, or choose the column.")
            offers = (self.reading_as(column, each) for column in fitting[:_MOST_OFFERED])
            place = self.frame.header_row, min(self.frame.headers, default=1)
            self.error(f"{message.format(header=tr(each.header))} {advice}".strip(), *place, *answers, *offers)
            self.is_understood = False
        return not absent

    def rows(self) -> list[tuple[int, Row]]:
        return self._rows

    @cached_property
    def _rows(self) -> list[tuple[int, Row]]:
        return standing_rows(self)

    def text(self, number: int, column: int, cell: Cell | None) -> str:
        if isinstance(cell, Unreadable):
            self._unreadable.add((number, column))
            self.error(str(cell.error()), number, column)
        return self._tidied(cell_text(cell))

    def _tidied(self, text: str) -> str:
        """Evens out the accidents of typing in an imported name. A project's own stay exactly as they were saved."""
        return tidied(text) if self.reading.importing else text

    def total_column(self, row: Row) -> int:
        """The column in which this row is called a total, or 0."""
        labels = [column for column in row if column not in self.figure_columns][:3]
        return next((column for column in labels if is_total(row[column])), 0)

    def is_remark(self, number: int, row: Row) -> bool:
        """Whether a row that names nothing we know is a total, a note or a repeated header, and so to be skipped."""
        if column := self.total_column(row):
            self.note_once(tr("The row “{text}” was left out, as a total."), row[column], number, column)
            self.skipped[number] = Fate.TOTAL
        elif self.frame.repeats_header(row):
            self.skipped[number] = Fate.HEADER
        elif self._is_note(row) or self.frame.reorders_header(row):
            self.skipped[number] = Fate.REMARK  # Among the records, the audit stops at a second header.
        return number in self.skipped

    def _is_note(self, row: Row) -> bool:
        """A row such as "Page, 2" or "1, Counted in May", where "*North yard, 40" is a record."""
        first = row[min(row)]
        if is_note(first):
            return self.count_figures(row) <= (len(row) == 2 and cell_text(first)[0] not in "*※")
        return max(row) in self.figure_columns and is_numbered_note(row)

    def count_figures(self, row: Row) -> int:
        return sum(is_figure(row.get(column)) or is_no_road(row.get(column)) for column in self.figure_columns)

    def leave_out(self, number: int, row: Row) -> None:
        """For a row with no figures."""
        self.skipped[number] = Fate.REMARK
        words = [column for column, cell in row.items() if not is_dash(cell) and not is_ditto(cell)]
        if any(not is_figure(row[column]) for column in words):
            message = tr("The row “{text}” was left out: it has no figures.")
            self.note(message.format(text=cell_text(row[words[0]])[:60]), number, words[0])

    def listed(self, register: Register, text: str, number: int, column: int, *others: Register) -> str | None:
        """The project's name for this text. A new name is added where that is allowed, and else reported, once."""
        match = register.match(text)
        if match is None and self.choices.known_only and not register.open and not register.find(text):
            match = LEAVE_OUT
        if match == LEAVE_OUT:
            self._enter_chosen(text, number, column)
        if (name := register.find(text)) or match == LEAVE_OUT or (number, column) in self._unreadable:
            return name
        is_wanted = self.reading.choices.add_names or (match and name_key(match) == name_key(text))
        if register.open or register.is_completed or is_wanted:
            if len(register.names) >= MOST_NAMES:
                message = tr("There are more than {limit} names for {table}. Check the column choices.")
                self.reading.give_up(message.format(limit=f"{MOST_NAMES:,}", table=tr(register.table.sheet)))
            register.add(match or text)
            return match or text
        known = tuple(name for each in (register, *others) for name in each.names)
        if self.reading.is_first_mention(Unknown(text, register.table, known)):
            self.error(unknown_name(match or text, known, register.table.sheet), number, column)
        return None

    def _enter_chosen(self, text: str, number: int, column: int) -> None:
        """All figures under this name, or beside it."""
        if number <= self.frame.header_row:
            self.column_fates[column] = Fate.CHOSEN
            return
        if column not in self._rows_by_name:
            self._rows_by_name[column] = defaultdict(list)
            for each, row in self.rows():
                self._rows_by_name[column][name_key(cell_text(row.get(column)))].append(each)
        self.skipped |= dict.fromkeys(self._rows_by_name[column][name_key(text)], Fate.CHOSEN)

    def across_names(self, register: Register) -> dict[int, str]:
        """The project's name for each column that is headed by one."""
        names: dict[int, str] = {}
        for column, text in self.across.items():
            name = self.listed(register, self.header_text(column, text), self.frame.header_row, column)
            if name in names.values():
                self.repeated(text, self.frame.header_row, column)
            elif name:
                names[column], self.column_numbers[name] = name, column
        return names

    def header_text(self, column: int, text: str) -> str:
        self.text(self.frame.header_row, column, self.frame.sheet.rows.get(self.frame.header_row, {}).get(column))
        return self._tidied(text)

    def repeated(self, name: str, number: int, column: int) -> None:
        message = tr("“{name}” is listed more than once. Rename or delete one of them.")
        self.error(message.format(name=name), number, column)

    def figure(self, number: int, column: int, cell: Cell | None, bulk: str = "") -> float | None:
        """The number in a cell, or `None` if it is blank or cannot be read. Its range is for `checked` to judge.

        `bulk` is the unit of a quantity that is given by weight, by volume or in packs, and stays in that unit.
        """
        if cell is None or is_dash(cell):
            return None
        wanted = self.roles[column].column
        if wanted.field in _LIMITS and is_unlimited(cell):
            return None
        decimal = self.decimal
        if may_be_two_figures(cell) and self.reading.importing and not self._groups_by_spaces:
            message = tr("“{text}” could be one figure or two. Retype the one that counts, without a space.")
            self.error(message.format(text=cell), number, column)
            return None
        if decimal == "?" and wanted.kind is Kind.WHOLE and (mark := self._thousands_mark(cell, column)):
            decimal = "." if mark == "," else ","
            self.note_once(tr("“{text}” counts whole units, so its mark was read as thousands."), cell, number, column)
        if (
            wanted is schema.TRAVEL_TIME
            and isinstance(cell, str)
            and is_rough_figure(cell)
            and is_figure(unhedged(cell))
        ):
            message = tr("The times under “{text}” are estimates, and were read as they stand.")
            self.note_once(message, self.frame.headers.get(column, column_letters(column)), number, column)
            cell = unhedged(cell)
        try:
            if bulk:
                return read_in_own_unit(cell, bulk, decimal)
            return read_number(cell, wanted.unit, stated=self.units.of_cell(number, column), decimal=decimal)
        except CellError as error:
            self.error(str(error), number, column, *self._ways_to_read(cell, number, column))
            return None

    def plain_number(self, cell: Cell | None) -> float | None:
        """For a cell that is only checked against others, so that nothing is reported."""
        try:
            return None if cell is None else read_number(cell, decimal=self.decimal)
        except CellError:
            return None

    def _ways_to_read(self, cell: Cell, number: int, column: int) -> list[Settlement]:
        if thousands_mark(cell):
            marks = ((tr("Point: 1,234.5"), "."), (tr("Comma: 1.234,5"), ","))
            return [Settlement(label, "decimal", mark) for label, mark in marks]
        if not self.count_figures(self.frame.sheet.rows[number]):
            return [self.leaving_out([number])]
        return [self.leaving_out(columns=[column])] if self.roles[column] == Role(schema.TRAVEL_TIME) else []

    def _thousands_mark(self, cell: Cell, column: int) -> str:
        """1.200 is whole only as a thousand and more. 1.000 may be one, in a column that always has decimals."""
        mark = thousands_mark(cell)
        if mark and cell_text(cell).endswith("000") and column not in self._bare_columns:
            return ""
        return mark

    @cached_property
    def _groups_by_spaces(self) -> bool:
        """Whether the table's other figures show that a space separates thousands."""
        texts = {cell_text(cell) for column in self.figure_columns for cell in self.frame.cells(column)}
        spaced = (text for text in texts if re.match(r"\d{1,3}\s\d{3}", text))
        return self.decimal == "," or not all(map(may_be_two_figures, spaced))

    @cached_property
    def _bare_columns(self) -> set[int]:
        return {
            each for each in self.figure_columns if any(cell_text(cell).isdecimal() for cell in self.frame.cells(each))
        }

    def checked(self, number: int, column: int, cell: Cell | None) -> float | None:
        figure = self.figure(number, column, cell)
        if figure is not None and self.roles[column].column.kind is Kind.WHOLE:
            # A formula leaves 0.1 * 30 a hair above 3.
            figure = round(figure, 9)
        if figure is not None and (fault := self.roles[column].column.fault(figure)):
            self.error(fault, number, column)
            return None
        return figure

    @cached_property
    def decimal(self) -> str:
        """As chosen, or as the table's own figures prove. Where commas separate fields, Excel writes a point."""
        columns = self.figure_columns or list(self.roles)
        marks = decimal_marks(cell for column in columns for cell in self.frame.cells(column))
        if not marks and self.reading.importing and self._has_open_marks(columns):
            beside = (Contents(self.frame, column) for column in self.frame.columns if column not in self.roles)
            marks = decimal_marks(cell for each in beside if not each.is_text for cell in each.sample)
        by_separator = {",": ".", ";": "?"}.get(self.frame.sheet.separator, "")
        return self.reading.choices.decimal or ("?" if len(marks) > 1 else next(iter(marks), by_separator))

    def _has_open_marks(self, columns: list[int]) -> bool:
        return any(thousands_mark(cell) for column in columns for cell in set(self.frame.cells(column)))

    def locate(self, problem: Problem) -> Problem:
        """A problem that `check` found in this table, with its sheet and cell."""
        number = self.row_numbers.get(problem.row) or self.row_numbers.get(problem.row[:1])
        column = self.column_numbers.get(problem.column) or min(self.roles, default=1)
        number, column = self.cell_numbers.get((*problem.row, problem.column), (number, column))
        cell = f"{column_letters(column)}{number}" if number else ""
        return replace(problem, sheet=self.frame.sheet.name, cell=cell)
