"""Coming back to the night that was going on when the app last ended."""

from contextlib import suppress
from datetime import datetime, timedelta
from pathlib import Path

from PySide6.QtCore import QObject

from floodplanner.gui import preferences
from floodplanner.gui.document import Document
from floodplanner.locations import exists

OVER_AFTER = timedelta(days=1)
"""A night with no entry for this long is taken to be over."""
_KEY = "night_under_way"


def night_under_way() -> Path | None:
    """The file of a night that was going on when the app last ended, however it ended."""
    last_entry, _, name = preferences.recall(_KEY).partition("|")
    with suppress(ValueError):
        if datetime.now() - datetime.fromisoformat(last_entry) < OVER_AFTER and exists(Path(name)):
            return Path(name)
    return None


class NightMemory(QObject):
    """Keeps note of the open night's file. That file has every entry, so a crash leaves no autosave to offer."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self._remembered = document, ""
        document.state_changed.connect(self._remember)

    def _remember(self) -> None:
        project, path = self._document.project, self._document.path
        going_on = path and project.log and not project.drill_clock
        night = f"{max(entry.time for entry in project.log).isoformat()}|{path}" if going_on else ""
        if night != self._remembered:
            self._remembered = night
            preferences.remember(_KEY, night)
