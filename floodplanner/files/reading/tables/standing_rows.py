"""The rows of a table's body, as its keeper means them."""

from bisect import bisect
from typing import TYPE_CHECKING

from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.numbers import is_figure
from floodplanner.files.reading.cells.words import is_ditto, is_total
from floodplanner.files.reading.choices import Settlement
from floodplanner.files.reading.grid import Row, cell_text
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.tables.sized_names import put_sizes_in_names

if TYPE_CHECKING:
    from floodplanner.files.reading.tables.table_reader import TableReader


def standing_rows(table: "TableReader") -> list[tuple[int, Row]]:
    """Without what is struck out, and with each merged name or date repeated on all its rows."""
    rows = {number: table.frame.sheet.rows[number] for number in table.frame.body}
    labels = [column for column in table.roles if column not in table.figure_columns]
    whole = table.ledger.sheet.rows
    if table.choices.struck != "read":
        _drop_struck(table, rows, labels)
    for column, first, last in table.frame.sheet.merged:
        is_label = column in labels or column in table.units.columns
        if is_label and first > table.frame.header_row and column in whole.get(first, ()):
            for number in range(first + 1, min(last, first + len(whole)) + 1):
                if number in rows:
                    rows[number] = rows[number] | {column: whole[first][column]}
    _pass_names_down(table, rows, labels)
    put_sizes_in_names(table, rows)
    return list(rows.items())


def _drop_struck(table: "TableReader", rows: dict[int, Row], labels: list[int]) -> None:
    for number, columns in table.frame.sheet.markings.struck.items():
        row = rows.get(number, {})
        struck = columns.intersection(row, table.roles)
        names = sorted(struck.intersection(labels))
        if names and all(column in struck for column in table.figure_columns if is_figure(row.get(column))):
            del rows[number]
            table.skipped[number] = Fate.STRUCK
        elif names:
            message = tr("“{text}” is struck out, but the figures of its row are not. Delete the row, or the line.")
            offers = table.leaving_out([number]), Settlement(tr("Read what is struck out"), "struck", "read")
            table.doubt(message.format(text=cell_text(row[names[0]])), number, names[0], *offers)
        elif struck:
            rows[number] = {column: cell for column, cell in row.items() if column not in struck}
            table.ledger.set_aside[number] = table.ledger.set_aside.get(number, {}) | dict.fromkeys(struck, Fate.STRUCK)
            if not rows[number]:
                del rows[number]


def _pass_names_down(table: "TableReader", rows: dict[int, Row], labels: list[int]) -> None:
    """A name that is written once holds for the rows below it, even if its own row was left out."""
    numbers, group_column = list(rows), table.column(table.form.columns[0])
    gone = (each for each in (*table.ledger.set_aside, *table.skipped) if each > table.frame.header_row)
    for number in sorted((each for each in gone if each not in rows), reverse=True):
        if (place := bisect(numbers, number)) == len(numbers):
            continue
        row, above = rows[numbers[place]], table.ledger.sheet.rows[number]
        own = [column for column in labels if column in row and not is_ditto(row[column])]
        lacking = (each for each in labels if own and each not in own and (each < own[0] or each == group_column))
        names = {each: above[each] for each in lacking if each in above and not is_ditto(above[each])}
        if table.count_figures(above) and table.count_figures(row) and not any(map(is_total, above.values())):
            rows[numbers[place]] = row | names
