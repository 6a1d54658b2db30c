"""Reading CSV and TSV, whatever their separator."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from floodplanner.domain.language import tr
from floodplanner.files.reading.grid import Cell, FileError, FileSheet, Unreadable
from floodplanner.files.reading.limits import Budget, check_blanks

_SEPARATORS = "\t;|,， "
_ERRORS = {"#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!"}
_SAMPLE_LINES = 200
_LONGEST_LINE = 1_000_000


def read_delimited(text: str) -> FileSheet:
    text = text.replace("\0", "").rstrip("\x1a")
    check_blanks(max(text.count("\n"), text.count("\r")))
    declared = re.match(r'"?sep=(.)"?[^\w\r\n]*(\r\n|\r|\n)', text, re.IGNORECASE)
    if declared:
        # Excel does not show this line, so it must not count in cell addresses.
        text = text[declared.end() :]
    sheet = FileSheet("", separator=declared[1] if declared else _separator(text))
    budget, number = Budget(), 0
    try:
        for number, fields in enumerate(_records(text, sheet.separator), 1):
            if not any(fields):
                continue
            if row := {column: _cell(kept) for column, field in enumerate(fields, 1) if (kept := field.strip())}:
                budget.spend(len(row))
                sheet.rows[number] = row
    except csv.Error as error:
        message = tr("Row {row} has a quotation mark that is not closed, or is far too long. Correct that row.")
        raise FileError(message.format(row=number + 1)) from error
    return sheet


def _records(text: str, separator: str) -> Iterator[list[str]]:
    lines = _Lines(text)
    for fields in csv.reader(lines, delimiter=separator, skipinitialspace=True):
        # Only an open quotation makes the reader ask for a line past the last before it gives a record.
        if lines.exhausted:
            raise csv.Error
        yield fields


class _Lines:
    def __init__(self, text: str) -> None:
        self.file, self.exhausted = io.StringIO(text, newline=""), False

    def __iter__(self) -> Iterator[str]:
        while line := self.file.readline(_LONGEST_LINE):
            if len(line) == _LONGEST_LINE:
                raise csv.Error
            yield line
        self.exhausted = True


def _separator(text: str) -> str:
    """The one that cuts most lines into the same number of fields. Commas and spaces also occur inside fields."""
    sample = text[: 2 * _LONGEST_LINE]
    agreeing = {}
    for separator in _SEPARATORS:
        widths: Counter[int] = Counter()
        with suppress(csv.Error):
            widths.update(len(fields) for fields in islice(_records(sample, separator), _SAMPLE_LINES))
        # Rows may lack their trailing blanks, so other widths count for half.
        counts = [count for width, count in widths.items() if width > 1]
        agreeing[separator] = (max(counts, default=0) + sum(counts)) / 2
    best = max(agreeing.values())
    return next(each for each in _SEPARATORS if agreeing[each] >= 0.6 * best) if best else ","


def _cell(text: str) -> Cell:
    if text in _ERRORS:
        return Unreadable(text)
    # The usual way to keep Excel from turning 007 into 7.
    return text[2:-1] if len(text) > 3 and text.startswith('="') and text.endswith('"') else text
