"""What losing a stockpile would do, and what more storage would save. Worked out on request, since it takes long."""

from dataclasses import replace

from PySide6.QtWidgets import QStackedWidget

from floodplanner.domain.findings import Risks
from floodplanner.domain.language import tr
from floodplanner.gui.document import Document, Run
from floodplanner.gui.results.panels import Notes, Scrolled, TablePanel
from floodplanner.gui.staleness import same_plan
from floodplanner.gui.widgets.messages import EmptyState, Message
from floodplanner.reports import tables, wording

_TASK = "risks"


class RisksTab(QStackedWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.empty, self.notes, self.unfinished = EmptyState(), Notes(), Message()
        self.losses, self.storage = TablePanel(fitted=True), TablePanel(fitted=True)
        self._results = Scrolled(self.unfinished, self.notes, self.losses, self.storage)
        self._results.body.addStretch(1)
        self.addWidget(self.empty)
        self.addWidget(self._results)
        document.tasks.changed.connect(self._offer)

    def refresh(self) -> None:
        project, plan = self._document.plan_project, self._document.plan
        self._offer()
        self.setCurrentWidget(self._results if plan and plan.risks else self.empty)
        if plan and plan.risks:
            self.notes.say(wording.risk_notes(project, plan))
            self.losses.show_table(tables.loss_table(project, plan, plan.risks.losses))
            self.storage.show_table(tables.storage_table(project, plan.risks.storage))

    def _offer(self) -> None:
        document = self._document
        running = document.tasks.running(_TASK)
        offer = None if running or not document.fresh_plan else (tr("Work it out"), self._work_out)
        self.empty.say(
            tr("Working it out…") if running else tr("What if a stockpile is cut off? Would more storage pay?"),
            tr("Each stockpile is tried in turn, so this takes longer than planning. Stop keeps what is done."),
            offer,
        )
        risks = document.plan.risks if document.plan else None
        unfinished = risks is not None and len(risks.losses) < len(document.plan_project.stockpiles)
        self.unfinished.say(tr("Not every stockpile has been tried.") if unfinished else "", "warning", offer)

    def _work_out(self) -> None:
        document, project, plan = self._document, self._document.plan_project, self._document.plan
        assert plan
        if plan.investment:  # More storage is judged with the stock that the plan buys, whatever is Available.
            held = {each.name: sum(row[each.name] for row in plan.allocation.values()) for each in project.materials}
            project = replace(
                project, materials=tuple(replace(each, available=held[each.name]) for each in project.materials)
            )

        def work(run: Run) -> Risks | None:
            from floodplanner.planning.risks import add_risks

            return add_risks(project, plan, **run).risks

        def done(risks: Risks | None) -> None:
            # Meanwhile the plan may have gained its saving curve, or have been replaced.
            if document.plan and same_plan(document.plan, plan):
                document.set_plan(replace(document.plan, risks=risks), document.plan_project)

        document.compute(_TASK, tr("Trying each stockpile"), work, done)
