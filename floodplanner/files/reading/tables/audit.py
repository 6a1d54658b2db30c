"""Closing the ledger: whatever a reader did not use must have a reason, or it is a doubt.

Words that no reader took are titles and remarks, unless they state a unit or look like a header. Figures need more: a
header or a label that says what they are, or the look of row numbers, years or telephone numbers.
"""

from collections.abc import Sequence

from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.dates import is_date, year_in
from floodplanner.files.reading.cells.numbers import is_dash, is_figure
from floodplanner.files.reading.cells.units import is_unit, without_unit
from floodplanner.files.reading.cells.words import is_aside, is_note, is_numbered_note, is_total
from floodplanner.files.reading.grid import Cell, Row, Unreadable, cell_text
from floodplanner.files.reading.layout.frames import names_a_column
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.tables.marked_cells import report_markings
from floodplanner.files.reading.tables.remarks import check_caption, check_remarks, check_round_trips, check_statement
from floodplanner.files.reading.tables.table_reader import TableReader
from floodplanner.files.reading.tables.unknown_units import check_pack_sizes, check_stated_unit, check_unit_columns
from floodplanner.files.reading.tables.unused_columns import unused_column_fates


def close(tables: Sequence[TableReader]) -> None:
    """Once they have all been read."""
    for table in tables:
        if table.is_understood:
            _Audit(table).run()
    for ledger in dict.fromkeys(table.ledger for table in tables):
        own = [table for table in tables if table.ledger is ledger]
        report_markings(own)
        if all(table.is_understood for table in own):
            for number, column in list(ledger.unaccounted()):
                _Audit(own[0]).account_for_loose_cell(number, column, Fate.REMARK)


class _Audit:
    """Enters the cells of one table."""

    def __init__(self, table: TableReader) -> None:
        self.table, self.frame, self.ledger = table, table.frame, table.ledger
        self.fates: dict[int, Fate] = {}
        self.captions: list[tuple[int, int, str]] = []
        """The titles and the notes, each with its row and column."""

    def run(self) -> None:
        table, rows = self.table, self.frame.sheet.rows
        records = [number for number in self.frame.body if number not in table.skipped]
        self.fates = dict.fromkeys([*table.roles, *table.units.columns], Fate.USED) | table.column_fates
        self.fates |= unused_column_fates(
            table, records, [each for each in self.frame.columns if each not in self.fates]
        )
        self.ledger.enter_rows(records, self.fates)
        for number, fate in table.skipped.items():
            self.ledger.enter_rows([number], dict.fromkeys(rows[number], fate))
            if fate is Fate.REMARK:
                self._remark(number, rows[number], is_among_records=bool(records) and number < records[-1])
        for number in self.frame.header_rows:
            self.ledger.enter_rows([number], {each: self._header_fate(number, each) for each in rows[number]})
        for number in (each for each in rows if each < self.frame.header_row and each not in self.frame.header_rows):
            self._title(number, rows[number])
        remarks = [column for column, fate in self.fates.items() if fate is Fate.REMARK]
        for column in remarks:
            check_remarks(table, records, column)
        if table.reading.importing:
            self._check_units(records, remarks)

    def _check_units(self, records: list[int], remarks: list[int]) -> None:
        """A project's workbook has its units in its headers. An office's file may state them anywhere."""
        table = self.table
        for number, column, text in self.captions:
            check_caption(table, number, column, text)
        for column in remarks:
            check_pack_sizes(table, records, column)
        for column in (each for each in table.figure_columns if each not in table.across):
            check_stated_unit(table, self.frame.header_row, column, self.frame.headers.get(column, ""))
        check_unit_columns(table, records)
        check_round_trips(table)

    def _header_fate(self, number: int, column: int) -> Fate:
        fate = self.fates.get(column, Fate.REMARK)
        if not fate.is_used and not self.frame.cells(column):
            self.account_for_loose_cell(number, column, fate)
        return Fate.HEADER if fate.is_used else fate

    def _title(self, number: int, row: Row) -> None:
        is_chosen = self.table.choices.header_row is not None
        self.ledger.enter_rows([number], dict.fromkeys(row, Fate.TITLE))
        self.captions += [(number, column, cell_text(cell)) for column, cell in row.items()]
        label = cell_text(row[min(row)])
        # A row over the header may say something of each column: its number, its total, its price.
        is_numbering = [cell_text(cell) for cell in row.values()] == [str(each) for each in range(1, len(row) + 1)]
        if not (is_chosen or (is_numbering and len(row) > 1) or is_aside(label) or is_note(label)):
            for column in row:
                self.account_for_loose_cell(number, column, Fate.TITLE)

    def _remark(self, number: int, row: Row, is_among_records: bool) -> None:
        table = self.table
        over_figures = [each for each in table.figure_columns if each in row and not is_dash(row[each])]
        heads = [each for each in over_figures if self._is_header_word(cell_text(row[each]))]
        if len({row[each] for each in over_figures}) == len(table.figure_columns) > 1:
            heads = heads or over_figures  # Other words for the same things, perhaps.
        if is_among_records and heads and not is_note(row[min(row)]):
            message = tr(
                "“{text}” looks like part of another header, so the rows below may mean something else. "
                "Put all rows under one header."
            )
            table.error(message.format(text=cell_text(row[heads[0]])), number, heads[0], table.leaving_out([number]))
            return
        for column in () if is_numbered_note(row) else row:
            if self.fates.get(column) not in (Fate.ASIDE, Fate.CHOSEN, Fate.TOTAL) and not is_note(row[min(row)]):
                self.account_for_loose_cell(number, column, Fate.REMARK)
        text = " ".join(map(cell_text, row.values()))
        check_statement(table, number, min(row), text, holds_for_all=not is_among_records)
        self.captions.append((number, min(row), text))

    def _is_header_word(self, text: str) -> bool:
        form = self.table.form
        return form.heads_a_column(without_unit(text)[0]) or is_unit(text) or names_a_column(text, form)

    def account_for_loose_cell(self, number: int, column: int, fate: Fate) -> None:
        """Outside the records, a figure needs a label beside it, as in "Rows: 12", or must be a year."""
        row = self.ledger.standing.rows[number]
        cell, label = row[column], row.get(max((each for each in row if each < column), default=0))
        is_labelled = isinstance(label, str) and not is_figure(label) and number not in self.frame.header_rows
        is_labelled = is_labelled and not any(self.table.form.heads_a_column(cell_text(each)) for each in row.values())
        if (
            _is_telling_figure(cell)
            and not is_labelled
            and not is_total(row[min(row)])
            and not self._is_unit_of_table(cell)
        ):
            message = tr("{text} stands outside the table, and nothing says what it is. Delete it, or give it a row.")
            self.table.doubt(
                message.format(text=cell_text(cell)), number, column, self.table.leaving_out([number], [column])
            )
        elif self.ledger.fate(number, column) is None:
            self.ledger.enter_cell(number, column, fate)

    def _is_unit_of_table(self, cell: Cell) -> bool:
        return any(self.table.units.of_column(column) == cell_text(cell) for column in self.table.figure_columns)


def _is_telling_figure(cell: Cell) -> bool:
    """Whether leaving it out could lose something: not a 0, a year, a date or a telephone number."""
    text = cell_text(cell)
    is_year, is_telephone = len(text) > 3 and year_in(text) is not None, text[0] == "0" and len(text) > 6
    return is_figure(cell) and not (
        isinstance(cell, Unreadable) or is_year or is_telephone or is_date(cell) or text == "0"
    )
