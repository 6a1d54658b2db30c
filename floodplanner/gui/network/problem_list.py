"""Everything that is wrong with the inputs. Choosing a line goes to its cell."""

from collections.abc import Sequence

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.gui.document import Document
from floodplanner.gui.theme import colours
from floodplanner.gui.widgets.basics import Label
from floodplanner.gui.widgets.icons import icon
from floodplanner.reports import wording

_MOST_LISTED = 200


class ProblemList(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._listed: list[Problem] = []
        self.heading = Label(role="heading")
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.list.setIconSize(QSize(16, 16))
        self.list.setAccessibleName(tr("Problems"))
        self.list.itemClicked.connect(self._go)
        self.list.itemActivated.connect(self._go)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.heading)
        layout.addWidget(self.list)

    def show_problems(self, problems: Sequence[Problem]) -> None:
        self._listed = sorted(problems, key=lambda problem: problem.warning)[:_MOST_LISTED]
        icons = {False: icon("error", colours().error), True: icon("warning", colours().warning)}
        self.list.clear()
        for problem in self._listed:
            QListWidgetItem(icons[problem.warning], describe(problem), self.list)
        heading = tr("Problems and warnings ({count})")
        if len(problems) > _MOST_LISTED:
            heading = tr("Problems and warnings (the first {shown} of {count})")
        self.heading.setText(heading.format(shown=_MOST_LISTED, count=wording.count(len(problems))))

    def _go(self, item: QListWidgetItem) -> None:
        problem = self._listed[self.list.row(item)]
        if problem.table:
            self._document.problem_requested.emit(problem)


def describe(problem: Problem) -> str:
    """Names the place as the window shows it, and not by its cell in a workbook."""
    if not problem.table:
        return str(problem)
    return " › ".join(filter(None, problem.shown_place())) + f": {problem.message}"
