"""Distances and travel times: a matrix either way round, a square one over all places, or a list of pairs."""

from floodplanner.domain import schema
from floodplanner.domain.column import Column
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.project import NO_ROAD, Lane
from floodplanner.files.reading.cells.numbers import is_no_road
from floodplanner.files.reading.cells.words import header_rank
from floodplanner.files.reading.choices import Role
from floodplanner.files.reading.grid import cell_text
from floodplanner.files.reading.layout.forms import DESTINATION, ORIGIN
from floodplanner.files.reading.name_register import Register
from floodplanner.files.reading.tables.lane_cells import Entry, LaneCells
from floodplanner.files.reading.tables.table_reader import TableReader


class LaneReader:
    def __init__(self, table: TableReader) -> None:
        self.table, self.stockpiles, self.sites = table, table.reading.stockpiles, table.reading.sites
        self.figures: dict[Column, dict[Lane, float]] = {}
        self.blanks: dict[Lane, tuple[int, int]] = {}
        """Distances that have a cell, but an empty one."""
        self.lanes: set[Lane] = set()
        """All that have a cell."""

    def read(self) -> "LaneReader":
        cells, roles = LaneCells(self.table), self.table.roles
        self.origins, self.destinations = cells.origins, cells.destinations
        self._list_places()
        for measure in dict.fromkeys(roles[column].column for column in self.table.figure_columns):
            self._measure(measure, [each for each in cells.entries if roles[each.column].column is measure])
        return self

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
        elif unlisted and not both and self._sides_are_guessed():
            message = tr(
                "Nothing says which places are stockpiles, so “{name}” was taken as one. "
                "If it is a site, choose what the column of names holds."
            )
            self.table.note(message.format(name=next(iter(self.origins))), *next(iter(self.origins.values())))
        for side, own, other in (
            (self.origins, self.stockpiles, self.sites),
            (self.destinations, self.sites, self.stockpiles),
        ):
            for text, place in side.items():
                if divided and own is self.stockpiles and name_key(text) in both:
                    continue
                if not (both and self._was_listed(other, text)):
                    self.table.listed(own, text, *place, *([other] if both else []))

    def _sides_are_guessed(self) -> bool:
        table = self.table
        headers = [table.frame.headers.get(table.column(end), "") for end in (ORIGIN, DESTINATION)]
        is_said = any(header_rank(header, end)[0] for header, end in zip(headers, (ORIGIN, DESTINATION), strict=True))
        is_chosen = any(role in (Role(ORIGIN), Role(DESTINATION)) for role in table.reading.choices.roles.values())
        return bool(self.origins) and not is_said and not is_chosen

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
        if measure is schema.DISTANCE and same_places:
            self._fill_diagonal(figures)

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
        if earlier.cell == entry.cell:
            message = tr("{origin} to {destination} repeats row {row}, and was counted once.")
            self.table.note(message.format(**names), entry.row, entry.column)
        else:
            message = tr("{origin} to {destination} has another figure in row {row}. Delete one of the two.")
            self.table.error(message.format(**names), entry.row, entry.column)

    def _figure(self, entry: Entry) -> float | None:
        return NO_ROAD if is_no_road(entry.cell) else self.table.checked(entry.row, entry.column, entry.cell)


def _is_zero(entry: Entry) -> bool:
    return is_no_road(entry.cell) or not any(digit in "123456789１２３４５６７８９" for digit in cell_text(entry.cell))
