"""A titled list of problems."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from floodplanner.domain.errors import Problem
from floodplanner.gui.theme import colours
from floodplanner.gui.widgets.basics import Label, row
from floodplanner.gui.widgets.icons import icon

_MOST_LISTED = 200


def heading_row(heading: str, *buttons: QWidget) -> QHBoxLayout:
    """As high with a button as without, so that panels side by side line up."""
    label = Label(heading, "heading")
    label.setMinimumHeight(2 * label.fontMetrics().height())
    return row(label, None, *buttons)


class ProblemPanel(QWidget):
    chosen = Signal(object)

    def __init__(self, heading: str, describe: Callable[[Problem], str]) -> None:
        super().__init__()
        self._describe = describe
        self._listed: list[Problem] = []
        self.list = QListWidget()
        self.list.setWordWrap(True)
        # Qt wraps an item as if it had no side padding, and then cuts off its last word.
        self.list.setStyleSheet("QListWidget::item { padding: 3px 0; }")
        self.list.setIconSize(QSize(16, 16))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setAccessibleName(heading)
        self.list.currentRowChanged.connect(self._announce)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(heading_row(heading))
        layout.addWidget(self.list)
        self.hide()

    def show_problems(self, problems: Sequence[Problem]) -> None:
        icons = {False: icon("error", colours().error), True: icon("warning", colours().warning)}
        self.list.clear()
        self._listed = sorted(problems, key=lambda problem: problem.warning)[:_MOST_LISTED]
        for problem in self._listed:
            QListWidgetItem(icons[problem.warning], self._describe(problem), self.list)
        self.setVisible(bool(problems))

    def _announce(self, place: int) -> None:
        if place >= 0:
            self.chosen.emit(self._listed[place])
