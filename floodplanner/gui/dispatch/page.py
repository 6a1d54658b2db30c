"""The Dispatch page: which truck goes where, in a flood of the user's choice."""

from functools import partial

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan, ScenarioPlan
from floodplanner.domain.project import Project
from floodplanner.gui.document import Document
from floodplanner.gui.results.contracted_fleet import contract_offer
from floodplanner.gui.results.panels import TablePanel
from floodplanner.gui.results.plan_page import PlanPage, digest
from floodplanner.gui.results.trips_view import TripsView
from floodplanner.gui.staleness import same_plan
from floodplanner.gui.widgets.basics import Button, Label
from floodplanner.gui.widgets.chooser import Chooser
from floodplanner.gui.widgets.messages import Message
from floodplanner.reports import tables, wording


class DispatchPage(PlanPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Plan to see every truck's day, in every flood."))
        self._plan: Plan | None = None
        self._project = document.plan_project
        self.flood = Chooser(tr("The flood to show"), self._show_flood, letters=14)
        self.worst = Button(tr("Costliest"), self._choose_worst)
        self.typical = Button(tr("Typical"), self._choose_typical)
        self.typical.setToolTip(tr("The flood in the middle: half of the floods cost less, and half more"))
        what_if = partial(document.page_requested.emit, "respond")
        self.header.addWidget(Button(tr("What-if on one flood"), what_if))
        self.empty.add_button(Button(tr("What-if on one flood"), what_if, "flat"))
        self.shortage = Message()
        self.day = TripsView(Label(tr("Flood")), self.flood, self.worst, self.typical)
        self.floods = TablePanel(titled=False, whole_rows=True)
        self.floods.view.row_chosen.connect(self._choose_row)
        self.day.lists.addTab(self.floods, tr("All floods"))
        self.body.addWidget(self.shortage)
        self.body.addWidget(self.day, 1)
        self.fleet_note = Message()
        self.body.addWidget(self.fleet_note)

    def show_plan(self, project: Project, plan: Plan) -> None:
        # A plan that gained its saving curve or its risks has the same trips, and the user's view should stay.
        if same_plan(self._plan, plan) and project is self._project:
            self.fleet_note.button.set(contract_offer(self, self.document))
            return
        self._plan = None
        self.content.hide()
        digest(self, partial(tables.scenario_table, project, plan), partial(self._show, project, plan))

    def _show(self, project: Project, plan: Plan, costs: tables.Table) -> None:
        if not same_plan(self.document.plan, plan):
            return
        self._project, self._plan = project, plan
        self.worst.setText(tr("Largest shortage") if plan.status == "partial" else tr("Costliest"))
        self.flood.offer([flood.name for flood in plan.scenarios], default=plan.percentile(0.5).name)
        self.floods.view.clearSelection()
        self.floods.show_table(costs)
        self._show_flood()
        self.content.show()

    def _choose_worst(self) -> None:
        if self._plan:
            self._choose(self._plan.worst)

    def _choose_typical(self) -> None:
        if self._plan:
            self._choose(self._plan.percentile(0.5))

    def _choose_row(self, number: int) -> None:
        if self._plan and number >= 0:
            self._choose(self._plan.scenarios[number])

    def _choose(self, flood: ScenarioPlan) -> None:
        self.flood.choose(flood.name)
        self._show_flood()

    def _show_flood(self) -> None:
        assert self._plan
        flood = self._plan.scenarios[self.flood.currentIndex()]
        self.headline.setText(_headline(self._project, flood))
        self.shortage.say(_shortage(self._project, self._plan, flood), "warning")
        self.fleet_note.say(_fleet_note(self._project, self._plan, flood), offer=contract_offer(self, self.document))
        self.day.show_flood(self._project, self._plan.allocation, flood)


def _headline(project: Project, flood: ScenarioPlan) -> str:
    if not flood.trips:
        return tr("In “{flood}”, no truck is sent.").format(flood=flood.name)
    return tr("“{flood}” takes {trips} by {trucks}, costs {cost}, and is done after {time}.").format(
        flood=flood.name,
        trips=wording.trips(len(flood.trips)),
        trucks=wording.trucks(flood.trucks_used),
        cost=wording.money(flood.cost, project.settings.currency),
        time=wording.duration(flood.finish_min),
    )


def _fleet_note(project: Project, plan: Plan, flood: ScenarioPlan) -> str:
    """Says why a timetable has more trucks than the Stockpile plan page calls for, and if it could end much sooner."""
    more_than_needed = plan.fleet and flood.trucks_used > plan.fleet.sufficient
    notes = [
        wording.timetable_note(project, plan) if more_than_needed else "",
        wording.haste_note(project, plan, flood),
    ]
    return wording.sentences(notes)


def _shortage(project: Project, plan: Plan, flood: ScenarioPlan) -> str:
    if causes := [each for each in plan.shortfalls if each.scenario == flood.name]:
        return "\n".join(wording.shortfall_notes(project, causes, most=1))
    text = tr("This flood is short of {units}, at {sites}. Any shortage cost is included.")
    return (
        text.format(units=wording.load(flood.short_by_material()), sites=wording.names(flood.shortage))
        if flood.shortage
        else ""
    )
