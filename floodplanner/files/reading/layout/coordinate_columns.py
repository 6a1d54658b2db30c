"""Telling which columns of a list of places hold its coordinates. Many lists give them in two systems."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from floodplanner.domain import schema
from floodplanner.domain.column import Column
from floodplanner.domain.coordinates import Coordinate, parse_coordinate, parse_pair
from floodplanner.domain.taiwan_grid import is_easting, is_northing, named_grid
from floodplanner.files.reading.cells.numbers import read_number
from floodplanner.files.reading.cells.units import folded
from floodplanner.files.reading.cells.words import EXACT, header_rank, spaced_words
from floodplanner.files.reading.grid import Cell, CellError, Dressed, Unreadable, cell_text
from floodplanner.files.reading.layout.column_contents import Contents
from floodplanner.files.reading.layout.forms import EAST, NORTH, POSITION
from floodplanner.files.reading.layout.frames import Frame

_HEADERS = {
    NORTH: re.compile(
        r"(?<![a-z])(lat(itude)?|north(ing)?|[yn](?! ?\d)|[yn] ?(97|67|84))(?![a-z])"
        r"|緯|縱[坐座]?[標軸]|北[坐座距]"
    ),
    EAST: re.compile(
        r"(?<![a-z])(lon(g(itude)?)?|lng|east(ing)?|[xe](?! ?\d)|[xe] ?(97|67|84))(?![a-z])"
        r"|經[度緯]|東經|橫[坐座]?[標軸]|東[坐座距]"
    ),
}
_ANY = re.compile(r"coord|position|gps|twd|wgs|tm2|[坐座]標|經緯")
_SAMPLED_CELLS = 20


class Found(NamedTuple):
    """A column of coordinates."""

    role: Column
    precedence: int
    """Degrees come first, then TWD97, then TWD67."""


def coordinates_in(cell: Cell) -> tuple[Coordinate, ...]:
    """One or two. Raises ValueError with the remedy."""
    if isinstance(cell, Unreadable):
        raise cell.error()
    if isinstance(cell, float | Dressed):
        return (Coordinate(cell.number if isinstance(cell, Dressed) else cell),)
    if re.fullmatch(r"\d{6,7}[,、]\d{6,7}", folded(cell_text(cell))):
        return parse_pair(cell_text(cell))  # Whole metres of the grid, and no decimal comma.
    with suppress(CellError):
        return (Coordinate(read_number(cell, "°")),)
    try:
        return (parse_coordinate(cell_text(cell)),)
    except ValueError:
        return parse_pair(cell_text(cell))


def coordinate_roles(frame: Frame, free: Mapping[int, Contents], taken: list[Column]) -> dict[int, Column]:
    """The best pair, or the best column that has both. `taken` are the roles that the user has given."""
    found = coordinate_columns(frame, free)
    if POSITION in taken or (NORTH in taken and EAST in taken):
        return {}
    for precedence in sorted({each.precedence for each in found.values()}):
        first = {each.role: column for column, each in reversed(found.items()) if each.precedence == precedence}
        if {NORTH, EAST} <= {*first, *taken}:
            return {first[role]: role for role in (NORTH, EAST) if role not in taken}
        if POSITION in first:
            return {first[POSITION]: POSITION}
    first = {each.role: column for column, each in reversed(found.items())}
    return {column: role for role, column in first.items() if role not in taken}


def coordinate_columns(frame: Frame, free: Mapping[int, Contents]) -> dict[int, Found]:
    found = {}
    for column, contents in free.items():
        header = frame.headers.get(column, "")
        readings = [each for cell in contents.sample[:_SAMPLED_CELLS] if (each := _readable(cell))]
        is_mostly = 2 * len(readings) > len(contents.sample[:_SAMPLED_CELLS])
        words = spaced_words(header)
        said = [role for role, pattern in _HEADERS.items() if pattern.search(words)]
        is_headed = bool(said or _ANY.search(words or spaced_words(frame.headers.get(column - 1, ""))))
        role = said[0] if len(said) == 1 and (readings or len(words) > 1) else None
        if is_mostly and len(readings[0]) == 2:
            role = (
                POSITION if is_headed or all(abs(each.value) % 1 or each.value > 1e5 for each in readings[0]) else None
            )
        elif is_mostly and not role:
            role = _by_figures([each[0] for each in readings], is_headed or not header)
        elif contents.is_text and not readings:
            role = None
        if role and not _names_the_rows(header):
            in_metres = any(abs(each[0].value) > 180 for each in readings)
            is_old = named_grid(column_caption(frame, column)).is_twd67
            found[column] = Found(role, 2 * is_old + in_metres)
    return found


def evident_coordinates(frame: Frame, free: Mapping[int, Contents]) -> set[int]:
    """For a table of quantities, where X may be a site: a pair of columns whose headers and figures agree."""
    headed: dict[Column, dict[int, list[Coordinate]]] = {NORTH: {}, EAST: {}}
    for column, contents in free.items():
        words = spaced_words(frame.headers.get(column, ""))
        for role in (role for role, pattern in _HEADERS.items() if pattern.search(words)):
            headed[role][column] = [each[0] for cell in contents.sample[:_SAMPLED_CELLS] if (each := _readable(cell))]
    north, east = ({n for n, each in headed[role].items() if _by_figures(each, True)} for role in (NORTH, EAST))
    if any(is_northing(each.value) for column in north for each in headed[NORTH][column]):
        east = east or set(headed[EAST])  # Beside 2.634.000, 196.000 is no count either.
    return north | east if north and east else set()


def _names_the_rows(header: str) -> bool:
    return any(header_rank(header, each)[0] >= EXACT for each in (schema.STOCKPILE, schema.SITE))


def column_caption(frame: Frame, column: int) -> str:
    """Its header, with what spans it in the row above, unless that is a title for all columns."""
    upper, start = frame.spanning(column)
    return f"{upper if start > min(frame.columns) else ''} {frame.headers.get(column, '')}"


def _readable(cell: Cell) -> tuple[Coordinate, ...]:
    """E1 and S12 are names."""
    try:
        return (
            ()
            if re.fullmatch(r"(?i)[nsew][ -]?\d{1,4}([-.]\d)?|\d{1,4}[nsew]", cell_text(cell))
            else coordinates_in(cell)
        )
    except ValueError:
        return ()


def _by_figures(coordinates: list[Coordinate], may_be_any: bool) -> Column | None:
    """Under a header that names no axis. Only N or E makes a column coordinates whatever its header."""
    for axis, role, is_metres, degrees in (("n", NORTH, is_northing, (0, 90)), ("e", EAST, is_easting, (90, 180))):
        fitting = (
            each.axis == axis
            or (
                may_be_any
                and (is_metres(each.value) or (each.value % 1 and degrees[0] < abs(each.value) <= degrees[1]))
            )
            for each in coordinates
        )
        if 2 * sum(map(bool, fitting)) > len(coordinates):
            return role
    return None
