"""Distances and travel times: a matrix either way round, a square one over all places, or a list of pairs."""

from collections.abc import Iterator
from typing import NamedTuple

from floodplanner.domain import schema
from floodplanner.domain.column import Column
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.project import NO_ROAD, Lane
from floodplanner.files.reading.forms import DESTINATION, ORIGIN
from floodplanner.files.reading.grid import Cell, Row, cell_text
from floodplanner.files.reading.numbers import is_dash, is_no_road
from floodplanner.files.reading.register import Register
from floodplanner.files.reading.table_reader import TableReader
from floodplanner.files.reading.words import is_ditto


class _Entry(NamedTuple):
    origin: str
    destination: str
    row: int
    column: int
    cell: Cell | None


class LaneReader:
    def __init__(self, table: TableReader) -> None:
        self.table, self.stockpiles, self.sites = table, table.reading.stockpiles, table.reading.sites
        self.origins: dict[str, tuple[int, int]] = {}
        self.destinations: dict[str, tuple[int, int]] = {}
        self.figures: dict[Column, dict[Lane, float]] = {}
        self.blanks: dict[Lane, tuple[int, int]] = {}
        """Distances that have a cell, but an empty one."""
        self.lanes: set[Lane] = set()
        """All that have a cell."""

    def read(self) -> "LaneReader":
        entries = list(self._matrix() if self.table.across else self._pairs())
        self._list_places()
        for measure in dict.fromkeys(self.table.roles[column].column for column in self.table.figure_columns):
            self._measure(measure, [each for each in entries if self.table.roles[each.column].column is measure])
        return self

    def _is_known(self, cell: Cell | None) -> bool:
        return cell is not None and bool(self.stockpiles.find(cell_text(cell)) or self.sites.find(cell_text(cell)))

    def _data_rows(self, *labels: int) -> Iterator[tuple[int, Row]]:
        table, seen, repeated = self.table, set(), 0
        for number, row in table.rows():
            key = tuple(cell_text(row.get(label)) for label in labels)
            if repeated and key in seen:
                table.note(tr("Another table starts here. It was left out."), repeated, labels[0])
                return
            if not all(self._is_known(row.get(label)) for label in labels):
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

    def _matrix(self) -> Iterator[_Entry]:
        table = self.table
        label = table.column(ORIGIN) or table.column(DESTINATION)
        if not label:
            table.require(ORIGIN)
            return
        rows = list(self._data_rows(label))
        turned = self._is_turned([cell_text(row.get(label)) for _, row in rows])
        down, across = (self.destinations, self.origins) if turned else (self.origins, self.destinations)
        seen: set[str] = set()
        names = {}
        for column, text in table.across.items():
            if self._is_new(table.header_text(column, text), seen, table.frame.header_row, column):
                names[column], across[text] = text, (table.frame.header_row, column)
        seen.clear()
        for number, row in rows:
            name = table.text(number, label, row.get(label))
            if self._is_new(name, seen, number, label):
                down[name] = number, label
                for column, text in names.items():
                    yield _Entry(*((text, name) if turned else (name, text)), number, column, row.get(column))

    def _is_turned(self, labels: list[str]) -> bool:
        """Whether sites run down the side. The names tell, unless they are new or the matrix is square."""

        def leaning(names: list[str]) -> float:
            votes = [bool(self.stockpiles.find(name)) - bool(self.sites.find(name)) for name in names]
            return sum(votes) / max(len(votes), 1)

        lean = leaning(labels) - leaning(list(self.table.across.values()))
        return lean < 0 if abs(lean) >= 0.5 else not self.table.column(ORIGIN)

    def _is_new(self, text: str, seen: set[str], number: int, column: int) -> bool:
        key = name_key(self.stockpiles.find(text) or self.sites.find(text) or text)
        if not text:
            self.table.error(tr("A row has no name. Name it, or delete it."), number, column)
        elif key in seen:
            self.table.repeated(text, number, column)
        else:
            seen.add(key)
            return True
        return False

    def _pairs(self) -> Iterator[_Entry]:
        table = self.table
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
                table.error(tr("A row has no name. Name it, or delete it."), number, ends[names.index("")])
                continue
            self.origins.setdefault(names[0], (number, ends[0]))
            self.destinations.setdefault(names[1], (number, ends[1]))
            for column in table.figure_columns:
                yield _Entry(names[0], names[1], number, column, row.get(column))

    def _list_places(self) -> None:
        origins, destinations = ({name_key(name) for name in side} for side in (self.origins, self.destinations))
        both = origins & destinations
        unlisted = self.stockpiles.open and self.sites.open
        headers = {name_key(text) for text in self.table.frame.headers.values()}
        # Leaving out the stockpiles' columns of a square matrix tells its stockpiles from its sites.
        divided = unlisted and bool(self.table.across) and destinations < origins <= headers
        if unlisted and both and origins == destinations:
            self.table.note(
                tr(
                    "Every place was taken as both a stockpile and a site. "
                    "To tell them apart in a matrix, leave out the stockpiles' columns."
                )
            )
        for side, own, other in (
            (self.origins, self.stockpiles, self.sites),
            (self.destinations, self.sites, self.stockpiles),
        ):
            for text, place in side.items():
                if divided and own is self.stockpiles and name_key(text) in both:
                    continue
                if not (both and self._was_listed(other, text)):
                    self.table.listed(own, text, *place, *([other] if both else []))

    @staticmethod
    def _was_listed(register: Register, text: str) -> bool:
        return register.find(text) in register.names[: register.listed]

    def _measure(self, measure: Column, entries: list[_Entry]) -> None:
        """The figure from stockpile to site counts. The way back stands in only where that is blank or absent."""
        names = {*self.origins, *self.destinations}
        stockpile, site = ({name: register.find(name) for name in names} for register in (self.stockpiles, self.sites))
        ways: list[dict[Lane, _Entry]] = [{}, {}]
        for entry in entries:
            for way, (start, end) in zip(ways, (entry[:2], entry[1::-1]), strict=True):
                if (first := stockpile[start]) and (second := site[end]):
                    earlier = way.setdefault((first, second), entry)
                    if earlier is not entry and (way is ways[0] or (first, second) not in ways[0]):
                        self._twice(earlier, entry)
        figures = self.figures.setdefault(measure, {})
        # Where places are both stockpile and site, the way back is another lane with a cell of its own.
        for lane, entry in (ways[1] | ways[0]).items():
            back = ways[1].get(lane, entry)
            chosen = back if _is_blank(entry) and not _is_blank(back) and self.table.reading.importing else entry
            self.lanes.add(lane)
            self.table.cell_numbers[lane] = chosen.row, chosen.column
            if (figure := self._figure(lane, chosen, measure)) is not None:
                figures[lane] = figure

    def _twice(self, earlier: _Entry, entry: _Entry) -> None:
        names = {"origin": entry.origin, "destination": entry.destination, "row": earlier.row}
        if earlier.cell == entry.cell:
            message = tr("{origin} to {destination} repeats row {row}, and was counted once.")
            self.table.note(message.format(**names), entry.row, entry.column)
        else:
            message = tr("{origin} to {destination} has another figure in row {row}. Delete one of the two.")
            self.table.error(message.format(**names), entry.row, entry.column)

    def _figure(self, lane: Lane, entry: _Entry, measure: Column) -> float | None:
        if is_no_road(entry.cell):
            return NO_ROAD
        if not _is_blank(entry):
            return self.table.checked(entry.row, entry.column, entry.cell)
        if measure is schema.DISTANCE and lane[0] == lane[1] and self.table.reading.importing:
            return 0
        if measure is schema.DISTANCE:
            self.blanks[lane] = entry.row, entry.column
        return None


def _is_blank(entry: _Entry) -> bool:
    return entry.cell is None or is_dash(entry.cell)
