"""The cells of a matrix or of a list of pairs, each with the two names that it stands between."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from floodplanner.domain import schema
from floodplanner.domain.column import Column
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.files.reading.cells.numbers import is_dash
from floodplanner.files.reading.cells.routes import route_ends
from floodplanner.files.reading.cells.words import is_ditto
from floodplanner.files.reading.grid import Cell, Row, cell_text
from floodplanner.files.reading.layout.forms import DESTINATION, ORIGIN, ROUTE
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.name_register import Register
from floodplanner.files.reading.tables.table_reader import TableReader


class Entry(NamedTuple):
    """One cell, with the names at its two ends as they are typed."""

    origin: str
    destination: str
    row: int
    column: int
    cell: Cell | None
    table: TableReader

    @property
    def is_blank(self) -> bool:
        return self.cell is None or is_dash(self.cell)


class LaneCells:
    """The entries of one table."""

    def __init__(self, table: TableReader) -> None:
        self.table, self.stockpiles, self.sites = table, table.reading.stockpiles, table.reading.sites
        self.origins: dict[str, tuple[int, int]] = {}
        """Each name as it is typed, with the row and column where it first stands."""
        self.destinations: dict[str, tuple[int, int]] = {}
        table.units.carry_down(table.rows(), 0)
        self.entries = list(self._matrix() if table.across else self._pairs())

    def _is_known(self, cell: Cell | None) -> bool:
        return cell is not None and bool(self.stockpiles.find(cell_text(cell)) or self.sites.find(cell_text(cell)))

    def _data_rows(self, *labels: int) -> Iterator[tuple[int, Row]]:
        table, seen, repeated = self.table, set(), 0
        for number, row in table.rows():
            key = tuple(cell_text(row.get(label)) for label in labels)
            if repeated and key in seen:
                rest = [each for each in table.frame.body if each >= repeated]
                table.skipped |= dict.fromkeys(rest, Fate.CHOSEN)
                message = tr("Another table starts here, with the same names. It was not read: keep only one.")
                table.doubt(message, repeated, labels[0], table.leaving_out(rest))
                return
            if not all(self._is_known(row.get(label)) for label in labels) or labels == (table.column(ROUTE),):
                if table.frame.repeats_header(row):
                    repeated = number
                if table.is_remark(number, row):
                    continue
                if not table.count_figures(row) and not (len(labels) == 2 and all(key)):
                    table.leave_out(number, row)
                    continue
            repeated = 0
            seen.add(key)
            yield number, row

    def _matrix(self) -> Iterator[Entry]:
        table = self.table
        label = table.column(ORIGIN) or table.column(DESTINATION)
        if not label:
            table.require(ORIGIN)
            return
        rows = list(self._data_rows(label))
        turned = self._is_turned([cell_text(row.get(label)) for _, row in rows])
        down, across = (self.destinations, self.origins) if turned else (self.origins, self.destinations)
        side, top = (self.sites, self.stockpiles) if turned else (self.stockpiles, self.sites)
        names, by_measure = {}, defaultdict[Column, set[str]](set)
        for column, header in table.across.items():
            text = table.header_text(column, header)
            seen = by_measure[table.roles[column].column]
            if self._is_new(top, text, seen, table.frame.header_row, column):
                names[column], across[text] = text, (table.frame.header_row, column)
        seen = set()
        for number, row in rows:
            name = table.text(number, label, row.get(label))
            if self._is_new(side, name, seen, number, label):
                down[name] = number, label
                for column, text in names.items():
                    yield Entry(*((text, name) if turned else (name, text)), number, column, row.get(column), table)

    def _is_turned(self, labels: list[str]) -> bool:
        """Whether sites run down the side. The names tell, unless they are new or the matrix is square."""

        def leaning(names: list[str]) -> float:
            votes = [bool(self.stockpiles.find(name)) - bool(self.sites.find(name)) for name in names]
            return sum(votes) / max(len(votes), 1)

        lean = leaning(labels) - leaning(list(self.table.across.values()))
        return lean < 0 if abs(lean) >= 0.5 else not self.table.column(ORIGIN)

    def _is_new(self, register: Register, text: str, seen: set[str], number: int, column: int) -> bool:
        key = name_key(register.find(text) or text)
        if not text:
            self.table.error(
                tr("A row has no name. Name it, or delete it."), number, column, self.table.leaving_out([number])
            )
        elif key in seen:
            self.table.repeated(text, number, column)
        else:
            seen.add(key)
            return True
        return False

    def _pairs(self) -> Iterator[Entry]:
        table = self.table
        if table.column(ROUTE) and table.require(*(() if table.figure_columns else (schema.DISTANCE,))):
            yield from self._routes(table.column(ROUTE))
        if table.column(ROUTE):
            return
        if not table.figure_columns and not table.column(DESTINATION) and table.column(ORIGIN):
            return
        if not table.require(ORIGIN, DESTINATION, *(() if table.figure_columns else (schema.DISTANCE,))):
            return
        ends = (table.column(ORIGIN), table.column(DESTINATION))
        names = ["", ""]
        for number, row in self._data_rows(*ends):
            typed = ["" if is_ditto(row.get(end)) else table.text(number, end, row.get(end)) for end in ends]
            # The left end may be written only once for a run of rows.
            outer = ends.index(min(ends))
            typed[outer] = typed[outer] or names[outer]
            names = typed
            if not all(names):
                table.error(
                    tr("A row has no name. Name it, or delete it."),
                    number,
                    ends[names.index("")],
                    table.leaving_out([number]),
                )
                continue
            yield from self._pair(names, ends, number, row)

    def _routes(self, column: int) -> Iterator[Entry]:
        table = self.table
        for number, row in self._data_rows(column):
            text = table.text(number, column, row.get(column))
            if names := route_ends(text, self._is_known):
                yield from self._pair(names, (column, column), number, row)
            else:
                message = tr("“{text}” does not name two places. Write it like North yard → Levee 4.")
                table.error(message.format(text=text), number, column, table.leaving_out([number]))

    def _pair(self, names: Sequence[str], columns: Sequence[int], number: int, row: Row) -> Iterator[Entry]:
        self.origins.setdefault(names[0], (number, columns[0]))
        self.destinations.setdefault(names[1], (number, columns[1]))
        for column in self.table.figure_columns:
            yield Entry(names[0], names[1], number, column, row.get(column), self.table)
