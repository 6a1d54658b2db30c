"""A copy of unsaved work, kept until the app ends properly, and offered back if it did not."""

import datetime
import itertools
import uuid
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QWidget

from floodplanner.domain.errors import FloodplannerError, SaveError
from floodplanner.domain.language import tr
from floodplanner.gui import dialogs, preferences
from floodplanner.gui.document import Document
from floodplanner.gui.frame.autosave_slot import INPUTS, Origin, Recovered, Slot
from floodplanner.gui.writing import project_title

_DELAY_MS = 2000
_RESULTS = "autosave results"


class Autosave(QObject):
    """Follows the document: within two seconds of any change, and before an urgent edit returns."""

    def __init__(self, window: QWidget, document: Document, page_shown: Callable[[], str] = str) -> None:
        super().__init__(window)
        self._window, self._document, self._page_shown = window, document, page_shown
        self._home = preferences.data_folder() / "autosave"
        self._slot: Slot | None = None
        self._revisions = itertools.count(1)
        self._timer = QTimer(self, interval=_DELAY_MS, singleShot=True)
        self._timer.timeout.connect(self.save_now)
        document.state_changed.connect(self._follow)
        document.urgently_edited.connect(self.secure_inputs)

    def save_now(self) -> None:
        """Begins to write the inputs and the results, off the interface thread."""
        document = self._document
        if not document.modified:
            return
        slot, write_inputs = self._next_revision()
        document.tasks.start("autosave", "", lambda _: write_inputs(), lambda _: self._save_results(slot), self._warn)

    def secure_inputs(self) -> None:
        """When this returns, the inputs are on the disk, or the user has been warned."""
        if self._document.modified:
            try:
                self._next_revision()[1]()
            except SaveError as error:
                self._document.mark_save_failure(_warning(error))
            else:
                if self._document.save_failure and not self._document.path:
                    self._document.mark_save_failure("")

    def discard(self) -> None:
        """For when the work was saved, or given up on purpose."""
        self._timer.stop()
        if self._slot:
            self._slot.close()
            self._slot = None

    def offer_recovery(self) -> bool:
        """Asks about work that was left behind, newest first. True if some is being recovered."""
        for saved_at, folder in sorted(self._left_behind(), reverse=True):
            slot = Slot(folder)
            if not slot.take():
                continue
            advice = tr("Changes to “{name}” were saved automatically at {time}.").format(
                name=next(iter(slot.origin().title), tr("Untitled")),
                time=f"{datetime.datetime.fromtimestamp(saved_at):%Y-%m-%d %H:%M}",
            )
            question = tr("floodplanner did not close properly. Recover your unsaved work?")
            answer = dialogs.ask(self._window, question, advice, [tr("Recover"), tr("Discard"), tr("Later")])
            if answer == 0:
                self._document.tasks.start("open", tr("Recovering"), partial(_read, slot), partial(self._adopt, slot))
                return True
            if answer == 1:
                slot.close()
            slot.release()
        return False

    def _next_revision(self) -> tuple[Slot, Callable[[], None]]:
        document = self._document
        slot = self._slot = self._slot or Slot(self._home / uuid.uuid4().hex)
        origin = Origin(
            title=[project_title(document)],
            path=[str(document.path)] if document.path else [],
            source=[str(document.source)] if document.source else [],
            imported=sorted(map(str, document.imported)),
            fingerprint=document.fingerprint,
            page=self._page_shown(),
        )
        return slot, partial(slot.write_inputs, next(self._revisions), document.project, origin)

    def _save_results(self, slot: Slot) -> None:
        document = self._document
        planned = (document.plan, document.plan_project) if document.plan else None
        compared = (document.comparison, document.comparison_project) if document.comparison else None
        if document.tasks.running(_RESULTS):
            self._timer.start()
        elif (planned or compared) and slot is self._slot:
            document.tasks.start(_RESULTS, "", lambda _: slot.write_results(planned, compared), bool, self._warn)

    def _left_behind(self) -> list[tuple[float, Path]]:
        with suppress(OSError):
            return [(path.stat().st_mtime, path.parent) for path in self._home.glob(f"*/{INPUTS}")]
        return []

    def _adopt(self, slot: Slot, recovered: Recovered) -> None:
        document, origin = self._document, slot.origin()
        path, source = (next(map(Path, names), None) for names in (origin.path, origin.source))
        document.load(recovered.project, path=path, source=source, fingerprint=origin.fingerprint)
        document.imported.update(map(Path, origin.imported))
        document.mark_unsaved()
        self._slot = slot
        if recovered.planned:
            document.set_plan(*recovered.planned)
        if recovered.compared:
            document.set_comparison(*recovered.compared)
        if origin.page not in ("", "start"):
            document.page_requested.emit(origin.page)
        document.notified.emit(tr("Your work was recovered. Save it to keep it."))

    def _follow(self) -> None:
        if not self._document.modified:
            self.discard()
        elif not self._timer.isActive():
            self._timer.start()

    def _warn(self, error: FloodplannerError) -> None:
        self._document.notified.emit(_warning(error))


def _warning(error: FloodplannerError) -> str:
    return tr("Autosave failed, so save your work often. {reason}").format(reason=error)


def _read(slot: Slot, _: object) -> Recovered:
    return slot.read()
