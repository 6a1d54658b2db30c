"""One tab of the Network page: a sheet's table, with its buttons."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QVBoxLayout, QWidget

from floodplanner.domain import schema
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.gui.document import Document
from floodplanner.gui.network.lane_sheet import LaneSheet, heat
from floodplanner.gui.network.sheet import ListSheet, Sheet
from floodplanner.gui.widgets.basics import Button, Label, row
from floodplanner.gui.widgets.messages import Message
from floodplanner.gui.widgets.table_model import Cell, EditableModel
from floodplanner.gui.widgets.table_view import TableView
from floodplanner.reports import wording


class SheetTab(QWidget):
    def __init__(self, document: Document, sheet: Sheet) -> None:
        super().__init__()
        self._document, self.sheet = document, sheet
        self.model = EditableModel(self._commit, grows=sheet.grows)
        self.view = TableView(self.model)
        self.view.setAccessibleName(tr(sheet.table.sheet))
        self._advice, self.message = Message(), Message()
        self.model.refused.connect(self._refuse)
        self.model.accepted.connect(self.message.clear)
        self._key = (Label(role="muted"), Label(), Label(role="muted"))
        self.view.horizontalHeader().setStretchLastSection(sheet.table is schema.SETTINGS)
        self.view.setWordWrap(sheet.table is schema.SETTINGS)
        bar = row()
        bar.addStrut(self.fontMetrics().height() + 14)
        bar.addWidget(Label(self._tip(), "muted", wrap=True), 1)
        if isinstance(sheet, ListSheet):
            self.add_button = self._command(sheet.add_caption(), self._add, "Ctrl++", "Ctrl+=")
            self.remove_button = self._command(tr("Remove"), self._remove, "Ctrl+-")
            bar.addLayout(row(self.add_button, self.remove_button))
            self.view.row_chosen.connect(self._enable_buttons)
        if isinstance(sheet, LaneSheet):
            self._key[1].setFixedSize(90, 12)
            bar.addLayout(row(*self._key))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(bar)
        layout.addWidget(self._advice)
        layout.addWidget(self.view, 1)
        # Below, so that the cells never move under the pointer.
        layout.addWidget(self.message)

    def refresh(self) -> None:
        self.sheet.fill(self.model, self._document.project)
        self.mark_problems()
        self._advice.say(self.sheet.lacking(self._document.project))
        self.message.clear()
        self._enable_buttons()
        if isinstance(self.sheet, LaneSheet):
            self._draw_key(self.sheet.extent(self._document.project))

    def mark_problems(self) -> None:
        own = (problem for problem in self._document.problems if problem.table == self.sheet.table.sheet)
        self.model.set_problems(self.sheet.locate(self._document.project, own))

    def show_problem(self, problem: Problem) -> None:
        self.view.go_to(*next(iter(self.sheet.locate(self._document.project, [problem])), (0, 0)))
        self.view.setFocus()

    def _tip(self) -> str:
        table = self.sheet.table
        if table is schema.DISTANCES:
            return tr("Km by road from each stockpile (down) to each site (across). Type x where there is no road.")
        if table is schema.TRAVEL_TIMES:
            return tr("Minutes of driving, one way. Figures in brackets come from distance and speed: type over any.")
        if table is schema.TRANSFER_DISTANCES:
            return tr("Km from each stockpile (down) to each other (across). Figures in brackets are estimates.")
        return tr(table.tip)

    def _command(self, caption: str, command: Callable[[], None], *keys: str) -> Button:
        action = QAction(caption, self.view)
        action.setShortcuts([QKeySequence(key) for key in keys])
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        button = Button(caption, command)
        action.triggered.connect(button.click)
        self.view.addAction(action)
        return button

    def _commit(self, cells: Mapping[Cell, Any]) -> None:
        description = tr("Edit {table}").format(table=tr(self.sheet.table.sheet))
        self._document.edit(self.sheet.apply(self._document.project, cells), description)

    def _add(self) -> None:
        assert isinstance(self.sheet, ListSheet)
        first_new = len(self.model.rows)
        self._document.edit(self.sheet.add(self._document.project), self.sheet.add_caption())
        self.view.setFocus()
        self.view.go_to(first_new)
        self.view.edit(self.view.currentIndex())

    def _remove(self) -> None:
        assert isinstance(self.sheet, ListSheet)
        project, rows = self._document.project, self.view.selected_rows()
        names = wording.names(self.sheet.names(project, rows))
        self._document.edit(self.sheet.remove(project, rows), tr("Remove {names}").format(names=names))
        remark = tr("Removed {names} from every table.").format(names=names)
        self.message.say(remark, offer=(tr("Undo"), self._document.undo_stack.undo))

    def _enable_buttons(self) -> None:
        if isinstance(self.sheet, ListSheet):
            self.add_button.setEnabled(not self.sheet.lacking(self._document.project))
            self.remove_button.setEnabled(bool(self.view.selected_rows()))

    def _refuse(self, fault: str) -> None:
        self.message.say(fault, "error")

    def _draw_key(self, extent: tuple[float, float] | None) -> None:
        assert self.sheet.table.across
        least, ramp, greatest = self._key
        for label in self._key:
            label.setVisible(extent is not None)
        if extent:
            least.setText(wording.decimal(extent[0]))
            greatest.setText(f"{wording.decimal(extent[1])} {self.sheet.table.across.unit}")
            ramp.setStyleSheet(
                f"background: qlineargradient(x2: 1, stop: 0 {heat(0).name()}, stop: 1 {heat(1).name()})"
            )
