"""The main window. It wires the parts together, and outlives them: a change of language builds them anew."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QHBoxLayout, QMainWindow, QWidget

from floodplanner.domain import schema
from floodplanner.domain.errors import FloodplannerError, Problem
from floodplanner.domain.language import tr
from floodplanner.domain.night import schema as night_schema
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.domain.right_of_way import right_of_way
from floodplanner.gui import dialogs, preferences
from floodplanner.gui.document import Document
from floodplanner.gui.exporting import export_plan
from floodplanner.gui.frame import look
from floodplanner.gui.frame.autosave import Autosave
from floodplanner.gui.frame.help_viewer import HelpViewer
from floodplanner.gui.frame.menus import Menus
from floodplanner.gui.frame.pages import PageStack, first_page
from floodplanner.gui.frame.planner import Planner
from floodplanner.gui.frame.project_files import ProjectFiles
from floodplanner.gui.frame.responsiveness import load_qt_types
from floodplanner.gui.frame.sidebar import Sidebar
from floodplanner.gui.frame.solver_panel import apply_gurobi_folder
from floodplanner.gui.frame.status_bar import StatusBar
from floodplanner.gui.night.resuming import NightMemory, night_under_way
from floodplanner.gui.page import Page
from floodplanner.gui.theme import theme
from floodplanner.gui.widgets.cell_editor import commit_typing
from floodplanner.gui.writing import project_title

_PAGE_OF_TABLE = {
    **{table.sheet: "demand" for table in (schema.SCENARIOS, schema.HISTORY, schema.CLOSURES)},
    **{table.sheet: "night" for table in night_schema.TABLES},
}
_INPUT_PAGES = ("start", "network", "demand")


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self._painting = QTimer(self, interval=0, singleShot=True)
        self._painting.timeout.connect(self._paint)
        load_qt_types()
        self._follow_theme()
        theme().changed.connect(self._follow_theme)
        document = self.document = Document(parent=self)
        self.files = ProjectFiles(self, document)
        NightMemory(document)
        self.planner = Planner(self, document)
        self.autosave = Autosave(self, document, lambda: self.page_key)
        self.page_key = "start"
        self._help: HelpViewer | None = None
        self._may_close = False
        self.setAcceptDrops(True)
        self._restore_geometry()
        self._build()
        apply_gurobi_folder()
        document.state_changed.connect(self._update_title)
        self.files.was_read.connect(self._prepare_for, Qt.ConnectionType.QueuedConnection)
        document.replaced.connect(self._show_opened)
        document.project_changed.connect(self._leave_start)
        document.plan_finished.connect(self._show_plan)
        document.page_requested.connect(self.show_page)
        document.problem_requested.connect(self._show_problem)
        document.import_requested.connect(self.files.import_table)
        document.help_requested.connect(self.show_help)
        document.tasks.failed.connect(self._report)

    def begin(self, path: Path | None) -> None:
        """Offers work that a crash left behind, and otherwise opens `path`, or a flood night that is going on."""
        path = path or night_under_way()
        if not self.autosave.offer_recovery() and path:
            self.files.open(path)

    @right_of_way()
    def show_page(self, key: str) -> Page:
        self.page_key = key
        self.sidebar.mark(key)
        return self._pages.bring_up(key)

    @right_of_way()
    def prepare_a_page(self) -> None:
        self._pages.prepare_one()

    def show_options(self) -> None:
        self.document.tasks.wait_for_preload()
        from floodplanner.gui.frame.options_dialog import OptionsDialog

        dialog = OptionsDialog(self, self.document, self.planner)
        dialog.finished.connect(dialog.solver.abandon)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def show_help(self, topic: str = "walkthrough") -> None:
        self._help = self._help or HelpViewer(self)
        self._help.show_topic(topic)

    def export(self, suffix: str) -> None:
        """Exports the plan, if it belongs to the present inputs."""
        commit_typing()
        document = self.document
        if plan := document.fresh_plan:
            export_plan(self, document, suffix, document.project, plan, document.fresh_comparison)
            return
        fault = (
            tr("The plan is out of date: the inputs have changed.") if document.plan else tr("There is no plan yet.")
        )
        if dialogs.ask(self, fault, tr("Plan first, then export."), [tr("Plan"), tr("Cancel")]) == 0:
            self.planner.plan()

    def switch_language(self, code: str) -> None:
        commit_typing()
        look.choose_language(code)
        # A page's task would deliver to widgets that are gone. The window's own tasks carry on.
        self.document.tasks.drop_all(sparing=("plan", "curve", "open", "autosave", "write"))
        if self._help:
            self._help.deleteLater()
            self._help = None
        self._build()
        if self.document.is_open:
            self.document.recheck()

    def shut_down(self) -> None:
        self.document.tasks.shut_down()

    def event(self, event: QEvent) -> bool:
        """Painting gets a turn of its own, so that the keys and the mouse do not wait for an edit and its painting."""
        if event.type() != QEvent.Type.UpdateRequest:
            return super().event(event)
        self._painting.start()
        return True

    def closeEvent(self, event: QCloseEvent) -> None:
        event.ignore()
        if not self._may_close:
            self.files.when_safe(self._close_for_good)
        event.setAccepted(self._may_close)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        path = next(Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile())
        event.acceptProposedAction()
        # The program that it was dragged from is frozen until this returns, and opening may ask a question.
        QTimer.singleShot(0, self, lambda: self.files.open(path))

    @right_of_way()
    def _paint(self) -> None:
        """All that has changed in the window."""
        super().event(QEvent(QEvent.Type.UpdateRequest))

    def _build(self) -> None:
        self.sidebar = Sidebar(self.document, self.planner, self.show_options)
        self._pages = PageStack(self.document, self.files)
        centre = QWidget()
        layout = QHBoxLayout(centre)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.sidebar)
        layout.addWidget(self._pages, 1)
        self.status = StatusBar(self.document)
        self.setMenuBar(Menus(self))
        self.setCentralWidget(centre)
        self.setStatusBar(self.status)
        self.show_page(self.page_key)
        self._update_title()

    def _follow_theme(self) -> None:
        self.setStyleSheet(theme().style_sheet)

    def _restore_geometry(self) -> None:
        if not self.restoreGeometry(QByteArray.fromHex(preferences.recall("geometry").encode())):
            room = self.screen().availableSize()
            self.resize(min(1366, room.width()), min(800, room.height()))
            if room.width() <= 1440:
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def _close_for_good(self) -> None:
        self._may_close = True
        preferences.remember("geometry", bytes(self.saveGeometry().data()).hex())
        self.document.tasks.drop_all()
        self.autosave.discard()
        QTimer.singleShot(0, self, self.close)

    def _update_title(self) -> None:
        # Qt puts the modified mark at [*], and reads a doubled one as plain text.
        name = project_title(self.document).replace("[*]", "[*][*]")
        self.setWindowTitle(f"{name}[*] – floodplanner" if self.document.is_open else "floodplanner[*]")
        self.setWindowModified(self.document.modified)

    def _prepare_for(self, project: Project, plan: Plan | None) -> None:
        self._pages.prepare(first_page(project, plan))

    def _show_opened(self) -> None:
        self.show_page(first_page(self.document.project, self.document.plan))

    def _leave_start(self) -> None:
        """An import from the Start page should be seen to have done something."""
        if self.page_key == "start":
            self.show_page("network")

    def _show_plan(self) -> None:
        if self.page_key in _INPUT_PAGES:
            self.show_page("stockpile")

    def _show_problem(self, problem: Problem) -> None:
        self.show_page(_PAGE_OF_TABLE.get(problem.table, "network")).show_problem(problem)

    def _report(self, error: FloodplannerError) -> None:
        dialogs.report(self, tr("That could not be done."), error)
