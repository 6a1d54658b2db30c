"""The editable tables of scenarios, past events and closures. Every change is one step of undo."""

import dataclasses
from collections.abc import Iterable, Sequence
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QVBoxLayout, QWidget

from floodplanner.domain import schema
from floodplanner.domain.column import Column as Field
from floodplanner.domain.column import Table
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key, unknown_name
from floodplanner.gui.demand.closure_rows import closure_rows, edited_rows, with_closures
from floodplanner.gui.demand.flood_rows import FIRST_MATERIAL, NAME, SITE, Cells, FloodRows
from floodplanner.gui.document import Document
from floodplanner.gui.widgets.basics import Button, Label, row
from floodplanner.gui.widgets.schema_columns import editable_column
from floodplanner.gui.widgets.table_model import Cell, EditableModel, ViewColumn
from floodplanner.gui.widgets.table_view import TableView

_MOST_MARKED = 100


class Editor(QWidget):
    """A table that grows by typing or pasting in its last row."""

    def __init__(self, document: Document, table: Table) -> None:
        super().__init__()
        self.document, self.table = document, table
        self.model = EditableModel(self._commit, grows=True)
        self.view = TableView(self.model)
        self.view.setAccessibleName(tr(table.sheet))
        self.remove_button = Button(tr("Remove rows"), self._remove_selected)
        self.remove_button.setEnabled(False)
        self.view.row_chosen.connect(self._offer_removal)
        remove = QAction(tr("Remove rows"), self.view)
        remove.setShortcut(QKeySequence("Ctrl+-"))
        remove.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        remove.triggered.connect(self._remove_selected)
        self.view.addAction(remove)
        hint = self.hint = Label(tr("To add rows, type or paste in the last one."), "muted", wrap=True)
        foot = row(hint, self.remove_button)
        foot.setStretch(0, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.view, 1)
        layout.addLayout(foot)

    def refresh(self) -> None:
        self.model.set_table(*self._contents())
        self.mark_problems()

    def mark_problems(self) -> None:
        own = [problem for problem in self.document.problems if problem.table == self.table.sheet]
        self.model.set_problems({cell: problem for problem in own[:_MOST_MARKED] if (cell := self._cell_of(problem))})

    def show_problem(self, problem: Problem) -> None:
        self.view.go_to(*(self._cell_of(problem) or (len(self.model.rows), 0)))
        self.view.setFocus()

    def _cell_of(self, problem: Problem) -> Cell | None:
        found = self._row_of(problem.row) if problem.row else None
        headers = [column.header for column in self.table.columns]
        headers += [material.name for material in self.document.project.materials if self.table.across]
        return None if found is None else (found, headers.index(problem.column) if problem.column in headers else 0)

    def _offer_removal(self, chosen: int) -> None:
        self.remove_button.setEnabled(0 <= chosen < len(self.model.rows))

    def _remove_selected(self) -> None:
        if rows := self.view.selected_rows():
            self._store(self._without(set(rows)), tr("Remove rows"))

    def _commit(self, cells: Cells) -> None:
        self._store(self._edited(cells), tr("Edit {table}").format(table=tr(self.table.sheet)))

    def _store(self, floods: Any, description: str) -> None:
        field = "history" if self.table is schema.HISTORY else "scenarios"
        self.document.edit(dataclasses.replace(self.document.project, **{field: floods}), description)

    def _contents(self) -> tuple[Sequence[ViewColumn], Sequence[Sequence[Any]]]:
        raise NotImplementedError

    def _row_of(self, names: tuple[str, ...]) -> int | None:
        raise NotImplementedError

    def _edited(self, cells: Cells) -> object:
        raise NotImplementedError

    def _without(self, rows: set[int]) -> object:
        raise NotImplementedError


class FloodEditor(Editor):
    """For the scenarios or the history."""

    def __init__(self, document: Document, table: Table) -> None:
        super().__init__(document, table)
        self.rows = FloodRows(document.project, table)

    def _contents(self) -> tuple[Sequence[ViewColumn], FloodRows]:
        project = self.document.project
        self.rows = FloodRows(project, self.table)
        name, detail, site = self.table.columns
        columns = [
            dataclasses.replace(editable_column(name), parse=lambda text: text or None),
            dataclasses.replace(
                editable_column(detail), numeric=True, blank=tr("equal") if self.rows.equally_likely else ""
            ),
            _choice(site, (each.name for each in project.sites), schema.SITES),
            *(editable_column(schema.QUANTITY, material) for material in self.rows.materials),
        ]
        return columns, self.rows

    def _row_of(self, names: tuple[str, ...]) -> int | None:
        return self.rows.find(*names[:2])

    def _edited(self, cells: Cells) -> object:
        if not self.document.project.sites or len(self.model.columns) == FIRST_MATERIAL:
            raise ValueError(tr("Demand needs sites and materials. Add them on the Network page first."))
        floods = self.rows.edited(cells)
        ((at, column), value), *others = cells.items()
        if not others and column == NAME and any(flood.name == value for flood in self.rows.floods):
            # The row joins that flood's others. Go after it, once the view has moved on from the cell.
            site = [None, *next(flood for flood in floods if flood.name == value).demand][-1]
            joined = (value, self.rows[at][SITE] if at < len(self.rows) else site)
            QTimer.singleShot(0, self, lambda: self.view.follow_row(self.rows.find(*joined) or 0))
        return floods

    def _without(self, rows: set[int]) -> object:
        return self.rows.without(rows)


class ClosureEditor(Editor):
    def __init__(self, document: Document) -> None:
        super().__init__(document, schema.CLOSURES)
        self.hint.setText(
            tr("Roads that are closed in one flood. With none listed, every road is open. Type in the last row.")
        )

    def _contents(self) -> tuple[Sequence[ViewColumn], Sequence[Sequence[Any]]]:
        project = self.document.project
        scenario, stockpile, site = (
            _choice(field, (each.name for each in getattr(project, listing.field)), listing)
            for field, listing in zip(
                self.table.columns, (schema.SCENARIOS, schema.STOCKPILES, schema.SITES), strict=True
            )
        )
        return [scenario, stockpile, dataclasses.replace(site, blank=tr("every site"))], closure_rows(project)

    def _row_of(self, names: tuple[str, ...]) -> int | None:
        return next((at for at, each in enumerate(self.model.rows) if tuple(filter(None, each)) == names), None)

    def _edited(self, cells: Cells) -> object:
        project = self.document.project
        rows = edited_rows(project, cells)
        scenarios = with_closures(project, rows)
        (at, _), *others = cells
        if not others and at < len(rows):
            # Closures are listed by scenario, so the row may move. Go after it, or typing would change another.
            place = closure_rows(dataclasses.replace(project, scenarios=scenarios)).index(rows[at])
            if place != at:
                QTimer.singleShot(0, self, lambda: self.view.follow_row(place))
        return scenarios

    def _without(self, rows: set[int]) -> object:
        return with_closures(self.document.project, (each for at, each in enumerate(self.model.rows) if at not in rows))


def _choice(field: Field, names: Iterable[str], listed_in: Table) -> ViewColumn:
    """Takes one of the names, however it is spelt, or a blank."""
    listed = dict.fromkeys(names)

    def parse(text: str) -> str | None:
        if not text or text in listed:
            return text or None
        for name in listed:
            if name_key(name) == name_key(text):
                return name
        raise ValueError(unknown_name(text, listed, listed_in.sheet))

    return dataclasses.replace(editable_column(field), parse=parse, choices=tuple(listed), blank="")
