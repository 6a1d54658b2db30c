"""Why a column of a table was not read. One of figures that has no reason is a doubt."""

import re

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Kind
from floodplanner.domain.language import tr
from floodplanner.domain.names import is_misspelling
from floodplanner.files.reading.cells.numbers import is_figure, is_rough_figure
from floodplanner.files.reading.cells.quantity_words import Counts, counts_a_load, what_is_counted
from floodplanner.files.reading.cells.rates import is_other_rate, rate_advice
from floodplanner.files.reading.cells.units import factor, split_unit
from floodplanner.files.reading.cells.words import (
    LIKE,
    header_rank,
    is_aside,
    is_note,
    is_room,
    is_room_in_pieces,
    is_total,
    room_for,
    spaced_words,
)
from floodplanner.files.reading.grid import Unreadable, cell_text, column_letters
from floodplanner.files.reading.layout.column_contents import Contents
from floodplanner.files.reading.layout.column_roles import chosen_column
from floodplanner.files.reading.layout.coordinate_columns import evident_coordinates
from floodplanner.files.reading.layout.forms import COORDINATES
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.tables.table_reader import TableReader

_MEASURED = re.compile(r"(?i)\d ?(min|hours?|hrs?\b|km\b|分|小時|公里)")
_MOST_NAMED = 20
_MOST_MATERIALS_OFFERED = 3
_MOST_LOOSE_FIGURES = 3


def unused_column_fates(table: TableReader, records: list[int], columns: list[int]) -> dict[int, Fate]:
    """`records` are the rows that were read."""
    judge = _Judge(table, records)
    free = {each: Contents(table.frame, each) for each in columns if table.form.is_tally and each not in judge.chosen}
    coordinates = evident_coordinates(table.frame, free)
    fates = {column: Fate.ASIDE if column in coordinates else judge.fate(column) for column in columns}
    noted = (column for column, fate in fates.items() if fate in (Fate.ASIDE, Fate.OTHER_QUANTITY, Fate.CHOSEN))
    names = []
    for column in (each for each in noted if each not in judge.chosen):
        header = table.frame.headers.get(column, "")
        if advice := _what_to_enter_instead(table, header):
            table.note(advice.format(header=header), table.frame.header_row, column)
        else:
            names.append(header or column_letters(column))
    if names:
        table.note(tr("These columns were left out: {names}.").format(names=", ".join(names[:_MOST_NAMED])))
    return fates


def _what_to_enter_instead(table: TableReader, header: str) -> str:
    """For a figure that bears on the plan, though a project has no place for it."""
    is_of_yards = table.form.table in (schema.STOCKPILES, schema.ALLOCATIONS) and not table.column(schema.MATERIAL)
    if table.form.table is schema.ALLOCATIONS and room_for(header):
        return tr("“{header}” is a capacity, not stock. It is read when the sheet is imported as Stockpiles.")
    if is_of_yards and is_room_in_pieces(header) and not table.reading.materials.names:
        return tr(
            "“{header}” needs a material. It is read when this sheet's stock is imported, if that is of just one."
        )
    if is_of_yards and (is_room(header) or len(table.reading.materials.meant_by(room_for(header))) > 1):
        return tr(
            "“{header}” was left out: a stockpile has a capacity for each material, and none for all together. "
            "If room is short, share it out: in Stockpiles, enter the most units of each material. "
            "Blank means no limit."
        )
    if table.form.table is schema.TRUCKS and re.search(r"[車時]速|\bspeed\b", spaced_words(header)):
        return tr("“{header}” was left out: all trucks drive at one speed. Enter it in Settings.")
    return ""


def _is_rate(header: str) -> bool:
    return bool(re.search(r"\b(cost|price|rate|fee|charge)s?\b|費|[單運]價|價格|租金|成本|元", spaced_words(header)))


def _is_of_another_kind(unit: str) -> bool:
    """Money, weights and speeds are neither distances nor times."""
    return any(factor(unit, each) for each in ("", "t", "km/h")) and not any(
        factor(unit, each) for each in ("km", "min")
    )


