"""The Compare page: is the plan better than what we do now? (The paper's Tables 7 and 8.)"""

from functools import partial

from PySide6.QtWidgets import QStackedWidget

from floodplanner.domain.comparison import Comparison
from floodplanner.domain.language import tr
from floodplanner.domain.own_names import shown_name
from floodplanner.domain.project import CURRENT, Project
from floodplanner.gui.compare.cost_spread import CostSpread
from floodplanner.gui.compare.trial_tab import TrialTab
from floodplanner.gui.compare.what_if_tab import WhatIfTab
from floodplanner.gui.compare.what_ifs import WhatIfs
from floodplanner.gui.document import Document, Run
from floodplanner.gui.page import Page
from floodplanner.gui.results.panels import Notes, Scrolled, TablePanel, offer_tab
from floodplanner.gui.results.plan_page import digest
from floodplanner.gui.widgets.basics import Button
from floodplanner.gui.widgets.messages import EmptyState, Message
from floodplanner.gui.widgets.tabs import Tabs
from floodplanner.reports import tables, wording
from floodplanner.reports.practice import against_practice, with_plan
from floodplanner.reports.wording.what_if import what_if_headline

_TASK = "compare"


class ComparePage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.again = Button(tr("Compare again"), self._compare)
        self.header.addWidget(self.again)
        self.stale, self.invitation, self.notes = Message(), EmptyState(), Notes()
        self.scores, self.values = TablePanel(titled=False, fitted=True), TablePanel(titled=False, fitted=True)
        self.spread, self.trial = CostSpread(), TrialTab(document)
        self._results, self._worth = Scrolled(self.scores, self.spread), Scrolled(self.notes, self.values)
        self._results.body.setStretch(1, 1)
        self._worth.body.addStretch(1)
        self._side_by_side, self.tabs = QStackedWidget(), Tabs()
        self._side_by_side.addWidget(self.invitation)
        self._side_by_side.addWidget(self._results)
        self.tabs.addTab(self._side_by_side, tr("Side by side"))
        self.what_ifs = WhatIfTab(document)
        self.tabs.addTab(self.what_ifs, tr("What-ifs"))
        self.tabs.addTab(self._worth, tr("The value of information"))
        self.tabs.addTab(self.trial, tr("Try an allocation"))
        self.tabs.setTabToolTip(
            self.tabs.indexOf(self._worth),
            tr("What a perfect forecast is worth (EVPI), and what planning for all floods is (VSS)"),
        )
        self.body.addWidget(self.stale)
        self.body.addWidget(self.tabs, 1)
        self.watch(document.comparison_changed, document.project_changed, document.plan_changed)
        self.watch(self.trial.trial.changed, self.compacted)
        self.compacted.connect(self.trial.spread.setHidden)
        document.tasks.changed.connect(self._offer)
        self.tabs.currentChanged.connect(self.invalidate)

    def refresh(self) -> None:
        project, comparison = self.document.project, self.document.comparison
        self.set_empty(not (project.stockpiles and project.materials and project.floods()))
        self.empty.say(
            tr("There is nothing to compare yet."),
            tr("Enter the network and the floods first."),
            (tr("Go to Network"), partial(self.document.page_requested.emit, "network")),
        )
        offer_tab(self.tabs, self._worth, comparison is not None)
        plan = self.document.fresh_plan
        self._offer()
        self.trial.refresh()
        self.what_ifs.refresh(self.compact)
        if comparison:
            compared, beside = self.document.comparison_project, None if self.document.comparison_stale else plan
            digest(self, partial(with_plan, compared, comparison, beside), partial(self._show, compared))
        else:
            digest(self, lambda: against_practice(project, plan) if plan else None, partial(self._show, project))

    def _show(self, project: Project, comparison: Comparison | None) -> None:
        self._side_by_side.setCurrentWidget(self._results if comparison else self.invitation)
        self._offer()
        if self.tabs.currentWidget() is self.what_ifs:
            # A verdict on some of them would pass for one on all.
            plan = None if WhatIfs.of(self.document).pending else self.document.fresh_plan
            self.headline.setText(what_if_headline(self.document.project, plan))
        elif comparison:
            self.headline.setText(wording.comparison_headline(project, comparison))
        else:
            self.headline.setText(tr("Is the plan better than what you do now?"))
        if comparison is None:
            return
        scores = tables.score_table(project, comparison.scores)
        self.scores.show_table(scores.turned() if self.compact else scores)
        self.spread.show_scores(project, comparison.scores)
        self.values.show_table(tables.value_table(project, comparison))
        self.notes.say(note for note in wording.comparison_notes(project, comparison) if note != self.stale.text())

    def _offer(self) -> None:
        document = self.document
        running = document.tasks.running(_TASK)
        self.again.setText(tr("Compare again") if document.comparison else tr("Compare other allocations"))
        self.again.setVisible(self._side_by_side.currentWidget() is self._results and not document.comparison_stale)
        self.again.setEnabled(not running)
        if CURRENT in document.project.allocations:
            advice = tr("Today's stock, your other allocations and three planning methods are tried on every flood.")
        else:
            advice = tr(
                "Your allocations and three planning methods are tried on every flood. "
                "To see today's stock among them, enter it on the Network page as the allocation “{name}”."
            ).format(name=shown_name(CURRENT))
        offer = None if running else (tr("Compare"), self._compare)
        self.invitation.say(tr("Comparing…") if running else tr("There is no comparison yet."), advice, offer)
        if document.comparison_stale:
            text = tr("The inputs have changed since this comparison was made, so it is out of date.")
            self.stale.say(text, "warning", offer and (tr("Compare again"), self._compare))
        elif document.comparison and document.comparison.stopped:
            self.stale.say(tr("The run was stopped early, so some figures may be missing."), "warning")
        else:
            self.stale.clear()

    def _compare(self) -> None:
        document, project = self.document, self.document.project

        def work(run: Run) -> Comparison:
            from floodplanner.planning.compare import compare

            return compare(project, **run)

        done = partial(document.set_comparison, project=project)
        document.compute(_TASK, tr("Comparing"), work, done, allocations=project.allocations)
