"""Finding the usual routes in the background, before the night needs them."""

from contextlib import suppress
from functools import partial

from PySide6.QtCore import QObject, Signal

from floodplanner.domain.errors import InputError
from floodplanner.domain.night.replay import replay
from floodplanner.domain.project import Project
from floodplanner.gui.document import Document
from floodplanner.gui.tasks import Task

_TASK = "night roads"


class RoadPreparation(QObject):
    """On a county's roads the first search takes seconds, and every later one a fraction of a second."""

    finished = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._prepared: object = None

    def holds_up_the_log(self) -> bool:
        """Starts the work if it is due. Only a log that has points must wait for it."""
        project = self._document.project
        network = (project.roads, project.trucks, project.stockpiles, project.sites)
        if project.roads is None or network == self._prepared:
            return False
        if not self._document.tasks.running(_TASK):
            self._document.tasks.start(_TASK, "", partial(_prepare, project), partial(self._finish, network))
        return any(entry.point for entry in project.log)

    def _finish(self, network: object, _: None) -> None:
        self._prepared = network
        self.finished.emit()


def _prepare(project: Project, _: Task) -> None:
    from floodplanner.domain.roads.detours import prepare

    with suppress(InputError):  # The replay reports damaged roads, at the entries that need them.
        prepare(project)
    replay(project)
