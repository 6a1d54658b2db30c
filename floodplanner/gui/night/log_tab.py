"""The log, newest first, to read and to correct."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QWidget

from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.night.records import Entry, kind_name
from floodplanner.gui.night.board_table import BoardTable, Cell, Text
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.night.entering import Entering
from floodplanner.gui.results.panels import column
from floodplanner.gui.widgets.basics import Button, Label, Tone, row
from floodplanner.reports.night import wording


class LogTab(QWidget):
    """A row's key is its entry's number in the log, as in `Problem.row`."""

    def __init__(self, duty: Duty, entering: Entering) -> None:
        super().__init__()
        self._duty, self._entering = duty, entering
        self.table = BoardTable(tr("Log"), ((tr("Time"), 0), (tr("Entry"), 0), (tr("Details"), 1)), searched=False)
        self.table.when_empty = tr("When a site calls, press F2.")
        self.correct, self.remove = Button(tr("Correct…"), self._correct), Button(tr("Remove…"), self._remove)
        self.table.pressed_in.connect(self._correct)
        self.table.row_chosen.connect(self._enable)
        delete = QShortcut(QKeySequence.StandardKey.Delete, self.table, self._remove)
        delete.setContext(Qt.ShortcutContext.WidgetShortcut)
        advice = tr("Newest first. Enter corrects an entry, and Delete removes it. The board follows.")
        bar = row(Label(advice, "muted", wrap=True), self.correct, self.remove)
        bar.setStretch(0, 1)
        column(self.table, parent=self).insertLayout(0, bar)

    def refresh(self) -> None:
        problems: dict[str, list[Problem]] = {}
        for problem in self._duty.situation.problems:
            problems.setdefault(problem.row[0], []).append(problem)
        entries = wording.with_deliveries_filled_in(self._duty.situation, self._duty.document.project.log)
        numbered = sorted(enumerate(entries, 1), key=lambda each: each[1].minute)
        self.table.show_rows({str(n): _row(entry, problems.get(str(n), [])) for n, entry in reversed(numbered)})
        self._enable()

    def _chosen(self) -> Entry | None:
        return self._duty.document.project.log[int(self.table.chosen) - 1] if self.table.chosen else None

    def _enable(self) -> None:
        for button in (self.correct, self.remove):
            button.setEnabled(bool(self.table.chosen))

    def _correct(self) -> None:
        if entry := self._chosen():
            self._entering.correct(entry)

    def _remove(self) -> None:
        if entry := self._chosen():
            self.table.choose("")  # Its number passes to another entry.
            self._entering.remove(entry)


def _row(entry: Entry, problems: list[Problem]) -> list[Cell]:
    tone: Tone | None = None if not problems else "warning" if all(each.warning for each in problems) else "error"
    details = Text(
        wording.entry_details(entry, entry.time), tone=tone, body="\n".join(each.message for each in problems)
    )
    return [Text(wording.dated(entry.time)), Text(kind_name(entry.kind)), details]
