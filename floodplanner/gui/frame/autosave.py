"""A copy of unsaved inputs, kept until the app ends properly, and offered back if it did not."""

import datetime
import json
import shutil
import threading
import uuid
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer
from PySide6.QtWidgets import QWidget

from floodplanner.domain.errors import FloodplannerError, SaveError
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project
from floodplanner.files.atomic import replacing
from floodplanner.files.store import load_project, save_project
from floodplanner.gui import dialogs, preferences
from floodplanner.gui.document import Document
from floodplanner.gui.writing import project_title

_DELAY_MS = 2000
_PROJECT, _ORIGIN = "unsaved.floodplan", "origin.json"


class _Slot:
    """One window's folder. Its lock names the process, so a folder whose lock can be taken was left behind."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.lock = QLockFile(f"{folder}.lock")
        self.lock.setStaleLockTime(0)
        self._busy = threading.Lock()
        self._closed = False

    def write(self, project: Project, origin: object, superseded: threading.Event) -> None:
        with self._busy:
            if self._closed or superseded.is_set():
                return
            try:
                self.folder.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise SaveError(str(error)) from error
            if not self.lock.isLocked():
                self.lock.tryLock(0)
            with replacing(self.folder / _ORIGIN) as file:
                file.write(json.dumps(origin).encode())
            save_project(project, self.folder / _PROJECT)

    def origin(self) -> dict[str, list[str]]:
        with suppress(OSError, ValueError):
            return dict(json.loads((self.folder / _ORIGIN).read_bytes()))
        return {}

    def close(self) -> None:
        with self._busy:
            self._closed = True
            shutil.rmtree(self.folder, ignore_errors=True)
            self.lock.unlock()


class Autosave(QObject):
    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document
        self._home = preferences.data_folder() / "autosave"
        self._slot: _Slot | None = None
        self._timer = QTimer(self, interval=_DELAY_MS, singleShot=True)
        self._timer.timeout.connect(self.save_now)
        document.state_changed.connect(self._follow)

    def save_now(self) -> None:
        document = self._document
        if not document.edited:
            return
        if document.tasks.running("autosave"):
            self._timer.start()
            return
        slot = self._slot = self._slot or _Slot(self._home / uuid.uuid4().hex)
        project = document.project
        files: dict[str, list[Path | None]] = {
            "path": [document.path],
            "source": [document.source],
            "imported": list(document.imported),
        }
        origin = {key: [str(path) for path in paths if path] for key, paths in files.items()}
        origin["title"] = [project_title(document)]
        document.tasks.start(
            "autosave", "", lambda task: slot.write(project, origin, task.stop), lambda _: None, self._warn
        )

    def discard(self) -> None:
        """For when the work was saved, or given up on purpose."""
        self._timer.stop()
        if self._slot:
            self._slot.close()
            self._slot = None

    def offer_recovery(self) -> bool:
        """Asks about work that was left behind, newest first. True if some is being recovered."""
        for saved_at, folder in sorted(self._left_behind(), reverse=True):
            slot = _Slot(folder)
            if not slot.lock.tryLock(0):
                continue
            advice = tr("Changes to “{name}” were saved automatically at {time}.").format(
                name=slot.origin().get("title", [tr("Untitled")])[0],
                time=f"{datetime.datetime.fromtimestamp(saved_at):%Y-%m-%d %H:%M}",
            )
            question = tr("floodplanner did not close properly. Recover your unsaved work?")
            answer = dialogs.ask(self._window, question, advice, [tr("Recover"), tr("Discard"), tr("Later")])
            if answer == 0:
                self._recover(slot)
                return True
            if answer == 1:
                slot.close()
            slot.lock.unlock()
        return False

    def _left_behind(self) -> list[tuple[float, Path]]:
        with suppress(OSError):
            return [(path.stat().st_mtime, path.parent) for path in self._home.glob(f"*/{_PROJECT}")]
        return []

    def _recover(self, slot: _Slot) -> None:
        def adopt(project: Project) -> None:
            document, origin = self._document, slot.origin()
            path, source = (next(map(Path, origin.get(key, ())), None) for key in ("path", "source"))
            document.load(project, path=path, source=source)
            document.imported.update(map(Path, origin.get("imported", ())))
            self._slot = slot
            document.mark_unsaved()
            document.notified.emit(tr("Your work was recovered. Save it to keep it."))

        self._document.tasks.start("open", tr("Recovering"), lambda _: load_project(slot.folder / _PROJECT), adopt)

    def _follow(self) -> None:
        if not self._document.edited:
            self.discard()
        elif not self._timer.isActive():
            self._timer.start()

    def _warn(self, error: FloodplannerError) -> None:
        self._document.notified.emit(tr("Autosave failed, so save your work often. {reason}").format(reason=error))
