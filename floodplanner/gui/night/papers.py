"""The night's paperwork, to the printer or to a file."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.gui import dialogs
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.printing import print_pages
from floodplanner.gui.writing import FileWriter, file_name
from floodplanner.reports.night import documents, output
from floodplanner.reports.night.documents import Paperwork

Paper = Callable[[Dispatch], Paperwork]


class PapersMenu(QMenu):
    """Each paper can be printed, or saved as PDF or Excel."""

    def __init__(self, page: QWidget, duty: Duty) -> None:
        super().__init__(page)
        self._page, self._duty = page, duty
        for title, paper in (
            (tr("Order slips and loading lists"), documents.slips),
            (tr("Situation report, for the next shift"), documents.situation_report),
            (tr("Report of the night"), documents.night_report),
        ):
            menu = self.addMenu(title)
            menu.addAction(tr("Print…"), partial(self.print_paper, paper))
            menu.addAction(tr("PDF…"), partial(self._save, paper, ".pdf"))
            menu.addAction(tr("Excel…"), partial(self._save, paper, ".xlsx"))

    def print_paper(self, paper: Paper = documents.slips) -> None:
        if paperwork := self._prepare(paper):
            print_pages(self._page, self._duty.document, paperwork.title, partial(output.print_paperwork, paperwork))

    def _save(self, paper: Paper, suffix: str) -> None:
        if paperwork := self._prepare(paper):
            kinds = {".pdf": (tr("PDF document"), output.write_pdf), ".xlsx": (tr("Excel workbook"), output.write_xlsx)}
            kind, write = kinds[suffix]
            name = file_name(f"{paperwork.title} {self._duty.situation.at:%Y-%m-%d %H%M}", suffix)
            FileWriter(self._page.window(), self._duty.document, kind, partial(write, paperwork)).ask(name)

    def _prepare(self, paper: Paper) -> Paperwork | None:
        """A slip in a driver's hand is an issued order, so none is printed that has not been issued."""
        duty = self._duty
        if not duty.ready and paper is not documents.night_report:
            why = str(duty.failure) if duty.failure else tr("They are being worked out. Try again in a moment.")
            dialogs.ask(self._page, tr("The orders are not ready."), why, [tr("Close")])
            return None
        if paper is documents.slips and duty.dispatch.changes:
            question, advice = tr("There are new orders that have not been issued."), tr("Issue them now, and go on?")
            if dialogs.ask(self._page, question, advice, [tr("Issue them"), tr("Cancel")]) or not duty.ready:
                return None
            if duty.dispatch.changes:
                duty.issue()
                duty.catch_up()
        return paper(duty.dispatch)
