"""What an import adds up to, for the user to check against their own totals."""

from collections.abc import Sequence

from PySide6.QtWidgets import QHeaderView, QVBoxLayout, QWidget

from floodplanner.domain.language import tr
from floodplanner.gui.importing.problem_panel import heading_row
from floodplanner.gui.widgets.table_model import TableModel, ViewColumn
from floodplanner.gui.widgets.table_view import TableView


class TotalsPanel(QWidget):
    """Hidden while there are none."""

    def __init__(self) -> None:
        super().__init__()
        self.view = TableView(TableModel())
        self.view.setAccessibleName(tr("Totals to check"))
        self.view.horizontalHeader().hide()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(heading_row(tr("Totals to check")))
        layout.addWidget(self.view)
        self.hide()

    def show_totals(self, totals: Sequence[tuple[str, str]]) -> None:
        self.view.table.set_table([ViewColumn(""), ViewColumn("", numeric=True)], totals)
        self.view.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.setVisible(bool(totals))
