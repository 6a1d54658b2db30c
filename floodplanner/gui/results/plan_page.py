"""What the pages that show the plan share: saying that there is none or that it is stale, and work off screen."""

from collections.abc import Callable
from typing import TypeVar

from shiboken6 import isValid

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.gui.document import Document
from floodplanner.gui.page import Page
from floodplanner.gui.widgets.messages import StaleBanner

Result = TypeVar("Result")


def digest(page: Page, work: Callable[[], Result], done: Callable[[Result], object]) -> None:
    """Works something out for a page, unseen and off the interface thread. It supersedes the page's last digest."""
    # A language switch deletes the page, perhaps before the result is in.
    page.document.tasks.start(
        type(page).__name__, "", lambda _: work(), lambda result: done(result) if isValid(page) else None
    )


class PlanPage(Page):
    def __init__(self, document: Document, promise: str) -> None:
        """`promise` says what planning will put on this page."""
        super().__init__(document)
        self.stale = StaleBanner(document)
        self.body.addWidget(self.stale)
        self._promise = promise
        self.watch(document.plan_changed)
        document.tasks.changed.connect(self._explain_absence)

    def refresh(self) -> None:
        self.set_empty(self.document.plan is None)
        self._explain_absence()
        if self.document.plan:
            self.show_plan(self.document.plan_project, self.document.plan)

    def show_plan(self, project: Project, plan: Plan) -> None:
        raise NotImplementedError

    def _explain_absence(self) -> None:
        if self.document.tasks.running("plan"):
            self.empty.say(tr("Planning…"), tr("The status bar shows the progress. Stop keeps the best plan so far."))
        else:
            self.empty.say(tr("There is no plan yet."), self._promise, (tr("Plan"), self.document.plan_requested.emit))
