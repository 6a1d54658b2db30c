"""Sending dispatch orders to a printer."""

from PySide6.QtWidgets import QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.gui.document import Document


def print_orders(parent: QWidget, document: Document, project: Project, plan: Plan) -> None:
    from PySide6.QtPrintSupport import QPrintDialog, QPrinter

    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(tr("Dispatch orders"))
    dialog = QPrintDialog(printer, parent)
    dialog.setOption(QPrintDialog.PrintDialogOption.PrintPageRange, False)
    accepted = dialog.exec()
    dialog.deleteLater()

    def work(_: object) -> None:
        from floodplanner.reports.pdf import print_document

        print_document(project, plan, printer)

    def done(_: object) -> None:
        document.notified.emit(tr("The orders were sent to the printer."))

    if accepted:
        document.tasks.start(f"write {id(printer)}", tr("Printing the orders"), work, done)
