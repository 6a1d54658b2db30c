"""Scenarios, histories and allocations: whole units by place and material, in a column or a row for each material."""

import re

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.quantity_words import Counts, what_is_counted
from floodplanner.files.reading.cells.words import header_rank, is_aside, is_note, is_room, is_total
from floodplanner.files.reading.choices import Settlement
from floodplanner.files.reading.grid import cell_text
from floodplanner.files.reading.tables.quantity_lines import Line
from floodplanner.files.reading.tables.quantity_rows import QuantityRows
from floodplanner.files.reading.tables.recounts import without_earlier_counts
from floodplanner.files.reading.tables.row_groups import Group
from floodplanner.files.reading.tables.summary_events import summary_events
from floodplanner.files.reading.tables.table_reader import TableReader
from floodplanner.files.reading.tables.totals import check_total_columns, check_totals

_NOT_THERE_YET = re.compile(
    r"(?i)^(?!.*(inventory|on hand|庫存|現有))"
    r".*(\b(on order|to buy|purchases|required|needed|targets?|planned)\b|採購|待[購補]|預定|需求|應備|目標)"
)


def read_quantities(*tables: TableReader) -> list[Group]:
    """The tables continue each other."""
    parts: list[QuantityRows] = []
    for table in tables:
        parts.append(QuantityRows(table, parts[-1] if parts else None, tables))
        parts[-1].read()
        _check_meaning(table)
        _note_scale(table)
        _check_headings(table, is_further=table is not tables[0] and table.ledger is tables[0].ledger)
    lines = [line for part in parts for line in part.lines]
    for part in parts:
        if not part.table.reading.failed and not part.bulk.is_converted:
            on_sheet = [line for line in lines if line.table.ledger is part.table.ledger] if part.totals else []
            check_totals(part.lines, part.totals, on_sheet)
            check_total_columns(part.table, part.lines)
    for line in without_earlier_counts(lines):
        _add(line)
    groups = parts[0].grouper.finish()
    if tables[0].reading.importing and tables[0].form.table is schema.HISTORY:
        summaries = summary_events(lines, groups)
        groups = [group for group in groups if group not in summaries]
    tables[0].row_numbers |= {(group.name,): group.row for group in groups}
    return groups


def _add(line: Line) -> None:
    """As `Line.entries` names them, but faster."""
    _, _, _, own_group, own_place, own_material, quantities, headings = line
    for column, units in quantities.items():
        place, material, group = headings.get(column) or (None, None, None)
        place, material, group = own_place or place, own_material or material, group or own_group
        if place and material and group:
            held = group.units.setdefault(place, {})
            held[material] = held.get(material, 0) + units


def _note_scale(table: TableReader) -> None:
    scaled = (each for each in table.figure_columns if table.roles[each].column is schema.QUANTITY)
    column = next((each for each in scaled if table.units.scale(each) != 1), 0)
    if column and table.reading.importing and not table.choices.scale:
        message = tr("The sheet gives its unit as “{unit}”, so each 1 was read as {scale}.")
        text = message.format(unit=table.units.of_column(column), scale=f"{table.units.scale(column):,.12g}")
        table.note(text, table.frame.header_row, column, Settlement(tr("Take the figures as they are"), "scale", 1))


def _check_headings(table: TableReader, is_further: bool) -> None:
    """Below or beside today's stock, a sheet may list what is needed or on order."""
    frame, rows = table.frame, table.frame.sheet.rows
    if table.form.counts is not Counts.STOCK or not table.reading.importing:
        return
    for column in table.across:
        text, start = frame.spanning(column)
        is_own = start == column and len(rows[frame.header_row - 1]) > 1 and len(text) < 20 and not is_note(text)
        if is_own and (_NOT_THERE_YET.match(text) or is_room(text)):
            spanned = [each for each in table.across if frame.spanning(each)[1] == start]
            _doubt_heading(table, frame.header_row - 1, column, table.leaving_out(columns=spanned))
    last = max((number for number in frame.body if number not in table.skipped), default=0)
    titles = [number for number in rows if number < frame.header_row] if is_further else []
    for number in (*titles, *(each for each in table.skipped if each < last)):
        column = min(rows[number])
        text = cell_text(rows[number][column])
        is_heading = len(rows[number]) == 1 and len(text) < 30 and not is_note(text)
        if is_heading and _NOT_THERE_YET.match(text) and not table.form.heads_a_column(text):
            _doubt_heading(table, number, column, table.leaving_out([each for each in rows if each >= number]))


def _doubt_heading(table: TableReader, number: int, column: int, leaving_out_all: Settlement) -> None:
    message = tr("What stands under “{text}” does not sound like today's stock. Leave it out, or the heading.")
    text = cell_text(table.frame.sheet.rows[number][column])
    table.doubt(message.format(text=text), number, column, leaving_out_all, table.leaving_out([number], [column]))


def _check_meaning(table: TableReader) -> None:
    """What a flood needed is no stock, nor is stock what a flood needed."""
    column = table.column(schema.QUANTITY)
    header = table.frame.headers.get(column, "")
    is_chosen = any(role and role.column is schema.QUANTITY for role in table.choices.roles.values())
    counted = what_is_counted(header)
    # For want of a better, the only column of figures is taken, though it may hold weights or prices.
    is_beside = not counted and is_aside(header) and not is_total(header) and not header_rank(header, schema.VALUE)[0]
    is_beside = is_beside and not header_rank(header, schema.QUANTITY)[0] and not table.units.of_column(column)
    is_other = is_beside or is_room(header) or counted not in (None, Counts.UNSAID, table.form.counts)
    if table.reading.importing and is_other and not is_chosen:
        if table.form.counts is Counts.STOCK:
            message = tr("“{header}” does not sound like today's stock. Choose the column that is the Quantity.")
        else:
            message = tr("“{header}” does not sound like what a flood used. Choose the column that is the Quantity.")
        table.doubt(
            message.format(header=header), table.frame.header_row, column, table.reading_as(column, schema.QUANTITY)
        )
