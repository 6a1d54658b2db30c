"""Several tables on one sheet, side by side or one below another, each under a header of its own."""

from bisect import bisect_left
from dataclasses import replace
from itertools import pairwise

from floodplanner.domain.column import Column, Kind
from floodplanner.files.reading.cells.numbers import is_dash, is_figure, is_no_road
from floodplanner.files.reading.cells.units import without_unit
from floodplanner.files.reading.cells.words import LIKE, SYNONYM, header_key, header_rank, is_aside, is_note, is_total
from floodplanner.files.reading.file_reading import Reading
from floodplanner.files.reading.grid import FileSheet, Row, cell_text
from floodplanner.files.reading.layout.column_contents import Contents
from floodplanner.files.reading.layout.forms import Form
from floodplanner.files.reading.layout.frames import Frame, find_frame, names_a_column
from floodplanner.files.reading.layout.title_units import table_units
from floodplanner.files.reading.limits import MOST_TABLES

_MOST_TITLE_ROWS = 6
_WIDEST_LIST = 20
"""Past this many columns of figures, only words or a gap can start another table."""


def split_frame(whole: Frame, form: Form, reading: Reading) -> list[Frame]:
    """From left to right, and then from top to bottom. A header that is only repeated for a new page starts none."""
    sheet, chosen = whole.sheet, reading.choices.header_row
    sides = [whole]
    if cuts := _cuts_across(whole, form):
        strips = (_strip(sheet, range(*ends)) for ends in pairwise([1, *cuts, 2**31]))
        sides = [find_frame(strip, form, reading, chosen) for strip in strips]
    frames = [frame for side in sides for frame in _stacked(side, form, reading)]
    for frame in frames[1:]:
        frame.inherited_units = table_units(frames[0])
    return frames


def _strip(sheet: FileSheet, columns: range) -> FileSheet:
    rows = {number: {each: row[each] for each in row if each in columns} for number, row in sheet.rows.items()}
    return replace(sheet, rows={number: row for number, row in rows.items() if row})


def _cuts_across(frame: Frame, form: Form) -> list[int]:
    """The first column of each further table: where the names start again, with figures on both sides."""
    cuts: list[int] = []
    contents = {column: Contents(frame, column) for column in frame.columns}
    figures = [each for each in contents if contents[each].has_figures and not is_aside(frame.headers.get(each, ""))]
    for column in frame.columns if figures else ():
        if column >= figures[-1] or len(cuts) >= MOST_TABLES:
            break
        if contents[column].has_figures and column - 1 in contents and len(figures) > _WIDEST_LIST:
            continue
        left = [each for each in frame.columns if (cuts[-1] if cuts else 0) <= each < column]
        if set(left).intersection(figures) and (twin := _twin(frame, form, contents, column, left)):
            # Each table may have its own row numbers or dates before its names.
            lead = [frame.headers.get(each) for each in range(left[0], twin)]
            has_lead = lead == [frame.headers.get(each) for each in range(column - len(lead), column)]
            has_lead = has_lead or all(
                each in contents and contents[each].is_text for each in range(column - len(lead), column)
            )
            cuts.append(column - len(lead) if has_lead and column - len(lead) > twin else column)
    return cuts


def _twin(frame: Frame, form: Form, contents: dict[int, Contents], column: int, left: list[int]) -> int:
    """The column to the left that holds the same kind of names as this one, or 0."""
    header, is_apart = frame.headers.get(column, ""), column - 1 not in contents

    def holds(each: int, wanted: Column) -> bool:
        return (
            wanted in form.contents and contents[each].is_text and contents[each].share_in(form.contents[wanted]) >= 0.5
        )

    for wanted in (each for each in form.columns if each.kind is Kind.NAME):
        is_named = bool(header) and header_rank(header, wanted)[0] >= LIKE and not form.heads_a_column(header)
        is_known = (is_named or is_apart or not header) and holds(column, wanted)
        for other in left if is_named or is_known else ():
            text = frame.headers.get(other, "")
            is_alike = header_key(text) == header_key(header) or (is_apart and header_rank(text, wanted)[0] >= LIKE)
            if (is_named and is_alike) or (is_known and holds(other, wanted)):
                return other
    return 0


