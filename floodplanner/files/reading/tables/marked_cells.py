"""Telling the user what became of the cells that are hidden or struck out."""

from collections.abc import Sequence

from floodplanner.domain.language import tr
from floodplanner.files.reading.choices import Settlement
from floodplanner.files.reading.grid import Address, cell_text
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.tables.table_reader import TableReader


def report_markings(tables: Sequence[TableReader]) -> None:
    """One note of each kind, for the tables of one sheet."""
    table, ledger = tables[0], tables[0].ledger
    rows, markings = ledger.sheet.rows, ledger.sheet.markings

    def set_aside(wanted: Fate) -> list[Address]:
        cells = [
            (number, each) for number, row in ledger.set_aside.items() for each, fate in row.items() if fate is wanted
        ]
        whole = (number for each in tables for number, fate in each.skipped.items() if fate is wanted)
        return sorted([*cells, *((number, column) for number in whole for column in rows[number])])

    if hidden := set_aside(Fate.HIDDEN):
        message = tr("This cell is hidden, and was left out. Hidden cells in all: {count}.")
        table.note(
            message.format(count=f"{len(hidden):,}"),
            *hidden[0],
            Settlement(tr("Read what is hidden"), "hidden", "read"),
        )
    if struck := set_aside(Fate.STRUCK):
        message = tr("This cell is struck out, and was left out. Struck-out cells in all: {count}.")
        offer = Settlement(tr("Read what is struck out"), "struck", "read")
        table.note(message.format(count=f"{len(struck):,}"), *struck[0], offer)
    for each in tables if table.choices.struck != "read" else ():
        _doubt_struck_headers(each)
    unseen = sorted(each for each in markings.hidden_rows | markings.folded_rows if each in ledger.standing.rows)
    if unseen and table.choices.hidden != "read":
        if unseen[0] in markings.folded_rows:
            message = tr(
                "This row is hidden only by a filter or a closed group, and was read. Such rows in all: {count}."
            )
        else:
            message = tr(
                "This row is hidden, and was read. Delete it if it does not count. Hidden rows in all: {count}."
            )
        offer = Settlement(tr("Leave out what is hidden"), "hidden", "skip")
        table.note(message.format(count=f"{len(unseen):,}"), unseen[0], min(rows[unseen[0]]), offer)
    for (number, column), earlier in markings.corrected.items():
        if (fate := ledger.fate(number, column)) and fate.is_used:
            message = tr("“{struck}” is struck out in this cell, so it was read as “{text}”.")
            table.note(message.format(struck=earlier, text=cell_text(rows[number][column])), number, column)


def _doubt_struck_headers(table: TableReader) -> None:
    number = table.frame.header_row
    for column in sorted(table.frame.sheet.markings.struck.get(number, set()).intersection(table.figure_columns)):
        message = tr("“{text}” is struck out, but the figures under it are not. Delete the column, or the line.")
        offers = table.leaving_out(columns=[column]), Settlement(tr("Read what is struck out"), "struck", "read")
        table.doubt(message.format(text=table.frame.headers.get(column, "")), number, column, *offers)
