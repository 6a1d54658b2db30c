"""The folder in which one window keeps a copy of its unsaved work."""

import json
import shutil
import threading
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QLockFile

from floodplanner.domain.comparison import Comparison
from floodplanner.domain.errors import InputError, SaveError
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.files.atomic import replacing
from floodplanner.files.store import load_project, open_file, open_with_comparison, save_project

INPUTS = "unsaved.floodplan"
_PLAN, _COMPARISON, _ORIGIN = "plan.floodplan", "comparison.floodplan", "origin.json"


@dataclass(frozen=True)
class Origin:
    """Where the work came from, and where the user was. A file is a list of none or one."""

    title: list[str] = field(default_factory=list)
    path: list[str] = field(default_factory=list)
    source: list[str] = field(default_factory=list)
    imported: list[str] = field(default_factory=list)
    fingerprint: str | None = None
    page: str = ""


class Recovered(NamedTuple):
    """The work in a slot. A result comes with the inputs that it was made for, which may be older."""

    project: Project
    planned: tuple[Plan, Project] | None
    compared: tuple[Comparison, Project] | None


class Slot:
    """The inputs and each result have a file, so that an edit never waits for a million trips to be written.

    The system holds the lock for as long as the window lives, so a slot whose lock can be taken was left behind.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._lock = QLockFile(f"{folder}.lock")
        self._lock.setStaleLockTime(0)
        self._writing_inputs, self._writing_results = threading.Lock(), threading.Lock()
        self._closed = False
        self._revision = 0
        self._inputs: tuple[Project, Origin] | None = None
        self._plan: Plan | None = None
        self._comparison: Comparison | None = None

    def take(self) -> bool:
        # Qt trusts a lock file that a power cut has emptied, or whose process number is in use again. The system knows.
        return self._lock.tryLock(0) or (self._lock.removeStaleLockFile() and self._lock.tryLock(0))

    def release(self) -> None:
        self._lock.unlock()

    def write_inputs(self, revision: int, project: Project, origin: Origin) -> None:
        """On any thread. A revision never takes the place of a later one."""
        with self._writing_inputs:
            if self._closed or revision < self._revision:
                return
            self._revision = revision
            try:
                self.folder.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise SaveError(str(error)) from error
            if not self._lock.isLocked():
                self.take()
            if not self._inputs or origin != self._inputs[1]:
                with replacing(self.folder / _ORIGIN) as file:
                    file.write(json.dumps(asdict(origin)).encode())
            if not self._inputs or project is not self._inputs[0]:
                save_project(project, self.folder / INPUTS)
            self._inputs = (project, origin)

    def write_results(self, planned: tuple[Plan, Project] | None, compared: tuple[Comparison, Project] | None) -> None:
        from floodplanner.files.project_file import write_project_file

        with self._writing_results:
            if not self._closed and planned and planned[0] is not self._plan:
                write_project_file(planned[1], planned[0], self.folder / _PLAN)
                self._plan = planned[0]
            if not self._closed and compared and compared[0] is not self._comparison:
                write_project_file(compared[1], None, self.folder / _COMPARISON, compared[0])
                self._comparison = compared[0]

    def origin(self) -> Origin:
        with suppress(OSError, ValueError, TypeError):
            return Origin(**json.loads((self.folder / _ORIGIN).read_bytes()))
        return Origin()

    def read(self) -> Recovered:
        """A result that is missing or damaged never costs the user the inputs."""
        planned = compared = None
        with suppress(InputError):
            opened = open_file(self.folder / _PLAN)
            planned = (opened.plan, opened.project) if opened.plan else None
        with suppress(InputError):
            opened, comparison = open_with_comparison(self.folder / _COMPARISON)
            compared = (comparison, opened.project) if comparison else None
        return Recovered(load_project(self.folder / INPUTS), planned, compared)

    def close(self) -> None:
        with self._writing_inputs, self._writing_results:
            self._closed = True
            shutil.rmtree(self.folder, ignore_errors=True)
            self.release()
