"""A titled list of problems."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from floodplanner.domain.errors import Problem
from floodplanner.gui.theme import colours
from floodplanner.gui.widgets.basics import Label
from floodplanner.gui.widgets.icons import icon

_MOST_LISTED = 200


class ProblemPanel(QWidget):
    chosen = Signal(object)

    def __init__(self, heading: str, describe: Callable[[Problem], str]) -> None:
        super().__init__()
        self._describe = describe
        self._listed: list[Problem] = []
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.list.setIconSize(QSize(16, 16))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setAccessibleName(heading)
        self.list.currentRowChanged.connect(self._announce)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(Label(heading, "heading"))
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
