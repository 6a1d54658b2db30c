"""Remarks that bear on the figures: a unit that is stated in passing, or a word that cancels its row."""

import re

from floodplanner.domain import schema
from floodplanner.domain.column import Column
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.files.reading.cells.quantity_words import Counts
from floodplanner.files.reading.cells.units import (
    as_word,
    declared_units,
    factor,
    is_bulk,
    is_time,
    is_unit,
    stated_units,
)
from floodplanner.files.reading.cells.words import is_about_money
from floodplanner.files.reading.choices import UNITS, Settlement
from floodplanner.files.reading.grid import cell_text
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.tables.table_reader import TableReader
from floodplanner.files.reading.tables.unknown_units import check_stated_unit

_LONGEST_STATEMENT = 80
_VOIDING = r"cancell?ed|void|deleted|duplicate|已?(作廢|取消|刪除|重複)"
# In a stock book each row is a movement, and a column of words says which way it went.
_NOT_COUNTING = {
    Counts.STOCK: re.compile(
        rf"{_VOIDING}|(stock )?out|issued?|damaged|scrapped|出庫|[領發]料|領[用出]|[撥支借]出|已?(報廢|損壞)"
    ),
    Counts.USE: re.compile(rf"{_VOIDING}|stock in|return(ed)?|receipt|drill|入庫|[退繳]回|退[料庫]|進[貨料]|演練"),
}
_BAGS = re.compile("bag|sack|[包袋]")
_LISTED_UNITS = re.compile(r"(?:\bunits?|單位) ?: ?([^()]+)")
_ROUND_TRIP = re.compile(r"round.?trip|return (trip|journey|distance)|there and back|來回|往返")
# In a remark, "(in boxes)" or "delivered in hours" is chat. These words are what state a unit for the figures.
_MAY_STATE = re.compile(r"(?i)unit|[單单]位|thousand|hundred|[千仟萬百]|[x×] ?10|\bin (km|met|mile|ton|kg)")


def check_remarks(table: TableReader, records: list[int], column: int) -> None:
    rows = table.frame.sheet.rows
    not_counting = _NOT_COUNTING[table.form.counts] if table.form.is_tally else re.compile(_VOIDING)
    first_rows = {rows[number].get(column): number for number in reversed(records)}
    for cell, number in first_rows.items():
        if isinstance(cell, str) and not_counting.fullmatch(as_word(cell)):
            doubt_marked_rows(table, number, column)
        if isinstance(cell, str) and (_MAY_STATE.search(cell) or len(cell) < 8):
            check_statement(table, number, column, cell, holds_for_all=column not in table.frame.headers)


def doubt_marked_rows(table: TableReader, number: int, column: int) -> None:
    if table.ledger.fate(number, column) is not Fate.DOUBTED:
        mark = table.frame.sheet.rows[number][column]
        message = tr("This row is marked “{text}”. If such rows do not count, leave them out; otherwise the column.")
        offers = table.leaving_out_marked(column, mark), table.leaving_out(columns=[column])
        table.doubt(message.format(text=cell_text(mark)), number, column, *offers)


def check_caption(table: TableReader, number: int, column: int, text: str) -> None:
    """A title or a note gives its unit to all quantities. That is wrong if it speaks of only some, or of money."""
    if not table.form.is_tally or table.choices.scale:
        return
    check_stated_unit(table, number, column, text)
    stated = (unit for unit in stated_units(text) if factor(unit, "") not in (None, 1))
    unit = next((each for each in stated if each in map(table.units.of_column, table.figure_columns)), "")
    if _lists_several_scales(text) or (unit and _is_about_something_else(table, unit, text)):
        message = tr("“{text}” may give its unit to only some of the figures. Put each unit in its column's header.")
        offers = table.leaving_out([number], [column]), *_for_all_figures(unit, schema.QUANTITY)
        table.doubt(message.format(text=text[:60]), number, column, *offers)


def _lists_several_scales(text: str) -> bool:
    listed = match[1] if (match := _LISTED_UNITS.search(as_word(text))) else ""
    words = [word.strip() for word in re.split("[、,/;]| and ", listed)]
    return len({factor(word, "") for word in words if is_unit(word) and not is_about_money(word)}) > 1


def _is_about_something_else(table: TableReader, unit: str, text: str) -> bool:
    """As "Values in thousands" is, or "1,000 bags" over a table that has blocks too."""
    listing = map(cell_text, table.frame.cells(table.column(schema.MATERIAL)))
    materials = {name for each in {*table.across.values(), *listing} if (name := table.reading.materials.find(each))}
    bags = {name for name in materials if _BAGS.search(as_word(name))}
    if _BAGS.search(unit):
        meant = bags
    elif is_about_money(text):
        return True
    else:
        meant = {name for name in materials if len(name) > 1 and name_key(name) in name_key(text)}
        meant = meant or (bags if _BAGS.search(as_word(text)) else set())
    return bool(meant) and meant != materials


def check_round_trips(table: TableReader) -> None:
    """A haulier's table may give the way there and back."""
    frame = table.frame
    headers = (frame.headers.get(column, "") for column in table.roles)
    for text in (*frame.titles, *headers) if table.form.is_lanes else ():
        if _ROUND_TRIP.search(as_word(text)):
            message = tr("“{text}” speaks of round trips, but each figure was read as one way. Halve any that is not.")
            table.note_once(message, text, frame.header_row, min(table.figure_columns, default=1))


def check_statement(table: TableReader, number: int, column: int, text: str, holds_for_all: bool) -> None:
    """`holds_for_all` where the text stands apart from the rows, and so may be meant for the whole table."""
    if len(text) > _LONGEST_STATEMENT or not (table.form.is_lanes or table.form.is_tally):
        return
    bare = text.strip("()（）")
    units = [bare] if is_unit(bare) and len(bare) + (not bare.isascii()) > 1 else declared_units(text)
    for unit, figures in ((unit, each) for unit in units for each in table.figure_columns):
        wanted = table.roles[figures].column
        used = table.units.of_column(figures) if number in table.skipped else table.units.of_cell(number, figures)
        if _contradicts(unit, used, wanted) and not (is_bulk(unit) and table.choices.bulk):
            message = tr("“{text}” states another unit than the figures were read in. Put the unit in the header.")
            offers = _for_all_figures(unit, wanted) if holds_for_all else []
            table.doubt(message.format(text=text), number, column, *offers, table.leaving_out([number], [column]))
            return


def _contradicts(unit: str, used: str, wanted: Column) -> bool:
    ratio = factor(unit, wanted.unit)
    if wanted is schema.QUANTITY:
        is_scale = ratio not in (None, 1, factor(used, "")) and not re.search("[元%]", unit)
        return is_scale or (is_bulk(unit) and not is_bulk(used))
    is_of_its_kind = bool(wanted.unit and ratio) and is_time(unit) == (wanted.unit == "min")
    return is_of_its_kind and ratio != (factor(used, wanted.unit) or 1)


def _for_all_figures(unit: str, wanted: Column) -> list[Settlement]:
    label, ratio = tr("All figures are in {unit}").format(unit=unit), factor(unit, wanted.unit)
    if wanted is schema.QUANTITY:
        return [Settlement(label, "scale", round(ratio))] if ratio and ratio > 1 else []
    return [Settlement(label, "unit", each) for each in UNITS if factor(each, wanted.unit) == ratio][:1]
