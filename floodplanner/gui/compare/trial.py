"""An allocation that the user edits by hand, and what it costs."""

from dataclasses import replace

from PySide6.QtCore import QTimer

from floodplanner.domain.comparison import Score
from floodplanner.domain.errors import FloodplannerError
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project, Units
from floodplanner.gui.document import Document, Run
from floodplanner.gui.results.draft import Draft
from floodplanner.gui.results.units_grid import restricted
from floodplanner.gui.staleness import same_inputs

_TASK = "trial"
_PAUSE_MS = 500


class Trial(Draft):
    page = "compare"

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self.work_out)
        document.replaced.connect(self._pause.stop)

    def reset(self) -> None:
        self.allocation: Units = {}
        self.edited = False
        """Until it is, the page may put another allocation here to start from."""
        self.error = ""
        self._scored: tuple[Project, Score] | None = None

    @property
    def running(self) -> bool:
        return self._pause.isActive() or self.document.tasks.running(_TASK)

    @property
    def score(self) -> Score | None:
        """`None` once the allocation or the project has changed."""
        return self._scored[1] if self._scored and same_inputs(self._scored[0], self.document.project) else None

    def held(self) -> Units:
        project = self.document.project
        stockpiles, materials = [each.name for each in project.stockpiles], [each.name for each in project.materials]
        return restricted(self.allocation, stockpiles, materials)

    def edit(self, allocation: Units) -> None:
        """Its cost is worked out after a pause in the typing."""
        self.revise(self._become, self.allocation, allocation, tr("Edit your allocation"))

    def _become(self, allocation: Units) -> None:
        self._pause.start()
        self.document.tasks.drop(_TASK)
        self.reset()
        self.allocation, self.edited = allocation, True
        self.changed.emit()

    def work_out(self) -> None:
        name = tr("Your allocation")
        project = replace(self.document.project, allocations={name: self.held()})

        def work(run: Run) -> Score:
            from floodplanner.planning.compare import score

            return score(project, name, **run)

        def done(found: Score) -> None:
            self._scored = (project, found)
            self.changed.emit()

        def failed(error: FloodplannerError) -> None:
            self.error = str(error).partition("\n")[0]
            self.changed.emit()

        self.error, self.edited = "", True
        self.document.compute(_TASK, tr("Trying your allocation on every flood"), work, done, failed)
        self.changed.emit()


def misfits(project: Project, allocation: Units) -> tuple[dict[tuple[int, int], str], list[str]]:
    """The cells (stockpile, material) that are past their capacity, and the totals that differ from Available."""
    cells, totals = {}, []
    for at, material in enumerate(project.materials):
        held = [allocation.get(stockpile.name, {}).get(material.name, 0) for stockpile in project.stockpiles]
        for row, (stockpile, units) in enumerate(zip(project.stockpiles, held, strict=True)):
            if units > stockpile.capacity.get(material.name, units):
                text = tr("{stockpile} has room for only {room:,} of {material}.")
                room = stockpile.capacity[material.name]
                cells[row, at] = text.format(stockpile=stockpile.name, room=room, material=material.name)
        if material.available is not None and sum(held) != material.available:
            text = tr("{material}: {placed:,} placed, {available:,} available.")
            totals.append(text.format(material=material.name, placed=sum(held), available=material.available))
    return cells, totals
