"""The Flood night page: what is still open, where is each truck, and what do I tell the drivers now?"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QHideEvent, QKeyEvent, QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import QListWidget, QMenu, QPushButton, QScrollArea, QWidget

from floodplanner.domain import schema
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.night.records import EntryKind
from floodplanner.domain.night.schema import VEHICLES
from floodplanner.gui import preferences
from floodplanner.gui.document import Document
from floodplanner.gui.frame.project_files import ProjectFiles
from floodplanner.gui.night.board import Board
from floodplanner.gui.night.closing import offer_to_close
from floodplanner.gui.night.diagram import NightDiagram
from floodplanner.gui.night.drill import Drill
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.night.entering import Entering, priority_command
from floodplanner.gui.night.entry_fields import FORMS
from floodplanner.gui.night.last_step import LastStep
from floodplanner.gui.night.log_tab import LogTab
from floodplanner.gui.night.night_map import NightMap
from floodplanner.gui.night.notices import Notices
from floodplanner.gui.night.orders_tab import OrdersTab
from floodplanner.gui.night.papers import PapersMenu
from floodplanner.gui.night.road_preparation import RoadPreparation
from floodplanner.gui.night.vehicles_tab import VehiclesTab
from floodplanner.gui.page import Page
from floodplanner.gui.results.panels import beside
from floodplanner.gui.widgets.basics import Button, Label, plain_caption, row, set_tone
from floodplanner.gui.widgets.cell_editor import commit_typing
from floodplanner.gui.widgets.tabs import Tabs
from floodplanner.reports.night import advice, wording
from floodplanner.reports.wording import numbers

# Function keys, because a Chinese input method takes the letters for itself.
_ENTRY_KEYS: dict[EntryKind, str] = {
    "request": "F2",
    "departed": "F3",
    "delivered": "F4",
    "closed": "F6",
    "out of service": "F7",
}
_MORE_TRUCKS = "night_more_trucks"


class NightPage(Page):
    """The headline, the clock and the ways to make an entry, above the board and its other views."""

    margins, spacing = (14, 6, 14, 4), 4

    def __init__(self, document: Document, files: ProjectFiles) -> None:
        super().__init__(document)
        duty = self.duty = Duty.of(document)
        self.entering, self.drill = Entering(self, duty), Drill(self, duty, files)
        self.papers, self.tabs = PapersMenu(self, duty), Tabs()
        self.orders, self.log, self.vehicles = OrdersTab(duty), LogTab(duty, self.entering), VehiclesTab(duty)
        self.board = Board(duty, self.entering, partial(self.tabs.setCurrentWidget, self.orders))
        self.diagram, self.map = NightDiagram(duty), NightMap(duty, self.entering)
        self.notices = Notices(duty, files, self.drill, self._list_vehicles)
        self.clock, self.last_step = Label(role="figure"), LastStep(duty)
        self._views: dict[object, Callable[[], None]] = {}
        self._lay_out()
        self._bind_keys()
        self._minute = duty.now()
        self._ticker = QTimer(self, interval=1000)
        self._ticker.timeout.connect(self.follow_clock)
        self.tabs.currentChanged.connect(self._turn)
        document.replaced.connect(self._back_to_board)
        self._roads = document.findChild(RoadPreparation) or RoadPreparation(document)
        self.watch(self._roads.finished, document.project_changed, duty.planned)
        document.problems_changed.connect(self._follow_problems)

    def refresh(self) -> None:
        self.set_empty(not self._has_network())
        if not self._has_network():
            offer = (tr("Go to Network"), partial(self.document.page_requested.emit, "network"))
            advice = tr("Enter the stockpiles, sites, materials and trucks first.")
            self.empty.say(tr("There is no network to respond with yet."), advice, offer)
            return
        self._minute = self.duty.now()
        if self._roads.holds_up_the_log():
            self.set_empty(True)
            self.empty.say(tr("Finding the routes on the road map…"), "")
            return
        self.duty.catch_up()
        situation = self.duty.situation
        self.clock.setText(
            wording.drill_marked(situation, f"{situation.at.month}/{situation.at.day} {situation.at:%H:%M}")
        )
        self._show_headline()
        self.notices.refresh()
        self.last_step.refresh()
        self._views[self.tabs.currentWidget()]()

    def follow_clock(self) -> None:
        if self.duty.now() != self._minute:
            self.invalidate()

    def show_problem(self, problem: Problem) -> None:
        self.tabs.setCurrentWidget(self.vehicles if problem.table == VEHICLES.sheet else self.log)
        if self.tabs.currentWidget() is self.log:
            self.log.table.choose("".join(problem.row[:1]))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.follow_clock()
        self._ticker.start()
        self.window().installEventFilter(self)
        if not isinstance(self.window().focusWidget(), QListWidget):  # The sidebar keeps the arrow keys.
            self._focus_view()

    def hideEvent(self, event: QHideEvent) -> None:
        self._ticker.stop()
        self.window().removeEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Here the print key means the slips, and F5, which lies among the night's keys, starts no season's plan."""
        if not isinstance(event, QKeyEvent) or not self.content.isVisible():
            return False
        printing = event.matches(QKeySequence.StandardKey.Print)
        if not printing and (event.key() != Qt.Key.Key_F5 or event.modifiers()):
            return False
        event.accept()
        if event.type() == QEvent.Type.KeyPress and printing:
            self.papers.print_paper()
        elif event.type() == QEvent.Type.KeyPress:
            self.document.notified.emit(tr("The orders are planned again by themselves after every entry."))
        return True

    def _follow_problems(self) -> None:
        """They arrive after every entry, and matter here only if they make or mend a fault in the settings."""
        if self.content.isHidden() or not self._has_network():
            self.invalidate()

    def _has_network(self) -> bool:
        project = self.document.project
        unsound = any(each.table == schema.SETTINGS.sheet and not each.warning for each in self.document.problems)
        return bool(project.stockpiles and project.sites and project.materials and project.trucks) and not unsound

    def _show_headline(self) -> None:
        duty, situation = self.duty, self.duty.situation
        stuck = duty.failure and self.document.project.log
        if stuck:
            text = tr("No new orders can be planned.")
        else:
            text = (
                advice.headline(duty.dispatch)
                if duty.ready or not situation.requests
                else tr("Working out the orders…")
            )
        if overdue := [name for name in situation.vehicles if situation.overdue_min(name)]:
            text = tr("Overdue: {vehicles}.").format(vehicles=numbers.names(overdue, most=3)) + " " + text
        trouble = duty.ready and any(each.state in ("late", "short") for each in duty.dispatch.requests)
        self.headline.setText(text)
        # Room for two lines, so that the board stays where it is when the headline grows.
        self.clock.setMinimumHeight(2 * self.headline.fontMetrics().lineSpacing())
        set_tone(self.headline, "error" if trouble or stuck else "warning" if overdue else "info")

    def _lay_out(self) -> None:
        self.header.addSpacing(12)
        self.header.addWidget(self.clock)
        buttons = [
            Button(f"{key} {tr(FORMS[kind].title)}", partial(self._enter, kind), "primary" if key == "F2" else "plain")
            for kind, key in _ENTRY_KEYS.items()
        ]
        self.other = _menu_button(f"F8 {tr('Other entry')}", QMenu(self), self._fill_other)
        self.more = _menu_button(tr("More"), QMenu(self), self._fill_more)
        self.body.addLayout(row(*buttons, self.other, None))
        self.body.addWidget(self.notices)
        for view, title, refresh in (
            (self.board, tr("Board"), self.board.refresh),
            (self.board.below.tab, tr("Requests and stock"), self.board.refresh),
            (self.orders, tr("Orders"), self.orders.refresh),
            (self.log, tr("Log"), self.log.refresh),
            (self.diagram, tr("Diagram"), self.diagram.follow),
            (self.map, tr("Map"), self.map.follow),
            (self.vehicles, tr("Vehicles"), self.vehicles.refresh),
        ):
            self._views[view] = refresh
            self.tabs.addTab(view, title)
        self.compacted.connect(self._place_requests)
        self.set_compact(False)
        corner = QWidget()
        corner.setStyleSheet("QPushButton { padding: 3px 13px }")  # not translated
        beside(_menu_button(tr("Print or save"), self.papers), self.more, parent=corner)
        self.tabs.setCornerWidget(corner)
        self.body.addWidget(self.tabs, 1)
        self.body.addWidget(self.notices.notice)
        self.body.addWidget(self.last_step)

    def _place_requests(self) -> None:
        self.board.below.set_apart(self.tabs, self.compact or bool(preferences.recall(_MORE_TRUCKS)))

    def _show_more_trucks(self, wanted: bool) -> None:
        preferences.remember(_MORE_TRUCKS, "yes" if wanted else "")
        self._place_requests()

    def _bind_keys(self) -> None:
        commands: dict[str, Callable[[], object]] = {key: partial(self._enter, k) for k, key in _ENTRY_KEYS.items()}
        commands |= {"F8": self.other.showMenu, "F9": self._issue, "F12": self.drill.step, "Esc": self._back_to_trucks}
        commands |= {"Ctrl+L": partial(self.tabs.setCurrentWidget, self.log), "Ctrl+M": self._copy_message}
        for key, command in commands.items():
            QShortcut(QKeySequence(key), self.content, command).setAutoRepeat(False)

    def _enter(self, kind: EntryKind) -> None:
        commit_typing()
        self.follow_clock()
        self.entering.new(kind)

    def _issue(self) -> None:
        """Orders are issued only in plain view."""
        if self.tabs.currentWidget() in (self.board, self.orders):
            self.tabs.setCurrentWidget(self.board)
            self.board.calls.issue_orders()
        else:
            self.tabs.setCurrentWidget(self.board)

    def _copy_message(self) -> None:
        calls, trucks = self.board.calls.table, self.board.trucks.table
        self.board.calls.copy_message(calls.chosen if calls.hasFocus() else trucks.chosen)

    def _back_to_board(self) -> None:
        with QSignalBlocker(self.tabs):
            self.tabs.setCurrentWidget(self.board)

    def _back_to_trucks(self) -> None:
        self.tabs.setCurrentWidget(self.board)
        self.board.trucks.table.forget_typing()
        self._focus_view()
        if (viewport := self.parentWidget()) and isinstance(area := viewport.parentWidget(), QScrollArea):
            area.ensureVisible(0, 0)

    def _turn(self) -> None:
        self.invalidate()
        if not self.tabs.tabBar().hasFocus() or self.tabs.currentWidget() is self.log:
            self._focus_view()

    def _focus_view(self) -> None:
        view = self.tabs.currentWidget()
        tables = {self.board: self.board.trucks.table, self.log: self.log.table, self.vehicles: self.vehicles.table}
        tables.get(view, view).setFocus()

    def _fill_other(self, menu: QMenu) -> None:
        for kind, form in FORMS.items():
            if kind not in (*_ENTRY_KEYS, "priority") and (kind != "breach" or self.document.project.roads):
                menu.addAction(tr(form.title), partial(self._enter, kind))
        menu.addSeparator()
        for request in (each.request for each in self.duty.dispatch.requests if each.planned or each.unserved):
            menu.addAction(plain_caption(priority_command(request)), partial(self.entering.switch_priority, request))
        menu.addSeparator()
        for stockpile, site in self.duty.situation.closed:
            caption = plain_caption(tr("Reopen {road}").format(road=wording.road_text(stockpile, site)))
            menu.addAction(caption, partial(self.entering.new, "opened", stockpile=stockpile, site=site))
        situation = self.duty.situation
        for point, road in zip(situation.closed_points, wording.closed_stretches(situation), strict=True):
            caption = plain_caption(tr("Reopen {road}").format(road=road))
            menu.addAction(caption, partial(self.entering.at_point, "opened", point))

    def _fill_more(self, menu: QMenu) -> None:
        project = self.document.project
        soonest = menu.addAction(tr("Finish soonest, even if it costs more"), self._switch_goal)
        soonest.setCheckable(True)
        soonest.setChecked(project.soonest)
        if not self.compact:
            more_trucks = menu.addAction(tr("Show more trucks: requests and stock get their own tab"))
            more_trucks.setCheckable(True)
            more_trucks.setChecked(bool(preferences.recall(_MORE_TRUCKS)))
            more_trucks.toggled.connect(self._show_more_trucks)
        menu.addAction(tr("Copy the chosen truck's orders as text") + "\tCtrl+M", self._copy_message)  # not translated
        menu.addSeparator()
        if not project.drill_clock:
            menu.addAction(tr("Start a drill") + "…", self.drill.offer)
        menu.addAction(tr("Close the night") + "…", partial(offer_to_close, self, self.duty)).setEnabled(
            bool(project.log)
        )
        menu.addSeparator()
        menu.addAction(tr("What-if on one flood"), partial(self.document.page_requested.emit, "respond"))

    def _switch_goal(self) -> None:
        project = self.document.project
        description = tr("Plan for the least cost") if project.soonest else tr("Plan for the earliest finish")
        self.duty.edit(replace(project, soonest=not project.soonest), description)

    def _list_vehicles(self) -> None:
        self.tabs.setCurrentWidget(self.vehicles)
        self.vehicles.fill_from_trucks()


def _menu_button(text: str, menu: QMenu, fill: Callable[[QMenu], None] | None = None) -> QPushButton:
    """`fill` makes the menu anew each time that it opens."""
    button = QPushButton(plain_caption(text) + "  ")
    button.setMenu(menu)
    if fill:
        menu.aboutToShow.connect(menu.clear)
        menu.aboutToShow.connect(partial(fill, menu))
    return button
