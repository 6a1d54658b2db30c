"""Finding where in a sheet a table stands: below titles, under a header of one or two rows."""

import re
from dataclasses import dataclass
from itertools import islice

from floodplanner.domain import schema
from floodplanner.files.reading.cells.numbers import is_dash, is_figure, is_no_road
from floodplanner.files.reading.cells.units import is_unit, without_unit
from floodplanner.files.reading.cells.words import LIKE, SYNONYM, header_key, header_rank
from floodplanner.files.reading.file_reading import Reading
from floodplanner.files.reading.grid import Cell, FileSheet, Row, cell_text
from floodplanner.files.reading.layout.forms import Form

_SEARCHED_ROWS = 60
_SEARCHED_CELLS = 40


@dataclass
class Frame:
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

    def spanning(self, column: int) -> tuple[str, int]:
        """The text that spans this column in the row above the header, and the column in which it stands."""
        above = self.sheet.rows.get(self.header_row - 1, {})
        first = max((each for each in above if each <= column), default=0)
        return cell_text(above.get(first)), first

    def cells(self, column: int, most: int | None = None) -> list[Cell]:
        rows = self.sheet.rows
        return [cell for number in self.body[:most] if (cell := rows[number].get(column)) is not None]

    def repeats_header(self, row: Row) -> bool:
        same = sum(isinstance(cell, str) and self.headers.get(column) == cell for column, cell in row.items())
        return same >= max(2, len(row) - 1) and not any(isinstance(cell, float) for cell in row.values())


def find_frame(sheet: FileSheet, form: Form, reading: Reading) -> Frame:
    numbers = sorted(sheet.rows)
    chosen = {header_key(key) for key in reading.choices.roles if isinstance(key, str)}
    header_row = reading.choices.header_row
    if header_row is None:
        header_row = _header_row(sheet, numbers, form, chosen)
    above = [number for number in numbers if number < header_row]
    body = [number for number in numbers if number > header_row]
    headers = {column: cell_text(cell) for column, cell in sheet.rows.get(header_row, {}).items()}
    if above and above[-1] == header_row - 1:
        # A header merged over two rows stands in the upper one.
        upper = {column: cell_text(cell) for column, cell in sheet.rows[above[-1]].items()}
        headers = {column: text for column, text in upper.items() if _names_a_column(text, form)} | headers
    titles = [cell_text(cell) for number in _title_rows(sheet, above) for cell in sheet.rows[number].values()]
    if body and headers and _is_lower_header(sheet.rows[body[0]], headers, form):
        titles += headers.values()
        header_row = body.pop(0)
        headers |= {column: cell_text(cell) for column, cell in sheet.rows[header_row].items()}
    units = {}
    if body and headers and _is_row_of_units(sheet.rows[body[0]], form):
        units = {column: unit for column, cell in sheet.rows[body.pop(0)].items() if (unit := _unit(cell))}
        for column in sorted(units) if form.is_lanes else ():
            # A site's name spans its distance and its time.
            if column - 1 in units and column - 1 in headers:
                headers.setdefault(column, headers[column - 1])
    score = _score(dict(headers), form, chosen) if reading.importing else 0
    return Frame(sheet, header_row, dict(sorted(headers.items())), units, body, titles, score)


def _names_a_column(text: str, form: Form) -> bool:
    return any(header_rank(text, column)[0] >= LIKE for column in form.columns)


def _score(row: Row, form: Form, chosen: set[str]) -> int:
    """Headers that we know count for a row being the header, and figures against it."""
    if _only_units(row) and not any(form.heads_a_column(cell_text(cell)) for cell in row.values()):
        return 0
    known, figures = set(), 0
    for cell in islice(row.values(), _SEARCHED_CELLS):
        text = cell_text(cell)
        if header_key(text) in chosen or _names_a_column(text, form):
            known.add(text)
        elif form.heads_a_column(text) or form.heads_a_column(without_unit(text)[0]):
            known.add(text)
            figures += not isinstance(cell, str)
        else:
            figures += 2 * (is_figure(cell) or is_no_road(cell))
    return len(known) - figures


def _header_row(sheet: FileSheet, numbers: list[int], form: Form, chosen: set[str]) -> int:
    searched = numbers[:_SEARCHED_ROWS]
    if not searched:
        return 0
    first = sheet.rows[searched[0]]
    own = [each for each in (form.table.columns if form.across else form.columns) if each.since_format == 1]
    if all(first.get(n) == column.header for n, column in enumerate(own, 1)) and len(first) > 1:
        return searched[0]
    scores = {number: _score(sheet.rows[number], form, chosen) for number in searched}
    best = max(searched, key=scores.__getitem__)
    if scores[best] >= 2:
        return best
    # The comments of a text file may hold separators, and so look like a row of a table.
    by_shape = _header_by_shape(sheet, [each for each in searched if not _is_comment(sheet.rows[each])])
    if by_shape is None or (scores[best] == 1 and not form.across):
        return best if scores[best] >= 1 else searched[0]
    row = sheet.rows[by_shape].values()
    is_data = any(map(is_figure, row)) and sum(isinstance(cell, str) and form.heads_a_column(cell) for cell in row) > 1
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
    if not form.across or len(row) < 2 or min(headers) in row or _only_units(row):
        return False
    named = [column for column, text in headers.items() if _names_a_column(text, form)]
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
