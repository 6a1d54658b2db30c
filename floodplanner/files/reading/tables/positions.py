"""The positions in a list of places, checked against each other."""

import re
import statistics
from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from floodplanner.domain.coordinates import (
    Coordinate,
    Position,
    is_east_first,
    parse_coordinate,
    position_of,
    straight_km,
)
from floodplanner.domain.language import tr
from floodplanner.domain.taiwan_grid import Grid, named_grid
from floodplanner.files.reading.cells.numbers import is_dash, is_figure, thousands_mark
from floodplanner.files.reading.cells.units import folded
from floodplanner.files.reading.choices import Settlement
from floodplanner.files.reading.grid import Row, cell_text
from floodplanner.files.reading.layout.column_contents import Contents
from floodplanner.files.reading.layout.coordinate_columns import column_caption, coordinate_columns, coordinates_in
from floodplanner.files.reading.layout.forms import EAST, NORTH, POSITION
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.tables.table_reader import TableReader

_FRACTION = re.compile(r"^$|min|sec|[分秒'\"′]|(?<![a-z])[ms]$")
_SOUTH_OR_WEST = re.compile(r"南緯|西經|[(°] ?([sw]|south|west)\)?$")
_LEAST_METRES = 1000
_NEVER_FAR_KM = 60
_FAR_IN_SPREADS = 5


class Placed(NamedTuple):
    """A position, and where it was read."""

    position: Position
    reader: "PositionReader"
    number: int


class PositionReader:
    """Reads those of one table."""

    def __init__(self, table: TableReader) -> None:
        self.table, frame = table, table.frame
        both = table.column(POSITION)
        self.columns = [both] if both else [column for each in (NORTH, EAST) if (column := table.column(each))]
        if len(self.columns) == 1 and not both and not table.require(NORTH, EAST):
            self.columns = []
        free = {column: Contents(frame, column) for column in frame.columns if column not in table.roles}
        table.column_fates |= dict.fromkeys(coordinate_columns(frame, free) if self.columns else (), Fate.ASIDE)
        self._fractions = {column: self._minutes_and_seconds(column, free) for column in self.columns}
        table.column_fates |= {each: Fate.USED for columns in self._fractions.values() for each in columns}
        self._grid = self._table_grid() if self.columns else Grid()

    def _minutes_and_seconds(self, column: int, free: dict[int, Contents]) -> list[int]:
        """The columns that follow one of whole degrees, if they hold its minutes and then its seconds."""
        frame = self.table.frame
        if not all(re.fullmatch(r"-?\d{1,3}", cell_text(cell)) for cell in frame.cells(column) if is_figure(cell)):
            return []
        following = (column + 1, column + 2)
        return list(
            takewhile(
                lambda each: (
                    each in free and free[each].has_figures and _FRACTION.search(folded(frame.headers.get(each, "")))
                ),
                following,
            )
        )

    def _coordinates(self, row: Row, column: int) -> tuple[Coordinate, ...]:
        """Raises ValueError with the remedy."""
        if fractions := self._fractions[column]:
            read: tuple[Coordinate, ...] = (
                parse_coordinate(" ".join(cell_text(row.get(each, "0")) for each in (column, *fractions))),
            )
        else:
            read = coordinates_in(row[column])
        if len(read) == 1 and _SOUTH_OR_WEST.search(folded(self.table.frame.headers.get(column, ""))):
            return (read[0]._replace(value=-abs(read[0].value)),)
        return read

    def _table_grid(self) -> Grid:
        """By its headers or, if they name none, by its titles, its notes, and the names of its sheet and file."""
        table, frame = self.table, self.table.frame
        notes = (cell_text(cell) for _, row in table.rows() if not row.keys() & self.columns for cell in row.values())
        headers = " ".join(column_caption(frame, column) for column in self.columns)
        captions = " ".join([*frame.titles, *notes, frame.sheet.name, table.reading.file])
        text = headers if named_grid(headers).is_twd67 or _names_modern_grid(headers) else captions
        grid = Grid(named_grid(text).is_twd67, named_grid(f"{headers} {captions}").meridian)
        if grid.is_twd67 and _names_modern_grid(text) and not table.choices.grid:
            message = tr("Both TWD67 and another system are named, and they lie 850 m apart. Name one in the header.")
            offers = (Settlement(name, "grid", name.lower()) for name in ("TWD97", "TWD67"))
            table.doubt(message, frame.header_row, self.columns[0], *offers)
        return grid

    def read(self, number: int, row: Row) -> Placed | None:
        """`None` if the row gives none, or if it cannot be read."""
        table = self.table
        given = [column for column in self.columns if column in row and not is_dash(row[column])]
        pair: list[Coordinate] = []
        for column in given:
            try:
                pair += self._coordinates(row, column)
            except ValueError as error:
                table.error(str(error), number, column, self.leaving_out(number))
                return None
        if not any(each.value for each in pair):
            return None  # Some systems write 0, 0 for a place that was never surveyed.
        if len(pair) != 2:
            message = tr("The map needs both latitude and longitude. Enter both, or neither.")
            lacking = next((column for column in self.columns if column not in given), given[0])
            table.error(message, number, lacking, self.leaving_out(number))
            return None
        if len(given) == 2 and max(each.value for each in pair) >= _LEAST_METRES:
            # Beside metres, 177,800 is no longitude of 177.8°.
            pair = [
                each._replace(value=round(1000 * each.value))
                if each.value < _LEAST_METRES and thousands_mark(row[column])
                else each
                for each, column in zip(pair, given, strict=True)
            ]
        try:
            position = position_of(pair[0], pair[1], self._row_grid(number, row))
        except ValueError as error:
            table.error(str(error), number, given[0], self.leaving_out(number))
            return None
        if len(given) == 2 and is_east_first(*pair):
            message = tr(
                "The two coordinates are swapped: “{text}” runs east, not north. They were read the right way round."
            )
            table.note_once(message, row[given[0]], number, given[0])
        return Placed(position, self, number)

    def _row_grid(self, number: int, row: Row) -> Grid:
        """A row may name its own system, in its coordinates or in a column beside them."""
        table = self.table
        own = [
            each for each in row if each in self.columns or (each not in table.roles and each not in table.column_fates)
        ]
        text = " ".join(
            cell_text(row[each]) for each in own if isinstance(row[each], str) and len(cell_text(row[each])) < 60
        )
        is_twd67 = not _names_modern_grid(text) and (named_grid(text).is_twd67 or self._grid.is_twd67)
        is_twd67 = table.choices.grid == "twd67" if table.choices.grid else is_twd67
        if is_twd67:
            message = tr("The coordinates were read as {text}, and moved by about 850 m to where GPS has them.")
            table.note_once(message, "TWD67", number, self.columns[0], Settlement("TWD97", "grid", "twd97"))
        return Grid(is_twd67, min(self._grid.meridian, named_grid(text).meridian))

    def leaving_out(self, number: int) -> Settlement:
        return self.table.leaving_out([number], self.columns)


