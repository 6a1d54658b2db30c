"""Writing a file for the user: choose the name, write off the interface thread, and offer another name on failure."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtWidgets import QWidget

from floodplanner.domain.errors import FloodplannerError, SaveError
from floodplanner.domain.language import tr
from floodplanner.files.atomic import NOT_A_WINDOWS_NAME, ChangedOnDiskError
from floodplanner.gui import dialogs
from floodplanner.gui.document import Document
from floodplanner.gui.tasks import Task

_LONGEST_STEM = 75  # Linux allows a name 255 bytes, and a Chinese character takes three.


def project_title(document: Document) -> str:
    file = document.path or document.source
    if file:
        return file.stem
    name = document.project.settings.name
    return tr("{name} drill").format(name=name).strip() if document.project.drill_clock else name or tr("Untitled")


def file_name(title: str, suffix: str) -> Path:
    """A name that Windows allows too."""
    stem = re.sub(r'[\x00-\x1f<>:"/\\|?*\s]+', " ", title)[:_LONGEST_STEM].strip(" .") or "floodplanner"
    return Path(("_" if NOT_A_WINDOWS_NAME.search(stem + suffix) else "") + stem + suffix)


@dataclass(frozen=True)
class FileWriter:
    parent: QWidget
    document: Document
    kind: str
    """The type of file, for people."""
    write: Callable[[Path], object]
    """Runs on a worker thread."""
    written: Callable[[Path], object] | None = None
    prepare: Callable[[Task], object] | None = None
    """Runs on the worker before `write`. Stop may cut it short, and the file is still written."""
    clashed: Callable[[Path, Path], object] | None = None
    """Called with the file and a free name beside it, if `write` found that someone else had changed the file."""
    failed: Callable[[FloodplannerError], object] | None = None
    """Takes the place of every dialog about a failure."""
    announced: bool = True

    def ask(self, suggestion: Path) -> None:
        if path := dialogs.choose_target(self.parent, tr("Save as"), self.kind, suggestion):
            self.to(path)

    def to(self, path: Path) -> None:
        if any(_same_file(path, imported) for imported in self.document.imported):
            refusal = tr("Your data was read from this file, and floodplanner never writes over such a file.")
            self._offer_another(path, SaveError(refusal))
        elif self.document.tasks.running(f"write {path}"):
            self.document.notified.emit(
                tr("{name} is still being written. Try again in a moment.").format(name=path.name)
            )
        else:
            self.document.tasks.start(
                f"write {path}",
                tr("Writing {name}").format(name=path.name),
                lambda task: self._work(task, path),
                lambda _: self._finish(path),
                lambda error: self._offer_another(path, error),
                stoppable=self.prepare is not None,
            )

    def _work(self, task: Task, path: Path) -> None:
        if self.prepare:
            self.prepare(task)
            task.progress = None
        self.write(path)

    def _finish(self, path: Path) -> None:
        if self.announced:
            self.document.file_written.emit(path)
        if self.written:
            self.written(path)

    def _offer_another(self, path: Path, error: FloodplannerError) -> None:
        summary = tr("{name} could not be saved.").format(name=path.name)
        if self.failed:
            self.failed(error)
        elif isinstance(error, ChangedOnDiskError) and error.other_path and self.clashed:
            self.clashed(path, Path(error.other_path))
        elif not isinstance(error, SaveError):
            dialogs.report(self.parent, summary, error)
        elif dialogs.report(self.parent, summary, error, [tr("Save under another name…")]) == 0:
            self.ask(Path(error.other_path) if error.other_path else path.with_stem(f"{path.stem} (2)"))


def is_a_write(task: Task) -> bool:
    return task.key.startswith("write ")


def is_writing(document: Document) -> bool:
    return any(map(is_a_write, document.tasks.shown))


def _same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except OSError:
        return False
