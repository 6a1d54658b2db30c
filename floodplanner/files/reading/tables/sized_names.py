"""A list may name a material once, and tell its 2-tonne blocks from its 5-tonne ones in a column of sizes."""

from typing import TYPE_CHECKING

from floodplanner.domain import schema
from floodplanner.files.reading.cells.material_words import with_size
from floodplanner.files.reading.cells.words import header_key, is_total
from floodplanner.files.reading.grid import Row, cell_text
from floodplanner.files.reading.layout.frames import Frame
from floodplanner.files.reading.ledger import Fate

if TYPE_CHECKING:
    from floodplanner.files.reading.tables.table_reader import TableReader

_HEADERS = ("規格", "型式", "規格型式", "尺寸", "size", "spec", "specification")


def size_column(frame: Frame) -> int:
    return next((column for column, text in frame.headers.items() if header_key(text) in _HEADERS), 0)


def put_sizes_in_names(table: "TableReader", rows: dict[int, Row]) -> None:
    """Where one name has several sizes, or the project knows it only with its size."""
    is_of_materials = table.form.is_tally or table.form.table is schema.MATERIALS
    names = table.column(table.form.columns[0] if table.form.is_list else schema.MATERIAL)
    sizes, register = size_column(table.frame), table.reading.materials
    if not (is_of_materials and table.reading.importing and names and sizes) or sizes in (
        *table.roles,
        *table.choices.roles,
    ):
        return
    sized, spellings, name = dict[int, tuple[str, str]](), dict[str, set[str]](), ""
    for number, row in rows.items():
        name = cell_text(row.get(names)) or name
        if name and not is_total(name) and (whole := with_size(name, cell_text(row.get(sizes)))):
            sized[number] = name, whole
            spellings.setdefault(name, set()).add(whole)
    for number, (name, whole) in sized.items():
        if len(spellings[name]) > 1 or register.find(whole):
            rows[number] = rows[number] | {names: whole}
            table.column_fates[sizes] = Fate.USED
