"""What is left at each stockpile."""

from floodplanner.domain.language import tr
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.night.entering import Entering
from floodplanner.gui.widgets.table_model import TableModel, ViewColumn
from floodplanner.gui.widgets.table_view import TableView


class StockTable(TableView):
    """The stock now, and in brackets what the orders leave of it. A double click enters a count."""

    def __init__(self, duty: Duty, entering: Entering) -> None:
        super().__init__(TableModel())
        self._duty = duty
        self.setAccessibleName(tr("Stock now (and after the orders)"))
        self.setMinimumSize(200, 70)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.activated.connect(lambda cell: entering.new("counted", stockpile=self.table.row_titles[cell.row()]))

    def refresh(self) -> None:
        stock, left = self._duty.situation.stock, self._duty.dispatch.stock_left
        materials = [material.name for material in self._duty.situation.project.materials]
        rows = [[_cell(stock[place][name], left[place][name]) for name in materials] for place in stock]
        self.table.set_table([ViewColumn(name, numeric=True) for name in materials], rows, list(stock))


def _cell(now: int, left: int) -> str:
    return f"{now:,}" if left == now else f"{now:,} ({max(0, left):,})"
