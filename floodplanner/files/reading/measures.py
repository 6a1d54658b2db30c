"""Telling the unit of a table's figures from its titles, and whether a matrix holds distances or times."""

import datetime
import re
from itertools import takewhile

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Table
from floodplanner.files.reading.choices import Choices
from floodplanner.files.reading.frames import Frame
from floodplanner.files.reading.grid import cell_text
from floodplanner.files.reading.numbers import is_figure
from floodplanner.files.reading.units import factor, folded, is_unit, split_unit, stated_units, without_unit

_TIMES = re.compile(r"(travel|driving|drive)\W*times?|(行車|行駛|旅行|運送)時間|車程")
_DISTANCES = re.compile(r"distance|距離|里程")
_FOOTER_ROWS = 8


def _captions(frame: Frame) -> list[str]:
    corner = list(frame.headers.values())[:1]
    return [*frame.titles, *corner, frame.sheet.name]


def table_units(frame: Frame) -> list[str]:
    """The units that titles, the corner cell or the sheet's name state; failing that, notes below the table."""
    above = [unit for text in _captions(frame) for unit in stated_units(text)]
    # "Unit:" and "m" may stand in two cells.
    above += [folded(text) for text in frame.titles if is_unit(text)]
    above += [unit for text in list(frame.headers.values())[:1] if factor(unit := split_unit(text)[1], "km")]
    if above:
        return above
    last_rows = [frame.sheet.rows[number] for number in reversed(frame.body[-_FOOTER_ROWS:])]
    footer = takewhile(lambda row: not any(map(is_figure, row.values())), last_rows)
    notes = [" ".join(map(cell_text, row.values())) for row in footer]
    return [unit for text in notes for unit in stated_units(text)]


def matrix_measure(frame: Frame, table: Table, choices: Choices) -> Column:
    if table is schema.TRAVEL_TIMES:
        return schema.TRAVEL_TIME
    cells = [cell for number in frame.body[:3] for cell in frame.sheet.rows[number].values() if is_figure(cell)]
    in_cells = [
        "h"
        if isinstance(cell, datetime.timedelta) or ":" in cell_text(cell)
        else re.sub(r".*[\d\s]", "", cell_text(cell))
        for cell in cells
    ]
    in_headers = [*frame.units.values(), *(without_unit(text)[1] for text in frame.headers.values())]
    for units in ([choices.unit], in_headers, table_units(frame), in_cells):
        if any(factor(unit, "km") for unit in units):
            return schema.DISTANCE
        if any(factor(unit, "min") for unit in units):
            return schema.TRAVEL_TIME
    captions = folded(" ".join(_captions(frame)))
    return schema.TRAVEL_TIME if _TIMES.search(captions) and not _DISTANCES.search(captions) else schema.DISTANCE
