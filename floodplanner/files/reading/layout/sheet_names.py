"""Telling by its name which table a sheet holds."""

from floodplanner.domain import schema
from floodplanner.domain.column import Table
from floodplanner.domain.language import tr
from floodplanner.domain.names import is_misspelling
from floodplanner.files.reading.cells.units import split_unit
from floodplanner.files.reading.cells.words import header_key
from floodplanner.files.reading.file_reading import Reading
from floodplanner.files.reading.grid import FileSheet

_OWN, _SYNONYM, _MISSPELT = 3, 2, 1


def name_rank(sheet: FileSheet, table: Table) -> int:
    """How well the sheet's name fits the table. 0: not at all."""
    if header_key(sheet.name) == header_key(table.sheet):
        return _OWN
    keys = {header_key(word) for word in (table.sheet, tr(table.sheet), *table.synonyms)}
    bare = header_key(split_unit(sheet.name)[0]).lstrip("0123456789")
    if {header_key(sheet.name), bare, bare.removesuffix("表")} & keys:
        return _SYNONYM
    return _MISSPELT if is_misspelling(sheet.name, [table.sheet]) else 0


def match_sheets(sheets: list[FileSheet], reading: Reading) -> dict[str, FileSheet]:
    """The sheet for each table, by the table's English name. No sheet of figures is passed over in silence."""
    matched: dict[str, FileSheet] = {}
    unused = {sheet.name: sheet for sheet in sheets}
    for table in schema.TABLES:
        if table.sheet in unused:
            matched[table.sheet] = unused.pop(table.sheet)
    ranked = [(name_rank(sheet, table), sheet, table) for table in schema.TABLES for sheet in unused.values()]
    for rank, sheet, table in sorted(ranked, key=lambda each: -each[0]):
        if rank and table.sheet not in matched and sheet.name in unused:
            matched[table.sheet] = unused.pop(sheet.name)
            if rank == _MISSPELT:
                reading.report(sheet, tr("This sheet was read as {table}.").format(table=tr(table.sheet)), warning=True)
    message = tr("This sheet was not read. The sheets of a project are: {known}.")
    for sheet in unused.values():
        if any(len(row) > 1 for row in sheet.rows.values()):
            known = ", ".join(table.sheet for table in schema.TABLES)
            reading.report(sheet, message.format(known=known), warning=True)
    return matched
