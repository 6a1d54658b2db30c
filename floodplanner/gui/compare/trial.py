"""An allocation that the user edits by hand, and what it costs."""

from dataclasses import replace

from PySide6.QtCore import QTimer

from floodplanner.domain.comparison import Score
from floodplanner.domain.errors import FloodplannerError
from floodplanner.domain.language import tr
from floodplanner.domain.own_names import BY_HAND
from floodplanner.domain.project import Project, Units
from floodplanner.gui.document import Document, Run
from floodplanner.gui.results.draft import Draft
from floodplanner.gui.results.units_grid import restricted
from floodplanner.gui.staleness import same_inputs

_TASK = "trial"
_PAUSE_MS = 500


class Trial(Draft):
    """The figures are the project's allocation `BY_HAND`, so they are undone, saved and recovered like any input."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self.work_out)
        document.replaced.connect(self._pause.stop)
        document.project_changed.connect(self._follow)

    def reset(self) -> None:
        self.start: Units = {}
        """What the page shows until the user changes a figure."""
        self.error = ""
        self._seen = self.document.project.allocations.get(BY_HAND)
        self._scored: tuple[Project, Score] | None = None

    @property
    def edited(self) -> bool:
        return BY_HAND in self.document.project.allocations

    @property
    def running(self) -> bool:
        return self._pause.isActive() or self.document.tasks.running(_TASK)

    @property
    def score(self) -> Score | None:
        """`None` once the allocation or the project has changed."""
        return self._scored[1] if self._scored and same_inputs(self._scored[0], self._alone(), [BY_HAND]) else None

    def held(self) -> Units:
        project = self.document.project
        stockpiles, materials = [each.name for each in project.stockpiles], [each.name for each in project.materials]
        return restricted(project.allocations.get(BY_HAND, self.start), stockpiles, materials)

    def edit(self, allocation: Units) -> None:
        """Its cost is worked out after a pause in the typing."""
        project = self.document.project
        allocations = {**project.allocations, BY_HAND: allocation}
        self.document.edit(replace(project, allocations=allocations), tr("Edit your allocation"))

    def _follow(self) -> None:
        allocation = self.document.project.allocations.get(BY_HAND)
        if allocation != self._seen:
            self._seen, self.error = allocation, ""
            self._pause.start()
            self.document.tasks.drop(_TASK)
            self.changed.emit()

    def _alone(self) -> Project:
        return replace(self.document.project, allocations={BY_HAND: self.held()})

    def work_out(self) -> None:
        project = self._alone()

        def work(run: Run) -> Score:
            from floodplanner.planning.compare import score

            return score(project, BY_HAND, **run)

        def done(found: Score) -> None:
            self._scored = (project, found)
            self.changed.emit()

        def failed(error: FloodplannerError) -> None:
            self.error = str(error).partition("\n")[0]
            self.changed.emit()

        self.error = ""
        self.document.compute(_TASK, tr("Trying your allocation on every flood"), work, done, failed)
        self.changed.emit()


def misfits(project: Project, allocation: Units, planned: Units) -> tuple[dict[tuple[int, int], str], list[str]]:
    """The cells (stockpile, material) past their capacity, and the totals that are neither Available nor planned."""
    cells, totals = {}, []
    for at, material in enumerate(project.materials):
        held = [allocation.get(stockpile.name, {}).get(material.name, 0) for stockpile in project.stockpiles]
        for row, (stockpile, units) in enumerate(zip(project.stockpiles, held, strict=True)):
            if units > stockpile.capacity.get(material.name, units):
                text = tr("{stockpile} has room for only {room:,} of {material}.")
                room = stockpile.capacity[material.name]
                cells[row, at] = text.format(stockpile=stockpile.name, room=room, material=material.name)
        after_buying = sum(row.get(material.name, 0) for row in planned.values()) if planned else None
        if material.available is not None and sum(held) not in (material.available, after_buying):
            text = tr("{material}: {placed:,} placed, {available:,} available.")
            totals.append(text.format(material=material.name, placed=sum(held), available=material.available))
    return cells, totals
