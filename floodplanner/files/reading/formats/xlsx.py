"""Reading .xlsx and .xlsm in one pass.

openpyxl needs two passes to tell a blank from a formula with no saved value, and is several times slower on each.
"""

import datetime
import posixpath
import re
from collections.abc import Callable
from zipfile import ZipFile

from floodplanner.files.reading.formats.number_formats import dresser
from floodplanner.files.reading.formats.xml_parts import Attributes, LocalNames, elements, stream
from floodplanner.files.reading.grid import Cell, Row, Sheet, Unreadable, column_number, damaged
from floodplanner.files.reading.limits import Budget, check_blanks, check_count

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_RANGE = re.compile(r"([A-Z]+)(\d+):[A-Z]+(\d+)")
_TRUE = ("1", "true")
_LARGE_BYTES = 20_000_000


def read_xlsx(archive: ZipFile) -> list[Sheet]:
    (book_part,) = (part for kind, part in _relations(archive, "").values() if kind == "officeDocument")
    relations = _relations(archive, book_part)
    parts = dict(relations.values())
    book = elements(archive, book_part, "sheet", "workbookPr", "calcPr")
    flags = {key for tag, attributes in book if tag != "sheet" for key, value in attributes.items() if value in _TRUE}
    listed = [(each, *relations.get(each.get("id", ""), ("", ""))) for tag, each in book if tag == "sheet"]
    listed = [(attributes, kind, part) for attributes, kind, part in listed if kind == "worksheet"]
    check_count(0, sheets=len(listed))
    _count_large_sheets(archive, [part for _, _, part in listed])
    parser = _Parser(_dressers(archive, parts.get("styles"), "date1904" in flags), "fullCalcOnLoad" in flags)
    if "sharedStrings" in parts:
        parser.read(archive, parts["sharedStrings"], Sheet(""))
    return [
        parser.read(archive, part, Sheet(attributes["name"], hidden=attributes.get("state", "visible") != "visible"))
        for attributes, _, part in listed
    ]


def _relations(archive: ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of each part that this one refers to, by id."""
    folder, name = posixpath.split(part)
    spelling = {path.lower(): path for path in archive.namelist()}
    relations = {}
    for _, each in elements(archive, posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship"):
        path = posixpath.normpath(posixpath.join(folder, each["Target"])).lstrip("/")
        relations[each["Id"]] = (each["Type"].rpartition("/")[2], spelling.get(path.lower(), path))
    return relations


def _count_large_sheets(archive: ZipFile, parts: list[str]) -> None:
    """Counts without parsing, so that a file that is too large is refused at once."""
    filled = blank = 0
    for part in parts if sum(archive.getinfo(part).file_size for part in parts) > _LARGE_BYTES else ():
        with archive.open(part) as file:
            while chunk := file.read(1 << 20):
                filled += chunk.count(b"<v>") + chunk.count(b"<is>")
                blank += chunk.count(b"/>")
                check_count(filled)
                check_blanks(blank)


def _dressers(archive: ZipFile, part: str | None, from_1904: bool) -> dict[str, Callable[[float], Cell]]:
    codes: dict[str, str] = {}
    formats: list[str] = []
    section = ""
    sections = ("numFmts", "cellStyleXfs", "cellXfs", "dxfs")
    for tag, attributes in elements(archive, part, "numFmt", "xf", *sections) if part else ():
        if tag in sections:
            section = tag
        elif section == "numFmts":
            codes[attributes["numFmtId"]] = attributes.get("formatCode", "")
        elif section == "cellXfs":
            formats.append(attributes.get("numFmtId", "0"))
    by_format = {each: dresser(int(each), codes.get(each), from_1904) for each in set(formats)}
    return {str(style): dress for style, each in enumerate(formats) if (dress := by_format[each])}


def _text(stored: str) -> str:
    return (_ESCAPE.sub(lambda match: chr(int(match[1], 16)), stored) if "_x" in stored else stored).strip()


class _Parser:
    """Reads the shared strings, and then each sheet."""

    def __init__(self, dressers: dict[str, Callable[[float], Cell]], uncalculated: bool) -> None:
        self.dressers, self.uncalculated = dressers, uncalculated
        self.strings: list[str] = []
        self.budget, self.local = Budget(), LocalNames()
        self.columns: dict[str, int] = {}
        self.pieces: list[str] = []
        self.attributes: Attributes = {}
        self.row: Row = {}
        self.value, self.phonetic = "", False
        self.formula: str | None = None

    def read(self, archive: ZipFile, part: str, sheet: Sheet) -> Sheet:
        self.sheet, self.row_number, self.column = sheet, 0, 0
        stream(archive, part, self._start, self._end, self.pieces.append)
        return sheet

    def _start(self, tag: str, attributes: Attributes) -> None:
        tag = self.local[tag]
        self.pieces.clear()
        if tag == "c":
            self.attributes, self.value, self.formula = attributes, "", None
            letters = attributes.get("r", "").rstrip("0123456789")
            if letters and letters not in self.columns:
                if not re.fullmatch("[A-Z]{1,3}", letters):
                    raise damaged()
                self.columns[letters] = column_number(letters)
            self.column = self.columns[letters] if letters else self.column + 1
        elif tag == "row":
            self.row, self.row_number, self.column = {}, int(attributes.get("r", self.row_number + 1)), 0
        elif tag == "si":
            self.value = ""
        elif tag == "rPh":
            self.phonetic = True
        elif tag == "mergeCell" and (match := _RANGE.fullmatch(attributes.get("ref", ""))):
            self.sheet.merged.append((column_number(match[1]), int(match[2]), int(match[3])))

    def _end(self, tag: str) -> None:
        tag = self.local[tag]
        if tag == "c":
            if (self.value or self.formula is not None) and (cell := self._cell()) != "":
                self.row[self.column] = cell
        elif tag == "v" or (tag == "t" and not self.phonetic):
            self.value += "".join(self.pieces)
        elif tag == "row" and self.row:
            self.budget.spend(len(self.row))
            self.sheet.rows.setdefault(self.row_number, {}).update(self.row)
        elif tag == "si":
            self.strings.append(_text(self.value))
            check_count(len(self.strings))
        elif tag == "f":
            self.formula = "".join(self.pieces)
        elif tag == "rPh":
            self.phonetic = False

    def _cell(self) -> Cell:
        kind, value = self.attributes.get("t", "n"), self.value
        # Programs that cannot calculate save no value, or save 0 and ask Excel to calculate on opening.
        if self.formula is not None and kind != "str" and (not value or (value == "0" and self.uncalculated)):
            return Unreadable(f"={self.formula or '…'}")
        if kind == "n":
            dress = self.dressers.get(self.attributes.get("s", "0"))
            return dress(float(value)) if dress else float(value)
        if kind == "s":
            return self.strings[int(value)]
        if kind == "e":
            return Unreadable(value)
        if kind == "b":
            return "TRUE" if value in _TRUE else "FALSE"
        if kind == "d" and value[4:5] == "-":
            return datetime.date.fromisoformat(value[:10])
        return _text(value)
