"""Which scenario, event or allocation each row of a table belongs to."""

import datetime
from dataclasses import dataclass, field

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.files.reading.dates import date_from_parts, lacks_day, possible_orders, read_date
from floodplanner.files.reading.forms import DAY, MONTH, YEAR
from floodplanner.files.reading.grid import Cell, CellError, Row, Unreadable
from floodplanner.files.reading.numbers import is_dash
from floodplanner.files.reading.table_reader import TableReader
from floodplanner.files.reading.words import is_ditto

# Typhoon names come round again, and "heavy rain" names many floods.
_LONGEST_EVENT = datetime.timedelta(days=31)


@dataclass
class Group:
    name: str
    row: int
    date: datetime.date | None = None
    probability: float | None = None
    units: dict[str, dict[str, int]] = field(default_factory=dict)

    def includes(self, date: datetime.date | None) -> bool:
        return date is None or self.date is None or abs(date - self.date) <= _LONGEST_EVENT


class Grouper:
    """A name that is merged, or written only once, holds for the rows below it."""

    def __init__(self, table: TableReader) -> None:
        self.table, self.groups = table, list[Group]()
        self.name_column, self.probability_column = (
            table.column(table.form.columns[0]),
            table.column(schema.PROBABILITY),
        )
        self.dates = _Dates(table)
        self.current: Group | None = None
        self._by_key: dict[str, list[Group]] = {}
        self._last_name: Cell | None = None
        if table.form.table is schema.ALLOCATIONS and not self.name_column:
            self.current = self._named(table.reading.choices.allocation, table.frame.header_row, None)
        elif not self.name_column and self.dates.columns:
            table.note(tr("No column names the events, so each date was taken as one event."))

    def is_complete(self) -> bool:
        return bool(self.current or self.dates.columns) or self.table.require(self.table.form.columns[0])

    def group(self, number: int, row: Row) -> Group:
        cell = row.get(self.name_column)
        date = self.dates.read(number, row) if self.dates.columns else None
        if cell is not None and (cell != self._last_name or date):
            if not is_ditto(cell) or not (self.current and self.table.reading.importing):
                self.current = self._named(self.table.text(number, self.name_column, cell), number, date)
            self._last_name = cell
        elif date and not self.name_column:
            self.current = self._named(date.isoformat(), number, date)
        if self.current is None or not self.current.includes(date):
            if not self.dates.failed(number):
                message = tr("This row does not say which {kind} it belongs to. Enter the name.")
                column = self.name_column or self.dates.columns[0]
                self.table.error(message.format(kind=tr(self.table.form.columns[0].header)), number, column)
            self.current = self._named("", number, date)
        if date:
            self.current.date = min(date, self.current.date or date)
        if self.probability_column in row:
            self._probability(self.current, number, row[self.probability_column])
        return self.current

    def _named(self, name: str, number: int, date: datetime.date | None) -> Group:
        namesakes = self._by_key.setdefault(name_key(name), [])
        group = next((each for each in reversed(namesakes) if each.includes(date)), None)
        if group is None:
            group = Group(name, number, date)
            namesakes.append(group)
            self.groups.append(group)
        return group

    def _probability(self, group: Group, number: int, cell: Cell) -> None:
        probability = self.table.figure(number, self.probability_column, cell)
        if group.probability is None:
            group.probability = probability
        elif probability is not None and abs(probability - group.probability) > 1e-12:
            message = tr("“{name}” has the probability {earlier} on an earlier row. Use the same on all its rows.")
            text = message.format(name=group.name, earlier=f"{group.probability:.8g}")
            self.table.error(text, number, self.probability_column)

    def finish(self) -> list[Group]:
        for namesakes in self._by_key.values():
            if len(namesakes) > 1 and namesakes[0].name:
                message = tr("“{name}” has dates more than a month apart, and was taken as {count} events.")
                text = message.format(name=namesakes[0].name, count=len(namesakes))
                self.table.note(text, namesakes[1].row, self.name_column)
                for group in namesakes:
                    group.name = f"{group.name} ({group.date})"
        named = [group for group in self.groups if group.name]
        if self.table.reading.importing:
            self._note_twins(named)
        return named

    def _note_twins(self, groups: list[Group]) -> None:
        """A slip in an event's name would split one flood in two."""
        first: dict[datetime.date, Group] = {}
        for group in groups:
            if group.date and first.setdefault(group.date, group) is not group:
                message = tr("“{text}” has the same date as another event. If they are one flood, give them one name.")
                self.table.note_once(message, group.name, group.row, self.name_column)


class _Dates:
    """The date of each row, from one column or from three."""

    def __init__(self, table: TableReader) -> None:
        self.table = table
        whole, year = table.column(schema.DATE), table.column(YEAR)
        self.columns = [whole] if whole else [year, table.column(MONTH), table.column(DAY)] if year else []
        chosen = table.reading.choices.date_order
        self.orders = (chosen,) if chosen else possible_orders(table.frame.cells(whole)) if whole else ()
        self._read: dict[tuple[Cell | None, ...], datetime.date | None] = {}
        self._above: tuple[Cell | None, ...] = ()
        self._last_row = 0

    def failed(self, number: int) -> bool:
        return self._last_row == number and self._read.get(self._above) is None

    def read(self, number: int, row: Row) -> datetime.date | None:
        cells = [None if is_dash(cell := row.get(each)) or is_ditto(cell) else cell for each in self.columns]
        if all(cell is None for cell in cells):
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
        return date
