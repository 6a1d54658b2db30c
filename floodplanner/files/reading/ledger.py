"""What became of every filled cell of a sheet: used, left out for a reason that has a name, or doubted."""

import enum
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from floodplanner.domain.language import tr_later
from floodplanner.domain.names import name_key
from floodplanner.files.reading.cells.numbers import is_figure
from floodplanner.files.reading.choices import Choices
from floodplanner.files.reading.grid import Address, FileSheet, Row


class Fate(enum.Enum):
    """Each value is English: pass it to `tr` to show it."""

    USED = tr_later("Used")
    HEADER = tr_later("Used as a header")
    DOUBTED = tr_later("In doubt")
    TITLE = tr_later("Left out: a title")
    REMARK = tr_later("Left out: a remark")
    ASIDE = tr_later("Left out: a side column, such as row numbers or prices")
    OTHER_QUANTITY = tr_later("Left out: another kind of quantity")
    TOTAL = tr_later("Left out: a total")
    HIDDEN = tr_later("Left out: hidden")
    STRUCK = tr_later("Left out: struck out")
    EARLIER_COUNT = tr_later("Left out: an earlier count")
    OTHER_ROUTE = tr_later("Left out: not from a stockpile to a site")
    CHOSEN = tr_later("Left out by your choice")

    @property
    def is_used(self) -> bool:
        return self in (Fate.USED, Fate.HEADER)


class Ledger:
    """A later entry overrules an earlier one, except for the cells that were set aside before reading."""

    def __init__(self, sheet: FileSheet, choices: Choices, importing: bool) -> None:
        self.sheet = sheet
        self.set_aside: dict[int, dict[int, Fate]] = {}
        """The cells that are hidden, struck out or chosen to be left out, by row and column."""
        # The rows of a table share one mapping, so a long table costs one entry a row.
        self._rows: dict[int, Mapping[int, Fate]] = {}
        self._cells: dict[Address, Fate] = {}
        self._set_chosen_aside(choices)
        if choices.struck != "read":
            self._set_struck_aside()
        # A project's own sheets refer to each other, so what is hidden in one still counts.
        if importing and choices.hidden != "read":
            self._set_hidden_aside(choices.hidden == "skip")
        self.standing = replace(sheet, rows=dict(self._standing_rows())) if self.set_aside else sheet
        """The sheet without what was set aside."""

    def enter_rows(self, numbers: Iterable[int], fates: Mapping[int, Fate]) -> None:
        """`fates` are by column."""
        for number in numbers:
            self._rows[number] = {**self._rows[number], **fates} if number in self._rows else fates

    def enter_cell(self, number: int, column: int, fate: Fate) -> None:
        self._cells[number, column] = fate

    def fate(self, number: int, column: int) -> Fate | None:
        """`None` for an empty cell, or one that nothing accounts for."""
        if column not in self.sheet.rows.get(number, ()):
            return None
        aside = self.set_aside.get(number, {}).get(column)
        return aside or self._cells.get((number, column)) or self._rows.get(number, {}).get(column)

    def unaccounted(self) -> Iterator[Address]:
        for number, row in self.standing.rows.items():
            entered = self._rows.get(number, {})
            if not row.keys() <= entered.keys():
                yield from ((number, each) for each in row if each not in entered and (number, each) not in self._cells)

    def counts(self) -> Counter[Fate | None]:
        return Counter(self.fate(number, column) for number, row in self.sheet.rows.items() for column in row)

    def _set_aside(self, numbers: Iterable[int], columns: range | None, fate: Fate) -> None:
        for number in numbers:
            row = self.sheet.rows.get(number, {})
            if fates := {column: fate for column in row if columns is None or column in columns}:
                self.set_aside[number] = fates | self.set_aside.get(number, {})

    def _set_chosen_aside(self, choices: Choices) -> None:
        for area in choices.leave_out:
            if name_key(area.sheet) in ("", name_key(self.sheet.name)):
                self._set_aside((each for each in self.sheet.rows if each in area.rows), area.columns, Fate.CHOSEN)

    def _set_struck_aside(self) -> None:
        """Whole rows and columns. What a single struck-out cell means depends on its column, which is not yet known."""
        rows, struck = self.sheet.rows, self.sheet.markings.struck
        self._set_aside((each for each in struck if rows.get(each, {}).keys() <= struck[each]), None, Fate.STRUCK)
        for column in set[int]().union(*struck.values()):
            filled = [number for number, row in rows.items() if column in row and len(row) > 1]
            if len(filled) > 1 and all(column in struck.get(number, ()) for number in filled):
                self._set_aside(filled, range(column, column + 1), Fate.STRUCK)

    def _set_hidden_aside(self, folded_too: bool) -> None:
        """A hidden column of words stays: it may hold the names or the units of the figures in sight."""
        rows, markings = self.sheet.rows, self.sheet.markings
        self._set_aside(markings.hidden_rows | (markings.folded_rows if folded_too else set()), None, Fate.HIDDEN)
        for column in set[int]().union(*rows.values()) if markings.hidden_columns else ():
            is_hidden = any(column in columns for columns in markings.hidden_columns)
            if is_hidden and any(is_figure(row.get(column)) for row in rows.values()):
                self._set_aside(rows, range(column, column + 1), Fate.HIDDEN)

    def _standing_rows(self) -> Iterator[tuple[int, Row]]:
        for number, row in self.sheet.rows.items():
            if number not in self.set_aside:
                yield number, row
            elif rest := {column: cell for column, cell in row.items() if column not in self.set_aside[number]}:
                yield number, rest
