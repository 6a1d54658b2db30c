"""Roads to tick as closed, with the sites down the side, as in the demand beside it: they are the many."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QColor, QKeyEvent

from floodplanner.domain.language import tr
from floodplanner.domain.project import Closure, Project
from floodplanner.gui.theme import colours
from floodplanner.gui.widgets.table_model import Index, TableModel, ViewColumn
from floodplanner.gui.widgets.table_view import TableView

_TICK = Qt.ItemDataRole.CheckStateRole.value


class _Ticks(TableModel):
    """Each cell holds its `Closure`, or `None` where there is no road."""

    def __init__(self) -> None:
        super().__init__()
        self.closed: frozenset[Closure] = frozenset()
        self.shade = lambda row, at: QColor(colours().error_fill) if self.is_closed(self.rows[row][at]) else None

    def is_closed(self, closure: Closure | None) -> bool:
        return closure is not None and bool({closure, Closure(closure.stockpile)} & self.closed)

    def data(self, index: Index, role: int = 0) -> Any:
        if role != _TICK:
            return super().data(index, role)
        if (closure := self.value(index.row(), index.column())) is None:
            return None
        return Qt.CheckState.Checked if self.is_closed(closure) else Qt.CheckState.Unchecked

    def exact_text(self, shown_row: int, column: int) -> str:
        return tr("Closed") if self.is_closed(self.value(shown_row, column)) else ""


class ClosureGrid(TableView):
    """A click anywhere in a cell, or the space bar, closes or opens its road."""

    def __init__(self, ticked: Callable[[frozenset[Closure]], object]) -> None:
        self.ticks = _Ticks()
        super().__init__(self.ticks)
        self.setAccessibleName(tr("Closed roads"))
        self.setAlternatingRowColors(False)
        self.setShowGrid(True)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self._ticked = ticked
        self.clicked.connect(self._toggle)

    def show_closures(self, project: Project, closed: frozenset[Closure]) -> None:
        stockpiles, sites = [each.name for each in project.stockpiles], [each.name for each in project.sites]
        columns = [ViewColumn(title, show=lambda _: "", blank="–") for title in stockpiles]
        roads = [
            [Closure(name, site) if project.has_road((name, site)) else None for name in stockpiles] for site in sites
        ]
        self.ticks.closed = closed
        self.ticks.set_table(columns, [list(map(Closure, stockpiles)), *roads], [tr("Cut off"), *sites])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and self.currentIndex().isValid():
            self._toggle(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def _toggle(self, index: QModelIndex) -> None:
        closure, closed = self.ticks.value(index.row(), index.column()), self.ticks.closed
        if closure is None:
            return
        cut_off = Closure(closure.stockpile)
        if closure.site is not None and cut_off in closed:
            # Opening one road of a stockpile that was cut off leaves its other roads closed.
            closed = (closed | {road for row in self.ticks.rows if (road := row[index.column()])}) - {cut_off}
        self._ticked(closed ^ {closure})
