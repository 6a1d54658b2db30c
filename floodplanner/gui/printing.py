"""Sending pages to a printer, and saying so only if it took them all."""

import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from PySide6.QtGui import QPagedPaintDevice
from PySide6.QtWidgets import QWidget

from floodplanner.domain.errors import FloodplannerError, SaveError
from floodplanner.domain.language import tr
from floodplanner.gui import dialogs
from floodplanner.gui.document import Document

_ENDING_BYTES = 32


def print_pages(
    parent: QWidget,
    document: Document,
    title: str,
    paint: Callable[[QPagedPaintDevice], object],
) -> None:
    """Asks which printer, and calls `paint` on a worker thread."""
    from PySide6.QtPrintSupport import QPrintDialog, QPrinter

    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(title)
    dialog = QPrintDialog(printer, parent)
    dialog.setOption(QPrintDialog.PrintDialogOption.PrintPageRange, False)
    accepted = dialog.exec()
    dialog.deleteLater()
    window = parent.window()  # A switch of language may take the page away meanwhile.

    def work(_: object) -> None:
        paint(printer)
        if printer.printerState() in (QPrinter.PrinterState.Aborted, QPrinter.PrinterState.Error):
            raise SaveError(tr("The printer did not take the job. Check it, or save a PDF instead."))
        if printer.outputFileName().lower().endswith(".pdf"):
            _check_ending(printer.outputFileName())

    def done(_: object) -> None:
        document.notified.emit(tr("“{title}” was sent to the printer.").format(title=title))

    def failed(error: FloodplannerError) -> None:
        message = tr("“{title}” was not printed.").format(title=title)
        document.notified.emit(message)
        dialogs.report(window, message, error)

    if accepted:
        document.tasks.start(f"write {id(printer)}", tr("Printing"), work, done, failed)


def _check_ending(name: str) -> None:
    """Printing to a file, Qt reports success even when the disk is full. A whole PDF ends with its mark."""
    with suppress(OSError), Path(name).open("rb") as file:
        file.seek(-_ENDING_BYTES, os.SEEK_END)
        if b"%%EOF" in file.read(_ENDING_BYTES):
            return
    raise SaveError(tr("{path} was cut off. Check that its disk has room, and print again.").format(path=name))
