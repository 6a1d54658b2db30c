"""The flood that the user is trying out, and the dispatch that was worked out for it."""

from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import Signal

from floodplanner.domain.errors import FloodplannerError, ImpossibleError, NoPlanError
from floodplanner.domain.findings import Goal
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import CURRENT, Closure, Project, Scenario, TriedFlood, Units
from floodplanner.gui.document import Document, Run
from floodplanner.gui.results.contracted_fleet import with_fleet
from floodplanner.gui.results.draft import Draft
from floodplanner.gui.results.units_grid import restricted
from floodplanner.gui.staleness import same_inputs
from floodplanner.gui.widgets.cell_editor import commit_typing

_TASK = "respond"


class Request(NamedTuple):
    """All that a dispatch depends on. The project holds the one flood alone, and one allocation."""

    project: Project
    allocation: str
    goal: Goal


class FloodDraft(Draft):
    """One flood, served from time zero. Its figures are kept in the project, and bear on no other result."""

    answered = Signal()
    """There is a new dispatch."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        document.project_changed.connect(self._follow)

    def reset(self) -> None:
        self.entries = self.document.project.tried_flood
        self.goal: Goal = "cheapest"
        self.stock: str | None = None
        """The name that the user chose among `stocks()`."""
        self.answer: tuple[Request, Plan] | None = None

    @property
    def running(self) -> bool:
        return self.document.tasks.running(_TASK)

    @property
    def stale(self) -> bool:
        if self.answer is None:
            return False
        asked, now = self.answer[0], self.request()
        if now is None or now.goal != asked.goal:
            return True
        moved = asked.project.allocations[asked.allocation] != now.project.allocations[now.allocation]
        return moved or not same_inputs(asked.project, now.project)

    def stocks(self) -> dict[str, Units]:
        """What the trucks may start from, today's stock first."""
        named, plan = self.document.project.allocations, self.document.fresh_plan
        planned = {tr("The stockpile plan"): plan.allocation} if plan else {}
        return {**({CURRENT: {}} if CURRENT in named else {}), **planned, **named}

    def flood(self) -> Scenario:
        project = self.document.project
        sites, materials = [site.name for site in project.sites], [material.name for material in project.materials]
        closures = (Closure(stockpile.name, site) for stockpile in project.stockpiles for site in (None, *sites))
        entries, ticked = self.entries, set(self.entries.closures)
        closed = tuple(each for each in closures if each in ticked) if ticked else ()
        return Scenario(entries.name, restricted(entries.demand, sites, materials), None, closed)

    def request(self) -> Request | None:
        """`None` while there is no stock to start from."""
        stocks = self.stocks()
        name = self.stock if self.stock in stocks else next(iter(stocks), None)
        if name is None:
            return None
        project = with_fleet(self.document.project, self.entries.fleet)
        project = replace(project, scenarios=(self.flood(),), history=(), allocations={name: stocks[name]})
        return Request(project, name, self.goal)

    def enter(self, entries: TriedFlood) -> None:
        # Named now, or a switch of language would put the orders out of date.
        entries = replace(entries, name=entries.name or tr("What-if"))
        if entries != self.entries and (entries or self.entries):
            self.document.edit(replace(self.document.project, tried_flood=entries), tr("Edit the what-if"))

    def choose(self, stock: str | None, goal: Goal) -> None:
        self.stock, self.goal = stock, goal
        self._outdate()

    def work_out(self) -> None:
        commit_typing()
        request = self.request()
        assert request
        if not request.project.scenarios[0].demand:
            self.document.notified.emit(tr("Load a flood or enter its demand first."))
            return

        def work(run: Run) -> Plan:
            from floodplanner.planning.respond import respond

            return respond(request.project, request.project.scenarios[0], request.allocation, goal=request.goal, **run)

        def done(plan: Plan) -> None:
            self.answer = (request, plan)
            self.changed.emit()
            self.answered.emit()

        def failed(error: FloodplannerError) -> None:
            if isinstance(error, ImpossibleError | NoPlanError) and error.plan:
                done(error.plan)
            else:
                self.document.tasks.failed.emit(error)

        self.document.compute(
            _TASK, tr("Working out the dispatch"), work, done, failed, allocations=[request.allocation]
        )

    def _follow(self) -> None:
        if self.entries != self.document.project.tried_flood:
            self.entries = self.document.project.tried_flood
            self._outdate()

    def _outdate(self) -> None:
        self.document.tasks.drop(_TASK)
        self.changed.emit()
