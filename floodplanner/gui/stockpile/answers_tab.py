"""The director's questions with their answers, as on page one of the briefing."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout

from floodplanner.gui.results.panels import Notes, Scrolled, TablePanel
from floodplanner.gui.widgets.basics import Label
from floodplanner.reports import tables, wording
from floodplanner.reports.briefing import Answer

_TOP = Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignLeft


class AnswersTab(Scrolled):
    """A row for each question and, below them, the ranges of a plan over generated floods."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[tuple[Label, Notes]] = []
        self.ranges = TablePanel(fitted=True)
        self._grid = QGridLayout()
        self._grid.setHorizontalSpacing(18)
        self._grid.setColumnStretch(0, 1)
        self._grid.setColumnStretch(1, 4)
        self.body.addLayout(self._grid)
        self.body.addWidget(self.ranges)
        self.body.addStretch(1)

    def show_answers(self, answers: Sequence[Answer], ranges: tables.Table) -> None:
        while len(self.rows) < len(answers):
            self._add_row()
        for (question, text), answer in zip(self.rows, answers, strict=True):
            question.setText(answer.question)
            text.setText(answer.text if answer.holds is None else f"{answer.text} [{wording.firmness(answer.holds)}]")
        self.ranges.show_table(ranges)
        self.ranges.setVisible(bool(ranges.rows))

    def _add_row(self) -> None:
        labels = (Label(role="heading", wrap=True), Notes())
        for place, label in enumerate(labels):
            label.setAlignment(_TOP)
            self._grid.addWidget(label, len(self.rows), place)
        self.rows.append(labels)
