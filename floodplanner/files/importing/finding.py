"""Finding the sheet that holds the table, and every part of the table on it."""

from collections.abc import Sequence
from dataclasses import replace

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Table
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.night import schema as night
from floodplanner.files.importing.continuation import continuations
from floodplanner.files.reading.cells.dates import period_order
from floodplanner.files.reading.cells.quantity_words import counts_a_load
from floodplanner.files.reading.cells.words import LIKE, header_key, header_rank, is_about_money, is_aside
from floodplanner.files.reading.choices import Choices, Role
from floodplanner.files.reading.file_reading import Reading
from floodplanner.files.reading.grid import FileSheet
from floodplanner.files.reading.layout.blocks import split_frame
from floodplanner.files.reading.layout.column_contents import Contents
from floodplanner.files.reading.layout.column_roles import chosen_column
from floodplanner.files.reading.layout.forms import (
    POSITION,
    TRUCK_SIZES,
    Form,
    form_of,
    list_columns,
)
from floodplanner.files.reading.layout.frames import Frame, find_frame
from floodplanner.files.reading.layout.sheet_names import name_rank
from floodplanner.files.reading.tables.recounts import is_period
from floodplanner.files.reading.tables.table_reader import TableReader


def find_tables(sheets: Sequence[FileSheet], table: Table, reading: Reading) -> list[TableReader]:
    """On the chosen sheet if the file has it, or else on the likeliest; then on any that continue its figures."""
    form = form_of(table, reading)
    found = [_first_table(sheet, form, reading) for sheet in sheets]
    chosen = [each for each in found if name_key(each.frame.sheet.name) == name_key(reading.choices.sheet)]
    best = max(chosen or found, key=_likelihood)
    if table is schema.ALLOCATIONS and not chosen and _period(best):
        # Of a sheet for each month, today's stock is on the latest.
        best = max(
            (each for each in found if _is_rival(each, best) and not each.frame.sheet.hidden), key=_period, default=best
        )
    rivals = [each for each in found if each is not best and _is_rival(each, best)]
    is_whole = table not in (schema.HISTORY, schema.ALLOCATIONS) or chosen or name_rank(best.frame.sheet, table)
    parts = [] if is_whole else continuations(best, rivals)
    unread = ", ".join(each.frame.sheet.name for each in rivals if each not in parts)
    if parts:
        names = ", ".join(each.frame.sheet.name for each in parts)
        message = tr("These sheets continue the table, and were read too: {names}. To read one alone, choose it.")
        best.note(message.format(names=names))
    if unread and parts:
        best.note(tr("These sheets were left out: {names}.").format(names=unread))
    elif unread:
        best.note(tr("Only this sheet was read. To read another ({names}), choose it.").format(names=unread))
    if best.frame.sheet.note:
        best.note(best.frame.sheet.note)
    return [each for first in (best, *parts) for each in _tables_of_sheet(first)]


def lists_truck_types(found: TableReader) -> bool:
    """Whatever it was read as: their payloads must not pass for stock, distances or the weights of materials."""
    frame, (name, *figures) = found.frame, list_columns(schema.TRUCKS)

    def headed(*wanted: Column) -> set[int]:
        return {n for n, text in frame.headers.items() if any(header_rank(text, each)[0] >= LIKE for each in wanted)}

    # A price list has a Type or a Name, and a Weight too.
    names = {n for n in headed(name) if header_key(frame.headers[n]) not in ("type", "name", "名稱")}
    payloads = headed(TRUCK_SIZES[0])
    if not names and payloads <= headed(list_columns(schema.MATERIALS)[1]):
        return False
    own = names | headed(*figures)
    registers = found.reading.materials, found.reading.stockpiles, found.reading.sites
    has_known_names = any(each.find(text) for each in registers for text in frame.headers.values())
    if has_known_names or headed(schema.DISTANCE, night.VEHICLE) - own:
        return False
    if any(Contents(frame, column).is_text for column in headed(schema.MATERIAL)):
        return False
    others = {n for n, text in frame.headers.items() if not is_aside(text) and Contents(frame, n).has_figures}
    others = (others | headed(schema.EVENT, schema.SITE, schema.STOCKPILE)) - own
    payloads |= {n for n, text in frame.headers.items() if counts_a_load(text)}
    # A contract has prices of many kinds beside them.
    others -= {n for n, text in frame.headers.items() if names and (n in payloads or is_about_money(text))}
    own |= payloads
    return len(own) > len(others) if payloads else len(own) > 1 and not others


def _period(found: TableReader) -> tuple[int, ...]:
    name = found.frame.sheet.name
    return period_order(name) if is_period(name) else ()


def _first_table(sheet: FileSheet, form: Form, reading: Reading) -> TableReader:
    """As if the sheet had only one, which is enough to tell what it holds."""
    frame = find_frame(reading.ledger(sheet).standing, form, reading, reading.choices.header_row)
    return TableReader(frame, form, reading)


def _tables_of_sheet(whole: TableReader) -> list[TableReader]:
    frames = split_frame(whole.frame, whole.form, whole.reading)
    if len(frames) == 1:
        return [whole]
    form, reading = whole.form, whole.reading
    return [TableReader(frame, form, reading, _choices_for(frame, frames, reading.choices)) for frame in frames]


def _choices_for(frame: Frame, frames: list[Frame], choices: Choices) -> Choices:
    """A column's letter means the first table's column. In a table further down, that may have moved."""
    roles: dict[int | str, Role | None] = {}
    for key, role in choices.roles.items():
        owner = next((each for each in frames if chosen_column(each, key) in each.columns), frame)
        header = owner.headers.get(chosen_column(owner, key) or 0)
        roles[header if header and owner is not frame else key] = role
    return replace(choices, roles=roles)


def likeliest_on(sheets: Sequence[FileSheet], table: Table, reading: Reading) -> TableReader:
    return max((_first_table(sheet, form_of(table, reading), reading) for sheet in sheets), key=_likelihood)


def _has_figures(found: TableReader) -> bool:
    rows = found.frame.sheet.rows
    return bool(found.column(POSITION)) or any(found.count_figures(rows[number]) for number in found.frame.body)


def _likelihood(found: TableReader) -> tuple[int, ...]:
    frame = found.frame
    only_times = found.form.is_lanes and all(
        found.roles[column].column is schema.TRAVEL_TIME for column in found.figure_columns
    )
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
