"""The Network page."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QCheckBox, QSplitter

from floodplanner.domain import schema
from floodplanner.domain.column import Column
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.gui import preferences
from floodplanner.gui.document import Document
from floodplanner.gui.network.allocation_sheet import AllocationSheet
from floodplanner.gui.network.lane_sheet import LaneSheet, TransferSheet
from floodplanner.gui.network.minimum_sheet import MinimumSheet
from floodplanner.gui.network.next_step import (
    Step,
    bottleneck_step,
    costs_left_blank,
    missing_steps,
    optional_step,
    still_missing,
    with_zero_for_blanks,
)
from floodplanner.gui.network.problem_list import ProblemList
from floodplanner.gui.network.record_sheet import RecordSheet
from floodplanner.gui.network.settings_sheet import SettingsSheet
from floodplanner.gui.network.sheet import ListSheet, Sheet
from floodplanner.gui.network.sheet_tab import SheetTab
from floodplanner.gui.page import Page
from floodplanner.gui.results.panels import offer_tab
from floodplanner.gui.theme import colours
from floodplanner.gui.widgets.basics import Button
from floodplanner.gui.widgets.icons import icon
from floodplanner.gui.widgets.messages import Message, Offer
from floodplanner.gui.widgets.tabs import Tabs
from floodplanner.reports import wording

_RARE = (schema.MINIMUM_STOCK, schema.TRANSFER_DISTANCES)


def _sheets() -> tuple[Sheet, ...]:
    return (
        RecordSheet(schema.STOCKPILES),
        RecordSheet(schema.SITES),
        LaneSheet(schema.DISTANCES),
        LaneSheet(schema.TRAVEL_TIMES),
        RecordSheet(schema.MATERIALS),
        RecordSheet(schema.TRUCKS),
        AllocationSheet(schema.ALLOCATIONS),
        SettingsSheet(schema.SETTINGS),
        MinimumSheet(schema.MINIMUM_STOCK),
        TransferSheet(schema.TRANSFER_DISTANCES),
    )


class NetworkPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.more = QCheckBox(tr("More inputs"))
        self.more.setToolTip(tr("Minimum stock, distances between stockpiles, and the weight on the worst floods"))
        self.more.toggled.connect(self.invalidate)
        self.header.addWidget(Button(tr("Distances from a map…"), self.measure_roads))
        self.header.addWidget(Button(tr("Import…"), document.import_requested.emit))
        self.sheets = {sheet.table.sheet: SheetTab(document, sheet) for sheet in _sheets()}
        self.tabs = Tabs()
        self.tabs.setCornerWidget(self.more)
        for name, tab in self.sheets.items():
            self.tabs.addTab(tab, tr(name))
        self.problems = ProblemList(document)
        self._splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._splitter.addWidget(self.tabs)
        self._splitter.addWidget(self.problems)
        percent = preferences.recall("problems_percent")
        share = min(90, int(percent)) if percent.isdecimal() else 26
        self._splitter.setSizes([10 * (100 - share), 10 * share])
        self._splitter.splitterMoved.connect(self._remember_height)
        self.guide = Message()
        self.body.addWidget(self._splitter, 1)
        self.body.addWidget(self.guide)  # Below, so that the cells never move under the pointer.
        self._choose_first_tab()
        self.tabs.currentChanged.connect(self.invalidate)
        self.watch(document.project_changed)
        document.replaced.connect(self._choose_first_tab)
        document.problems_changed.connect(self._follow_problems)

    def show_table(self, name: str) -> SheetTab:
        """`name` is the English name of its sheet."""
        if not self.tabs.isTabVisible(self.tabs.indexOf(self.sheets[name])):
            self.more.setChecked(True)
            offer_tab(self.tabs, self.sheets[name], True)
        self.tabs.setCurrentWidget(self.sheets[name])
        return self.sheets[name]

    def measure_roads(self) -> None:
        from floodplanner.gui.roads.dialog import RoadsDialog

        dialog = RoadsDialog(self, self.document)
        dialog.accepted.connect(lambda: self.show_table(schema.DISTANCES.sheet))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def show_problem(self, problem: Problem) -> None:
        if problem.table in self.sheets:
            self.show_table(problem.table).show_problem(problem)

    def refresh(self) -> None:
        self._fold()
        for place, (name, tab) in enumerate(self.sheets.items()):
            if isinstance(tab.sheet, ListSheet):
                self.tabs.setTabText(
                    place, f"{tr(name)} ({len(getattr(self.document.project, tab.sheet.table.field))})"
                )
        self._current().refresh()
        self._show_problems()

    def _fold(self) -> None:
        """What few projects need is out of the way until it is asked for, or the project uses it."""
        for tab in self.sheets.values():
            sheet = tab.sheet
            sheet.unfolded = self.more.isChecked()
            if sheet.table in _RARE:
                offer_tab(self.tabs, tab, sheet.unfolded or bool(getattr(self.document.project, sheet.table.field)))

    def _current(self) -> SheetTab:
        return list(self.sheets.values())[self.tabs.currentIndex()]

    def _choose_first_tab(self) -> None:
        self.show_table((schema.DISTANCES if self.document.project.distances_km else schema.STOCKPILES).sheet)

    def _follow_problems(self) -> None:
        # A full refresh would wipe the message about the edit that was just made.
        if self.isVisible():
            self._current().mark_problems()
            self._show_problems()
        else:
            self.invalidate()

    def _show_problems(self) -> None:
        steps = missing_steps(self.document.project)
        # A table that has not been begun is a step still to take, and no fault.
        unbegun = {step.table.sheet for step in steps}
        unbegun |= {schema.SCENARIOS.sheet} if schema.HISTORY.sheet in unbegun else set()
        problems = [problem for problem in self.document.problems if problem.table not in unbegun]
        errors = [problem for problem in problems if not problem.warning]
        self.headline.setText(self._verdict(len(errors), steps))
        blank = costs_left_blank(self.document.project)
        if blank and (not steps or self._current().sheet.table is schema.MATERIALS):
            self._offer_zeros(blank)
        elif steps:
            self.guide.say(still_missing(steps), offer=self._way_to(steps[0]))
        elif not errors and (step := bottleneck_step(self.document.project, self.document.bottlenecks)):
            self.guide.say(step.advice, "warning", self._way_to(step))
        elif not problems and (step := optional_step(self.document.project)):
            self.guide.say(step.advice, offer=self._way_to(step))
        else:
            self.guide.clear()
        faulty = {problem.table for problem in errors}
        mark = icon("error", colours().error) if faulty else QIcon()
        for place, name in enumerate(self.sheets):
            if name in faulty or not self.tabs.tabIcon(place).isNull():  # Each call lays all the tabs out again.
                self.tabs.setTabIcon(place, mark if name in faulty else QIcon())
        self.problems.show_problems(problems)
        self.problems.setVisible(bool(problems))

    def _offer_zeros(self, costs: list[Column]) -> None:
        text = tr("Blank in Materials: {costs}. If you pay nothing for that beyond the trucks' own rates, it is 0.")
        fill = tr("Enter 0 in the blanks")
        offer = fill, lambda: self.document.edit(with_zero_for_blanks(self.document.project, costs), fill)
        self.guide.say(text.format(costs=wording.names(each.title for each in costs)), offer=offer)

    def _way_to(self, step: Step) -> Offer | None:
        if self._current().sheet.table is step.table:
            return None
        go = partial(self.document.problem_requested.emit, Problem(step.advice, table=step.table.sheet))
        return tr("Go to {table}").format(table=tr(step.table.sheet)), go

    def _verdict(self, errors: int, steps: list[Step]) -> str:
        project = self.document.project
        if not project.stockpiles and not project.sites:
            return tr("Begin by importing your distance table, or type the stockpiles and sites here.")
        if steps:
            return steps[0].advice
        if errors == 1:
            return tr("1 problem must be put right before you can plan.")
        if errors:
            return tr("{count} problems must be put right before you can plan.").format(count=wording.count(errors))
        floods = wording.floods(len(project.scenarios or project.history))
        return tr("The inputs are complete, with {floods}. Press Plan to find where the stock should go.").format(
            floods=floods
        )

    def _remember_height(self) -> None:
        preferences.remember("problems_percent", str(100 * self.problems.height() // self._splitter.height()))
