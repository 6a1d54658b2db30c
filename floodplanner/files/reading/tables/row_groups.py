"""Which scenario, event or allocation each row of a table belongs to."""

import datetime
import re
from dataclasses import dataclass, field

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.files.reading.cells.dates import year_in
from floodplanner.files.reading.cells.numbers import is_dash, is_figure
from floodplanner.files.reading.cells.units import folded
from floodplanner.files.reading.cells.words import is_ditto, without_continued
from floodplanner.files.reading.choices import Settlement
from floodplanner.files.reading.grid import Cell, Row, cell_text
from floodplanner.files.reading.tables.row_dates import RowDates
from floodplanner.files.reading.tables.table_reader import TableReader

# Typhoon names come round again, and "heavy rain" names many floods.
_LONGEST_EVENT = datetime.timedelta(days=31)
_KIND_OF_EVENT = re.compile("^(typhoon|storm|颱風|同)|(typhoon|颱風)$")


@dataclass(eq=False)
class Group:
    """A scenario, an event or an allocation."""

    name: str
    row: int
    date: datetime.date | None = None
    probability: float | None = None
    units: dict[str, dict[str, int]] = field(default_factory=dict)
    year: int | None = None
    """That of the sheet, title or heading under which it stands."""
    table: TableReader | None = None
    """The one in which it first stands."""

    def includes(self, date: datetime.date | None) -> bool:
        return date is None or self.date is None or abs(date - self.date) <= _LONGEST_EVENT


