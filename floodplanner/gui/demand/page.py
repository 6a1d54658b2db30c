"""The Demand page: which floods do we plan for?"""

from floodplanner.domain import schema
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.origin import origin_of
from floodplanner.domain.project import Project
from floodplanner.gui.demand.editors import ClosureEditor
from floodplanner.gui.demand.flood_tab import FloodTab
from floodplanner.gui.demand.generator import Generator
from floodplanner.gui.demand.study_tab import StudyTab
from floodplanner.gui.document import Document
from floodplanner.gui.page import Page
from floodplanner.gui.widgets.basics import Button, plain_tooltip
from floodplanner.gui.widgets.tabs import Tabs
from floodplanner.reports import wording


class DemandPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.generator = Generator(document, self._show_scenarios)
        self.scenarios, self.history = FloodTab(document, schema.SCENARIOS), FloodTab(document, schema.HISTORY)
        self.closures = ClosureEditor(document)
        self.study = StudyTab(document, self.generator)
        self._pages: list[FloodTab | ClosureEditor | StudyTab] = [
            self.scenarios,
            self.history,
            self.closures,
            self.study,
        ]
        self._editors = (self.scenarios.editor, self.history.editor, self.closures)
        self.tabs = Tabs()
        for page in self._pages:
            self.tabs.addTab(page, tr("How many are enough"))
        for position, editor in enumerate(self._editors):
            self.tabs.setTabToolTip(position, plain_tooltip(tr(editor.table.tip)))
        self.header.addWidget(Button(tr("Import history…"), document.import_requested.emit))
        self.body.addWidget(self.generator)
        self.body.addWidget(self.tabs, 1)
        self._show_first_tab()
        self.tabs.currentChanged.connect(self.invalidate)
        document.replaced.connect(self._show_first_tab)
        document.problems_changed.connect(self._mark_problems)
        self.compacted.connect(self.study.charts.setHidden)
        self.watch(document.project_changed)

    def refresh(self) -> None:
        project = self.document.project
        self.set_empty(not (project.sites and project.materials) and not (project.scenarios or project.history))
        self.empty.say(
            tr("There is no demand yet"),
            tr("Import a log of past floods, or first add sites and materials on the Network page."),
            (tr("Import history…"), self.document.import_requested.emit),
        )
        self.headline.setText(_headline(project))
        counts = len(project.scenarios), len(project.history), sum(len(flood.closures) for flood in project.scenarios)
        for position, (editor, count) in enumerate(zip(self._editors, counts, strict=True)):
            self.tabs.setTabText(position, f"{tr(editor.table.sheet)} ({count:,})")
        self.generator.refresh()
        self._pages[self.tabs.currentIndex()].refresh()

    def show_problem(self, problem: Problem) -> None:
        for position, editor in enumerate(self._editors):
            if editor.table.sheet == problem.table:
                self.tabs.setCurrentIndex(position)
                editor.refresh()
                editor.show_problem(problem)

    def _mark_problems(self) -> None:
        for editor in self._editors:
            if editor.isVisible():
                editor.mark_problems()

    def _show_first_tab(self) -> None:
        project = self.document.project
        self.tabs.setCurrentWidget(self.history if project.history and not project.scenarios else self.scenarios)

    def _show_scenarios(self) -> None:
        self.tabs.setCurrentWidget(self.scenarios)


def _headline(project: Project) -> str:
    count = len(project.floods())
    if not count:
        return tr("There are no floods to plan for yet.")
    if (origin := origin_of(project)) and origin.events:
        text = tr("The plan prepares for {count:,} scenarios, of which {generated:,} were generated from {events}.")
        if origin.generated == count:
            text = tr("The plan prepares for {count:,} scenarios, generated from {events}.")
        return text.format(count=count, generated=origin.generated, events=wording.past_events(origin.events))
    if project.scenarios and count == 1:
        return tr("The plan prepares for one scenario. Generate more to allow for floods that differ.")
    if project.scenarios:
        return tr("The plan prepares for {count:,} scenarios.").format(count=count)
    if count == 1:
        return tr("With no scenarios, the plan prepares for the one past event as it was.")
    return tr("With no scenarios, the plan prepares for the {count:,} past events as they were.").format(count=count)