def checked_positions(placed: dict[str, Placed], others: Sequence[Position]) -> dict[str, Position]:
    """By name. `others` are those of the project's places that the list does not name."""
    positions = {name: each.position for name, each in placed.items()}
    # A whole list that is swapped agrees with itself, so only the project's other places can show it.
    witnesses = others if len(others) > 2 else [*others, *positions.values()]
    if len(witnesses) < 3:
        return positions
    everything = [*others, *positions.values()]
    (centre, reach_km), (known_centre, known_reach_km) = _extent(everything), _extent(witnesses)
    for name, (position, reader, number) in placed.items():
        table, swapped, away_km = reader.table, (position[1], position[0]), straight_km(position, centre)
        is_swapped = straight_km(swapped, known_centre) <= known_reach_km < straight_km(position, known_centre)
        if is_swapped and abs(swapped[0]) <= 90 and table.choices.coordinates != "keep":
            if table.choices.coordinates == "swap":
                positions[name] = swapped
                continue
            message = tr("“{name}” is far from the other places, and would be among them with its coordinates swapped.")
            offers = (
                Settlement(tr("Swap them"), "coordinates", "swap"),
                Settlement(tr("Keep them"), "coordinates", "keep"),
            )
            table.doubt(message.format(name=name), number, reader.columns[0], *offers)
        elif away_km > reach_km:
            message = tr("“{name}” is far from the other places: {km} km from their middle. Check its coordinates.")
            is_east = straight_km((centre[0], position[1]), centre) > straight_km((position[0], centre[1]), centre)
            text = message.format(name=name, km=f"{away_km:,.0f}")
            table.note(text, number, reader.columns[-1 if is_east else 0], reader.leaving_out(number))
    return positions


def _extent(positions: Sequence[Position]) -> tuple[Position, float]:
    """Their middle, and the km from it beyond which a place is far. Medians, so that a stray place shifts neither."""
    centre = statistics.median(each[0] for each in positions), statistics.median(each[1] for each in positions)
    return centre, max(
        _NEVER_FAR_KM, _FAR_IN_SPREADS * statistics.median(straight_km(each, centre) for each in positions)
    )


def _names_modern_grid(text: str) -> bool:
    return bool(re.search(r"(twd|[xyen])\W?_?(19)?97|97\W?_?([xy]|[坐座]標)|wgs|epsg\W*(382[456]|4326)", folded(text)))
