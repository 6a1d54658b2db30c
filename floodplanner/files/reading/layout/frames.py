"""Finding where in a sheet a table stands: below titles, under a header of one or two rows."""

import re
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from floodplanner.domain import schema
from floodplanner.domain.column import Kind
from floodplanner.files.reading.cells.dates import is_date, year_in
from floodplanner.files.reading.cells.numbers import is_dash, is_figure, is_no_road
from floodplanner.files.reading.cells.units import folded, is_unit, without_unit
from floodplanner.files.reading.cells.words import LIKE, SYNONYM, header_key, header_rank, is_aside
from floodplanner.files.reading.file_reading import Reading
from floodplanner.files.reading.grid import Cell, FileSheet, Row, cell_text
from floodplanner.files.reading.layout.forms import Form
from floodplanner.files.reading.layout.spanned_headers import report_headers, sized_headers

_SEARCHED_ROWS = 60
_SEARCHED_CELLS = 40


@dataclass
class Frame:
    """Where one table stands. Its sheet holds that table's cells and no others."""

    sheet: FileSheet
    header_row: int
    """0 if there is none."""
    headers: dict[int, str]
    units: dict[int, str]
    """From a row of units below the header."""
    body: list[int]
    titles: list[str]
    score: int
    """How many of its headers were recognised, for choosing among the sheets of a file to import."""
    header_rows: list[int] = field(default_factory=list)
    """With those of a second language, of lower names and of units."""
    inherited_units: list[str] = field(default_factory=list)
    """Those stated over the sheet's first table, which hold for this one unless it states its own."""

    @cached_property
    def columns(self) -> list[int]:
        """Those that have a header or any cell in the body."""
        return sorted(set(self.headers).union(*map(self.sheet.rows.__getitem__, self.body)))

    def spanning(self, column: int) -> tuple[str, int]:
        """The text that spans this column in the row above the header, and the column in which it stands."""
        above = self.sheet.rows.get(self.header_row - 1, {})
        first = max((each for each in above if each <= column), default=0)
        return cell_text(above.get(first)), first

    def cells(self, column: int, most: int | None = None) -> list[Cell]:
        rows = self.sheet.rows
        return [cell for number in self.body[:most] if (cell := rows[number].get(column)) is not None]

    def repeats_header(self, row: Row) -> bool:
        """Only its first cell may differ, as where the corner of a matrix names a district."""
        differing = [column for column, cell in row.items() if self.headers.get(column) != cell]
        is_corner = differing == [min(row)] and min(row) <= min(self.headers, default=0)
        return len(row) - len(differing) >= 2 and (not differing or is_corner)

    def reorders_header(self, row: Row) -> bool:
        return len(row) > 2 and set(map(cell_text, row.values())) == set(self.headers.values())


def find_frame(sheet: FileSheet, form: Form, reading: Reading, header_row: int | None = None) -> Frame:
    numbers = sorted(sheet.rows)
    chosen = {header_key(key) for key in reading.choices.roles if isinstance(key, str)}
    if header_row is None:
        header_row = _header_row(sheet, numbers, form, chosen)
    above = [number for number in numbers if number < header_row]
    body = [number for number in numbers if number > header_row]
    headers = {column: cell_text(cell) for column, cell in sheet.rows.get(header_row, {}).items()}
    header_rows, units = [header_row] if headers else [], dict[int, str]()
    if above and above[-1] == header_row - 1:
        # A header merged over two rows stands in the upper one.
        upper = {column: cell_text(cell) for column, cell in sheet.rows[above[-1]].items()}
        headers = {column: text for column, text in upper.items() if names_a_column(text, form)} | headers
    titles = [cell_text(cell) for number in _title_rows(sheet, above) for cell in sheet.rows[number].values()]
    # "Unit:" and "1,000" may stand in two cells.
    titles += [_joined(sheet.rows[number]) for number in _title_rows(sheet, above) if len(sheet.rows[number]) == 2]
    if body and reading.importing and _is_translation(sheet.rows[body[0]], headers, form):
        header_rows.append(body.pop(0))
        headers, units = _in_one_language(headers, sheet.rows[header_rows[-1]], form)
    elif reading.importing and above and _is_translation(sheet.rows[above[-1]], headers, form):
        header_rows.append(above[-1])
        headers, units = _in_one_language(headers, sheet.rows[above[-1]], form)
        titles = [text for text in titles if text not in sheet.rows[above[-1]].values()]
    if body and headers and _is_lower_header(sheet.rows[body[0]], headers, form):
        titles += headers.values()
        header_rows.append(header_row := body.pop(0))
        headers |= {column: cell_text(cell) for column, cell in sheet.rows[header_row].items()}
    if reading.importing and form.is_tally:
        headers |= report_headers(sheet.rows.get(header_row - 1, {}), headers, form.counts)
        if body and (sized := sized_headers(headers, sheet.rows[body[0]], titles)):
            header_rows.append(body.pop(0))
            headers |= sized
        headers |= sized_headers({}, {column: text for column, text in headers.items() if text[:1].isdigit()}, titles)
    if body and headers and _numbers_the_columns(sheet.rows[body[0]]):
        header_rows.append(body.pop(0))
    if body and headers and _is_row_of_units(sheet.rows[body[0]], form):
        header_rows.append(body.pop(0))
        units = {column: unit for column, cell in sheet.rows[header_rows[-1]].items() if (unit := _unit(cell))}
        for column in sorted(units) if form.is_lanes else ():
            # A site's name spans its distance and its time.
            if column - 1 in units and column - 1 in headers:
                headers.setdefault(column, headers[column - 1])
    score = _score(dict(headers), form, chosen) if reading.importing else 0
    return Frame(sheet, header_row, dict(sorted(headers.items())), units, body, titles, score, header_rows)


