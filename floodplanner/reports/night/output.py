"""The night's paperwork as an Excel workbook, as a PDF, or on a printer."""

import os
from typing import TYPE_CHECKING

from floodplanner.files.atomic import replacing
from floodplanner.reports.night.documents import Paperwork
from floodplanner.reports.night.tables import ROOM_TO_SIGN

if TYPE_CHECKING:
    from floodplanner.reports.pdf.night import Printer


def write_pdf(paperwork: Paperwork, path: str | os.PathLike[str]) -> None:
    """Raises SaveError, and leaves the old file whole, if the file cannot be written."""
    from floodplanner.reports.pdf.night import laid_out

    content = laid_out(paperwork).as_pdf()
    with replacing(path) as file:
        file.write(content)


def print_paperwork(paperwork: Paperwork, printer: "Printer") -> None:
    """Raises SaveError if the printer does not take the pages."""
    from floodplanner.reports.pdf.night import laid_out

    laid_out(paperwork).paint(printer)


def write_xlsx(paperwork: Paperwork, path: str | os.PathLike[str]) -> None:
    """Raises SaveError, and leaves the old file whole, if the file cannot be written."""
    from floodplanner.reports.excel.book import Book
    from floodplanner.reports.excel.sheet import column_widths

    book = Book()
    if with_words := [part for part in paperwork.parts if part.headline]:
        summary = book.add_sheet(with_words[0].name, [100])
        summary.say("title", paperwork.title)
        summary.say("note", paperwork.footer)
        said: set[str] = set()
        for part in with_words:
            summary.say("headline", part.headline)
            summary.say("prose", *(note for note in part.notes if note not in said))
            said.update(part.notes)
        for role in (role for part in with_words for role in part.signatures):
            summary.skip()
            summary.say("note", f"{role}  {ROOM_TO_SIGN}")
    for part in paperwork.parts:
        if part.layout in ("slips", "lists"):
            sheet = book.add_sheet(part.name, column_widths(part.tables))
            for table in part.tables:
                if sheet.last_row:
                    sheet.break_page()
                sheet.say("heading", table.title)
                sheet.say("note", table.note)
                sheet.add_table(table)
                sheet.skip()
            continue
        for table in part.tables:
            sheet = book.add_sheet(table.title, column_widths([table]))
            sheet.say("title", table.title)
            sheet.say("note", table.note, f"{paperwork.title}  |  {paperwork.footer}")
            sheet.freeze(sheet.add_table(table, filtered=not table.total), table.keys)
    with replacing(path) as file:
        book.save(file)