class Grouper:
    """A name that is merged, or written only once, holds for the rows below it."""

    def __init__(self, table: TableReader, earlier: "Grouper | None" = None) -> None:
        """`earlier` is that of the table which this one continues."""
        self.table = table
        self.groups: list[Group] = earlier.groups if earlier else []
        self._by_key: dict[str, list[Group]] = earlier._by_key if earlier else {}
        self.name_column, self.probability_column = (
            table.column(table.form.columns[0]),
            table.column(schema.PROBABILITY),
        )
        self.dates = RowDates(table)
        self.current: Group | None = None
        self.is_headed = table.reading.importing and not self.has_columns and self._starts_with_heading()
        """Whether each event is named on a row of its own, above its rows."""
        self._heading: tuple[str, int] | None = None
        self._last_name: Cell | None = None
        self._columns = [each for each in (self.name_column, self.probability_column, *self.dates.columns) if each]
        self._last_cells: list[Cell | None] | None = None
        self._compared: set[Group] = set()
        same_sheet = earlier if earlier and earlier.table.ledger is table.ledger else None
        titled = year_in(" ".join(table.frame.titles))
        self.year: int | None = (titled or same_sheet.year) if same_sheet else year_in(table.frame.sheet.name) or titled
        if table.form.table is schema.ALLOCATIONS and not self.name_column:
            self.current = self.named(table.reading.choices.allocation, table.frame.header_row, None)
        elif same_sheet and same_sheet.table.frame.headers == table.frame.headers and self.has_columns:
            self.current = same_sheet.current
        elif not self.name_column and self.dates.columns:
            table.note(tr("No column names the events, so each date was taken as one event."))

    @property
    def has_columns(self) -> bool:
        return bool(self.name_column or self.dates.columns)

    def is_complete(self) -> bool:
        return bool(self.current or self.dates.columns or self.is_headed) or self.table.require(
            self.table.form.columns[0]
        )

    def _starts_with_heading(self) -> bool:
        first = self.table.frame.sheet.rows[self.table.frame.body[0]] if self.table.frame.body else {}
        if self.table.form.table is not schema.HISTORY or len(first) != 1:
            return False
        return not is_figure(cell := first[min(first)]) and not self.table.form.heads_a_column(cell_text(cell))

    def enter_heading(self, number: int, row: Row) -> None:
        """A row such as 113年 says in which year the events below it are."""
        if self.is_headed and len(row) == 1:
            self._heading = cell_text(row[min(row)]), number
        if len(row) == 1 and (year := year_in(cell_text(row[min(row)]))):
            self.year, self._last_name, self._last_cells = year, None, None

    def group(self, number: int, row: Row) -> Group:
        if self._heading:  # One with no rows below it is a signature, and no event.
            self.current, self._heading = self.named(*self._heading, None), None
            message = tr("No column names the events, so headings such as “{text}” were taken for them.")
            self.table.note_once(message, self.current.name, self.current.row, min(self.table.roles))
        cells = [row.get(column) for column in self._columns]
        # Most rows repeat the one above, and dates are slow to read.
        if cells != self._last_cells or self.current is None or self.dates.is_completed_by_row:
            self.current, self._last_cells = self._find(number, row), cells
        return self.current

    def _find(self, number: int, row: Row) -> Group:
        cell = row.get(self.name_column)
        cell = None if is_dash(cell) and self.table.reading.importing else cell
        date = self.dates.read(number, row) if self.dates.columns else None
        if cell is not None and (cell != self._last_name or date):
            if self.table.reading.importing and not date and re.fullmatch(r"\?+|n/a", folded(cell_text(cell))):
                self.current = None
            elif not _repeats_name(cell) or not (self.current and self.table.reading.importing):
                name = self.table.text(number, self.name_column, cell)
                self.current = self.named(
                    without_continued(name) if self.table.reading.importing else name, number, date
                )
            self._last_name = cell
        elif date and not self.name_column:
            self.current = self.named(date.isoformat(), number, date)
        if self.current is None or not self.current.includes(date):
            if not self.dates.failed(number):
                message = tr("This row does not say which {kind} it belongs to. Enter the name.")
                column = self.name_column or min(self.dates.columns or row)
                self.table.error(message.format(kind=tr(self.table.form.columns[0].header)), number, column)
            self.current = self.named("", number, date)
        if date:
            self.current.date = min(date, self.current.date or date)
        if self.probability_column in row:
            self._probability(self.current, number, row[self.probability_column])
        return self.current

    def named(self, name: str, number: int, date: datetime.date | None) -> Group:
        namesakes = self._by_key.setdefault(name_key(name), [])
        group = next((each for each in reversed(namesakes) if self._is_same(each, number, date)), None)
        if group is None:
            group = Group(name, number, date, year=self.year, table=self.table)
            namesakes.append(group)
            self.groups.append(group)
        return group

    def _is_same(self, group: Group, number: int, date: datetime.date | None) -> bool:
        """Without dates, only the years or the user can tell whether two "heavy rains" are one flood."""
        table, chosen = self.table, self.table.choices.namesakes
        if (date and group.date) or table.form.table is not schema.HISTORY or not table.reading.importing:
            return group.includes(date)
        years = {group.date.year if group.date else group.year, date.year if date else self.year}
        on_one_sheet = group.table is None or group.table.ledger is table.ledger
        if on_one_sheet and group.year == self.year:
            return True
        if chosen or None not in years:
            return chosen == "join" or (not chosen and len(years) == 1)
        if not on_one_sheet and group not in self._compared:
            self._compared.add(group)
            message = tr("“{name}” is on another sheet too, and no date says whether it is the same flood. Add dates.")
            table.doubt(message.format(name=group.name), number, self.name_column, _join(), _split())
        return True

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
                self._tell_apart(namesakes)
        named = [group for group in self.groups if group.name]
        self._from_percentages(named)
        if self.table.reading.importing:
            self._note_twins(named)
        return named

    def _tell_apart(self, namesakes: list[Group]) -> None:
        table, second = namesakes[1].table or self.table, namesakes[1]
        place, words = (second.row, table.column(table.form.columns[0])), {"name": second.name, "count": len(namesakes)}
        if all(group.date for group in namesakes):
            message = tr("“{name}” has dates more than a month apart, and was taken as {count} events.")
            table.note(message.format(**words), *place)
        else:
            message = tr(
                "“{name}” stands under different years or on different sheets, and was taken as {count} events."
            )
            table.note(message.format(**words), *place, _join())
        marks = [group.date or group.year for group in namesakes]
        for number, (group, mark) in enumerate(zip(namesakes, marks, strict=True), 1):
            group.name = f"{group.name} ({mark if mark and marks.count(mark) == 1 else number})"

    def _from_percentages(self, groups: list[Group]) -> None:
        """Under "Probability (%)" Excel may hold 50, or 0.5 shown as 50%. The sum tells which."""
        in_percent = "%" in folded(self.table.frame.headers.get(self.probability_column, ""))
        if in_percent and sum(group.probability or 0 for group in groups) > 10:
            for group in groups:
                group.probability = group.probability and float(f"{group.probability / 100:.14g}")

    def _note_twins(self, groups: list[Group]) -> None:
        """A slip in an event's name would split one flood in two."""
        first: dict[datetime.date, Group] = {}
        bare: dict[str, Group] = {}
        for group in groups:
            if group.date and first.setdefault(group.date, group) is not group:
                message = tr("“{text}” has the same date as another event. If they are one flood, give them one name.")
                table = group.table or self.table
                table.note_once(message, group.name, group.row, table.column(table.form.columns[0]))
            namesake = bare.setdefault(_KIND_OF_EVENT.sub("", name_key(group.name)), group)
            if namesake is not group and not (group.date and namesake.date):
                message = tr("“{text}” is named much like another event. If they are one flood, give them one name.")
                table = group.table or self.table
                table.note_once(message, group.name, group.row, table.column(table.form.columns[0]))


def _repeats_name(cell: Cell) -> bool:
    """Signs alone, whichever they are, name no flood."""
    return is_ditto(cell) or (isinstance(cell, str) and (cell == "do" or not re.search(r"[\w?？]", cell)))


def _join() -> Settlement:
    return Settlement(tr("One flood"), "namesakes", "join")


def _split() -> Settlement:
    return Settlement(tr("Different floods"), "namesakes", "split")
