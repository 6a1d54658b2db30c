"""Reading .xlsx and .xlsm in one pass.

openpyxl needs two passes to tell a blank from a formula with no saved value, and is several times slower on each.
"""

import posixpath
import re
from zipfile import ZipFile

from floodplanner.files.reading.formats.rich_text import Font, Run, standing_text
from floodplanner.files.reading.formats.xlsx_styles import FONT_TAGS, Styles, read_styles, restyled
from floodplanner.files.reading.formats.xml_parts import Attributes, LocalNames, elements, stream
from floodplanner.files.reading.grid import Cell, FileSheet, Row, Unreadable, column_number, damaged, iso_date
from floodplanner.files.reading.limits import Budget, check_blanks, check_count

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_RANGE = re.compile(r"([A-Z]+)(\d+):[A-Z]+(\d+)")
_TRUE = ("1", "true")
_RARE_TAGS = {"si", "is", "r", "rPr", "rPh", "mergeCell", "col", "filterColumn", *FONT_TAGS}
_LARGE_BYTES = 20_000_000


def read_xlsx(archive: ZipFile) -> list[FileSheet]:
    (book_part,) = (part for kind, part in _relations(archive, "").values() if kind == "officeDocument")
    relations = _relations(archive, book_part)
    parts = dict(relations.values())
    book = elements(archive, book_part, "sheet", "workbookPr", "calcPr")
    flags = {key for tag, attributes in book if tag != "sheet" for key, value in attributes.items() if value in _TRUE}
    listed = [(each, *relations.get(each.get("id", ""), ("", ""))) for tag, each in book if tag == "sheet"]
    listed = [(attributes, kind, part) for attributes, kind, part in listed if kind == "worksheet"]
    check_count(0, sheets=len(listed))
    _count_large_sheets(archive, [part for _, _, part in listed])
    parser = _SheetParser(read_styles(archive, parts.get("styles"), "date1904" in flags), "fullCalcOnLoad" in flags)
    if "sharedStrings" in parts:
        parser.read(archive, parts["sharedStrings"], FileSheet(""))
    return [
        parser.read(
            archive, part, FileSheet(attributes["name"], hidden=attributes.get("state", "visible") != "visible")
        )
        for attributes, _, part in listed
    ]