def _stacked(frame: Frame, form: Form, reading: Reading) -> list[Frame]:
    sheet, chosen = frame.sheet, reading.choices.header_row
    if not frame.header_rows:
        return [frame]
    numbers = sorted(sheet.rows)
    finder = _HeaderFinder(frame, form, numbers)
    starts = [0, *finder.further_starts(above_too=chosen is None)[:MOST_TABLES], len(numbers)]
    if len(starts) == 2:
        return [frame]
    parts = (
        replace(sheet, rows={each: sheet.rows[each] for each in numbers[top:end]}) for top, end in pairwise(starts)
    )
    return [find_frame(part, form, reading, None if place else chosen) for place, part in enumerate(parts)]


def _has_figures(row: Row, form: Form) -> bool:
    for cell in reversed(row.values()):  # The figures usually come last.
        if type(cell) is float or (type(cell) is str and cell.isdecimal()) or is_figure(cell):
            return True
    return any(is_no_road(cell) and not form.heads_a_column(cell_text(cell)) for cell in row.values())


class _HeaderFinder:
    """Finds the rows that head another table. A place is an index into `numbers`."""

    def __init__(self, frame: Frame, form: Form, numbers: list[int]) -> None:
        self.frame, self.form, self.numbers = frame, form, numbers
        self.rows = [frame.sheet.rows[number] for number in numbers]
        self.keys = {header_key(text) for text in frame.headers.values()}
        self.width = min(len(frame.sheet.rows[number]) for number in frame.header_rows)
        self.filled = [_has_figures(row, form) for row in self.rows]

    def further_starts(self, above_too: bool) -> list[int]:
        """Where each table but the first begins, with its titles."""
        own = bisect_left(self.numbers, min(self.frame.header_rows))
        corner, text = next(iter(self.frame.headers.items()))
        starts: list[int] = []
        has_header = has_body = False
        for place in range(0 if above_too else own, len(self.rows)):
            row = self.rows[place]
            may_head = not self.filled[place] or row.get(corner) == text
            if self.numbers[place] in self.frame.header_rows or (may_head and self._is_header(place)):
                if has_body and self._is_new_table(place, start := self._first_title(place), place <= own):
                    starts.append(start)
                has_header, has_body = True, False
            else:
                has_body = has_body or (has_header and self.filled[place])
        return starts

    def _is_header(self, place: int) -> bool:
        row, form = self.rows[place], self.form
        texts = [cell_text(cell) for cell in row.values() if not is_dash(cell)]
        if len(texts) < 2 or not any(self.filled[place + 1 : place + 4]) or is_total(texts[0]):
            return False
        if is_note(texts[0]) and not (is_aside(texts[0]) and len(texts) > 2):
            return False
        own = {text for text in texts if header_key(text) in self.keys}
        if self.filled[place]:
            return len(own) == len(texts)
        named = {text for text in texts if names_a_column(text, form) and not form.heads_a_column(text)}
        below = self.rows[place + 1]
        # In a row of data a name stands over names, and in a header over figures.
        over_figures = {cell_text(cell) for column, cell in row.items() if is_figure(below.get(column))}
        across = {text for text in over_figures if text in own or form.heads_a_column(without_unit(text)[0])}
        is_label = any(header_rank(texts[0], each)[0] >= SYNONYM for each in form.columns if each.kind is Kind.NAME)
        return len(named | across | {text for text in own if not form.heads_a_column(text)}) >= 2 or (
            is_label and texts[0] in named and bool(over_figures)
        )

    def _first_title(self, header: int) -> int:
        """Words that touch the table above, and not this one, are that table's notes."""
        first = header
        while header - first < _MOST_TITLE_ROWS and not self.filled[first - 1] and not self._is_entry(first - 1):
            first -= 1
        gaps = (place for place in range(first, header + 1) if self.numbers[place] > self.numbers[place - 1] + 1)
        return next(gaps, first)

    def _is_entry(self, place: int) -> bool:
        row = self.rows[place]
        return len(row) > 1 and self.form.heads_a_column(cell_text(row[min(row)])) and any(map(is_dash, row.values()))

    def _is_new_table(self, header: int, start: int, is_above: bool) -> bool:
        titles = {cell_text(cell) for row in self.rows[start:header] for cell in row.values()}
        is_apart = self.numbers[start] > self.numbers[start - 1] + 1
        is_page = self.frame.repeats_header(self.rows[header]) and len(self.rows[header]) >= self.width
        is_page = is_page and titles <= set(self.frame.titles)
        corner, text = next(iter(self.frame.headers.items()))
        return is_above or not is_page or self.rows[header].get(corner) != text or (is_apart and self.form.is_lanes)
