"""Distances and travel times: a matrix either way round, a square one over all places, or a list of pairs."""

from floodplanner.domain import schema
from floodplanner.domain.column import Column
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.project import NO_ROAD, Lane
from floodplanner.files.reading.cells.numbers import is_no_road
from floodplanner.files.reading.cells.words import header_rank
from floodplanner.files.reading.choices import Role, Settlement
from floodplanner.files.reading.grid import cell_text
from floodplanner.files.reading.layout.forms import DESTINATION, ORIGIN, ROUTE
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.name_register import Register
from floodplanner.files.reading.tables.lane_cells import Entry, LaneCells
from floodplanner.files.reading.tables.table_reader import TableReader


class LaneReader:
    """Reads tables that continue each other, or of which one has the distances and another the times."""

    def __init__(self, *tables: TableReader) -> None:
        self.tables, self.table = tables, tables[0]
        self.stockpiles, self.sites = self.table.reading.stockpiles, self.table.reading.sites
        self.figures: dict[Column, dict[Lane, float]] = {}
        self.blanks: dict[Lane, tuple[int, int]] = {}
        """Distances that have a cell, but an empty one."""
        self.lanes: set[Lane] = set()
        """All that have a cell."""
        self.origins: dict[str, tuple[int, int]] = {}
        self.destinations: dict[str, tuple[int, int]] = {}
        self._clashing: set[tuple[TableReader, TableReader]] = set()

    def read(self) -> "LaneReader":
        by_measure: dict[Column, list[Entry]] = {}
        for table in self.tables:
            cells = LaneCells(table)
            self._list_places(cells)
            self.origins, self.destinations = self.origins | cells.origins, self.destinations | cells.destinations
            roles = table.roles
            for measure in dict.fromkeys(roles[column].column for column in table.figure_columns):
                own = [each for each in cells.entries if roles[each.column].column is measure]
                by_measure.setdefault(measure, []).extend(own)
        for measure, entries in by_measure.items():
            self._measure(measure, entries)
        return self

    def _list_places(self, cells: LaneCells) -> None:
        origins, destinations = ({name_key(name) for name in side} for side in (cells.origins, cells.destinations))
        both = origins & destinations
        unlisted = self.stockpiles.open and self.sites.open
        headers = {name_key(text) for text in cells.table.frame.headers.values()}
        # Leaving out the stockpiles' columns of a square matrix tells its stockpiles from its sites.
        divided = unlisted and bool(cells.table.across) and destinations < origins <= headers
        if unlisted and both and origins == destinations:
            cells.table.note(
                tr(
                    "Every place was taken as both a stockpile and a site. "
                    "To tell them apart in a matrix, leave out the stockpiles' columns."
                )
            )
        elif unlisted and not both and self._sides_are_guessed(cells):
            message = tr(
                "Nothing says which places are stockpiles, so “{name}” was taken as one. "
                "If it is a site, choose what the column of names holds."
            )
            cells.table.note(message.format(name=next(iter(cells.origins))), *next(iter(cells.origins.values())))
        for side, own, other in (
            (cells.origins, self.stockpiles, self.sites),
            (cells.destinations, self.sites, self.stockpiles),
        ):
            for text, place in side.items():
                if divided and own is self.stockpiles and name_key(text) in both:
                    continue
                if not (both and self._was_listed(other, text)):
                    cells.table.listed(own, text, *place, *([other] if both else []))

    def _sides_are_guessed(self, cells: LaneCells) -> bool:
        table = cells.table
        headers = [table.frame.headers.get(table.column(end), "") for end in (ORIGIN, DESTINATION)]
        is_said = any(header_rank(header, end)[0] for header, end in zip(headers, (ORIGIN, DESTINATION), strict=True))
        is_chosen = any(role in (Role(ORIGIN), Role(DESTINATION)) for role in table.reading.choices.roles.values())
        return bool(cells.origins) and not table.column(ROUTE) and not is_said and not is_chosen

    @staticmethod
    def _was_listed(register: Register, text: str) -> bool:
        return register.find(text) in register.names[: register.listed]

    def _by_lane(self, entries: list[Entry]) -> tuple[dict[Lane, Entry], dict[Lane, Entry]]:
        """The cells that go from a stockpile to a site, and those that come back."""
        names = {*self.origins, *self.destinations}
        stockpile, site = ({name: register.find(name) for name in names} for register in (self.stockpiles, self.sites))
        out: dict[Lane, Entry] = {}
        back: dict[Lane, Entry] = {}
        for entry in entries:
            if (start := stockpile[entry.origin]) and (end := site[entry.destination]):
                self._keep(out, (start, end), entry)
                if (start := stockpile[entry.destination]) and (end := site[entry.origin]):
                    back.setdefault((start, end), entry)
            elif (start := stockpile[entry.destination]) and (end := site[entry.origin]):
                self._keep(back, (start, end), entry)
        return out, back

    def _measure(self, measure: Column, entries: list[Entry]) -> None:
        """The way out counts. The way back stands in only where the table gives each distance once, as a triangle."""
        out, back = self._by_lane(entries)
        # Stockpile 3 and site 3 are one place only if no distance lies between them.
        diagonal = (entry for lane, entry in out.items() if lane[0] == lane[1] and not entry.is_blank)
        same_places = self.table.reading.importing and all(_is_zero(entry) for entry in diagonal)
        twins = ((entry, back[lane]) for lane, entry in out.items() if back.get(lane, entry) is not entry)
        is_triangle = same_places and all(one.is_blank or other.is_blank for one, other in twins)
        also_out = {entry[2:4] for entry in out.values()}
        chosen = {lane: entry for lane, entry in back.items() if is_triangle or entry[2:4] not in also_out} | out
        if is_triangle:
            chosen |= {lane: entry for lane, entry in back.items() if chosen[lane].is_blank and not entry.is_blank}
        figures = self.figures.setdefault(measure, {})
        self.lanes.update(chosen)
        for lane, entry in chosen.items():
            self.table.cell_numbers[lane] = entry.row, entry.column
            if not entry.is_blank:
                if (figure := self._figure(entry)) is not None:
                    figures[lane] = figure
            elif measure is schema.DISTANCE:
                self.blanks[lane] = entry.row, entry.column
        if measure is schema.DISTANCE:
            self._check_zeros(figures, chosen)
        if measure is schema.DISTANCE and same_places:
            self._fill_diagonal(figures)
        if len(chosen) < len(entries):
            used = {entry[2:4] for entry in chosen.values()}
            for entry in entries:
                is_chosen = entry.column in entry.table.column_fates or entry.row in entry.table.skipped
                if entry[2:4] not in used and not is_chosen and not entry.table.ledger.fate(*entry[2:4]):
                    entry.table.ledger.enter_cell(entry.row, entry.column, Fate.OTHER_ROUTE)

    def _check_zeros(self, km: dict[Lane, float], entries: dict[Lane, Entry]) -> None:
        """Some route planners write 0 where they found no route."""
        zeros = [lane for lane, length in km.items() if not length and name_key(lane[0]) != name_key(lane[1])]
        if self.table.choices.zero == "no-road":
            km |= dict.fromkeys(zeros, NO_ROAD)
        elif zeros:
            message = tr(
                "The distance from {stockpile} to {site} is 0. If that means no road, enter x. "
                "Such cells in all: {count}."
            ).format(stockpile=zeros[0][0], site=zeros[0][1], count=f"{len(zeros):,}")
            entry = entries[zeros[0]]
            entry.table.note(message, entry.row, entry.column, Settlement(tr("0 means no road"), "zero", "no-road"))

    def _fill_diagonal(self, km: dict[Lane, float]) -> None:
        """Nobody writes down the distance from a place to itself."""
        stockpiles, sites = ({lane[end] for lane in self.lanes} for end in (0, 1))
        for lane in ((name, name) for name in self.stockpiles.names if name in stockpiles & sites):
            if self.blanks.pop(lane, None) or lane not in self.lanes:
                self.lanes.add(lane)
                km[lane] = 0

    def _keep(self, way: dict[Lane, Entry], lane: Lane, entry: Entry) -> None:
        earlier = way.setdefault(lane, entry)
        if earlier is entry:
            return
        names = {"origin": entry.origin, "destination": entry.destination, "row": earlier.row}
        if earlier.is_blank and earlier.table is not entry.table:
            way[lane] = entry
        elif earlier.cell == entry.cell:
            message = tr("{origin} to {destination} repeats row {row}, and was counted once.")
            self.table.note(message.format(**names), entry.row, entry.column)
            entry.table.ledger.enter_cell(entry.row, entry.column, Fate.USED)
        elif (earlier.table, entry.table) not in self._clashing:
            offers = [each.table.leaving_out([each.row]) for each in (entry, earlier)]
            if earlier.table is not entry.table:
                self._clashing.add((earlier.table, entry.table))
                frames = ((each.table, each.table.frame) for each in (entry, earlier))
                offers = [
                    table.leaving_out([*frame.header_rows, *frame.body], frame.columns) for table, frame in frames
                ]
            message = tr("{origin} to {destination} has another figure in row {row}. Delete one of the two.")
            entry.table.error(message.format(**names), entry.row, entry.column, *offers)

    def _figure(self, entry: Entry) -> float | None:
        return NO_ROAD if is_no_road(entry.cell) else entry.table.checked(entry.row, entry.column, entry.cell)


def _is_zero(entry: Entry) -> bool:
    return is_no_road(entry.cell) or not any(digit in "123456789１２３４５６７８９" for digit in cell_text(entry.cell))