def _numbers_the_columns(row: Row) -> bool:
    """Official tables have (1), (2), (3) below their header."""
    return len(row) > 1 and all(folded(cell_text(cell)) == f"({number})" for number, cell in enumerate(row.values(), 1))


def _joined(row: Row) -> str:
    return " ".join(map(cell_text, row.values()))


def _is_translation(row: Row, headers: dict[int, str], form: Form) -> bool:
    """Whether a row of words says the header again, in another language or as the field names of a database."""
    if len(row) < max(2, len(headers) - 1) or any(is_figure(cell) or is_no_road(cell) for cell in row.values()):
        return False
    texts = {column: cell_text(cell) for column, cell in row.items()}
    if any(is_dash(text) or is_date(text) for text in texts.values()) or len(set(texts.values())) < len(texts):
        return False
    labels = [column for column in form.columns if column.kind in (Kind.NAME, Kind.DATE)]
    plain = {column: text for column, text in texts.items() if column in headers and not form.heads_a_column(text)}
    named = [column for column, text in plain.items() if any(header_rank(text, each)[0] >= LIKE for each in labels)]
    is_whole = headers.keys() == row.keys() and len(plain) >= len(row) - sum(map(form.heads_a_column, headers.values()))
    return row.keys() <= headers.keys() and min(headers) in row and (len(named) > 1 or (bool(named) and is_whole))


def _in_one_language(headers: dict[int, str], other: Row, form: Form) -> tuple[dict[int, str], dict[int, str]]:
    """For each column the header that we know best, and any unit that only the other one gives."""

    def familiarity(text: str) -> tuple[bool, int, bool]:
        rank = max(header_rank(text, column)[0] for column in form.columns)
        return form.heads_a_column(without_unit(text)[0]), rank if rank >= LIKE else 0, is_aside(text)

    best, units = dict(headers), {}
    for column, cell in other.items():
        texts = [text for text in (headers.get(column), cell_text(cell)) if text]
        best[column] = max(texts, key=familiarity)
        stated = [unit for text in texts if (unit := without_unit(text)[1])]
        if stated and not without_unit(best[column])[1]:
            units[column] = stated[0]
    return best, units


def names_a_column(text: str, form: Form) -> bool:
    return any(header_rank(text, column)[0] >= LIKE for column in form.columns)


def _score(row: Row, form: Form, chosen: set[str]) -> int:
    """Headers that we know count for a row being the header, and figures against it."""
    if _only_units(row) and not any(form.heads_a_column(cell_text(cell)) for cell in row.values()):
        return 0
    known, figures = set(), 0
    for cell in islice(row.values(), _SEARCHED_CELLS):
        text = cell_text(cell)
        if header_key(text) in chosen or names_a_column(text, form):
            known.add(text)
        elif form.heads_a_column(text) or form.heads_a_column(without_unit(text)[0]):
            known.add(text)
            figures += not isinstance(cell, str)
        elif len(known) < 2 or text != str(year_in(text)) or not _names_places(row, form):
            figures += 2 * (is_figure(cell) or is_no_road(cell))
    return len(known) - figures


def _names_places(row: Row, form: Form) -> bool:
    """Beside the header of the places, 2024 is a header too."""
    return form.place is not None and any(
        header_rank(cell_text(cell), form.place)[0] >= SYNONYM for cell in row.values()
    )


