"""A question that is answered in one line of text."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog, QLineEdit, QVBoxLayout, QWidget

from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.gui.widgets.basics import Button, Label, row
from floodplanner.gui.widgets.messages import Message


class LineDialog(QDialog):
    """It stays open, and says why, if `take` raises InputError."""

    def __init__(
        self, parent: QWidget, title: str, advice: str, text: str, take: Callable[[str], object], *extras: QWidget
    ) -> None:
        super().__init__(parent)
        self._take = take
        self.line, self.message = QLineEdit(text), Message()
        self.line.setAccessibleName(title)
        self.line.selectAll()
        go = Button(title, self._answer, "primary")
        go.setDefault(True)
        self.setWindowTitle(title)
        self.setMinimumWidth(480)
        layout = QVBoxLayout(self)
        layout.setSizeConstraint(QVBoxLayout.SizeConstraint.SetMinimumSize)
        layout.addStrut(460)
        for part in (Label(title, "headline"), Label(advice, wrap=True), self.line, *extras, self.message):
            layout.addWidget(part)
        layout.addLayout(row(None, go, Button(tr("Cancel"), self.reject)))
        self.finished.connect(self.deleteLater)

    def _answer(self) -> None:
        try:
            self._take(self.line.text().strip())
        except InputError as error:
            self.message.say(str(error), "error")
            # A window's least size takes no account of text that wraps.
            self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))
        else:
            self.accept()
