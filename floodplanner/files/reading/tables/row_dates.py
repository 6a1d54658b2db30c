"""The date of each row of a history, from one column or from several."""

import datetime
import re
from contextlib import suppress

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.dates import (
    date_from_parts,
    is_date,
    is_day,
    lacks_day,
    possible_orders,
    read_date,
    with_year,
    year_in,
)
from floodplanner.files.reading.cells.numbers import is_dash
from floodplanner.files.reading.cells.words import is_ditto, is_total
from floodplanner.files.reading.grid import Cell, CellError, Row, Unreadable
from floodplanner.files.reading.layout.forms import DAY, MONTH, YEAR
from floodplanner.files.reading.tables.table_reader import TableReader

_FIRST_LIKELY_YEAR = 1945
_LAST_POSSIBLE_YEAR = 2200


def _year_of_title(titles: list[str]) -> int | None:
    """Not the day on which the table was made, nor the end of a span of years."""
    return year_in(" ".join(text for text in titles if not re.search(r"歷年|\d ?[月/~～至-]|[至迄起]|以來", text)))


class RowDates:
    """Each spelling is read once, and a fault in it is reported once."""

    def __init__(self, table: TableReader) -> None:
        self.table = table
        whole, year, month, day = map(table.column, (schema.DATE, YEAR, MONTH, DAY))
        if whole and year and month and not day and all(map(is_day, table.frame.cells(whole))):
            whole, day = 0, whole
        self.columns = [whole] if whole else [year, month, day] if year else []
        self._completed = self._with_years(whole, year) if whole else {}
        chosen = table.reading.choices.date_order
        cells = [*table.frame.cells(whole), *self._completed.values()]
        self.orders = (chosen,) if chosen else possible_orders(cells) if whole else ()
        self._read: dict[tuple[Cell | None, ...], datetime.date | None] = {}
        self._above: tuple[Cell | None, ...] = ()
        self._last_row = 0

    def _with_years(self, whole: int, year_column: int) -> dict[int, Cell]:
        """By row, each date such as 7/25 that leaves its year to another column, or to the sheet's name or title."""
        frame = self.table.frame
        titled = 0 if year_column else year_in(frame.sheet.name) or _year_of_title(frame.titles)
        if not (year_column or (titled and self.table.reading.importing)):
            return {}
        completed: dict[int, Cell] = {}
        year: Cell = str(titled or "")
        for number, row in self.table.rows():
            year = year if is_ditto(row.get(year_column)) else row.get(year_column, year)
            with suppress(CellError):  # With no year, the date itself is reported.
                cell = row.get(whole)
                if (text := with_year(cell, year)) and (year_column or is_date(text)):
                    completed[number] = text
                    if titled:
                        message = tr("A date with no year was taken to be in the year of its sheet: {text}.")
                        self.table.note_once(message, text, number, whole)
                elif (
                    year_column
                    and isinstance(cell, datetime.date)
                    and cell.year != date_from_parts(year, None, None)[0].year
                ):
                    # Excel adds the current year to a date that is typed without one.
                    message = tr("The date {text} is not in the year that its row gives. The date was used: check it.")
                    self.table.note_once(message, cell, number, whole)
        return completed

    @property
    def is_completed_by_row(self) -> bool:
        """Whether the same cells may mean another date on another row, whose year differs."""
        return bool(self._completed)

    def failed(self, number: int) -> bool:
        return self._last_row == number and self._read.get(self._above) is None

    def read(self, number: int, row: Row) -> datetime.date | None:
        if number in self._completed:
            row = row | {self.columns[0]: self._completed[number]}
        cells = [None if is_dash(cell := row.get(each)) or is_ditto(cell) else cell for each in self.columns]
        if all(cell is None for cell in cells) or any(map(is_total, cells)):
            return None
        for index, above in enumerate(self._above):
            # A year, and then a month, may be written only once too.
            if cells[index] is not None:
                break
            cells[index] = above
        self._above, self._last_row = tuple(cells), number
        if self._above not in self._read:
            try:
                self._read[self._above] = self._parse(number, *cells)
            except CellError as error:
                self._read[self._above] = None
                self.table.error(str(error), number, self.columns[0])
        return self._read[self._above]

    def _parse(self, number: int, first: Cell | None, *rest: Cell | None) -> datetime.date:
        for cell in (first, *rest):
            if isinstance(cell, Unreadable):
                raise cell.error()
        if rest:
            date, complete = date_from_parts(first or "", *rest)
        else:
            date, complete = read_date(first or "", self.orders), not lacks_day(first or "")
        if not complete:
            message = tr("A date with no day or no month was taken as the first of its month or year: {text}.")
            self.table.note_once(message, date, number, self.columns[0])
        if self.table.reading.importing and not _FIRST_LIKELY_YEAR <= date.year <= datetime.date.today().year + 1:
            message = tr("{text} is an unlikely date for a past flood. Check its year.")
            if date.year > _LAST_POSSIBLE_YEAR:  # It is of another calendar.
                raise CellError(message.format(text=date))
            self.table.note_once(message, date, number, self.columns[0])
        return date
