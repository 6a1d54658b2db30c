"""Rows that are about the same thing. In a history they add up. In a stock list the later may replace the earlier."""

import re
from collections.abc import Sequence

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.dates import is_date, period_order, possible_orders, read_date
from floodplanner.files.reading.cells.numbers import is_dash
from floodplanner.files.reading.cells.quantity_words import Counts, what_is_counted
from floodplanner.files.reading.cells.words import is_ditto, spaced_words
from floodplanner.files.reading.choices import Settlement
from floodplanner.files.reading.grid import Cell, CellError, cell_text, column_letters
from floodplanner.files.reading.layout.column_contents import Contents
from floodplanner.files.reading.layout.column_roles import chosen_column
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.tables.quantity_lines import Line
from floodplanner.files.reading.tables.remarks import doubt_marked_rows
from floodplanner.files.reading.tables.table_reader import TableReader

_PERIOD = re.compile(
    r"\b(date|month|year|quarter|week|period|as (of|at)|when|time|updated|counted|round|version|snapshot)\b"
    r"|[日月年季週期]|時間|次$|次別|版本|일자"
)
_PERIOD_CELL = re.compile(
    r"(\d{2,4} ?[-/年] ?)?(\d{1,2}月份?|q[1-4]|第.季)|\d{2,4}年度?|\d{4}[-/]\d\d?|fy ?\d+"
    r"|[初複覆]盤|(修正|更正|調整|汛期?|颱風|災)[前後]|(pre|post|before|after)\W\w+|recount|revised|original"
    r"|(jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec)[a-z]*\W*\d*",
    re.I,
)
_PART_OF_A_STOCK = (
    r"\b(bay|bin|shelf|rack|zone|area|room|location|storage|lot|batch|size|supplier|source|owner|condition|price)\b"
    r"|[儲庫]位|位置|區|存放|批|規格|廠商|來源|狀[況態]|價"
)
_MOST_COMPARED = 1_000
_COUNT_DATE = re.compile(r"\b(count(ed)?|stock ?take|as (of|at))\b|盤點|清點|結算|截至")


def is_period(text: str) -> bool:
    """Such as May, 2024 Q2 or 5月盤點."""
    return bool(_PERIOD_CELL.fullmatch(re.sub("庫存|[底末]", "", _COUNT_DATE.sub("", text)).strip()))


def without_earlier_counts(lines: Sequence[Line]) -> Sequence[Line]:
    """The lines that stand. Those that are still about the same thing get a note."""
    repeats = _repeats(lines)
    table = lines[0].table if lines else None
    if repeats and table and table.form.table is schema.ALLOCATIONS and table.choices.counts != "sum":
        lines = _latest(lines, repeats)
        repeats = _repeats(lines)
        if apart := next(((line, first) for line, first in repeats if line.section != first.section), None):
            _doubt_sections(lines, *apart)
            return lines
    _doubt_other_quantities(repeats)
    if repeats and not repeats[0][0].table.failed:
        line, first = repeats[0]
        message = tr("This row repeats row {row}, and the two were added up. Repeated rows in all: {count}.")
        line.table.note(message.format(row=first.number, count=f"{len(repeats):,}"), line.number, _name_column(line))
    return lines


def _repeats(lines: Sequence[Line]) -> list[tuple[Line, Line]]:
    """Each line that repeats another, with the first of its kind. Another table may have other columns."""
    seen: dict[object, Line] = {}
    firsts = (
        (line, seen.setdefault(line.key, line)) for line in lines if line.place or line.material or line.quantities
    )
    return [
        (line, first)
        for line, first in firsts
        if first is not line
        and (
            first.table is line.table or set(first.headings.values()) & set(line.headings.values()) or not line.headings
        )
    ]


def _doubt_other_quantities(repeats: list[tuple[Line, Line]]) -> None:
    """Rows such as Target and On hand, or Opening and Closing, are about the same thing, and do not add up."""
    doubted: set[Cell] = set()
    for pair in (each for each in repeats[:_MOST_COMPARED] if each[0].table is each[1].table):
        table = pair[0].table
        rows = [table.frame.sheet.rows[line.number] for line in pair]
        for column in (
            sorted(rows[0].keys() & rows[1].keys() - {*table.figure_columns}) if table.reading.importing else ()
        ):
            marks = [row[column] for row in rows]
            meanings = [what_is_counted(mark) if isinstance(mark, str) and len(mark) < 20 else None for mark in marks]
            ours = [meaning in (table.form.counts, Counts.UNSAID) for meaning in meanings]
            if ours.count(True) == 1 and table.choices.counts != "sum":
                other = ours.index(False)
                if meanings[other] and marks[other] not in doubted:
                    doubted.add(marks[other])
                    doubt_marked_rows(table, pair[other].number, column)


def _name_column(line: Line) -> int:
    table = line.table
    return table.column(table.form.place or schema.SITE) or table.column(schema.MATERIAL) or min(table.roles)


def _add_up() -> Settlement:
    return Settlement(tr("Add them up"), "counts", "sum")


