"""The import dialog: choose a file, see how it was read, correct that, and take it as one undoable edit."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QDialog, QHBoxLayout, QSizePolicy, QStackedWidget, QVBoxLayout, QWidget

from floodplanner.domain import schema
from floodplanner.domain.column import Table
from floodplanner.domain.errors import FloodplannerError, Problem
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project
from floodplanner.files.importing.importer import Outcome, import_table
from floodplanner.files.importing.missing import still_missing
from floodplanner.files.importing.table_kinds import likeliest_table, sheets_to_take_first
from floodplanner.files.reading.choices import Choices, Role, Settlement
from floodplanner.files.reading.formats.any_format import SUFFIXES, read_sheets
from floodplanner.files.reading.grid import FileSheet
from floodplanner.files.reading.ledger import Fate
from floodplanner.gui import dialogs
from floodplanner.gui.document import Document
from floodplanner.gui.importing.choices_bar import ChoicesBar
from floodplanner.gui.importing.legend import Legend
from floodplanner.gui.importing.names_panel import NamesPanel
from floodplanner.gui.importing.preview import Preview
from floodplanner.gui.importing.problem_panel import ProblemPanel
from floodplanner.gui.importing.totals_panel import TotalsPanel
from floodplanner.gui.network.problem_list import describe
from floodplanner.gui.theme import COMPACT_BELOW, compact_style
from floodplanner.gui.widgets.basics import Button, Label, row
from floodplanner.gui.widgets.messages import EmptyState, Message

_TASK = "import"
_SIZE = (1180, 660)
_NAMES_WIDTH = 320


class _Attempt(NamedTuple):
    """One reading of the file, made off the window's thread."""

    sheets: Sequence[FileSheet]
    table: Table
    outcome: Outcome
    missing: list[Problem]
    fates: Counter[Fate | None]
    among: Sequence[FileSheet]
    """The sheets in which the table was sought."""

    @property
    def stock_follows(self) -> bool:
        """The sheet is read as a list of stockpiles, and also gives their stock."""
        return any(each.stock for each in self.outcome.sheets)


