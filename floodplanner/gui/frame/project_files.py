"""New, open, import and save, never at the cost of unsaved work."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from floodplanner.domain.comparison import Comparison
from floodplanner.domain.errors import FloodplannerError
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project
from floodplanner.files.atomic import fingerprint, free_name
from floodplanner.files.samples import samples
from floodplanner.files.store import PROJECT_SUFFIX, Opened, is_project_file, load_project, open_with_comparison
from floodplanner.gui import dialogs, preferences
from floodplanner.gui.document import Document
from floodplanner.gui.new_project import new_project
from floodplanner.gui.tasks import Result
from floodplanner.gui.widgets.cell_editor import commit_typing
from floodplanner.gui.writing import FileWriter, file_name, is_writing, project_title
from floodplanner.locations import SAMPLES, exists

_TEXT_TABLES = (".csv", ".tsv", ".txt")


class ProjectFiles(QObject):
    recent_changed = Signal()
    was_read = Signal(object, object)
    """From the worker, with the project and its plan. Their page can then be built a turn before it is filled."""

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document
        self._after_writing: Callable[[], object] | None = None
        self._saves = 0
        self._save_wanted = False
        document.tasks.changed.connect(self._resume, Qt.ConnectionType.QueuedConnection)
        document.urgently_edited.connect(self._save_unasked, Qt.ConnectionType.QueuedConnection)

    def when_safe(self, proceed: Callable[[], object]) -> None:
        """Proceeds once files are written and changes are saved or given up, or never if the user cancels."""
        commit_typing()
        if is_writing(self._document):
            self._after_writing = proceed
        elif not self._document.modified:
            proceed()
        else:
            question = tr("Save the changes to “{name}”?").format(name=project_title(self._document))
            answers = [tr("Save"), tr("Don't save"), tr("Cancel")]
            answer = dialogs.ask(self._window, question, tr("They are lost if you don't."), answers)
            if answer == 0:
                self.save(lambda: self.when_safe(proceed))
            elif answer == 1:
                proceed()

    def new(self, then: Callable[[], object] | None = None) -> None:
        def begin() -> None:
            self._document.tasks.drop("open")
            self._document.load(new_project())
            if then:
                then()

        self.when_safe(begin)

    def new_from_template(self) -> None:
        def load(sample: Project) -> None:
            materials = tuple(replace(material, available=None) for material in sample.materials)
            self._document.load(Project(replace(sample.settings, name=""), materials, trucks=sample.trucks))

        self._read(tr("Opening the template"), lambda: load_project(samples()[0].path), load)

    def choose_and_open(self) -> None:
        kinds = tr("Projects and workbooks") + f" (*{PROJECT_SUFFIX} *.xlsx *.xlsm *.xls *.ods)"
        if path := dialogs.choose_file(self._window, tr("Open"), kinds):
            self.open(path)

    def open(self, path: Path) -> None:
        path = path.absolute()
        if path.suffix.lower() in _TEXT_TABLES:
            self.import_table(path)
            return

        own = path if is_project_file(path) else None

        def read() -> tuple[str | None, Opened, Comparison | None]:
            # In this order, a save by someone else in between leads to a needless question, and never to a loss.
            seen, (opened, comparison) = fingerprint(own) if own else None, open_with_comparison(path)
            self.was_read.emit(opened.project, opened.plan)
            return seen, opened, comparison

        def load(found: tuple[str | None, Opened, Comparison | None]) -> None:
            seen, (project, plan, problems), comparison = found
            if path.parent == SAMPLES and project.log:  # Its night is not tonight, so it is played as a drill.
                project = replace(project, drill_clock=max(entry.time for entry in project.log))
            self._document.load(
                project, plan, comparison=comparison, path=own, source=path, problems=problems, fingerprint=seen
            )
            self._remember(path)

        title = tr("Opening {name}").format(name=path.name)
        self._read(title, read, load, lambda error: self._refuse(path, error))

    def import_table(self, path: Path | None = None) -> None:
        commit_typing()
        self._document.tasks.wait_for_preload()
        from floodplanner.gui.importing.dialog import ImportDialog

        dialog = ImportDialog(self._document, self._window, path)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def save(self, then: Callable[[], object] | None = None) -> None:
        commit_typing()
        if self._document.path:
            self._writer(then).to(self._document.path)
        else:
            self.save_as(then)

    def save_as(self, then: Callable[[], object] | None = None) -> None:
        commit_typing()
        file = self._document.path or self._document.source
        beside = file.with_suffix(PROJECT_SUFFIX) if file and file.parent != SAMPLES else None
        self._writer(then).ask(beside or file_name(project_title(self._document), PROJECT_SUFFIX))

    def forget_recent(self) -> None:
        preferences.set_recent_files([])
        self.recent_changed.emit()

    def _writer(self, then: Callable[[], object] | None, *, overruling: bool = False) -> FileWriter:
        """There is no lock, which a pulled USB stick would leave behind: a save first looks at what it replaces."""
        document = self._document
        project, plan, comparison = document.project, document.fresh_plan, document.fresh_comparison
        own, expected = document.path, None if overruling else document.fingerprint
        written: str | None = None

        def write(path: Path) -> None:
            from floodplanner.files.project_file import write_project_file

            nonlocal written
            write_project_file(project, plan, path, comparison, expected if path == own else None)
            written = fingerprint(path)

        def saved(path: Path) -> None:
            self._saves += 1
            document.mark_saved(path, project, plan, comparison, written)
            self._remember(path)
            if then:
                then()

        clashed = partial(self._settle_clash, then)
        return FileWriter(self._window, document, tr("floodplanner project"), write, saved, clashed=clashed)

    def _save_unasked(self) -> None:
        """After an urgent edit. No dialog interrupts the officer: a failure is left in `Document.save_failure`."""
        document = self._document

        def failed(error: FloodplannerError) -> None:
            document.mark_save_failure(tr("{reason} Press Ctrl+S to save.").format(reason=error))

        self._save_wanted = document.tasks.running(f"write {document.path}")
        if document.path and document.modified and not self._save_wanted:
            replace(self._writer(None), failed=failed, announced=False).to(document.path)

    def _settle_clash(self, then: Callable[[], object] | None, path: Path, free: Path) -> None:
        question = tr("{name} has been saved by another window or person since you opened it.").format(name=path.name)
        advice = tr("Keep both leaves their file as it is, and saves your work beside it as {name}.")
        answers = [tr("Keep both"), tr("Replace theirs"), tr("Cancel")]
        answer = dialogs.ask(self._window, question, advice.format(name=free.name), answers)
        if answer == 0:
            # The name was free when the question was put, which may be long ago.
            self._writer(then).to(Path(free_name(path.parent, path)))
        elif answer == 1:
            self._writer(then, overruling=True).to(path)

    def _read(
        self,
        title: str,
        read: Callable[[], Result],
        load: Callable[[Result], object],
        failed: Callable[[FloodplannerError], object] | None = None,
    ) -> None:
        """Reads before it asks about unsaved work, since the file may turn out to be a table to import."""
        saves = self._saves

        def proceed(result: Result) -> None:
            if saves == self._saves:
                load(result)
            else:
                # What was just saved may be this very file.
                self._read(title, read, load, failed)

        self._document.tasks.start(
            "open", title, lambda _: read(), lambda result: self.when_safe(lambda: proceed(result)), failed
        )

    def _refuse(self, path: Path, error: FloodplannerError) -> None:
        from floodplanner.files.reading.workbook import NotAProjectError

        summary = tr("{name} could not be opened.").format(name=path.name)
        if isinstance(error, NotAProjectError):
            self.import_table(path)
        elif is_project_file(path) or not exists(path):
            dialogs.report(self._window, summary, error)
        elif dialogs.report(self._window, summary, error, [tr("Import a table from it…")]) == 0:
            self.import_table(path)

    def _remember(self, path: Path) -> None:
        if path.parent != SAMPLES:
            preferences.set_recent_files([path, *preferences.recent_files()])
            self.recent_changed.emit()

    def _resume(self) -> None:
        if self._save_wanted:
            self._save_unasked()
        if self._after_writing and not is_writing(self._document):
            proceed, self._after_writing = self._after_writing, None
            self.when_safe(proceed)
