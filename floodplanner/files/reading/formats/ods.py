"""Reading OpenDocument spreadsheets, without ever expanding their long runs of empty cells."""

import datetime
import re
from zipfile import ZipFile

from floodplanner.files.reading.formats.xml_parts import Attributes, LocalNames, elements, stream
from floodplanner.files.reading.grid import Cell, Dressed, Percentage, Row, Sheet, Unreadable, protected
from floodplanner.files.reading.limits import Budget, check_count

_DURATION = re.compile(r"P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n", "p": "\n"}
_ASIDES = ("annotation", "frame", "shapes", "custom-shape")
_CELLS = ("table-cell", "covered-table-cell")


def read_ods(archive: ZipFile) -> list[Sheet]:
    manifest = "META-INF/manifest.xml"
    if manifest in archive.namelist() and elements(archive, manifest, "encryption-data"):
        raise protected()
    parser = _Parser()
    stream(archive, "content.xml", parser.start, parser.end, parser.text)
    return parser.sheets


class _Parser:
    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self.budget, self.local = Budget(), LocalNames()
        self.row: Row = {}
        self.cell: Attributes = {}
        self.pieces: list[str] = []
        self.hidden_styles: set[str] = set()
        self.style = ""
        self.row_number = self.column = self.repeats = self.asides = self.paragraphs = 0

    def start(self, tag: str, prefixed: Attributes) -> None:
        tag = self.local[tag]
        self.asides += tag in _ASIDES
        if self.asides:
            return
        attributes = {self.local[key]: value for key, value in prefixed.items()}
        if tag in _CELLS:
            self.cell, self.pieces = attributes, []
            if "error" in (value for key, value in prefixed.items() if key.endswith("value-type")):
                self.cell["value-type"] = "error"
        elif tag in _SPACES:
            self.pieces.append(_SPACES[tag] * min(int(attributes.get("c", 1)), 100))
            self.paragraphs += tag == "p"
        elif tag == "table-row":
            self.row, self.column, self.repeats = {}, 1, int(attributes.get("number-rows-repeated", 1))
        elif tag == "table":
            hidden = attributes.get("style-name") in self.hidden_styles
            self.sheets.append(Sheet(attributes.get("name", ""), hidden=hidden))
            self.row_number = 1
            check_count(0, sheets=len(self.sheets))
        elif tag == "style":
            self.style = attributes.get("name", "")
        elif tag == "table-properties" and attributes.get("display") == "false":
            self.hidden_styles.add(self.style)

    def text(self, piece: str) -> None:
        if self.paragraphs and not self.asides:
            self.pieces.append(piece)

    def end(self, tag: str) -> None:
        tag = self.local[tag]
        if self.asides:
            self.asides -= tag in _ASIDES
        elif tag == "p":
            self.paragraphs -= 1
        elif tag in _CELLS:
            repeats, spanned = (int(self.cell.get(f"number-{key}", 1)) for key in ("columns-repeated", "rows-spanned"))
            if tag == "table-cell" and (cell := self._cell()) != "":
                check_count(len(self.row) + repeats)
                self.row |= dict.fromkeys(range(self.column, self.column + repeats), cell)
                if spanned > 1:
                    self.sheets[-1].merged.append((self.column, self.row_number, self.row_number + spanned - 1))
            self.column += repeats
        elif tag == "table-row":
            if self.row:
                self.budget.spend(len(self.row) * self.repeats, self.repeats)
                self.sheets[-1].rows |= dict.fromkeys(range(self.row_number, self.row_number + self.repeats), self.row)
            self.row_number += self.repeats

    def _cell(self) -> Cell:
        kind, shown = self.cell.get("value-type"), "".join(self.pieces).strip()
        if kind == "error" or ("formula" in self.cell and shown.startswith(("#", "Err:"))):
            return Unreadable(shown)
        if kind is None and "formula" in self.cell and not self.pieces:
            return Unreadable("=" + self.cell["formula"].partition("=")[2])
        if kind in ("float", "percentage", "currency") and "value" in self.cell:
            number = float(self.cell["value"])
            suffix = re.fullmatch(r"[-\d.,\s]+([^\W\d]+)", shown)
            if suffix or re.fullmatch(r"0\d+", shown):
                return Dressed(number, shown, suffix[1] if suffix else "")
            return Percentage(number) if kind == "percentage" else number
        if kind == "date":
            return datetime.date.fromisoformat(self.cell["date-value"][:10])
        if kind == "time" and (parts := _DURATION.fullmatch(self.cell["time-value"])):
            days, hours, minutes, seconds = (float(part or 0) for part in parts.groups())
            return datetime.timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds)
        return shown