class ImportDialog(QDialog):
    """Every choice reads the file's sheets again, against the project as it stands."""

    def __init__(self, document: Document, parent: QWidget | None = None, path: Path | None = None) -> None:
        super().__init__(parent)
        self._document, self._path, self._encoding = document, path, ""
        self._attempt: _Attempt | None = None
        self._table: Table | None = None
        self._is_table_chosen = self._is_next_step = False
        self._taken: set[str] = set()
        """The sheets of this file that have been imported."""
        self._among: Sequence[FileSheet] = ()
        """Those in which the table is sought. With none, the next in turn are found."""
        self.setWindowTitle(tr("Import"))
        self.setAcceptDrops(True)
        self.title = Label(role="headline")
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.other_file = Button(tr("Choose another file…"), self.choose_file)
        self.bar = ChoicesBar(self._choose, self._choose_table, self._choose_encoding)
        self.empty, self.preview, self.message = EmptyState(), Preview(), Message()
        self.names = NamesPanel(self._choose_matches)
        self._answered: list[Choices] = []
        """The choices before each answer to a doubt."""
        self.take_back = Button(tr("Undo answer"), self._take_back, "flat")
        self.problems = ProblemPanel(tr("Problems and notes"), self._in_the_sheet, self.take_back)
        self.legend, self.totals = Legend(), TotalsPanel()
        self.missing = ProblemPanel(tr("Still needed before planning"), describe)
        self.next_button = Button(tr("Import, then another file…"), self._take_and_continue)
        self.import_button = Button(tr("Import"), self.accept, "primary")
        self.preview.role_chosen.connect(self._choose_role)
        self.problems.chosen.connect(self.preview.show_problem)
        self.problems.settled.connect(self._settle)
        self.preview.explained.connect(self.legend.selected.setText)
        self._lay_out()
        if path:
            self.open_file(path)
        else:
            self._invite()

    def _lay_out(self) -> None:
        self._centre = QStackedWidget()
        self._centre.addWidget(self.empty)
        self._centre.addWidget(self.preview)
        top, panels = QHBoxLayout(), QHBoxLayout()
        top.addWidget(self.title, 1)
        top.addWidget(self.other_file)
        panels.setSpacing(12)
        self.names.view.setMinimumWidth(_NAMES_WIDTH)
        for panel, share in ((self.names, 4), (self.problems, 6), (self.totals, 4), (self.missing, 4)):
            panel.setFixedHeight(min(12 * self.fontMetrics().height(), self.screen().availableSize().height() // 4))
            panels.addWidget(panel, share)
        layout = QVBoxLayout(self)
        dialogs.fit_screen(self, *_SIZE)
        low = self.height() < COMPACT_BELOW
        self.setStyleSheet(compact_style(low))
        layout.setContentsMargins(*((8, 4, 8, 4) if low else (16, 12, 16, 12)))
        layout.setSpacing(2 if low else 8)
        layout.addLayout(top)
        layout.addWidget(self.bar)
        layout.addWidget(self.message)
        layout.addWidget(self._centre, 1)
        layout.addWidget(self.legend)
        layout.addLayout(panels)
        layout.addLayout(row(None, self.next_button, self.import_button, Button(tr("Cancel"), self.reject)))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)

    def choose_file(self) -> None:
        kinds = tr("Tables ({patterns})").format(patterns=" ".join(f"*{suffix}" for suffix in SUFFIXES))
        if path := dialogs.choose_file(self, tr("Import"), f"{kinds};;{tr('All files (*)')}"):
            self.open_file(path)

    def open_file(self, path: Path, encoding: str = "") -> None:
        self._path, self._encoding, self._attempt, self._table = path, encoding, None, None
        self._is_table_chosen, self._taken, self._among = False, set(), ()
        self.bar.encoding.select(encoding)
        self._answered.clear()
        self._show_nothing(path.name)
        self.empty.say(tr("Reading {name}…").format(name=path.name), "")
        self._read(Choices())

    def accept(self) -> None:
        if self._take():
            super().accept()

    def done(self, result: int) -> None:
        self._document.tasks.drop(_TASK)
        super().done(result)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(any(url.isLocalFile() for url in event.mimeData().urls()))

    def dropEvent(self, event: QDropEvent) -> None:
        self.open_file(next(Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()))

    def _take(self) -> bool:
        project = self._attempt.outcome.project if self._attempt else None
        if project is None or self._path is None or not self.import_button.isEnabled():
            return False
        self._document.edit(project, tr("import of {name}").format(name=self._path.name))
        self._document.imported.add(self._path)
        self._document.notified.emit(tr("Imported {name}.").format(name=self._path.name))
        return True

    def _take_and_continue(self) -> None:
        if not (self._take() and self._path and self._attempt):
            return
        self._is_next_step = True
        if self._attempt.stock_follows:
            self._table, self._is_table_chosen = schema.ALLOCATIONS, False
            self._answered.clear()
            self._read(Choices(sheet=self._attempt.outcome.frame.sheet.name))
        elif self._has_more(self._attempt):
            self._taken |= _sheets_read(self._attempt)
            self._table, self._is_table_chosen, self._among = None, False, ()
            self._answered.clear()
            self._read(Choices())
        else:
            self._invite()
            self.message.say(tr("Imported {name}.").format(name=self._path.name), "good")
            self.choose_file()

    def _has_more(self, attempt: _Attempt) -> bool:
        return bool(_still_to_take(attempt.sheets, self._taken | _sheets_read(attempt)))

    def _what_follows(self, attempt: _Attempt) -> str:
        if attempt.stock_follows:
            return tr("Import, then this sheet's stock")
        return tr("Import, then the next sheet") if self._has_more(attempt) else tr("Import, then another file…")

    def _invite(self) -> None:
        self._attempt = None
        self._show_nothing("")
        advice = tr(
            "A list of materials, places or trucks, a distance table, a log of past floods or today's stock, as you "
            "keep it: Excel, OpenDocument or CSV. In a new project, start with the lists; a workbook's sheets are "
            "offered in that order. Your file is only read, never changed."
        )
        self.empty.say(tr("Choose a file, or drop it here"), advice, (tr("Choose a file…"), self.choose_file))
        self.empty.button.setDefault(True)
        self.empty.button.setFocus()

    def _show_nothing(self, title: str) -> None:
        self.title.setText(title)
        self.other_file.setVisible(bool(title))
        self._centre.setCurrentWidget(self.empty)
        self.empty.button.setDefault(False)
        self.message.clear()
        self.names.show_names((), {})
        for widget in (self.bar, self.legend, self.problems, self.totals, self.missing):
            widget.hide()
        self._allow(False)

    def _allow(self, allowed: bool, goes_on: bool = False) -> None:
        """While the file has more to give, going on is the main button."""
        for button, is_main in ((self.import_button, not goes_on), (self.next_button, goes_on)):
            button.setEnabled(allowed)
            button.setDefault(allowed and is_main)
            button.setProperty("role", "primary" if is_main else "plain")
            button.style().unpolish(button)
            button.style().polish(button)

    def _choose(self, choices: Choices) -> None:
        """Another sheet may hold another kind of table."""
        if choices.sheet != self.bar.choices.sheet:
            self._among = ()
            if not self._is_table_chosen:
                self._table = None
                self._answered.clear()
        self._read(choices)

    def _choose_table(self, table: Table) -> None:
        self._table, self._is_table_chosen = table, True
        self._among = self._attempt.sheets if self._attempt else ()
        self._answered.clear()
        self._read(replace(self.bar.choices, header_row=None, roles={}, matches={}, leave_out=()))

    def _choose_encoding(self, encoding: str) -> None:
        if self._path:
            self.open_file(self._path, encoding)

    def _choose_role(self, column: int, role: Role | None) -> None:
        """The sheets stay those that are read. Another column with this role loses it."""
        choices = self.bar.choices
        if self._attempt:
            outcome = self._attempt.outcome
            sheet = outcome.frame.sheet.name if len(outcome.sheets) == 1 else choices.sheet
            self._read(Settlement("", "roles", {column: role}).applied(replace(choices, sheet=sheet)))

    def _choose_matches(self, matches: Mapping[str, str]) -> None:
        self._read(replace(self.bar.choices, matches=matches))

    def _settle(self, settlement: Settlement) -> None:
        self.problems.list.setFocus()  # The answer's button goes, and Qt would pass the focus on to Cancel.
        self._answered.append(self.bar.choices)
        self._read(settlement.applied(self.bar.choices))

    def _take_back(self) -> None:
        if self._answered:
            self._read(self._answered.pop())

    def _read(self, choices: Choices) -> None:
        self.bar.choices = choices
        self._allow(False)
        if path := self._path:
            sheets = self._attempt.sheets if self._attempt else None
            project, table, encoding = self._document.project, self._table, self._encoding
            among, taken = {each.name for each in self._among}, set(self._taken)

            def work(_: object) -> _Attempt:
                read = sheets or read_sheets(path, encoding)
                sought = [each for each in read if each.name in (among or {choices.sheet} - {""})]
                sought = sought or sheets_to_take_first(_still_to_take(read, taken) or read, project, path.name)
                return _attempt(project, table, read, sought, path.name, choices)

            self._document.tasks.start(_TASK, "", work, self._show, self._refuse)

    def _refuse(self, error: FloodplannerError) -> None:
        self.empty.say(tr("This file cannot be read"), str(error), (tr("Choose a file…"), self.choose_file))
        if self._path and self._path.suffix.lower() in (".csv", ".tsv", ".txt"):
            self.bar.show_only_encoding()
            self.bar.show()

    def _show(self, attempt: _Attempt) -> None:
        first = self._attempt is None or self._is_next_step
        self._is_next_step = False
        self._attempt, self._table, outcome = attempt, attempt.table, attempt.outcome
        self._among = attempt.among
        materials = [each.name for each in self._document.project.materials]
        self.bar.show_outcome(attempt.table, attempt.sheets, outcome, materials)
        self.bar.show()
        self.preview.show_outcome(outcome)
        self._centre.setCurrentWidget(self.preview)
        self.names.show_names(outcome.unknown, self.bar.choices.matches)
        self.legend.show_counts(attempt.fates)
        self.legend.show()
        self.totals.show_totals(outcome.totals)
        self.problems.show_problems(outcome.problems, outcome.settlements)
        self.problems.setVisible(bool(outcome.problems or self._answered))
        self.take_back.setVisible(bool(self._answered))
        self.missing.show_problems(attempt.missing)
        goes_on = attempt.stock_follows or self._has_more(attempt)
        self._allow(outcome.project is not None, goes_on)
        self.next_button.setText(self._what_follows(attempt))
        if first:
            main = self.next_button if goes_on else self.import_button
            (main if outcome.project else self.other_file).setFocus()
        if outcome.project:
            self.message.say(tr("Ready to import: {summary}").format(summary=outcome.summary), "good")
        else:
            errors = sum(not problem.warning for problem in outcome.problems)
            text = tr("Problems to settle: {count}. Correct the choices here, or correct the file and read it again.")
            again = (tr("Read it again"), self._read_again)
            self.message.say(text.format(count=f"{errors:,}"), "error", again)

    def _in_the_sheet(self, problem: Problem) -> str:
        place = (
            f"{problem.sheet}, {problem.cell}"
            if self._attempt and len(self._attempt.outcome.sheets) > 1
            else problem.cell
        )
        return f"{place}: {problem.message}" if problem.cell else problem.message

    def _read_again(self) -> None:
        """Rows may have moved, so those that were left out by their numbers are asked about again."""
        self._attempt, choices = None, replace(self.bar.choices, leave_out=())
        self._answered.clear()
        self._show_nothing(self.title.text())
        self._read(choices)


def _sheets_read(attempt: _Attempt) -> set[str]:
    return {frame.sheet.name for frame in attempt.outcome.frames}


def _still_to_take(sheets: Sequence[FileSheet], taken: set[str]) -> list[FileSheet]:
    """A sheet with one cell to a row is a cover, or notes."""
    shown = (each for each in sheets if not each.hidden and each.name not in taken)
    return [each for each in shown if any(len(row) > 1 for row in each.rows.values())]


def _attempt(
    project: Project,
    table: Table | None,
    sheets: Sequence[FileSheet],
    among: Sequence[FileSheet],
    file: str,
    choices: Choices,
) -> _Attempt:
    table = table or likeliest_table(among, project, file)
    outcome = import_table(project, table, among, file, choices)
    fates = sum((each.ledger.counts() for each in outcome.sheets), Counter[Fate | None]())
    missing = still_missing(outcome.project) if outcome.project else []
    return _Attempt(sheets, table, outcome, missing, fates, among)
