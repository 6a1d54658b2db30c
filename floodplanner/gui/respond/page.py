"""The what-if: what would one flood take and cost, with other roads, stock, trucks or goals?"""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.gui import dialogs
from floodplanner.gui.document import Document
from floodplanner.gui.exporting import export_plan
from floodplanner.gui.page import Page
from floodplanner.gui.respond.flood_draft import FloodDraft
from floodplanner.gui.respond.flood_form import FloodForm
from floodplanner.gui.results.contracted_fleet import contracted_fleet
from floodplanner.gui.results.panels import FigureRow, Notes, Overflow, Scrolled, TablePanel, offer_tab
from floodplanner.gui.results.trips_view import DeferredTripsView
from floodplanner.gui.widgets.basics import Button
from floodplanner.gui.widgets.messages import Message
from floodplanner.gui.widgets.tabs import Tabs
from floodplanner.reports import tables, wording


class RespondPage(Page):
    """The window's side of the `respond` command. A real flood is run on the Flood night page."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.day = FloodDraft.of(document)
        self._shown: Plan | None = None
        self.pdf = Button(tr("PDF…"), partial(self._export, ".pdf"))
        self.excel = Button(tr("Excel…"), partial(self._export, ".xlsx"))
        self.stale, self.fewer, self.tabs = Message(), Message(), Tabs()
        for button in (self.pdf, self.excel):
            self.header.addWidget(button)
        self.header.addWidget(Button(tr("Back to Dispatch"), partial(document.page_requested.emit, "dispatch")))
        self.body.addWidget(self.stale)
        self.body.addWidget(self.tabs, 1)
        self._add_tabs()
        self.watch(self.day.changed, document.project_changed, document.plan_changed, self.compacted)
        self.day.answered.connect(self._turn_to_result)

    def refresh(self) -> None:
        project, answer = self.document.project, self.day.answer
        self.set_empty(not (project.stockpiles and project.sites and project.materials))
        self.empty.say(
            tr("There is no network to respond with yet."),
            tr("Enter the stockpiles, sites, materials and trucks first."),
            (tr("Go to Network"), partial(self.document.page_requested.emit, "network")),
        )
        self.form.refresh()
        outdated = tr("Something has changed since this was worked out, so it is out of date.")
        again = (tr("Work it out again"), self.day.work_out) if self.form.go.isEnabled() else None
        self.stale.say(outdated if self.day.stale else "", "warning", again)
        self._offer_fewer_trucks()
        for button in (self.pdf, self.excel):
            button.setVisible(answer is not None)
        for tab in (self._result, self.left):
            offer_tab(self.tabs, tab, answer is not None)
        self._trips.set_apart(self.tabs, bool(answer and (self.compact or answer[1].shortfalls)))
        offer_tab(self.tabs, self.shortfalls, bool(answer and answer[1].shortfalls))
        if answer is None:
            self._shown = None
            self.headline.setText(tr("What if this flood came? Load or type one, to see what it would take and cost."))
        elif answer[1] is not self._shown:
            self._show(answer[0].project, answer[1])

    def _add_tabs(self) -> None:
        self.form, self.trucks = FloodForm(self.day), DeferredTripsView()
        self.figures, self.notes, self.alarm, self.solvers = FigureRow(), Notes(), Message(), Notes(muted=True)
        self.shortfalls, self.left = TablePanel(titled=False), TablePanel(titled=False)
        self._trips = Overflow(self.trucks)
        self._result = Scrolled(self.fewer, self.figures, self.notes, self.alarm, self._trips, self.solvers)
        self._result.body.setSpacing(6)
        self._result.body.setStretch(4, 100)
        self._result.body.addStretch(1)
        for tab, title in (
            (self.form, tr("Flood")),
            (self._result, tr("Dispatch")),
            (self._trips.tab, tr("Trips")),
            (self.shortfalls, tr("Shortfalls")),
            (self.left, tr("Stock left")),
        ):
            self.tabs.addTab(tab, title)

    def _show(self, project: Project, plan: Plan) -> None:
        assert plan.response
        self._shown, flood = plan, plan.scenarios[0]
        self.headline.setText(wording.headline(project, plan))
        self.notes.say([*wording.response_notes(project, plan), wording.proof(project, plan)], " ")
        self.solvers.say(wording.solver_notes(plan.solver_use), " ")
        details = (tr("Show all"), partial(self.tabs.setCurrentWidget, self.shortfalls))
        self.alarm.say("\n".join(wording.shortfall_notes(project, plan.shortfalls, most=2)), "error", details)
        self.figures.show_figures(wording.key_figures(project, plan), alarm=bool(flood.shortage))
        self.shortfalls.show_table(tables.shortfall_table(project, plan.shortfalls))
        self.trucks.show_flood(project, plan.allocation, flood)
        self.left.show_table(tables.stock_left_table(project, plan.response.stock_left))

    def _offer_fewer_trucks(self) -> None:
        """Says so if the dispatch calls for trucks that may not be there."""
        self.fewer.clear()
        if self.day.answer is None or self.day.stale or self.day.entries.fleet:
            return
        plan, contract = self.day.answer[1], contracted_fleet(self.document)
        if plan.fleet is None:
            return
        used, needed = plan.worst.trucks_used, plan.fleet.by_type
        fleet = contract if Counter(needed) <= Counter(contract) else needed
        count, contracted = sum(fleet.values()), sum(contract.values())
        offer = (tr("Try with {trucks}").format(trucks=wording.trucks(count)), partial(self._order_for, fleet))
        if used > contracted > 0:
            text = tr("This dispatch uses {trucks}, but the stockpile plan contracts for {count}.")
            text = text.format(trucks=wording.trucks(used), count=wording.count(contracted))
            self.fewer.say(text, "warning", offer if count < used else None)
        elif used > count > 0:
            text = tr("This dispatch uses {trucks}, to finish early. Fewer would meet the deadline.")
            self.fewer.say(text.format(trucks=wording.trucks(used)), "info", offer)

    def _order_for(self, fleet: Mapping[str, int]) -> None:
        self.day.enter(replace(self.day.entries, fleet=fleet))
        self.day.work_out()

    def _turn_to_result(self) -> None:
        self.tabs.setCurrentWidget(self._result)

    def _export(self, suffix: str) -> None:
        assert self.day.answer
        question = tr("This result is out of date. Export it all the same?")
        if not (self.day.stale and dialogs.ask(self, question, "", [tr("Export"), tr("Cancel")])):
            export_plan(self, self.document, suffix, self.day.answer[0].project, self.day.answer[1])
