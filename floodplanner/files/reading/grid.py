"""A sheet as it stands in a file, whatever the file's format."""

import datetime
import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from floodplanner.domain.language import tr

_ALL = range(1, 2**31)


class CellError(ValueError):
    """A cell's contents cannot be read. The message gives the remedy."""


class FileError(ValueError):
    """A whole file cannot be read. The message gives the remedy."""


class Unreadable(NamedTuple):
    """An error value, or a formula with no saved value."""

    shown: str

    def error(self) -> CellError:
        if self.shown.startswith("="):
            message = tr(
                "The formula {text} has no saved value. Open the file in Excel and save it, or type the value."
            )
        else:
            message = tr("This cell holds the error {text}. Correct its formula, or type the value.")
        return CellError(message.format(text=self.shown))


class Dressed(NamedTuple):
    """A number whose format adds to its meaning, as in 007 or 5 km."""

    number: float
    shown: str
    suffix: str = ""


class Percentage(float):
    """A number in a percentage format: 0.9 where the cell shows 90%."""


class Dated(datetime.date):
    """A date with a clock time. Only a log cares for the time, so everywhere else it is just its date."""

    clock = datetime.timedelta()
    """Since midnight."""

    @classmethod
    def at(cls, day: datetime.date, clock: datetime.timedelta) -> "Dated":
        dated = cls(day.year, day.month, day.day)
        dated.clock = clock
        return dated


def iso_date(text: str) -> datetime.date:
    """With its clock time, if the text has one. Raises ValueError."""
    day = datetime.date.fromisoformat(text[:10])
    with suppress(ValueError):
        clock = datetime.time.fromisoformat(text[11:]).replace(tzinfo=None)
        return Dated.at(day, datetime.datetime.combine(datetime.date.min, clock) - datetime.datetime.min)
    return day


Cell: TypeAlias = str | float | datetime.date | datetime.timedelta | Dressed | Unreadable
Row: TypeAlias = dict[int, Cell]
Address: TypeAlias = tuple[int, int]
"""(row, column)"""


@dataclass
class Markings:
    """What the keeper of a sheet has hidden or struck out."""

    hidden_rows: set[int] = field(default_factory=set)
    folded_rows: set[int] = field(default_factory=set)
    """Out of sight behind a filter or a closed group, which changes the view and not the record."""
    hidden_columns: list[range] = field(default_factory=list)
    struck: dict[int, set[int]] = field(default_factory=dict)
    """The columns of the struck-out cells, by row."""
    corrected: dict[Address, str] = field(default_factory=dict)
    """What is struck out in a cell that also holds something else. The cell's value is the rest."""

    def strike(self, row: int, column: int) -> None:
        self.struck.setdefault(row, set()).add(column)


@dataclass
class FileSheet:
    """Rows and columns count from 1. Blank cells and blank rows are absent, and text is trimmed."""

    name: str
    rows: dict[int, Row] = field(default_factory=dict)
    hidden: bool = False
    merged: list[tuple[int, int, int]] = field(default_factory=list)
    """The column, first row and last row of each merged range."""
    separator: str = ""
    """Only a text file has one."""
    note: str = ""
    """What had to be assumed in order to read it."""
    markings: Markings = field(default_factory=Markings)


def cell_text(cell: Cell | None) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, Dressed | Unreadable):
        return cell.shown
    if isinstance(cell, int | float):
        return f"{cell:.15g}"
    return "" if cell is None else str(cell)


def column_letters(column: int) -> str:
    letters = ""
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return letters


def cell_name(row: int, column: int) -> str:
    return f"{column_letters(column)}{row}"


def column_number(letters: str) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number


class Area(NamedTuple):
    """A rectangle of cells. With no sheet, it is on whichever is read."""

    rows: range = _ALL
    columns: range = _ALL
    sheet: str = ""

    @classmethod
    def parse(cls, text: str) -> "Area":
        """As Excel writes it: C7, A7:C9, 7:9, D:D or Sheet2!C7; also 7 or D alone. Raises ValueError."""
        sheet, _, cells = text.rpartition("!")
        corners = [re.fullmatch(r"([A-Z]{0,3})([1-9][0-9]{0,6})?", each.strip()) for each in cells.upper().split(":")]
        parts = [corner.groups("") for corner in corners if corner and corner[0]]
        if len(parts) != len(corners) or len(parts) > 2 or len({tuple(map(bool, each)) for each in parts}) > 1:
            raise ValueError(text)
        columns, rows = [column_number(each) for each, _ in parts if each], [int(each) for _, each in parts if each]
        return cls(span(rows), span(columns), sheet.strip("'"))

    def __str__(self) -> str:
        corners = (
            (column_letters(self.columns[end]) if self.columns != _ALL else "")
            + (str(self.rows[end]) if self.rows != _ALL else "")
            for end in (0, -1)
        )
        return (f"{self.sheet}!" if self.sheet else "") + ":".join(dict.fromkeys(corners))


def span(numbers: Collection[int]) -> range:
    """From the least to the greatest. With none, all rows or columns."""
    return range(min(numbers), max(numbers) + 1) if numbers else _ALL


def damaged() -> FileError:
    return FileError(tr("This file is damaged, or is not a spreadsheet. Open it in Excel and save it as .xlsx."))


def protected() -> FileError:
    return FileError(tr("This file is protected by a password. Open it in Excel and save a copy with no password."))
