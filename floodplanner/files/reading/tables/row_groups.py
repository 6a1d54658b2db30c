"""Which scenario, event or allocation each row of a table belongs to."""

import datetime
import re
from collections import Counter
from dataclasses import dataclass, field

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.files.reading.cells.units import folded
from floodplanner.files.reading.cells.words import is_ditto, is_total
from floodplanner.files.reading.grid import Cell, Row, cell_text
from floodplanner.files.reading.tables.row_dates import RowDates
from floodplanner.files.reading.tables.table_reader import TableReader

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


def _summed(groups: list[Group]) -> Counter[tuple[str, str]]:
    total = Counter[tuple[str, str]]()
    for group in groups:
        total.update({(site, name): units for site, row in group.units.items() for name, units in row.items()})
    return total


class Grouper:
    """A name that is merged, or written only once, holds for the rows below it."""

    def __init__(self, table: TableReader) -> None:
        self.table, self.groups = table, list[Group]()
        self.name_column, self.probability_column = (
            table.column(table.form.columns[0]),
            table.column(schema.PROBABILITY),
        )
        self.dates = RowDates(table)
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
        ratio = re.fullmatch(r"(\d{1,9}) ?/ ?([1-9]\d{0,8})", folded(cell_text(cell)))
        figure = int(ratio[1]) / int(ratio[2]) if ratio else cell
        probability = self.table.figure(number, self.probability_column, figure)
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
        self._from_percentages(named)
        if self.table.reading.importing:
            self._note_twins(named)
            if self.table.form.table is schema.HISTORY:
                return [group for group in named if not self._is_summary(group, named)]
        return named

    def _is_summary(self, group: Group, groups: list[Group]) -> bool:
        """Totals by site look like one more flood, and a large one."""
        is_sum = group is groups[-1] and len(groups) > 2 and group.units and _summed([group]) == _summed(groups[:-1])
        if group.date or group is groups[0] or not (is_sum or is_total(group.name)):
            return False
        message = tr("The rows of “{text}” were left out, as totals.")
        self.table.note(message.format(text=group.name), group.row, self.name_column)
        return True

    def _from_percentages(self, groups: list[Group]) -> None:
        """Under "Probability (%)" Excel may hold 50, or 0.5 shown as 50%. The sum tells which."""
        in_percent = "%" in folded(self.table.frame.headers.get(self.probability_column, ""))
        if in_percent and sum(group.probability or 0 for group in groups) > 10:
            for group in groups:
                group.probability = group.probability and float(f"{group.probability / 100:.14g}")

    def _note_twins(self, groups: list[Group]) -> None:
        """A slip in an event's name would split one flood in two."""
        first: dict[datetime.date, Group] = {}
        for group in groups:
            if group.date and first.setdefault(group.date, group) is not group:
                message = tr("“{text}” has the same date as another event. If they are one flood, give them one name.")
                self.table.note_once(message, group.name, group.row, self.name_column)
