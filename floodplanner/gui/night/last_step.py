"""The line under the board that says what was last done, or undone."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from floodplanner.domain.language import tr
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.widgets.basics import Button, Label, row
from floodplanner.reports.night import wording


class LastStep(QWidget):
    """Every press is answered here, so that a wrong one is seen and taken back."""

    def __init__(self, duty: Duty) -> None:
        super().__init__()
        self._duty, self._stack = duty, duty.document.undo_stack
        self._index, self._undone = self._stack.index(), False
        self.text = Label(wrap=True)
        self.undo = Button(tr("Undo (Ctrl+Z)"), self._stack.undo, "flat")
        self.redo = Button(tr("Redo"), self._stack.redo, "flat")
        layout = row(self.text, self.redo, self.undo)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        # Queued, because the stack also signals while it is being destroyed.
        self._stack.indexChanged.connect(self.refresh, Qt.ConnectionType.QueuedConnection)

    def refresh(self) -> None:
        stack, log = self._stack, self._duty.document.project.log
        if stepped := stack.index() != self._index:
            self._index, self._undone = stack.index(), stack.index() < self._index
        if self._undone and stack.canRedo():
            text = tr("Undone: {change}").format(change=stack.redoText())
        elif stack.canUndo():
            text = tr("Last step: {change}").format(change=stack.undoText())
        elif log:
            last = max(reversed(log), key=lambda entry: entry.minute)
            text = tr("Last entry: {entry}").format(entry=wording.entry_text(last, self._duty.now()))
        else:
            text = ""
        self.text.setText(text)
        if stepped and self.isVisible() and self.visibleRegion().isEmpty():  # The page is scrolled, on a small screen.
            self._duty.document.notified.emit(text)
        self.text.setMinimumHeight(self.undo.sizeHint().height())
        self.undo.setVisible(stack.canUndo())
        self.redo.setVisible(stack.canRedo())