def _header_row(sheet: FileSheet, numbers: list[int], form: Form, chosen: set[str]) -> int:
    searched = numbers[:_SEARCHED_ROWS]
    if not searched:
        return 0
    first = sheet.rows[searched[0]]
    own = [each for each in (form.table.columns if form.across else form.columns) if each.since_format == 1]
    if all(first.get(n) == column.header for n, column in enumerate(own, 1)) and len(first) > 1:
        return searched[0]
    # A stray figure, alone in its column, says nothing about its row.
    heights = Counter(column for number in searched if len(sheet.rows[number]) > 1 for column in sheet.rows[number])
    kept = (
        {
            each: cell
            for each, cell in sheet.rows[number].items()
            if heights[each] > 1 or len(searched) == 1 or not is_figure(cell)
        }
        for number in searched
    )
    sheet = FileSheet("", {number: row or sheet.rows[number] for number, row in zip(searched, kept, strict=True)})
    scores = {number: _score(sheet.rows[number], form, chosen) for number in searched}
    best = max(searched, key=scores.__getitem__)
    if scores[best] >= 2:
        return best
    # The comments of a text file may hold separators, and so look like a row of a table.
    by_shape = _header_by_shape(sheet, [each for each in searched if not _is_comment(sheet.rows[each])])
    if by_shape is None or (scores[best] == 1 and not form.across):
        return best if scores[best] >= 1 else searched[0]
    label, *rest = sheet.rows[by_shape].values()
    if (
        form.is_tally
        and by_shape - 1 in sheet.rows
        and header_rank(cell_text(label), schema.DATE)[0] >= LIKE
        and rest
        and all(map(is_date, rest))
    ):
        return by_shape - 1  # The dates of the floods that head the columns.
    row = sheet.rows[by_shape].values()
    is_data = any(map(is_figure, row)) and sum(isinstance(cell, str) and form.heads_a_column(cell) for cell in row) > 1
    is_data = is_data or (form.is_list and any(map(is_figure, row)))
    return 0 if is_data or (form.is_lanes and _is_pair(sheet.rows[by_shape])) else by_shape


def _is_comment(row: Row) -> bool:
    return cell_text(row.get(1)).startswith("# ")


def _is_pair(row: Row) -> bool:
    """Two names and a figure with decimals, which no site is called."""
    *names, last = row.values()
    return len(names) == 2 and not any(map(is_figure, names)) and bool(re.fullmatch(r"\d+[.,]\d+", cell_text(last)))


def _header_by_shape(sheet: FileSheet, numbers: list[int]) -> int | None:
    """The last wide row of text above the figures, or else the first row of figures."""
    with_figures = [number for number in numbers if any(map(is_figure, sheet.rows[number].values()))]
    if not with_figures:
        return None
    width = sorted(len(sheet.rows[number]) for number in with_figures)[len(with_figures) // 2]
    wide = [number for number in numbers if len(sheet.rows[number]) >= min(width - 1, max(2, (width - 1) // 2))]
    figures = [number for number in wide if number in with_figures]
    # Export details above the table, such as "Rows, 12", have two cells.
    full = next((number for number in figures if len(sheet.rows[number]) >= min(width, 3)), figures[0])
    texts = [
        number for number in wide if number < full and number not in figures and not _only_units(sheet.rows[number])
    ]
    first = next(number for number in figures if not texts or number > texts[-1])
    has_units = any(_only_units(sheet.rows[number]) for number in wide if number < first)
    if not texts or (not has_units and _has_numbered_places(sheet.rows[first], sheet.rows[texts[-1]], width)):
        return first
    return texts[-1]


def _has_numbered_places(row: Row, above: Row, width: int) -> bool:
    return len(above) < width - 1 and all(re.fullmatch(r"\d+", cell_text(cell)) for cell in list(row.values())[1:])


def _title_rows(sheet: FileSheet, above: list[int]) -> list[int]:
    """Those between the header and any other table above it."""
    titles = []
    for number in reversed(above[-_SEARCHED_ROWS:]):
        if sum(map(is_figure, sheet.rows[number].values())) > 1:
            break
        titles.append(number)
    return titles


def _is_lower_header(row: Row, headers: dict[int, str], form: Form) -> bool:
    """Names under a spanning header, with nothing under the headers that span both rows."""
    if not (form.across or form.is_list) or len(row) < 2 or min(headers) in row or _only_units(row):
        return False
    named = [column for column, text in headers.items() if names_a_column(text, form)]
    plain = all(isinstance(cell, str) and not is_figure(cell) and not is_dash(cell) for cell in row.values())
    return plain and any(column not in headers for column in row) and any(column not in row for column in named)


def _unit(cell: Cell) -> str:
    """The unit that a cell below the header gives, as in "(m)", "Distance (m)" or just "Distance"."""
    text = cell_text(cell)
    if is_unit(text):
        return text.strip("()[]（） ")
    ranks = ((*header_rank(text, measure), measure) for measure in (schema.DISTANCE, schema.TRAVEL_TIME))
    return next((unit or measure.unit for rank, unit, measure in ranks if rank >= SYNONYM), "")


def _only_units(row: Row) -> bool:
    return all(isinstance(cell, str) and (is_dash(cell) or _unit(cell)) for cell in row.values())


def _is_row_of_units(row: Row, form: Form) -> bool:
    """A stockpile may be called M, and a material Bags: a name in the first column is never a unit."""
    named = cell_text(row.get(1))
    is_unnamed = not named or (header_key(named) in ("unit", "單位") and not form.heads_a_column(named))
    return is_unnamed and _only_units(row)
