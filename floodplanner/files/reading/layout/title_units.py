"""Telling the unit of a table's figures from its titles, and whether a matrix holds distances or times."""

import datetime
import re
from collections.abc import Callable
from itertools import takewhile

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Table
from floodplanner.files.reading.cells.numbers import is_figure
from floodplanner.files.reading.cells.units import (
    declared_units,
    factor,
    folded,
    is_time,
    is_unit,
    split_unit,
    stated_units,
    without_unit,
)
from floodplanner.files.reading.choices import Choices
from floodplanner.files.reading.grid import Cell, cell_text
from floodplanner.files.reading.layout.frames import Frame

_TIMES = re.compile(r"(travel|driving|drive)\W*times?|(行車|行駛|旅行|運送)時間|車程")
_DISTANCES = re.compile(r"distance|距離|里程")
_FOOTER_ROWS = 8


def _captions(frame: Frame) -> list[str]:
    """Titles, the corner cell, a note in the header's row with nothing below it, and the sheet's name."""
    corner = list(frame.headers.values())[:1]
    beside = [text for column, text in frame.headers.items() if declared_units(text) and not frame.cells(column)]
    return [*frame.titles, *corner, *beside, frame.sheet.name]


def table_units(frame: Frame, fits: Callable[[str], object] = bool) -> list[str]:
    """The units that its captions state; failing any that fits, its footnotes; failing those, the first table."""
    above = [unit for text in _captions(frame) for unit in stated_units(text)]
    # "Unit:" and "m" may stand in two cells.
    above += [folded(text) for text in frame.titles if is_unit(text)]
    above += [
        unit for text in list(frame.headers.values())[:1] if factor(unit := split_unit(text)[1], "km") or is_time(unit)
    ]
    last_rows = [frame.sheet.rows[number] for number in reversed(frame.body[-_FOOTER_ROWS:])]
    footer = takewhile(lambda row: not any(map(is_figure, row.values())), last_rows)
    below = [unit for row in footer for unit in stated_units(" ".join(map(cell_text, row.values())))]
    inherited = [] if _is_titled_times(frame) else frame.inherited_units
    return next((units for each in (above, below, inherited) if (units := list(filter(fits, each)))), [])


def _is_titled_times(frame: Frame) -> bool:
    captions = folded(" ".join(_captions(frame)))
    return bool(_TIMES.search(captions)) and not _DISTANCES.search(captions)


def unit_in_cell(figure: Cell) -> str:
    text = cell_text(figure)
    return "h" if isinstance(figure, datetime.timedelta) or ":" in text else re.sub(r"(?s).*[\d\s]", "", text)


def column_measure(frame: Frame, column: int, usual: Column) -> Column:
    """Some matrices have two columns for each site, one of distances and one of times."""
    unit = frame.units.get(column) or without_unit(frame.headers.get(column, ""))[1]
    return schema.TRAVEL_TIME if usual is schema.DISTANCE and is_time(unit) else usual


def matrix_measure(frame: Frame, table: Table, choices: Choices) -> Column:
    if table is schema.TRAVEL_TIMES:
        return schema.TRAVEL_TIME
    rows = (frame.sheet.rows[number] for number in frame.body[:3])
    in_cells = [unit_in_cell(cell) for row in rows for cell in row.values() if is_figure(cell)]
    # One stray "12 min" must not turn a table of distances into one of times.
    are_times = 2 * sum(map(is_time, in_cells)) > len(in_cells)
    usual = [unit for unit in in_cells if are_times or not is_time(unit)]
    in_headers = [*frame.units.values(), *(without_unit(text)[1] for text in frame.headers.values())]
    for units in ([choices.unit], in_headers, table_units(frame), usual):
        if any(factor(unit, "km") for unit in units):
            return schema.DISTANCE
        if any(factor(unit, "min") for unit in units):
            return schema.TRAVEL_TIME
    return schema.TRAVEL_TIME if _is_titled_times(frame) else schema.DISTANCE