def _relations(archive: ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of each part that this one refers to, by id."""
    folder, name = posixpath.split(part.replace("\\", "/").removeprefix("./"))
    # Some writers name the parts with backslashes, a leading slash or dot, or other capitals.
    spelling = {posixpath.normpath(path.replace("\\", "/")).lstrip("/").lower(): path for path in archive.namelist()}
    listing = spelling.get(posixpath.join(folder, "_rels", f"{name}.rels").lstrip("/").lower())
    relations = {}
    for _, each in elements(archive, listing, "Relationship") if listing else ():
        path = posixpath.normpath(posixpath.join(folder, each["Target"].replace("\\", "/"))).lstrip("/")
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


def _has_filtered_table(archive: ZipFile, part: str) -> bool:
    tables = (path for kind, path in _relations(archive, part).values() if kind == "table")
    return any(elements(archive, path, "filterColumn") for path in tables)


def _is_hidden(attributes: Attributes, size: str) -> bool:
    """A row or a column that is dragged shut, to less than one point or letter, is out of sight too."""
    return attributes.get("hidden") in _TRUE or attributes.get(size, "1").startswith("0")


def _unescaped(stored: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), stored) if "_x" in stored else stored


class _SheetParser:
    """Reads the shared strings, and then each sheet."""

    def __init__(self, styles: Styles, uncalculated: bool) -> None:
        self.styles, self.uncalculated = styles, uncalculated
        self.strings: list[str | list[Run]] = []
        self.budget, self.local = Budget(), LocalNames()
        self.columns: dict[str, int] = {}
        self.pieces: list[str] = []
        self.attributes: Attributes = {}
        self.row_attributes: Attributes = {}
        self.row: Row = {}
        self.value, self.phonetic = "", False
        self.runs: list[Run] = []
        self.font: Font | None = None
        self.formula: str | None = None

    def read(self, archive: ZipFile, part: str, sheet: FileSheet) -> FileSheet:
        self.sheet, self.row_number, self.column, self.filtered = sheet, 0, 0, False
        stream(archive, part, self._start, self._end, self.pieces.append)
        markings = sheet.markings
        if markings.hidden_rows and (self.filtered or _has_filtered_table(archive, part)):
            markings.folded_rows |= markings.hidden_rows
            markings.hidden_rows.clear()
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
            self.row_attributes = attributes
        elif tag in _RARE_TAGS:
            self._start_rare(tag, attributes)

    def _start_rare(self, tag: str, attributes: Attributes) -> None:
        if tag in ("si", "is", "r"):
            self.font = None
        elif tag == "rPr":
            self.font = Font()
        elif tag in FONT_TAGS and self.font:
            self.font = restyled(self.font, tag, attributes)
        elif tag == "rPh":
            self.phonetic = True
        elif tag == "mergeCell" and (match := _RANGE.fullmatch(attributes.get("ref", ""))):
            self.sheet.merged.append((column_number(match[1]), int(match[2]), int(match[3])))
        elif tag == "col" and _is_hidden(attributes, "width"):
            self.sheet.markings.hidden_columns.append(range(int(attributes["min"]), int(attributes["max"]) + 1))
        elif tag == "filterColumn":
            self.filtered = True

    def _end(self, tag: str) -> None:
        tag = self.local[tag]
        if tag == "c":
            if (self.value or self.runs or self.formula is not None) and (cell := self._cell()) != "":
                self.row[self.column] = cell
        elif tag == "v":
            self.value = "".join(self.pieces)
        elif tag == "t" and not self.phonetic:
            self.runs.append((_unescaped("".join(self.pieces)), self.font))
        elif tag == "row" and self.row:
            self._end_row()
        elif tag == "si":
            self.strings.append(self._take_text())
            check_count(len(self.strings))
        elif tag == "f":
            self.formula = "".join(self.pieces)
        elif tag == "rPh":
            self.phonetic = False

    def _end_row(self) -> None:
        self.budget.spend(len(self.row))
        self.sheet.rows.setdefault(self.row_number, {}).update(self.row)
        if len(self.row_attributes) > 1 and _is_hidden(self.row_attributes, "ht"):
            markings, grouped = self.sheet.markings, self.row_attributes.get("outlineLevel", "0") != "0"
            (markings.folded_rows if grouped else markings.hidden_rows).add(self.row_number)

    def _take_text(self) -> str | list[Run]:
        runs, self.runs = self.runs, []
        return runs[0][0].strip() if len(runs) == 1 and runs[0][1] is None else runs

    def _cell(self) -> Cell:
        stored = self._stored()
        if not self.styles.struck and not isinstance(stored, list):
            return stored
        font = self.styles.fonts.get(self.attributes.get("s", "0"), Font())
        if isinstance(stored, list):
            return standing_text(stored, font._replace(raised=False), self.sheet.markings, self.row_number, self.column)
        if font.struck and stored != "":
            self.sheet.markings.strike(self.row_number, self.column)
        return stored

    def _stored(self) -> Cell | list[Run]:
        if self.runs:
            # Some writers store the text a second time, as a value.
            return self._take_text()
        kind, value = self.attributes.get("t", "n"), self.value
        # Programs that cannot calculate save no value, or save 0 and ask Excel to calculate on opening.
        if self.formula is not None and kind != "str" and (not value or (value == "0" and self.uncalculated)):
            return Unreadable(f"={self.formula or '…'}")
        if kind == "n":
            dress = self.styles.dressers.get(self.attributes.get("s", "0"))
            return dress(float(value)) if dress else float(value)
        if kind == "s":
            return self.strings[int(value)]
        if kind == "e":
            return Unreadable(value)
        if kind == "b":
            return "TRUE" if value in _TRUE else "FALSE"
        if kind == "d" and value[4:5] == "-":
            return iso_date(value)
        return _unescaped(value).strip()
