"""Reading the cells of one table, and saying where each fault is."""

from dataclasses import replace
from functools import cached_property

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Kind
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import is_misspelling, name_key, unknown_name
from floodplanner.files.reading.cells.numbers import (
    decimal_marks,
    is_dash,
    is_figure,
    is_no_road,
    is_unlimited,
    read_number,
    thousands_mark,
)
from floodplanner.files.reading.cells.words import is_ditto, is_note, is_total, tidied
from floodplanner.files.reading.choices import LEAVE_OUT, Role
from floodplanner.files.reading.file_reading import Reading, Unknown
from floodplanner.files.reading.grid import Cell, CellError, Row, Unreadable, cell_text, column_letters
from floodplanner.files.reading.layout.column_roles import assign_roles, chosen_column
from floodplanner.files.reading.layout.forms import Form
from floodplanner.files.reading.layout.frames import Frame
from floodplanner.files.reading.limits import MOST_NAMES
from floodplanner.files.reading.name_register import Register
from floodplanner.files.reading.tables.figure_units import FigureUnits

_FIGURES = (Kind.NUMBER, Kind.WHOLE)
_LIMITS = (schema.CAPACITY, schema.TRUCKS.column("fleet"))


class TableReader:
    def __init__(self, frame: Frame, form: Form, reading: Reading) -> None:
        self.frame, self.form, self.reading = frame, form, reading
        self.roles = assign_roles(frame, form, reading.choices)
        self.across = {column: role.name for column, role in self.roles.items() if role.name}
        self.figure_columns = [column for column, role in self.roles.items() if role.column.kind in _FIGURES]
        self.row_numbers: dict[tuple[str, ...], int] = {}
        self.cell_numbers: dict[tuple[str, ...], tuple[int, int]] = {}
        self.column_numbers = {role.name or role.column.header: column for column, role in self.roles.items()}
        self.failed = False
        self._noted: set[str] = set()
        self.units = FigureUnits(frame, form, self.roles, reading.choices.unit, self.error)
        self._unreadable: set[tuple[int, int]] = set()

    def column(self, wanted: Column) -> int:
        """0 if the table has no such column."""
        return next((column for column, role in self.roles.items() if role == Role(wanted)), 0)

    def error(self, message: str, row: int = 0, column: int = 0) -> None:
        self.failed = True
        self.reading.report(self.frame.sheet, message, row, column)

    def note(self, message: str, row: int = 0, column: int = 0) -> None:
        self.reading.report(self.frame.sheet, message, row, column, warning=True)

    def note_once(self, template: str, example: Cell, row: int, column: int) -> None:
        """One example stands for all cells of its kind."""
        if template not in self._noted:
            self._noted.add(template)
            self.note(template.format(text=cell_text(example)), row, column)

    def require(self, *wanted: Column) -> bool:
        for each in (absent := [each for each in wanted if not self.column(each)]):
            message = tr("No column was recognised as “{header}”. Give one that header, or choose the column.")
            self.error(
                message.format(header=tr(each.header)), self.frame.header_row, min(self.frame.headers, default=1)
            )
        return not absent

    def rows(self) -> list[tuple[int, Row]]:
        """The body, with each merged name or date repeated on all its rows."""
        rows = {number: self.frame.sheet.rows[number] for number in self.frame.body}
        for column, first, last in self.frame.sheet.merged:
            if column in self.roles and column not in self.figure_columns and column in rows.get(first, ()):
                for number in range(first + 1, min(last, first + len(rows)) + 1):
                    if number in rows:
                        rows[number] = rows[number] | {column: rows[first][column]}
        return list(rows.items())

    def text(self, number: int, column: int, cell: Cell | None) -> str:
        if isinstance(cell, Unreadable):
            self._unreadable.add((number, column))
            self.error(str(cell.error()), number, column)
        return self._tidied(cell_text(cell))

    def _tidied(self, text: str) -> str:
        """Evens out the accidents of typing in an imported name. A project's own stay exactly as they were saved."""
        return tidied(text) if self.reading.importing else text

    def is_remark(self, number: int, row: Row) -> bool:
        """Whether a row that names nothing we know is a total, a note or a repeated header, and so to be skipped."""
        labels = [cell for column, cell in row.items() if column not in self.figure_columns]
        first = row[min(row)]
        total = next((cell for cell in labels[:3] if is_total(cell)), None)
        if total is not None:
            self.note(tr("The row “{text}” was left out, as a total.").format(text=total), number, min(row))
            return True
        return self.frame.repeats_header(row) or (is_note(first) and self.count_figures(row) <= (len(row) == 2))

    def count_figures(self, row: Row) -> int:
        return sum(is_figure(row.get(column)) or is_no_road(row.get(column)) for column in self.figure_columns)

    def leave_out(self, number: int, row: Row) -> None:
        words = [column for column, cell in row.items() if not is_dash(cell) and not is_ditto(cell)]
        if words:
            message = tr("The row “{text}” was left out: it has no figures.")
            self.note(message.format(text=cell_text(row[words[0]])[:60]), number, words[0])

    def listed(self, register: Register, text: str, number: int, column: int, *others: Register) -> str | None:
        """The project's name for this text. A new name is added where that is allowed, and else reported, once."""
        match = register.match(text)
        if (name := register.find(text)) or match == LEAVE_OUT or (number, column) in self._unreadable:
            return name
        if register.open or self.reading.choices.add_names or (match and name_key(match) == name_key(text)):
            if len(register.names) >= MOST_NAMES:
                message = tr("There are more than {limit} names for {table}. Check the column choices.")
                self.reading.give_up(message.format(limit=f"{MOST_NAMES:,}", table=tr(register.table.sheet)))
            register.add(match or text)
            return match or text
        known = tuple(name for each in (register, *others) for name in each.names)
        if self.reading.is_first_mention(Unknown(text, register.table, known)):
            self.error(unknown_name(match or text, known, register.table.sheet), number, column)
        return None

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

    def figure(self, number: int, column: int, cell: Cell | None) -> float | None:
        """The number in a cell, or `None` if it is blank or cannot be read. Its range is for `checked` to judge."""
        if cell is None or is_dash(cell):
            return None
        wanted = self.roles[column].column
        if wanted in _LIMITS and is_unlimited(cell):
            return None
        decimal = self.decimal
        if decimal == "?" and wanted.kind is Kind.WHOLE and (mark := thousands_mark(cell)):
            decimal = "." if mark == "," else ","
            self.note_once(tr("“{text}” counts whole units, so its mark was read as thousands."), cell, number, column)
        try:
            return read_number(cell, wanted.unit, stated=self.units.of_cell(number, column), decimal=decimal)
        except CellError as error:
            self.error(str(error), number, column)
            return None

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
        by_separator = {",": ".", ";": "?"}.get(self.frame.sheet.separator, "")
        return self.reading.choices.decimal or ("?" if len(marks) > 1 else next(iter(marks), by_separator))

    def report_unused(self) -> None:
        """Figures are never dropped without a word."""
        frame, chosen = self.frame, self.reading.choices.roles
        absent = [each.header for each in self.form.table.columns if not self.column(each)]
        expected = [each.header for each in self.form.table.columns if each.since_format == 1 and each.header in absent]
        used = {column for number in frame.body for column in frame.sheet.rows[number]}
        left_out = []
        for column in sorted(used - self.roles.keys() - chosen.keys()):
            header = frame.headers.get(column, "")
            number = next((each for each in frame.body if is_figure(frame.sheet.rows[each].get(column))), 0)
            if not header and number and frame.sheet.separator and frame.headers and column > max(frame.headers):
                message = tr("This row has more fields than the header. Put numbers that hold a separator in quotes.")
                self.error(message, number, column)
            elif not header and number and self._lacks_header(column, expected):
                self.error(
                    tr("This column has figures but no header. Name it, or delete it."), frame.header_row, column
                )
            elif header and not chosen and is_misspelling(header, absent) and not self.form.is_lanes:
                message = tr("The header “{header}” is not known. Correct it to one of: {known}.")
                self.error(message.format(header=header, known=", ".join(absent)), frame.header_row, column)
            elif number and not is_total(header):
                left_out.append(header or column_letters(column))
        if left_out:
            self.note(tr("These columns were left out: {names}.").format(names=", ".join(left_out[:20])))

    def _lacks_header(self, column: int, absent: list[str]) -> bool:
        """Whether figures with no header stand among the others, or may be those of a column that is missing."""
        chosen = {chosen_column(self.frame, key) for key in self.reading.choices.roles}
        if not self.frame.header_row or column in chosen or column < min(self.roles, default=column + 1):
            return False
        if not self.across:
            return bool(absent) and not self.form.across
        named = [{register.find(name) for name in self.across.values()} - {None} for register in self.form.across]
        is_short = any(0 < len(names) < len(each.names) for names, each in zip(named, self.form.across, strict=True))
        return is_short or min(self.across) < column < max(self.across)

    def locate(self, problem: Problem) -> Problem:
        """A problem that `check` found in this table, with its sheet and cell."""
        number = self.row_numbers.get(problem.row) or self.row_numbers.get(problem.row[:1])
        column = self.column_numbers.get(problem.column) or min(self.roles, default=1)
        number, column = self.cell_numbers.get((*problem.row, problem.column), (number, column))
        cell = f"{column_letters(column)}{number}" if number else ""
        return replace(problem, sheet=self.frame.sheet.name, cell=cell)
