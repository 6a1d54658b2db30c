"""What is running, with Stop; and otherwise the latest remark."""

import time
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QProgressBar, QSizePolicy, QStatusBar

from floodplanner.domain.language import tr
from floodplanner.files.store import is_project_file
from floodplanner.gui.document import Document
from floodplanner.gui.widgets.basics import Button, Label, plain_tooltip
from floodplanner.gui.widgets.messages import OfferButton
from floodplanner.gui.writing import is_a_write
from floodplanner.reports import wording

_BAR_STEPS = 1000


class StatusBar(QStatusBar):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._remark = ""
        self._written: Path | None = None
        self.text = Label()
        self.text.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.text.setContentsMargins(8, 0, 8, 0)
        self.open_button = OfferButton()
        self.elapsed = Label(role="muted")
        self.bar = QProgressBar(textVisible=False)
        self.bar.setFixedWidth(160)
        self.stop_button = Button(tr("Stop"), document.tasks.stop)
        self.stop_button.setToolTip(plain_tooltip(tr("Stop, and keep the best result so far (Shift+F5)")))
        self.addPermanentWidget(self.text, 1)
        for widget in (self.open_button, self.elapsed, self.bar, self.stop_button):
            self.addPermanentWidget(widget)
        self.setSizeGripEnabled(False)
        self.setContentsMargins(0, 0, 6, 0)
        self.setFixedHeight(self.fontMetrics().height() + 18)
        document.notified.connect(self._say)
        document.file_written.connect(self._announce_file)
        document.project_changed.connect(self._clear)
        document.tasks.changed.connect(self._update)
        document.tasks.progressed.connect(self._update)
        self._update()

    def _say(self, remark: str, written: Path | None = None) -> None:
        self._remark, self._written = remark, written
        self._update()

    def _clear(self) -> None:
        self._say("")

    def _announce_file(self, path: Path) -> None:
        self._say(tr("Saved as {path}").format(path=path), None if is_project_file(path) else path)

    def _open_written(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(self._written)))

    def _update(self) -> None:
        tasks = self._document.tasks.shown
        stoppable = [task for task in tasks if task.stoppable]
        self.bar.setVisible(bool(tasks))
        self.elapsed.setVisible(bool(tasks))
        self.stop_button.setVisible(bool(stoppable))
        self.stop_button.setEnabled(not all(task.stop.is_set() for task in stoppable))
        self.open_button.set((tr("Open it"), self._open_written) if self._written and not tasks else None)
        if not tasks:
            self.text.setText(self._remark)
            return
        task = next(filter(is_a_write, tasks), tasks[-1])
        progress = task.progress
        state = wording.progress_text(progress, self._document.project.settings.currency) if progress else task.title
        self.text.setText(tr("Stopping") + f" | {state}" if task.stop.is_set() else state)
        self.elapsed.setText(wording.clock(int(time.monotonic() - task.started_s)))
        fraction = progress.fraction if progress else None
        self.bar.setMaximum(0 if fraction is None else _BAR_STEPS)
        self.bar.setValue(round((fraction or 0) * _BAR_STEPS))
