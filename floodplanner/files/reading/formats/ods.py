"""Reading OpenDocument spreadsheets, without ever expanding their long runs of empty cells."""

import datetime
import re
from zipfile import ZipFile

from floodplanner.files.reading.formats.rich_text import Font, Run, standing_text
from floodplanner.files.reading.formats.xml_parts import Attributes, LocalNames, elements, stream
from floodplanner.files.reading.grid import Cell, Dressed, FileSheet, Percentage, Row, Unreadable, iso_date, protected
from floodplanner.files.reading.limits import Budget, check_count

_DURATION = re.compile(r"P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n", "p": "\n"}
_ASIDES = ("annotation", "frame", "shapes", "custom-shape")
_CELLS = ("table-cell", "covered-table-cell")


def read_ods(archive: ZipFile) -> list[FileSheet]:
    manifest = "META-INF/manifest.xml"
    if manifest in archive.namelist() and elements(archive, manifest, "encryption-data"):
        raise protected()
    parser = _Parser()
    stream(archive, "content.xml", parser.start, parser.end, parser.text)
    return parser.sheets


class _Parser:
    """Reads the styles, and then each sheet."""

    def __init__(self) -> None:
        self.sheets: list[FileSheet] = []
        self.budget, self.local = Budget(), LocalNames()
        self.row: Row = {}
        self.cell: Attributes = {}
        self.runs: list[Run] = []
        self.fonts: dict[str, Font] = {}
        self.spans: list[Font | None] = [None]
        self.column_styles: list[tuple[range, str]] = []
        self.row_attributes: Attributes = {}
        self.hidden_styles: set[str] = set()
        self.style = ""
        self.row_number = self.column = self.repeats = self.asides = self.paragraphs = self.groups = 0

    def start(self, tag: str, prefixed: Attributes) -> None:
        tag = self.local[tag]
        self.asides += tag in _ASIDES
        if self.asides:
            return
        attributes = {self.local[key]: value for key, value in prefixed.items()}
        if tag in _CELLS:
            self.cell, self.runs = attributes, []
            if "error" in (value for key, value in prefixed.items() if key.endswith("value-type")):
                self.cell["value-type"] = "error"
        elif tag in _SPACES:
            self.runs.append((_SPACES[tag] * min(int(attributes.get("c", 1)), 100), self.spans[-1]))
            self.paragraphs += tag == "p"
        elif tag == "table-row":
            self.row, self.column, self.repeats = {}, 1, int(attributes.get("number-rows-repeated", 1))
            self.row_attributes = attributes
        elif tag == "span":
            self.spans.append(self.fonts.get(attributes.get("style-name", ""), self.spans[-1]))
        elif tag == "table-row-group":
            self.groups += 1
        elif tag == "table-column":
            self._start_column(attributes)
        elif tag == "text-properties":
            line, height = attributes.get("text-line-through-style", "none"), attributes.get("text-position", "0")
            self.fonts[self.style] = Font(line != "none", not height.startswith("0"))
        elif tag == "table":
            hidden = attributes.get("style-name") in self.hidden_styles
            self.sheets.append(FileSheet(attributes.get("name", ""), hidden=hidden))
            self.row_number, self.column_styles = 1, []
            check_count(0, sheets=len(self.sheets))
        elif tag == "style":
            self.style = attributes.get("name", "")
        elif tag == "table-properties" and attributes.get("display") == "false":
            self.hidden_styles.add(self.style)

    def _start_column(self, attributes: Attributes) -> None:
        first = self.column_styles[-1][0].stop if self.column_styles else 1
        columns = range(first, first + int(attributes.get("number-columns-repeated", 1)))
        self.column_styles.append((columns, attributes.get("default-cell-style-name", "")))
        if attributes.get("visibility") == "collapse":
            self.sheets[-1].markings.hidden_columns.append(columns)

    def text(self, piece: str) -> None:
        if self.paragraphs and not self.asides:
            self.runs.append((piece, self.spans[-1]))

    def end(self, tag: str) -> None:
        tag = self.local[tag]
        if self.asides:
            self.asides -= tag in _ASIDES
        elif tag == "p":
            self.paragraphs -= 1
        elif tag == "span":
            self.spans.pop()
        elif tag == "table-row-group":
            self.groups -= 1
        elif tag in _CELLS:
            repeats, spanned = (int(self.cell.get(f"number-{key}", 1)) for key in ("columns-repeated", "rows-spanned"))
            if tag == "table-cell" and (cell := self._cell()) != "":
                check_count(len(self.row) + repeats)
                self.row |= dict.fromkeys(range(self.column, self.column + repeats), cell)
                if self.column in self.sheets[-1].markings.struck.get(self.row_number, ()):
                    self.sheets[-1].markings.struck[self.row_number].update(range(self.column, self.column + repeats))
                if spanned > 1:
                    self.sheets[-1].merged.append((self.column, self.row_number, self.row_number + spanned - 1))
            self.column += repeats
        elif tag == "table-row":
            if self.row:
                self._keep_row(self.sheets[-1])
            self.row_number += self.repeats

    def _keep_row(self, sheet: FileSheet) -> None:
        self.budget.spend(len(self.row) * self.repeats, self.repeats)
        numbers, markings = range(self.row_number, self.row_number + self.repeats), sheet.markings
        sheet.rows |= dict.fromkeys(numbers, self.row)
        if self.row_number in markings.struck:
            markings.struck |= dict.fromkeys(numbers, markings.struck[self.row_number])
        if (visibility := self.row_attributes.get("visibility", "visible")) != "visible":
            (markings.folded_rows if visibility == "filter" or self.groups else markings.hidden_rows).update(numbers)

    def _shown(self) -> str:
        if not self.runs or not any(map(any, self.fonts.values())):
            return "".join([text for text, _ in self.runs]).strip()
        style = self.cell.get("style-name") or self.row_attributes.get("default-cell-style-name")
        style = style or next((name for columns, name in self.column_styles if self.column in columns), "")
        font = self.fonts.get(style, Font())
        return standing_text(self.runs, font, self.sheets[-1].markings, self.row_number, self.column)

    def _cell(self) -> Cell:
        kind, shown = self.cell.get("value-type"), self._shown()
        if kind == "error" or ("formula" in self.cell and shown.startswith(("#", "Err:"))):
            return Unreadable(shown)
        if kind is None and "formula" in self.cell and not self.runs:
            return Unreadable("=" + self.cell["formula"].partition("=")[2])
        if kind in ("float", "percentage", "currency") and "value" in self.cell:
            number = float(self.cell["value"])
            suffix = re.fullmatch(r"[-\d.,\s]+([^\W\d]+)", shown)
            if suffix or re.fullmatch(r"0\d+", shown):
                return Dressed(number, shown, suffix[1] if suffix else "")
            return Percentage(number) if kind == "percentage" else number
        if kind == "date":
            return iso_date(self.cell["date-value"])
        if kind == "time" and (parts := _DURATION.fullmatch(self.cell["time-value"])):
            days, hours, minutes, seconds = (float(part or 0) for part in parts.groups())
            return datetime.timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds)
        return shown
