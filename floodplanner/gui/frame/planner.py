"""The Plan button: what it is set to do, and doing it."""

import threading
from dataclasses import dataclass, replace
from typing import Literal

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from floodplanner.domain.errors import FloodplannerError, ImpossibleError, InputError, NoPlanError
from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.own_names import shown_name
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import CURRENT, Project
from floodplanner.gui import dialogs, preferences
from floodplanner.gui.compare import what_ifs
from floodplanner.gui.document import Document, Run, SolverChoice
from floodplanner.gui.results.appraisal import appraise
from floodplanner.gui.staleness import allocations_behind, same_plan
from floodplanner.gui.stockpile.budgets import Budgets
from floodplanner.gui.widgets.cell_editor import commit_typing
from floodplanner.reports import wording

PlanMethod = Literal["investment", "stochastic", "deterministic", "heuristic", "network"]
METHOD_NAMES: dict[PlanMethod, str] = {
    "investment": tr_later("Buy and move"),
    "stochastic": tr_later("Stochastic method"),
    "deterministic": tr_later("Deterministic method"),
    "heuristic": tr_later("Heuristic method"),
    "network": tr_later("Network method"),
}
METHODS_WITH_ALLOCATION = ("investment", "stochastic", "deterministic")


@dataclass(frozen=True)
class PlanRequest:
    method: PlanMethod = "stochastic"
    start_from: str | None = None
    max_moves: int | None = None
    scored: str | None = None
    """An allocation to score as it stands."""

    @property
    def allocations(self) -> list[str]:
        return [name for name in (self.start_from, self.scored) if name is not None]


class Planner(QObject):
    options_changed = Signal()

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document
        self._chosen: PlanRequest | None = None
        self._stop = threading.Event()
        """Of the latest run."""
        solvers: tuple[SolverChoice, ...] = ("gurobi", "highs")
        document.solver = next((each for each in solvers if each == preferences.recall("solver")), "auto")
        limit = preferences.recall("time_limit_s")
        document.time_limit_s = int(limit) or None if limit.isdecimal() else None
        document.replaced.connect(self._forget)
        document.plan_requested.connect(self.plan)

    @property
    def request(self) -> PlanRequest:
        """The user's choice while its allocation exists. By default it invests, if it is known where the stock is."""
        materials, allocations = self._document.project.materials, self._document.project.allocations
        if self._chosen and all(name in allocations for name in self._chosen.allocations):
            return self._chosen
        if CURRENT in allocations:
            return PlanRequest("investment", CURRENT)
        for_sale = any(material.purchase_cost is not None for material in materials)
        return PlanRequest("investment" if for_sale and not any(each.available for each in materials) else "stochastic")

    def choose(self, request: PlanRequest, solver: SolverChoice, time_limit_s: int | None) -> None:
        if request != self.request:
            self._chosen = request
        self._document.solver, self._document.time_limit_s = solver, time_limit_s
        preferences.remember("solver", solver)
        preferences.remember("time_limit_s", str(time_limit_s or ""))
        self.options_changed.emit()

    def summary(self) -> str:
        request = self.request
        lines = [tr(METHOD_NAMES[request.method])]
        if request.scored is not None:
            lines.append(tr("Score “{name}”").format(name=shown_name(request.scored)))
        if request.start_from is not None:
            lines.append(tr("From “{name}”").format(name=shown_name(request.start_from)))
        if request.method == "investment":
            lines.append(self._purse())
        if request.max_moves is not None:
            lines.append(tr("Move at most {units}").format(units=wording.units(request.max_moves)))
        if limit := self._document.time_limit_s:
            lines.append(tr("Stop after {seconds} s").format(seconds=wording.count(limit)))
        return "\n".join(lines)

    def _purse(self) -> str:
        settings = self._document.project.settings
        floods = tr("Floods in the period: {count}").format(count=wording.decimal(settings.floods_in_period))
        if settings.budget is None:
            return floods
        return tr("Budget: {money}").format(money=wording.money(settings.budget, settings.currency)) + "\n" + floods

    def plan(self) -> None:
        commit_typing()
        document, request = self._document, self.request
        project = document.project

        def solve(run: Run) -> Plan:
            from floodplanner.planning.invest import invest
            from floodplanner.planning.solve import solve

            self._stop = run["stop"]
            if request.method == "investment":
                return invest(project, start_from=request.start_from, **run)
            return solve(
                project,
                method=request.method,
                allocation=request.scored,
                start_from=request.start_from,
                max_moves=request.max_moves,
                **run,
            )

        document.tasks.drop("curve")
        document.tasks.drop(what_ifs.TASK)
        document.compute(
            "plan",
            tr("Planning"),
            solve,
            lambda plan: self._show(plan, project),
            lambda error: self._fail(error, project),
            allocations=request.allocations,
        )

    def _show(self, plan: Plan, project: Project) -> None:
        document = self._document
        document.set_plan(plan, project)
        document.plan_finished.emit()
        document.notified.emit(wording.status(plan))
        if not self._stop.is_set():  # After Stop nothing more is started. After a time limit, each gets that long.
            appraise(document)
            what_ifs.WhatIfs.of(document).work_out()
            Budgets.of(document).follow_plan()
        if plan.relocation and not plan.stopped and plan.status != "partial":
            self._add_curve(plan, project)

    def _add_curve(self, plan: Plan, project: Project) -> None:
        document = self._document

        def add(run: Run) -> Plan:
            from floodplanner.planning.relocation import add_saving_curve

            return add_saving_curve(project, plan, **run)

        def added(curved: Plan) -> None:
            # The plan may have gained its risks meanwhile.
            if document.plan and same_plan(document.plan, plan):
                document.set_plan(replace(document.plan, relocation=curved.relocation), project)

        title = tr("Finding what fewer moves would save")
        document.compute("curve", title, add, added, allocations=allocations_behind(plan))

    def _fail(self, error: FloodplannerError, project: Project) -> None:
        # Otherwise the window would say "Planning…" behind the dialog.
        self._document.tasks.changed.emit()
        if isinstance(error, ImpossibleError | NoPlanError) and error.plan:
            self._show(error.plan, project)
        elif isinstance(error, InputError) and (located := [each for each in error.problems if each.table]):
            self._document.problem_requested.emit(located[0])
            dialogs.report(self._window, tr("Some inputs must be put right before planning."), error)
        else:
            dialogs.report(self._window, tr("No plan was made."), error)

    def _forget(self) -> None:
        self._chosen = None