class _Judge:
    """Finds the reason for one column at a time."""

    def __init__(self, table: TableReader, records: list[int]) -> None:
        self.table, self.frame, self.form, self.records = table, table.frame, table.form, records
        self.chosen = {chosen_column(self.frame, key) for key in table.choices.roles}
        self.absent = [
            each
            for each in (self.form.columns if self.form.is_list else self.form.table.columns)
            if not table.column(each)
        ]

    def fate(self, column: int) -> Fate:
        if column in self.chosen:
            return Fate.CHOSEN
        header, rows = self.frame.headers.get(column, ""), self.frame.sheet.rows
        if self._is_misspelt(header, column):
            return Fate.DOUBTED
        contents = Contents(self.frame, column)
        if self.form.is_lanes and header and contents.is_text and self._holds_worded_figures(header, contents):
            if self._by_header(header) is None or self._has_the_only_times(header, contents):
                self._doubt_headed(column, header, next((each for each in self.records if column in rows[each]), 0))
                return Fate.DOUBTED
            return Fate.REMARK
        if header and contents.is_text and not contents.has_rough_figures:
            return Fate.REMARK
        figures = (each for each in self.records if is_figure(cell := rows[each].get(column)) or is_rough_figure(cell))
        if not (first := next(figures, 0)):
            return Fate.REMARK
        if self._is_capacity_of_unknown(header):
            self._doubt_capacity(column, header, first)
            return Fate.DOUBTED
        reason = self._by_header(header) if header else None
        reason = reason or self._by_contents(column, contents, header)
        if reason is None and header:
            self._doubt_headed(column, header, first)
        elif reason is None:
            return self._doubt_unheaded(column, [first, *figures])
        return reason or Fate.DOUBTED

    def _holds_worded_figures(self, header: str, contents: Contents) -> bool:
        """Such as "half an hour" under Time, or "6 min by truck" under any header."""
        is_headed = any(header_rank(header, each)[0] >= LIKE for each in self._figures()) and not contents.has_dates
        return is_headed or 2 * sum(bool(_MEASURED.search(cell_text(cell))) for cell in contents.sample) > len(
            self.records[:200]
        )

    def _has_the_only_times(self, header: str, contents: Contents) -> bool:
        """Remarks that give the minutes of most rows are the travel times."""
        timed = sum(bool(re.search(r"\d ?(min|分鐘|分\b)", cell_text(cell))) for cell in contents.sample)
        return is_note(header) and not self.table.column(schema.TRAVEL_TIME) and 2 * timed > len(self.records[:200])

    def _is_misspelt(self, header: str, column: int) -> bool:
        absent = [each.header for each in self.absent]
        if not header or self.chosen or self.form.is_lanes or not is_misspelling(header, absent):
            return False
        message = tr("The header “{header}” is not known. Correct it to one of: {known}.")
        text = message.format(header=header, known=", ".join(tr(each) for each in absent))
        self.table.error(text, self.frame.header_row, column, self.table.leaving_out(columns=[column]))
        return True

    def _by_header(self, header: str) -> Fate | None:
        if self.form.table in (schema.STOCKPILES, schema.ALLOCATIONS) and (is_room(header) or room_for(header)):
            return Fate.ASIDE
        if is_total(header):
            return Fate.TOTAL
        taken = [role for role in self.table.choices.roles.values() if role]
        if any(role.column.kind in (Kind.NUMBER, Kind.WHOLE) for role in taken) and not self.form.is_list:
            return Fate.CHOSEN  # The user has said which column holds the figures.
        if any(header_rank(header, role.column)[0] >= LIKE for role in taken):
            return Fate.CHOSEN
        if self.form.is_tally and (counted := what_is_counted(header)):
            is_derived = "total" in header.lower() or "%" in header or "率" in header
            return Fate.OTHER_QUANTITY if is_derived or counted not in (self.form.counts, Counts.UNSAID) else None
        if self.form.table is schema.MATERIALS and self.form.is_list and what_is_counted(header) is Counts.UNSAID:
            return Fate.OTHER_QUANTITY
        if self.form.table is schema.TRUCKS and self.form.is_list and _is_rate(header):
            return None
        if self.form.table is schema.TRUCKS and _what_to_enter_instead(self.table, header):
            return Fate.ASIDE
        if self.form.is_lanes and _is_of_another_kind(split_unit(header)[1]):
            return Fate.ASIDE
        is_rival = any(header_rank(header, each)[0] >= LIKE for each in self._figures())
        if self.form.is_list:
            # "Price 2025" may be the one that was meant, where "Total price" is worked out from it.
            words = (word for each in self._figures() for word in each.synonyms if word not in ("max", "cost"))
            is_rival = is_rival or (
                any(word in spaced_words(header) for word in words if len(word) > 1) and "total" not in header.lower()
            )
        return Fate.ASIDE if is_aside(header) and not is_rival else None

    def _by_contents(self, column: int, contents: Contents, header: str) -> Fate | None:
        is_before = column < min(self.table.figure_columns, default=column + 1)
        if self.form.is_tally and what_is_counted(header):
            return None
        if self.form.is_tally and contents.is_times_or_shares:
            return Fate.ASIDE
        is_code = (
            contents.is_codes or contents.has_dates or all(isinstance(cell, Unreadable) for cell in contents.sample)
        )
        return Fate.ASIDE if is_code or (is_before and contents.is_row_numbers) else None

    def _figures(self) -> list[Column]:
        """What a column of figures could be in this table."""
        if self.form.is_tally:
            return [schema.QUANTITY]
        return [
            each for each in self.form.columns if each.kind in (Kind.NUMBER, Kind.WHOLE) and each not in COORDINATES
        ]

    def _doubt_headed(self, column: int, header: str, first: int) -> None:
        table = self.table
        is_wide = bool(table.across) and (self.form.is_lanes or self.form.is_tally)
        wanted = [] if is_wide else self._figures()
        words = spaced_words(header)
        wanted.sort(key=lambda each: (not any(word in words for word in each.synonyms), bool(table.column(each))))
        wanted.sort(key=lambda each: _is_rate(header) and "cost" not in each.field)
        is_price = self.form.table in (schema.TRUCKS, schema.MATERIALS) and _is_rate(header)
        if is_price and (advice := rate_advice(header)):
            table.doubt(advice, first, column, table.leaving_out(columns=[column]))
            return
        wanted = [each for each in wanted if not is_price or ("cost" in each.field and not is_other_rate(header, each))]
        unit = split_unit(header)[1]
        wanted = [each for each in wanted if not (each.unit and unit) or factor(unit, each.unit)]
        wanted = [] if counts_a_load(header) else wanted
        offers = [table.leaving_out(columns=[column]), *(table.reading_as(column, each) for each in wanted[:2])]
        message = tr("The figures under “{header}” were not read. Say what they are, or leave the column out.")
        if self.form.is_list and self.form.table is schema.STOCKPILES and not table.reading.project.materials:
            message = tr(
                "The figures under “{header}” were not read. If it is a material, import or enter the materials "
                "first, and then this file. Otherwise say what they are, or leave the column out."
            )
        table.doubt(message.format(header=header), first, column, *offers)

    def _is_capacity_of_unknown(self, header: str) -> bool:
        name = room_for(header) if self.form.is_list and self.form.table is schema.STOCKPILES else ""
        return bool(name) and not self.table.reading.materials.meant_by(name)

    def _doubt_capacity(self, column: int, header: str, first: int) -> None:
        table = self.table
        message = tr(
            "“{header}” is the capacity for a material that the project does not have. Choose the material, "
            "import or enter the materials first, or leave the column out."
        )
        free = [name for name in table.reading.materials.names if name not in table.across.values()]
        offers = [table.reading_as(column, schema.CAPACITY, name) for name in free[:_MOST_MATERIALS_OFFERED]]
        table.doubt(message.format(header=header), first, column, table.leaving_out(columns=[column]), *offers)

    def _doubt_unheaded(self, column: int, numbers: list[int]) -> Fate:
        table, frame = self.table, self.frame
        whole = table.leaving_out(columns=[column])
        is_beyond = frame.sheet.separator and frame.headers and column == max(frame.headers) + 1
        if is_beyond:
            message = tr("This row has more fields than the header. Put numbers that hold a separator in quotes.")
            table.error(message, numbers[0], column, whole)
        elif self._lacks_header(column):
            message = tr("This column has figures but no header. Name it, or delete it.")
            table.error(message, frame.header_row, column, whole)
        else:
            message = tr("{text} stands under no header, so it was not read. Give its column a header, or delete it.")
            for number in numbers if len(numbers) <= _MOST_LOOSE_FIGURES else numbers[:1]:
                table.doubt(message.format(text=cell_text(frame.sheet.rows[number][column])), number, column, whole)
        return Fate.DOUBTED

    def _lacks_header(self, column: int) -> bool:
        """Whether figures with no header stand among the others, or may be those of a column that is missing."""
        table = self.table
        if not self.frame.header_row or column < min(table.roles, default=column + 1):
            return False
        if not table.across:
            return (
                any(each.since_format == 1 for each in self.absent)
                and not self.form.across
                and not table.reading.importing
            )
        named = [{register.find(name) for name in table.across.values()} - {None} for register in self.form.across]
        is_short = any(0 < len(names) < len(each.names) for names, each in zip(named, self.form.across, strict=True))
        return (is_short and column == max(table.across) + 1) or min(table.across) < column < max(table.across)
