"""Tables with a column for each place and material together, under a header of two rows."""

from floodplanner.domain import schema
from floodplanner.files.reading.cells.material_words import materials_in
from floodplanner.files.reading.cells.words import is_total
from floodplanner.files.reading.choices import SITES
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.tables.quantity_lines import Heading
from floodplanner.files.reading.tables.table_reader import TableReader


def is_crossed(table: TableReader) -> bool:
    """Whether no column names the places, and several names span the columns of quantities."""
    if not table.across or any(map(table.column, table.form.contents)):
        return False
    return is_spanned(table) and (table.across_kind != SITES or spans_materials(table))


def spans_materials(table: TableReader) -> bool:
    """Whether the upper row names materials, and not the rivers of the sites below it or the years of the floods."""
    upper = {table.frame.spanning(column)[0] for column in table.across}
    is_repeated = len(set(table.across.values())) < len(table.across)
    return is_repeated or any(table.reading.materials.find(text) or materials_in(text) for text in upper)


def is_spanned(table: TableReader) -> bool:
    starts = {table.frame.spanning(column)[1] for column in table.across}
    return len(starts) > 1 and min(starts) == min(table.across)


def crossed_names(table: TableReader) -> dict[int, Heading]:
    """Places may span materials, or materials places."""
    places, materials = (table.form.contents[each] for each in (table.form.place or schema.SITE, schema.MATERIAL))
    spans = {column: table.frame.spanning(column) for column in table.across}
    turned = any(map(places.find, table.across.values())) or any(materials.find(text) for text, _ in spans.values())
    turned = turned or table.across_kind == SITES
    upper, lower = (materials, places) if turned else (places, materials)
    number, names = table.frame.header_row, dict[int, Heading]()
    for column, (text, start) in spans.items():
        if is_total(text) and not upper.find(text):
            table.column_fates[column] = Fate.TOTAL
            continue
        outer = table.listed(upper, text, number - 1, start)
        inner = table.listed(lower, table.header_text(column, table.across[column]), number, column)
        crossing = Heading(inner, outer) if turned else Heading(outer, inner)
        if outer and inner and crossing in names.values():
            table.repeated(f"{outer} / {inner}", number, column)
        names[column] = crossing
    return names
