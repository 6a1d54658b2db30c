"""Reading the tables of a web page, which is what many office systems export under the name .xls."""

import re
from html.parser import HTMLParser

from floodplanner.domain.language import tr
from floodplanner.files.reading.formats.rich_text import Font, Run, standing_text
from floodplanner.files.reading.grid import FileError, FileSheet
from floodplanner.files.reading.limits import MOST_WEB_PAGE_MB, Budget, check_megabytes

_LINES = ("p", "div", "caption", "h1", "h2", "h3", "h4", "h5", "h6", "li", "br", "table")
_UNSHOWN = ("style", "script", "title", "xml")
_VOID = ("br", "img", "input", "meta", "link", "col", "hr")
_WIDEST_SPAN = 1_000
_DEEPEST = 100


def read_web_page(text: str) -> FileSheet:
    """The tables stand one below the other, with the text between them on rows of its own, as Excel shows them."""
    if text.lstrip()[:1] != "<" or not re.search(r"<t[dh][\s>]", text, re.IGNORECASE):
        raise FileError(tr("This is a web page or XML, not a spreadsheet. Open it in Excel and save it as .xlsx."))
    check_megabytes(len(text), MOST_WEB_PAGE_MB)
    parser = _PageParser()
    parser.feed(text)
    parser.close()
    parser.finish_text()
    return parser.sheet


def _span(attributes: dict[str, str], name: str) -> int:
    digits = attributes.get(name, "").strip()
    return max(1, min(int(digits[:9]), _WIDEST_SPAN)) if digits.isdecimal() else 1


class _PageParser(HTMLParser):
    """End tags may be missing, so whatever starts also ends the cell before it."""

    def __init__(self) -> None:
        super().__init__()
        self.sheet, self.budget = FileSheet(""), Budget()
        self.runs: list[Run] = []
        self.open: list[tuple[str, Font, bool]] = [("", Font(), True)]
        """The elements around the text, each with its font and whether it is shown."""
        self.covered_until: dict[int, int] = {}
        """By column, the last row that a cell from above spans."""
        self.row = self.column = 0
        self.next_column, self.in_cell = 1, False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        style = attributes.get("style", "").replace(" ", "").lower()
        hidden = "display:none" in style or "hidden" in attributes
        if tag in ("tr", "td", "th"):
            self.finish_text()
            self._close(("tr",) if tag == "tr" else ("td", "th"))
            if tag == "tr":
                self.row, self.next_column = self.row + 1, 1
            else:
                self._start_cell(_span(attributes, "colspan"), _span(attributes, "rowspan"))
            if hidden and tag == "tr":
                self.sheet.markings.hidden_rows.add(self.row)
            hidden = False
        elif tag in _LINES:
            self._break_line(tag)
        if tag not in _VOID and len(self.open) < _DEEPEST:
            _, font, shown = self.open[-1]
            struck = font.struck or tag in ("s", "del", "strike") or "line-through" in style
            font = Font(struck, font.raised or tag in ("sup", "sub"))
            self.open.append((tag, font, shown and not hidden and tag not in _UNSHOWN))

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr"):
            self.finish_text()
        elif tag in _LINES:
            self._break_line(tag)
        self._close((tag,))

    def handle_data(self, data: str) -> None:
        _, font, shown = self.open[-1]
        if shown:
            self.runs.append((re.sub(r"\s+", " ", data), font))

    def finish_text(self) -> None:
        row, column = (self.row, self.column) if self.in_cell else (self.row + 1, 1)
        if text := standing_text(self.runs, Font(), self.sheet.markings, row, column):
            self.budget.spend(1, row not in self.sheet.rows)
            self.row, self.sheet.rows.setdefault(row, {})[column] = row, text
        self.runs, self.in_cell = [], False

    def _start_cell(self, columns: int, rows: int) -> None:
        self.row, self.column, self.in_cell = self.row or 1, self.next_column, True
        while self.covered_until.get(self.column, 0) >= self.row:
            self.column += 1
        self.next_column = self.column + columns
        if rows > 1:
            self.covered_until |= dict.fromkeys(range(self.column, self.next_column), self.row + rows - 1)
            self.sheet.merged.append((self.column, self.row, self.row + rows - 1))

    def _break_line(self, tag: str) -> None:
        if self.in_cell and tag != "table":
            self.runs.append(("\n", None))
        else:
            self.finish_text()
        if tag == "table":
            self.covered_until.clear()

    def _close(self, tags: tuple[str, ...]) -> None:
        for depth in range(len(self.open) - 1, 0, -1):
            if self.open[depth][0] in tags:
                del self.open[depth:]
                return
