"""Finding the sheet that holds the table, and telling which kind of table a file holds."""

import re
from collections.abc import Sequence

from floodplanner.domain import schema
from floodplanner.domain.column import Table
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.project import Project
from floodplanner.files.reading.choices import Choices
from floodplanner.files.reading.forms import YEAR, form_of
from floodplanner.files.reading.frames import find_frame
from floodplanner.files.reading.grid import Sheet
from floodplanner.files.reading.reading import Reading
from floodplanner.files.reading.sheet_names import name_rank
from floodplanner.files.reading.table_reader import TableReader
from floodplanner.files.reading.words import header_rank

IMPORTABLE = (schema.DISTANCES, schema.HISTORY, schema.ALLOCATIONS)
_STOCK = re.compile(r"stock(?!pile)|inventory|庫存|存量|盤點", re.IGNORECASE)


def find_table(sheets: Sequence[Sheet], table: Table, reading: Reading) -> TableReader:
    """On the chosen sheet if the file has it, or else on the likeliest, with a note on any rival."""
    chosen = [sheet for sheet in sheets if name_key(sheet.name) == name_key(reading.choices.sheet)]
    form = form_of(table, reading)
    found = [TableReader(find_frame(sheet, form, reading), form, reading) for sheet in chosen or sheets]
    best, *others = sorted(found, key=_likelihood, reverse=True)
    rivals = [each.frame.sheet.name for each in others if _is_rival(each, best)]
    if rivals:
        message = tr("Only this sheet was read. To read another ({names}), choose it.")
        best.note(message.format(names=", ".join(rivals)))
    if best.frame.sheet.note:
        best.note(best.frame.sheet.note)
    return best


def likeliest_table(sheets: Sequence[Sheet], project: Project, file: str) -> Table:
    distances, history, stock = (find_table(sheets, each, Reading(file, project, Choices())) for each in IMPORTABLE)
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
