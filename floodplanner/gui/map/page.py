"""The Map page: where the stock lies, where it is needed, and the lanes between."""

from functools import partial

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.gui.charts.flow_map import FlowMap
from floodplanner.gui.document import Document
from floodplanner.gui.page import Page
from floodplanner.gui.results.panels import Split, TablePanel
from floodplanner.gui.results.plan_page import digest
from floodplanner.gui.widgets.basics import Label, row
from floodplanner.gui.widgets.chooser import Chooser
from floodplanner.gui.widgets.messages import StaleBanner
from floodplanner.reports import tables, wording
from floodplanner.reports.map.flows import Flows, map_flows


class MapPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.flood = Chooser(tr("The flood to show"), self._show_choice, letters=18)
        self.material = Chooser(tr("The materials to show"), self._show_choice, letters=18)
        self.stale, self.map = StaleBanner(document), FlowMap()
        self.body.addWidget(self.stale)
        self.body.addLayout(row(Label(tr("Flood")), self.flood, Label(tr("Material")), self.material, None))
        self.lanes = TablePanel(titled=False, whole_rows=True)
        self.lanes.view.row_chosen.connect(self._light)
        self._sites: list[int] = []
        self._split = Split(self.map, self.lanes)
        self._drawn: tuple[Project, object] | None = None
        self.body.addWidget(self._split, 1)
        self.body.addWidget(Label(tr("Click a place to light its lanes. Zoom in for more names."), "muted"))
        self.watch(document.plan_changed, document.project_changed)

    def refresh(self) -> None:
        project, plan = self._subject()
        self.set_empty(not (project.stockpiles and project.sites))
        if not (project.stockpiles and project.sites):
            offer = (tr("Go to Network"), partial(self.document.page_requested.emit, "network"))
            self.document.tasks.drop(type(self).__name__)
            self.empty.say(tr("There is nothing to map yet."), tr("Add stockpiles and sites first."), offer)
            return
        if self._drawn is None or self._drawn[0] is not project or self._drawn[1] is not (plan and plan.scenarios):
            # The last map must not pass for this one while it is being worked out.
            self._drawn = (project, plan and plan.scenarios)
            self.content.hide()
        floods = [flood.name for flood in plan.scenarios] if plan else [flood.name for flood in project.floods()]
        self.flood.offer(floods, tr("Average of all floods") if len(floods) != 1 else "")
        self.material.offer([material.name for material in project.materials], tr("All, by weight"))
        self._show_choice()

    def _subject(self) -> tuple[Project, Plan | None]:
        document = self.document
        return document.plan_project if document.plan else document.project, document.plan

    def _show_choice(self) -> None:
        project, plan = self._subject()
        work = partial(map_flows, project, plan, self.flood.name, self.material.name)
        digest(self, work, partial(self._show, plan is not None))

    def _show(self, planned: bool, flows: Flows) -> None:
        self.headline.setText(_headline(flows) if planned else tr("Plan to see which stockpile serves which site."))
        self.map.show_flows(flows)
        busiest = sorted(flows.lanes.items(), key=lambda lane: -lane[1])
        self._sites = [site for (_, site), _ in busiest]
        whole = all(amount % 1 == 0 for _, amount in busiest)
        flow = tables.Column(tr("Flow ({unit})").format(unit=flows.unit), "count" if whole else "tenths")
        rows = [(flows.names[stockpile], flows.names[site], amount) for (stockpile, site), amount in busiest]
        self.lanes.show_table(tables.Table(tr("Lanes"), (*map(tables.Column, (tr("From"), tr("To"))), flow), rows))
        self.lanes.setVisible(planned)
        self.content.show()
        self._split.fit_table(self.lanes, 0.2, 0.48)

    def _light(self, lane: int) -> None:
        self.map.select(self._sites[lane] if lane >= 0 else -1)


def _headline(flows: Flows) -> str:
    if not flows.lanes:
        return tr("None of this is carried anywhere.")
    (stockpile, site), amount = max(flows.lanes.items(), key=lambda lane: lane[1])
    return tr("The busiest lane is {stockpile} to {site}, with {share} of all that is carried.").format(
        stockpile=flows.names[stockpile],
        site=flows.names[site],
        share=wording.percent(round(amount / sum(flows.lanes.values()), 3)),
    )
