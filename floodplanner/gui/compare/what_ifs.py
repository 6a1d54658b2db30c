"""Keeping the project's what-ifs, and working each out beside the plan."""

from dataclasses import replace
from functools import partial
from typing import Self

from PySide6.QtCore import QObject

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan, WhatIfResult
from floodplanner.domain.project import WhatIf
from floodplanner.domain.what_if_results import result_of
from floodplanner.gui.document import Document, Run
from floodplanner.gui.staleness import allocations_behind

TASK = "what-if"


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
        document, plan, pending = self._document, self._document.fresh_plan, self.pending
        if not pending or self.running:
            return
        if plan is None:
            document.plan_requested.emit()
            return
        project, what_if = document.project, pending[0]

        def work(run: Run) -> tuple[WhatIfResult, bool]:
            from floodplanner.planning.what_if import plan_what_if

            return plan_what_if(project, plan, what_if, **run), run["stop"].is_set()

        title = tr("Working out “{name}”").format(name=what_if.name)
        document.compute(TASK, title, work, partial(self._take, plan), allocations=allocations_behind(plan))

    def _take(self, beside: Plan, outcome: tuple[WhatIfResult, bool]) -> None:
        document, plan, (result, stopped) = self._document, self._document.plan, outcome
        # A search that Stop cut short would make the what-if look worse than it is, so it stays pending.
        if stopped:
            return
        if plan and plan.scenarios is beside.scenarios:
            kept = (found for each in document.project.what_ifs if (found := result_of(plan, each)))
            document.set_plan(replace(plan, what_ifs=(*kept, result)), document.plan_project)
        self.work_out()

    def _edit(self, what_ifs: tuple[WhatIf, ...], description: str) -> None:
        self._document.edit(replace(self._document.project, what_ifs=what_ifs), description)
