"""Histories with a column for each event, or for each event and material under a header of two rows."""

from contextlib import suppress

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.dates import is_date, read_date
from floodplanner.files.reading.cells.material_words import materials_in
from floodplanner.files.reading.cells.words import is_total
from floodplanner.files.reading.choices import FLOODS
from floodplanner.files.reading.grid import CellError, cell_text
from floodplanner.files.reading.layout.history_columns import flood_and_date
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.tables.quantity_lines import Heading
from floodplanner.files.reading.tables.row_groups import Grouper
from floodplanner.files.reading.tables.sole_material import titled_material
from floodplanner.files.reading.tables.table_reader import TableReader
from floodplanner.files.reading.tables.two_row_headers import is_spanned, spans_materials


def has_event_columns(table: TableReader, grouper: Grouper) -> bool:
    """Whether the headers name the events: no column does, and they do not name the materials."""
    if (
        table.form.table is not schema.HISTORY
        or grouper.has_columns
        or not (table.across and table.column(schema.SITE))
    ):
        return False
    materials = table.reading.materials
    are_materials = any(materials.find(text) or materials_in(text) for text in table.across.values())
    is_titled = not are_materials and bool(titled_material(table))
    return table.across_kind == FLOODS or bool(table.column(schema.MATERIAL)) or is_titled or _has_two_rows(table)


def event_headings(table: TableReader, grouper: Grouper) -> dict[int, Heading]:
    """Events may span materials, or materials events. A first row of dates gives each event's."""
    materials, number = table.reading.materials, table.frame.header_row
    has_two_rows = not table.column(schema.MATERIAL) and _has_two_rows(table)
    dated, dates = next(iter(table.rows()), (0, {}))
    if any(is_date(dates.get(column, "")) for column in table.across) and not table.count_figures(dates):
        table.skipped[dated] = Fate.HEADER
    headings = {}
    for column, text in table.across.items():
        event, material, date = table.header_text(column, text), None, None
        if has_two_rows:
            upper, start = table.frame.spanning(column)
            if is_total(upper):
                table.column_fates[column] = Fate.TOTAL
                continue
            table.ledger.enter_cell(number - 1, start, Fate.HEADER)
            event, material = (event, upper) if materials.find(upper) or materials_in(upper) else (upper, event)
            material = table.listed(materials, material, number, column)
        event, day = flood_and_date(event)
        with suppress(CellError):
            cell = dates.get(column, event) if dated in table.skipped else day or event
            date = read_date(cell) if is_date(cell) else None
        headings[column] = Heading(None, material, grouper.named(cell_text(event), number, date))
    names = ", ".join(dict.fromkeys(each.group.name for each in headings.values() if each.group))
    table.note(
        tr("No column names the events, so these headers were taken for them: {names}.").format(names=names[:200])
    )
    return headings


def _has_two_rows(table: TableReader) -> bool:
    """Years that span floods are no materials."""
    return is_spanned(table) and (table.across_kind != FLOODS or spans_materials(table))
