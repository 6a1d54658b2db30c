"""Finding the sheet that holds the table, and telling which kind of table a file holds."""

import re
from collections.abc import Sequence

from floodplanner.domain import schema
from floodplanner.domain.column import Table
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.project import Project
from floodplanner.files.importing.continuation import continuations
from floodplanner.files.reading.cells.words import header_rank
from floodplanner.files.reading.choices import Choices
from floodplanner.files.reading.file_reading import Reading
from floodplanner.files.reading.grid import FileSheet
from floodplanner.files.reading.layout.forms import YEAR, form_of
from floodplanner.files.reading.layout.frames import find_frame
from floodplanner.files.reading.layout.sheet_names import name_rank
from floodplanner.files.reading.tables.table_reader import TableReader

IMPORTABLE = (schema.DISTANCES, schema.HISTORY, schema.ALLOCATIONS)
_STOCK = re.compile(r"stock(?!pile)|inventory|庫存|存量|盤點", re.IGNORECASE)


def find_tables(sheets: Sequence[FileSheet], table: Table, reading: Reading) -> list[TableReader]:
    """On the chosen sheet if the file has it, or else on the likeliest; then on any that continue a history."""
    form = form_of(table, reading)
    found = [TableReader(find_frame(sheet, form, reading), form, reading) for sheet in sheets]
    chosen = [each for each in found if name_key(each.frame.sheet.name) == name_key(reading.choices.sheet)]
    best = max(chosen or found, key=_likelihood)
    rivals = [each for each in found if each is not best and _is_rival(each, best)]
    is_whole = table is not schema.HISTORY or chosen or name_rank(best.frame.sheet, table)
    parts = [] if is_whole else continuations(best, rivals)
    unread = ", ".join(each.frame.sheet.name for each in rivals if each not in parts)
    if parts:
        names = ", ".join(each.frame.sheet.name for each in parts)
        message = tr("These sheets continue the history, and were read too: {names}. To read one alone, choose it.")
        best.note(message.format(names=names))
    if unread and parts:
        best.note(tr("These sheets were left out: {names}.").format(names=unread))
    elif unread:
        best.note(tr("Only this sheet was read. To read another ({names}), choose it.").format(names=unread))
    if best.frame.sheet.note:
        best.note(best.frame.sheet.note)
    return [best, *parts]


def likeliest_table(sheets: Sequence[FileSheet], project: Project, file: str) -> Table:
    distances, history, stock = (find_tables(sheets, each, Reading(file, project, Choices()))[0] for each in IMPORTABLE)
    headers = history.frame.headers
    event, site = (headers.get(history.column(column), "") for column in (schema.EVENT, schema.SITE))
    has_events = header_rank(event, schema.EVENT)[0] or history.column(schema.DATE) or history.column(YEAR)
    if has_events and not header_rank(site, schema.STOCKPILE)[0] and history.frame.score >= distances.frame.score:
        return schema.HISTORY
    says_stock = _STOCK.search(" ".join([file, stock.frame.sheet.name, *stock.frame.titles]))
    return schema.ALLOCATIONS if stock.frame.score + bool(says_stock) > distances.frame.score else schema.DISTANCES


def _has_figures(found: TableReader) -> bool:
    rows = found.frame.sheet.rows
    return any(found.count_figures(rows[number]) for number in found.frame.body)


def _likelihood(found: TableReader) -> tuple[int, ...]:
    frame = found.frame
    only_times = all(found.roles[column].column is schema.TRAVEL_TIME for column in found.figure_columns)
    named = name_rank(frame.sheet, found.form.table) > 0
    return (
        _has_figures(found),
        named,
        frame.score > 1,
        not frame.sheet.hidden,
        not only_times,
        frame.score,
        len(frame.body),
    )


def _is_rival(other: TableReader, best: TableReader) -> bool:
    return _has_figures(other) and other.frame.score >= best.frame.score - 1
