"""Today's flood as the user has entered it, and the dispatch that was worked out for it."""

import datetime
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from PySide6.QtCore import Signal

from floodplanner.domain.errors import FloodplannerError, ImpossibleError, NoPlanError
from floodplanner.domain.findings import Goal
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import CURRENT, Closure, Event, Project, Scenario, Units
from floodplanner.gui.document import Run
from floodplanner.gui.results.draft import Draft
from floodplanner.gui.results.units_grid import restricted
from floodplanner.gui.staleness import same_inputs
from floodplanner.gui.widgets.cell_editor import commit_typing

_TASK = "respond"


class Request(NamedTuple):
    """All that a dispatch depends on. The project holds today's flood alone, and one allocation."""

    project: Project
    allocation: str
    goal: Goal


class FloodDay(Draft):
    answered = Signal()
    """There are new orders."""

    def reset(self) -> None:
        self.demand: Units = {}
        self.closures: frozenset[Closure] = frozenset()
        self.goal: Goal = "cheapest"
        self.stock: str | None = None
        """The name that the user chose among `stocks()`."""
        self.answer: tuple[Request, Plan] | None = None
        self._name = ""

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
        closed = tuple(each for each in closures if each in self.closures) if self.closures else ()
        return Scenario(self._name, restricted(self.demand, sites, materials), None, closed)

    def request(self) -> Request | None:
        """`None` while there is no stock to start from."""
        stocks = self.stocks()
        name = self.stock if self.stock in stocks else next(iter(stocks), None)
        if name is None:
            return None
        project = replace(
            self.document.project, scenarios=(self.flood(),), history=(), allocations={name: stocks[name]}
        )
        return Request(project, name, self.goal)

    def enter(self, demand: Units, closures: frozenset[Closure], name: str = "") -> None:
        """`name` is that of the scenario or event which the figures are taken from."""
        self.demand, self.closures, self._name = demand, closures, name or tr("Today")
        self._outdate()

    def choose(self, stock: str | None, goal: Goal) -> None:
        self.stock, self.goal = stock, goal
        self._outdate()

    def record(self) -> None:
        """Adds today's demand to the project's history."""
        project, today = self.document.project, datetime.date.today()
        taken = {event.name for event in project.history}
        names = (f"{today} ({number})" if number > 1 else str(today) for number in count(1))
        event = Event(next(name for name in names if name not in taken), self.flood().demand, today)
        self.document.edit(replace(project, history=(*project.history, event)), tr("Add to history"))
        self.document.notified.emit(tr("Added to the history as “{name}”.").format(name=event.name))

    def work_out(self) -> None:
        commit_typing()
        request = self.request()
        assert request
        if not request.project.scenarios[0].demand:
            self.document.notified.emit(tr("Enter today's demand first."))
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

    def _outdate(self) -> None:
        self.document.tasks.drop(_TASK)
        self.changed.emit()
