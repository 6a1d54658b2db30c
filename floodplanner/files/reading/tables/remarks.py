"""Remarks that bear on the figures: a unit that is stated in passing, or a word that cancels its row."""

import re

from floodplanner.domain import schema
from floodplanner.domain.column import Column
from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.units import declared_units, factor, is_bulk, is_time, is_unit
from floodplanner.files.reading.choices import UNITS, Settlement
from floodplanner.files.reading.tables.table_reader import TableReader

_LONGEST_STATEMENT = 80
_VOIDING = re.compile(
    r"(?i)cancell?ed|void|deleted|duplicate|damaged|scrapped|drill|已?(作廢|取消|刪除|重複|報廢|損壞|演練)"
)
# In a remark, "(in boxes)" or "delivered in hours" is chat. These words are what state a unit for the figures.
_MAY_STATE = re.compile(r"(?i)unit|[單单]位|thousand|hundred|[千仟萬百]|[x×] ?10|\bin (km|met|mile|ton|kg)")


def check_remarks(table: TableReader, records: list[int], column: int) -> None:
    rows = table.frame.sheet.rows
    first_rows = {rows[number].get(column): number for number in reversed(records)}
    for cell, number in first_rows.items():
        if isinstance(cell, str) and _VOIDING.fullmatch(cell):
            message = tr("This row is marked “{text}”, but was read. If it does not count, leave it out.")
            table.note(message.format(text=cell), number, column, table.leaving_out([number]))
        if isinstance(cell, str) and (_MAY_STATE.search(cell) or len(cell) < 8):
            check_statement(table, number, column, cell, holds_for_all=column not in table.frame.headers)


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