def _latest(lines: Sequence[Line], repeats: list[tuple[Line, Line]]) -> Sequence[Line]:
    """Dated rows are counts if their header or the user says so. They might also be deliveries."""
    tables = dict.fromkeys(line.table for line in lines)
    periods = {table: _Periods(table, [line for line in lines if line.table is table]) for table in tables}
    when = {id(line): periods[line.table].of(line.number) for line in lines}
    differing = next((line for line, first in repeats if when[id(line)] and when[id(line)] != when[id(first)]), None)
    if differing is None:
        return lines
    table, dated = differing.table, periods[differing.table]
    newest = max(lines, key=lambda line: when[id(line)])
    words = {"header": dated.header, "latest": periods[newest.table].shown(newest.number)}
    if table.choices.counts != "latest" and not dated.are_count_dates:
        message = tr(
            "This stock is listed before, under another “{header}”. "
            "If the rows are counts, keep only the latest. If they are deliveries, add them up."
        )
        latest = Settlement(tr("Take the latest count ({latest})").format(**words), "counts", "latest")
        table.error(message.format(**words), differing.number, dated.columns[0], latest, _add_up())
        return [line._replace(section=0) for line in lines]
    message = tr("Of each stock, only the latest count by “{header}” was read. The latest of all is {latest}.")
    table.note(message.format(**words), differing.number, dated.columns[0], _add_up())
    last: dict[object, tuple[int, ...]] = {}
    for line in lines:
        last[line.key] = max(when[id(line)], last.get(line.key, ()))
    for line in lines:
        line.table.column_fates |= dict.fromkeys(periods[line.table].columns, Fate.USED)
        if when[id(line)] != last[line.key]:
            line.table.skipped[line.number] = Fate.EARLIER_COUNT
    return [line for line in lines if when[id(line)] == last[line.key]]


def _doubt_sections(lines: Sequence[Line], line: Line, first: Line) -> None:
    offers = [
        each.table.leaving_out([other.number for other in lines if other.section == each.section])
        for each in (first, line)
    ]
    message = tr(
        "This stock is listed in row {row} too, in another part of the sheet. Keep the count that holds today."
    )
    line.table.doubt(message.format(row=first.number), line.number, _name_column(line), *offers, _add_up())


class _Periods:
    """When each row of a stock list was counted, by the columns that give a date, a month or a year."""

    def __init__(self, table: TableReader, lines: Sequence[Line]) -> None:
        self.table, frame = table, table.frame
        ignored = {chosen_column(frame, key) for key in table.choices.roles}
        free = [each for each in frame.columns if each not in table.roles and each not in ignored]
        self.columns = [column for column in free if self._holds_periods(column)]
        self.columns = self.columns or [column for column in free if self._holds_rounds(column, lines)][:1]
        counted = [each for each in self.columns if _COUNT_DATE.search(spaced_words(frame.headers.get(each, "")))]
        self.columns = counted[:1] if counted and Contents(frame, counted[0]).has_dates else self.columns
        self.are_count_dates = bool(counted) and Contents(frame, counted[0]).has_dates
        self.header = " / ".join(frame.headers.get(each) or column_letters(each) for each in self.columns)
        self._orders = (
            (table.choices.date_order,)
            if table.choices.date_order
            else possible_orders(cell for column in self.columns for cell in frame.cells(column))
        )
        self._known: dict[Cell, tuple[int, ...]] = {}
        self._cells: dict[int, dict[int, Cell]] = {}
        above: dict[int, Cell] = {}
        for number, row in table.rows() if self.columns else ():
            # A date may be written only once, for all the rows of its count.
            given = {
                each: row[each]
                for each in self.columns
                if each in row and not is_ditto(row[each]) and not is_dash(row[each])
            }
            self._cells[number] = above = above | given

    def _holds_periods(self, column: int) -> bool:
        contents, header = Contents(self.table.frame, column), spaced_words(self.table.frame.headers.get(column, ""))
        is_headed = (
            bool(_PERIOD.search(header)) and what_is_counted(header) in (None, Counts.STOCK) and header != "項次"
        )
        spelt = sum(is_period(cell_text(cell)) for cell in contents.sample)
        return bool(contents.sample) and (is_headed or contents.has_dates or 2 * spelt > len(contents.sample))

    def _holds_rounds(self, column: int, lines: Sequence[Line]) -> bool:
        """Whatever it is called: each of its few words or numbers has every stock once, as a count would."""
        frame, stocks = self.table.frame, {line.key for line in lines}
        marks = [frame.sheet.rows[line.number].get(column) for line in lines]
        if len(stocks) < 2 or not len(stocks) < len(lines) == len(stocks) * len(set(marks)):
            return False
        if any(what_is_counted(cell_text(mark)) is Counts.STOCK for mark in set(marks)):
            return False  # Target and On hand are other quantities, and not other times.
        is_crossed = len({(line.key, mark) for line, mark in zip(lines, marks, strict=True)}) == len(lines)
        return is_crossed and not re.search(_PART_OF_A_STOCK, spaced_words(frame.headers.get(column, "")))

    def shown(self, number: int) -> str:
        return " ".join(map(cell_text, self._cells.get(number, {}).values()))

    def of(self, number: int) -> tuple[int, ...]:
        """Sorts by time: a year counts before a month, whichever column comes first."""
        parts = [self._order(cell, number, column) for column, cell in self._cells.get(number, {}).items()]
        return tuple(each for part in sorted(parts, key=lambda part: part[:1] < (32,)) for each in part)

    def _order(self, cell: Cell, number: int, column: int) -> tuple[int, ...]:
        if cell not in self._known:
            # "First count" and "Recount" are in the order in which they stand.
            self._known[cell] = period_order(cell) or (0, len(self._known))
            try:
                if is_date(cell):
                    self._known[cell] = tuple(read_date(cell, self._orders).timetuple()[:3])
            except CellError as error:
                self.table.error(str(error), number, column)
        return self._known[cell]
