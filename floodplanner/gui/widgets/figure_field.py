"""A box for one figure of the project, read as a cell of its column would be."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit

from floodplanner.domain.column import Column
from floodplanner.domain.language import tr
from floodplanner.gui.widgets.basics import plain_tooltip
from floodplanner.gui.widgets.schema_columns import parse_cell


class FigureField(QLineEdit):
    """It takes 1,200,000 and 120萬 alike. The placeholder says what a blank means."""

    def __init__(self, column: Column, value: float | None, blank: str, title: str = "") -> None:
        super().__init__("" if value is None else f"{value:,.15g}")
        self._column, self.title = column, title or tr(column.header)
        self.setPlaceholderText(blank)
        self.setAccessibleName(self.title)
        self.setToolTip(plain_tooltip(tr(column.tip)))
        self.setAlignment(Qt.AlignmentFlag.AlignRight)

    def value(self) -> float | None:
        """Raises ValueError with the remedy, and takes the focus."""
        try:
            figure: float | None = parse_cell(self._column, self.text().strip())
        except ValueError as error:
            self.setFocus()
            self.selectAll()
            raise ValueError(f"{self.title}: {error}") from error
        return figure
