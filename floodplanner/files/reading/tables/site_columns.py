"""Histories with a row for each flood and a column for each site, whose header may name a material too."""

from floodplanner.files.reading.layout.history_columns import site_and_material
from floodplanner.files.reading.tables.quantity_lines import Heading
from floodplanner.files.reading.tables.table_reader import TableReader


def site_headings(table: TableReader) -> dict[int, Heading]:
    reading, number, headings = table.reading, table.frame.header_row, dict[int, Heading]()
    for column, text in table.across.items():
        site, material = site_and_material(table.header_text(column, text), table.form)
        meant = reading.materials.meant_by(material) if material and not reading.materials.open else []
        material = meant[0] if len(meant) == 1 else material
        heading = Heading(
            table.listed(reading.sites, site, number, column),
            table.listed(reading.materials, material, number, column) if material else None,
        )
        if not heading.place or (material and not heading.material):
            continue
        if heading in headings.values():
            table.repeated(text, number, column)
        headings[column] = heading
    return headings
