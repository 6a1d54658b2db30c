"""Finding the sheet that holds the table, and telling which kind of table a file holds."""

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

IMPORTABLE = (schema.DISTANCES, schema.HISTORY, schema.ALLOCATIONS)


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


def likeliest_table(sheets: Sequence[Sheet], project: Project) -> Table:
    found = {table: find_table(sheets, table, Reading("", project, Choices())) for table in IMPORTABLE}
    history = found.pop(schema.HISTORY)
    names_events = history.frame.score > 1 and any(map(history.column, (schema.EVENT, schema.DATE, YEAR)))
    best = max(found, key=lambda table: found[table].frame.score)
    return schema.HISTORY if names_events and history.frame.score >= found[best].frame.score else best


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
