"""Today's flood as the user has entered it, and the dispatch that was worked out for it."""

import datetime
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import Signal

from floodplanner.domain.errors import FloodplannerError, ImpossibleError, NoPlanError
from floodplanner.domain.findings import Goal
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import CURRENT, Closure, Event, Project, Scenario, Units
from floodplanner.gui.document import Document, Run
from floodplanner.gui.respond import flood_entries
from floodplanner.gui.respond.flood_entries import Entries
from floodplanner.gui.results.draft import Draft
from floodplanner.gui.results.fleet import with_fleet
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

    page = "respond"

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        document.state_changed.connect(self._follow_file)

    def reset(self) -> None:
        self.entries = Entries()
        self._file = self._project_file()
        self.earlier = flood_entries.recall(self._file)
        """What was entered when this project was last open, and when. Old closures must not return unasked."""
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
        entries = self.entries
        closed = tuple(each for each in closures if each in entries.closures) if entries.closures else ()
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

    def enter(self, entries: Entries) -> None:
        # Named now, or a switch of language would put the orders out of date.
        entries = replace(entries, name=entries.name or tr("Today"))
        if entries != self.entries and (entries or self.entries):
            self.revise(self._become, self.entries, entries, tr("Edit today's flood"))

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

    def _become(self, entries: Entries) -> None:
        self.entries = entries
        flood_entries.remember(self._file, entries)
        self._outdate()

    def _project_file(self) -> Path | None:
        return self.document.path or self.document.source

    def _follow_file(self) -> None:
        if (file := self._project_file()) != self._file:
            if self._file is None and self.entries:
                flood_entries.remember(None, Entries())
            self._file = file
            if self.entries:
                flood_entries.remember(file, self.entries)

    def _outdate(self) -> None:
        self.document.tasks.drop(_TASK)
        self.changed.emit()
