"""Keeping the project's what-ifs, and working each out beside the plan."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Self

from PySide6.QtCore import QObject

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan, WhatIfResult
from floodplanner.domain.project import WhatIf
from floodplanner.domain.what_if_results import result_of
from floodplanner.gui.document import Document, Run
from floodplanner.gui.staleness import allocations_behind, same_plan

TASK = "what-if"
_FIRST_TRY_S = 60  # With few trucks a proof can take minutes, and the other what-ifs would wait for it.


class WhatIfs(QObject):
    """The changes are inputs, and can be undone. Their plans hang on the document's plan, and go stale with it."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document

    @classmethod
    def of(cls, document: Document) -> Self:
        return document.findChild(cls) or cls(document)

    @property
    def pending(self) -> list[WhatIf]:
        """Those with no result for the present inputs."""
        plan = self._document.fresh_plan
        return [each for each in self._document.project.what_ifs if not (plan and result_of(plan, each))]

    @property
    def cut_short(self) -> list[WhatIf]:
        """Those whose search was stopped while a clearly better plan might still be found."""
        plan = self._document.fresh_plan
        results = ((each, result_of(plan, each)) for each in self._document.project.what_ifs if plan)
        return [each for each, found in results if found and found.plan and found.plan.unfinished]

    @property
    def running(self) -> bool:
        return self._document.tasks.running(TASK) or self._document.tasks.running("plan")

    def keep(self, what_if: WhatIf, instead_of: WhatIf | None = None) -> None:
        kept = self._document.project.what_ifs
        if instead_of in kept:
            self._edit(tuple(what_if if each == instead_of else each for each in kept), tr("Change a what-if"))
        else:
            self._edit((*kept, what_if), tr("Add a what-if"))
        self.work_out()

    def remove(self, what_if: WhatIf) -> None:
        others = tuple(each for each in self._document.project.what_ifs if each != what_if)
        self._edit(others, tr("Remove {names}").format(names=what_if.name))

    def work_out(self) -> None:
        """Takes the pending ones in turn. With no plan to stand beside, it asks for one, which then calls this."""
        if self.pending and not self.running:
            if self._document.fresh_plan:
                self._plan(self.pending[0], self._document.time_limit_s or _FIRST_TRY_S, self.work_out)
            else:
                self._document.plan_requested.emit()

    def finish(self, waiting: list[WhatIf] | None = None) -> None:
        """Plans those that were cut short again, with no time limit."""
        waiting = self.cut_short if waiting is None else waiting
        if waiting and not self.running:
            self._plan(waiting[0], None, partial(self.finish, waiting[1:]))
        else:
            self.work_out()

    def _plan(self, what_if: WhatIf, time_limit_s: float | None, go_on: Callable[[], None]) -> None:
        document, project, plan = self._document, self._document.project, self._document.fresh_plan
        if plan is None:
            return

        def work(run: Run) -> tuple[WhatIfResult, bool]:
            from floodplanner.planning.what_if import plan_what_if

            run["time_limit"] = time_limit_s
            return plan_what_if(project, plan, what_if, **run), run["stop"].is_set()

        def done(outcome: tuple[WhatIfResult, bool]) -> None:
            result, stopped = outcome
            if result.plan or not stopped:
                self._keep_result(plan, result)
            if not stopped:
                go_on()

        title = tr("Working out “{name}”").format(name=what_if.name)
        document.compute(TASK, title, work, done, allocations=allocations_behind(plan))

    def _keep_result(self, beside: Plan, result: WhatIfResult) -> None:
        document, plan = self._document, self._document.plan
        if plan and same_plan(plan, beside):
            earlier = result_of(plan, result.what_if)
            kept = [
                found for each in document.project.what_ifs if (found := result_of(plan, each)) and found is not earlier
            ]
            document.set_plan(replace(plan, what_ifs=(*kept, result)), document.plan_project)

    def _edit(self, what_ifs: tuple[WhatIf, ...], description: str) -> None:
        self._document.edit(replace(self._document.project, what_ifs=what_ifs), description)
