"""Starts the window."""

import sys
from pathlib import Path

from PySide6.QtCore import QEvent, QTimer, Signal
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from floodplanner.gui import preferences
from floodplanner.gui.frame.crashes import CrashReporter
from floodplanner.gui.frame.look import restore_look
from floodplanner.gui.frame.main_window import MainWindow
from floodplanner.gui.frame.responsiveness import keep_responsive
from floodplanner.locations import RESOURCES


class _Application(QApplication):
    file_opened = Signal(object)

    def event(self, event: QEvent) -> bool:
        # macOS sends this for a double-clicked file, where other systems pass an argument.
        if isinstance(event, QFileOpenEvent):
            self.file_opened.emit(Path(event.file()))
        return super().event(event)


def start(path: Path | None = None) -> MainWindow:
    """Shows the window and begins to open `path`. The caller runs the event loop, then calls `shut_down`."""
    # macOS also sends an open event for a file in the arguments. Qt drops it if it has been given that argument.
    application = QApplication.instance() or _Application([*sys.argv[:1], *([str(path)] if path else [])])
    QApplication.setApplicationName("floodplanner")
    QApplication.setDesktopFileName("floodplanner")
    QApplication.setWindowIcon(QIcon(str(RESOURCES / "icons" / "floodplanner.svg")))
    restore_look()
    window = MainWindow()
    window.show()
    keep_responsive(window, window.document.tasks, window.prepare_a_page)
    if isinstance(application, _Application):
        application.file_opened.connect(window.files.open)
        # The system is logging off or shutting down, and may not wait for an answer about unsaved work.
        application.commitDataRequest.connect(window.autosave.secure_inputs)
    QTimer.singleShot(0, window, lambda: window.begin(path))
    return window


def run(path: Path | None) -> int:
    window = start(path)
    CrashReporter(window, preferences.data_folder() / "errors.log", window.autosave.save_now).install()
    try:
        return QApplication.exec()
    finally:
        window.shut_down()
