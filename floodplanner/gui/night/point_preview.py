"""In an entry's form: what its point will do to the lanes. It is worked out off the interface thread."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QTimer
from shiboken6 import isValid

from floodplanner.domain.night.records import Entry
from floodplanner.domain.night.replay import replay
from floodplanner.domain.project import Project
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.results.panels import Notes

_TASK = "night point"
_PAUSE_MS = 300
"""Half-typed coordinates are a point too, and not worth a search."""


class PointPreview(Notes):
    """The routes that it finds are remembered, so recording the entry then takes no time."""

    def __init__(self, duty: Duty, replacing: Entry | None) -> None:
        super().__init__()
        self._duty, self._replacing = duty, replacing
        self._entry: Entry | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._work_out)
        self.hide()

    def follow(self, entry: Entry | None) -> None:
        """`None` while the form cannot be read."""
        before, self._entry = self._entry, entry if entry and entry.point else None
        if (before and before.point) != (self._entry and self._entry.point):
            self._duty.document.tasks.drop(_TASK)
            self.say([])
        if self._entry:
            self._pause.start() if self.window().isVisible() else self._work_out()

    def _work_out(self) -> None:
        if entry := self._entry:
            project, logs = self._duty.document.project, partial(self._duty.log_with, replacing=self._replacing)
            without, with_it = replace(project, log=logs(None)), replace(project, log=logs(entry))
            self._duty.document.tasks.start(_TASK, "", lambda _: _effects(entry, without, with_it), self._show)

    def _show(self, lines: list[str]) -> None:
        if isValid(self):
            self.say(lines)


def _effects(entry: Entry, without: Project, with_it: Project) -> list[str]:
    from floodplanner.reports.night.map_effects import effects

    after = replay(with_it)
    row = (str(next(place for place, each in enumerate(with_it.log, 1) if each is entry)),)
    if errors := [problem.message for problem in after.problems if problem.row == row and not problem.warning]:
        return errors[:1]
    return effects(entry, entry.point, replay(without).project, after.project) if entry.point else []
