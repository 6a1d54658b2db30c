"""What is left at each stockpile."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent

from floodplanner.domain.language import tr
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.night.entering import Entering
from floodplanner.gui.widgets.table_model import TableModel, ViewColumn, folded
from floodplanner.gui.widgets.table_view import TableView

_NARROWEST = 72


class StockTable(TableView):
    """The stock now, and in brackets what the orders leave of it. A double click enters a count."""

    def __init__(self, duty: Duty, entering: Entering) -> None:
        super().__init__(TableModel())
        self._duty = duty
        self.setAccessibleName(tr("Stock now (and after the orders)"))
        self.setMinimumSize(200, 70)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.verticalHeader().setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.activated.connect(lambda cell: entering.new("counted", stockpile=self.table.row_titles[cell.row()]))

    def refresh(self) -> None:
        stock, left = self._duty.situation.stock, self._duty.dispatch.stock_left
        materials = [material.name for material in self._duty.situation.project.materials]
        rows = [[_cell(stock[place][name], left[place][name]) for name in materials] for place in stock]
        self.table.set_table([ViewColumn(name, numeric=True, tooltip=name) for name in materials], rows, list(stock))
        self._fold_titles()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fold_titles()

    def _fold_titles(self) -> None:
        """Long names of materials take two lines if that brings more columns into view."""
        self.verticalHeader().setMaximumWidth(self.width() // 2)
        names = [column.tooltip for column in self.table.columns]
        room = self.width() - self.verticalHeader().sizeHint().width() - self.verticalScrollBar().sizeHint().width() - 2
        fit = sum(max(_NARROWEST, self.fontMetrics().horizontalAdvance(name) + 24) for name in names) <= room
        columns = [ViewColumn(name if fit else _in_two_lines(name), numeric=True, tooltip=name) for name in names]
        if columns != list(self.table.columns):
            self.table.set_table(columns, self.table.rows, self.table.row_titles)


def _cell(now: int, left: int) -> str:
    return f"{now:,}" if left == now else f"{now:,} ({max(0, left):,})"


def _in_two_lines(name: str) -> str:
    """Chinese has no spaces to break at."""
    if " " in name or name.isascii() or len(name) < 5:
        return folded(name)
    return f"{name[: len(name) // 2]}\n{name[len(name) // 2 :]}"
