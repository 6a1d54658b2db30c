"""Filling in the plan's budget curve, and opening its points."""

from dataclasses import replace
from typing import NamedTuple, Self

from PySide6.QtCore import QObject, Qt, Signal

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.gui.compare.what_ifs import WhatIfs
from floodplanner.gui.document import Document, Run
from floodplanner.gui.results.appraisal import appraise
from floodplanner.gui.staleness import allocations_behind, same_plan

TASK = "curve"
_MOST_TRIPS_UNASKED = 50_000  # Each point holds as many trips again.


class _Found(NamedTuple):
    """A point on its way from the worker, with the plan that its curve was drawn around."""

    around: Plan
    point: Plan


class Budgets(QObject):
    """The curve hangs on the document's plan, so it is saved with it and goes stale with it."""

    _found = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._found.connect(self._add, Qt.ConnectionType.QueuedConnection)

    @classmethod
    def of(cls, document: Document) -> Self:
        return document.findChild(cls) or cls(document)

    def follow_plan(self) -> None:
        """Starts on the curve of a new plan, unless that is so large that the user should ask for it."""
        plan = self._document.fresh_plan
        if plan and sum(len(flood.trips) for flood in plan.scenarios) <= _MOST_TRIPS_UNASKED:
            self.work_out()

    def work_out(self) -> None:
        document, project, plan = self._document, self._document.project, self._document.fresh_plan
        if plan is None or plan.investment is None:
            return

        def work(run: Run) -> bool:
            from floodplanner.planning.other_budgets import add_budget_curve

            curved = add_budget_curve(project, plan, found=lambda point: self._found.emit(_Found(plan, point)), **run)
            return curved.budgets_tried

        def done(complete: bool) -> None:
            if shown := self._on_curve_of(plan):
                document.set_plan(replace(shown, budgets_tried=complete), document.plan_project)

        document.compute(TASK, tr("Trying other budgets"), work, done, allocations=allocations_behind(plan))

    def open(self, point: Plan) -> None:
        """Makes it the plan that every page and report shows. Undo goes back."""
        document, plan = self._document, self._document.fresh_plan
        if plan and not same_plan(point, plan):
            others = [each for each in plan.budgets if not same_plan(each, point)]
            left = replace(plan, budgets=(), budgets_tried=False)
            document.set_plan(
                replace(point, budgets=(*others, left), budgets_tried=plan.budgets_tried), document.project
            )
            appraise(document)
            WhatIfs.of(document).work_out()

    def adopt(self) -> None:
        """Makes the budget and the cover of the plan on show the project's, so that planning again gives it."""
        document, plan = self._document, self._document.fresh_plan
        if plan and plan.investment:
            settings = replace(
                document.project.settings, budget=plan.investment.budget, cover_percent=plan.investment.cover_percent
            )
            document.edit(replace(document.project, settings=settings), tr("Change the budget"))
            document.set_plan(plan, document.project)

    def _on_curve_of(self, around: Plan) -> Plan | None:
        """The document's plan, if it is this one or a point that was opened from it."""
        plan = self._document.plan
        return plan if plan and any(same_plan(each, around) for each in (plan, *plan.budgets)) else None

    def _add(self, found: _Found) -> None:
        if plan := self._on_curve_of(found.around):
            self._document.set_plan(plan.with_budget_point(found.point), self._document.plan_project)
