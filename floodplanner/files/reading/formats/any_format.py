"""Opening any supported file as sheets. Its contents tell its format, since extensions often lie."""

import io
import re
import zlib
from pathlib import Path
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from floodplanner.domain.errors import InputError, Problem
from floodplanner.domain.language import tr
from floodplanner.files.reading import limits
from floodplanner.files.reading.formats.xlsx import read_xlsx
from floodplanner.files.reading.grid import FileError, FileSheet, damaged, protected
from floodplanner.locations import is_folder

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt", ".htm", ".html")
_MARKUP = re.compile(
    r"\s*(<(\?xml|!|(html|head|body|meta|style|link|table"
    r"|div|span|form|font|center|p|h\d)[\s>])|mime-version:)",
    re.IGNORECASE,
)
_DAMAGE = (BadZipFile, ExpatError, zlib.error, EOFError, LookupError, ValueError, OverflowError, RuntimeError, OSError)


def read_sheets(path: Path, encoding: str = "") -> list[FileSheet]:
    """Raises InputError if the file cannot be read at all."""
    try:
        sheets = _parse(_contents(path), path, encoding)
        if not any(sheet.rows for sheet in sheets):
            raise FileError(tr("This file is empty. Save or export it again."))
    except FileError as error:
        raise InputError([Problem(str(error), file=path.name or str(path))]) from error
    return sheets


def _contents(path: Path) -> bytes:
    if path.name.startswith("~$"):
        raise FileError(tr("This is Excel's lock file, not a workbook. Open {name}.").format(name=path.name[2:]))
    try:
        if is_folder(path):
            raise FileError(tr("This is a folder. Choose a file."))
        limits.check_megabytes(path.stat().st_size, limits.MOST_FILE_MB)
        with path.open("rb") as file:
            # A pipe has no size to check beforehand.
            contents = file.read((limits.MOST_FILE_MB + 1) * 10**6)
    except FileNotFoundError as error:
        raise FileError(tr("There is no such file. Check its name and folder.")) from error
    except OSError as error:
        message = tr("This file cannot be opened ({reason}). Close it in other programs, or copy it to another folder.")
        raise FileError(message.format(reason=error.strerror or error)) from error
    limits.check_megabytes(len(contents), limits.MOST_FILE_MB)
    return contents


def _parse(contents: bytes, path: Path, encoding: str) -> list[FileSheet]:
    try:
        if contents.startswith(b"PK\x03\x04"):
            return _unpack(ZipFile(io.BytesIO(contents)))
        if contents.startswith(b"\xd0\xcf\x11\xe0"):
            from floodplanner.files.reading.formats.xls import read_xls

            return read_xls(contents)
    except FileError:
        raise
    except _DAMAGE as error:
        raise damaged() from error
    is_tagged = contents[:100].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<")
    claims_zip = path.suffix.lower() in (".xlsx", ".xlsm", ".ods")
    if contents.startswith(b"%PDF") or (contents and claims_zip and not is_tagged):
        raise damaged()
    return [_read_text(contents, encoding)]


def _read_text(contents: bytes, encoding: str) -> FileSheet:
    from floodplanner.files.reading.formats.delimited import read_delimited
    from floodplanner.files.reading.formats.encodings import decode

    text, note = decode(contents, encoding)
    if _MARKUP.match(text):
        from floodplanner.files.reading.formats.web_page import read_web_page

        sheet = read_web_page(text)
    else:
        sheet = read_delimited(text)
    sheet.note = note
    return sheet


def _unpack(archive: ZipFile) -> list[FileSheet]:
    parts = archive.infolist()
    if any(part.flag_bits & 1 or part.filename == "encrypted-package" for part in parts):
        raise protected()
    # zipfile never unpacks more than a part declares, so this bounds the work.
    limits.check_megabytes(sum(part.file_size for part in parts), limits.MOST_UNPACKED_MB)
    if "content.xml" in archive.namelist():
        from floodplanner.files.reading.formats.ods import read_ods

        return read_ods(archive)
    return read_xlsx(archive)
