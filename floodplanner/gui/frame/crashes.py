"""An unexpected error is logged on this computer and shown, and the app carries on."""

import datetime
import faulthandler
import platform
import sys
import traceback
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from floodplanner.domain.language import tr
from floodplanner.gui import dialogs
from floodplanner.locations import exists

_LARGEST_LOG_BYTES = 2**20


class CrashReporter(QObject):
    _caught = Signal(str)

    def __init__(self, window: QWidget, log: Path, rescue: Callable[[], None]) -> None:
        super().__init__(window)
        self._window, self._log, self._rescue = window, log, rescue
        self._showing = False
        self._last = ""
        # Queued, because the error may come from the middle of painting.
        self._caught.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self.catch
        with suppress(OSError):
            self._log.parent.mkdir(parents=True, exist_ok=True)
            if exists(self._log) and self._log.stat().st_size > _LARGEST_LOG_BYTES:
                self._log.replace(self._log.with_suffix(".old.log"))
            faulthandler.enable(self._log.open("a", encoding="utf-8"))

    def catch(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        if issubclass(kind, KeyboardInterrupt):
            self._window.close()
            return
        details = "".join(traceback.format_exception(kind, error, trace))
        if details != self._last:
            with suppress(OSError), self._log.open("a", encoding="utf-8", errors="backslashreplace") as log:
                log.write(f"{datetime.datetime.now():%Y-%m-%d %H:%M:%S} {platform.platform()}\n{details}\n")
        # An error in painting comes back whenever its dialog closes, which would lock the user out.
        repainting = details == self._last and "paint" in details
        self._last = details
        if not self._showing and not repainting:
            self._showing = True
            self._caught.emit(details)

    def _show(self, details: str) -> None:
        advice = tr(
            "Your project is still open, and you can carry on or save it. The details were written to {path}, "
            "and were sent nowhere."
        )
        try:
            self._rescue()
            summary = tr("Something went wrong inside floodplanner.")
            dialogs.ask(self._window, summary, advice.format(path=self._log), [tr("Close")], details)
        finally:
            self._showing = False
