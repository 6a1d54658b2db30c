"""The hidden sheet in which a workbook keeps a project's roads: a mark, a remark, the choices, and then the map."""

import json
from dataclasses import replace

from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.roads.records import Roads
from floodplanner.files.json_values import decoder, encode
from floodplanner.files.reading.file_reading import Reading
from floodplanner.files.reading.grid import FileSheet, cell_text

SHEET = "Road map"
_MARK = "floodplanner road map"
_CELL_CHARACTERS = 8000
"""Well within what every spreadsheet program keeps in a cell."""


def roads_cells(roads: Roads) -> list[str]:
    """Down column A."""
    remark = tr("Map data © OpenStreetMap contributors, ODbL. Do not edit this sheet. Delete it to drop the roads.")
    chunks = (roads.packed[at : at + _CELL_CHARACTERS] for at in range(0, len(roads.packed), _CELL_CHARACTERS))
    return [_MARK, remark, json.dumps(encode(replace(roads, packed=""))), *chunks]


def is_roads_sheet(sheet: FileSheet) -> bool:
    """By its mark, since a user's own sheet may have the same name."""
    return sheet.rows.get(1, {}).get(1) == _MARK


def read_roads(sheet: FileSheet, reading: Reading) -> Roads | None:
    """`None`, with a warning, if the sheet is not whole."""
    from floodplanner.domain.roads.road_map import unpack

    try:
        choices, *chunks = (cell_text(row.get(1)) for number, row in sheet.rows.items() if number > 2)
        roads: Roads = replace(decoder(Roads)(json.loads(choices)), packed="".join(chunks))
        unpack(roads.packed)
    except (ValueError, InputError):
        message = tr(
            "This sheet is damaged, so the project has no road map. Its distances are whole. Read the extract again."
        )
        reading.report(sheet, message, warning=True)
        return None
    return roads
